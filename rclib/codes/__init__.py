"""Code provisions. An edition is an object that travels with `Materials`; it is never global state."""

from ._aisc_asd89 import SteelCode
from ._eit1008_38 import Code
from ._eit1008_38.deflection import DeflectionCase
from ._eit1008_38.detailing import Exposure
from ._eit1008_38.direct_design import SlabEdge
from ._eit1008_38.flexure import EndSupport, Location, Support
from ._eit1008_38.shear import Surface

EIT_1008_38 = Code()
AISC_ASD_1989 = SteelCode()

__all__ = [
    "AISC_ASD_1989",
    "EIT_1008_38",
    "Code",
    "DeflectionCase",
    "EndSupport",
    "Exposure",
    "Location",
    "SlabEdge",
    "SteelCode",
    "Support",
    "Surface",
]
