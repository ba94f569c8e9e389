"""Post-tensioned flat plates: load balancing, the equivalent frame, bonded steel and punching.

Lengths are in cm, area loads in kgf/cm2 and stresses in ksc. Forces (kgf), moments (kg-cm) and steel are those of a
strip 1 m wide, except at a column. A sagging moment is positive. Tendons are anchored at mid-depth, keep one force
throughout, and hang in one parabola in each span; their heights are measured from the soffit.
"""

from ._balancing import Profile, balanced_load, check_layout, precompression
from ._frame import EquivalentFrame, face_moment, joint_stiffness, slab_stiffness
from ._strength import ColumnSteel, PunchingStrength, column_steel, punching_strength, sagging_steel

__all__ = [
    "ColumnSteel",
    "EquivalentFrame",
    "Profile",
    "PunchingStrength",
    "balanced_load",
    "check_layout",
    "column_steel",
    "face_moment",
    "joint_stiffness",
    "precompression",
    "punching_strength",
    "sagging_steel",
    "slab_stiffness",
]
