"""The direct design method for two-way slabs under uniform gravity load (13.6), and the bars of their strips.

Lengths are in cm, area loads in kgf/cm2 and moments in kg-cm. Moments are sizes. `l1` and `c1` are the span, centre
to centre, and the column's side in the direction analysed; `l2` lies across it. Thickness, stiffness ratios and the
column strip's shares are in `rclib.slabs`, and shear round a column in `rclib.punching`.
"""

from ._actions import (
    BeamShears,
    StaticMoment,
    StripMoment,
    beam_shears,
    check_limits,
    interior_column_moment,
    static_moment,
    strip_moments,
)
from ._steel import Band, StripBars, strip_bars, transfer_band

__all__ = [
    "Band",
    "BeamShears",
    "StaticMoment",
    "StripBars",
    "StripMoment",
    "beam_shears",
    "check_limits",
    "interior_column_moment",
    "static_moment",
    "strip_bars",
    "strip_moments",
    "transfer_band",
]
