"""The moments, shears and elastic deflections of a beam, under every pattern of live load."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from ... import frames, shear
from ..._core.errors import InputError, require_within
from ..._core.messages import _
from ..._core.roots import samples
from ..._core.work import Work
from ...frames import Span, SpanForces
from ...materials import CONCRETE_WEIGHT
from .beam_givens import Beam

_STATIONS = 16
Pattern = Sequence[bool]


class Service(NamedTuple):
    """One level of service load on a span: moments at its left end, peak and right end, and EI times its sag."""

    left: float
    peak: float
    right: float
    sag: float


@dataclass(frozen=True)
class Actions:
    """A span: its factored `cases`, their envelope at `xs`, the shear between its faces, and three service levels."""

    length: float
    cases: Sequence[SpanForces]
    xs: Sequence[float]
    high: Sequence[float]
    low: Sequence[float]
    shear: shear.Envelope
    service: Sequence[Service]

    @cached_property
    def sagging(self) -> float:
        return _cleaned(max(case.peak()[1] for case in self.cases))

    @cached_property
    def sagging_shear(self) -> float:
        """The largest shear where the span sags, which is at a point of inflection."""
        found = [0.0]
        for case in self.cases:
            for (x0, M0), (x1, M1) in pairwise((x, case.moment(x)) for x in self.xs):
                if min(M0, M1) <= 1 < max(M0, M1):
                    found += [abs(case.shear(x0)), abs(case.shear(x1 - 1e-6))]
        return max(found)

    def hogging(self, side: int) -> float:
        return _cleaned(-self.low[-side])

    def hogs_for(self, side: int) -> tuple[float, bool]:
        """How far from the left (0) or right (1) end the hogging falls, and whether it falls to nothing."""
        places = list(zip(self.xs, self.low, strict=True))[:: -1 if side else 1]
        for (x0, M0), (x1, M1) in pairwise(places):
            if not _cleaned(-M1):
                return abs(x0 + (x1 - x0) * (M0 / (M0 - M1) if min(M1, 0) > M0 else 0) - places[0][0]), True
        return abs(max(places, key=lambda place: place[1])[0] - places[0][0]), False

    def loaded_near(self, side: int, reach: float) -> bool:
        """Whether a point load stands within `reach` of one end."""
        return any(0 < abs(side * self.length - x) <= reach for x, _P in self.cases[0].span.points)


def _cleaned(moment: float) -> float:
    """A moment's size, with the dust of the solution taken as nothing."""
    return round(moment, 3) if moment > 1 else 0


def _patterns(count: int) -> list[Pattern]:
    """Every span; alternate spans; and each adjacent pair with the alternate spans beyond, and its opposite (8.9.2)."""
    found = [tuple((i - left + (i > left)) % 2 == 0 for i in range(count)) for left in range(-1, count - 1)]
    return list(dict.fromkeys([(True,) * count, *found, *(tuple(not on for on in pattern) for pattern in found)]))


def _point_loads(g: Beam) -> list[list[tuple[float, float, float]]]:
    """For each span: place, dead load and live load."""
    found: list[list[tuple[float, float, float]]] = [[] for _length in g.lengths]
    if not g.points:
        return found
    starts = [0.0, *accumulate(map(float, g.lengths))]
    for key in ("PD", "PL"):
        if len(getattr(g, key)) != len(g.x):
            raise InputError(key, _("Give one value for each point load."))
    for x, dead, live in zip(g.x, g.PD, g.PL, strict=True):
        require_within("x", x, 0, starts[-1], "m")
        index = sum(x > start for start in starts[1:-1])
        found[index].append((min(float(x) - starts[index], float(g.lengths[index])), float(dead), float(live)))
    return found


