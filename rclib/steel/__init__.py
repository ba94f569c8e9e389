"""Steel columns and base plates by allowable stress, to AISC ASD 1989 and not to EIT 1008-38.

Loads are service loads, with no load factors and no phi. Lengths are in cm, forces in kgf, stresses in ksc and angles
in radians. Sections are taken to be free of local and torsional buckling. For K, give the ratios G to
`rclib.slenderness.effective_length_factor`.
"""

from ._base_plates import (
    Base,
    Bearing,
    PlateArea,
    PlateThickness,
    check_bearing,
    murray_stockwell,
    plate_area,
    plate_size,
    plate_thickness,
)
from ._built_up import (
    BuiltUp,
    Lacing,
    LacingBar,
    check_lacing_bar,
    check_part,
    four_angles,
    lacing,
    part_length,
    tie_plate,
    two_channels,
)
from ._columns import (
    ColumnLoad,
    Steel,
    allowable_load,
    allowable_stress,
    check_load,
    joint_ratio,
    slenderness_ratio,
    stiffness_reduction,
    transition_slenderness,
)

__all__ = [
    "Base",
    "Bearing",
    "BuiltUp",
    "ColumnLoad",
    "Lacing",
    "LacingBar",
    "PlateArea",
    "PlateThickness",
    "Steel",
    "allowable_load",
    "allowable_stress",
    "check_bearing",
    "check_lacing_bar",
    "check_load",
    "check_part",
    "four_angles",
    "joint_ratio",
    "lacing",
    "murray_stockwell",
    "part_length",
    "plate_area",
    "plate_size",
    "plate_thickness",
    "slenderness_ratio",
    "stiffness_reduction",
    "tie_plate",
    "transition_slenderness",
    "two_channels",
]
