"""Sections against `sectionproperties`, and the table of profiles against `structuralcodes`."""

import math
import warnings
from random import Random

import pytest
from pytest import approx

from quizgen.mechanics import Circle, Part, Polygon, Section, plastic_modulus
from quizgen.mechanics.profiles import all_profiles
from quizgen.mechanics.regions import Move

pytestmark = pytest.mark.filterwarnings("ignore")


def star(rng):
    """A random outline around the origin, with room for a hole of radius 0.3."""
    count = rng.randint(5, 9)
    turns = ((index + rng.uniform(0, 0.5)) * math.tau / count for index in range(count))
    return tuple((r * math.cos(t), r * math.sin(t)) for t in turns for r in [rng.uniform(1, 2)])


def analysed(outline, holes):
    from sectionproperties.analysis import Section as Meshed
    from sectionproperties.pre import Geometry
    from shapely import Polygon as Shape

    meshed = Meshed(Geometry(Shape(outline, holes)).create_mesh(mesh_sizes=0))
    meshed.calculate_geometric_properties()
    meshed.calculate_plastic_properties()
    return meshed


@pytest.mark.parametrize("seed", range(12))
def test_random_sections(seed):
    rng = Random(seed)
    outline, holes = star(rng), [[(x / 7, y / 7) for x, y in star(rng)]] * (seed % 2)
    ours = Section((Part(Polygon(outline)), *(Part(Polygon(tuple(h)), 0, 1) for h in holes)))
    theirs = analysed(outline, holes)
    assert (ours.area, *ours.centroid) == approx((theirs.get_area(), *theirs.get_c()))
    assert (ours.Ix, ours.Iy, ours.Ixy) == approx(theirs.get_ic())
    assert ours.principal[:2] == approx(theirs.get_ip())
    assert math.sin(ours.principal[2] - math.radians(theirs.get_phi())) == approx(0, abs=1e-6)
    assert plastic_modulus(ours) == approx(theirs.get_s()[0], rel=1e-4)
    N, Mx, My = (rng.uniform(-1, 1) for _ in range(3))
    stresses = theirs.calculate_stress(n=N, mxx=Mx, myy=My).get_stress()[0]["sig_zz"]
    assert ours.extremes(ours.stress(N, Mx, My)) == approx((stresses.min(), stresses.max()))


@pytest.mark.parametrize("seed", range(8))
def test_stresses_add_up_and_do_not_depend_on_the_unit_or_the_origin(seed):
    rng = Random(seed)
    regions = Polygon(star(rng)), Circle(0.5)
    metres = Section((Part(regions[0]), Part(regions[1], 3, 1)))
    outline = tuple((1e3 * x + 70, 1e3 * y - 9) for x, y in regions[0].outline)
    millimetres = Section((Part(Polygon(outline)), Part(Circle(500).moved(Move((70, -9))), 3, 1)))
    whole = metres.stress(1, 2, 3).at(0.4, -0.7)
    assert millimetres.stress(1, 2e3, 3e3).at(400, -700) * 1e6 == approx(whole)
    alone = metres.stress(N=1), metres.stress(Mx=2), metres.stress(My=3)
    assert sum(plane.at(0.4, -0.7) for plane in alone) == approx(whole)
    for corner in metres.kern():
        assert metres.extremes(metres.stress_from(-1, *corner))[1] == approx(0, abs=1e-9)


def outline_of(row):
    with warnings.catch_warnings(action="ignore"):
        from structuralcodes.geometry import profiles

    family, size = row.name.split()
    if family == "L":
        leg, thickness = size.split("x")
        return profiles.L(f"L{leg}x{leg}x{thickness}")
    return getattr(profiles, "HE" if family.startswith("HE") else family)(family + size)


@pytest.mark.parametrize("name", all_profiles())
def test_profile_table(name):
    row = all_profiles()[name]
    exact = outline_of(row)
    left, bottom, right, top = exact.polygon.bounds
    centre = exact.polygon.centroid
    ours = [row.h * 1e3, row.b * 1e3, row.e * 1e3, row.A * 1e6, row.Ix * 1e12, row.Iy * 1e12]
    theirs = [top - bottom, right - left, centre.x - left, exact.A, exact.Iy, exact.Iz]
    ours += [row.Wx * 1e9, row.Wy * 1e9, row.I_max * 1e12, row.I_min * 1e12]
    theirs += [exact.Iy / (top - centre.y), exact.Iz / (right - centre.x)]
    theirs += [exact.Icsi, exact.Ieta] if row.family == "L" else [exact.Iy, exact.Iz]
    assert ours == approx(theirs, rel=0.015)
