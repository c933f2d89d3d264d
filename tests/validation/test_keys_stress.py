"""The templates' formulas against the stress tensor in three dimensions."""

from math import cos, pi, sin

import numpy as np
from pytest import approx
from solving import draws

COUNT = 48
NORMALS = {"between_x_y": (1, 1, 0), "between_x_z": (1, 0, 1), "between_y_z": (0, 1, 1)}


def tensor(sigma_x, sigma_y, tau_xy=0.0):
    return np.array([[sigma_x, tau_xy, 0], [tau_xy, sigma_y, 0], [0, 0, 0]])


def drawn(key):
    stress = key.state.stress
    return tensor(stress.sigma_x, stress.sigma_y, stress.tau_xy)


def on_plane(stress, normal):
    """The normal stress and the size of the shear stress."""
    normal = np.array(normal) / np.linalg.norm(normal)
    traction = stress @ normal
    return traction @ normal, np.linalg.norm(np.cross(traction, normal))


def tresca(stress):
    return np.ptp(np.linalg.eigvalsh(stress))


def von_mises(stress):
    return np.sqrt(1.5) * np.linalg.norm(stress - np.trace(stress) / 3 * np.eye(3))


def test_tresca():
    for key in draws("stress/tresca", COUNT):
        assert (key.sigma_x > 0) == key.pulled
        assert tresca(drawn(key)) == approx(key.f)
        assert on_plane(drawn(key), NORMALS[key.plane]) == approx((key.sigma_n, key.tau_lim))
        others = [normal for plane, normal in NORMALS.items() if plane != key.plane]
        assert all(on_plane(drawn(key), normal)[1] < 0.9 * key.tau_lim for normal in others)


def test_mohr_circle():
    for key in draws("stress/mohr-circle", COUNT):
        stress = drawn(key)
        assert (key.sigma_2, key.sigma_1) == approx(np.linalg.eigvalsh(stress[:2, :2]))
        assert on_plane(stress, (cos(key.theta_1), sin(key.theta_1), 0))[0] == approx(key.sigma_1)
        inclined = on_plane(stress, (cos(key.theta), sin(key.theta), 0))
        assert (key.sigma_n, key.key("tau_n")) == approx(inclined)


def test_von_mises():
    for key in draws("stress/von-mises", COUNT):
        stress = drawn(key)
        assert (key.sigma_M, key.sigma_T) == approx((von_mises(stress), tresca(stress)))
        assert (von_mises(key.n_M * stress), tresca(key.n_T * stress)) == approx((key.f, key.f))


def test_pressure_vessel():
    for key in draws("stress/pressure-vessel", COUNT):
        radius = (key.D - 2 * key.t * key.outside) / 2
        angles = np.linspace(0, pi, 4001)
        bursting = np.trapezoid(key.p * radius * np.sin(angles), angles)
        on_the_end = key.p * pi * radius**2

        def wall(t, radius=radius, bursting=bursting, on_the_end=on_the_end):
            return tensor(on_the_end / (2 * pi * radius * t), bursting / (2 * t))

        assert (key.sigma_x, key.sigma_h, 0) == approx(wall(key.t).diagonal())
        assert key.sigma_n == approx(on_plane(wall(key.t), (-sin(key.beta), cos(key.beta), 0))[0])
        assert (tresca if key.tresca else von_mises)(wall(key.t_min)) == approx(key.sigma_adm)
