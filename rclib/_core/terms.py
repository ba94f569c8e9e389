"""Numbers that remember how they were computed.

A formula is written once, as ordinary arithmetic on floats. Given `Quantity` operands, the same
arithmetic returns a `Term`: still a float, but carrying the expression that produced it, from which a
sheet prints the formula and the substitution. Use the functions here in place of `math`, `min` and
`max`, which would drop the expression. A solver's inner loop should run on plain `float(x)`.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any, Self, overload

from .messages import Message
from .units import UNITS

_new = float.__new__  # every operation makes a term, so the constructors are kept short


def _binary(op: str, function: Callable[[float, float], float], flip: bool = False) -> Callable[[Any, Any], float]:
    def method(self: Term, other: float) -> Any:
        if (value := function(self, other)) is NotImplemented:
            return value
        term = _new(Term, value)
        term.op = op
        term.args = (other, self) if flip else (self, other)
        term.clause = ""
        return term

    return method


class Term(float):
    """A float with the operation and operands that gave it."""

    __slots__ = ("args", "clause", "op")
    op: str
    args: tuple[float, ...]
    clause: str

    def __new__(cls, value: float, op: str = "", args: tuple[float, ...] = (), clause: str = "") -> Self:
        self = _new(cls, value)
        self.op, self.args, self.clause = op, args, clause
        return self

    __add__, __radd__ = _binary("+", float.__add__), _binary("+", float.__radd__, flip=True)
    __sub__, __rsub__ = _binary("-", float.__sub__), _binary("-", float.__rsub__, flip=True)
    __mul__, __rmul__ = _binary("*", float.__mul__), _binary("*", float.__rmul__, flip=True)
    __truediv__, __rtruediv__ = _binary("/", float.__truediv__), _binary("/", float.__rtruediv__, flip=True)
    __pow__ = _binary("^", math.pow)  # type: ignore[assignment]
    __rpow__ = _binary("^", lambda power, base: math.pow(base, power), flip=True)  # type: ignore[assignment]

    def __neg__(self) -> float:
        return Term(-float(self), "neg", (self,))

    def __abs__(self) -> float:
        return Term(abs(float(self)), "abs", (self,))


class Quantity(Term):
    """A float in kgf and cm, with a TeX symbol and the unit in which to show it."""

    __slots__ = ("exact", "label", "symbol", "unit")
    symbol: str
    unit: str
    label: Message | None
    exact: bool

    def __new__(
        cls,
        value: float,
        symbol: str = "",
        unit: str = "",
        *,
        label: Message | None = None,
        clause: str = "",
        exact: bool = False,
    ) -> Self:
        """`exact` marks a number that someone chose, which is shown unrounded."""
        self = _new(cls, value)
        self.op, self.args, self.clause = "", (), clause
        self.symbol, self.unit, self.label, self.exact = symbol, unit, label, exact
        return self

    @property
    def shown(self) -> float:
        """The value in its own unit."""
        value = float(self) / UNITS[self.unit].size
        return float(f"{value:.14g}") if self.exact else value


PI = Quantity(math.pi, r"\pi")


def stepped(value: float, symbol: str, unit: str, label: Message) -> Quantity:
    """The value of a step. It is made without calling the class, which takes twice as long."""
    if not math.isfinite(value):
        raise ArithmeticError(f"{symbol} is not a finite number")
    self = _new(Quantity, value)
    self.op = self.clause = ""
    self.args, self.exact = (), False
    self.symbol, self.unit, self.label = symbol, unit, label
    return self


def named(value: float, symbol: str, unit: str = "") -> Quantity:
    """Give a symbol to a number that has none; a quantity keeps its own."""
    return value if isinstance(value, Quantity) and value.symbol else Quantity(value, symbol, unit)


def amount(value: float, unit: str) -> Quantity:
    """A number in kgf and cm, to be shown in `unit` without a symbol."""
    return Quantity(value, "", unit)


@overload
def titled(label: Message, quantity: Quantity, symbol: str = "") -> Quantity: ...
@overload
def titled(label: Message, quantity: Quantity | None, symbol: str = "") -> Quantity | None: ...
def titled(label: Message, quantity: Quantity | None, symbol: str = "") -> Quantity | None:
    """The same value under a label of its own, to tell it from its fellows among a sheet's results."""
    return None if quantity is None else Quantity(quantity, symbol or quantity.symbol, quantity.unit, label=label)


def cited(clause: str, value: float) -> float:
    """Attach a code clause, which the step or check that uses the value then shows."""
    return Term(value, "cite", (value,), clause)


def _apply(op: str, value: float, *args: float) -> float:
    for arg in args:
        if isinstance(arg, Term):
            return Term(value, op, args)
    return value


def sqrt(x: float) -> float:
    """Square root."""
    return _apply("sqrt", math.sqrt(x), x)


def cbrt(x: float) -> float:
    """Cube root."""
    return _apply("cbrt", math.cbrt(x), x)


def sin(angle: float) -> float:
    """Sine of an angle in radians. A quantity in ``deg`` holds radians and prints as degrees."""
    return _apply("sin", math.sin(angle), angle)


def cos(angle: float) -> float:
    """Cosine."""
    return _apply("cos", math.cos(angle), angle)


def tan(angle: float) -> float:
    """Tangent."""
    return _apply("tan", math.tan(angle), angle)


def exp(x: float) -> float:
    """e to a power."""
    return _apply("exp", math.exp(x), x)


def least(*values: float) -> float:
    """The smallest of several values, all of which are shown."""
    return _apply("min", min(values), *values)


def greatest(*values: float) -> float:
    """The largest of several values, all of which are shown."""
    return _apply("max", max(values), *values)


def round_up(x: float) -> float:
    """The next whole number, ignoring floating-point dust."""
    return _apply("ceil", math.ceil(x - 1e-9), x)


def round_down(x: float) -> float:
    """The whole number below, ignoring floating-point dust."""
    return _apply("floor", math.floor(x + 1e-9), x)


def total(values: list[float]) -> float:
    """A sum that does not show a leading zero."""
    return sum(values[1:], values[0])


def walk(value: float) -> Iterator[float]:
    """An expression and all its parts, down to its quantities and plain numbers."""
    yield value
    if isinstance(value, Term):
        for arg in value.args:
            yield from walk(arg)


def alike(one: float, other: float) -> bool:
    """Whether two expressions have the same value in every part."""
    if one is other or one != other:
        return one is other
    ours, theirs = getattr(one, "args", ()), getattr(other, "args", ())
    return len(ours) == len(theirs) and all(map(alike, ours, theirs))


def clauses(*values: float) -> str:
    """The code clauses cited anywhere in these expressions."""
    found, waiting = [], list(values[::-1])
    while waiting:
        if isinstance(part := waiting.pop(), Term):
            found.append(part.clause)
            waiting += part.args[::-1]
    return ", ".join(dict.fromkeys(filter(None, found)))


_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "cite": float,
    "min": min,
    "max": max,
    "ceil": round_up,
    "floor": round_down,
    **{function.__name__: function for function in (sqrt, cbrt, sin, cos, tan, exp)},
}


def recompute(expression: float, value_of: Callable[[Quantity], float]) -> float:
    """The same expression with other values for its quantities."""
    if isinstance(expression, Quantity):
        return float(value_of(expression))
    if not isinstance(expression, Term):
        return expression
    return _OPERATIONS[expression.op](*[recompute(arg, value_of) for arg in expression.args])
