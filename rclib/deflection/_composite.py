"""A simply supported precast beam with a slab cast on it, shored or unshored (9.5.5).

The coefficients are Branson's, for average creep. Unshored, a steam-cured beam carries itself from 20 days and the slab
is cast at 2 months. Shored, the props come out at 10 days. Neither part has compression steel.
"""

from __future__ import annotations

from typing import NamedTuple

from .. import flexure
from .._core.errors import require_less, require_not_negative, require_positive, require_within
from .._core.messages import _
from .._core.terms import Quantity, named, total
from .._core.work import UNRECORDED, Work
from ..flexure import Section
from ..materials import Materials
from ._immediate import Stiffness, effective_inertia, elastic_deflection, section_stiffness
from ._long_term import AVERAGE_CREEP, AVERAGE_SHRINKAGE, SHRINKAGE_FACTORS, creep_reduction, shrinkage

_LATE_SHRINKAGE = _("Shrinkage after the slab is cast")
_DIFFERENTIAL = _("Differential shrinkage and creep")


class CompositeBeam(NamedTuple):
    """What both ways of building share. The slab is transformed to the concrete of the beam, `mat`."""

    mat: Materials
    span: float
    b_transformed: Quantity
    precast: Stiffness
    composite: Stiffness
    ratio: Quantity
    shrinkage: Quantity


class CompositeDeflection(NamedTuple):
    """The terms, their sum, the part after the slab hardens and the live-load part (cm); and the dead-load Ie."""

    terms: tuple[Quantity, ...]
    ultimate: Quantity
    after: Quantity
    live: Quantity
    Ie: Quantity


def composite_beam(
    mat: Materials,
    web: Section,
    As: float,
    *,
    h: float,
    hf: float,
    spacing: float,
    span: float,
    Ec_slab: float,
    strain: float = AVERAGE_SHRINKAGE,
    work: Work = UNRECORDED,
) -> CompositeBeam:
    """Stiffness of the rectangular `web` of depth `h`, alone and under a slab `hf`; and its shrinkage deflection."""
    require_positive(Ec_slab=Ec_slab)
    span = named(span, "L", "m")
    precast = section_stiffness(mat, web, As, h=h, work=work)
    sag = shrinkage(web, As, h=h, span=span, Ksh=SHRINKAGE_FACTORS["simple"], strain=strain, work=work)
    work.heading(_("The composite section"))
    width = flexure.effective_width(mat.code, span=span, bw=web.b, hf=hf, spacing=spacing, work=work)
    b = work.step(_("Transformed width of the flange"), "b_{tr}", width * (Ec_slab / mat.Ec()), "cm")
    require_less("spacing", named(web.b, "b_w", "cm"), b, or_equal=True)
    whole = work.step(_("Overall depth with the slab"), "h_c", h + hf, "cm")
    tee = Section(b=b, bw=web.b, hf=hf, d=work.step(_("Effective depth with the slab"), "d_c", web.d + hf, "cm"))
    both = section_stiffness(mat, tee, As, h=whole, work=work)
    work.note(_("From here on, the subscript 2 marks the precast section and $c$ the composite one."))
    precast, both = _marked(precast, "2"), _marked(both, "c")
    gross, cracked = precast.Ig / both.Ig, precast.Icr / both.Icr
    ratio = work.step(_("Precast over composite moment of inertia"), "r_I", (gross + cracked) / 2)
    return CompositeBeam(mat, span, b, precast, both, ratio, sag)


def _marked(section: Stiffness, mark: str) -> Stiffness:
    def renamed(value: Quantity, symbol: str) -> Quantity:
        return Quantity(value, symbol, value.unit, label=value.label)

    return section._replace(
        Ig=renamed(section.Ig, f"I_{{g,{mark}}}"),
        Mcr=renamed(section.Mcr, f"M_{{cr,{mark}}}"),
        Icr=renamed(section.Icr, f"I_{{cr,{mark}}}"),
    )


def _dead(beam: CompositeBeam, section: Stiffness, M: float, mark: str, work: Work) -> tuple[Quantity, float]:
    Ie = effective_inertia(beam.mat.code, section, M, symbol=f"I_{{e,{mark}}}", work=work)
    return Ie, elastic_deflection(M, span=beam.span, Ec=beam.mat.Ec(), Ie=Ie)


