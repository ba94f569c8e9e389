"""How a calculation declares its inputs. Every form, and the command line, is built from these."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import ClassVar, Generic, Self, TypeVar, overload

from .errors import InputError, require_within
from .messages import Message, _, listed
from .notation import shown_number
from .reading import read_number
from .sheet import Given
from .terms import Quantity
from .units import UNITS

T = TypeVar("T")


class Field(Generic[T]):
    """One input. As an attribute of a `Givens` class it yields the value that was read."""

    key = ""
    unit = ""

    def __init__(self, symbol: str, label: Message, default: str) -> None:
        self.symbol, self.label, self.default = symbol, label, default
        self.condition: tuple[str, tuple[str, ...]] | None = None
        self.group: Message | None = None

    def heads(self, group: Message) -> Self:
        """Start a group of fields, in a long form."""
        self.group = group
        return self

    def only_when(self, key: str, *values: str) -> Self:
        """Use this field only while the earlier choice or flag `key` has one of these values."""
        self.condition = (key, values)
        return self

    def read(self, text: str) -> T:
        """The value of typed text, or an `InputError`."""
        raise NotImplementedError

    def stored(self, value: T) -> object:
        """A value as it stands in JSON."""
        return value

    def __set_name__(self, owner: type, name: str) -> None:
        self.key = name

    @overload
    def __get__(self, instance: None, owner: type) -> Self: ...
    @overload
    def __get__(self, instance: Givens, owner: type) -> T: ...
    def __get__(self, instance: Givens | None, owner: type) -> object:
        return self if instance is None else instance.values[self.key]


class Number(Field[Quantity]):
    """A number. `default`, `limits` and `slider` (from, to, step) are in `unit`."""

    def __init__(
        self,
        symbol: str,
        label: Message,
        unit: str,
        default: float,
        limits: tuple[float, float],
        slider: tuple[float, float, float] | None = None,
    ) -> None:
        super().__init__(symbol, label, f"{default:.10g}")
        self.unit, self.limits, self.slider = unit, limits, slider

    def read(self, text: str) -> Quantity:
        size = UNITS[self.unit].size
        value = read_number(self.key, text, self.unit)
        quantity = Quantity(value, self.symbol, self.unit, label=self.label, exact=True)
        try:
            require_within(self.key, value, self.limits[0] * size, self.limits[1] * size, self.unit)
        except InputError as error:
            raise InputError(self.key, self._with_si_hint(error.message, text, quantity)) from None
        return quantity

    def _with_si_hint(self, message: Message, text: str, quantity: Quantity) -> Message:
        """Catch ``fc = 28``: a bare number that would be in range in SI units."""
        unit = UNITS[self.unit]
        as_si = quantity.shown * UNITS[unit.si].size / unit.size
        if unit.si and text.strip()[-1].isdecimal() and self.limits[0] <= as_si <= self.limits[1]:
            hint = _("If you mean {text}, type the unit too.", text=f"{shown_number(quantity)} {unit.si}")
            return listed([message, hint], " ")
        return message

    def stored(self, value: Quantity) -> object:
        return value.shown


class Count(Number):
    """A whole number, such as a number of bars."""

    def __init__(self, symbol: str, label: Message, default: int, limits: tuple[int, int]) -> None:
        super().__init__(symbol, label, "", default, limits)

    def read(self, text: str) -> Quantity:
        value = super().read(text)
        if not value.is_integer():
            raise InputError(self.key, _("{value} is not a whole number.", value=value))
        return value

    def stored(self, value: Quantity) -> object:
        return int(value)


class Numbers(Field[tuple[Quantity, ...]]):
    """A comma-separated list of numbers, each read as `item`, and no longer than `longest`."""

    def __init__(self, item: Number, default: tuple[float, ...], longest: int) -> None:
        super().__init__(item.symbol, item.label, ", ".join(f"{value:.10g}" for value in default))
        self.item, self.longest, self.unit = item, longest, item.unit

    def read(self, text: str) -> tuple[Quantity, ...]:
        self.item.key = self.key
        parts = re.split("[,;]", text)
        if len(parts) > self.longest:
            raise InputError(self.key, _("Give at most {limit} values.", limit=self.longest))
        return tuple(self.item.read(part) for part in parts)

    def stored(self, value: tuple[Quantity, ...]) -> object:
        return [item.shown for item in value]


class Choice(Field[T]):
    """One of several options, each a value whose `str` is its name, with a label."""

    def __init__(self, label: Message, options: Mapping[T, Message], default: str) -> None:
        super().__init__("", label, default)
        self.options = options

    def read(self, text: str) -> T:
        for option in self.options:
            if str(option).lower() == text.replace(" ", "").strip().lower():
                return option
        names = ", ".join(map(str, self.options))
        raise InputError(self.key, _("“{text}” is not one of: {names}.", text=text[:40], names=names))

    def stored(self, value: T) -> object:
        return str(value)


class Flag(Field[bool]):
    """Yes or no, typed as ``true`` or ``false``."""

    def __init__(self, label: Message, default: bool) -> None:
        super().__init__("", label, as_typed(default))

    def read(self, text: str) -> bool:
        if text.strip().lower() not in ("true", "false"):
            raise InputError(self.key, _("“{text}” is not one of: {names}.", text=text[:40], names="true, false"))
        return text.strip().lower() == "true"


class Text(Field[str]):
    """One line of the user's own words, which is only ever shown."""

    longest = 120

    def __init__(self, label: Message) -> None:
        super().__init__("", label, "")

    def read(self, text: str) -> str:
        if len(text) > self.longest or re.search("[\x00-\x1f\x7f-\x9f\ud800-\udfff]", text):
            raise InputError(self.key, _("Give one line of at most {limit} characters.", limit=self.longest))
        return text.strip()


