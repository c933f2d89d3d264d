from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from random_beams import random_beam

from quizgen.errors import DomainError
from quizgen.mechanics.beams import Beam, Couple, DistributedLoad, Force, Stiffness, Support

SEEDS = range(60)
SPAN = (Support(0), Support(6, "roller"))
DIAGRAMS = ["shear", "moment", "slope", "deflection"]


def samples(beam, name, count=23):
    diagram = getattr(beam, name)
    return np.array([diagram.at(x) for x in np.linspace(0, beam.length, count)])


def test_signs_on_a_cantilever():
    beam = Beam(2, (Support(0, "clamp"),), (Force(2, 3),), (Stiffness(4),))
    assert beam.reactions == approx((3, 6))
    assert (beam.shear.at(1), beam.moment.at(0)) == approx((3, -6))
    assert (beam.slope.at(2), beam.deflection.at(2)) == approx((1.5, 2))


def test_a_clockwise_couple_makes_the_moment_jump_up():
    beam = Beam(6, SPAN, (Couple(2, 12),))
    assert (beam.moment.at(2, "left"), beam.moment.at(2, "right")) == approx((-4, 8))


def test_of_equal_peaks_the_leftmost_is_given():
    beam = Beam(6, SPAN, (Force(0.7, 10), Force(5.3, 10)))
    assert beam.moment.peak == approx((0.7, 7))


def test_a_flat_peak_of_the_deflection_is_found():
    beam = Beam(6, SPAN, (DistributedLoad(0, 6, 2, 2),))
    assert beam.deflection.peak == approx((3, 5 * 2 * 6**4 / 384))


def test_places_that_differ_by_rounding_are_one_station():
    beam = Beam(0.3, (Support(0), Support(0.1 + 0.2)), (Force(0.1, 3), Force(0.3 - 0.2, 3)))
    assert beam.stations == approx((0, 0.1, 0.3))
    assert beam.moment.peak == approx((0.1, 0.4))


def test_a_wrong_reaction_carries_into_the_moment():
    beam = Beam(6, SPAN, (Force(3, 10),))
    assert beam.internal_forces_with((6, 4)).moment.at(3) == approx(18)


def test_equilibrium_and_supports():
    for beam in map(random_beam, SEEDS):
        loads = [*beam.loads, *beam.as_loads(beam.reactions)]
        assert sum(load.resultant for load in loads) == approx(0, abs=1e-5)
        assert sum(load.moment_about(1.3) for load in loads) == approx(0, abs=1e-5)
        for support in beam.supports:
            assert beam.deflection.at(support.x) == approx(0, abs=1e-10)
            assert support.kind != "clamp" or beam.slope.at(support.x) == approx(0, abs=1e-10)


@pytest.mark.parametrize("name", DIAGRAMS)
def test_superposition(name):
    for beam in map(random_beam, SEEDS):
        parts = sum(samples(replace(beam, loads=(load,)), name) for load in beam.loads)
        assert samples(beam, name) == approx(parts, abs=1e-6 if name in DIAGRAMS[:2] else 1e-10)


def in_other_units(beam, metre, newton):
    def convert(load):
        if isinstance(load, DistributedLoad):
            ends = (load.at_start * newton / metre, load.at_end * newton / metre)
            return DistributedLoad(load.start * metre, load.end * metre, *ends)
        arm = metre if isinstance(load, Couple) else 1
        return replace(load, x=load.x * metre, value=load.value * newton * arm)

    return Beam(
        beam.length * metre,
        tuple(replace(support, x=support.x * metre) for support in beam.supports),
        tuple(map(convert, beam.loads)),
        tuple(Stiffness(s.value * newton * metre**2, s.start * metre) for s in beam.stiffness),
    )


@pytest.mark.parametrize(("metre", "newton"), [(1000, 1), (1 / 0.3048, 1 / 4448.2), (1e-3, 1e6)])
def test_a_change_of_units_changes_nothing(metre, newton):
    for beam in map(random_beam, SEEDS):
        other = in_other_units(beam, metre, newton)
        moments = samples(other, "moment") / (metre * newton)
        assert moments == approx(samples(beam, "moment"), abs=1e-4)
        deflections = samples(other, "deflection") / metre
        assert deflections == approx(samples(beam, "deflection"), abs=1e-9)


@pytest.mark.parametrize("name", DIAGRAMS)
def test_no_sample_lies_beyond_the_extremes(name):
    for beam in map(random_beam, SEEDS):
        diagram, values = getattr(beam, name), samples(beam, name, 301)
        slack = 1e-8 * abs(values).max() + 1e-12
        assert diagram.minimum.value - slack <= values.min()
        assert diagram.maximum.value + slack >= values.max()
        x, peak = diagram.peak
        assert abs(peak) + slack >= abs(values).max()
        assert approx(peak) in (diagram.at(x, "left"), diagram.at(x, "right"))


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Beam(0, SPAN), "length above zero"),
        (lambda: Beam(6, SPAN[:1]), "would move"),
        (lambda: Beam(6, SPAN[::-1]), "left to right"),
        (lambda: Beam(6, (Support(2), Support(2))), "its own place"),
        (lambda: Beam(6, SPAN, (Force(7, 1),)), "x = 7 m is off the beam"),
        (lambda: Beam(6, SPAN, (), (Stiffness(1, 2),)), "the first from x = 0"),
        (lambda: Stiffness(0), "above zero"),
        (lambda: DistributedLoad(3, 3, 1, 1), "to the right"),
    ],
)
def test_an_impossible_beam_is_refused(build, cause):
    with pytest.raises(DomainError, match=cause):
        build()
