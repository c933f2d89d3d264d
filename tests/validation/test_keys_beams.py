"""The templates' formulas against their beams, solved by the mechanics that SymPy vouches for."""

import numpy as np
from fibres import Fibres, band, box, layers, profile, ring, tee
from pytest import approx
from solving import close, draws

COUNT = 32


def peak(model):
    return abs(model.beam.moment.peak.value)


def sampled(diagram, length):
    places = np.linspace(0, length, 2001)
    return places, np.array([diagram.at(x) for x in places])


def test_simple_beam():
    for key in draws("bending/simple-beam", COUNT):
        section = Fibres(layers((key.b, key.h)))
        assert close((peak(key.beam), section.W)) == (key.M, key.W)
        assert key.sigma == close(section.bending(peak(key.beam), 0))


def test_diagrams():
    for key in draws("beams/diagrams", COUNT):
        beam = key.beam.beam
        places, moments = sampled(beam.moment, beam.length)
        assert (key.R_A, key.second) == approx(beam.reactions)
        assert key.M_max == close(moments.max())
        assert key.x_0 == approx(places[moments.argmax()], abs=0.01)
        assert key.V_max == close(abs(sampled(beam.shear, beam.length)[1]).max(), rel=5e-3)


def test_triangular_load():
    for key in draws("beams/triangular-load", COUNT):
        beam = key.beam.beam
        assert approx(beam.reactions) == (key.R_A, key.R_B)
        assert (key.x_0, key.M_max) == approx(beam.moment.peak)
        assert key.p_max / key.p * peak(key.beam) / key.W == approx(key.f)


def test_deflection():
    for key in draws("beams/deflection", COUNT):
        line = key.beam.beam.elastic_line
        turning = key.L if key.overhang else key.x_C if key.cantilever else 0
        assert (key.delta, key.theta) == approx(
            (line.deflection.at(key.x_C), line.slope.at(turning))
        )


def test_choose_profile():
    for key in draws("beams/choose-profile", COUNT):
        enough = [row for row in key.rows if peak(key.beam) / row.Wx <= key.f]
        assert (key.M_max, key.profile) == (approx(peak(key.beam)), enough[0])
        assert key.sigma == approx(peak(key.beam) / enough[0].Wx)


def test_least_dimension():
    for key in draws("beams/least-dimension", COUNT):
        a, b, h = key.a, key.m * key.a, key.n * key.a
        shapes = {
            "rectangle": layers((b, h)),
            "box": box(b, h, a, a),
            "i_shape": layers((b, a), (a, h - 2 * a), (b, a)),
            "tee": tee(b, h, a, a),
        }
        section = Fibres(shapes[key.shape])
        assert (peak(key.beam) / section.W, key.k * a**3) == close((key.f, section.W))


def plated(key, width):
    plates = (band(low, low + key.t, width) for low in (0, key.t + key.h))
    return Fibres([*plates, profile(key.t, key.h, key.profile.A, key.I_0)])


def test_cover_plates():
    for key in draws("beams/cover-plates", COUNT):
        section = plated(key, key.b)
        assert (key.I, key.sigma) == close((section.Ix, peak(key.beam) / section.W))
        assert peak(key.beam) / plated(key, key.b_min).W == close(key.f)
        assert key.safe == (key.b >= key.b_min)


def test_load_capacity():
    for key in draws("bending/load-capacity", COUNT):
        moment = key.beam.beam.moment.peak.value
        if key.steel:
            section, limits = Fibres([profile(0, key.h, 1.0, key.W * key.h / 2)]), (key.f, key.f)
        else:
            section, limits = Fibres(tee(key.b, key.h, key.t, key.t)), (key.f_c, key.f_t)
        least, greatest = section.extremes(Mx=-moment) if key.iron else (-key.M_R / key.W,) * 2
        assert max(-least / limits[0], greatest / limits[1]) == close(1)
        assert (key.M_R, key.sigma_K) == close((abs(moment), section.bending(moment, key.y_K)))


def test_circular_arc():
    for key in draws("bending/circular-arc", COUNT):
        bands = layers((key.b, key.h)) if key.rectangle else ring(key.d, key.tube and key.d_i)
        drop = key.beam.beam.deflection
        assert (key.M, key.E * Fibres(bands).Ix / key.R) == close((peak(key.beam),) * 2)
        assert key.delta == approx(abs(drop.at(key.a + key.L / 2) - drop.at(key.a)))


def test_propped_cantilever():
    for key in draws("indeterminate/propped-cantilever", COUNT):
        beam = key.beam.beam
        assert approx(beam.reactions) == (key.R_A, key.M_A, key.R_B)
        assert key.M_max == approx(beam.moment.maximum.value)


def test_linked_cantilevers():
    for key in draws("indeterminate/linked-cantilevers", COUNT):
        upper, lower = key.upper_freed.beam, key.lower_freed.beam
        tips = upper.deflection.at(key.L), lower.deflection.at(key.L if key.equal else 0)
        assert tips == approx((key.delta, key.delta))
        assert approx((-upper.moment.at(0), peak(key.lower_freed))) == (key.M_A, key.M_C)


def test_stepped_beam():
    for key in draws("energy/stepped-beam", COUNT):
        line = key.beam.beam.elastic_line
        assert (key.theta, key.delta) == approx(
            (abs(line.slope.at(key.tip)), line.deflection.at(key.tip))
        )


def test_shear_stress():
    for key in draws("shear/beam-stress", COUNT):
        flange = (key.b, key.t)
        section = Fibres(layers(*[flange] * key.i_shape, (key.t_w, key.h_w), flange))
        rate = abs(key.beam.beam.shear.peak.value) / section.Ix
        top = section.bands[-1]
        first = top.dA @ (top.y - section.y_G)
        assert (key.S, key.tau_j, key.s) == close(
            (first, rate * first / key.t_w, key.F / rate / first)
        )
        assert key.tau_max == close(rate * section.first_moment(section.y_G) / key.t_w)


def least_buckling_load(ends, count=120):
    """Of a column of unit length and stiffness, by finite differences on EI·w'''' + P·w'' = 0."""
    second = (np.eye(count + 1, k=-1) - 2 * np.eye(count + 1) + np.eye(count + 1, k=1)) * count**2
    first, weights = np.diff(np.eye(count + 1), axis=0) * count, np.ones(count + 1)
    for end, inner, held in zip((0, -1), (1, -2), ends.split("_"), strict=True):
        second[end] = 0
        second[end, inner], weights[end] = 2 * count**2 * (held == "fixed"), 0.5
    free = slice(1, None if ends.endswith("free") else -1)
    bending, work = (second.T * weights @ second)[free, free], (first.T @ first)[free, free]
    return np.linalg.eigvals(np.linalg.solve(work, bending)).real.min()


def test_euler_column():
    for key in draws("buckling/euler-column", COUNT):
        if key.rolled:
            area, least = key.profile.A, min(key.profile.Ix, key.profile.Iy)
        else:
            section = Fibres(ring(key.D, key.D - 2 * key.t) if key.tube else layers((key.b, key.h)))
            area, least = section.A, min(section.Ix, section.Iy)
        load = least_buckling_load(key.ends) * key.E * least / key.L**2
        # Tables round the factor of a fixed and pinned column, 0.699, to 0.7.
        assert key.P_cr == close(load, rel=4e-3)
        assert getattr(key, "lambda") == close(np.pi * (key.E * area / load) ** 0.5, rel=2e-3)
        assert (key.i, key.yields) == (close((least / area) ** 0.5), load / area > key.f)
