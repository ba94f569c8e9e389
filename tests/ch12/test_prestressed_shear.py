"""Prestressed shear against hand formulas, and stirrups against the whole envelope."""

import math
import random

import pytest
from pytest import approx

import rclib
from rclib import InputError, Materials, prestress
from rclib.prestress import Girder, Properties, Topping
from rclib.shear import Web

ROOT = 350**0.5


def single_tee(x, *, lam=0.85, wl=10.7, fse=10_550, bw=20):
    """Vu, the simple Vc, Vcw and d of example 12.1, at `x` cm."""
    wu, below = 1.4 * 10.8 + 1.7 * wl, 60 + x / 40
    dp, P = below + 6.25, 12 * 0.9871 * fse * min(x / 63.5, 1)
    d, root = max(dp, 77), lam * ROOT
    fpc = P / 3563 + (10.8 * x * (1800 - x) / 2 - P * (below - 25)) * 8 / 2_692_070
    Vcw = (0.93 * root + 0.3 * fpc) * bw * d + P / 40
    vc = min(max(0.16 * root + 49 * min(dp * (1800 - 2 * x) / (x * (1800 - x)), 1), 0.53 * root), 1.33 * root)
    return wu * (900 - x), min(vc * bw * d, Vcw if x < 63.5 else math.inf), Vcw, d


@pytest.mark.parametrize("x", [10, 50, 100, 300, 600, 900])
def test_the_simple_method_on_each_of_its_branches(x):
    sheet = rclib.example("12.1", x1=x / 100, x_end=x / 100, lam=1, fse=9000)
    assert [sheet["Vu_1"], sheet["Vc_1"], sheet["Vcw"]] == approx(single_tee(x, lam=1, fse=9000)[:3])


def test_the_stirrups_cover_the_peak_of_the_envelope():
    rng = random.Random(12)
    for _ in range(8):
        wl, bw = rng.uniform(12, 25), rng.uniform(14, 25)
        sheet = rclib.example("12.1", wl=100 * wl, bw=bw, n_legs=2)
        sections = (single_tee(x, wl=wl, bw=bw) for x in range(49, 900))
        peak = max((Vu / 0.85 - Vc) * 100 / (4200 * d) for Vu, Vc, _Vcw, d in sections)
        assert sheet["Av_max"] == approx(max(peak, sheet["Av_min"]), rel=5e-3)
        assert sheet["s_use"] <= min(100 * 2 * math.pi / 4 / peak, 60)


def test_heavy_shear_halves_the_spacing_and_then_outgrows_the_web():
    assert rclib.example("12.1", wl=3800, stirrup="DB16", n_legs=2)["s"] == approx(30)
    sheet = rclib.example("12.1", wl=9000, stirrup="DB16", n_legs=2)
    assert not sheet.ok and "s" not in sheet.results and "s_use" not in sheet.results


def test_low_prestress_bars_the_simple_method_and_the_second_minimum():
    sheet = rclib.example("12.1", fse=7000)
    assert not sheet.ok and "Vc_1" not in sheet.results
    assert rclib.example("12.2", P_strand=3500)["Av_min"] == approx(3.5 * 18 * 100 / 5600)


@pytest.mark.parametrize(("x", "floor"), [(30, False), (170, False), (440, True)])
def test_the_detailed_method_at_other_sections(x, floor):
    sheet = rclib.example("12.2", x=x / 100, q_live=500, q_sd=100)
    below, P, shape = 22 + 8 * x / 450, 31_200 * min(x / 47.65, 1), x * (900 - x) / 2
    d, e = max(below + 5, 32.4), below - 10.5
    fd = 4.2 * shape * 25 / 119_210 + 1.2 * shape * 29 / 174_940
    Mcr = 174_940 / 29 * (1.6 * ROOT + P / 1160 + P * e * 25 / 119_210 - fd)
    Vci = 0.16 * ROOT * 18 * d + 5.4 * (450 - x) + Mcr * (450 - x) / shape
    Vcw = (0.93 * ROOT + 0.3 * (P / 1160 + (4.2 * shape - P * e) * 4 / 119_210)) * 18 * d + P * 8 / 450
    assert (Vci < 0.45 * ROOT * 18 * d) == floor
    assert [sheet["Vci"], sheet["Vcw"]] == approx([max(Vci, 0.45 * ROOT * 18 * d), Vcw])
    assert sheet["phi_Vc"] == approx(0.85 * min(sheet["Vci"], Vcw))


def test_a_weak_joint_is_revised_with_ties():
    sheet = rclib.calculator("topping-shear", bv=30)
    assert sheet["phi_Vnh"] == approx(0.85 * 5.6 * 30 * 44 / 1000)
    assert sheet.superseded and sheet["Av_ties"] == approx(3.5 * 30 * 100 / 4000)


@pytest.mark.parametrize(("topping", "hf", "y"), [(None, 10, 0), (Topping(5, 60), 10, 5), (Topping(5, 75), 10, 15)])
def test_fpc_is_taken_at_the_centroid_or_under_the_flange(topping, hf, y):
    girder = Girder(
        mat=Materials(350, 4000), L=1500, precast=Properties(A=2000, Ic=1.2e6, yb=55, yt=25), bw=15, hf=hf, d_end=60,
        d_mid=60, Aps=10, fse=10_000, fpu=18_980, transfer_length=60, w1=8, wl=10, topping=topping,
    )  # fmt: skip
    assert girder.web_shear(girder.station(100))[0] == approx(50 + (8 * 70_000 - 35e5) * y / 1.2e6)
    with pytest.raises(InputError, match="L/2"):
        girder.station(800)


def test_the_codes_line_lies_on_the_safe_side_of_mohrs_circle():
    for fpc in range(0, 81, 10):
        v = prestress.cracking_shear(1.06 * ROOT, fpc)
        assert prestress.principal_tension(v=v, fpc=fpc)[0] == approx(1.06 * ROOT)
        assert prestress.web_shear(Materials(350, 4000), Web(1, 1), fpc=fpc) < v


@pytest.mark.parametrize("method", ["simple", "detailed"])
@pytest.mark.parametrize("seed", range(8))
def test_the_envelope_misses_no_peak(method, seed):
    rng = random.Random(seed)
    girder = Girder(
        mat=Materials(350, 4000), L=rng.uniform(600, 2000), precast=Properties(A=2000, Ic=1.2e6, yb=55, yt=25),
        bw=rng.uniform(10, 25), d_end=rng.uniform(25, 70), d_mid=70, Aps=rng.uniform(5, 15), fse=10_000, fpu=18_980,
        transfer_length=63.5, w1=8, wl=rng.uniform(20, 60),
    )  # fmt: skip
    stations = [girder.station(40 + (girder.L / 2 - 41) * n / 200) for n in range(201)]
    most = max(girder.web_steel(at, girder.concrete_shear(at, method)).Av for at in stations)
    assert max(section.steel.Av for section in girder.envelope(method)) >= 0.997 * most
