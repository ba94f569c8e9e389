"""Units at the edges. Inside the library every force is in kgf and every length in cm."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import NamedTuple

from .messages import Message, _, untranslated

_NEWTON = 1 / 9.80665  # kgf


class Unit(NamedTuple):
    """A unit: what it measures, its size in kgf and cm, its printed form and its SI counterpart."""

    measures: str
    size: float
    label: Message
    si: str = ""


# A slab is designed as a strip 1 m wide, so a "per metre" moment or area is that strip's moment or area.
UNITS: dict[str, Unit] = {
    "": Unit("ratio", 1, untranslated("")),
    "%": Unit("ratio", 0.01, untranslated("%")),
    "deg": Unit("angle", math.pi / 180, untranslated("°")),
    "day": Unit("time", 1, _("days")),
    "month": Unit("time", 365 / 12, _("months")),
    "cm": Unit("length", 1, _("cm"), "mm"),
    "m": Unit("length", 100, _("m")),
    "mm": Unit("length", 0.1, _("mm")),
    "1/cm": Unit("curvature", 1, _("1/cm"), "1/m"),
    "1/m": Unit("curvature", 0.01, _("1/m")),
    "cm2": Unit("area", 1, _("cm²"), "mm2"),
    "m2": Unit("area", 1e4, _("m²")),
    "mm2": Unit("area", 0.01, _("mm²")),
    "cm2/m": Unit("area", 1, _("cm²/m"), "mm2/m"),
    "mm2/m": Unit("area", 0.01, _("mm²/m")),
    "cm3": Unit("volume", 1, _("cm³"), "mm3"),
    "m3": Unit("volume", 1e6, _("m³")),
    "mm3": Unit("volume", 1e-3, _("mm³")),
    "cm4": Unit("second moment", 1, _("cm⁴"), "mm4"),
    "mm4": Unit("second moment", 1e-4, _("mm⁴")),
    "kg": Unit("force", 1, _("kg"), "kN"),
    "t": Unit("force", 1000, _("t"), "kN"),
    "N": Unit("force", _NEWTON, untranslated("N")),
    "kN": Unit("force", 1000 * _NEWTON, untranslated("kN")),
    "kg2": Unit("force squared", 1, _("kg²")),
    "t2": Unit("force squared", 1e6, _("t²")),
    "kg-cm": Unit("moment", 1, _("kg-cm"), "kN-m"),
    "kg-m": Unit("moment", 100, _("kg-m"), "kN-m"),
    "t-m": Unit("moment", 1e5, _("t-m"), "kN-m"),
    "t-cm": Unit("moment", 1000, _("t-cm"), "kN-m"),
    "N-mm": Unit("moment", 0.1 * _NEWTON, untranslated("N·mm")),
    "N-m": Unit("moment", 100 * _NEWTON, untranslated("N·m")),
    "kN-m": Unit("moment", 1e5 * _NEWTON, untranslated("kN·m")),
    "kg-m/m": Unit("moment", 100, _("kg-m/m"), "kN-m/m"),
    "t-m/m": Unit("moment", 1e5, _("t-m/m"), "kN-m/m"),
    "kN-m/m": Unit("moment", 1e5 * _NEWTON, untranslated("kN·m/m")),
    "kg-cm2": Unit("flexural stiffness", 1, _("kg-cm²"), "kN-m2"),
    "t-cm2": Unit("flexural stiffness", 1000, _("t-cm²"), "kN-m2"),
    "kN-m2": Unit("flexural stiffness", 1e7 * _NEWTON, untranslated("kN·m²")),
    "kg/cm": Unit("line load", 1, _("kg/cm"), "kN/m"),
    "kg/m": Unit("line load", 0.01, _("kg/m"), "kN/m"),
    "t/m": Unit("line load", 10, _("t/m"), "kN/m"),
    "kN/m": Unit("line load", 10 * _NEWTON, untranslated("kN/m")),
    "N/mm": Unit("line load", 10 * _NEWTON, untranslated("N/mm")),
    "ksc": Unit("stress", 1, _("ksc"), "MPa"),
    "kg/m2": Unit("stress", 1e-4, _("kg/m²"), "kPa"),
    "t/m2": Unit("stress", 0.1, _("t/m²"), "kPa"),
    "MPa": Unit("stress", 100 * _NEWTON, untranslated("MPa")),
    "GPa": Unit("stress", 1e5 * _NEWTON, untranslated("GPa")),
    "kPa": Unit("stress", 0.1 * _NEWTON, untranslated("kPa")),
    "kg/cm3": Unit("unit weight", 1, _("kg/cm³"), "kN/m3"),
    "kg/m3": Unit("unit weight", 1e-6, _("kg/m³"), "kN/m3"),
    "t/m3": Unit("unit weight", 1e-3, _("t/m³"), "kN/m3"),
    "kN/m3": Unit("unit weight", 1e-3 * _NEWTON, untranslated("kN/m³")),
}

# Longer words come before the words they contain.
_SPELLINGS = (
    ("ตารางเซนติเมตร|ตรซม", "cm2"),
    ("ตารางเมตร|ตรม", "m2"),
    ("ลบซม", "cm3"),
    ("ลบม", "m3"),
    ("กิโลกรัม|กก|kgf", "kg"),
    ("เซนติเมตร|ซม", "cm"),
    ("มิลลิเมตร|มม", "mm"),
    ("ตัน|tonnes?|tons?|tf", "t"),
    ("เดือน|months", "month"),
    ("วัน|days", "day"),
    ("องศา|°", "deg"),
    ("เมตร|ม", "m"),
    ("ต่อ", "/"),
    ("^kg/cm2$", "ksc"),
    ("^n/mm2$", "mpa"),
    ("^kn/m2$", "kpa"),
)


def _bare(text: str) -> str:
    return re.sub(r"[\s.*^·⋅\-‐–−]", "", unicodedata.normalize("NFKC", text).lower())


def find_unit(text: str) -> str | None:
    """The name of the unit that someone typed, in Thai or English, or None."""
    typed = _bare(text)
    for pattern, plain in _SPELLINGS:
        typed = re.sub(pattern, plain, typed)
    return next((name for name in UNITS if name and _bare(name) == typed), None)


def unit_of_size(measures: str, size: float) -> str | None:
    """The first unit that measures this and has this size."""
    matches = (name for name, unit in UNITS.items() if unit.measures == measures)
    return next((name for name in matches if math.isclose(UNITS[name].size, size)), None)
