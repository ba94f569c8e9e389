"""Messages and values as HTML. Every piece of text passes through `escape` here."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache, wraps
from html import escape

from .._core.messages import Math, Message, Slot, pieces
from .._core.notation import DIGITS
from .._core.prose import merged, tex_runs, unit_text, value_text
from .._core.terms import Quantity, amount
from .._core.units import UNITS

# Spaces at which a line must not break: in “DB12 @ 0.20 m”, “9 × 15 cm” and “25 %”, and before the Thai repeat sign.
_TIED = re.compile(r" (?=[@×] |[%ๆ])|(?<= [@×]) |^ (?=m$|ม\.$)")
_CALLS = re.compile(r"\d+-[DR]B\d+|\b[IS]-\d+")


def unbroken(text: str) -> str:
    """Text as HTML, with no line break in the middle of a value or of a call such as “4-DB20” or the pile “I-22”."""
    html = _TIED.sub("\u00a0", escape(text, quote=False))
    return _CALLS.sub(r'<span class="rc-amount">\g<0></span>', html) if "-" in html else html


def math(tex: str, *, display: bool = False) -> str:
    """TeX in the delimiters that both KaTeX in the book and MathJax in Jupyter typeset."""
    style = "\\displaystyle " if display else ""
    return f'<span class="math">\\({style}{escape(tex, quote=False)}\\)</span>'


def value(item: object, lang: str, digits: int = DIGITS, *, with_unit: bool = True) -> str:
    """A value with its unit, followed by its SI equivalent, which shows on request."""
    text = value_text(item, lang, digits)
    if not isinstance(item, Quantity):
        return unbroken(text)
    number = escape(text if with_unit else text.removesuffix(unit_text(item.unit, lang)).strip())
    html = f'<span class="rc-amount">{number}</span>'
    if si := UNITS[item.unit].si:
        html += f'<span class="rc-si"> ({escape(value_text(amount(item, si), "en"))})</span>'
    return html


def equated(quantity: Quantity, lang: str, digits: int = DIGITS, *, tall: bool = False) -> str:
    """``b = 25 cm``, or the value alone if it has no symbol. `tall` sets its fractions at full size."""
    symbol = math(f"{quantity.symbol} =", display=tall) + "\u00a0" if quantity.symbol else ""
    return f'<span class="rc-equated">{symbol}{value(quantity, lang, digits)}</span>'


@lru_cache(maxsize=4096)
def _untypeset_math(tex: str) -> str:
    def tagged(text: str, tag: str) -> str:
        return f"<{tag}>{text}</{tag}>" if tag else text

    return "".join(
        tagged(tagged(escape(run.text, quote=False), "i" if run.italic else ""), ("", "sup", "sub")[run.level])
        for run in merged(tex_runs(tex))
    )


def _keeping_fixed_text(render: Callable[[Message, str], str]) -> Callable[[Message, str], str]:
    """A message with no values, such as a step's label, is rendered once for each language."""
    fixed = lru_cache(maxsize=4096)(lambda text, lang: render(Message(text, {}), lang))
    return wraps(render)(lambda message, lang: render(message, lang) if message.params else fixed(message.text, lang))


@_keeping_fixed_text
def untypeset(message: Message, lang: str) -> str:
    """A translated message in plain HTML, for a file or a chart that has no typesetter."""

    def html(piece: str | Math | Slot) -> str:
        if isinstance(piece, str):
            return escape(piece, quote=False)
        if isinstance(piece, Math):
            return _untypeset_math(piece.tex)
        text = escape(value_text(piece.value, lang), quote=False)
        named = piece.with_symbol and isinstance(piece.value, Quantity) and piece.value.symbol
        return f"{_untypeset_math(named)} = {text}" if named else text

    return "".join(map(html, pieces(message, lang)))


@_keeping_fixed_text
def say(message: Message, lang: str) -> str:
    """A translated message."""

    def html(piece: str | Math | Slot) -> str:
        if isinstance(piece, Math):
            return math(piece.tex)
        if not isinstance(piece, Slot):
            return unbroken(piece)
        if isinstance(piece.value, tuple):
            return ", ".join(value(item, lang) for item in piece.value)
        if piece.with_symbol and isinstance(piece.value, Quantity):
            return equated(piece.value, lang)
        return value(piece.value, lang)

    return "".join(map(html, pieces(message, lang)))
