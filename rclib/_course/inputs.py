"""Inputs that many calculations share, so that each has one label, symbol and range."""

from __future__ import annotations

from .._core.fields import Choice, Count, Number
from .._core.messages import Message, _, untranslated
from .._core.units import UNITS
from ..bars import BARS, Bar
from ..codes import EndSupport, Exposure
from ..materials import FC_RANGE, FY_RANGE

Slider = tuple[float, float, float] | None


def fc(default: float = 280, slider: Slider = None) -> Number:
    return Number("f'_c", _("Concrete strength"), "ksc", default, FC_RANGE, slider)


def fy(default: float = 4000, slider: Slider = None) -> Number:
    return Number("f_y", _("Steel yield strength"), "ksc", default, FY_RANGE, slider)


def width(default: float, slider: Slider = None) -> Number:
    return Number("b", _("Width"), "cm", default, (10, 600), slider)


def web_width(default: float, slider: Slider = None) -> Number:
    return Number("b_w", _("Web width"), "cm", default, (5, 300), slider)


def flange_thickness(default: float, slider: Slider = None) -> Number:
    return Number("h_f", _("Flange thickness"), "cm", default, (3, 60), slider)


def overall_depth(default: float, slider: Slider = None) -> Number:
    return Number("h", _("Overall depth"), "cm", default, (15, 300), slider)


def effective_depth(default: float, slider: Slider = None) -> Number:
    return Number("d", _("Effective depth"), "cm", default, (10, 300), slider)


def depth_offset(default: float, symbol: str = r"\Delta_d") -> Number:
    return Number(symbol, _("Assumed $h - d$"), "cm", default, (1.5, 40))


def compression_depth(default: float, slider: Slider = None) -> Number:
    return Number("d'", _("Depth of the compression bars"), "cm", default, (2, 60), slider)


def tension_steel(default: float, slider: Slider = None) -> Number:
    return Number("A_s", _("Tension steel"), "cm2", default, (0.1, 1000), slider)


def cover(default: float) -> Number:
    return Number("c_c", _("Clear cover"), "cm", default, (1, 10))


def layer_gap(default: float) -> Number:
    return Number("s_v", _("Clear gap between layers"), "cm", default, (1, 15))


def z_limit(default: float) -> Number:
    return Number(r"z_{\max}", _("Limit on $z$"), "kg/cm", default, (5000, 60_000))


def span(symbol: str, label: Message, default: float, slider: Slider = None) -> Number:
    return Number(symbol, label, "m", default, (1, 40), slider)


def moment(symbol: str, label: Message, unit: str, default: float, slider: Slider = None) -> Number:
    """The size of a moment, up to 5000 t-m."""
    return Number(symbol, label, unit, default, (0, 5e8 / UNITS[unit].size), slider)


def floor_load(symbol: str, label: Message, default: float, lowest: float = 0, slider: Slider = None) -> Number:
    return Number(symbol, label, "kg/m2", default, (lowest, 10_000), slider)


def balanced_share(default: float, slider: Slider = None) -> Number:
    return Number(r"k_\rho", _(r"Trial $\rho$ as a fraction of $\rho_b$"), "", default, (0.1, 0.75), slider)


def bar_count(symbol: str, label: Message, default: int, lowest: int = 1) -> Count:
    return Count(symbol, label, default, (lowest, 60))


def _bars(label: Message, default: str, bars: list[Bar]) -> Choice[Bar]:
    return Choice(label, {bar: untranslated(bar.name) for bar in bars}, default)


def main_bar(label: Message, default: str) -> Choice[Bar]:
    """A deformed bar."""
    return _bars(label, default, [bar for bar in BARS if bar.deformed])


def slab_bar(label: Message, default: str) -> Choice[Bar]:
    return _bars(label, default, [bar for bar in BARS if bar.diameter <= 2.8])


def stirrup(default: str) -> Choice[Bar]:
    return _bars(_("Stirrup"), default, [bar for bar in BARS if bar.diameter <= 1.6])


def exposure(default: Exposure) -> Choice[Exposure]:
    return Choice(_("Exposure"), {"interior": _("Interior"), "exterior": _("Exterior")}, default)


def end_support(default: EndSupport) -> Choice[EndSupport]:
    options: dict[EndSupport, Message] = {
        "unrestrained": _("Unrestrained"),
        "spandrel": _("Spandrel beam"),
        "column": _("Column"),
    }
    return Choice(_("Outer supports"), options, default)


def line_load(symbol: str, label: Message, unit: str, default: float, slider: Slider = None) -> Number:
    """A uniform load on a beam, up to 200 t/m."""
    return Number(symbol, label, unit, default, (0, 2000 / UNITS[unit].size), slider)


def force(symbol: str, label: Message, unit: str, default: float, slider: Slider = None) -> Number:
    """The size of a force, up to 100,000 t."""
    return Number(symbol, label, unit, default, (0, 1e8 / UNITS[unit].size), slider)


def size(
    symbol: str, label: Message, default: float, slider: Slider = None, limits: tuple[float, float] = (10, 300)
) -> Number:
    """A dimension of a section, in cm."""
    return Number(symbol, label, "cm", default, limits, slider)


def fraction(symbol: str, label: Message, default: float, slider: Slider = None) -> Number:
    return Number(symbol, label, "", default, (0, 1), slider)


def column_bars(default: int) -> Count:
    return Count("n", _("Number of bars"), default, (4, 60))


def bar_inset(default: float) -> Number:
    return Number("d'", _("Face to the centre of the bars"), "cm", default, (2, 30))


def tie(default: str) -> Choice[Bar]:
    return _bars(_("Tie"), default, [bar for bar in BARS if bar.diameter <= 1.6])
