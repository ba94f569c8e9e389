"""Examples 2.3 and 2.4: axial load with bending."""

from __future__ import annotations

from ... import columns
from ..._core.calculation import example
from ..._core.fields import Givens, Number
from ..._core.messages import _
from ..._core.terms import titled
from ..._core.work import Work
from ..._drawings.columns import ON_THE_DIAGRAM, column_state, interaction, trace
from ..._drawings.sections import AT_FAILURE
from ...columns import Column
from ...materials import Materials
from .. import inputs
from .states import at_eccentricity, at_stress, two_layers


class Cap(Givens):
    fc = inputs.fc(350)
    fy = inputs.fy()
    b = inputs.width(50)
    h = inputs.overall_depth(50)
    d_prime = inputs.bar_inset(6.15)
    n_bars = inputs.column_bars(4)
    bar = inputs.main_bar(_("Longitudinal bar"), "DB28")
    e_over_h = Number("k_e", _("Eccentricity over depth, $e/h$"), "", 0.1, (0, 10))


@example("2.3", _("The cap on axial load, and the eccentricity it stands for"), Cap)
def cap(g: Cap, work: Work) -> None:
    mat = Materials(g.fc, g.fy)
    work.state(
        _(
            "A tied column, {b} by {h}, has {bars}, half on each of two faces. Compare the code's cap with its "
            "strength at $e/h$ = {share}.",
            b=g.b,
            h=g.h,
            bars=f"{g.n_bars:g}-{g.bar}",
            share=g.e_over_h,
        )
    )
    work.heading(_("The cap"))
    Ast = work.step(_("Longitudinal steel"), "A_{st}", g.n_bars * g.bar.area, "cm2")
    column = Column.two_faces(b=g.b, h=g.h, d_prime=g.d_prime, n_bars=g.n_bars, Ast=Ast)
    limit = columns.axial_limit(mat, column, work=work)
    work.heading(_("Strength at the eccentricity"))
    section = two_layers(mat, column, g.d_prime, work)
    state = section.state(at_eccentricity(section, g.e_over_h, work), work=work)
    share = work.step(_("Share of the squash load"), "k_P", state.Pn / limit.Po)
    work.figure(AT_FAILURE, column_state(mat, column, state))
    work.figure(ON_THE_DIAGRAM, interaction(mat, column, trace(_("This state"), [(state.Pn, state.Mn)], "points")))
    work.report(
        Ast=Ast,
        Po=limit.Po,
        Pn_max=limit.Pn_max,
        phiPn_max=limit.phiPn_max,
        c=state.c,
        Pn_e=state.Pn,
        Pn_e_over_Po=share,
    )
    work.conclude(
        _(
            "At this eccentricity the column carries {Pn=}, or {share} of $P_o$. The cap is {cap=}.",
            Pn=state.Pn,
            share=share,
            cap=limit.Pn_max,
        )
    )


class Points(Givens):
    fc = inputs.fc()
    fy = inputs.fy()
    b = inputs.width(40)
    h = inputs.overall_depth(40)
    cover = inputs.cover(3.75)
    tie = inputs.tie("DB10")
    n_bars = inputs.column_bars(4)
    bar = inputs.main_bar(_("Longitudinal bar"), "DB25")
    fs_ratio_1 = Number("k_{s1}", _("Far-bar tension over $f_y$, state 1"), "", 0, (-1, 1))
    fs_ratio_2 = Number("k_{s2}", _("Far-bar tension over $f_y$, state 2"), "", 0.5, (-1, 1))


@example("2.4", _("Two points of an interaction diagram"), Points)
def points(g: Points, work: Work) -> None:
    mat = Materials(g.fc, g.fy)
    work.state(
        _(
            "A tied column, {b} by {h}, has {bars}, half on each of two faces. Find its strength when the far bars "
            "carry {first} and {second} of $f_y$ in tension.",
            b=g.b,
            h=g.h,
            bars=f"{g.n_bars:g}-{g.bar}",
            first=g.fs_ratio_1,
            second=g.fs_ratio_2,
        )
    )
    d_prime = work.step(_("Face to the centre of the bars"), "d'", g.cover + g.tie.db("d_t") + g.bar.db() / 2, "cm")
    Ast = work.step(_("Longitudinal steel"), "A_{st}", g.n_bars * g.bar.area, "cm2")
    column = Column.two_faces(b=g.b, h=g.h, d_prime=d_prime, n_bars=g.n_bars, Ast=Ast)
    section, found = two_layers(mat, column, d_prime, work), []
    for n, share in enumerate((g.fs_ratio_1, g.fs_ratio_2), start=1):
        work.heading(_("State {n}", n=n))
        state = section.state(at_stress(section, share, work), work=work)
        results = {"c": state.c, "Cc": state.Cc, "fs_comp": state.stresses[0], "Pn": state.Pn, "Mn": state.Mn}
        if state.Pn > 0:
            results["e"] = work.step(_("Eccentricity"), "e", state.Mn / state.Pn, "cm")
        phi = columns.nominal_phi(mat, column, max(state.Pn, 0), work=work)
        results["phiPn"] = work.step(_("Design axial strength"), r"\phi P_n", phi * state.Pn, "t")
        results["phiMn"] = work.step(_("Design moment strength"), r"\phi M_n", phi * state.Mn, "t-m")
        if state.Pn > columns.axial_limit(mat, column).Pn_max:
            work.note(_("This point is above the cap on axial load, so a design may not use it."), warning=True)
        work.figure(AT_FAILURE, column_state(mat, column, state))
        work.report(
            **{
                f"{key}_{n}": titled(_("{what}, state {n}", what=value.label, n=n), value)
                for key, value in results.items()
            }
        )
        found.append(state)
    work.figure(
        ON_THE_DIAGRAM,
        interaction(mat, column, trace(_("The two states"), [(state.Pn, state.Mn) for state in found], "points")),
    )
    first, second = found
    work.conclude(
        _(
            "State 1 gives {P1=} with {M1=}. State 2 gives {P2=} with {M2=}.",
            P1=first.Pn,
            M1=first.Mn,
            P2=second.Pn,
            M2=second.Mn,
        )
    )
