"""One-way slabs, joist floors, and the thickness and stiffnesses of two-way slabs.

Lengths are in cm and area loads in kgf/cm2. A one-way slab is designed as a strip 1 m wide, with its steel in cm2 for
each metre. In a two-way slab, `l1` and `c1` lie along the frame that is analysed, and `l2` and `c2` across it.
"""

from ._coefficients import Coefficients, PanelCoefficients, panel_coefficients
from ._one_way import Spacing, check_joist_sizes, main_bar_spacing, shrinkage_bar_spacing, shrinkage_steel
from ._stiffness import (
    EffectiveBeam,
    EquivalentColumn,
    StripShares,
    Torsion,
    beam_torsion,
    column_strip_shares,
    effective_beam,
    equivalent_column,
    stiffness_ratio,
    torsion_constant,
    torsion_ratio,
)
from ._thickness import Thickness, minimum_thickness

__all__ = [
    "Coefficients",
    "EffectiveBeam",
    "EquivalentColumn",
    "PanelCoefficients",
    "Spacing",
    "StripShares",
    "Thickness",
    "Torsion",
    "beam_torsion",
    "check_joist_sizes",
    "column_strip_shares",
    "effective_beam",
    "equivalent_column",
    "main_bar_spacing",
    "minimum_thickness",
    "panel_coefficients",
    "shrinkage_bar_spacing",
    "shrinkage_steel",
    "stiffness_ratio",
    "torsion_constant",
    "torsion_ratio",
]
