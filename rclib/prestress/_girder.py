"""Shear along a pretensioned simple span under uniform load, with or without an unshored topping."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Literal, NamedTuple

from .._core.errors import InputError, require_less, require_not_negative, require_positive
from .._core.messages import _
from .._core.roots import samples
from .._core.sheet import at_most
from .._core.terms import Quantity, least, named
from .._core.work import UNRECORDED, Work
from ..frames import span_moment
from ..materials import Materials
from ..shear import Web
from ._shear import WebSteel, developed_force, flexure_shear, simple_shear, web_shear, web_steel
from ._stresses import Properties

ShearMethod = Literal["simple", "detailed"]

_STEPS = 14
_REFINEMENTS = 9
_NUDGE = 0.01  # of a step: enough to see whether the duty rises from the critical section
_GOLDEN = (5**0.5 - 1) / 2


class Topping(NamedTuple):
    """A topping's thickness, and the composite section's centroid above the soffit and moment of inertia.

    Only the detailed method needs `Ic`.
    """

    thickness: float
    ybc: float
    Ic: float | None = None


class Station(NamedTuple):
    """A section `x` from the support: its tendons' depth and eccentricity, its web, and its factored actions."""

    x: Quantity
    dp: Quantity
    e: float
    web: Web
    Vu: Quantity
    Mu: Quantity


class FlexureShear(NamedTuple):
    """Vci and what goes into it."""

    Mmax: Quantity
    fd: Quantity
    fpe: Quantity
    Mcr: Quantity
    Vci: Quantity


class Slice(NamedTuple):
    """One section of an envelope, with its nominal strengths and its steel. The simple method has no `Vci`."""

    at: Station
    Vc: Quantity
    Vci: Quantity | None
    Vcw: Quantity
    steel: WebSteel


