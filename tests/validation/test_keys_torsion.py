"""The templates' formulas against shafts solved by the mechanics."""

from math import tau

from pytest import approx
from solving import draws

from quizgen.mechanics.bars import Bar, PointLoad
from quizgen.mechanics.shafts import RoundSection

COUNT = 48


def test_stepped_shaft():
    for key in draws("torsion/stepped-shaft", COUNT):
        shaft = key.shaft.bar
        torques = [shaft.force(x) for x in shaft.joints[:-1]]
        pairs = zip(key.shaft.segments, torques, strict=True)
        stresses = [segment.section.shear_stress(torque) for segment, torque in pairs]
        assert approx(torques[:2]) == [key.T_1, key.T_2]
        assert (key.tau_1, key.tau_max) == approx((stresses[0], max(stresses)))
        assert key.phi == approx(shaft.displacement(shaft.length))


def use_of_limits(key, diameter):
    """The stress and the twist of a shaft of that diameter, each over its limit."""
    section = RoundSection(diameter, key.k * diameter if key.hollow else 0)
    shaft = Bar((section.segment(key.L, key.G),), (PointLoad(key.L, key.T),))
    allowed = key.phi_adm if key.in_all else key.theta_adm * key.L
    return {
        "strength": section.shear_stress(key.T) / key.tau_adm,
        "stiffness": shaft.displacement(key.L) / allowed,
    }


def test_shaft_design():
    for key in draws("torsion/shaft-design", COUNT):
        work_per_turn = key.T * tau
        assert work_per_turn * key.n == approx(key.P)
        assert use_of_limits(key, key.d_tau)["strength"] == approx(1)
        assert use_of_limits(key, key.d_phi)["stiffness"] == approx(1)
        use = use_of_limits(key, max(key.d_tau, key.d_phi))
        assert key.governing == max(use, key=use.get)
