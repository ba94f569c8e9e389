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


_Compiled = Callable[[Mapping[str, object]], Any]


def _compiled(node: ast.expr, text: str) -> _Compiled:
    """One node as a function of the values, built only from the operators and functions above."""

    def each(*nodes: ast.expr) -> list[_Compiled]:
        return [_compiled(inner, text) for inner in nodes]

    match node:
        case ast.Constant(value=int() | float() | str() as constant):
            return lambda values: constant
        case ast.Name(id=name):
            return (lambda values: values.get(name, math.pi)) if name == "pi" else operator.itemgetter(name)
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            apply, (first, second) = _OPERATORS[type(op)], each(left, right)
            return lambda values: apply(float(first(values)), float(second(values)))
        case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
            apply, only = _OPERATORS[type(op)], _compiled(operand, text)
            return lambda values: apply(only(values))
        case ast.BoolOp(op, operands):
            apply, parts = all if isinstance(op, ast.And) else any, each(*operands)
            return lambda values: apply(part(values) for part in parts)
        case ast.Compare(left, ops, others) if all(type(op) in _OPERATORS for op in ops):
            tests, parts = [_OPERATORS[type(op)] for op in ops], each(left, *others)
            return lambda values: all(map(operator.call, tests, sides := [part(values) for part in parts], sides[1:]))
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in _FUNCTIONS:
            apply, parts = _FUNCTIONS[name], each(*args)
            return lambda values: apply(*[part(values) for part in parts])
    raise FormulaError(f"{text!r} holds something that is not arithmetic")


@cache
def _read(text: str) -> tuple[_Compiled, frozenset[str]]:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"a formula may be at most {MAX_LENGTH} characters long")
    try:
        tree = ast.parse(text.strip().replace("^", "**"), mode="eval").body
        mentioned = frozenset(node.id for node in ast.walk(tree) if isinstance(node, ast.Name))
        return _compiled(tree, text), mentioned - {*_FUNCTIONS, "pi"}
    except FormulaError:
        raise
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(f"{text!r} is not a formula") from None


def names(text: str) -> frozenset[str]:
    """The givens and results that a formula uses; none if it is malformed, which `evaluate` reports."""
    try:
        return _read(text)[1]
    except FormulaError:
        return frozenset()


def evaluate(text: str, values: Mapping[str, object]) -> Any:
    """The value of a formula such as ``As*fy/(fc*b)`` or ``d > 1.5*b and not T_action``."""
    formula = _read(text)[0]
    try:
        return formula(values)
    except KeyError as error:
        raise FormulaError(f"{text!r} uses {error.args[0]}, which is neither a given nor a result") from None
    except (ArithmeticError, TypeError, ValueError) as error:
        raise FormulaError(f"{text!r} has no value here: {error}") from None
