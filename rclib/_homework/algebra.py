"""Read a formula as a student types it. It is parsed here, token by token, and never evaluated as code."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping

from .._core.errors import InputError
from .._core.messages import Message, _
from .._core.prose import GREEK_NAMES, tex_runs
from .._core.reading import MAX_LENGTH, plain_digits
from .._core.terms import PI, Quantity, Term, recompute

MAX_NESTING = 12
MAX_EXPONENT = 12

_FUNCTIONS = {
    "sqrt": 1,
    "cbrt": 1,
    "abs": 1,
    "sin": 1,
    "cos": 1,
    "tan": 1,
    "exp": 1,
    "ceil": 1,
    "floor": 1,
    "min": 9,
    "max": 9,
}
_SIGNS = {
    "×": "*",
    "·": "*",
    "⋅": "*",
    "÷": "/",
    "[": "(",
    "]": ")",
    "′": "'",
    "’": "'",
    "`": "'",
    "√": " sqrt",
    ";": ",",
    "_": "",
    "\\": "",
}
_PLAIN = str.maketrans({**_SIGNS, **GREEK_NAMES, "φ": "phi", "ε": "eps", "{": "(", "}": ")"})
_NUMBER = re.compile(
    r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])|[0-9]+|(?=\.[0-9]))(?:\.[0-9]*)?(?:[eE][-+]?[0-9]{1,2}(?![0-9]))?"
)


def spellings(symbol: str) -> list[str]:
    """The ways to type a TeX symbol, the usual one first: ``f'_c`` is ``fc``, ``fc'`` or ``f'c``."""
    written = "".join(run.text for run in tex_runs(symbol)).translate(_PLAIN)
    written = re.sub(r"[^A-Za-z0-9']", "", written)
    bare = written.replace("'", "")
    return [bare] if bare == written else [bare, bare + "'", written] if bare == "fc" else [bare + "'", written]


def as_typed(expression: float) -> str:
    """An expression as `read_formula` takes it."""

    def text(part: float, binding: int) -> str:
        if isinstance(part, Quantity) and part.symbol:
            return spellings(part.symbol)[0]
        if isinstance(part, Quantity) or not isinstance(part, Term):
            return f"{float(part):.10g}" if part >= 0 else f"({float(part):.10g})"
        if part.op == "cite":
            return text(part.args[0], binding)
        if part.op in _FUNCTIONS:
            return f"{part.op}({'; '.join(text(arg, 0) for arg in part.args)})"
        own = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}[part.op]
        if part.op == "neg":
            joined = "-" + text(part.args[0], 2)
        else:
            sign = f" {part.op} " if own == 1 else part.op
            joined = text(part.args[0], own + (own == 3)) + sign + text(part.args[1], own + (part.op != "*"))
        return joined if own >= binding else f"({joined})"

    return text(expression, 0)


