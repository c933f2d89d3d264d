"""The template's method of joints against the truss that its figure draws."""

from dataclasses import replace

from pytest import approx
from solving import draws

from quizgen.mechanics.trusses import JointLoad

NAMES = ("AC", "BC", "AD", "BD", "CD")


def strain_energy(truss):
    terms = zip(truss.forces, truss.lengths, truss.members, strict=True)
    return sum(force**2 * length / (2 * bar.stiffness) for force, length, bar in terms)


def test_truss():
    for key in draws("energy/truss", 48):
        truss = key.truss.truss
        assert [getattr(key, f"N_{name}") for name in NAMES] == approx(truss.forces)

        asked = truss.loads[0 if key.under_P else 1]
        x, y = (component / (key.P if key.under_P else key.Q) for component in asked.force)
        assert key.n_AD == approx(truss.virtual_forces(asked.joint, (x, y))[NAMES.index("AD")])

        # Castigliano: the energy is quadratic in the load, so a central difference is exact.
        more, less = (
            strain_energy(replace(truss, loads=(*truss.loads, JointLoad(asked.joint, force))))
            for force in ((x, y), (-x, -y))
        )
        assert key.delta == approx((more - less) / 2)