@dataclass(frozen=True, kw_only=True)
class Girder:
    """A precast beam whose ends are at its supports, with strands harped at midspan. Its web takes all the shear.

    `d_end` and `d_mid` are the strands' depths below the precast top. The dead load `w1` acts on the precast section
    and `w2` on the finished one. `hf`, the precast flange's thickness, matters only if the centroid lies above the web.
    """

    mat: Materials
    L: float
    precast: Properties
    bw: float
    d_end: float
    d_mid: float
    Aps: float
    fse: float
    fpu: float
    transfer_length: float
    w1: float
    wl: float
    w2: float = 0
    hf: float = 0
    topping: Topping | None = None
    lam: float = 1
    fabric: bool = False

    def __post_init__(self) -> None:
        require_positive(L=self.L, bw=self.bw, Aps=self.Aps, w1=self.w1, d_end=self.d_end, d_mid=self.d_mid)
        require_not_negative(w2=self.w2, wl=self.wl, hf=self.hf)
        d_end, d_mid = named(self.d_end, "d_{end}", "cm"), named(self.d_mid, "d_{mid}", "cm")
        require_less("d_end", d_end, d_mid, or_equal=True)
        require_less("d_mid", d_mid, Quantity(self.precast.yb + self.precast.yt, "h", "cm"))
        require_less("fse", named(self.fse, "f_{se}", "ksc"), named(self.fpu, "f_{pu}", "ksc"))
        if self.topping:
            ybc = named(self.topping.ybc, "y_{bc}", "cm")
            require_less("ybc", named(self.precast.yb, "y_b", "cm"), ybc, or_equal=True)
            require_less("ybc", ybc, self.depth)

    @cached_property
    def depth(self) -> Quantity:
        """Overall depth, with any topping."""
        return self.overall_depth()

    def overall_depth(self, work: Work = UNRECORDED) -> Quantity:
        """`depth`, as a step."""
        h = Quantity(self.precast.yb + self.precast.yt, "h", "cm")
        return work.step(
            _("Overall depth with the topping"), "H", h + self.topping.thickness if self.topping else h, "cm"
        )

    def factored_load(self, work: Work = UNRECORDED) -> Quantity:
        """wu, kgf/cm."""
        return work.step(_("Factored load"), "w_u", self.mat.code.factored(self._dead, self.wl), "kg/m")

    @property
    def _dead(self) -> float:
        return self.w1 + self.w2 if self.w2 else self.w1

    def _slope(self, work: Work) -> Quantity:
        return work.step(_("Slope of the strands"), "m", 2 * (self.d_mid - self.d_end) / self.L)

    def critical_section(self, face: float = 0, *, work: Work = UNRECORDED) -> Quantity:
        """Distance from the centre of the support to the critical section, where its `face` is that far in."""
        require_not_negative(face=face)
        beyond = self.mat.code.prestressed_critical_section(self.depth)
        x = work.step(_("Support to the critical section"), "x_{cr}", face + beyond if face else beyond, "m")
        require_less("L", x, Quantity(self.L / 2, "L/2", "m"))
        return x

    def shear(self, x: float) -> float:
        """The factored shear at `x`."""
        return self.factored_load() * (self.L / 2 - x)

    def station(self, x: float, *, work: Work = UNRECORDED) -> Station:
        """The section at `x`, up to midspan."""
        require_positive(x=x)
        x, wu = named(x, "x", "m"), self.factored_load(work)
        require_less("x", x, Quantity(self.L / 2, "L/2", "m"), or_equal=True)
        Vu = work.step(_("Factored shear"), "V_u", self.shear(x), "kg")
        Mu = work.step(_("Factored moment"), "M_u", span_moment(wu, self.L, x), "kg-m")
        below = self.d_end + self._slope(work) * x
        dp = work.step(
            _("Depth of the tendons"), "d_p", below + self.topping.thickness if self.topping else below, "cm"
        )
        d = work.step(_("Depth for shear"), "d", self.mat.code.prestressed_shear_depth(dp, self.depth), "cm")
        return Station(x, dp, below - self.precast.yt, Web(self.bw, d, prestressed_depth=self.depth), Vu, Mu)

    def force(self, at: Station, *, work: Work = UNRECORDED) -> Quantity:
        """The effective prestress force, less within the transfer length."""
        P = developed_force(self.Aps * self.fse, at.x, transfer_length=self.transfer_length)
        return work.step(_("Prestress force at this section"), "P", P, "kg")

    def _precast_actions(self, at: Station, work: Work) -> tuple[Quantity, Quantity, Quantity]:
        P, e = self.force(at, work=work), work.step(_("Eccentricity of the tendons"), "e", at.e, "cm")
        moment = span_moment(self.w1, self.L, at.x)
        return P, e, work.step(_("Dead-load moment on the precast section"), "M_{d1}", moment, "kg-m")

    def web_shear(self, at: Station, *, work: Work = UNRECORDED) -> tuple[Quantity, Quantity]:
        """fpc and Vcw."""
        precast, (P, e, M1) = self.precast, self._precast_actions(at, work)
        level, junction = self.topping.ybc - precast.yb if self.topping else 0, precast.yt - self.hf
        stress = P / precast.A
        if y := min(level, junction):
            y = work.step(_("Level of $f_{pc}$ above the precast centroid"), "y", y, "cm")
            stress = precast.stress(y, P=P, e=e, M=M1 if self.topping else 0)
        fpc = work.step(_("Precompression of the web"), "f_{pc}", stress, "ksc")
        Vp = work.step(_("Upward pull of the strands"), "V_p", P * self._slope(work), "kg")
        return fpc, web_shear(self.mat, at.web, fpc=fpc, Vp=Vp, lam=self.lam, work=work)

    def flexure_shear(self, at: Station, *, work: Work = UNRECORDED) -> FlexureShear:
        """Vci. Each dead load stresses the section that existed when it came."""
        precast, (P, e, M1) = self.precast, self._precast_actions(at, work)
        Ic, yb = (self.topping.Ic, self.topping.ybc) if self.topping else (precast.Ic, precast.yb)
        if Ic is None:
            raise InputError("Ic", _("The detailed method needs the composite moment of inertia."))
        require_less("Ic", named(precast.Ic, "I", "cm4"), named(Ic, "I_c", "cm4"), or_equal=True)
        Md: float = M1
        tension = M1 * precast.yb / precast.Ic
        if self.w2:
            M2 = work.step(_("Moment from later permanent load"), "M_{d2}", span_moment(self.w2, self.L, at.x), "kg-m")
            Md, tension = Md + M2, tension + M2 * yb / Ic
        Vd = work.step(_("Unfactored dead-load shear"), "V_d", self._dead * (self.L / 2 - at.x), "kg")
        Vi = work.step(_("Factored shear beyond that"), "V_i", at.Vu - Vd, "kg")
        Mmax = work.step(_("Factored moment beyond the dead load's"), r"M_{\max}", at.Mu - Md, "kg-m")
        fd = work.step(_("Soffit tension from dead load"), "f_d", tension, "ksc")
        fpe = work.step(_("Soffit compression from prestress"), "f_{pe}", precast.soffit_prestress(P, e), "ksc")
        found = flexure_shear(
            self.mat, at.web, S=Ic / yb, fpe=fpe, fd=fd, Vd=Vd, Vi=Vi, Mmax=Mmax, lam=self.lam, work=work
        )
        return FlexureShear(Mmax, fd, fpe, *found)

    def concrete_shear(self, at: Station, method: ShearMethod, *, work: Work = UNRECORDED) -> Quantity:
        """The nominal Vc. Within the transfer length, Vcw caps the simple method too."""
        return self._strengths(at, method, work)[0]

    def _strengths(
        self, at: Station, method: ShearMethod, work: Work
    ) -> tuple[Quantity, Quantity | None, Quantity | None]:
        """Vc, with the Vci and the Vcw that went into it."""
        if method == "detailed":
            Vci, Vcw = self.flexure_shear(at, work=work).Vci, self.web_shear(at, work=work)[1]
            return work.step(_("Shear strength of the concrete"), "V_c", least(Vci, Vcw), "kg"), Vci, Vcw
        if not at_most(self.mat.code.least_prestress_for_shear * self.fpu, self.fse):
            raise InputError("fse", _(r"The simple method needs $f_{se} \ge 0.4f_{pu}$."))
        simple = simple_shear(self.mat, at.web, dp=at.dp, Vu=at.Vu, Mu=at.Mu, lam=self.lam, work=work)
        if at.x >= self.transfer_length:
            return simple, None, None
        Vcw = self.web_shear(at, work=work)[1]
        return work.step(_("The same, capped within the transfer length"), "V_c", least(simple, Vcw), "kg"), None, Vcw

    def web_steel(self, at: Station, Vc: float, *, work: Work = UNRECORDED) -> WebSteel:
        """The shear steel at a section whose concrete has the nominal strength `Vc`."""
        phiVc = work.step(_("Design shear strength of the concrete"), r"\phi V_c", self.mat.code.phi_shear * Vc, "kg")
        return web_steel(
            self.mat, at.web, at.Vu, phiVc, Aps=self.Aps, fpu=self.fpu, fse=self.fse, fabric=self.fabric, work=work
        )

    def envelope(self, method: ShearMethod, face: float = 0, *, also: Iterable[float] = ()) -> list[Slice]:
        """Sections from the critical one to midspan, with every peak of the stirrups' duty, and those at `also`."""
        phi = float(self.mat.code.phi_shear)

        @cache
        def solved(x: float) -> tuple[Station, Quantity, Quantity | None, Quantity | None]:
            at = self.station(x)
            return at, *self._strengths(at, method, UNRECORDED)

        def duty(x: float) -> float:
            at, Vc = solved(x)[:2]
            return (float(at.Vu) / phi - float(Vc)) / float(at.web.d)

        def sliced(x: float) -> Slice:
            at, Vc, Vci, Vcw = solved(x)
            Vcw = self.web_shear(at)[1] if Vcw is None else Vcw
            return Slice(at, Vc, Vci, Vcw, self.web_steel(at, Vc))

        start, end = float(self.critical_section(face)), float(self.L) / 2
        xs = [*samples(start, end, _STEPS)[:-1], end]
        peaks = [
            _highest(duty, before, after)
            for before, x, after in zip([start, *xs], xs, xs[1:], strict=False)
            if duty(x) >= max(duty(before), duty(after)) and (x > start or duty(x + _NUDGE * (after - x)) > duty(x))
        ]
        return [sliced(x) for x in sorted({*xs, *peaks, *map(float, also)})]


def _highest(value: Callable[[float], float], low: float, high: float) -> float:
    """Where a function with one peak between `low` and `high` has it, by golden section."""
    near, far = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    for _refinement in range(_REFINEMENTS):
        if value(near) >= value(far):
            high, far, near = far, near, far - _GOLDEN * (far - low)
        else:
            low, near, far = near, far, near + _GOLDEN * (high - near)
    return max(near, far, key=value)
