"""The one error that bad input raises, and the guards that raise it."""

from __future__ import annotations

import math

from .messages import Message, _
from .prose import plain
from .terms import Quantity, amount

_HUGE = 1e15


class InputError(ValueError):
    """An input that makes no sense. `field` names it; the text gives the cause and what is allowed."""

    def __init__(self, field: str, message: Message) -> None:
        super().__init__(field, message)
        self.field = field
        self.message = message

    def text(self, lang: str = "en") -> str:
        """The error as one line, in English (``en``) or Thai (``th``)."""
        return f"{self.field}: {plain(self.message, lang)}".replace("\u00a0", " ")

    def __str__(self) -> str:
        return self.text()


def _require_finite(field: str, value: object) -> None:
    if isinstance(value, bool) or not isinstance(value, (float, int)) or not -_HUGE < value < _HUGE:
        raise InputError(field, _("“{text}” is not a usable number.", text=str(value)[:40]))


def require_positive(**values: float) -> None:
    """Refuse any value that is not a finite number above zero."""
    for field, value in values.items():
        if isinstance(value, float) and 0 < value < _HUGE:
            continue
        _require_finite(field, value)
        if value <= 0:
            raise InputError(field, _("It must be greater than zero; {value} is not.", value=value))


def require_not_negative(**values: float) -> None:
    """Refuse any value that is not zero or a finite number above it."""
    for field, value in values.items():
        if isinstance(value, float) and 0 <= value < _HUGE:
            continue
        _require_finite(field, value)
        if value < 0:
            raise InputError(field, _("It cannot be negative; {value} is.", value=value))


def require_less(field: str, smaller: Quantity, larger: Quantity, *, or_equal: bool = False) -> None:
    """Refuse a pair of dimensions that are the wrong way round, blaming `field`."""
    if or_equal and smaller > larger:
        raise InputError(field, _("{smaller=} cannot exceed {larger=}.", smaller=smaller, larger=larger))
    if not or_equal and smaller >= larger:
        raise InputError(field, _("{smaller=} must be less than {larger=}.", smaller=smaller, larger=larger))


def require_within(field: str, value: float, low: float, high: float, unit: str) -> None:
    """Refuse a value outside a range. All three are in kgf and cm, and are reported in `unit`."""
    _require_finite(field, value)
    if not (low <= value <= high or math.isclose(value, low) or math.isclose(value, high)):
        shown = Quantity(value, "", unit, exact=True)
        limits = {"low": amount(low, unit), "high": amount(high, unit)}
        raise InputError(field, _("{value} is outside the range {low} to {high}.", value=shown, **limits))
