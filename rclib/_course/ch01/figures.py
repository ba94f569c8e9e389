"""The figures and tables of chapter 1."""

from __future__ import annotations

import re
from functools import cache
from typing import Any

import numpy as np

from ... import flexure, loads
from ..._core.figures import Chart, Drawing, Panel, Series, Table
from ..._core.messages import Message, _, listed, untranslated
from ..._core.notation import formula
from ..._core.terms import Quantity
from ..._drawings import sections
from ..._drawings.canvas import Canvas, words
from ...codes import EIT_1008_38 as CODE
from ...flexure import Section
from ...materials import Materials
from ..exhibits import illustration
from .calculators import ACTIONS, plain_phi

_MAT = Materials(280, 4000)
_BEAMS = 2_000_000
_REQUIRED = float(CODE.factored(0.5, 0.5))  # for a service moment of 1, half dead and half live


@cache
def _simulated() -> tuple[Any, Any]:
    """Lifetime peak loads for a service load of 1, and real strengths for a nominal strength of 1.

    The statistics are illustrative, and the page states them.
    """
    rng = np.random.default_rng(1008)
    spread = 0.25 * np.sqrt(6) / np.pi
    load = 0.5 * rng.normal(1.05, 0.105, _BEAMS) + 0.5 * rng.gumbel(1 - np.euler_gamma * spread, spread, _BEAMS)
    sigma = np.sqrt(np.log(1 + 0.13**2))
    return load, 1.1 * rng.lognormal(-(sigma**2) / 2, sigma, _BEAMS)


@illustration(
    "load-and-resistance",
    _("Peak load and real strength of two million simulated beams. A beam fails only where the two tails overlap."),
)
def load_and_resistance() -> Chart:
    load, strength = _simulated()
    nominal, series = _REQUIRED / float(CODE.phi_flexure), []
    for name, sample in ((_("Load effect"), load), (_("Resistance"), nominal * strength)):
        density, edges = np.histogram(sample, bins=70, range=(0.5, 3), density=True)
        series.append(Series(name, ((edges[:-1] + edges[1:]) / 2).tolist(), density.tolist(), "area"))
    marks = ((_("Service load"), 1), (untranslated(r"$U = \phi R_n$"), _REQUIRED), (untranslated("$R_n$"), nominal))
    series += [Series(name, [x, x], [0, 3.3], "dashed") for name, x in marks]
    return Chart(_("Moment over the service moment"), _("Probability density"), series)


@illustration("failure-rates", _("What each factor buys in the simulation"))
def failure_rates() -> Table:
    load, strength = _simulated()
    phi = float(CODE.phi_flexure)
    designs = (
        (_("No factors"), 1.0),
        (_(r"$\phi$ alone"), 1 / phi),
        (_("Load factors alone"), _REQUIRED),
        (_(r"Load factors and $\phi$"), _REQUIRED / phi),
    )
    rows = []
    for name, nominal in designs:
        odds = float(f"{_BEAMS / np.count_nonzero(load > nominal * strength):.2g}")
        rows.append([name, words(f"{nominal:.2f}"), _("1 in {n}", n=f"{odds:,.0f}")])
    return Table([_("Designed with"), _("$R_n$ over the service load"), _("Beams that fail")], rows)


@illustration(
    "resisting-couple", _("The nominal moment is the force $T$ times its distance from $C$, the lever arm $d - a/2$.")
)
def resisting_couple() -> Drawing:
    section, As = Section(b=30, d=44), 20
    return sections.at_failure(_MAT, section, flexure.analyse(_MAT, section, As), As, values=False)


