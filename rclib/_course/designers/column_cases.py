"""The inputs of the column designer, and its load cases with their magnified moments."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ... import slenderness
from ..._core.errors import InputError
from ..._core.fields import Choice, Count, Flag, Number, Numbers
from ..._core.messages import Message, _
from ..._core.terms import Quantity, least, titled, total
from ..._core.work import Work
from ..._drawings.canvas import words
from ...bars import BARS
from ...columns import Column
from ...materials import CONCRETE_WEIGHT
from .. import inputs
from . import frame

_SERVICE, _FACTORED = ("loads", "service"), ("loads", "factored")
_MOST_CASES = 12


def _load(symbol: str, label: Message, default: float, unit: str = "t-m") -> Number:
    return Number(symbol, label, unit, default, (-10_000, 10_000))


def _effects(mark: str, label: Message, *defaults: float) -> tuple[Number, ...]:
    """An axial load and its two moments."""
    return (
        Number(f"P_{mark}", _("{load}: axial", load=label), "t", defaults[0], (0, 10_000)),
        _load(f"M_{{x{mark}}}", _("{load}: moment about {axis}", load=label, axis="x"), defaults[1]),
        _load(f"M_{{y{mark}}}", _("{load}: moment about {axis}", load=label, axis="y"), defaults[2]),
    )


def _each(item: Number, *defaults: float) -> Numbers:
    return Numbers(item, defaults, _MOST_CASES).only_when(*_FACTORED)


def _both(symbol: str, label: Message, default: float, limits: tuple[float, float]) -> Numbers:
    """One value for both axes, or one for each."""
    return Numbers(Number(symbol, _("{what}, about x and y", what=label), "", default, limits), (default, default), 2)


class Post(frame.Design):
    loads = Choice(frame.LOADS, {"service": _("Service loads"), "factored": _("Factored cases")}, "service").heads(
        frame.LOADS
    )
    PD, MxD, MyD = (field.only_when(*_SERVICE) for field in _effects("D", _("Dead load"), 70, 4, 1.5))
    PL, MxL, MyL = (field.only_when(*_SERVICE) for field in _effects("L", _("Live load"), 30, 2, 1))
    wind = Flag(_("Wind load"), False).only_when(*_SERVICE)
    PW, MxW, MyW = (field.only_when("wind", "true") for field in _effects("W", _("Wind load"), 5, 3, 0))
    Pu = _each(Number("P_u", _("Axial load of each case"), "t", 150, (0, 10_000)), 150, 70)
    Mux = _each(_load("M_{ux}", _("Moments about {axis}, without sway", axis="x"), 9), 9, 5)
    Muy = _each(_load("M_{uy}", _("Moments about {axis}, without sway", axis="y"), 4), 4, 2)
    Msx = _each(_load("M_{sx}", _("Moments about {axis}, from sway", axis="x"), 0), 0)
    Msy = _each(_load("M_{sy}", _("Moments about {axis}, from sway", axis="y"), 0), 0)
    beta_d = inputs.fraction(r"\beta_d", _("Share of the axial load that is dead load"), 0.6).only_when(*_FACTORED)

    lu = Number("l_u", _("Unsupported length"), "m", 3.2, (0.5, 30), (2, 10, 0.1)).heads(_("Length and restraint"))
    ratio = _both("M_1/M_2", _("End moment ratio (+ in single curvature)"), -0.5, (-1, 1))
    bracing = Choice(_("Frame"), {"braced": _("Braced"), "sway": _("Free to sway")}, "braced")
    Q = _both("Q", _("Stability index"), 0.1, (0, 1)).only_when("bracing", "sway")
    joints = Flag(_("Find $k$ from the joints"), False)
    k = _both("k", _("Effective length factor"), 1, (0.5, 10)).only_when("joints", "false")
    psi_top = _both(r"\psi_A", _("Stiffness ratio at the top"), 2, (0, 100)).only_when("joints", "true")
    psi_bottom = _both(r"\psi_B", _("Stiffness ratio at the bottom"), 2, (0, 100)).only_when("joints", "true")

    shape = Choice(_("Section"), {"tied": _("Tied rectangle"), "spiral": _("Spiral circle")}, "tied").heads(frame.SIZE)
    b = inputs.size("b", _("Side along x"), 35, (20, 100, 5), (15, 300)).only_when("shape", "tied")
    h = inputs.size("h", _("Side along y, or diameter"), 40, (20, 100, 5), (15, 300))
    cover = inputs.cover(3.5)

    bar = frame.bar_choice(frame.BARS_GROUP, frame.deformed(1.2, 4)).heads(frame.BARS_GROUP)
    n_bars = Count("n", _("Number of bars (0: choose)"), 0, (0, 120))
    faces = Choice(_("Bars on"), {"four": _("Four faces"), "two": _("Two faces")}, "four").only_when("shape", "tied")
    tie = frame.bar_choice(_("Tie or spiral"), (size for size in BARS if size.diameter <= 1.6))

    def per_axis(self, key: str) -> tuple[Quantity, Quantity]:
        values = getattr(self, key)
        return values[0], values[-1]


class Case(NamedTuple):
    """A factored load case: its end moments about x and y, and the design moments after slenderness."""

    name: Message
    Pu: Quantity
    ends: tuple[float, ...]
    moments: tuple[float, ...]


class _Loaded(NamedTuple):
    name: Message
    P: float
    dead: float
    still: tuple[float, ...]
    swaying: tuple[float, ...]


def _combinations(g: Post, own: float) -> Iterator[_Loaded]:
    code = g.mat.code
    if g.loads == "factored":
        lists = {key: getattr(g, key) for key in ("Pu", "Mux", "Muy", "Msx", "Msy")}
        for key, values in lists.items():
            if len(values) not in (1, len(g.Pu)):
                raise InputError(key, _("Give one value, or one for each load case."))
        for n, (P, *M) in enumerate(
            zip(*(values * (len(g.Pu) // len(values)) for values in lists.values()), strict=True), 1
        ):
            loaded = P + code.dead_factor * own
            yield _Loaded(_("Case {n}", n=n), loaded, g.beta_d * loaded, tuple(M[:2]), tuple(M[2:]))
        return
    # The combinations are linear, so unit loads give their factors.
    wind, dead, live = (dict(code.combinations(D, L, W=g.wind)) for D, L in ((0, 0), (1, 0), (0, 1)))
    factors = [(dead[key] - wind[key], live[key] - wind[key], wind[key]) for key in wind]
    for fD, fL, fW in dict.fromkeys(
        tuple(round(float(f), 9) for f in three) for three in [*factors, (code.dead_factor, 0, 0)]
    ):
        name = " ".join(f"{f:+.4g}{mark}" for f, mark in ((fD, "D"), (fL, "L"), (fW, "W")) if f).removeprefix("+")
        P = total([f * load for f, load in ((fD, g.PD + own), (fL, g.PL), (fW, g.PW if fW else 0)) if f])
        still = tuple(fD * D + fL * L if fL else fD * D for D, L in ((g.MxD, g.MxL), (g.MyD, g.MyL)))
        swaying = (fW * g.MxW, fW * g.MyW) if fW else (0, 0)
        yield _Loaded(words(name.replace("-", "− ").replace("+", "+ ")), P, fD * (g.PD + own), still, swaying)


def _slenderness(g: Post, column: Column, axis: int, work: Work) -> tuple[Quantity, slenderness.Ratio, float | None]:
    """k, the ratio, and the sway magnifier: None if the method does not apply."""
    code, sway = g.mat.code, g.bracing == "sway"
    work.heading(_("Slenderness about {axis}", axis="xy"[axis]))
    if g.joints:
        k = slenderness.effective_length_factor(
            g.per_axis("psi_top")[axis], g.per_axis("psi_bottom")[axis], sway=sway, work=work
        )
    elif (k := g.per_axis("k")[axis]) < 1 and sway:
        raise InputError("k", _("In a frame that is free to sway, $k$ is at least 1."))
    ratio = slenderness.slenderness_ratio(
        code, column, k=k, lu=g.lu, moment_ratio=g.per_axis("ratio")[axis], sway=sway, work=work
    )
    if ratio.short:
        return k, ratio, 1
    if not slenderness.check_method(code, ratio, work=work):
        return k, ratio, None
    if not sway:
        return k, ratio, 1
    Q = g.per_axis("Q")[axis]
    lasting = work.step(_("Stability index under gravity load, if all of it lasts"), "Q_g", 2 * Q)
    slenderness.check_gravity_stability(code, lasting, work=work)
    return k, ratio, slenderness.magnifier_by_index(code, Q, work=work)


def load_cases(g: Post, column: Column, work: Work) -> list[Case] | None:
    """Each case with its design moments. None, with a failed check, if the column is unstable or outside the method."""
    work.heading(frame.LOADS)
    Ag = work.step(_("Gross area"), "A_g", column.Ag, "cm2")
    own = work.step(_("Weight of the column"), "W_c", CONCRETE_WEIGHT * Ag * g.lu, "t")
    work.report(self_weight=own)
    turned, cases = (column, column.turned()), []
    axes = [_slenderness(g, turned[axis], axis, work) for axis in (0, 1)]
    work.report(
        **{
            f"slenderness_{name}": titled(_("Slenderness about {axis}", axis=name), axis[1].value, rf"\lambda_{name}")
            for name, axis in zip("xy", axes, strict=True)
        }
    )
    for loaded in _combinations(g, own):
        work.heading(_("{place}: {bars}", place=loaded.name, bars=_("design moments")))
        Pu, ends, moments = work.step(_("Factored axial load"), "P_u", loaded.P, "t"), [], []
        if Pu <= 0:
            raise InputError("PW", _("Under {case} the column is in tension, which is not covered.", case=loaded.name))
        for axis, (k, ratio, delta_s) in enumerate(axes):
            if delta_s is None:
                return None
            end, swaying, name = loaded.still[axis], loaded.swaying[axis], "xy"[axis]
            end = end + (swaying if delta_s == 1 else delta_s * swaying) if swaying else end
            M2 = work.step(
                _("Larger end moment about {axis}", axis=name), f"M_{{2{name}}}", abs(end) if end < 0 else end, "t-m"
            )
            sway, Mc = g.bracing == "sway", M2
            if not ratio.short and (
                not sway or slenderness.peaks_between_ends(g.mat, turned[axis], Pu=Pu, lu=g.lu, work=work)
            ):
                share = least(Quantity(loaded.dead, "P_{uD}", "t") / Pu, 1)
                beta_d = work.step(_("Share of the axial load that is dead load"), r"\beta_d", share)
                EI = slenderness.flexural_stiffness(g.mat, turned[axis], beta_d=beta_d, work=work)
                Pc = slenderness.critical_load(EI, k=1 if sway else k, lu=g.lu, work=work)
                moment_ratio = g.per_axis("ratio")[axis]
                found = slenderness.magnify_braced(
                    g.mat.code, Pu=Pu, M2=M2, moment_ratio=moment_ratio, Pc=Pc, h=turned[axis].h, work=work
                )
                if found.Mc is None:
                    return None
                Mc = found.Mc
            ends.append(M2)
            moments.append(Mc)
        cases.append(Case(loaded.name, Pu, tuple(ends), tuple(moments)))
    return cases
