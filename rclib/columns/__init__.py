"""Short columns: axial load with bending about one axis or two, ties and spirals.

Lengths are in cm, forces in kgf and moments in kg-cm. Loads are compressive and moments are sizes. Concrete displaced
by bars is deducted, except in the closed formulas, which say so.
"""

from ._column import Column
from ._strength import (
    AxialLimit,
    Capacity,
    axial_limit,
    axial_steel,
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
    "Capacity",
    "Column",
    "axial_limit",
    "axial_steel",
    "check_column",
    "design_curve",
    "failure_mode",
    "moment_strength",
    "nominal_phi",
    "phi_for",
    "required_steel",
]
