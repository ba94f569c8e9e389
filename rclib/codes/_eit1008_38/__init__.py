"""EIT 1008-38 / ACI 318-95, one file to a subject. Clause numbers are those of ACI 318-95."""

from .compression import Compression
from .deflection import Deflection
from .detailing import Detailing
from .development import Development
from .direct_design import DirectDesign
from .flexure import Flexure
from .foundations import Foundations
from .loads import Loads
from .prestress import Prestress
from .prestressed_shear import PrestressedShear
from .prestressed_slabs import PrestressedSlabs
from .shear import Shear
from .slenderness import Slenderness
from .two_way import TwoWay


class Code(
    Detailing,
    Flexure,
    Loads,
    PrestressedShear,
    PrestressedSlabs,
    DirectDesign,
    Foundations,
    Development,
    Deflection,
    TwoWay,
    Prestress,
    Shear,
    Slenderness,
    Compression,
):
    """The provisions of EIT 1008-38 and ACI 318-95, in kgf and cm. Another edition overrides them."""

    name = "EIT 1008-38 / ACI 318-95"
