"""Prestressed members: stresses as the sum of their parts, losses, tendons and sections at strength."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from .._core.figures import Drawing, Panel, Point
from .._core.messages import Message, _, untranslated
from .._core.terms import Quantity, amount
from ..flexure import Section
from ..prestress import FibreStresses, Losses, PrestressedSection, StrandSection, StrandState
from .canvas import Canvas, tag, words
from .sections import draw_concrete, draw_sizes, draw_steel, fitted

_TALL = 96  # px


def stress_block(canvas: Canvas, top: float, bottom: float, y0: float = 0, y1: float = 1) -> None:
    """A linear stress between two depths, compression to the right."""
    top, bottom = float(top), float(bottom)
    zero = y0 + (y1 - y0) * top / (top - bottom) if top * bottom < 0 else None
    if zero is None:
        style = "compressed" if top + bottom >= 0 else "tensioned"
        canvas.shape((0, y0), (top, y0), (bottom, y1), (0, y1), style=style)
    else:
        for stress, y in ((top, y0), (bottom, y1)):
            canvas.shape((0, y), (stress, y), (0, zero), style="compressed" if stress > 0 else "tensioned")


def stress_panel(
    scale: float, title: Message, top: float, bottom: float, depths: Point = (0, 1), *, drawn: bool = True
) -> Canvas:
    """A stress diagram with its title and its two values, over `depths` of a unit depth. The caller may draw it."""
    canvas = Canvas(scale, _TALL)
    if drawn:
        stress_block(canvas, top, bottom, *depths)
    canvas.line((0, depths[0]), (0, depths[1]))
    canvas.text((0, 0), title, dy=-32, style="strong")
    for stress, y, dy in ((top, depths[0], -11), (bottom, depths[1], 12)):
        canvas.text((stress / 2, y), words(f"{round(stress, 1) + 0:.1f}".replace("-", "−")), dy=dy)
    return canvas


def stress_sum(stresses: FibreStresses, limits: tuple[float, float]) -> Drawing:
    """P/A, P e/S and M/S, and their sum between the permissible compression and tension."""
    compression, tension = map(float, limits)
    values = [stresses.top, stresses.bottom, compression, *(value for part in stresses.parts for value in part)]
    scale = 62 / max(abs(float(value)) for value in values)
    titles = ("$P/A$", r"$+\ P\,e/S$", r"$+\ M/S$")
    parts = [stress_panel(scale, untranslated(t), *part) for t, part in zip(titles, stresses.parts, strict=True)]
    result = stress_panel(scale, _("= total, ksc"), stresses.top, stresses.bottom)
    for limit, dx in ((compression, 4), (-tension, -4)):
        beyond = any(stress / limit > 1 + 1e-9 for stress in (stresses.top, stresses.bottom))
        result.line((limit, 0), (limit, 1), style="fault" if beyond else "axis")
        result.text((limit, 0.5), words(f"{limit:.1f}".replace("-", "−")), "start" if dx > 0 else "end", dx)
    return Drawing(tuple(canvas.panel() for canvas in (*parts, result)))


def waterfall(losses: Losses) -> Drawing:
    """From the initial to the effective stress, loss by loss. The foot of the two long bars is cut off."""
    steps = (losses.ES, losses.CR, losses.SH, losses.RE)
    levels = list(accumulate((float(step) for step in steps), initial=0.0))
    reach = max(levels) - min(levels) or 1
    canvas, foot = Canvas(54, 120 / reach), max(levels) + 0.4 * reach

    def column(place: int, start: float, end: float, value: Quantity, style: str) -> None:
        canvas.box(place - 0.36, start, 0.72, end - start, style)
        canvas.text((place, min(start, end)), tag(amount(round(value), "")), dy=-10)
        canvas.text((place, foot), tag(value, value=False), dy=16)

    column(0, 0, foot, losses.fpi, "concrete")
    for place, (step, (start, end)) in enumerate(zip(steps, pairwise(levels), strict=True), start=1):
        column(place, start, end, step, "tensioned")
    column(5, levels[-1], foot, losses.fse, "compressed")
    for place, level in enumerate(levels):
        canvas.line((place + 0.36, level), (place + 0.64, level), style="thin")
    canvas.line((-0.45, foot), (5.45, foot), style="axis")
    return Drawing((canvas.panel(),))


def draw_supports(canvas: Canvas, depth: float, *places: float) -> None:
    """A knife edge under a beam's soffit at each place."""
    half, tall = 6 / canvas.scale, 10 / canvas.y_scale
    for x in places:
        canvas.shape((x, depth), (x + half, depth + tall), (x - half, depth + tall), style="support")


