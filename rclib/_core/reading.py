"""Read a number as a person types it. Nothing typed is ever evaluated."""

from __future__ import annotations

import math
import re

from .errors import InputError
from .messages import _
from .units import UNITS, find_unit

MAX_LENGTH = 200

_PLAIN = str.maketrans("๐๑๒๓๔๕๖๗๘๙−–—‐‑‒﹣－―˗➖₋", "0123456789------------", "\u200b\u200e\u200f\ufeff")
_TIMES = str.maketrans("×X*", "xxx")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)\s*(?P<digits>[0-9][0-9,]*\.?[0-9]*|\.[0-9]+)"
    r"(?:(?:[eE]|\s*x\s*10\s*\^\s*)(?P<power>[-+]?[0-9]{1,3})|\s*x\s*10(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}))?"
)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")


def plain_digits(text: str) -> str:
    """The same text with Arabic digits for Thai ones, and a hyphen for any kind of minus."""
    return text.translate(_PLAIN)


def read_number(field: str, typed: str, unit: str) -> float:
    """The value, in kgf and cm, of text such as ``12,500`` or ``28 MPa``. A bare number is in `unit`."""
    typed = typed.strip()
    if not typed:
        raise InputError(field, _("This is empty. Type a number."))
    if len(typed) > MAX_LENGTH:
        raise InputError(field, _("This is longer than {limit} characters.", limit=MAX_LENGTH))
    text = plain_digits(typed).translate(_TIMES).strip()
    match = _NUMBER.match(text)
    if not match:
        raise InputError(field, _("“{text}” is not a number.", text=typed))
    if "," in match["digits"] and not _THOUSANDS.fullmatch(match["digits"]):
        message = _("“{text}” is ambiguous. Use a point for decimals and commas only for thousands.", text=typed)
        raise InputError(field, message)
    power = match["power"] or (match["raised"] or "0").translate(_RAISED)
    value = float(f"{match['sign']}{match['digits'].replace(',', '')}e{power}")
    value *= UNITS[_typed_unit(field, typed, text[match.end() :].replace("x", " ").strip(), unit)].size
    if not math.isfinite(value) or abs(value) >= 1e15:
        raise InputError(field, _("“{text}” is far too large.", text=typed))
    return value


def _typed_unit(field: str, typed: str, rest: str, expected: str) -> str:
    if not rest and not typed.endswith(("x", "X", "*", "×")):
        return expected
    unit = find_unit(rest)
    if unit is None:
        raise InputError(field, _("“{text}” is not a number with a known unit.", text=typed))
    if UNITS[unit].measures == UNITS[expected].measures:
        return unit
    if not expected:
        raise InputError(field, _("This is a plain number: it takes no unit."))
    labels = {"typed": UNITS[unit].label, "expected": UNITS[expected].label}
    raise InputError(field, _("{typed} cannot be converted to {expected}.", **labels))
