"""Prestressed concrete: losses, elastic stresses, and strength.

Lengths are in cm, forces in kgf, stresses in ksc and moments in kg-cm. In the concrete, compression is positive;
a sagging moment is positive; and the eccentricity `e` is positive below the centroid.
"""

from ._compatibility import StrandLayer, StrandSection, StrandState
from ._girder import FlexureShear, Girder, ShearMethod, Slice, Station, Topping
from ._losses import (
    RELAXATION,
    SHRINKAGE_FACTORS,
    Bonded,
    Losses,
    Relaxation,
    force_after_friction,
    friction_exponent,
    losses,
    seating_loss,
)
from ._magnel import Bound, Demands, cable_zone, force_range
from ._shear import (
    WebSteel,
    cracking_shear,
    developed_force,
    flexure_shear,
    principal_tension,
    simple_shear,
    web_shear,
    web_steel,
)
from ._strength import (
    PrestressedSection,
    Strength,
    bonded_stress,
    check_cracking_margin,
    cracking_moment,
    strength,
    unbonded_stress,
    within_index_limit,
)
from ._stresses import (
    FibreStresses,
    Properties,
    Stage,
    area_below_centroid,
    check_stresses,
    fibre_stresses,
    properties,
    stress_limits,
    tensile_force,
)
from ._tendons import STRANDS, Strand, TendonStage, TendonSteel, check_tendon_stress, strand_stress

__all__ = [
    "RELAXATION",
    "SHRINKAGE_FACTORS",
    "STRANDS",
    "Bonded",
    "Bound",
    "Demands",
    "FibreStresses",
    "FlexureShear",
    "Girder",
    "Losses",
    "PrestressedSection",
    "Properties",
    "Relaxation",
    "ShearMethod",
    "Slice",
    "Stage",
    "Station",
    "Strand",
    "StrandLayer",
    "StrandSection",
    "StrandState",
    "Strength",
    "TendonStage",
    "TendonSteel",
    "Topping",
    "WebSteel",
    "area_below_centroid",
    "bonded_stress",
    "cable_zone",
    "check_cracking_margin",
    "check_stresses",
    "check_tendon_stress",
    "cracking_moment",
    "cracking_shear",
    "developed_force",
    "fibre_stresses",
    "flexure_shear",
    "force_after_friction",
    "force_range",
    "friction_exponent",
    "losses",
    "principal_tension",
    "properties",
    "seating_loss",
    "simple_shear",
    "strand_stress",
    "strength",
    "stress_limits",
    "tensile_force",
    "unbonded_stress",
    "web_shear",
    "web_steel",
    "within_index_limit",
]