def _block_and_pulls(scale: float, a: float, C: Quantity, pulls: Sequence[tuple[float, Quantity]]) -> Panel:
    canvas = Canvas(1, scale)
    canvas.box(0, 0, 34, a, "compressed")
    canvas.line((0, 0), (0, max(depth for depth, _force in pulls)))
    canvas.text((17, 0), untranslated("$0.85 f'_c$"), dy=-13)
    canvas.arrow((62, a / 2), (34, a / 2))
    canvas.text((62, a / 2), tag(C), "start", 5)
    last = float(a) / 2 * scale
    for depth, force in sorted(pulls):
        canvas.arrow((0, depth), (62, depth))
        last = max(depth * scale, last + 18)
        canvas.text((62, 0), tag(force), "start", 5, last)
    return canvas.panel()


def tendon_section(section: PrestressedSection, a: Quantity, h: float | None = None, *, values: bool = True) -> Drawing:
    """A section with its tendons and bars, shaded to the depth of its stress block. Without `values`, symbols alone."""
    outline = section.concrete
    canvas, deepest = fitted(outline, h, wide=150), h or outline.d
    draw_concrete(canvas, outline, h, min(a, deepest))
    draw_sizes(canvas, outline, h, values=values)
    last = -100.0
    steel = ((section.d_prime, section.As_comp), (section.dp, section.Aps), (section.d, section.As))
    for depth, area in sorted((depth, area) for depth, area in steel if depth and area):
        end = draw_steel(canvas, outline.web, depth, area)
        last = max(depth * canvas.scale, last + 16)
        reach = (outline.web / 2 - end[0]) * canvas.scale + 10
        canvas.callout(end, tag(area, value=False), reach, last - depth * canvas.scale)
    canvas.depth(0, min(a, deepest), outline.b / 2, 42 if outline.hf or section.As_comp else 10, tag(a, value=values))
    return Drawing((canvas.panel(),))


def strand_state(section: StrandSection, state: StrandState) -> Drawing:
    """Section, strains from bending, and forces, to one vertical scale."""
    used = [n for n, layer in enumerate(section.layers) if layer.area]
    outline = Section(b=section.b, d=max(section.layers[n].depth for n in used))
    canvas = fitted(outline, wide=120)
    draw_concrete(canvas, outline, None, min(state.a, outline.d))
    draw_sizes(canvas, outline, None)
    for n in used:
        draw_steel(canvas, outline.b, section.layers[n].depth, section.layers[n].area)
    eps_cu, c, d = float(section.mat.code.eps_cu), float(state.c), float(outline.d)
    stretch = eps_cu * (d - c) / c
    strains = Canvas(96 / (eps_cu + max(stretch, 0)), canvas.scale)
    stress_block(strains, eps_cu, -stretch, 0, d)
    strains.text((eps_cu / 2, 0), tag(section.mat.code.eps_cu), dy=-13)
    strains.text((-stretch / 2, d), tag(Quantity(stretch, r"\Delta\varepsilon")), dy=14)
    strains.depth(0, c, eps_cu, 10, tag(state.c))
    pulls = [(section.layers[n].depth, state.forces[n]) for n in used]
    return Drawing((canvas.panel(), strains.panel(), _block_and_pulls(canvas.scale, state.a, state.C, pulls)))
