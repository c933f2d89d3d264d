"""The reference cases on axial force with bending, through the templates that pose them."""

import sympy
from reference import reference, si
from solving import solve


def off_centre(given, **pins):
    x, y = given["load_point_mm"]
    pins |= {"b": given["size_x"], "h": given["size_y"], "P": given["N"][1:], "e_x": x, "e_y": y}
    return solve("eccentric/off-centre-load", sense="pushed", **pins)


@reference("block-compressed-at-corner")
def test_corner(given):
    found = off_centre(given, shape="rectangle")
    return {
        "loaded_corner": found.sigma_A,
        "opposite_corner": found.sigma_B,
        "x_intercept": found.x_0,
        "y_intercept": found.y_0,
    }


@reference("neutral-axis-distance-from-centroid")
def test_distance(given):
    found = off_centre(given, shape="rectangle")
    values = {"A": found.A, "Ix": found.I_x, "Iy": found.I_y, "x0": found.e_x, "y0": found.e_y}
    return {
        "distance": found.d,
        "formula": lambda theirs: abs(sympy.sympify(theirs, values) / found.d - 1) < 1e-9,
    }


@reference("box-section-neutral-axis-and-kern")
def test_box(given):
    found = off_centre(given, t=given["wall"])
    kern = solve(
        "eccentric/kern", shape="box", b=given["size_x"], h=given["size_y"], t=given["wall"]
    )
    return {
        "sigma_max": found.sigma_B,
        "x_intercept": found.x_0,
        "y_intercept": found.y_0,
        "kern_x": kern.k_2,
    }


@reference("kern-of-solid-circle")
def test_kern_of_circle(given):
    found = solve("eccentric/kern", shape="circle", D=f"{2 * si(given['radius'])} m")
    return {"kern_radius": found.k_1, "ratio": 2 * found.k_1 / found.D}


def tube(given):
    return {"D": given["outer_diameter"], "d": given["inner_diameter"]}


@reference("kern-of-tube")
def test_kern_of_tube(given):
    found = solve("eccentric/kern", **tube(given))
    return {"area": found.A, "I": found.I_x, "kern_radius": found.k_1}


@reference("rectangle-tension-plus-bending")
def test_force_and_moment(given):
    pins = {"b": given["size_x"], "h": given["size_y"], "P": given["N"], "M": given["Mx"]}
    cases = {"shape": "rectangle", "force": "pulled", "sense": "hogging"}
    found = solve("eccentric/force-and-moment", **cases, **pins)
    return {"sigma_max": found.sigma_top, "sigma_min": found.sigma_bot, "y_intercept": found.y_0}


@reference("moment-capacity-under-compression")
def test_largest_moment(given):
    """The case bends about its y axis, which is our x."""
    pins = {"h": given["size_x"], "b": given["size_y"], "P": given["N"][1:], "f": given["strength"]}
    return {"M_max": solve("eccentric/capacity", unknown="moment", **pins).M}


@reference("tube-eccentric-load-capacity")
def test_largest_force(given):
    pins = {"e": given["eccentricity"], "f": given["compression_limit"]}
    return {"P_max": solve("eccentric/capacity", unknown="force", **pins, **tube(given)).P}


@reference("pipe-with-two-loads-admissible-range")
def test_interval(given):
    wall = (si(given["outer_diameter"]) - si(given["inner_diameter"])) / 2
    pins = {"D": given["outer_diameter"], "t": f"{wall} m", "f": given["compression_limit"]}
    pins |= {"Q": given["Q"], "e_Q": given["offset"], "e_P": given["offset"]}
    found = solve("eccentric/load-interval", shape="tube", **pins)
    return {"P_min": found.P_min, "P_max": found.P_max}


@reference("gravity-wall-base-pressure")
def test_wall(given):
    _, _, (B, t), (a, H), _ = given["outline_m"]
    pins = {
        "gamma": given["unit_weight"],
        "p_1": given["pressure_top"],
        "p_2": given["pressure_base"],
    }
    found = solve("eccentric/retaining-wall", shape="plinth", B=B, t=t, a=a, H=H, **pins)
    return {
        "weight": found.W,
        "thrust": found.F,
        "thrust_height": found.y_F,
        "M": found.M,
        "eccentricity": found.e,
        "heel": -found.p_C,
        "toe": -found.p_D,
        "all_compressed": found.inside,
    }


@reference("dam-water-height-for-no-tension")
def test_dam(given):
    """Any height will do that gives the case's weight."""
    height = si(given["weight"]) / si(given["base_width"]) / 25e3
    pins = {"B": given["base_width"], "gamma_w": given["water_unit_weight"], "d": given["depth"]}
    pins |= {"H": height, "gamma": "25 kN/m^3", "p_adm": given["ground_limit"]}
    found = solve("eccentric/dam", shape="upright", **pins)
    return {
        "downstream": -found.p_D,
        "upstream": -found.p_C,
        "depth_max": found.d_max,
        "downstream_at_max": -found.p_max,
        "safe": found.safe,
    }
