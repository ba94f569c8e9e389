"""Deflection under service load: beams and one-way slabs, flat plates, prestressed beams and composite beams.

Lengths are in cm, stresses in ksc, line loads in kgf/cm and moments in kg-cm. Loads are unfactored, moments are sizes,
and a deflection is positive downwards. Midspan stands for the lowest point of a span.
"""

from ..flexure._limits import minimum_depth
from ._composite import CompositeBeam, CompositeDeflection, composite_beam, shored, unshored
from ._immediate import (
    CANTILEVER_FACTOR,
    Immediate,
    Levels,
    Stiffness,
    averaged_inertia,
    effective_inertia,
    elastic_deflection,
    immediate,
    section_stiffness,
    span_factor,
)
from ._long_term import (
    AVERAGE_CREEP,
    AVERAGE_SHRINKAGE,
    SHRINKAGE_FACTORS,
    LongTerm,
    check_limit,
    creep,
    creep_reduction,
    long_term,
    progress,
    shrinkage,
    shrinkage_coefficient,
)
from ._panel import FlatPlate, PanelDeflection, corner_panel, distribution_factor
from ._prestressed import Camber, PrestressedBeam, PrestressedLiveLoad, camber, prestressed_live_load, tendon_camber

__all__ = [
    "AVERAGE_CREEP",
    "AVERAGE_SHRINKAGE",
    "CANTILEVER_FACTOR",
    "SHRINKAGE_FACTORS",
    "Camber",
    "CompositeBeam",
    "CompositeDeflection",
    "FlatPlate",
    "Immediate",
    "Levels",
    "LongTerm",
    "PanelDeflection",
    "PrestressedBeam",
    "PrestressedLiveLoad",
    "Stiffness",
    "averaged_inertia",
    "camber",
    "check_limit",
    "composite_beam",
    "corner_panel",
    "creep",
    "creep_reduction",
    "distribution_factor",
    "effective_inertia",
    "elastic_deflection",
    "immediate",
    "long_term",
    "minimum_depth",
    "prestressed_live_load",
    "progress",
    "section_stiffness",
    "shored",
    "shrinkage",
    "shrinkage_coefficient",
    "span_factor",
    "tendon_camber",
    "unshored",
]
