"""The examples with givens that the syllabus does not list, against its procedures worked by hand."""

import math
import random

import pytest
from support.by_hand import area, balanced_ratio, beta1, least_ratio, nominal_moment, steel_for

import rclib
from rclib._core.figures import Figure, Flowchart
from rclib._core.prose import plain

SEEDS = range(25)


def draw(seed, **ranges):
    rng = random.Random(seed)
    ranges = {"fc": [210, 240, 320, 380], "fy": [3000, 4000, 5000]} | ranges
    return {key: rng.choice(span) if isinstance(span, list) else rng.uniform(*span) for key, span in ranges.items()}


def agrees(sheet, **expected):
    assert {key: sheet[key] for key in expected} == pytest.approx(expected)


def resistance(rho, fc, fy):
    return rho * fy * (1 - rho * fy / (1.7 * fc))


def depth_factor(fy):
    return 1 if fy == 4000 else 0.4 + fy / 7000


def shrinkage(fy):
    return {3000: 0.002, 4000: 0.0018, 5000: 0.00144}[fy]


def words(sheet):
    return plain(sheet.conclusion.text, "en").replace("\u00a0", " ")


@pytest.mark.parametrize("seed", SEEDS)
def test_example_5_1(seed):
    g = draw(seed, MD=(500, 9000), ML=(0, 6000), b=(25, 40), h=(45, 70), n_bars=[2, 3, 5], bar=["DB20", "DB25", "DB32"])
    fc, fy, MD, ML, b, h, n, name = g.values()
    Mu, d, db = 1.4 * MD + 1.7 * ML, h - 5, int(name[2:]) / 10
    dc, As, most = 4.2 + db / 2, n * area(name), resistance(0.75 * balanced_ratio(fc, fy), fc, fy)
    sheet = rclib.example("5.1", **g)
    agrees(
        sheet,
        d_req=math.sqrt(100 * Mu / (0.9 * most * b)),
        As_req=max(steel_for(100 * Mu, b, d, fc, fy), least_ratio(fc, fy) * b * d),
        phiMn=0.009 * nominal_moment(fc, fy, b, [(d, As)]),
        phiMn_actual_d=0.009 * nominal_moment(fc, fy, b, [(h - dc, As)]),
        z=0.6 * fy * (2 * dc * dc * b / n) ** (1 / 3),
        b_min=8.4 + n * db + (n - 1) * max(db, 2.5),
    )
    assert sheet.ok


