"""The alignment charts, and a column's path across its interaction diagram."""

from __future__ import annotations

import math
from itertools import product

from ... import slenderness
from ..._core.figures import Panel, Point
from ..._core.messages import Message, _, untranslated
from ..._core.roots import samples
from ..._drawings.buckling import HEIGHT, bowed
from ..._drawings.canvas import Canvas, words
from ...codes import EIT_1008_38 as CODE

_TALL, _APART = 250, 62  # px
_LETTERS = (r"\psi_A", "k", r"\psi_B")
_PSI_TICKS = {False: (0, 0.1, 0.2, 0.3, 0.5, 1, 2, 5, math.inf), True: (0, 0.5, 1, 2, 3, 5, 10, 20, math.inf)}
_K_TICKS = {False: (0.5, 0.6, 0.7, 0.8, 0.9, 1), True: (1, 1.2, 1.5, 2, 3, 5, math.inf)}


def _numeral(value: float) -> Message:
    return words("∞" if math.isinf(value) else f"{value:g}")


def _level(psi: float, sway: bool) -> float:
    """The height of a value on an outer scale: the scaling at which one straight line nearly solves the equation."""
    return 0 if math.isinf(psi) else _TALL / (1 + float(psi) / (3.85 if sway else 0.56))


def alignment_chart(
    *, sway: bool, ends: tuple[float, float] | None = None, letters: tuple[str, str, str] = _LETTERS
) -> Panel:
    """The chart, with the line between two `ends`. Its middle scale is exact for equal ends."""
    canvas = Canvas(1)
    for x, symbol in zip((-_APART, 0, _APART), letters, strict=True):
        canvas.line((x, 0), (x, _TALL))
        canvas.text((x, 0), untranslated(f"${symbol}$"), dy=-20)
    for psi, side in product(_PSI_TICKS[sway], (-1, 1)):
        y = _level(psi, sway)
        canvas.line((side * _APART, y), (side * (_APART + 5), y))
        canvas.text((side * (_APART + 8), y), _numeral(psi), "start" if side > 0 else "end")
    for k in _K_TICKS[sway]:
        half = math.pi / (2 * k)
        psi = (
            math.inf if k == _K_TICKS[sway][-1] else abs(3 / (half * math.tan(half)) if sway else math.tan(half) / half)
        )
        canvas.line((0, y := _level(psi, sway)), (5, y))
        canvas.text((8, y), _numeral(k), "start")
    if ends:
        left, right = (_level(psi, sway) for psi in ends)
        canvas.line((-_APART, left), (_APART, right), style="rebar")
        canvas.circle((0, (left + right) / 2), 4, "fault")
    canvas.text((0, _TALL), _("sway") if sway else _("non-sway"), dy=24, style="strong")
    return canvas.panel()


def buckled(psi_top: float, psi_foot: float, k: float, name: Message, *, sway: bool) -> Panel:
    """The buckled shape, a sine wave of half-length k whose foot obeys its spring."""
    x, foot = math.pi / k, min(max(float(psi_foot), 1e-6), 1e6)
    if sway:
        phase = math.atan(x * foot / 6)

        def shape(up: float) -> float:
            return math.cos(phase) - math.cos(x * up + phase)
    else:
        # y = A sin xu + B (cos xu - 1) + C u, with y(1) = 0 and foot y''(0) = 2 y'(0).
        A, B = 2 * (1 - math.cos(x)) + foot * x * x, 2 * (math.sin(x) - x)

        def shape(up: float) -> float:
            return A * (math.sin(x * up) - up * math.sin(x)) + B * (math.cos(x * up) - 1 + up * (1 - math.cos(x)))

    peak = max((shape(up) for up in samples(0, 1, 24)), key=abs)
    canvas = Canvas(1)
    bowed(canvas, lambda up: 24 * shape(up) / peak)
    for psi, end in ((psi_top, 1), (psi_foot, 0)):
        at, y = 24 * shape(end) / peak, HEIGHT * (1 - end)
        if math.isinf(psi):
            canvas.circle((at, y), 3.5, "concrete")
        elif psi:
            turn = 24 * (shape(end + 1e-4) - shape(end)) / (1e-4 * peak * HEIGHT)  # the beams turn with the joint
            canvas.line(*((at + out, y + turn * out * (1 - abs(out) / 26)) for out in samples(-26, 26, 16)))
        else:
            canvas.box(at - 14, y - 3, 28, 6, "support")
    if not sway and psi_top == psi_foot:
        canvas.depth(HEIGHT * (1 - k) / 2, HEIGHT * (1 + k) / 2, 26, 8, untranslated(r"$k\,l_u$"))
    canvas.text((8, HEIGHT), name, dy=20)
    return canvas.panel()


def load_path(
    Pu: float, M2: float, moment_ratio: float, Pc: float, h: float, *, transverse_load: bool = False
) -> list[Point]:
    """(P, Mc) as the load and its moment grow together up to `Pu`, or as far as the column is stable."""
    path: list[Point] = [(0, 0)]
    for share in samples(
        0, min(1, 0.93 * CODE.stiffness_reduction * Pc / Pu) if Pu >= CODE.stiffness_reduction * Pc else 1, 16
    )[1:]:
        P = share * float(Pu)
        found = slenderness.magnify_braced(
            CODE, Pu=P, M2=share * float(M2), moment_ratio=moment_ratio, Pc=Pc, h=h, transverse_load=transverse_load
        )
        path.append((P, found.Mc or 0))
    return path