def _sum_up(
    beam: CompositeBeam,
    early: list[Quantity],
    terms: list[Quantity],
    Ie: Quantity,
    Ml: float,
    sustained: float,
    work: Work,
) -> CompositeDeflection:
    """Add the live load, on the cracked composite section. `early` are the terms that precede the partitions."""
    require_within("sustained", sustained, 0, 1, "")
    sag = elastic_deflection(Ml, span=beam.span, Ec=beam.mat.Ec(), Ie=beam.composite.Icr)
    live = work.step(_("Live-load deflection"), r"\Delta_l", sag, "cm")
    growth = AVERAGE_CREEP * creep_reduction(beam.mat.code) * sustained * live
    terms = [*terms, live, work.step(_("Creep under sustained live load"), r"\Delta_{cp,l}", growth, "cm")]
    late = total([term for term in terms if all(term is not other for other in early)])
    after = work.step(_("Deflection after the slab hardens"), r"\Delta_{LT}", late, "cm")
    ultimate = work.step(_("Ultimate deflection"), r"\Delta_u", total([*early, after]), "cm")
    return CompositeDeflection(tuple(terms), ultimate, after, live, Ie)


def unshored(
    beam: CompositeBeam, *, M1: float, M2: float, Ml: float, sustained: float = 0, work: Work = UNRECORDED
) -> CompositeDeflection:
    """Ten terms. The precast beam alone carries its weight, `M2`, and the slab with its finishes, `M1`."""
    require_not_negative(M1=M1, M2=M2)
    kr, ratio = creep_reduction(beam.mat.code, work=work), beam.ratio
    own = work.step(
        _("Deflection under the precast beam's weight"), r"\Delta_2", _dead(beam, beam.precast, M2, "2", work)[1], "cm"
    )
    creep = work.step(_("Its creep until the slab is cast"), r"\Delta_{cp,a}", 0.77 * kr * own, "cm")
    later = work.step(_("Its creep afterwards"), r"\Delta_{cp,b}", 0.83 * kr * own * ratio, "cm")
    shrunk = work.step(_("Shrinkage until the slab is cast"), r"\Delta_{sh,a}", 0.36 * beam.shrinkage, "cm")
    shrinks = work.step(_LATE_SHRINKAGE, r"\Delta_{sh,b}", 0.64 * beam.shrinkage * ratio, "cm")
    Ie, both = _dead(beam, beam.precast, work.step(_("Dead-load moment"), "M_{1+2}", M1 + M2, "kg-m"), "1+2", work)
    slab = work.step(_("Deflection under the slab's weight"), r"\Delta_1", both - own, "cm")
    slab_creep = work.step(_("Creep under the slab's weight"), r"\Delta_{cp,1}", 1.22 * kr * slab * ratio, "cm")
    differential = work.step(_DIFFERENTIAL, r"\Delta_{ds}", 0.5 * slab, "cm")
    terms = [own, creep, later, shrunk, shrinks, slab, slab_creep, differential]
    return _sum_up(beam, [own, creep, shrunk, slab], terms, Ie, Ml, sustained, work)


def shored(
    beam: CompositeBeam, *, M1: float, M2: float, Ml: float, sustained: float = 0, work: Work = UNRECORDED
) -> CompositeDeflection:
    """Six terms. The composite section carries everything, `M1` and `M2` included."""
    require_not_negative(M1=M1, M2=M2)
    kr = creep_reduction(beam.mat.code, work=work)
    Ie, sag = _dead(beam, beam.composite, work.step(_("Dead-load moment"), "M_{1+2}", M1 + M2, "kg-m"), "c", work)
    dead = work.step(_("Deflection as the shores come out"), r"\Delta_{1+2}", sag, "cm")
    terms = [
        dead,
        work.step(_("Creep deflection"), r"\Delta_{cp}", 1.80 * kr * dead, "cm"),
        work.step(_LATE_SHRINKAGE, r"\Delta_{sh,b}", 0.63 * beam.shrinkage * beam.ratio, "cm"),
        work.step(_DIFFERENTIAL, r"\Delta_{ds}", dead, "cm"),
    ]
    return _sum_up(beam, [dead], terms, Ie, Ml, sustained, work)
