"""The beam run of the 1997 program: its arithmetic is reproduced, and its design is rejected."""

import pytest

import rclib
from rclib import Materials, bar, flexure, shear

MAIN, STIRRUP = Materials(350, 4000), Materials(350, 2400)
WU, SPAN, D = 62, 500, 35  # 1.4 D + 1.7 L with no self-weight, and d = h less a covering of 5 cm
# Its bars' centres are 5 cm from the faces.
AS_PRINTED = {
    "fc": 350,
    "wD": 2000,
    "wL": 2000,
    "b": 20,
    "h": 40,
    "cover": 3.6,
    "bar": "DB16",
    "n_bottom": 10,
    "top_bar": "DB16",
    "stirrup": "RB6",
}


@pytest.mark.parametrize(
    ("name", "printed"),
    [("DB10", 23.89), ("DB12", 16.59), ("DB16", 9.33), ("DB20", 5.97), ("DB25", 3.82), ("DB28", 3.05), ("DB32", 2.33)],
)
def test_its_bar_counts(name, printed):
    As = flexure.design_singly(MAIN, flexure.Section(b=20, d=D), WU * SPAN**2 / 8).As
    assert As / bar(name).area == pytest.approx(printed, abs=0.015)


@pytest.mark.parametrize(("mm", "s", "X"), [(6, 5.43, 1.18), (9, 12.22, 0.71), (10, 15.09, 0.52), (12, 17.5, 0.06)])
def test_its_stirrups(mm, s, X):
    Av, phiVc = shear.stirrup_area(rclib.Bar("RB", mm / 10)), shear.concrete_strength(MAIN, bw=20, d=D)
    design = shear.design_stirrups(STIRRUP, shear.Web(20, D), WU * (SPAN / 2 - D), phiVc, Av=Av)
    assert min(design.s_req, design.s_max) == pytest.approx(s, abs=0.015)
    at_widest = phiVc + shear.stirrup_strength(STIRRUP, Av=Av, d=D, s=D / 2)
    assert (WU * SPAN / 2 - at_widest) / WU / 100 == pytest.approx(X, abs=0.006)


def failures(sheet):
    return {check.key for check in sheet.checks if not check}


def test_ten_db16_need_four_layers_and_then_fail_in_bending_and_in_shear():
    sheet = rclib.calculator("beam", **AS_PRINTED, s=5)
    assert sheet["bottom"] == "10-DB16 (3 + 3 + 3 + 1)"
    found = [sheet[key] for key in ("d_pos", "self_weight", "Mu_pos", "phiMn_pos")]
    assert found == pytest.approx([30.08, 192, 20_215, 17_891], rel=5e-4)
    assert {"strength", "shear"} <= failures(sheet) and not {"crack", "fit", "max_steel"} & failures(sheet)
    assert "comp_fit" in {check.key for check in sheet.checks}, "it is within the steel limit only by its hangers"
    assert "stirrup_spacing" in failures(rclib.calculator("beam", **AS_PRINTED, s=17))


def test_the_section_that_works():
    sheet = rclib.calculator("beam", fc=350, wD=2000, wL=2000, b=25, h=50, cover=4, bar="DB25", n_bottom=3, s=20)
    assert sheet.ok and [sheet["d_pos"], sheet["Mu_pos"], sheet["phiMn_pos"]] == pytest.approx(
        [43.85, 20_688, 21_147], rel=5e-4
    )
