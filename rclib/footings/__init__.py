"""Footings on soil: isolated, wall, combined and strap, and the joint with the column (chapter 15 of the code).

Forces are in kgf, lengths in cm, pressures in ksc and moments in kg-cm. The base is rigid and the soil takes no
tension. Pressures are net of the footing and its fill. There is no shear reinforcement, except in a strap.
Sliding, settlement and the bearing capacity of the soil are not covered.
"""

from ._bars import (
    Anchorage,
    Bars,
    Layer,
    Steel,
    anchor,
    band_steel,
    check_depth,
    check_provided,
    check_spacing,
    design_layer,
    mat_depth,
    minimum_steel,
    place_bars,
    required_steel,
)
from ._beam import Beam
from ._combined import Band, Combined, CombinedDesign, design_combined, resultant, trapezoid
from ._combined_bars import CombinedBars, combined_bars
from ._joint import Dowels, Transfer, check_dowels, check_embedment, dowel_room, excess_steel, transfer_load
from ._shear import check_column_punching, check_end_punching, check_one_way, check_perimeter
from ._soil import Contact, check_pressure, contact_pressure, net_pressure, overburden
from ._spread import Cantilever, Pad, PadDesign, design_pad, least_depth
from ._strap import Strap, StrapDesign, design_strap
from ._wall import WallDesign, design_wall

__all__ = [
    "Anchorage",
    "Band",
    "Bars",
    "Beam",
    "Cantilever",
    "Combined",
    "CombinedBars",
    "CombinedDesign",
    "Contact",
    "Dowels",
    "Layer",
    "Pad",
    "PadDesign",
    "Steel",
    "Strap",
    "StrapDesign",
    "Transfer",
    "WallDesign",
    "anchor",
    "band_steel",
    "check_column_punching",
    "check_depth",
    "check_dowels",
    "check_embedment",
    "check_end_punching",
    "check_one_way",
    "check_perimeter",
    "check_pressure",
    "check_provided",
    "check_spacing",
    "combined_bars",
    "contact_pressure",
    "design_combined",
    "design_layer",
    "design_pad",
    "design_strap",
    "design_wall",
    "dowel_room",
    "excess_steel",
    "least_depth",
    "mat_depth",
    "minimum_steel",
    "net_pressure",
    "overburden",
    "place_bars",
    "required_steel",
    "resultant",
    "transfer_load",
    "trapezoid",
]
