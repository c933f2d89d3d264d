"""Keys on section properties and oblique bending, against thin strips."""

from math import cos, radians, sin

import numpy as np
from fibres import Fibres, band, box, layers, profile, rhombus, ring, tee, triangle
from pytest import approx
from solving import close, draws

COUNT = 32


def built_up(key):
    b, h, t = key.b, key.h, key.t
    if key.paired:
        row = key.profile
        Iy = 2 * (row.Iy + row.A * (key.s / 2 + row.e) ** 2)
        return [profile(0, row.h, 2 * row.A, 2 * row.Ix, Iy=Iy), band(row.h, h, b)]
    if key.unequal_i:
        return layers((key.b_1, key.t_1), (key.t_w, key.h_w), (b, t))
    if key.box:
        return [band(0, key.t_1, b), band(key.t_1, h - t, b, b - 2 * key.t_w), band(h - t, h, b)]
    return tee(b, h, t, key.t_w) if key.tee else [band(0, t, b), band(t, h, b, b - 2 * key.t_w)]


def test_built_up():
    for key in draws("sections/built-up", COUNT):
        own = Fibres(built_up(key))
        found = key.A, key.y_G, key.I_x, key.I_y, key.W_x
        assert found == close((own.A, own.y_G, own.Ix, own.Iy, own.W))


def test_compare_shapes():
    for key in draws("sections/compare-shapes", COUNT):
        if key.square:
            pair = layers((key.a, key.a)), rhombus(key.a * 2**0.5, key.a * 2**0.5)
        elif key.tube:
            pair = ring(key.d), ring(key.D, key.k * key.D)
        else:
            pair = [tee(key.b, key.h, key.t, key.t, upright) for upright in (True, False)]
        first, second = map(Fibres, pair)
        one, two = (own.extremes(Mx=key.M * (1 - 2 * key.sagging))[1] for own in (first, second))
        assert key.sigma_1 == close(one)
        assert key.r == close(second.A / first.A if key.tube else two / one)
        assert two == close(one if key.tube else key.M / key.W_2)
        assert (key.better == "second") == (two * second.A < one * first.A)


def test_unequal_strengths():
    for key in draws("bending/unequal-strengths", COUNT):
        own = Fibres(tee(key.b, key.h, key.t_f, key.t_w, key.flange_up))
        moment = key.M if key.sagging else -key.M
        stresses = own.bending(moment, key.h), own.bending(moment, 0)
        assert (key.y_G, key.I, key.sigma_top, key.sigma_bot) == close((own.y_G, own.Ix, *stresses))
        assert key.safe == all(-key.f_c <= stress <= key.f_t for stress in stresses)


def test_classify():
    for key in draws("bending/classify", 64):
        section = key.section.section
        plane = section.stress(key.N, -key.M * sin(key.theta), key.M * cos(key.theta))
        is_square_on = abs(cos(plane.neutral_angle - key.theta)) < 1e-6
        assert (key.plane == "principal") == is_square_on
        assert key.through_centroid == (plane.at(0, 0) == 0)


def assert_neutral(section, beta, **moments):
    assert section.stress(cos(beta), sin(beta), **moments) == approx(
        0, abs=1e-3 * abs(section.stress(-sin(beta), cos(beta), **moments))
    )


def components(moment, angle):
    return {"Mx": moment * cos(angle), "My": moment * sin(angle)}


def test_oblique_rectangle():
    corners = {"P": (1, 1), "Q": (-1, 1), "R": (-1, -1), "S": (1, -1)}
    for key in draws("oblique/rectangle", COUNT):
        own, moments = Fibres(layers((key.b, key.h))), components(key.M, key.alpha)
        x, y = corners[key.corner]
        assert_neutral(own, key.beta, **moments)
        assert key.sigma_max == close(own.extremes(**moments)[1])
        assert key.sigma_max == close(own.stress(x * key.b / 2, y * key.h / 2, **moments))
        assert key.kappa * key.E == close(abs(own.stress(-sin(key.beta), cos(key.beta), **moments)))


def test_oblique_tee():
    for key in draws("oblique/tee", 64):
        b, h, moments = key.b, key.h, components(key.M, key.alpha)
        own = Fibres(triangle(b, h) if key.triangle else tee(b, h, key.t_f, key.t_w, key.upright))
        assert_neutral(own, key.beta, **moments)
        assert (key.I_x, key.I_y) == close((own.Ix, own.Iy))
        assert (key.sigma_min, key.sigma_max) == close(own.extremes(**moments))


