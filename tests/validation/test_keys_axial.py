"""The templates' formulas against the bar that their figures draw, solved by the mechanics."""

from dataclasses import replace

from pytest import approx
from solving import draws

COUNT = 48


def stresses(model):
    bar = model.bar
    pairs = zip(bar.joints, model.segments, strict=False)
    return [bar.force(x) / segment.columns["A"].value for x, segment in pairs]


def test_stepped_bar():
    for key in draws("axial/stepped-bar", COUNT):
        bar = key.bar.bar
        assert approx((bar.force(0), bar.force(key.L_1))) == (key.N_1, key.N_2)
        assert key.sigma_max == approx(max(map(abs, stresses(key.bar))))
        assert key.u_B == approx(bar.displacement(key.L_1))
        assert key.u_end == approx(bar.displacement(bar.length))


def test_distributed_load():
    for key in draws("axial/distributed-load", COUNT):
        bar = key.bar.bar
        assert approx((bar.force(0), bar.force(2 * key.a))) == (key.N_A, key.N_C)
        assert key.u_D == approx(bar.displacement(bar.length))


def test_superposition():
    for key in draws("axial/superposition", COUNT):
        both = key.bar.bar
        inner, outer = (replace(both, loads=(load,)) for load in both.loads)
        assert key.u_C_1 == approx(inner.displacement(both.length))
        assert (key.u_B_2, key.u_C_2) == approx([outer.displacement(x) for x in both.joints[1:]])
        assert (key.u_B, key.u_C) == approx([both.displacement(x) for x in both.joints[1:]])


def test_fixed_ends():
    for key in draws("axial/fixed-ends", COUNT):
        assert approx(key.bar.bar.reactions) == (key.R_A, key.R_C)
        assert (key.sigma_1, key.sigma_2) == approx(stresses(key.bar))
        assert key.u_B == approx(key.bar.bar.displacement(key.L_1))


def test_restrained_heating():
    for key in draws("axial/restrained-heating", COUNT):
        bar = key.bar.bar
        assert key.delta_T == approx(replace(bar, held="left", gap=None).displacement(bar.length))
        assert (key.N, key.sigma) == approx((bar.force(0), max(stresses(key.bar), key=abs)))
