"""Evaluate a printed substitution, as a reader with a pocket calculator would."""

import math
import re

_SPELLINGS = [
    ("{,}", ""),
    (r"{;}\mathbin{} ", ","),
    (r"\times", "*"),
    (r"\,", "*"),
    (r";\;", ","),
    (r"\left\lceil", "ceil("),
    (r"\left\lfloor", "floor("),
    (r"\right\rceil", ")"),
    (r"\right\rfloor", ")"),
    (r"\left|", "abs("),
    (r"\right|", ")"),
    (r"\mathbin{/}", "/"),
    (r"\biggl", ""),
    (r"\biggr", ""),
    (r"\left", ""),
    (r"\right", ""),
    (r"\sqrt[3]", "cbrt"),
    ("}{", ")/("),
    ("^", "**"),
    ("\\", ""),
]
_NAMES = {
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "pi", "sin", "cos", "tan", "exp")},
    "ceil": lambda x: math.ceil(x - 1e-9),
    "floor": lambda x: math.floor(x + 1e-9),
    "abs": abs,
    "min": min,
    "max": max,
}


def _bracket_fractions(tex):
    while (start := tex.rfind(r"\frac")) >= 0:
        depth, groups, end = 0, 0, start + 5
        while groups < 2:
            depth += {"{": 1, "}": -1}.get(tex[end], 0)
            groups += depth == 0
            end += 1
        tex = f"{tex[:start]}({tex[start + 5 : end]}){tex[end:]}"
    return tex


def tex_value(tex):
    text = _bracket_fractions(re.sub(r"([\d.]+)\^\\circ", r"(\1*pi/180)", tex))
    for old, new in _SPELLINGS:
        text = text.replace(old, new)
    text = text.replace("{", "(").replace("}", ")")
    assert set(re.findall("[a-z]+", text)) <= _NAMES.keys(), f"a symbol is left in {tex}"
    return eval(text, {"__builtins__": {}}, _NAMES)
