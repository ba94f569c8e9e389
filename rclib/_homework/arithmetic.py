"""The small formulas of a problem file. They are parsed and walked, never handed to `eval`."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from ..bars import bar
from . import ProblemError

MAX_LENGTH = 300

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.Not: operator.not_,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
    "round": lambda value, digits=0: round(float(value), int(digits)),
    "area": lambda name: float(bar(name).area),
}


class FormulaError(ProblemError):
    """A formula that is malformed, or that has no value for these numbers."""


@cache
def _parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"a formula may be at most {MAX_LENGTH} characters long")
    try:
        return ast.parse(text.strip().replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(f"{text!r} is not a formula") from None


def evaluate(text: str, values: Mapping[str, object]) -> Any:
    """The value of a formula such as ``As*fy/(fc*b)`` or ``d > 1.5*b and not T_action``."""

    def value(node: ast.expr) -> Any:
        match node:
            case ast.Constant(value=int() | float() | str() as constant):
                return constant
            case ast.Name(id=name):
                if name not in values and name != "pi":
                    raise FormulaError(f"{text!r} uses {name}, which is neither a given nor a result")
                return values.get(name, math.pi)
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](float(value(left)), float(value(right)))
            case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](value(operand))
            case ast.BoolOp(op, parts):
                return (all if isinstance(op, ast.And) else any)(map(value, parts))
            case ast.Compare(left, ops, others) if all(type(op) in _OPERATORS for op in ops):
                sides = [value(left), *map(value, others)]
                return all(_OPERATORS[type(op)](*sides[index : index + 2]) for index, op in enumerate(ops))
            case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in _FUNCTIONS:
                return _FUNCTIONS[name](*map(value, args))
        raise FormulaError(f"{text!r} holds something that is not arithmetic")

    try:
        return value(_parse(text))
    except FormulaError:
        raise
    except (ArithmeticError, TypeError, ValueError) as error:
        raise FormulaError(f"{text!r} has no value here: {error}") from None
