"""Seeded inputs for any calculation, made from its declaration."""

import random
from contextlib import suppress

from rclib import InputError, _course
from rclib._core.fields import Choice, Count, Flag, Number, Numbers

CALCULATIONS = [*_course.everything("example"), *_course.everything("calculator")]


def by_id(item):
    return item.id


def _number(field, default, rng, wild):
    low, high = field.limits
    if wild:
        value = rng.choice([low, high, rng.uniform(low, high), default * rng.uniform(0.1, 6)])
    else:
        value = default * rng.uniform(0.55, 1.7) if default else rng.uniform(low, high) / 20
    value = min(max(value, low), high)
    return str(round(value)) if isinstance(field, Count) else f"{value:.4g}"


def _text(field, rng, wild):
    if isinstance(field, Number):
        return _number(field, float(field.default), rng, wild)
    if isinstance(field, Numbers):
        values = [float(text) for text in field.default.split(",")]
        values = rng.choices(values, k=rng.randint(1, field.longest)) if wild else values
        return ",".join(_number(field.item, v, rng, wild) if rng.random() < 0.3 else str(v) for v in values)
    if isinstance(field, Flag):
        return rng.choice(["true", "false"])
    return str(rng.choice(list(field.options))) if isinstance(field, Choice) else field.default


def random_inputs(calculation, count, *, wild=False):
    """Mild inputs stay near the defaults; wild ones go to the ends of each range."""
    rng = random.Random(f"{calculation.id} {wild}")
    for _ in range(count):
        share = rng.choice([0.15, 0.5])
        typed = {key: _text(f, rng, wild) for key, f in calculation.givens.fields.items() if rng.random() < share}
        in_use = calculation.givens.in_use(typed)
        yield {key: text for key, text in typed.items() if key in in_use}


def random_sheets(calculation, count, *, wild=False):
    """The default sheet, then one for each random input that the calculation accepts."""
    yield calculation.run()
    for typed in random_inputs(calculation, count, wild=wild):
        with suppress(InputError):
            try:
                sheet = calculation.run(typed)
            except Exception as error:
                error.add_note(f"inputs: {typed}")
                raise
            yield sheet


def telling_change(calculation):
    """One changed input, as (key, text), that the calculation accepts and that changes a result."""
    before = calculation.run()
    for key in calculation.givens.in_use({}):
        field = calculation.givens.fields[key]
        if isinstance(field, Number):
            text = f"{float(field.default) + 1:g}" if isinstance(field, Count) else f"{float(field.default) * 1.07:.5g}"
            with suppress(InputError):
                after = calculation.run({key: text})
                if any(after[name] != before[name] for name in after.results if name in before.results):
                    return key, text
    raise AssertionError(f"no number changes any result of {calculation.id}")