@pytest.mark.parametrize("seed", SEEDS)
def test_example_5_2(seed):
    g = draw(seed, ln=(2.5, 6.5), wD=(300, 600), wL=(100, 800), rho_fraction=(0.1, 0.6), bar=["DB12", "DB16"])
    fc, fy, ln, wD, wL, fraction, name = g.values()
    wu, rho = 1.4 * wD + 1.7 * wL, fraction * balanced_ratio(fc, fy)
    d = math.sqrt(wu * ln**2 / 10 / (0.9 * resistance(rho, fc, fy)))
    h = d + 2 + int(name[2:]) / 20
    As_st = shrinkage(fy) * 100 * h
    As_pos = max(steel_for(100 * wu * ln**2 / 14, 100, d, fc, fy), As_st)
    agrees(
        rclib.example("5.2", **g),
        h_req=h,
        h_min=100 * ln / 24 * depth_factor(fy),
        As_neg=max(100 * rho * d, As_st),
        As_pos=As_pos,
        s_pos=min(100 * area(name) / As_pos, 3 * h, 45),
        s_st=min(100 * area("DB10") / As_st, 5 * h, 40),
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_example_5_3(seed):
    g = draw(
        seed, d=(55, 85), d_prime=(5, 14), Mu=(50, 150), n_bars=[5, 7, 9], n_comp=[2, 4], bar_comp=["DB20", "DB28"]
    )
    fc, fy, d, top, Mu, n, n_comp, comp = g.values()
    As, As_comp, As1 = n * area("DB32"), n_comp * area(comp), 0.75 * balanced_ratio(fc, fy) * 30 * d
    phiMn1 = 0.9 * nominal_moment(fc, fy, 30, [(d, As1)])
    fs = min(fy, 6120 * (1 - top / (0.75 * 6120 * d / (6120 + fy))))
    needed = max(0, (1e5 * Mu - phiMn1) / (0.9 * fs * (d - top)))
    limit = As1 + As_comp * min(fy, 6120 - top / d * (6120 + fy)) / fy
    agrees(
        rclib.example("5.3", **g),
        needs_comp_steel=needed > 0,
        As_comp_req=needed,
        As_req=As1 + needed * fs / fy if needed else steel_for(1e5 * Mu, 30, d, fc, fy),
        comp_yields=(As - As_comp) / (30 * d) >= 0.85 * beta1(fc) * fc / fy * top / d * 6120 / (6120 - fy),
        phiMn=0.9e-5 * nominal_moment(fc, fy, 30, [(d, As), (top, As_comp)]),
        As_limit=limit,
        max_steel_ok=As <= limit,
        s_tie_max=min(1.6 * int(comp[2:]), 43.2, 30),
    )


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("id", ["5.4", "5.5"])
def test_examples_5_4_and_5_5(id, seed):
    g = draw(seed, b=(60, 90), hf=(5, 9), d=(52, 62), n_bars=[2, 3, 5], Mu=(20_000, 60_000))
    fc, fy, b, hf, d, n, Mu = g.values()
    g |= {"MD": g.pop("Mu") / 1.4, "ML": 0} if id == "5.4" else {}
    As, Asf = steel_for(100 * Mu, b, d, fc, fy), 0.85 * fc * (b - 25) * hf / fy
    a = As * fy / (0.85 * fc * b)
    if a > hf:
        As = Asf + steel_for(100 * Mu - 0.9 * Asf * fy * (d - hf / 2), 25, d, fc, fy)
    sheet = rclib.example(id, **g)
    phiMn = 0.009 * nominal_moment(fc, fy, b, [(d, n * area("DB32"))], 25, hf)
    agrees(sheet, a_trial=a, T_action=a > hf, As_req=As, phiMn=phiMn)
    if id == "5.5":
        rho_max = 0.75 * 25 / b * (balanced_ratio(fc, fy) + Asf / (25 * d))
        agrees(sheet, Asf=Asf if a > hf else 0, Asw=As - Asf if a > hf else As, rho_max=rho_max)


@pytest.mark.parametrize("seed", SEEDS)
def test_example_5_6(seed):
    g = draw(seed, ln_end=(7.5, 8.5), spacing=(60, 90), h=(45, 60), wD=(500, 700), wL=(150, 450))
    fc, fy, ln, s, h, wD, wL = g.values()
    wu, d = (1.4 * wD + 1.7 * wL) * s / 100, h - 3
    least = least_ratio(fc, fy) * 15 * d
    first = max(least, steel_for(10 * wu * ((ln + 8.1) / 2) ** 2, 15, d, fc, fy))
    slab = steel_for((1.4 * 360 + 1.7 * wL) * (s - 15) ** 2 / 1200, 100, 4, fc, fy)
    agrees(
        rclib.example("5.6", **g),
        h_min=900 / 18.5 * depth_factor(fy),
        As_ext_neg=max(least, steel_for(100 * wu * ln**2 / 24, 15, d, fc, fy)),
        As_end_pos=max(least, steel_for(100 * wu * ln**2 / 14, s, d, fc, fy)),
        As_first_neg_per_m=100 * first / s,
        As_slab_flexure=slab,
        As_slab=max(slab, 800 * shrinkage(fy)),
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_example_5_7(seed):
    g = draw(seed, span=(7, 9.5), col_int=(40, 70), b=(80, 110), h=(55, 70), d_offset=(4.5, 7), n_ext_neg=[5, 8, 12])
    fc, fy, span, col, b, h, offset, n = g.values()
    ln_end, ln_int, d = span - (40 + col) / 200, span - col / 100, h - offset
    first = 12_402 * ((ln_end + ln_int) / 2) ** 2 / 10
    agrees(
        rclib.example("5.7", **g),
        Mu_ext_neg=12_402 * ln_end**2 / 16,
        Mu_first_neg=first,
        As_first_neg=steel_for(100 * first, b, d, fc, fy),
        As_int_pos=max(steel_for(1_240_200 * ln_int**2 / 16, b, d, fc, fy), least_ratio(fc, fy) * b * d),
        z_ext_neg=0.6 * fy * (2 * offset**2 * b / n) ** (1 / 3),
        b_min_ext_neg=7.2 + 2.5 * (2 * n - 1),
    )


@pytest.mark.parametrize(
    ("id", "failed", "ending"),
    [
        ("5.1", ["strength"], ["h = 45 cm with 3-DB28", "22,072 kg-m"]),
        ("5.3", ["max_steel", "fit"], ["10-DB28 (4 + 4 + 2) in tension and 2-DB28", "139 t-m"]),
        ("5.2", [], ["DB16 @ 0.20 m", "DB16 @ 0.30 m", "DB10 @ 0.38 m", "deflection calculation"]),
        ("5.6", [], ["2-DB16", "DB10 @ 0.25 m", "DB16 @ 0.25 m", "DB10 @ 0.30 m"]),
        ("5.7", [], ["8-DB25", "14-DB25", "10-DB25"]),
    ],
)
def test_first_trials_and_final_designs_are_those_of_the_syllabus(id, failed, ending):
    sheet = rclib.example(id)
    assert [check.key for check in sheet.checks if not check.ok] == failed
    assert all(part in words(sheet) for part in ending)


def test_the_conclusion_follows_the_givens():
    assert "h = 50 cm with 3-DB28" in words(rclib.example("5.1", h=50))
    assert not rclib.example("5.1", h=50).superseded
    assert "8-DB25 over the exterior" in words(rclib.example("5.7", n_ext_neg=5))


@pytest.mark.parametrize(
    ("id", "givens", "absent"),
    [("5.5", {"Mu": 150_000}, "As_req"), ("5.2", {"wL": 1200}, "Mu_neg"), ("5.7", {"h": 25}, "As_first_neg")],
)
def test_where_the_method_has_no_answer_there_is_a_failed_check_and_no_number(id, givens, absent):
    sheet = rclib.example(id, **givens)
    assert not sheet.ok and absent not in sheet.results


@pytest.mark.parametrize(
    ("name", "givens", "on_path"),
    [
        ("rectangular-analysis", {}, "Design strength"),
        ("rectangular-analysis", {"As": 2}, "Too little steel"),
        ("rectangular-analysis", {"As": 35}, "Enlarge the section or reduce"),
        ("doubly-reinforced-analysis", {"As_comp": 19.64}, "Solve the quadratic"),
        ("rectangular-beam", {"Mu": 2}, "if that is less"),
        ("rectangular-beam", {"size": "ratio"}, "Choose b and h"),
        ("rectangular-beam", {"Mu": 55}, "Tie the compression bars"),
        ("flanged-beam", {}, "as for a rectangle"),
        ("flanged-beam", {"shape": "L"}, "Find Asf"),
    ],
)
def test_the_lit_path_follows_the_inputs(name, givens, on_path):
    def path(sheet):
        shown = (entry.content for entry in sheet.entries if isinstance(entry, Figure))
        return " ".join(plain(n.text, "en") for chart in shown if isinstance(chart, Flowchart) for n in chart.path())

    assert on_path in path(rclib.calculator(name, **givens))
    assert not givens or on_path not in path(rclib.calculator(name))
