"""Camber and deflection of a simply supported prestressed beam, term by term (9.5.4)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .._core.errors import InputError, require_less, require_not_negative, require_positive, require_within
from .._core.messages import _
from .._core.sheet import Check, Decision
from .._core.terms import Quantity, greatest, named, sqrt
from .._core.work import UNRECORDED, Work
from ..materials import Materials
from ._immediate import elastic_deflection
from ._long_term import AVERAGE_CREEP


@dataclass(frozen=True, kw_only=True)
class PrestressedBeam:
    """A simple span whose tendon runs straight from `e_end` to `e_mid`, both below the centroid.

    `b` is the width of the compressed face and `yt` runs from the centroid to the soffit. The unstressed steel `As`
    lies with the tendon `Aps`.
    """

    span: float
    b: float
    h: float
    Ag: float
    Ig: float
    yt: float
    e_end: float
    e_mid: float
    Aps: float
    As: float = 0

    def __post_init__(self) -> None:
        require_positive(span=self.span, b=self.b, h=self.h, Ag=self.Ag, Ig=self.Ig, yt=self.yt, Aps=self.Aps)
        require_not_negative(As=self.As, e_mid=self.e_mid)
        require_less("yt", named(self.yt, "y_t", "cm"), named(self.h, "h", "cm"))
        require_less("e_mid", named(self.e_mid, "e_m", "cm"), named(self.yt, "y_t", "cm"))
        require_within("e_end", self.e_end, self.yt - self.h, self.e_mid, "cm")
        if self.As >= 2 * self.Aps:
            raise InputError("As", _("The method needs less than twice as much unstressed steel as stressed steel."))


class Camber(NamedTuple):
    """The six lasting terms, cm. The two that prestress causes are upward, and are given as sizes."""

    prestress: Quantity
    self_weight: Quantity
    prestress_creep: Quantity
    self_weight_creep: Quantity
    superimposed: Quantity
    superimposed_creep: Quantity

    @property
    def at_transfer(self) -> float:
        """The camber as the beam leaves the bed, upwards."""
        return self.prestress - self.self_weight

    @property
    def later(self) -> float:
        """The movement after transfer, downwards."""
        return -self.prestress_creep + self.self_weight_creep + self.superimposed + self.superimposed_creep


class PrestressedLiveLoad(NamedTuple):
    """The worst soffit stress (ksc, tension positive) and the live-load deflection. None lies outside the method."""

    f_bottom: Quantity
    cracked: Decision
    Ml_cr: Quantity
    checks: tuple[Check, Check]
    Icr: Quantity
    Ie: Quantity | None = None
    deflection: Quantity | None = None
    creep: Quantity | None = None


def tendon_camber(P: float, *, e_end: float, e_mid: float, span: float, EI: float) -> float:
    """Upward deflection at midspan, cm, from a tendon that is straight or held down at midspan."""
    require_positive(P=P, span=span, EI=EI)
    return P * span**2 / EI * (e_end / 8 + (e_mid - e_end) / 12)


def _steel_reduction(beam: PrestressedBeam, work: Work) -> Quantity:
    return work.step(_("Creep reduction factor"), "k_r", 1 / (1 + named(beam.As, "A_s", "cm2") / beam.Aps))


def camber(
    beam: PrestressedBeam,
    *,
    Po: float,
    Eci: float,
    Ec: float,
    Mo: float,
    Ms: float,
    loss: float,
    Cu: float,
    Cu_s: float,
    work: Work = UNRECORDED,
) -> Camber:
    """Deflections of the uncracked beam under the force after transfer, self-weight `Mo` and superimposed `Ms`.

    `loss` is the fraction of `Po` lost with time. `Cu` is the creep coefficient for loads applied at transfer, and
    `Cu_s` that for `Ms`, its age factor included.
    """
    require_not_negative(Cu=Cu, Cu_s=Cu_s)
    require_within("loss", loss, 0, 1, "")
    L, Ig, kr = beam.span, beam.Ig, _steel_reduction(beam, work)
    lift = tendon_camber(Po, e_end=beam.e_end, e_mid=beam.e_mid, span=L, EI=Eci * Ig)
    up = work.step(_("Camber from prestress"), r"\Delta_{po}", lift, "cm")
    own = work.step(_("Deflection under self-weight"), r"\Delta_o", elastic_deflection(Mo, span=L, Ec=Eci, Ie=Ig), "cm")
    up_creep = work.step(
        _("Growth of the camber: creep less losses"), r"\Delta_{cp,p}", (kr * Cu * (1 - loss / 2) - loss) * up, "cm"
    )
    own_creep = work.step(_("Creep under self-weight"), r"\Delta_{cp,o}", kr * Cu * own, "cm")
    extra = work.step(
        _("Deflection under superimposed dead load"), r"\Delta_s", elastic_deflection(Ms, span=L, Ec=Ec, Ie=Ig), "cm"
    )
    extra_creep = work.step(_("Creep under superimposed dead load"), r"\Delta_{cp,s}", kr * Cu_s * extra, "cm")
    return Camber(up, own, up_creep, own_creep, extra, extra_creep)


def _cracks_first(beam: PrestressedBeam, Pe: float, M: float, work: Work) -> Quantity:
    """Where the soffit's tension peaks under the midspan moment `M`, as a share of the span to the nearest 0.05.

    The moment rises as a parabola and the tendon drops in a line: midspan for a straight tendon, else often 0.4.
    """
    peak = 0.5 - Pe * (beam.e_mid - beam.e_end) / (4 * M) if M else 0.5
    exact = work.step(
        _("Section that cracks first, as a share of the span"), "k_{x0}", greatest(peak, 0.25) if peak < 0.25 else peak
    )
    return work.step(_("The same, to the nearest 0.05"), "k_x", round(20 * float(exact)) / 20)


def prestressed_live_load(
    mat: Materials,
    beam: PrestressedBeam,
    *,
    Pe: float,
    Ep: float,
    Md: float,
    Ml: float,
    sustained: float = 0,
    work: Work = UNRECORDED,
) -> PrestressedLiveLoad:
    """Live-load deflection for midspan moments `Md` and `Ml` and the effective force `Pe`.

    Ie is that of the section which cracks first, with the PCI approximation for Icr.
    `sustained` is the fraction of the live load that stays.
    """
    require_positive(Pe=Pe, Ep=Ep)
    require_not_negative(Md=Md, Ml=Ml)
    require_within("sustained", sustained, 0, 1, "")
    Ec, fr = mat.Ec(work), mat.fr(work)
    x = _cracks_first(beam, Pe, Md + Ml, work)
    share = work.step(_("Its moment over that at midspan"), "k_M", 4 * x * (1 - x))
    e = work.step(_("Eccentricity there"), "e", beam.e_end + 2 * x * (beam.e_mid - beam.e_end), "cm")
    S = work.step(_("Section modulus at the soffit"), "S_b", beam.Ig / beam.yt, "cm3")
    fpe = work.step(_("Compression at the soffit from prestress"), "f_{pe}", Pe / beam.Ag + Pe * e / S, "ksc")
    stress = work.step(_("Tension at the soffit under full load"), "f_b", share * (Md + Ml) / S - fpe, "ksc")
    unloaded = work.step(_("Tension at the soffit under dead load"), "f_{b,d}", share * Md / S - fpe, "ksc")
    Ml_cr = work.step(_("Live-load moment that cracks the section"), "M_{l,cr}", (fpe + fr) * S - share * Md, "kg-m")
    hint = _("The method does not apply: add prestress or depth.")
    checks = (
        work.check(
            "service_tension",
            _("Tension under full load"),
            stress,
            mat.code.service_tension(mat.fc, cracked=True),
            hint=hint,
        ),
        work.check(
            "dead_load_cracking",
            _("No cracking under dead load"),
            unloaded,
            fr,
            hint=hint,
        ),
    )
    cracked = work.decide(
        _("Does the live load crack the beam?"), stress, ">", fr, yes=_("Use $I_e$."), no=_("Use $I_g$.")
    )
    steps = work if cracked else UNRECORDED
    dp = steps.step(_("Depth of the strands"), "d_p", beam.h - beam.yt + e, "cm")
    area = steps.step(
        _("Transformed area of all the strands"), "A_t", Ep / Ec * (beam.Aps + named(beam.As, "A_s", "cm2")), "cm2"
    )
    lever = 1 - 1.6 * sqrt(area / (beam.b * dp))
    if lever <= 0:
        raise InputError("b", _("There is too much steel on this width for the approximate $I_{cr}$."))
    Icr = steps.step(_("Cracked moment of inertia"), "I_{cr}", area * dp**2 * lever, "cm4")
    if not all(checks):
        return PrestressedLiveLoad(stress, cracked, Ml_cr, checks, Icr)
    Ie = work.step(
        _("Effective moment of inertia"),
        "I_e",
        mat.code.effective_inertia(Ml_cr, share * Ml, beam.Ig, Icr) if Ml else beam.Ig,
        "cm4",
    )
    sag = work.step(_("Live-load deflection"), r"\Delta_l", elastic_deflection(Ml, span=beam.span, Ec=Ec, Ie=Ie), "cm")
    creep = (work if sustained else UNRECORDED).step(
        _("Creep under sustained live load"), r"\Delta_{cp,l}", sustained * AVERAGE_CREEP * sag, "cm"
    )
    return PrestressedLiveLoad(stress, cracked, Ml_cr, checks, Icr, Ie, sag, creep)
