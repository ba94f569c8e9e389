"""Calculators for a pile's capacity in the soil, its buckling, and its load once bent."""

from __future__ import annotations

from functools import partial

from ... import piles
from ..._core.calculation import calculator
from ..._core.errors import InputError
from ..._core.fields import Choice, Flag, Givens, Number, Numbers
from ..._core.messages import Message, _
from ..._core.terms import Quantity
from ..._core.work import Work
from .. import inputs
from . import fields, flowcharts, pictures, procedures

_MOST_LAYERS = 12
_MODELS: dict[piles.HModel, Message] = {
    "plugged": _("Plugged box"),
    "steel": _("Whole steel surface"),
    "flange_tips": _("Between the flange tips"),
}


def _per_layer(item: Number, *default: float) -> Numbers:
    return Numbers(item, default, _MOST_LAYERS)


class Site(Givens):
    L = fields.length(22, (2, 30, 0.5))
    method = Choice(_("Shaft friction by"), {"alpha": _("The alpha method"), "beta": _("Effective stress")}, "alpha")
    H = _per_layer(fields.thickness(_("Thickness of each layer, from the top"), 1), 2, 12, 4, 12)
    Su = _per_layer(fields.strength(_("Undrained strength of each layer"), 1), 3, 1.5, 4, 12)
    alpha = _per_layer(fields.adhesion(_("Adhesion factor of each layer"), 1), 0.85, 1, 0.75, 0.45).only_when(
        "method", "alpha"
    )
    gamma = _per_layer(fields.unit_weight(_("Total unit weight of each layer")), 1.7, 1.6, 1.7, 1.9).only_when(
        "method", "beta"
    )
    phi = _per_layer(fields.friction_angle(_("Friction angle of each layer")), 25, 23, 24, 26).only_when(
        "method", "beta"
    )
    delta_ratio = _per_layer(fields.delta_ratio(), 1).only_when("method", "beta")
    at_rest = Flag(_(r"Take $K = 1 - \sin\phi$"), True).only_when("method", "beta")
    K = _per_layer(Number("K", _("Earth pressure coefficient of each layer"), "", 1, (0.2, 3)), 0.6).only_when(
        "at_rest", "false"
    )
    zw = fields.water_table().only_when("method", "beta")
    shape = fields.shape()
    D = fields.width(0.35).only_when("shape", "square", "round")
    model = Choice(_("Surface that slips"), _MODELS, "plugged").only_when("shape", "H")
    d = inputs.size("d", _("Depth of the steel section"), 30, limits=(10, 100)).only_when("shape", "H")
    bf = inputs.size("b_f", _("Flange width"), 30, limits=(10, 100)).only_when("shape", "H")
    tw = inputs.size("t_w", _("Web thickness"), 1, limits=(0.4, 8)).only_when("shape", "H")
    tf = inputs.size("t_f", _("Thickness of a flange"), 1.5, limits=(0.4, 8)).only_when("shape", "H")
    Nc = fields.tip_factor()
    FS = fields.safety()
    P = fields.group_load()

    def of_layer(self, key: str, index: int) -> Quantity:
        """One layer's value from a list. A single value serves every layer."""
        values: tuple[Quantity, ...] = getattr(self, key)
        if len(values) not in (1, len(self.H)):
            raise InputError(
                key, _("Give one value for each of the {count} layers, or one for all.", count=len(self.H))
            )
        return values[index % len(values)]


def _layer(g: Site, index: int, work: Work) -> piles.SoilLayer:
    layer = partial(piles.SoilLayer, thickness=g.H[index], Su=g.of_layer("Su", index))
    if g.method == "alpha":
        return layer(alpha=g.of_layer("alpha", index))
    work.heading(_("Friction factor of layer {i}", i=index + 1))
    phi = g.of_layer("phi", index)
    K = piles.earth_pressure("jaky", phi, work=work) if g.at_rest else g.of_layer("K", index)
    return layer(
        beta=piles.friction_factor(K, phi, g.of_layer("delta_ratio", index), work=work),
        gamma=g.of_layer("gamma", index),
    )


@calculator("pile-capacity", _("Capacity of a pile in layered clay"), Site)
def capacity(g: Site, work: Work) -> None:
    if g.shape == "H":
        section = piles.h_section(g.model, d=g.d, bf=g.bf, tw=g.tw, tf=g.tf, work=work)
    else:
        section = procedures.solid(g.shape, g.D, work)
    if section.soil_on_soil:
        work.note(_(r"Clay slips on clay, so $\alpha = 1$ in every layer."))
    soil = piles.SoilProfile([_layer(g, index, work) for index in range(len(g.H))], g.zw if g.method == "beta" else 0)
    found = procedures.carry(soil, section, g.L, g.Nc, g.FS, work)
    procedures.count(soil, found, g.P, work)
    work.report(**{f"Qf{i}": layer.Qf for i, layer in enumerate(found.layers, 1)})
    work.figure(_("Allowable load against length"), pictures.capacity_chart(soil, section, g.L, g.Nc, g.FS))
    work.route(flowcharts.SAFE_LOAD, drained=g.method == "beta", steel=g.shape == "H")


@calculator("pile-buckling", _("Buckling of a pile in soil"), fields.StraightPile)
def buckling(g: fields.StraightPile, work: Work) -> None:
    found = procedures.buckle(g, work)
    work.figure(
        _("The pile on the curve of buckling loads"), pictures.scallops(max(1.5 * float(found.beta), 40), found)
    )


@calculator("bent-pile", _("Allowable load of a bent pile"), fields.BentPile)
def bent(g: fields.BentPile, work: Work) -> None:
    work.route(flowcharts.BENT_PILE, usable=procedures.bend(g, work).usable)
