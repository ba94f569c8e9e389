"""Slabs and joist floors. A slab is designed as a strip 1 m wide.

Lengths are in cm, area loads in kgf/cm2, and steel in cm2 for each metre of slab.
"""

from ._one_way import Spacing, check_joist_sizes, main_bar_spacing, shrinkage_bar_spacing, shrinkage_steel

__all__ = ["Spacing", "check_joist_sizes", "main_bar_spacing", "shrinkage_bar_spacing", "shrinkage_steel"]
