"""Beam sections with their bars, and the strains and forces at failure."""

from __future__ import annotations

from .._core.figures import Drawing, Panel, Point
from .._core.messages import _, untranslated
from .._core.terms import Quantity, named
from ..detailing import Layout, width_needed
from ..flexure import BarCheck, Section, Strength
from ..materials import Materials
from .canvas import Canvas, tag, words

_BELOW_STEEL = 1.12  # h/d in a drawing whose overall depth is not known


def fitted(section: Section, h: float | None = None, *, tall: float = 190, wide: float = 175) -> Canvas:
    """A canvas at the largest scale that holds the section in `tall` by `wide` pixels."""
    return Canvas(min(tall / (h or section.d * _BELOW_STEEL), wide / section.b))


def outline(section: Section, depth: float, *, one_side: bool = False) -> list[Point]:
    """The part of a section above `depth`, with the web centred on x = 0."""
    half, hf = section.web / 2, section.hf or depth
    left = -half if one_side else -section.b / 2
    right = left + section.b
    if depth <= hf:
        return [(left, 0), (right, 0), (right, depth), (left, depth)]
    web = [(half, hf), (half, depth), (-half, depth), (-half, hf)]
    return [(left, 0), (right, 0), (right, hf), *web, (left, hf)]


def draw_concrete(canvas: Canvas, section: Section, h: float | None, a: float = 0, *, one_side: bool = False) -> None:
    """The section, shaded to the depth `a` of its stress block."""
    canvas.shape(*outline(section, h or section.d * _BELOW_STEEL, one_side=one_side))
    if a:
        canvas.shape(*outline(section, a, one_side=one_side), style="compressed")


def draw_steel(canvas: Canvas, width: float, depth: float, area: float) -> Point:
    """Steel known only by its area: a band of that area. Returns its right-hand end."""
    length = 0.7 * width
    thickness = min(max(area / length, 2 / canvas.scale), depth / 5)
    canvas.box(-length / 2, depth - thickness / 2, length, thickness, "steel")
    return length / 2, depth


def draw_bars(
    canvas: Canvas,
    bars: Layout,
    width: float,
    outer: float,
    *,
    upwards: bool,
    style: str = "steel",
    centre: float = 0,
) -> Point:
    """Layers of bars, the first at depth `outer`. Inner layers sit over the outer bars. Returns a corner bar."""
    reach = max(width / 2 - float(bars.outer_centre()), 0)
    columns = bars.layers[0]
    places = [reach * (2 * index / (columns - 1) - 1) if columns > 1 else 0 for index in range(columns)]
    for level, count in enumerate(bars.layers):
        y = outer + (-level if upwards else level) * bars.pitch
        for x in sorted(places, key=lambda x: -round(abs(x), 6))[:count]:
            canvas.circle((centre + x, y), bars.bar.diameter / 2, style)
    return centre + places[-1], outer


def draw_stirrup(canvas: Canvas, bars: Layout, width: float, h: float) -> None:
    """The centre line of the closed stirrup that holds `bars`."""
    if bars.cage.stirrup:
        inset = bars.cage.cover + bars.cage.stirrup.diameter / 2
        if 2 * inset < min(width, h):
            canvas.box(inset - width / 2, inset, width - 2 * inset, h - 2 * inset, "stirrup")


def draw_sizes(
    canvas: Canvas, section: Section, h: float | None, *, values: bool = True, one_side: bool = False
) -> None:
    """Dimension the widths, the flange and the depths."""
    (left, _top), (right, _top), *_rest = outline(section, section.d, one_side=one_side)
    canvas.width(left, right, 0, -12, tag(section.b, value=values))
    canvas.depth(0, section.d, left, -12, tag(section.d, value=values))
    if h:
        turned = section.d * canvas.scale > 86 or not values
        canvas.depth(0, h, left, -38 if turned else -100, tag(named(h, "h", "cm"), value=values))
    if section.hf:
        half = section.web / 2
        canvas.width(-half, half, h or section.d * _BELOW_STEEL, 12, tag(section.web, value=values))
        canvas.depth(0, section.hf, right, 10, tag(section.hf, value=False))


def _lead_out(canvas: Canvas, section: Section, point: Point) -> float:
    return (section.web / 2 - point[0]) * canvas.scale + 10


def steel_panel(
    section: Section, As: float, a: float, *, As_comp: float = 0, values: bool = True, one_side: bool = False
) -> Panel:
    """A section whose steel is known by area alone."""
    canvas = fitted(section)
    draw_concrete(canvas, section, None, a, one_side=one_side)
    draw_sizes(canvas, section, None, values=values, one_side=one_side)
    for area, depth, symbol in ((As, section.d, "A_s"), (As_comp, section.d_prime, "A'_s")):
        if area and depth:
            end = draw_steel(canvas, section.web, depth, area)
            canvas.callout(end, untranslated(f"${symbol}$"), _lead_out(canvas, section, end))
    return canvas.panel()


