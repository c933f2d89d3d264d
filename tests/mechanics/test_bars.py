from dataclasses import replace
from random import Random

import numpy as np
import pytest
from pytest import approx

from quizgen.errors import DomainError
from quizgen.mechanics.bars import Bar, LineLoad, PointLoad, Segment
from quizgen.mechanics.shafts import RoundSection

STEP = 0.25
SEEDS = range(45)


def random_bar(seed):
    """A bar whose joints and loads all lie on multiples of STEP."""
    rng = Random(seed)
    steps = [rng.randint(2, 6) for _ in range(rng.randint(1, 4))]
    places = [STEP * node for node in range(sum(steps) + 1)]
    segments = [Segment(STEP * n, rng.uniform(1e7, 9e7), rng.uniform(-5e-4, 5e-4)) for n in steps]
    loads = [PointLoad(rng.choice(places), rng.uniform(-5e4, 5e4)) for _ in range(3)]
    lines = [
        LineLoad(*sorted(rng.sample(places, 2)), rng.uniform(-2e4, 2e4), rng.uniform(-2e4, 2e4))
        for _ in range(rng.randint(0, 2))
    ]
    return Bar(tuple(segments), tuple(loads), tuple(lines), ("left", "right", "both")[seed % 3])


def stiffness_method(bar):
    """Displacements and reactions from linear elements, which are exact at their nodes."""
    elements = [s for s in bar.segments for _ in range(round(s.length / STEP))]
    count = len(elements) + 1
    matrix, loads = np.zeros((count, count)), np.zeros(count)
    for i, segment in enumerate(elements):
        matrix[i : i + 2, i : i + 2] += segment.stiffness / STEP * np.array([[1, -1], [-1, 1]])
        loads[i : i + 2] += segment.stiffness * segment.free_strain * np.array([-1, 1])
        for line in bar.line_loads:
            if line.start <= i * STEP < line.end:
                ends = [i * STEP, (i + 1) * STEP]
                values = np.interp(ends, [line.start, line.end], [line.at_start, line.at_end])
                loads[i : i + 2] += STEP / 6 * np.array([[2, 1], [1, 2]]) @ values
    for load in bar.loads:
        loads[round(load.x / STEP)] += load.value
    free = slice(int(bar.held != "right"), count - (bar.held != "left"))
    moves = np.zeros(count)
    moves[free] = np.linalg.solve(matrix[free, free], loads[free])
    return moves, (matrix @ moves - loads)[[0, -1]]


def test_displacements_and_reactions_agree_with_the_stiffness_method():
    for bar in map(random_bar, SEEDS):
        moves, reactions = stiffness_method(bar)
        assert [bar.displacement(STEP * i) for i in range(len(moves))] == approx(moves, abs=1e-12)
        assert bar.reactions == approx(reactions, abs=1e-5)


def test_the_normal_force_balances_what_lies_to_its_right():
    for bar in map(random_bar, SEEDS):
        x = 0.437 * bar.length
        beyond = bar.reactions[1] + sum(load.value for load in bar.loads if load.x > x)
        for line in bar.line_loads:
            places = np.clip([x, bar.length], line.start, line.end)
            values = np.interp(places, [line.start, line.end], [line.at_start, line.at_end])
            beyond += np.trapezoid(values, places)
        assert bar.force(x) == approx(beyond, abs=1e-6)


def test_effects_of_loads_and_temperature_add_up():
    for bar in map(random_bar, SEEDS):
        cold = tuple(replace(segment, free_strain=0) for segment in bar.segments)
        cases = [replace(bar, loads=()), replace(bar, segments=cold, line_loads=())]
        x = 0.61 * bar.length
        assert sum(case.displacement(x) for case in cases) == approx(bar.displacement(x))
        assert sum(case.force(x) for case in cases) == approx(bar.force(x), abs=1e-6)


def test_millimetres_and_kilonewtons_give_the_same_bar():
    for bar in map(random_bar, SEEDS):
        other = Bar(
            tuple(Segment(s.length * 1e3, s.stiffness / 1e3, s.free_strain) for s in bar.segments),
            tuple(PointLoad(p.x * 1e3, p.value / 1e3) for p in bar.loads),
            tuple(
                LineLoad(q.start * 1e3, q.end * 1e3, q.at_start / 1e6, q.at_end / 1e6)
                for q in bar.line_loads
            ),
            bar.held,
        )
        assert other.displacement(310) == approx(bar.displacement(0.31) * 1e3)
        assert other.force(310) == approx(bar.force(0.31) / 1e3, abs=1e-9)


@pytest.mark.parametrize(
    ("strain", "gap", "force", "movement"),
    [(1e-3, 0.5e-3, -15e3, 0.5e-3), (1e-3, 3e-3, 0, 2e-3), (-1e-3, 0.0, 0, -2e-3)],
    ids=["closes", "stays open", "a wall does not pull"],
)
def test_a_gap(strain, gap, force, movement):
    bar = Bar((Segment(2, 2e7, strain),), gap=gap)
    assert (bar.force(1), bar.displacement(2)) == approx((force, movement))


def test_a_load_on_a_joint_is_there_despite_rounding():
    segments = (Segment(0.1, 1), Segment(0.2, 1), Segment(0.4, 1))
    bar = Bar(segments, (PointLoad(0.3, 5), PointLoad(0.7, 2)))
    assert len(bar.stations) == 4
    assert (bar.force(0.3, "left"), bar.force(0.1 + 0.2, "right"), bar.force(0.7)) == (7, 2, 2)
    assert (bar.segment_index(0.3, "left"), bar.segment_index(0.3, "right")) == (1, 2)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Bar(()), "at least one segment"),
        (lambda: Segment(1, 0), "above zero"),
        (lambda: LineLoad(2, 1, 1, 1), "to the right"),
        (lambda: Bar((Segment(1, 1),), (PointLoad(1.5, 1),)), "off the bar"),
        (lambda: Bar((Segment(1, 1),)).force(-1), "off the bar"),
        (lambda: Bar((Segment(1, 1),), held="both", gap=1), "left end only"),
        (lambda: RoundSection(0.05, 0.05), "larger than its inner"),
    ],
)
def test_what_cannot_exist_is_refused(build, cause):
    with pytest.raises(DomainError, match=cause):
        build()


def test_the_shear_stresses_of_a_twisted_tube_add_up_to_the_torque():
    tube, modulus, length, torque = RoundSection(0.08, 0.05), 80e9, 1.5, -2400
    shaft = Bar((tube.segment(length, modulus),), (PointLoad(length, torque),))
    radii = np.linspace(0.025, 0.04, 2001)
    stresses = modulus * radii * shaft.displacement(length) / length
    assert np.trapezoid(stresses * radii * 2 * np.pi * radii, radii) == approx(torque)
    assert tube.shear_stress(torque) == approx(-stresses[-1])
