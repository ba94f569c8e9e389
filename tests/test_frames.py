"""The continuous-beam solver against closed forms, equilibrium and compatibility."""

import math
import random
from itertools import accumulate, pairwise

import pytest
from pytest import approx

from rclib import InputError
from rclib.frames import Span, solve


def test_equal_spans_have_the_handbook_moments_and_reactions():
    two, three = (solve([Span(500, w=10)] * count) for count in (2, 3))
    assert two.spans[0].M_right == approx(-10 * 500**2 / 8)
    assert two.spans[0].peak() == approx((3 * 500 / 8, 9 * 10 * 500**2 / 128))
    assert three.reactions == approx([share * 5000 for share in (0.4, 1.1, 1.1, 0.4)])


def test_fixed_ends_and_a_lone_cantilever():
    [fixed] = solve([Span(400, 1e9, points=[(100, 800)])], [math.inf] * 2).spans
    assert (fixed.M_left, fixed.M_right) == approx((-800 * 100 * 9 / 16, -800 * 300 / 16))
    assert fixed.deflection(100) == approx(800 * 100**3 * 300**3 / (3e9 * 400**3))
    arm = Span(200, 1e9, w=5)
    both = solve([], [math.inf], left=arm, right=arm)
    assert (both.left.deflection(0), both.right.deflection(200)) == approx([5 * 200**4 / 8e9] * 2)


@pytest.mark.parametrize("seed", range(30))
def test_any_beam_is_in_equilibrium_and_has_no_kink(seed):
    rng = random.Random(seed)

    def span():
        L = rng.uniform(100, 900)
        points = [(rng.choice([0, L, rng.uniform(0, L)]), rng.uniform(-2e3, 9e3)) for _ in range(rng.randrange(3))]
        return Span(L, rng.uniform(1e10, 9e10), rng.uniform(-10, 40), points)

    members = [span() for _ in range(rng.randrange(3, 8))]
    springs = [rng.choice([0, math.inf, rng.uniform(1e7, 1e9)]) for _ in members[1:]]
    found = solve(members[1:-1], springs, left=members[0], right=members[-1])
    starts = [0, *accumulate(member.length for member in members)]
    loads = [
        (x + a, P)
        for x, m in zip(starts, members, strict=False)
        for a, P in [*m.points, (m.length / 2, m.w * m.length)]
    ]
    assert sum(found.reactions) == approx(sum(P for _, P in loads))
    resisting = sum(R * x for R, x in zip(found.reactions, starts[1:-1], strict=True)) + sum(found.support_moments)
    assert resisting == approx(sum(P * x for x, P in loads))
    for joint, (a, b) in enumerate(pairwise([found.left, *found.spans, found.right])):
        turn, L = found.rotations[joint], a.span.length
        assert (a.deflection(L), b.deflection(0)) == approx((0, 0), abs=1e-9)
        assert (-a.deflection(L - 1e-3) / 1e-3, b.deflection(1e-3) / 1e-3) == approx((turn, turn), abs=1e-6)
        if springs[joint] < math.inf:
            assert found.support_moments[joint] == approx(springs[joint] * turn, abs=1e-3)
        assert b.peak()[1] >= max(b.moment(b.span.length * i / 50) for i in range(51)) - 1e-6


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("springs", lambda: solve([Span(500)], [0])),
        ("springs", lambda: solve([Span(500)], [0, -1])),
        ("spans", lambda: solve([], right=Span(100))),
        ("points", lambda: Span(500, points=[(600, 1)])),
        ("w", lambda: Span(500, w=math.nan)),
        ("x", lambda: solve([Span(500)]).spans[0].moment(501)),
    ],
)
def test_bad_input_names_its_field(field, call):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.field == field
