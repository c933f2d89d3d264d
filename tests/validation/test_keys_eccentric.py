"""Keys on axial force with bending, against thin strips and a rigid base on springs."""

import numpy as np
from fibres import Fibres, box, layers, profile, ring, solve_for, tee
from pytest import approx
from solving import close, draws

COUNT = 32


def force_at(N, x, y):
    return {"N": N, "Mx": N * y, "My": -N * x}


def assert_intercepts(section, key, forces):
    for point in ((key.x_0, 0), (0, key.y_0)):
        assert section.stress(*point, **forces) == approx(
            0, abs=1e-3 * abs(forces["N"]) / section.A
        )


def test_off_centre_load():
    for key in draws("eccentric/off-centre-load", COUNT):
        b, h = key.b, key.h
        if key.rolled:
            bands = [profile(0, h, key.profile.A, key.profile.Ix, b=b, Iy=key.profile.Iy)]
        else:
            bands = box(b, h, key.t, key.t) if key.box else layers((b, h))
        own, forces = Fibres(bands), force_at(key.P if key.pulled else -key.P, key.e_x, key.e_y)
        assert (key.sigma_A, key.sigma_B) == close(
            own.extremes(**forces)[:: -1 if key.pulled else 1]
        )
        assert_intercepts(own, key, forces)
        line = np.linspace((key.x_0, 0), (0, key.y_0), 2000)
        assert key.d == close(np.linalg.norm(line, axis=1).min())


def test_force_and_moment():
    for key in draws("eccentric/force-and-moment", COUNT):
        own = Fibres(tee(key.b, key.h, key.t, key.t) if key.tee else layers((key.b, key.h)))
        N, M = key.P if key.pulled else -key.P, key.M if key.sagging else -key.M
        found = key.sigma_N, key.sigma_top, key.sigma_bot
        assert found == close([own.bending(M, y, N=N) for y in (own.y_G, key.h, 0)])
        assert own.bending(M, own.y_G + key.y_0) == close(-N / own.A)
        assert key.crosses == (0 < own.y_G + key.y_0 < key.h)


def test_several_forces():
    for key in draws("eccentric/several-forces", COUNT):
        u, v, third = key.u, key.v, key.P_3 if key.third_pulls else -key.P_3
        each = force_at(-key.P_1, u, v), force_at(-key.P_2, -u, v), force_at(third, u, -v)
        forces = {name: sum(own[name] for own in each) for name in each[0]}
        own = Fibres(layers((key.b, key.h)))
        assert force_at(-key.R, key.e_x, key.e_y) == close(forces)
        assert_intercepts(own, key, forces)
        corner = key.b * (key.K_right - 0.5), key.h * (key.K_top - 0.5)
        assert key.sigma_K == close(own.stress(*corner, **forces))


def test_capacity():
    for key in draws("eccentric/capacity", COUNT):
        own = Fibres(ring(key.D, key.d) if key.tube else layers((key.b, key.h)))
        extremes = own.extremes(N=-key.P, Mx=key.M if key.moment else key.P * key.e)
        assert (key.A, key.W, -key.f, key.sigma_2) == close((own.A, own.W, *extremes))


def test_load_interval():
    for key in draws("eccentric/load-interval", COUNT):
        D, t = key.D, key.t
        own = Fibres(ring(D, D - 2 * t) if key.tube else box(D, D, t, t))
        loads = key.P_min, (key.P_min + key.P_max) / 2, key.P_max
        least = [own.extremes(N=-P - key.Q, Mx=P * key.e_P - key.Q * key.e_Q)[0] for P in loads]
        assert least[::2] == close([-key.f] * 2)
        assert least[1] > -key.f


def test_kern():
    for key in draws("eccentric/kern", 64):
        if key.circle or key.tube:
            bands, second = ring(key.D, key.tube and key.d), (key.e_x, key.k_2)
        elif key.tee:
            bands, second = tee(key.b, key.h, key.t, key.t), (0, -key.k_2)
        else:
            bands = box(key.b, key.h, key.t, key.t) if key.box else layers((key.b, key.h))
            second = key.k_2, 0
        own = Fibres(bands)
        places = (0, key.k_1), second, (key.e_x, key.e_y)
        *limits, loaded = (own.extremes(**force_at(-own.A, *place))[1] for place in places)
        assert limits == approx([0, 0], abs=1e-3)
        assert key.tension == (loaded > 0)


def on_springs(width, force, place):
    """The pressures per unit length at both edges of a rigid base on springs that cannot pull."""
    x = np.linspace(0, width, 4001)

    def pressures(turn):
        return np.maximum(np.cos(turn) + np.sin(turn) * (2 * x / width - 1), 0)

    def off(turn):
        return np.trapezoid(pressures(turn) * (x - place), x)

    found = pressures(solve_for(off, -2.3, 2.3))
    return found[[0, -1]] * force / np.trapezoid(found, x)


def weight_and_moment(key):
    """By the shoelace formula on the outline that is drawn, about the heel."""
    x, y = np.array(key.outline.outline).T
    cross = x * np.roll(y, -1) - np.roll(x, -1) * y
    return key.gamma * cross.sum() / 2, key.gamma * cross @ (x + np.roll(x, -1)) / 6


def thrust_and_moment(depth, at_base, at_top):
    y = np.linspace(0, depth, 2001)
    pressure = np.linspace(at_base, at_top, 2001)
    return np.trapezoid(pressure, y), np.trapezoid(pressure * y, y)


def test_retaining_wall():
    for key in draws("eccentric/retaining-wall", COUNT):
        weight, steadying = weight_and_moment(key)
        thrust, tipping = thrust_and_moment(key.H, key.p_2, key.p_1)
        place = (steadying + tipping) / weight
        heel, toe = on_springs(key.B, weight, place)
        assert (key.W, key.F, key.e) == close((weight, thrust, place - key.B / 2))
        assert ((key.p_C, key.p_D), key.inside) == (close((heel, toe)), heel > 0)


def test_dam():
    for key in draws("eccentric/dam", COUNT):
        weight, steadying = weight_and_moment(key)
        tipping = (thrust_and_moment(d, key.gamma_w * d, 0)[1] for d in (key.d, key.d_max))
        now, full = (on_springs(key.B, weight, (steadying + own) / weight) for own in tipping)
        assert (key.W, key.p_C, key.p_D, key.p_max) == close((weight, *now, full[1]))
        assert (full[0], key.safe) == (approx(0, abs=1e-3 * full[1]), full[1] <= key.p_adm)


def test_footing():
    for key in draws("eccentric/footing", COUNT):
        force = key.P + key.gamma * key.B * key.L * key.t
        moment = key.M_1 + (key.H * key.t if key.sheared else 0)
        if key.two_moments:
            expected = Fibres(layers((key.B, key.L))).extremes(N=force, Mx=moment, My=key.M_2)
        else:
            expected = on_springs(key.L, force / key.B, key.L / 2 + moment / force)
        assert (key.V, key.e_1, key.p_min, key.p_max) == close((force, moment / force, *expected))
        assert key.safe == (expected[1] <= key.p_adm)
