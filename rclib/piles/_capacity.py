"""Static capacity: friction on the shaft, layer by layer, and undrained bearing at the tip."""

from __future__ import annotations

from typing import NamedTuple

from .._core.errors import InputError, require_positive, require_within
from .._core.messages import _
from .._core.sheet import at_most
from .._core.terms import Quantity, amount, named, round_up, total
from .._core.work import UNRECORDED, Work
from ._sections import PileSection
from ._soil import SoilLayer, SoilProfile

_MEDIUM_CLAY = 0.5  # ksc: the greatest Su of a medium clay


class Friction(NamedTuple):
    """The shaft in one layer: its mean unit friction `f` and its resistance `Qf`.

    Where the layer has a unit weight, the effective stress is given as the mean over the length and at its foot.
    """

    length: Quantity
    f: Quantity
    Qf: Quantity
    mean_stress: Quantity | None
    foot_stress: Quantity | None


class Capacity(NamedTuple):
    """The friction in each layer entered, and the shaft, net tip, ultimate and allowable loads."""

    layers: list[Friction]
    Qf: Quantity
    Qp: Quantity
    Qu: Quantity
    Qa: Quantity


def _stresses(
    soil: SoilProfile, gamma: float, top: float, length: Quantity, above: Quantity | None, i: int, work: Work
) -> tuple[Quantity, Quantity]:
    """The mean effective stress over `length` and that at its foot, given the stress `above` at the depth `top`."""
    gamma, water = named(gamma, r"\gamma", "t/m3"), named(soil.gamma_w, r"\gamma_w", "t/m3")
    wet = min(max(top + float(length) - float(soil.zw), 0), float(length))
    w = work.step(_("Length below the water table"), f"w_{{{i}}}", wet, "m")
    mean, foot = (gamma * length**2 - water * w**2) / (2 * length), gamma * length - water * w
    if above is not None:
        mean, foot = above + mean, above + foot
    return (
        work.step(_("Mean effective stress"), rf"\sigma'_{{m{i}}}", mean, "t/m2"),
        work.step(_("Effective stress at the foot of this length"), rf"\sigma'_{{v{i}}}", foot, "t/m2"),
    )


def _unit_friction(layer: SoilLayer, section: PileSection, mean_stress: Quantity | None) -> float:
    Su = named(layer.Su, "S_u", "t/m2")
    if section.soil_on_soil:
        if layer.alpha is None or not at_most(Su, _MEDIUM_CLAY):
            limit = _(
                "Shear between the flange tips holds only for the alpha method, in clay with $S_u$ up to {limit}.",
                limit=amount(_MEDIUM_CLAY, "t/m2"),
            )
            raise InputError("model", limit)
        return Su
    if layer.alpha is not None:
        return named(layer.alpha, r"\alpha") * Su
    assert layer.beta is not None and mean_stress is not None
    return named(layer.beta, r"\beta") * mean_stress


def shaft_friction(soil: SoilProfile, section: PileSection, L: float, *, work: Work = UNRECORDED) -> list[Friction]:
    """The ultimate friction on the top `L` of a shaft, for each layer that it enters."""
    found: list[Friction] = []
    top, foot = 0.0, None
    for i, (layer, within) in enumerate(zip(soil.layers, soil.lengths(L), strict=False), 1):
        length, mean = work.step(_("Length in layer {i}", i=i), f"L_{{{i}}}", within, "m"), None
        if layer.gamma is not None and (i == 1 or foot is not None):
            mean, foot = _stresses(soil, layer.gamma, top, length, foot, i, work)
        else:
            foot = None
        f = work.step(_("Mean unit friction"), f"f_{{{i}}}", _unit_friction(layer, section, mean), "t/m2")
        Qf = work.step(_("Shaft resistance in layer {i}", i=i), f"Q_{{f{i}}}", f * section.perimeter * length, "t")
        found.append(Friction(length, f, Qf, mean, foot))
        top += within
    return found


def capacity(
    soil: SoilProfile, section: PileSection, L: float, *, Nc: float = 9, FS: float = 2.5, work: Work = UNRECORDED
) -> Capacity:
    """The capacity of a pile of embedded length `L`. It is net: do not subtract the pile's weight."""
    require_positive(Nc=Nc)
    require_within("FS", FS, 1, 10, "")
    layers = shaft_friction(soil, section, L, work=work)
    Qf = work.step(_("Shaft resistance"), "Q_f", total([layer.Qf for layer in layers]), "t")
    Su = named(soil.layers[len(layers) - 1].Su, "S_u", "t/m2")
    Qp = work.step(_("Net tip resistance"), "Q_p", named(Nc, "N_c") * Su * section.tip_area, "t")
    Qu = work.step(_("Ultimate capacity of the pile"), "Q_u", Qf + Qp, "t")
    return Capacity(layers, Qf, Qp, Qu, work.step(_("Allowable load of the pile"), "Q_a", Qu / named(FS, "FS"), "t"))


def piles_needed(P: float, Qa: float, *, work: Work = UNRECORDED) -> Quantity:
    """The piles for a concentric service load `P`, cap included, with no reduction for group action."""
    require_positive(P=P, Qa=Qa)
    return work.step(_("Piles needed"), "n", round_up(named(P, "P", "t") / named(Qa, "Q_a", "t")))
