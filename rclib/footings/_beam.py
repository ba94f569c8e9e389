"""A long footing as an inverted beam: its shear and moment by statics."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .._core.roots import find_root, samples
from .._core.terms import total


@dataclass(frozen=True, kw_only=True)
class Beam:
    """Columns that press down on a beam of length `L`, and what holds it up. x runs from the left end.

    `columns` and `supports` are pairs of x and force. `upward` holds w0, w1, ... of the line load
    w0 + w1 (x/L) + w2 (x/L)^2, in kgf/cm, which acts from x = 0 to `loaded`, or to the far end.
    Shear is the net upward force left of a section. A positive moment puts the bottom in tension.
    """

    L: float
    columns: Sequence[tuple[float, float]]
    upward: Sequence[float] = ()
    loaded: float | None = None
    supports: Sequence[tuple[float, float]] = ()

    def _spread(self, x: float, order: int) -> list[float]:
        """Each part of the line load up to x, integrated once (a force) or twice (its moment about x)."""
        parts = []
        for k, w in enumerate(self.upward):
            part = w * (x if order == 1 else x**2)
            part = part * (x / self.L if k == 1 else (x / self.L) ** k) if k else part
            divisor = k + 1 if order == 1 else (k + 1) * (k + 2)
            parts.append(part / divisor if divisor > 1 else part)
        return parts

    def shear(self, x: float) -> float:
        """V just left of `x`, in kgf."""
        end = x if self.loaded is None or x < self.loaded else self.loaded
        V = total([*self._spread(end, 1), *(R for at, R in self.supports if at < x)] or [0])
        for at, P in self.columns:
            V = V - P if at < x else V
        return V

    def moment(self, x: float) -> float:
        """M at `x`, in kg-cm."""
        end = x if self.loaded is None or x < self.loaded else self.loaded
        beyond = [force * (x - end) for force in self._spread(end, 1)] if end < x else []
        M = total([*self._spread(end, 2), *beyond, *(R * (x - at) for at, R in self.supports if at < x)] or [0])
        for at, P in self.columns:
            M = M - P * (x - at) if at < x else M
        return M

    def plain(self) -> Beam:
        """The same beam on plain floats, for a loop."""
        return Beam(
            L=float(self.L),
            columns=[(float(x), float(P)) for x, P in self.columns],
            upward=[float(w) for w in self.upward],
            loaded=None if self.loaded is None else float(self.loaded),
            supports=[(float(x), float(R)) for x, R in self.supports],
        )

    def hogging_peak(self) -> float | None:
        """Where the shear passes through zero between the first two columns, if it does."""
        beam = self.plain()
        if len(beam.columns) < 2:
            return None
        low, high = beam.columns[0][0] + 1e-6, beam.columns[1][0]
        return find_root(beam.shear, low, high) if beam.shear(low) < 0 < beam.shear(high) else None

    def diagrams(self, steps: int = 40) -> list[tuple[float, float, float]]:
        """(x, V, M) from end to end, with both sides of every jump."""
        beam = self.plain()
        jumps = [x + side for x, _force in (*beam.columns, *beam.supports) for side in (0, 1e-6)]
        points = sorted({*samples(0, beam.L, steps), *jumps, beam.loaded or 0, beam.hogging_peak() or 0})
        return [(x, beam.shear(x), beam.moment(x)) for x in points]
