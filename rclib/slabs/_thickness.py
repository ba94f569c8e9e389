"""The thickness at which a two-way slab needs no deflection calculation."""

from __future__ import annotations

from typing import NamedTuple

from .._core.errors import InputError, require_not_negative, require_positive
from .._core.messages import _
from .._core.sheet import Finding, at_most
from .._core.terms import Quantity, amount, greatest, named
from .._core.work import UNRECORDED, Work
from ..codes import Code
from ..materials import Materials


class Thickness(NamedTuple):
    """Long over short clear span, the thickness that the span calls for, and that raised to the least allowed (cm)."""

    beta: Quantity
    by_span: Quantity
    h_min: Quantity
    rule: Finding


def aspect_ratio(code: Code, field: str, long: float, short: float, work: Work) -> Quantity:
    """Long span over short. A panel too long to act both ways is refused, blaming `field`."""
    beta = work.step(_("Long span over short span"), r"\beta", long / short)
    if not at_most(beta, code.longest_panel):
        text = _(
            "The panel is {beta} times as long as it is wide. Beyond {limit} it is a one-way slab.",
            beta=beta,
            limit=code.longest_panel,
        )
        raise InputError(field, text)
    return beta


def minimum_thickness(
    mat: Materials,
    *,
    ln1: float,
    ln2: float,
    alpha_m: float = 0,
    alpha_edge: float | None = None,
    drops: bool = False,
    work: Work = UNRECORDED,
) -> Thickness:
    """Least thickness of a panel whose clear spans, in either order, are `ln1` and `ln2` (9.5.3).

    `alpha_m` is the mean alpha of its four beams: 0 without interior beams. `alpha_edge` is the least alpha along its
    discontinuous edges: 0 for an edge with no beam, None for an interior panel.
    """
    require_positive(ln1=ln1, ln2=ln2)
    require_not_negative(alpha_m=alpha_m, alpha_edge=alpha_edge or 0)
    code, alpha_m = mat.code, named(alpha_m, r"\alpha_m")
    ln = Quantity(max(ln1, ln2), "l_n", "cm")
    beta = aspect_ratio(code, "ln2", ln, Quantity(min(ln1, ln2), "l_{ns}", "cm"), work)
    free_edge = alpha_edge is not None and not at_most(code.stiff_edge_beam, alpha_edge)
    if alpha_m <= code.negligible_beams:
        if mat.fy > code.flat_slab_highest_fy:
            limit = amount(code.flat_slab_highest_fy, "ksc")
            raise InputError("fy", _("The table for slabs without beams ends at $f_y$ = {limit}.", limit=limit))
        key, text = "table", _("the table for slabs without interior beams")
        needed = code.flat_slab_thickness(ln, mat.fy, free_edge=free_edge, drops=drops)
        thinnest = code.thinnest_flat_slab(drops=drops)
    else:
        stiff = alpha_m > code.stiff_beams
        key, text = (
            ("stiff", _("the formula for stiff beams")) if stiff else ("flexible", _("the formula for flexible beams"))
        )
        needed, thinnest = code.beam_slab_thickness(ln, mat.fy, beta, alpha_m), code.thinnest_beam_slab(alpha_m)
        if free_edge:
            needed = code.weak_edge_factor * needed
    by_span = work.step(_("Thickness by {rule}", rule=text), "h_l", needed, "cm")
    if by_span < thinnest:
        key, text = "least", _("the least thickness at any span")
    h_min = work.step(
        _("Thickness that needs no deflection calculation"), r"h_{\min}", greatest(by_span, thinnest), "cm"
    )
    return Thickness(beta, by_span, h_min, Finding(_("Governing rule"), key, text))
