"""Random beams against SymPy's singularity functions, and stepped ones against quadrature."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from random_beams import random_beam
from sympy import Rational
from sympy.physics.continuum_mechanics.beam import Beam as SympyBeam

from quizgen.mechanics.beams import Couple, Force

SYMPY_SUPPORTS = {"pin": "pin", "roller": "roller", "clamp": "fixed"}


def solve_with_sympy(beam):
    """With upward forces positive, SymPy takes clockwise couples and hogging as positive."""
    oracle = SympyBeam(beam.length, Rational(beam.stiffness[0].value), 1)
    unknowns = []
    for support in beam.supports:
        symbols = oracle.apply_support(Rational(support.x), SYMPY_SUPPORTS[support.kind])
        unknowns += symbols if support.kind == "clamp" else [symbols]
    for load in beam.loads:
        if isinstance(load, Force):
            oracle.apply_load(-load.value, Rational(load.x), -1)
        elif isinstance(load, Couple):
            oracle.apply_load(load.value, Rational(load.x), -2)
        else:
            start, end = Rational(load.start), Rational(load.end)
            oracle.apply_load(-load.at_start, start, 0, end=end)
            oracle.apply_load((load.at_start - load.at_end) / (end - start), start, 1, end=end)
    oracle.solve_for_reaction_loads(*unknowns)
    return oracle, [float(oracle.reaction_loads[unknown]) for unknown in unknowns]


@pytest.mark.parametrize("seed", range(16))
def test_a_random_beam_agrees_with_sympy(seed):
    beam = random_beam(seed, stepped=False)
    oracle, reactions = solve_with_sympy(beam)
    signs = [1 if isinstance(unit, Force) else -1 for unit in beam.restraints]
    assert beam.reactions == approx(np.multiply(signs, reactions), abs=1e-5)
    for diagram, expression, noise in [
        (beam.shear, oracle.shear_force(), 1e-5),
        (beam.moment, oracle.bending_moment(), 1e-5),
        (beam.slope, oracle.slope(), 1e-11),
        (beam.deflection, oracle.deflection(), 1e-11),
    ]:
        for share in (13, 47, 89):
            x = Rational(share * beam.length, 101)
            expected = -float(expression.subs(oracle.variable, x))
            assert diagram.at(float(x)) == approx(expected, abs=noise)


@pytest.mark.parametrize("seed", range(20))
def test_a_stepped_beam_moves_as_virtual_work_says(seed):
    beam = random_beam(seed)
    x = beam.length // 3 + 0.5
    nodes, weights = np.polynomial.legendre.leggauss(3)
    places = [(cell + (node + 1) / 2) / 2 for cell in range(2 * beam.length) for node in nodes]
    flexibility = [1 / [s.value for s in beam.stiffness if s.start < p][-1] for p in places]
    curvature = np.multiply([beam.moment.at(place) for place in places], flexibility)
    for unit, diagram in [(Force(x, 1), beam.deflection), (Couple(x, 1), beam.slope)]:
        # Any moments in balance with the unit load will do, so take those of a uniform beam.
        virtual = replace(beam, loads=(unit,), stiffness=beam.stiffness[:1]).moment
        work = curvature * [virtual.at(place) for place in places]
        assert diagram.at(x) == approx(work @ np.tile(weights, 2 * beam.length) / 4, abs=1e-10)
