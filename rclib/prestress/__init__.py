"""Prestressed concrete: losses, elastic stresses, and strength.

Lengths are in cm, forces in kgf, stresses in ksc and moments in kg-cm. In the concrete, compression is positive;
a sagging moment is positive; and the eccentricity `e` is positive below the centroid.
"""

from ._compatibility import StrandLayer, StrandSection, StrandState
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
    span_moment,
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
    "Losses",
    "PrestressedSection",
    "Properties",
    "Relaxation",
    "Stage",
    "Strand",
    "StrandLayer",
    "StrandSection",
    "StrandState",
    "Strength",
    "TendonStage",
    "TendonSteel",
    "area_below_centroid",
    "bonded_stress",
    "cable_zone",
    "check_cracking_margin",
    "check_stresses",
    "check_tendon_stress",
    "cracking_moment",
    "fibre_stresses",
    "force_after_friction",
    "force_range",
    "friction_exponent",
    "losses",
    "properties",
    "seating_loss",
    "span_moment",
    "strand_stress",
    "strength",
    "stress_limits",
    "tensile_force",
    "unbonded_stress",
    "within_index_limit",
]
