"""The surfaces on which a pile meets the soil."""

from __future__ import annotations

from typing import Literal, NamedTuple, get_args

from .._core.errors import InputError, require_less, require_positive
from .._core.geometry import circle_area
from .._core.messages import _
from .._core.terms import PI, Quantity, named
from .._core.work import UNRECORDED, Work

Shape = Literal["square", "round"]
HModel = Literal["plugged", "steel", "flange_tips"]


class PileSection(NamedTuple):
    """Shaft perimeter, cm, and tip area, cm2. With `soil_on_soil` the shaft slips within the clay, so alpha is 1."""

    perimeter: Quantity
    tip_area: Quantity
    soil_on_soil: bool = False


def _section(perimeter: float, area: float, work: Work, soil_on_soil: bool = False) -> PileSection:
    return PileSection(
        work.step(_("Perimeter of the shaft"), "p", perimeter, "m"),
        work.step(_("Area of the tip"), "A_p", area, "m2"),
        soil_on_soil,
    )


def solid_section(shape: Shape, D: float, *, work: Work = UNRECORDED) -> PileSection:
    """A square pile of width `D`, or a round one of diameter `D`."""
    require_positive(D=D)
    require_option("shape", shape, Shape)
    D = named(D, "D", "m")
    return _section(PI * D, circle_area(D), work) if shape == "round" else _section(4 * D, D**2, work)


def h_section(model: HModel, *, d: float, bf: float, tw: float, tf: float, work: Work = UNRECORDED) -> PileSection:
    """An H-pile: as a box `plugged` with soil, as bare `steel`, or shearing the clay between its `flange_tips`.

    Only the plugged pile bears on more than its steel, whose fillets are ignored.
    """
    require_positive(d=d, bf=bf, tw=tw, tf=tf)
    require_option("model", model, HModel)
    d, bf, tw, tf = named(d, "d", "cm"), named(bf, "b_f", "cm"), named(tw, "t_w", "cm"), named(tf, "t_f", "cm")
    require_less("tw", tw, bf)
    require_less("tf", tf, Quantity(d / 2, "d/2", "cm"))
    if model == "plugged":
        return _section(2 * (bf + d), bf * d, work)
    steel = 2 * bf * tf + (d - 2 * tf) * tw
    return _section(4 * bf + 2 * d - 2 * tw, steel, work) if model == "steel" else _section(2 * d, steel, work, True)


def require_option(field: str, value: str, options: object) -> None:
    """Refuse a name that is not among those of a `Literal`."""
    if value not in (names := get_args(options)):
        raise InputError(field, _("“{text}” is not one of: {names}.", text=str(value)[:40], names=", ".join(names)))
