"""Published measurements, and the kinds of load test."""

from __future__ import annotations

from ... import piles
from ..._core.figures import Table
from ..._core.messages import Message, _, listed, untranslated
from ..._core.terms import amount
from ..._drawings.canvas import words
from ..exhibits import illustration


@illustration(
    "bangkok-tip-factors",
    _(
        "$N_c$ worked back from load tests in Bangkok clay. The brackets name the test that gave $S_u$: vane, "
        "unconfined compression (UC) or standard penetration (SPT)."
    ),
)
def tip_factors() -> Table:
    stiff = _("cast in place, stiff clay")
    rows = [
        ("Holmberg 1970", _("driven, stiff clay"), _("a tip that moves separately"), "10 (vane)"),
        ("Chiruppapa 1968", _("cast in place, soft clay"), _("load cell"), "7.7 (vane), 6.2 (UC)"),
        ("Suwanakul 1969", stiff, _("Van Weele's plot"), "8.6 (vane), 7.3 (UC)"),
        ("Suwanakul 1969", stiff, _("load cell"), "8.1 (UC), 6.5 (SPT)"),
        ("Suwanakul 1969", stiff, _("another graphical reading"), "10.8 (UC), 8.4 (SPT)"),
        ("Surivonges 1972", stiff, _("compression less pull-out"), "14.1 (UC)"),
    ]
    return Table((_("Study"), _("Pile, and soil at the tip"), _("Tip load from"), untranslated("$N_c$")), rows)


@illustration("shaft-friction-angles", _(r"$\delta/\phi$ for soil on a pile's surface (Potyondy 1961)"))
def friction_angles() -> Table:
    ratios = [
        (_("Steel, smooth"), 0.54, 0.64, 0.40, 0.50),
        (_("Steel, rusted"), 0.76, 0.80, 0.65, 0.50),
        (_("Timber, along the grain"), 0.76, 0.85, 0.80, 0.60),
        (_("Timber, across the grain"), 0.88, 0.89, 0.90, 0.70),
        (_("Concrete, smooth"), 0.76, 0.80, 0.84, 0.68),
        (_("Concrete, grained"), 0.88, 0.88, 0.90, 0.80),
        (_("Concrete, rough"), 0.96, 0.90, 0.95, 0.95),
    ]
    header = (_("Surface"), _("Dry sand"), _("Saturated sand"), _("Sandy clay"), _("Clay"))
    return Table(header, [(name, *(f"{ratio:.2f}" for ratio in row)) for name, *row in ratios])


@illustration("h-pile-perimeters", _("Perimeter and tip area of H 300×300×10×15, without its fillets"))
def h_pile_perimeters() -> Table:
    models: list[tuple[piles.HModel, Message, str]] = [
        ("flange_tips", _("Between the flange tips"), "$2d$"),
        ("plugged", _("Plugged box"), "$2(b_f + d)$"),
        ("steel", _("Whole steel surface"), "$4b_f + 2d - 2t_w$"),
    ]
    rows = []
    for model, name, rule in models:
        section = piles.h_section(model, d=30, bf=30, tw=1, tf=1.5)
        rows.append((name, untranslated(rule), amount(section.perimeter, "cm"), amount(section.tip_area, "cm2")))
    return Table(
        (_("Surface that slips"), _("Perimeter of the shaft"), untranslated("$p$"), untranslated("$A_p$")), rows
    )


@illustration(
    "pile-drift", _("Measured drift $X$ of the tips of driven piles, $L$ long and $d$ wide (collected by Chan 1979)")
)
def pile_drift() -> Table:
    h, pipe = _("H-pile"), _("Composite pipe")
    measured = [
        (h, "Bjerrum 1957", 37, 914, "–"),
        (h, "Hanna 1968", 216, 4260, 120),
        (h, "Worth et al. 1966", 185, 2460, 69),
        (h, "Kim & Brungraber 1974", 106, 1200, 47),
        (pipe, "Parsons & Wilson 1954", 137, 1800, 55),
        (pipe, "Mohr 1963", 319, 2590, 78),
        (pipe, "Johnson 1962", 304, 2740, 75),
        (_("Prestressed concrete pile"), "Fellenius 1972", 265, 4000, 133),
    ]
    rows = [
        (listed([kind, words(study)], ": "), amount(X, "m"), amount(L, "m"), amount(round(X / L, 3), "%"), ratio)
        for kind, study, X, L, ratio in measured
    ]
    return Table((_("Pile, and study"), *(untranslated(f"${name}$") for name in ("X", "L", "X/L", "L/d"))), rows)


@illustration("pile-load-tests", _("Four load tests. The first three follow ASTM D1143 in its 1974 and 1981 editions."))
def load_tests() -> Table:
    rows = [
        (
            _("Slow maintained load"),
            _("8 equal steps to 200 % of the design load (150 % for a group)"),
            _("Each step until it settles less than 0.25 mm/h, or for 2 h; the last for at least 24 h"),
        ),
        (
            _("Quick maintained load"),
            _("10 to 15 % of the design load every 2.5 min"),
            _(
                "To failure, a settlement of 10 % of the diagonal, or the rig's limit; read at 0, 2.5 and 5 min "
                "after jacking stops"
            ),
        ),
        (
            _("Constant rate of penetration (CRP)"),
            _("0.75 mm/min for friction in clay; 1.5 mm/min or more for end bearing in sand or gravel"),
            _("About 10 min in clay, which fails within 25 mm; up to 1 h in sand"),
        ),
        (
            _("Equilibrium (Mohan)"),
            _("A tenth of the expected capacity at a time, over 3 to 5 min"),
            _("Until load and settlement balance, about 5 min; hold high loads for 10 to 15 min first"),
        ),
    ]
    return Table((_("Load test"), _("How it is loaded"), _("How long")), rows)