def _solver(g: Beam, wD: float) -> Callable[[float, float, Pattern], Sequence[SpanForces]]:
    """Solves the beam for a factor on the dead load, and one on the live load where the pattern has it."""
    points, lengths, wD = _point_loads(g), g.lengths, float(wD)

    def solve(dead: float, live: float, pattern: Pattern) -> Sequence[SpanForces]:
        spans = [
            Span(L, 1, dead * wD + live * on * float(g.wL), [(x, dead * D + live * on * P) for x, D, P in loads])
            for L, loads, on in zip(lengths, points, pattern, strict=True)
        ]
        if g.support == "cantilever":
            return [frames.solve([], [math.inf], right=spans[0]).right or SpanForces(spans[0], 0, 0)]
        end = math.inf if g.support == "restrained" else 0
        return frames.solve(spans, [end, *[0] * (len(spans) - 1), end]).spans

    return solve


def _given_forces(g: Beam) -> Callable[[float, float, Pattern], Sequence[SpanForces]]:
    """The uniformly loaded span that has the given moments, and its service levels in proportion."""
    L, live_share = float(g.L), float(g.live_share)
    factor = float(g.mat.code.factored(1 - live_share, live_share))

    def solve(dead: float, live: float, pattern: Pattern) -> Sequence[SpanForces]:
        share = (dead * (1 - live_share) + live * live_share) / factor
        w = share * 8 * float(g.Mu_pos + g.Mu_neg) / L**2
        forces = SpanForces(Span(L, 1, w), -share * float(g.Mu_neg), w * L / 2)
        return [replace(forces, slope_left=-forces.deflection(L) / L)]

    return solve


def _shear(g: Beam, cases: Sequence[SpanForces], xs: Sequence[float]) -> shear.Envelope:
    start, end = g.face, xs[-1] - g.face
    if g.support == "forces":
        return shear.Envelope([(0, g.Vu), (end - start, g.Vu)])
    loaded, points = {x for x, _P in cases[0].span.points}, []
    for x in sorted({start, end, *(x for x in xs if start < x < end)}):
        for at in (x - 1e-6, x) if x in loaded and x > 0 else (x,):
            points.append((x - start, max(abs(case.shear(at)) for case in cases)))
    return shear.Envelope(points)


def analyse(g: Beam, work: Work) -> list[Actions]:
    """Add the beam's own weight, and analyse it elastically with one stiffness throughout."""
    code, patterns = g.mat.code, _patterns(len(g.lengths))
    work.heading(_("Loads and analysis"))
    own = work.step(_("Weight of the beam"), "w_o", CONCRETE_WEIGHT * g.b * g.h, "kg/m")
    work.report(self_weight=own)
    if g.support == "forces":
        work.note(_("The given forces must include this weight. The given shear is taken to act along the whole span."))
        solve, patterns = _given_forces(g), patterns[:1]
    else:
        wD = work.step(_("Dead load with the beam"), "w_{Dt}", g.wD + own, "kg/m")
        work.report(wu=work.step(_("Factored uniform load"), "w_u", code.factored(wD, g.wL), "kg/m"))
        solve = _solver(g, wD)
    if len(g.lengths) > 1:
        work.note(
            _("The forces are the worst of {n} patterns of live load, each by an elastic analysis.", n=len(patterns))
        )
    solved = [solve(float(code.dead_factor), float(code.live_factor), pattern) for pattern in patterns]
    levels = [
        [solve(1, live, [index % 2 == odd for index in range(len(g.lengths))]) for live in (0, float(g.sustained), 1)]
        for odd in range(min(len(g.lengths), 2))
    ]
    found = []
    for index, length in enumerate(map(float, g.lengths)):
        cases = [spans[index] for spans in solved]
        marked = {*(x for x, _P in cases[0].span.points), max((case.peak() for case in cases), key=lambda at: at[1])[0]}
        xs = sorted({*(min(x, length) for x in samples(0, length, _STATIONS)), *marked})
        moments = [[case.moment(x) for case in cases] for x in xs]
        service = [
            Service(one.M_left, one.peak()[1], one.M_right, max(map(one.deflection, xs)))
            for one in (level[index] for level in levels[index % 2])
        ]
        found.append(
            Actions(length, cases, xs, [*map(max, moments)], [*map(min, moments)], _shear(g, cases, xs), service)
        )
    return found
