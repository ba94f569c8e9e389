"""Flexural strength of a rectangle with bonded strand, by strain compatibility (18.7.1). Tension is positive."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from .._core.errors import require_not_negative, require_positive
from .._core.messages import _
from .._core.roots import find_root
from .._core.terms import Quantity, named, total
from .._core.work import UNRECORDED, Work
from ..materials import Materials
from ._tendons import TendonSteel, strand_stress


class StrandLayer(NamedTuple):
    """Strand of total `area` at one `depth`, with the strain that it has when the concrete beside it has none."""

    depth: float
    area: float
    prestrain: float = 0


class StrandState(NamedTuple):
    """A section at one depth of the neutral axis. `Mn` is its strength only where `C` balances the forces."""

    c: Quantity
    a: Quantity
    C: Quantity
    strains: tuple[Quantity, ...]
    stresses: tuple[Quantity, ...]
    forces: tuple[Quantity, ...]
    T: Quantity
    Mn: Quantity


class StrandSection:
    """A rectangle of width `b` with `layers` of grade 270 low-relaxation strand."""

    def __init__(self, mat: Materials, steel: TendonSteel, b: float, layers: Iterable[StrandLayer]) -> None:
        self.mat, self.steel, self.layers = mat, steel, tuple(layers)
        for layer in self.layers:
            require_positive(depth=layer.depth)
            require_not_negative(area=layer.area, prestrain=layer.prestrain)
        require_positive(b=b, area=sum(layer.area for layer in self.layers))
        self.b = named(b, "b", "cm")
        # The search runs on plain floats, which keep no expression.
        self._layers = [StrandLayer(*map(float, layer)) for layer in self.layers]
        self._constants = tuple(map(float, (mat.block_stress * b * mat.beta1(), mat.code.eps_cu, steel.Eps, steel.fpu)))

    def forces(self, c: float) -> tuple[float, float]:
        """The compression in the concrete and the tension in the strand, in kgf, for a trial `c`."""
        per_cm, eps_cu, Eps, fpu = self._constants
        pulls = (
            area * strand_stress(prestrain + eps_cu * (depth - c) / c, Eps=Eps, fpu=fpu)
            for depth, area, prestrain in self._layers
        )
        return per_cm * c, sum(pulls)

    def neutral_axis(self) -> float | None:
        """The c at which the forces balance, or None if it would lie below the deepest layer."""

        def excess(c: float) -> float:
            C, T = self.forces(c)
            return C - T

        deepest = max(layer.depth for layer in self._layers if layer.area)
        return find_root(excess, 1e-9 * deepest, deepest) if excess(deepest) >= 0 > excess(1e-9 * deepest) else None

    def state(self, c: float, *, trial: bool = False, work: Work = UNRECORDED) -> StrandState:
        """`forces`, worked out layer by layer, and their moment about the middle of the stress block.

        The working leaves out an empty layer, and the moment of a `trial`.
        """
        require_positive(c=c)
        mat, steel, c = self.mat, self.steel, named(c, "c", "cm")
        a = work.step(_("Depth of the stress block"), "a", mat.beta1(work) * c, "cm")
        C = work.step(_("Force in the concrete"), "C", mat.block_stress * self.b * a, "t")
        strains, stresses, forces, pulls, moments = [], [], [], [], []
        for n, layer in enumerate(self.layers, start=1):
            depth, area = named(layer.depth, f"d_{n}", "cm"), named(layer.area, f"A_{n}", "cm2")
            bending = mat.code.eps_cu * ((depth - c) / c)
            stretch = layer.prestrain + bending if layer.prestrain else bending
            steps = work if layer.area else UNRECORDED
            strains.append(strain := steps.step(_("Strain in layer {n}", n=n), rf"\varepsilon_{n}", stretch))
            curve = strand_stress(strain, Eps=steel.Eps, fpu=steel.fpu)
            stresses.append(stress := steps.step(_("Stress in layer {n}", n=n), f"f_{n}", curve, "ksc"))
            forces.append(force := steps.step(_("Force in layer {n}", n=n), f"T_{n}", area * stress, "t"))
            if layer.area:
                pulls.append(force)
                moments.append(force * (depth - a / 2))
        T = work.step(_("Net force in the steel"), "T", total(list(pulls)), "t")
        Mn = (UNRECORDED if trial else work).step(_("Nominal moment strength"), "M_n", total(moments), "t-m")
        return StrandState(c, a, C, tuple(strains), tuple(stresses), tuple(forces), T, Mn)
