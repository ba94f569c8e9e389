"""Layers of clay, and the friction that effective stress gives on a shaft."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

from .._core.errors import InputError, require_less, require_not_negative, require_positive, require_within
from .._core.messages import _
from .._core.sheet import at_most
from .._core.terms import Quantity, amount, named, sin, tan
from .._core.work import UNRECORDED, Work
from ._sections import require_option

PressureRule = Literal["jaky", "nc_clay", "active"]

_STEEPEST = math.radians(45)


@dataclass(frozen=True, kw_only=True)
class SoilLayer:
    """Clay of undrained strength `Su`, whose shaft friction is either `alpha` Su or `beta` times effective stress.

    The last layer's `thickness` may be `math.inf`. `gamma`, the total unit weight, is needed in a layer with `beta`
    and in all those above it.
    """

    thickness: float
    Su: float
    alpha: float | None = None
    beta: float | None = None
    gamma: float | None = None

    def __post_init__(self) -> None:
        require_positive(thickness=1 if self.thickness == math.inf else self.thickness, Su=self.Su)
        if (self.alpha is None) == (self.beta is None):
            raise InputError("alpha", _(r"Give a layer either $\alpha$ or $\beta$."))
        require_not_negative(alpha=self.alpha or 0, beta=self.beta or 0, gamma=self.gamma or 0)


@dataclass(frozen=True)
class SoilProfile:
    """Layers from the ground down, with still water below the depth `zw`."""

    layers: Sequence[SoilLayer]
    zw: float = 0
    gamma_w: float = 1e-3

    def __post_init__(self) -> None:
        require_positive(layers=len(self.layers), gamma_w=self.gamma_w)
        require_not_negative(zw=self.zw)
        water = named(self.gamma_w, r"\gamma_w", "t/m3")
        for index, layer in enumerate(self.layers):
            if layer.gamma is not None:
                require_less("gamma", water, named(layer.gamma, r"\gamma", "t/m3"))
            elif any(lower.beta is not None for lower in self.layers[index:]):
                raise InputError("gamma", _("Effective stress needs the unit weight of layer {i}.", i=index + 1))

    @property
    def bottoms(self) -> list[float]:
        """The depth of the underside of each layer."""
        return list(accumulate(float(layer.thickness) for layer in self.layers))

    def lengths(self, L: float) -> list[float]:
        """The length of a pile in each layer that it enters. A tip on a boundary is in the upper layer."""
        require_positive(L=L)
        bottoms = self.bottoms
        if not at_most(L, bottoms[-1]):
            known = amount(bottoms[-1], "m")
            raise InputError("L", _("The tip is below the last layer, which ends at {depth}.", depth=known))
        tops = [top for top in (0, *bottoms[:-1]) if not at_most(L, top)]
        return [min(float(L), bottom) - top for top, bottom in zip(tops, bottoms, strict=False)]


def _friction_angle(phi: float) -> Quantity:
    require_within("phi", phi, 0, _STEEPEST, "deg")
    return named(phi, r"\phi", "deg")


def earth_pressure(rule: PressureRule, phi: float, *, work: Work = UNRECORDED) -> Quantity:
    """K on the shaft: at rest by Jaky or by its variant for normally consolidated clay, or active."""
    require_option("rule", rule, PressureRule)
    sine = sin(_friction_angle(phi))
    K = {"jaky": 1 - sine, "nc_clay": 0.95 - sine, "active": (1 - sine) / (1 + sine)}[rule]
    return work.step(_("Coefficient of earth pressure"), "K", K)


def friction_factor(K: float, phi: float, delta_ratio: float = 1, *, work: Work = UNRECORDED) -> Quantity:
    """beta = K tan(delta), where the angle of friction on the shaft is `delta_ratio` times `phi`."""
    require_positive(K=K)
    require_within("delta_ratio", delta_ratio, 0, 1, "")
    delta = named(delta_ratio, r"r_\delta") * _friction_angle(phi)
    delta = work.step(_("Angle of friction on the shaft"), r"\delta", delta, "deg")
    return work.step(_("Shaft friction factor"), r"\beta", named(K, "K") * tan(delta))
