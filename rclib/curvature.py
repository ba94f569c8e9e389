"""How a singly reinforced rectangle behaves from first load to crushing.

The concrete follows the PCA parabola in compression and is linear in tension until it cracks at fr. The steel is
elastic, then plastic. Lengths are in cm, stresses in ksc and moments in kg-cm.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ._core.errors import require_less, require_positive, require_within
from ._core.roots import find_root, samples
from ._core.terms import named
from .materials import Materials

__all__ = ["Beam", "Stage"]


class Stage(NamedTuple):
    """The section at one strain `eps_c` of its compressed face. `intact` is the depth that has not cracked."""

    eps_c: float
    c: float
    intact: float
    eps_s: float
    fs: float
    M: float

    @property
    def curvature(self) -> float:
        """1/cm."""
        return self.eps_c / self.c


class Beam:
    """A `b` by `h` section with the steel `As` at the depth `d`."""

    def __init__(self, mat: Materials, *, b: float, h: float, d: float, As: float) -> None:
        require_positive(b=b, h=h, d=d, As=As)
        require_less("d", named(d, "d", "cm"), named(h, "h", "cm"))
        self.mat, self.b, self.h, self.d, self.As = mat, float(b), float(h), float(d), float(As)
        self._Ec, self._peak = float(mat.Ec()), float(mat.block_stress)
        self._Es, self._fy = float(mat.code.Es), float(mat.fy)
        self.eps_0 = 2 * self._peak / self._Ec
        """The strain at which the parabola reaches its peak."""
        self._eps_r = float(mat.fr()) / self._Ec

    def concrete_stress(self, strain: float) -> float:
        """The stress at any strain up to crushing, compression positive."""
        if strain < 0:
            return self._Ec * strain if -strain <= self._eps_r * (1 + 1e-9) else 0
        x = min(strain / self.eps_0, 1)
        return self._peak * (2 * x - x * x)

    def block(self, eps_c: float) -> tuple[float, float]:
        """k1 and k2 of the compression zone: its mean stress over 0.85 fc, and its resultant's depth over c."""
        x = eps_c / self.eps_0
        k1, about_axis = (x - x * x / 3, 2 * x / 3 - x * x / 4) if x < 1 else (1 - 1 / (3 * x), 0.5 - 1 / (12 * x * x))
        return k1, 1 - about_axis / k1

    def stage(self, eps_c: float) -> Stage:
        """Equilibrium when the compressed face has the strain `eps_c`."""
        require_within("eps_c", eps_c, 1e-7, self.mat.code.eps_cu, "")
        eps_c = float(eps_c)
        k1, k2 = self.block(eps_c)

        def pulls(c: float) -> tuple[float, float, float, float]:
            """The depth and force of the concrete in tension, and the steel's strain and stress."""
            depth, strain = min(c * self._eps_r / eps_c, self.h - c), eps_c * (self.d - c) / c
            return depth, self._Ec * eps_c * depth**2 * self.b / (2 * c), strain, min(self._Es * strain, self._fy)

        def excess(c: float) -> float:
            _depth, concrete, _strain, fs = pulls(c)
            return k1 * self._peak * self.b * c - concrete - self.As * fs

        c = find_root(excess, 1e-9 * self.h, self.h)
        depth, concrete, eps_s, fs = pulls(c)
        M = self.As * fs * (self.d - k2 * c) + concrete * (c + 2 * depth / 3 - k2 * c)
        return Stage(eps_c, c, c + depth, eps_s, fs, M)

    def _first(self, excess: Callable[[Stage], float]) -> Stage | None:
        last = float(self.mat.code.eps_cu)
        if excess(self.stage(last)) < 0:
            return None
        return self.stage(find_root(lambda eps_c: excess(self.stage(eps_c)), 1e-7, last, halvings=24))

    def cracking(self) -> Stage | None:
        """The stage at which the tension face reaches fr, if it does."""
        return self._first(lambda stage: stage.curvature * (self.h - stage.c) - self._eps_r)

    def yielding(self) -> Stage | None:
        """The stage at which the steel yields, or None if the concrete crushes first."""
        return self._first(lambda stage: self._Es * stage.eps_s - self._fy)

    def history(self) -> list[Stage]:
        """Stages from first load to crushing, closer together early on, with cracking and yielding among them."""
        stages = [self.stage(float(self.mat.code.eps_cu) * share**2) for share in samples(0, 1, 40)[1:]]
        return sorted([*stages, *filter(None, (self.cracking(), self.yielding()))])
