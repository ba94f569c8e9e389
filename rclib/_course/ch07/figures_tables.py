"""The tables of chapter 7."""

from __future__ import annotations

from ... import direct_design, slabs
from ..._core.figures import Table
from ..._core.messages import Message, _, untranslated
from ...codes import EIT_1008_38 as CODE
from ...codes import SlabEdge
from ...materials import Materials
from ..ch04.charts import divisor_table
from ..exhibits import illustration
from .calculators_strip import EDGES
from .floor import SECTIONS


@illustration("flat-plate-divisors", _("Slabs without interior beams: divide $l_n$ by these, for each $f_y$ in ksc."))
def flat_divisors() -> Table:
    return divisor_table()


@illustration("beam-slab-divisors", _("Slabs on beams: $l_n/h$ for $f_y$ = 4000 ksc, rounded down"))
def beam_divisors() -> Table:
    def divisor(alpha_m: float, beta: float, alpha_edge: float) -> int:
        return int(
            900
            / slabs.minimum_thickness(
                Materials(280, 4000), ln1=900, ln2=900 / beta, alpha_m=alpha_m, alpha_edge=alpha_edge
            ).h_min
        )

    rows = [
        [name, beta, divisor(alpha_m, beta, 1), divisor(alpha_m, beta, 0)]
        for name, alpha_m in (("1", 1), ("≥ 2", 2))
        for beta in (1, 2)
    ]
    return Table(
        [untranslated(r"$\alpha_m$"), untranslated(r"$\beta$"), _("Stiff edge beam"), _("Weak edge beam")], rows
    )


@illustration("end-span-shares", _("Fractions of $M_o$ in an end span"))
def end_span() -> Table:
    rows = [
        [label, *(f"{share:.2f}" for share in list(CODE.static_moment_shares(edge).values())[:3])]
        for edge, label in EDGES.items()
    ]
    return Table([_("Beams and edge"), *list(SECTIONS.values())[:3]], rows)


@illustration(
    "column-strip-coefficients",
    _(
        r"Column-strip moments as fractions of $M_o$, with $t$ = 2.5 at edge beams. With beams, $k$ = 1 and each "
        r"entry is beam + slab"
    ),
)
def coefficients() -> Table:
    def row(label: Message, edge: SlabEdge, r: float = 1) -> list[object]:
        alpha1, beta_t = 9 if edge == "beams" else 0, 0 if edge in ("flat", "unrestrained") else 9
        shares = slabs.column_strip_shares(CODE, l1=600, l2=600 * r, alpha1=alpha1, beta_t=beta_t)
        moments = direct_design.strip_moments(CODE, 1, edge, shares).values()
        return [
            label,
            *(f"{m.beam + 1e-9:.2f} + {m.slab + 1e-9:.2f}" if m.beam else f"{m.column + 1e-9:.2f}" for m in moments),
        ]

    rows = [row(label, edge) for edge, label in EDGES.items() if edge != "beams"]
    rows += [row(_("Beams, $r$ = {r}", r=r), "beams", r) for r in (0.5, 1, 2)]
    return Table([_("Beams and edge"), *SECTIONS.values()], rows)


@illustration("torsion-constants", _("$C$ of one rectangle in thousands of cm⁴, for sides in cm"))
def torsion_constants() -> Table:
    widths = range(5, 45, 5)
    rows = [[y, *(f"{slabs.torsion_constant(CODE, (x, y)) / 1000:.1f}" for x in widths)] for y in range(30, 105, 5)]
    return Table([untranslated("$y$"), *(untranslated(f"$x$ = {x}") for x in widths)], rows)
