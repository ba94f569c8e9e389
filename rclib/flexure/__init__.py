"""Strength and design of beams in bending: rectangular, doubly reinforced and flanged.

Lengths are in cm, areas in cm2, stresses in ksc and moments in kg-cm. Moments are sizes: the face from
which `d` is measured is in compression. Concrete displaced by compression bars is ignored, and the
tension bars act at their centroid.
"""

from ._analysis import Strength, analyse, quadratic_coefficients
from ._bars import BarCheck, bar_options, check_bars, check_fit
from ._design import (
    DoublyDesign,
    FlangedDesign,
    SinglyDesign,
    Sizing,
    design_doubly,
    design_flanged,
    design_singly,
    required_steel,
    size_section,
)
from ._formulas import coefficient_of_resistance, steel_ratio
from ._limits import (
    DepthRule,
    Limit,
    balanced_ratio,
    check_depth,
    check_maximum_steel,
    check_minimum_steel,
    check_strength,
    maximum_ratio,
    minimum_steel,
)
from ._section import Section, effective_width

__all__ = [
    "BarCheck",
    "DepthRule",
    "DoublyDesign",
    "FlangedDesign",
    "Limit",
    "Section",
    "SinglyDesign",
    "Sizing",
    "Strength",
    "analyse",
    "balanced_ratio",
    "bar_options",
    "check_bars",
    "check_depth",
    "check_fit",
    "check_maximum_steel",
    "check_minimum_steel",
    "check_strength",
    "coefficient_of_resistance",
    "design_doubly",
    "design_flanged",
    "design_singly",
    "effective_width",
    "maximum_ratio",
    "minimum_steel",
    "quadratic_coefficients",
    "required_steel",
    "size_section",
    "steel_ratio",
]
