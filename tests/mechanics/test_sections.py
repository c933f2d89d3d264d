"""A rectangle, against the closed forms of the textbooks."""

from pytest import approx

from quizgen.mechanics import Part, Section, Yielded, rectangle

B, H, YIELD, E = 0.06, 0.12, 240e6, 200e9
RECTANGLE = Section((Part(rectangle(B, H)),))


def test_shear_flow_is_a_parabola():
    flows = [RECTANGLE.shear_flow(1000, share * H) for share in (0.25, 0.5)]
    assert flows == approx([1.125 * 1000 / H, 1.5 * 1000 / H])


def test_unloading_from_a_core_of_half_the_depth():
    state = Yielded.under(RECTANGLE, YIELD, 11 / 8 * YIELD * B * H**2 / 6)
    at_first_yield = 2 * YIELD / (E * H)
    assert state.half_core == approx(H / 4)
    assert state.curvature(E) == approx(2 * at_first_yield)
    assert state.residual_curvature(E) == approx(5 / 8 * at_first_yield)
    assert state.residual_stress(0) == approx(-3 / 8 * YIELD)
