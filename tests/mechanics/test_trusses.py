from dataclasses import replace
from random import Random

import numpy as np
import pytest
from pytest import approx

from quizgen.errors import DomainError
from quizgen.mechanics.trusses import JointLoad, Member, Restraint, Truss

SUPPORTS = (Restraint(0, (1, 0)), Restraint(0, (0, 1)), Restraint(1, (0, 1)))
TRIANGLE = (Member(0, 1, 1), Member(1, 2, 1), Member(0, 2, 1))


def random_truss(seed):
    """A strip of triangles, pinned at its first joint and on a roller at its last."""
    rng = Random(seed)
    count = rng.randint(3, 8)
    joints = [
        (i + rng.uniform(-0.3, 0.3), i % 2 * 2 + rng.uniform(-0.3, 0.3)) for i in range(count)
    ]
    pairs = [(i, i + step) for step in (1, 2) for i in range(count - step)]
    members = [Member(*pair, rng.uniform(1e7, 9e7)) for pair in pairs]
    loads = [
        JointLoad(rng.randrange(count), (rng.uniform(-1e4, 1e4), rng.uniform(-1e4, 1e4)))
        for _ in range(3)
    ]
    supports = (*SUPPORTS[:2], Restraint(count - 1, (0, 1)))
    return Truss(tuple(joints), tuple(members), supports, tuple(loads))


def stiffness_method(truss):
    points = np.array(truss.joints)
    stretch = np.zeros((len(truss.members), len(points), 2))
    springs = []
    for row, member in zip(stretch, truss.members, strict=True):
        span = points[member.end] - points[member.start]
        length = np.linalg.norm(span)
        row[member.end], row[member.start] = span / length, -span / length
        springs.append(member.stiffness / length)
    stretch = stretch.reshape(len(springs), -1)
    loads = np.zeros_like(points)
    for load in truss.loads:
        loads[load.joint] += load.force
    free = slice(2, -1)
    moves = np.zeros(points.size)
    matrix = stretch.T @ np.diag(springs) @ stretch
    moves[free] = np.linalg.solve(matrix[free, free], loads.ravel()[free])
    return moves.reshape(-1, 2), springs * (stretch @ moves)


def test_forces_and_displacements_agree_with_the_stiffness_method():
    for truss in map(random_truss, range(30)):
        moves, forces = stiffness_method(truss)
        assert truss.forces == approx(forces, abs=1e-5)
        for joint, move in enumerate(moves):
            assert truss.displacement(joint, (3, -4)) == approx(move @ (0.6, -0.8), abs=1e-12)


def test_reactions_balance_the_loads():
    for truss in map(random_truss, range(30)):
        acting = [(load.joint, np.array(load.force)) for load in truss.loads]
        for restraint, size in zip(truss.restraints, truss.reactions, strict=True):
            acting.append((restraint.joint, size * np.array(restraint.direction)))
        moment = sum(np.linalg.det([truss.joints[joint], force]) for joint, force in acting)
        assert [*sum(force for _, force in acting), moment] == approx([0, 0, 0], abs=1e-6)


def test_loads_add_up_and_units_do_not_matter():
    truss = random_truss(3)
    apart = [replace(truss, loads=(load,)).forces for load in truss.loads]
    assert np.sum(apart, axis=0) == approx(truss.forces)
    in_mm = replace(truss, joints=tuple((1e3 * x, 1e3 * y) for x, y in truss.joints))
    assert in_mm.displacement(1, (0, 1)) == approx(1e3 * truss.displacement(1, (0, 1)))


def test_a_member_that_carries_nothing_reads_zero():
    truss = Truss(((0, 0), (3, 0), (0.9, 1.2)), TRIANGLE, SUPPORTS, (JointLoad(2, (0.3, 0.4)),))
    assert truss.forces == (0.0, 0.0, approx(0.5))


@pytest.mark.parametrize(
    ("apex", "members", "cause"),
    [
        ((1, 1), TRIANGLE[:2], "statically determinate"),
        ((1, 0), TRIANGLE, "mechanism"),
        ((2, 0), TRIANGLE, "same place"),
        ((1, 1), (*TRIANGLE[:2], Member(0, 2, 0)), "stiffness above zero"),
    ],
)
def test_a_truss_that_statics_cannot_solve_is_refused(apex, members, cause):
    with pytest.raises(DomainError, match=cause):
        Truss(((0, 0), (2, 0), apex), members, SUPPORTS).displacement(2, (0, 1))
