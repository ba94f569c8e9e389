"""Short columns: axial load with bending about one axis or two, ties and spirals.

Lengths are in cm, forces in kgf and moments in kg-cm. Loads are compressive and moments are sizes. Concrete displaced
by bars is deducted, except in the closed formulas, which say so.
"""

from ._approximate import (
    balanced_block,
    equivalent_sections,
    face_steel,
    ring_steel,
    whitney_load,
    yielding_block,
    yielding_moment,
)
from ._biaxial import (
    BiaxialCapacity,
    Inclined,
    biaxial_load,
    bresler_load,
    check_biaxial,
    compressed_zone,
    load_contour,
)
from ._column import Column
from ._detailing import Bars, Spiral, Ties, check_bars, design_spiral, design_ties, smallest_tie
from ._strength import (
    AxialLimit,
    Capacity,
    axial_limit,
    axial_steel,
    check_axial,
    check_column,
    design_curve,
    failure_mode,
    moment_strength,
    nominal_phi,
    phi_for,
    required_steel,
)

__all__ = [
    "AxialLimit",
    "Bars",
    "BiaxialCapacity",
    "Capacity",
    "Column",
    "Inclined",
    "Spiral",
    "Ties",
    "axial_limit",
    "axial_steel",
    "balanced_block",
    "biaxial_load",
    "bresler_load",
    "check_axial",
    "check_bars",
    "check_biaxial",
    "check_column",
    "compressed_zone",
    "design_curve",
    "design_spiral",
    "design_ties",
    "equivalent_sections",
    "face_steel",
    "failure_mode",
    "load_contour",
    "moment_strength",
    "nominal_phi",
    "phi_for",
    "required_steel",
    "ring_steel",
    "smallest_tie",
    "whitney_load",
    "yielding_block",
    "yielding_moment",
]