def bars_panel(mat: Materials, beam: BarCheck, *, hogging: bool = False) -> Panel:
    """A section with its real bars. Bars that do not fit are marked. `hogging` puts a rectangle's bars on top."""
    section, h = beam.section, float(beam.h)
    canvas = fitted(section, h)
    draw_concrete(canvas, section, h, 0 if hogging else beam.strength.a)
    draw_stirrup(canvas, beam.bars, section.web, h)
    if hogging:
        canvas.box(-section.b / 2, h - beam.strength.a, section.b, beam.strength.a, "compressed")
        canvas.width(-section.b / 2, section.b / 2, 0, -12, tag(section.b))
        canvas.depth(0, h, -section.b / 2, -12, tag(named(h, "h", "cm")))
    else:
        draw_sizes(canvas, section, h)
    dc = beam.bars.outer_centre()
    sets = [(beam.bars, dc if hogging else h - dc, not hogging)]
    if beam.comp:
        sets.append((beam.comp, section.compression_depth, False))
    for bars, depth, upwards in sets:
        crowded = width_needed(mat.code, bars.cage, bars.bar, bars.layers[0]) > section.web + 1e-9
        end = draw_bars(canvas, bars, section.web, depth, upwards=upwards, style="fault" if crowded else "steel")
        canvas.callout(end, words(f"{bars.count}-{bars.bar}"), _lead_out(canvas, section, end))
    return canvas.panel()


def strain_panel(scale: float, mat: Materials, section: Section, state: Strength, *, values: bool = True) -> Panel:
    """Strain over the depth, compression to the right."""
    canvas = Canvas(96 / (mat.code.eps_cu + state.eps_s), scale)
    eps_cu, eps_s, c, d = float(mat.code.eps_cu), float(state.eps_s), state.c, section.d
    canvas.shape((0, 0), (eps_cu, 0), (0, c), style="compressed")
    canvas.shape((0, c), (-eps_s, d), (0, d), style="tensioned")
    canvas.line((0, 0), (0, d))
    canvas.line((-eps_s, c), (eps_cu, c), style="axis")
    canvas.text((eps_cu / 2, 0), tag(mat.code.eps_cu), dy=-13)
    canvas.text((-eps_s / 2, d), tag(state.eps_s, value=values), dy=14)
    canvas.depth(0, c, eps_cu, 10, tag(c, value=values))
    return canvas.panel()


def force_panel(
    scale: float, section: Section, state: Strength, As: float, As_comp: float, *, values: bool = True
) -> Panel:
    """The stress block and the forces in equilibrium."""
    canvas = Canvas(1, scale)
    a, d, web, hf = state.a, section.d, section.web, min(section.hf or 0, state.a)
    tension, in_steel = As * state.fs, As_comp * (state.fs_comp or 0)
    overhangs = (section.b - web) * hf
    centre = (web * a * a / 2 + overhangs * hf / 2) / (web * a + overhangs)
    canvas.box(0, 0, 34, a, "compressed")
    canvas.line((0, 0), (0, d))
    canvas.text((17, 0), untranslated("$0.85 f'_c$"), dy=-13)
    canvas.depth(0, a, 0, -10, tag(a, value=values))
    forces = [(centre, tension - in_steel, "C_c" if As_comp else "C"), (d, -tension, "T")]
    if As_comp:
        forces.append((section.compression_depth, in_steel, "C_s"))
    last = -100.0
    for depth, force, symbol in sorted(forces):
        start = 0 if depth > a else 34
        canvas.arrow(*(((62, depth), (start, depth)) if force > 0 else ((start, depth), (62, depth))))
        last = max(depth * scale, last + 18)
        label = tag(Quantity(abs(force), symbol, "t"), value=values)
        canvas.text((62, 0), label, "start", 5, last)
    return canvas.panel()


def at_failure(
    mat: Materials,
    section: Section,
    state: Strength,
    As: float,
    As_comp: float = 0,
    *,
    values: bool = True,
    one_side: bool = False,
) -> Drawing:
    """Section, strains and forces side by side, to one vertical scale."""
    scale = fitted(section).scale
    return Drawing(
        (
            steel_panel(section, As, state.a, As_comp=As_comp, values=values, one_side=one_side),
            strain_panel(scale, mat, section, state, values=values),
            force_panel(scale, section, state, As, As_comp, values=values),
        )
    )


def as_built(mat: Materials, beam: BarCheck) -> Drawing:
    """A section with its real bars, beside its strains and forces."""
    scale = fitted(beam.section, beam.h).scale
    return Drawing(
        (
            bars_panel(mat, beam),
            strain_panel(scale, mat, beam.section, beam.strength),
            force_panel(scale, beam.section, beam.strength, beam.As, beam.As_comp),
        )
    )


AT_FAILURE = _("Section, strains and forces as the concrete crushes")