def test_purlin():
    for key in draws("oblique/purlin", COUNT):
        row, count = key.profile, 1 + key.twin
        Iy = count * row.Iy + key.twin * 2 * row.A * (row.b - row.e) ** 2
        own = Fibres([profile(0, row.h, count * row.A, count * row.Ix, b=count * row.b, Iy=Iy)])
        if key.slope:
            # A sagging moment points to the left of the page, however the section is turned.
            moments = components(key.q * key.L**2 / 8, np.pi - key.section.tilt - key.tilt)
        else:
            moments = {"Mx": key.M_1, "My": key.M_2 if key.leftwards else -key.M_2}
        x, y = count * row.b * (key.K_right - 0.5), row.h * (key.K_top - 0.5)
        assert_neutral(own, key.beta, **moments)
        assert key.sigma_max == close(own.extremes(**moments)[1])
        assert key.sigma_K == close(own.stress(x, y, **moments))


def test_angle_in_the_axes_of_its_legs():
    for key in draws("oblique/angle-self-weight", COUNT):
        section, row = key.section.section, key.profile
        plane = section.stress(Mx=key.w * key.L**2 / 2)
        right, top = (-1 if word in key.heel else 1 for word in ("left", "bottom"))
        heel = np.array([right, top]) * row.e
        tips = heel - [right * row.b, 0], heel - [0, top * row.b]
        # The table's values are rounded to three figures, and do not agree better than this.
        assert key.sigma_B == close(plane.at(*heel), rel=0.02)
        found = (key.sigma_A, key.sigma_C)[:: right * -top]
        size = max(map(abs, found))
        assert found == approx([plane.at(*tip) for tip in tips], abs=0.02 * size)
        assert sin(key.turn + key.beta - plane.neutral_angle) == approx(0, abs=radians(0.5))


def test_oblique_capacity():
    for key in draws("oblique/capacity", COUNT):
        first = Fibres([profile(0, key.h_1, 1.0, key.I_x_1, b=key.b_1, Iy=key.I_y_1)])
        second = Fibres([profile(0, key.h_2, 1.0, key.I_x_2, b=key.b_2, Iy=key.I_y_2)])

        def capacity(section, angle, f=key.f):
            return f / section.extremes(**components(1, angle))[1]

        found = key.M_1, key.M_2, key.M_3
        assert found == close((capacity(first, 0), capacity(second, 0), capacity(first, key.theta)))
        assert capacity(first, key.theta_0) == close(capacity(second, key.theta_0))


def test_plastic_moments():
    for key in draws("plastic/moments", COUNT):
        lower = [(key.b_1, key.t_1)] if key.unequal_i else []
        own = Fibres(layers(*lower, (key.t_w, key.h_w), (key.b_2, key.t_2)))
        axis, moment = own.yielded(key.f)
        assert (key.M_e, key.y_p, key.M_p) == close((key.f * own.W, axis, moment))
        assert (key.Z, key.k) == close((moment / key.f, moment / key.f / own.W))


def test_shape_factor():
    shapes = {"rectangle": lambda b, h: layers((b, h)), "rhombus": rhombus, "triangle": triangle}
    for key in draws("plastic/shape-factor", COUNT):
        is_round = key.circle or key.tube
        own = Fibres(
            ring(key.D, key.tube and key.d) if is_round else shapes[key.shape](key.b, key.h)
        )
        moment = own.yielded(key.f)[1]
        assert (key.W, key.M_p, key.k) == close((own.W, moment, moment / key.f / own.W))


def flanged(key):
    if key.rectangle:
        return Fibres(layers((key.b, key.h)))
    return Fibres(box(key.b, key.h, key.t_f, key.t_w if key.shape == "box" else key.t_w / 2))


def test_partial_yield():
    for key in draws("plastic/partial-yield", COUNT):
        own = flanged(key)
        assert (key.M_e, key.M) == close((key.f * own.W, own.yielded(key.f, key.h_e / 2)[1]))
        assert key.E * key.eps * key.h_e / key.h == close(key.f)
        assert key.R * key.eps == close(key.h / 2)


def test_residual_curvature():
    for key in draws("plastic/residual-curvature", COUNT):
        own = flanged(key)
        moment = own.yielded(key.f, key.h_e / 2)[1]
        unloading = [own.bending(-moment, (key.h + depth) / 2) for depth in (key.h, key.h_e)]
        assert (key.M, key.E * key.kappa * key.h_e / 2) == close((moment, key.f))
        assert (key.sigma_r, key.sigma_k) == close([stress - key.f for stress in unloading])
        assert key.kappa_r == close(key.kappa - unloading[0] / key.E / (key.h / 2))


def test_collapse_load():
    for key in draws("plastic/collapse-load", COUNT):
        own, diagram = Fibres(layers((key.b, key.h))), key.beam.beam.moment
        moment = abs(diagram.peak.value)
        assert key.F_e / key.load * moment == close(key.f * own.W)
        assert key.F_p / key.load * moment == close(own.yielded(key.f)[1])
        assert own.yielded(key.f, key.h_e / 2)[1] == close(moment)
        if key.spread:
            assert diagram.at((key.L - key.c) / 2) == close(key.f * own.W)
        else:
            x = np.linspace(0, key.L / 2, 200)
            assert key.delta == close(np.trapezoid(x * key.f / key.E / (key.h_e / 2), x), rel=3e-3)
