"""Keys on beams of several materials, against thin strips with their real moduli."""

from math import pi

from fibres import Fibres, band, bars, layers, profile
from solving import close, draws

COUNT = 32


def signed(key):
    return key.M if key.sagging else -key.M


def test_timber_steel():
    for key in draws("composite/timber-steel", COUNT):
        b, h, t, low = key.b, key.h, key.t, key.t * key.plate_below
        steel_low = 0 if key.plate_below else h
        steel = [band(steel_low, steel_low + t, key.b_f if key.cheeks else b, E=key.E_s)]
        steel += [band(0, h, key.t_w, E=key.E_s)] if key.cheeks else []
        own, M = Fibres([band(low, low + h, b, E=key.E_w), *steel]), signed(key)
        assert (key.y_n, key.EI, key.eps) == close((own.y_G, own.Ix, own.bending(M, 0)))
        assert (key.sigma_w, key.sigma_s) == close((own.peak(M, 0), own.peak(M, 1, -1)))
        sides = [own.bending(M, low or h, E) for E in (key.E_w, key.E_s)]
        assert key.Delta_sigma == close(abs(sides[0] - sides[1]))


def test_three_materials():
    for key in draws("composite/three-materials", COUNT):
        own = Fibres(layers(*([getattr(key, f"{x}_{i}") for x in "bhE"] for i in "123")))
        M = signed(key)
        assert (key.y_n, key.I_1, key.I_2) == close((own.y_G, own.Ix / key.E_1, own.Ix / key.E_2))
        faces = own.bending(M, 0, key.E_1), own.bending(M, own.top, key.E_3)
        assert (key.sigma_1, key.sigma_3, key.sigma_2) == close((*faces, own.peak(M, 1)))


def test_capacity():
    for key in draws("composite/capacity", COUNT):
        plate = key.b_2, key.t, key.E_2
        own = Fibres(layers(plate, (key.b, key.h, key.E_1), *[plate] * key.two_plates))
        use = {"core": own.peak(1, 1) / key.f_1, "plate": own.peak(1, 0) / key.f_2}
        assert close((*use.values(), max(use.values()))) == (1 / key.M_1, 1 / key.M_2, 1 / key.M_R)
        assert (key.governing, key.safe) == (max(use, key=use.get), key.M * max(use.values()) <= 1)


def test_slab_on_steel():
    for key in draws("composite/slab-on-steel", COUNT):
        slab = band(key.h, key.h + key.t, key.b, E=key.E_c, cracks=True)
        own = Fibres([profile(0, key.h, key.A_a, key.I_a, key.E_a), slab])
        assert (key.x, key.I) == close((own.top - own.y_G, own.Ix / key.E_a))
        faces = own.bending(key.M, 0, key.E_a), own.bending(key.M, own.top, key.E_c)
        assert ((key.sigma_a, key.sigma_c), key.in_slab) == (close(faces), own.y_G > key.h)


def wired(key, count, area):
    wires = bars(key.c, count * area, key.E_w - key.E_r)
    return Fibres([band(0, key.h, key.b, E=key.E_r), wires])


def test_balanced_wires():
    for key in draws("composite/balanced-wires", COUNT):
        own, balanced = wired(key, key.N, key.A_w), wired(key, key.N_0, key.A_w)
        assert -balanced.bending(1, 0) / balanced.bending(1, key.h) == close(key.f_t / key.f_c)
        assert own.y_G <= key.y_b < wired(key, key.N - 1, key.A_w).y_G
        moment = key.beam.beam.moment.peak.value
        bottom, top = (own.bending(moment, y, key.E_r) for y in (0, key.h))
        assert max(bottom / key.f_t, -top / key.f_c) == close(1)
        assert (key.M_R, key.sigma_w) == close((moment, own.bending(moment, key.c, key.E_w)))


def test_wire_bond_is_the_rate_at_which_a_wire_gains_force():
    for key in draws("composite/wire-bond", COUNT):
        area, step = pi * key.d**2 / 4, 1e-6
        own = wired(key, key.N, area)
        flow = area * own.bending(key.beam.beam.moment.at(step), key.c, key.E_w) / step
        assert (key.y_n, key.I) == close((own.y_G, own.Ix / key.E_r))
        assert (key.flow, key.tau * pi * key.d) == close((flow, flow))


def reinforced(key, area):
    concrete = band(0, key.d, key.b, E=key.E_c, cracks=True)
    return Fibres([concrete, bars(0, area, key.E_s)])


def stresses(key, section, moment):
    return section.bending(moment, key.d, key.E_c), section.bending(moment, 0, key.E_s)


def test_cracked_stresses():
    for key in draws("concrete/cracked-stresses", COUNT):
        own = reinforced(key, key.N * pi * key.phi**2 / 4)
        assert (key.x, key.I) == close((key.d - own.y_G, own.Ix / key.E_c))
        assert (key.sigma_c, key.sigma_s) == close(stresses(key, own, key.M))


def test_concrete_capacity():
    for key in draws("concrete/capacity", COUNT):
        own = reinforced(key, key.N * pi * key.phi**2 / 4)
        assert stresses(key, own, key.M_c)[0] == close(-key.f_c)
        assert stresses(key, own, key.M_s)[1] == close(key.f_s)
        concrete, steel = stresses(key, own, abs(key.beam.beam.moment.peak.value))
        use = {"concrete_first": -concrete / key.f_c, "steel_first": steel / key.f_s}
        assert use[key.governing] == max(use.values()) == close(1)


def test_balanced_depth():
    for key in draws("concrete/balanced-depth", COUNT):
        own = reinforced(key, key.A_s)
        assert (key.x, *stresses(key, own, key.M)) == close((key.d - own.y_G, -key.f_c, key.f_s))
