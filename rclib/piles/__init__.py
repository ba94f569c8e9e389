"""A single pile in clay: its static capacity, its buckling load, and what it may carry once it is bent.

This is soil mechanics at service load, with a factor of safety and no code clauses. Lengths are in cm, forces in kgf,
stresses in ksc, unit weights in kgf/cm3 and angles in radians. Depths run down from the ground, where the head is.
"""

from ._buckling import (
    BentPile,
    Bjerrum,
    Buckling,
    bent_pile,
    bjerrum_criterion,
    free_end_load,
    half_wave,
    long_pile_load,
    mode_factor,
    pinned_buckling,
)
from ._capacity import Capacity, Friction, capacity, piles_needed, shaft_friction
from ._sections import HModel, PileSection, Shape, h_section, solid_section
from ._soil import PressureRule, SoilLayer, SoilProfile, earth_pressure, friction_factor

__all__ = [
    "BentPile",
    "Bjerrum",
    "Buckling",
    "Capacity",
    "Friction",
    "HModel",
    "PileSection",
    "PressureRule",
    "Shape",
    "SoilLayer",
    "SoilProfile",
    "bent_pile",
    "bjerrum_criterion",
    "capacity",
    "earth_pressure",
    "free_end_load",
    "friction_factor",
    "h_section",
    "half_wave",
    "long_pile_load",
    "mode_factor",
    "piles_needed",
    "pinned_buckling",
    "shaft_friction",
    "solid_section",
]
