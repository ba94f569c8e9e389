"""Messages and TeX as runs of plain type, for places that cannot typeset maths: terminals, SVG, plots."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from .messages import Math, Message, Slot, pieces
from .notation import DIGITS, number, shown_number
from .terms import Quantity
from .units import UNITS

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi varphi "
    "psi omega Delta Sigma Psi ell"
)
GREEK_NAMES = dict(zip("αβγδεζηθκλμνξπρστϕφψωΔΣΨℓ", _GREEK.split(), strict=True))
_SIGNS = {
    **{name: letter for letter, name in GREEK_NAMES.items()},
    "le": "≤", "ge": "≥", "ne": "≠", "approx": "≈", "times": " × ", "cdot": "·", "pm": "±", "to": "→",
    "circ": "°", "infty": "∞", "sum": "Σ", "lceil": "⌈", "rceil": "⌉", "lfloor": "⌊", "rfloor": "⌋",
    ",": " ", ";": "", " ": " ", "quad": "  ", "%": "%", "left": "", "right": "",
    "biggl": "", "biggr": "", "mathbin": "",
}  # fmt: skip
_TOKEN = re.compile(r"\\(?:times |[A-Za-z]+|.)|\[3\]|.", re.DOTALL)
_RAISED = str.maketrans("0123456789-−+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺")


class Run(NamedTuple):
    """A stretch of type. `level` is -1 for a subscript and 1 for a superscript."""

    text: str
    level: int = 0
    italic: bool = False


def _grouped(runs: list[Run]) -> list[Run]:
    compound = any(sign in run.text for run in runs if not run.level for sign in " /")
    return [Run("("), *runs, Run(")")] if compound else runs


def _atom(tokens: Iterator[str], token: str) -> list[Run]:
    def following() -> list[Run]:
        return _atom(tokens, next(tokens, ""))

    if token == "{":
        return [run for inner in iter(lambda: next(tokens, "}"), "}") for run in _atom(tokens, inner)]
    if token in ("_", "^"):
        return [run._replace(level=-1 if token == "_" else 1) for run in following()]
    if token in (r"\frac", r"\tfrac", r"\dfrac"):
        return [*_grouped(following()), Run("/"), *_grouped(following())]
    if token == r"\sqrt":
        start = next(tokens, "")
        sign, body = ("∛", following()) if start == "[3]" else ("√", _atom(tokens, start))
        return [Run(sign), *_grouped(body)]
    if token in (r"\text", r"\mathrm"):
        return [run._replace(italic=False) for run in following()]
    if token == r"\bar":
        return [run._replace(text=run.text + "\u0304") for run in following()]
    text = _SIGNS.get(token[1:].strip() or " ", token[1:]) if token.startswith("\\") else token
    return [Run(text.replace("'", "′").replace("-", "−"), italic=len(text) == 1 and text.isalpha())]


@lru_cache(maxsize=4096)
def tex_runs(tex: str) -> tuple[Run, ...]:
    """The simple TeX of symbols and formulas, set on one line."""
    return tuple(_atom(iter(_TOKEN.findall(tex)), "{"))


@cache
def unit_text(unit: str, lang: str) -> str:
    """A unit as it is printed in one language."""
    return plain(UNITS[unit].label, lang)


def _printed(numeral: str) -> str:
    mantissa, _e, exponent = numeral.partition("e")
    return mantissa.replace("-", "−") + (f"×10{exponent.translate(_RAISED)}" if exponent else "")


def value_text(value: object, lang: str, digits: int = DIGITS) -> str:
    """A quantity with its unit, a bare number, a list of either, or anything else as a string."""
    if type(value) is tuple:
        return ", ".join(value_text(item, lang, digits) for item in value)
    if isinstance(value, Quantity):
        gap = "" if value.unit in ("", "deg") else "\u00a0"
        return _printed(shown_number(value, digits)) + gap + unit_text(value.unit, lang)
    return _printed(number(value, digits)) if isinstance(value, float) else str(value)


def merged(found: Iterable[Run]) -> list[Run]:
    """Neighbouring runs of one style, as one."""
    styles = groupby((run for run in found if run.text), key=lambda run: run[1:])
    return [Run("".join([run.text for run in alike]), *style) for style, alike in styles]


def runs(message: Message, lang: str) -> list[Run]:
    """A translated message, with neighbouring runs of one style merged."""
    found: list[Run] = []
    for piece in pieces(message, lang):
        if isinstance(piece, Slot):
            if piece.with_symbol and isinstance(piece.value, Quantity):
                found += [*tex_runs(piece.value.symbol), Run(" = ")]
            found.append(Run(value_text(piece.value, lang)))
        else:
            found += tex_runs(piece.tex) if isinstance(piece, Math) else [Run(piece)]
    return merged(found)


def text_width(message: Message, lang: str) -> float:
    """A little more than the width that a translated message will take, in ems."""

    def ems(letter: str) -> float:
        if unicodedata.category(letter) == "Mn":
            return 0
        return 0.3 if letter in " \u00a0.,:;()/′ilftj" else 0.9 if letter in "@mwMW" else 0.62

    return sum((0.8 if run.level else 1) * sum(map(ems, run.text)) for run in runs(message, lang))


def plain(message: Message, lang: str) -> str:
    """A translated message as one line of text."""
    return "".join(
        run.text if run.level < 1
        else run.text.translate(_RAISED) if re.fullmatch(r"[−+\d]+", run.text)
        else "^" + run.text
        for run in runs(message, lang)
    )  # fmt: skip