class _Reader:
    """Recursive descent. The result is a `Term` whose own value means nothing: `recompute` gives it one."""

    def __init__(self, field: str, typed: str, variables: Mapping[str, Quantity]) -> None:
        self._field, self._typed = field, typed
        self._names: dict[str, Quantity] = {"pi": PI}
        for quantity in variables.values():
            self._names |= dict.fromkeys(spellings(quantity.symbol), quantity)
        self._offered = ", ".join(variables)
        self._tokens = list(self._split())[::-1]

    def _refuse(self, message: Message) -> InputError:
        return InputError(self._field, message)

    def _malformed(self) -> InputError:
        return self._refuse(_("“{text}” is not a complete formula. Check its brackets and signs.", text=self._typed))

    def _split(self) -> Iterator[str | float]:
        text = re.sub("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: f"^({unicodedata.normalize('NFKC', raised[0])})", self._typed)
        text = re.sub(r"_\{([^{}]*)\}", lambda below: below[1].replace(",", ""), text)
        text = plain_digits(text).translate(_PLAIN).replace("**", "^").rpartition("=")[2]
        words, at = sorted((*self._names, *_FUNCTIONS), key=len, reverse=True), 0
        lowered = Counter(word.lower() for word in words)
        while at < len(text):
            word = next((word for word in words if text.startswith(word, at)), None)
            alike = (
                word
                for word in words
                if lowered[word.lower()] == 1 and text[at : at + len(word)].lower() == word.lower()
            )
            if word := max(word or "", next(alike, ""), key=len):
                at += len(word)
                if text[at : at + 1].isdigit() and word not in _FUNCTIONS:
                    raise self._unknown(text[at - len(word) :])
                yield self._names.get(word, word)
            elif number := _NUMBER.match(text, at):
                at = number.end()
                if re.match(",[0-9]", text[at:]) and not re.search("min|max", text):
                    raise self._refuse(
                        _(
                            "“{text}” is ambiguous. Use a point for decimals and commas only for thousands.",
                            text=self._typed,
                        )
                    )
                yield float(number[0].replace(",", ""))
            elif text[at] in "+-*/^(),x" or text[at].isspace():
                yield from text[at].strip().replace("x", "*")
                at += 1
            else:
                raise self._unknown(text[at:])

    def _unknown(self, rest: str) -> InputError:
        word = re.split(r"(?<=.)[^\w']", rest)[0]
        return self._refuse(_("“{text}” is not one of: {names}.", text=word[:40], names=self._offered))

    def _take(self, *signs: str) -> str:
        return (
            str(self._tokens.pop())
            if self._tokens and isinstance(self._tokens[-1], str) and self._tokens[-1] in signs
            else ""
        )

    def whole(self) -> float:
        value = self._sum(0)
        if self._tokens:
            raise self._malformed()
        return value

    def _sum(self, depth: int) -> float:
        if depth > MAX_NESTING:
            raise self._refuse(_("Brackets may be nested at most {limit} deep.", limit=MAX_NESTING))
        value = self._product(depth)
        while sign := self._take("+", "-"):
            value = Term(0, sign, (value, self._product(depth)))
        return value

    def _product(self, depth: int) -> float:
        value, sign = self._power(depth), ""
        while self._tokens and self._tokens[-1] not in ("+", "-", ")", ","):
            divided, sign = sign == "/", self._take("*", "/")
            if not sign and divided:
                raise self._refuse(_("It is not clear how much is divided. Put the whole divisor in brackets."))
            if not sign and type(self._tokens[-1]) is float and type(value) is float:
                raise self._malformed()
            value = Term(0, sign or "*", (value, self._power(depth)))
        return value

    def _power(self, depth: int) -> float:
        negative, value = self._take("-", "+") == "-", self._atom(depth)
        if self._take("^"):
            inverse, exponent = self._take("-"), self._atom(depth)
            if self._take("^") or type(exponent) is not float or exponent > MAX_EXPONENT:
                exponent = self._small(exponent)
            value = Term(0, "^", (value, -exponent if inverse else exponent))
        return Term(0, "neg", (value,)) if negative else value

    def _small(self, exponent: float) -> float:
        """An exponent that is itself a formula, such as (1/3), must come to one modest number."""
        try:
            number = recompute(exponent, lambda quantity: math.nan)
        except (ArithmeticError, ValueError):
            number = math.nan
        if type(exponent) is float or not abs(number) <= MAX_EXPONENT:
            raise self._refuse(_("An exponent must be a single number of at most {limit}.", limit=MAX_EXPONENT))
        return number

    def _atom(self, depth: int) -> float:
        token = self._tokens.pop() if self._tokens else ""
        if not isinstance(token, str):
            return token
        if token == "sqrt" and self._tokens and not isinstance(self._tokens[-1], str):
            return Term(0, token, (self._atom(depth),))
        if token != "(" and not (token in _FUNCTIONS and self._take("(")):
            raise self._malformed()
        arguments = [self._sum(depth + 1)]
        while self._take(","):
            arguments.append(self._sum(depth + 1))
        most = _FUNCTIONS.get(token, 1)
        if not self._take(")") or not min(most, 2) <= len(arguments) <= most:
            raise self._malformed()
        return arguments[0] if token == "(" else Term(0, token, tuple(arguments))


def read_formula(field: str, typed: str, variables: Mapping[str, Quantity]) -> float:
    """The expression in text such as ``As fy/(0.85fc' b)``, over these `variables`, or an `InputError`."""
    if len(typed) > MAX_LENGTH:
        raise InputError(field, _("This is longer than {limit} characters.", limit=MAX_LENGTH))
    return _Reader(field, typed.strip(), variables).whole()
