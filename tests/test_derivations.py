"""Each formula that sympy derives must give the library's number.

A chapter supplies the ties in tests/<chapter>/ties.py: ``TIES[derivation id][result key]`` is a function that
takes a `random.Random` and returns the values of the symbols, by name, and the library's number for them.
"""

import random
import runpy
from pathlib import Path

import pytest
from support.sampling import by_id

from rclib import _course

FILES = sorted(Path(__file__).parent.glob("*/ties.py"))
TIES = {id: ties for path in FILES for id, ties in runpy.run_path(str(path))["TIES"].items()}


@pytest.mark.parametrize("derivation", _course.everything("derivation"), ids=by_id)
def test_derived_formulas_give_the_librarys_numbers(derivation):
    results, rng = derivation.run().results, random.Random(derivation.id)
    assert results and set(results) == set(TIES[derivation.id])
    for key, formula in results.items():
        for _ in range(5):
            values, expected = TIES[derivation.id][key](rng)
            # A constant of the code is a symbol named after its value.
            numbers = {symbol: float(values.get(symbol.name, symbol.name)) for symbol in formula.free_symbols}
            assert float(formula.subs(numbers)) == pytest.approx(float(expected), rel=1e-5), key