def _frame(title: Message, left: float, right: float, free: float) -> Panel:
    """A portal on pins, from its beam's end moments (sagging positive) and free moment."""
    canvas, span, height, scale = Canvas(1), 110, 80, 2.2
    beam = [(span * t / 20, scale * (left + (right - left) * t / 20 + free * t * (20 - t) / 100)) for t in range(21)]
    canvas.shape((0, 0), *beam, (span, 0), style="tensioned")
    canvas.shape((0, 0), (scale * left, 0), (0, height), style="tensioned")
    canvas.shape((span, 0), (span - scale * right, 0), (span, height), style="tensioned")
    canvas.line((0, height), (0, 0), (span, 0), (span, height), style="rebar")
    for x in (0, span):
        canvas.shape((x, height), (x - 6, height + 9), (x + 6, height + 9), style="support")
    if free:
        for share in (0.3, 0.5, 0.7):
            canvas.arrow((share * span, -24), (share * span, -2))
    else:
        x, outwards = (0, -1) if left > 0 else (span, 1)
        canvas.arrow((x + 26 * outwards, 0), (x + 2 * outwards, 0))
    canvas.text((0, -30), words(f"{left:+g}".replace("-", "−")))
    canvas.text((span / 2, height + 24), title, style="strong")
    return canvas.panel()


@illustration(
    "portal-moments",
    _(
        "Service moments in a portal frame, drawn on the tension side, with the value at the left end of the beam "
        "in t-m."
    ),
)
def portal_moments() -> Drawing:
    gravity, wind = -9, 7.5
    return Drawing(
        (
            _frame(_("Gravity"), gravity, gravity, -2 * gravity),
            _frame(_("Wind from the left"), wind, -wind, 0),
            _frame(_("Wind from the right"), -wind, wind, 0),
        )
    )


@illustration("phi-transition", _(r"$\phi$ rises to the value for flexure as the axial load falls to zero."))
def phi_transition() -> Chart:
    shares = [0, 0.1, 0.25]
    series = [
        Series(
            ACTIONS[kind],
            shares,
            [loads.compression_phi(_MAT, Ag=1, Pu=x * _MAT.fc, spiral=kind == "spiral") for x in shares],
        )
        for kind in ("spiral", "tied")
    ]
    return Chart(untranslated(r"$\phi P_n/(f'_c A_g)$"), untranslated(r"$\phi$"), series)


@illustration("strength-notation", _("The three strengths, for each action"))
def strength_notation() -> Table:
    actions = ((_("Bending moment"), "M"), (_("Axial load"), "P"), (_("Shear"), "V"), (_("Torsion"), "T"))
    rows = [[name, *(untranslated(f"${tex}$") for tex in (f"{x}_u", f"{x}_n", rf"\phi {x}_n"))] for name, x in actions]
    return Table([_("Action"), _("Required strength"), _("Nominal strength"), _("Design strength")], rows)


def _closely_set(symbol: str, effect: float) -> Message:
    """An equation that does not break, without its thin spaces so that it fits a phone."""
    tex = re.sub(r"\\,|\\left|\\right", "", formula(effect))
    return untranslated(f"${{{symbol} = {tex}}}$")


@illustration("required-strength", _("Required strength $U$. The first row always applies; add the others as needed."))
def required_strength() -> Table:
    D, L = Quantity(1, "D"), Quantity(1, "L")
    extras = {
        "": _("Dead and live load"),
        "W": _("Wind, either way"),
        "E": _("Earthquake, either way"),
        "H": _("Earth and groundwater"),
        "F": _("Fluid of known depth"),
        "T": _("Settlement, creep, shrinkage, temperature"),
    }
    rows = []
    for symbol, name in extras.items():
        extra = {symbol: Quantity(1 if symbol in ("W", "E") else -1, symbol)} if symbol else {}
        combined = loads.combine(CODE, D=D, L=L, **extra).combinations  # type: ignore[arg-type]
        shown = [
            _closely_set(combined[key].symbol.removesuffix("^{+}"), effect)
            for key, effect in CODE.combinations(D, L, **extra)
            if (key == "U1") != bool(symbol) and "minus" not in key
        ]
        rows.append([name, listed(shown, "; ")])
    return Table([_("Load"), _("Combinations")], rows)


@illustration("reduction-factors", _("Strength reduction factors"))
def reduction_factors() -> Table:
    rows = [[name, words(f"{plain_phi(action):.2f}")] for action, name in ACTIONS.items()]
    return Table([_("Action"), untranslated(r"$\phi$")], rows)