def as_typed(value: object) -> str:
    """A Python value as it would be typed in a field."""
    if type(value) in (str, int, float):
        return str(value)
    if isinstance(value, list | tuple):
        return ",".join(map(as_typed, value))
    if isinstance(value, Quantity):
        return f"{value.shown!r} {value.unit}".strip()
    return str(value).lower() if isinstance(value, bool) else str(value)


@lru_cache(maxsize=4096)
def _reading(field: Field[object], text: str) -> tuple[object, Given]:
    """A field's value, and the same as JSON holds it. Most fields keep their text from one run to the next."""
    value = field.read(text)
    return value, Given(field.stored(value), field.unit)


class Givens:
    """The inputs of one calculation: subclass it with `Field` attributes, in the order of the form."""

    fields: ClassVar[dict[str, Field[object]]] = {}

    def __init_subclass__(cls) -> None:
        cls.fields = cls.fields | {key: item for key, item in vars(cls).items() if isinstance(item, Field)}

    def __init__(self, typed: Mapping[str, str]) -> None:
        """Read every field in use, taking the default where nothing was typed."""
        used = self.in_use(typed)
        if not typed.keys() <= set(used):
            raise self.errors(typed)[0]
        self.values: dict[str, object] = {}
        self.stored: dict[str, Given] = {}
        for key in used:
            field = self.fields[key]
            self.values[key], self.stored[key] = _reading(field, typed.get(key, field.default))

    @classmethod
    def _read(cls, key: str, typed: Mapping[str, str]) -> object:
        return _reading(cls.fields[key], typed.get(key, cls.fields[key].default))[0]

    @classmethod
    def in_use(cls, typed: Mapping[str, str]) -> list[str]:
        """The keys of the fields that the current choices call for."""
        keys: list[str] = []
        for key, field in cls.fields.items():
            if field.condition is None:
                keys.append(key)
                continue
            with suppress(InputError):
                on, wanted = field.condition
                if on in keys and as_typed(cls._read(on, typed)) in wanted:
                    keys.append(key)
        return keys

    @classmethod
    def used(cls, typed: Mapping[str, str]) -> dict[str, str]:
        """These inputs, less those of fields that the current choices hide. A form keeps what was typed in them."""
        in_use = cls.in_use(typed)
        return {key: text for key, text in typed.items() if key in in_use or key not in cls.fields}

    @classmethod
    def errors(cls, typed: Mapping[str, str]) -> list[InputError]:
        """Everything wrong with these inputs, each taken by itself."""
        found, used = [], cls.in_use(typed)
        for key in typed:
            if key not in cls.fields:
                message = _("There is no such input. The inputs are: {names}.", names=", ".join(cls.fields))
                found.append(InputError(key[:40], message))
        for key, field in cls.fields.items():
            if key in used:
                try:
                    cls._read(key, typed)
                except InputError as error:
                    found.append(error)
            elif key in typed and field.condition:
                setting = f"{field.condition[0]}={'|'.join(field.condition[1])}"
                found.append(InputError(key, _("This input is used only with {setting}.", setting=setting)))
        return found
