from math import cos, pi, sin
from random import Random

import numpy as np
from pytest import approx

from quizgen.mechanics.plane_stress import PlaneStress

RNG = Random(1)
STATES = [PlaneStress(*(RNG.uniform(-200, 200) for _ in range(3))) for _ in range(100)]


def tensor(state):
    return np.array([[state.sigma_x, state.tau_xy], [state.tau_xy, state.sigma_y]])


def test_principal_stresses_and_direction_are_the_eigenvalues_and_vector():
    for state in STATES:
        values, vectors = np.linalg.eigh(tensor(state))
        angle = state.principal_angle
        assert state.principal == approx(values[::-1])
        assert abs(vectors[:, 1] @ (cos(angle), sin(angle))) == approx(1)


def test_turning_the_axes_turns_the_tensor():
    for index, state in enumerate(STATES):
        angle = 0.1 * index - 5
        axes = np.array([[cos(angle), sin(angle)], [-sin(angle), cos(angle)]])
        assert tensor(state.rotated(angle)) == approx(axes @ tensor(state) @ axes.T)


def test_both_criteria_agree_with_the_tensor_in_three_dimensions():
    for state in STATES:
        solid = np.pad(tensor(state), (0, 1))
        deviator = solid - np.trace(solid) / 3 * np.eye(3)
        assert state.tresca == approx(np.ptp(np.linalg.eigvalsh(solid)))
        assert state.von_mises == approx(np.sqrt(1.5 * np.sum(deviator**2)))


def test_tresca_counts_the_zero_stress_across_the_sheet():
    assert PlaneStress(100, 80).tresca == 100
    assert PlaneStress(-100, -80).tresca == 100


def test_a_principal_direction_along_y_is_plus_ninety_degrees():
    assert PlaneStress(1.0, 2.0, -0.0).principal_angle == pi / 2
