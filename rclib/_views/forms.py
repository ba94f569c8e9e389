"""A calculation's declared inputs as an HTML form."""

from __future__ import annotations

from html import escape

from .._core.fields import Choice, Field, Flag, Givens, Number, Numbers
from .._core.prose import plain, text_width, unit_text
from .._core.units import UNITS
from .markup import math, say

_MENU = 8  # ems of text that a menu shows beside its label, on a phone


def caption(field: Field[object], lang: str) -> str:
    """A field's name and symbol."""
    return f"<span>{say(field.label, lang)}</span> {math(field.symbol) if field.symbol else ''}"


def _is_wide(field: Field[object], lang: str) -> bool:
    """Whether a control needs a line of its own: a list, or a menu with long options."""
    if isinstance(field, Choice):
        return any(text_width(label, lang) > _MENU for label in field.options.values())
    return isinstance(field, Numbers)


def _control(field: Field[object], id: str, lang: str) -> str:
    common = f'id="{id}" name="{field.key}" aria-describedby="{id}-error"'
    if isinstance(field, Flag):
        return f'<input type="checkbox" {common}{" checked" if field.default == "true" else ""}>'
    if isinstance(field, Choice):
        options = "".join(
            f'<option value="{escape(str(option))}"{" selected" if str(option) == field.default else ""}>'
            f"{escape(plain(label, lang))}</option>"
            for option, label in field.options.items()
        )
        return f"<select {common}>{options}</select>"
    unit = f'<span class="rc-unit">{escape(unit_text(field.unit, lang))}</span>' if UNITS[field.unit].label.text else ""
    return f'<span class="rc-box"><input type="text" {common} value="{field.default}" spellcheck="false">{unit}</span>'


def _slider(field: object, lang: str) -> str:
    if not isinstance(field, Number) or not field.slider:
        return ""
    low, high, step = field.slider
    return (
        f'<input type="range" min="{low:g}" max="{high:g}" step="{step:g}" value="{field.default}" '
        f'aria-label="{escape(plain(field.label, lang))}">'
    )


def fields(givens: type[Givens], prefix: str, lang: str) -> str:
    """One labelled control for each input, with a place beside it for its error."""
    in_use, rows = givens.in_use({}), []
    for key, field in givens.fields.items():
        id = f"{prefix}-{key}"
        rows.append(f'<p class="rc-group">{say(field.group, lang)}</p>' if field.group else "")
        rows.append(
            f'<div class="rc-field{" rc-wide" * _is_wide(field, lang)}" data-field="{key}"'
            f"{'' if key in in_use else ' hidden'}>"
            f'<label for="{id}">{caption(field, lang)}</label>{_control(field, id, lang)}{_slider(field, lang)}'
            f'<div class="rc-error" id="{id}-error" aria-live="polite"></div></div>'
        )
    return f'<div class="rc-fields">{"".join(rows)}</div>'
