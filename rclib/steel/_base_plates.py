"""The plate under an axially loaded H column. N runs along the column's depth, and B along its flanges."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .._core.errors import require_less, require_not_negative, require_positive, require_within
from .._core.messages import Message, _
from .._core.sheet import Check
from .._core.terms import Quantity, greatest, least, named, round_up, sqrt
from .._core.work import UNRECORDED, Work
from ..materials import FC_RANGE
from ._columns import Steel

_SHAPE = {"d": "d", "bf": "b_f", "N2": "N_2", "B2": "B_2"}


@dataclass(frozen=True, kw_only=True)
class Base:
    """A column `d` by `bf` with the service load `P`, central on a support `N2` by `B2` of concrete `fc`."""

    P: float
    d: float
    bf: float
    fc: float
    N2: float
    B2: float

    def __post_init__(self) -> None:
        require_positive(P=self.P, d=self.d, bf=self.bf, N2=self.N2, B2=self.B2)
        require_within("fc", self.fc, *FC_RANGE, "ksc")
        size = {key: named(getattr(self, key), symbol, "cm") for key, symbol in _SHAPE.items()}
        require_less("N2", size["d"], size["N2"], or_equal=True)
        require_less("B2", size["bf"], size["B2"], or_equal=True)
        for key, value in (size | {"P": named(self.P, "P", "t"), "fc": named(self.fc, "f'_c", "ksc")}).items():
            object.__setattr__(self, key, value)


class PlateArea(NamedTuple):
    """The area by confinement, at the cap on bearing, and required; and the length that balances the overhangs.

    These count the whole support as A2, so they are a first trial. No plate will do if `support` fails.
    """

    support: Check
    confined: Quantity
    capped: Quantity
    required: Quantity
    Delta: Quantity
    N: Quantity


class Bearing(NamedTuple):
    """The pressure, and what is allowed with A2 as the whole support or as the similar area, which `check` uses."""

    fp: Quantity
    Fp_whole: Quantity
    Fp: Quantity
    check: Check


class PlateThickness(NamedTuple):
    """The lengths and thickness `t` of the combined method, with the thicknesses of two methods that it combines."""

    m: Quantity
    n: Quantity
    t_cantilever: Quantity
    n_prime: Quantity
    t_thornton: Quantity
    X: Quantity
    lam: Quantity
    ell: Quantity
    t: Quantity


def _unconfined_area(steel: Steel, base: Base, work: Work) -> Quantity:
    return work.step(_("Area needed with no confinement"), "A_0", base.P / (steel.code.bearing_stress * base.fc), "cm2")


def _plate(base: Base, N: float, B: float) -> tuple[Quantity, Quantity]:
    """The plate must cover the column and stay on the support."""
    require_within("N", N, base.d, base.N2, "cm")
    require_within("B", B, base.bf, base.B2, "cm")
    return named(N, "N", "cm"), named(B, "B", "cm")


def plate_area(steel: Steel, base: Base, *, work: Work = UNRECORDED) -> PlateArea:
    """The least area of plate, and a trial length."""
    code, A0 = steel.code, _unconfined_area(steel, base, work)
    A2 = work.step(_("Area of the whole support"), "A_2", base.N2 * base.B2, "cm2")
    hint = _("No plate that fits can carry this load: enlarge the support, or use stronger concrete.")
    support = work.check("support", _("Size of the support"), A0, A2, hint=hint)
    confined = work.step(_("Plate area, with confinement"), "A_{1a}", A0**2 / A2, "cm2")
    capped = work.step(_("Plate area, at the greatest bearing stress"), "A_{1b}", A0 / code.largest_bearing_gain, "cm2")
    A1 = work.step(_("Plate area required"), "A_1", greatest(confined, capped, base.bf * base.d), "cm2")
    Delta = work.step(
        _("Allowance for equal overhangs"),
        r"\Delta",
        0.5 * (code.plate_depth * base.d - code.plate_width * base.bf),
        "cm",
    )
    return PlateArea(
        support, confined, capped, A1, Delta, work.step(_("Length for equal overhangs"), "N_0", sqrt(A1) + Delta, "cm")
    )


def plate_size(steel: Steel, base: Base, N: float, *, work: Work = UNRECORDED) -> tuple[Quantity, Quantity]:
    """(N, B) in whole cm: the narrowest plate that passes `check_bearing`, as near as it can be to the length `N`.

    With A2 similar to the plate, that check is the same as A0 <= min(N B2, B N2, 2 B N).
    """
    A0 = _unconfined_area(steel, base, work)
    require_less("N2", A0, Quantity(float(base.N2 * base.B2) * (1 + 1e-9), "A_2", "cm2"))
    require_not_negative(N=N)
    work.note(_("On the similar area, bearing passes if $N B_2$, $B N_2$ and $2 B N$ each reach $A_0$."))
    N = work.step(_("Length of the plate"), "N", least(round_up(greatest(N, A0 / base.B2, base.d)), base.N2), "cm")
    width = greatest(A0 / base.N2, A0 / (steel.code.largest_bearing_gain * N), base.bf)
    return N, work.step(_("Width of the plate"), "B", least(round_up(width), base.B2), "cm")


def check_bearing(steel: Steel, base: Base, N: float, B: float, *, work: Work = UNRECORDED) -> Bearing:
    """Check the concrete under an `N` by `B` plate. A2 is the largest concentric area similar to the plate."""
    N, B = _plate(base, N, B)
    plain, most = steel.code.bearing_stress * base.fc, steel.code.largest_bearing_gain
    fp = work.step(_("Pressure under the plate"), "f_p", base.P / (B * N), "ksc")
    whole = work.step(
        _("Allowable bearing, counting the whole support"),
        "F_{p0}",
        plain * least(sqrt(base.N2 * base.B2 / (B * N)), most),
        "ksc",
    )
    Fp = work.step(
        _("Allowable bearing, on the similar area"), "F_p", plain * least(base.N2 / N, base.B2 / B, most), "ksc"
    )
    hint = _("Enlarge the plate, keeping it close to the shape of the support.")
    return Bearing(fp, whole, Fp, work.check("bearing", _("Bearing under the plate"), fp, Fp, hint=hint))


def plate_thickness(
    steel: Steel, base: Base, N: float, B: float, *, fp: float, Fp: float, work: Work = UNRECORDED
) -> PlateThickness:
    """The thickness by Thornton's combined method, under the pressure `fp` where `Fp` is allowed."""
    require_positive(fp=fp, Fp=Fp)
    N, B = _plate(base, N, B)
    code, d, bf = steel.code, base.d, base.bf

    def thickness(label: Message, symbol: str, length: float) -> Quantity:
        return work.step(label, symbol, code.plate_thickness(length, fp, steel.Fy), "cm")

    m = work.step(_("Overhang along the length"), "m", (N - code.plate_depth * d) / 2, "cm")
    n = work.step(_("Overhang along the width"), "n", (B - code.plate_width * bf) / 2, "cm")
    cantilever = thickness(_("Thickness for the overhangs alone"), "t_c", greatest(m, n))
    inner = work.step(_("Equivalent overhang between the flanges"), "n'", sqrt(d * bf) / 4, "cm")
    thornton = thickness(_("Thickness between the flanges, by Thornton"), "t_T", inner)
    X = work.step(_("How hard the concrete works"), "X", (4 * d * bf / (d + bf) ** 2) * (fp / Fp))
    lam = work.step(
        _("Reduction for a light load"), r"\lambda", least(2 * sqrt(X) / (1 + sqrt(1 - X)), 1) if X < 1 else 1
    )
    ell = work.step(_("Governing overhang"), r"\ell", greatest(m, n, lam * inner), "cm")
    return PlateThickness(
        m,
        n,
        cantilever,
        inner,
        thornton,
        X,
        lam,
        ell,
        thickness(_("Thickness required, combined method"), r"t_{\min}", ell),
    )


def murray_stockwell(
    steel: Steel, base: Base, *, fp: float, Fp: float, work: Work = UNRECORDED
) -> tuple[Quantity, Quantity]:
    """(c, t) for a small, lightly loaded plate that bears at `Fp` on an H of strips 2c wide."""
    require_positive(fp=fp, Fp=Fp)
    require_within("fp", fp, 0, Fp, "ksc")
    d, bf = base.d, base.bf
    P0 = work.step(_("Load within the column's outline"), "P_0", fp * bf * d, "t")
    AH = work.step(_("H-shaped bearing area"), "A_H", P0 / Fp, "cm2")
    radicand = (d + bf) ** 2 - 4 * AH
    c = work.step(
        _("Overhang of the H-shaped area"), "c", (d + bf - sqrt(radicand) if radicand > 1e-6 else d + bf) / 4, "cm"
    )
    return c, work.step(
        _("Thickness by Murray and Stockwell"), "t_M", steel.code.plate_thickness(c, Fp, steel.Fy), "cm"
    )
