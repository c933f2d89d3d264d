"""Why an answer is wrong: one of the template's named mistakes, or a slip of a common kind."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace

from quizgen.grading.equivalence import Sample
from quizgen.grading.verdicts import Diagnosis, Reading
from quizgen.problems.answers import Answer, Value
from quizgen.problems.plan import Part
from quizgen.problems.variant import Variant
from quizgen.quantities.units import DEGREE, Unit, parse_unit

# A diagnosis, and the name of the mistake or the unit that goes with it.
Finding = tuple[Diagnosis, str]

# The units that a student may have worked in, the likelier first.
_USUAL_UNITS = """m mm cm m^2 mm^2 cm^2 m^3 mm^3 cm^3 m^4 mm^4 cm^4 N kN MN kgf tf kip
N*m kN*m N*mm kN*cm kgf*m tf*m kip*ft N/m kN/m kN/cm tf/m Pa kPa MPa GPa kN/cm^2 kgf/cm^2 ksi psi
N*m^2 kN*m^2 N*mm^2 1/m 1/mm 1/cm W kW"""
_UNITS = [parse_unit(text) for text in _USUAL_UNITS.split()]
_MOST_POWERS = 12
_NEAR = 0.05


def moved(key: Answer, value: float) -> Answer:
    """The key as it would be for another value, with the same relative tolerance."""
    if key.kind != "number" or value == 0:
        return replace(key, value=value)
    tolerance = min(key.tolerance / key.scale, 0.5) * abs(value)
    return replace(key, value=value, tolerance=tolerance, scale=abs(value))


def diagnose(variant: Variant, part: Part, reading: Reading, key: Answer) -> Finding:
    """A slip of a common kind that turns `key` into what was read."""
    if reading.wrong_dimension:
        return "dimension", ""
    if isinstance(reading.value, float):
        return next(_numeric_slips(reading, reading.value, key), ("", ""))
    if part.kind == "expression":
        sample, own, right = Sample(variant, part), str(reading.value), str(key.value)
        if not sample.has_dimension_of(own, right):
            return "dimension", ""
        if sample.agree(own, right, -1):
            return "sign", ""
    return "", ""


def named_mistake(
    variant: Variant, part: Part, value: Value, key: Answer, ruled_out: Collection[str]
) -> str:
    """The mistake that leads nearest to `value`, among those that lead to it at all."""
    here = {mistake.name for mistake in variant.plan.steps[part.ask].mistakes}
    # A mistake that was avoided in an earlier step can still be made in this one.
    outcomes = {n: own for n, own in key.mistakes.items() if n in here or n not in ruled_out}
    if isinstance(value, float):
        keys = {name: moved(key, own) for name, own in outcomes.items() if isinstance(own, float)}
        # A small answer is more likely a slip of units than a mistake that leads to zero.
        fitting = [n for n, own in keys.items() if own.accepts(value) and (own.value or not value)]
        return min(fitting, key=lambda name: keys[name].distance(value), default="")
    if part.kind == "expression":
        sample = Sample(variant, part)
        return next((n for n, own in outcomes.items() if sample.agree(str(value), str(own))), "")
    # With so few answers to choose from, a wrong one says nothing about the earlier steps.
    fitting = [name for name, own in outcomes.items() if own == value]
    return next((name for name in fitting if name in here or part.kind == "profile"), "")


def _numeric_slips(reading: Reading, value: float, key: Answer) -> Iterator[Finding]:
    assert isinstance(key.value, float)
    asked = parse_unit(key.unit)
    if key.accepts(-value):
        yield "sign", ""
    if value and key.value and key.kind != "integer":
        if key.kind == "number":
            yield from _unit_slips(reading, value, key, asked)
        if _mixes_angles(value, key, asked):
            yield "radians", ""
    if key.tolerance and key.accepts(value, _near_slack(key)):
        yield "near_miss", ""


def _unit_slips(reading: Reading, value: float, key: Answer, asked: Unit) -> Iterator[Finding]:
    assert isinstance(key.value, float)
    units = [
        unit
        for unit in _UNITS * (not reading.has_unit)
        if unit.dimension is asked.dimension and key.accepts(value / asked.size * unit.size)
    ]
    power = round(math.log10(abs(value)) - math.log10(abs(key.value)))
    if 0 < abs(power) <= _MOST_POWERS and key.accepts(value / 10.0**power):
        yield "power_of_ten", next((unit.ascii for unit in units), "")
    for unit in units:
        yield "unit", unit.ascii


def _mixes_angles(value: float, key: Answer, asked: Unit) -> bool:
    """Many turns are ruled out, or with the period any large number would fit now and then."""
    factor = 1 / DEGREE.size if asked.ascii.startswith("deg") else DEGREE.size
    is_angle = asked.ascii.partition("/")[0] in ("deg", "rad")
    return (
        is_angle
        and abs(value * factor) <= max(math.tau, 2 * key.scale)
        and (key.accepts(value * factor))
    )


def _near_slack(key: Answer) -> float:
    """In tolerances: five at the usual 1 %, and never fewer than two."""
    return 5 if key.kind == "angle" else max(2, _NEAR * key.scale / key.tolerance)
