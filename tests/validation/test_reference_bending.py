"""The reference cases on beams and elastic bending, through the templates that pose them."""

from math import radians, tan

from reference import reference, same_formula, si
from solving import solve

from quizgen.mechanics import Part, Section, find_profile, rectangle
from quizgen.mechanics.regions import Inertia, Tabulated


def depth(strip):
    return si(strip["y_to"]) - si(strip["y_from"])


def sense(moment):
    return {"sense": "hogging" if moment.startswith("-") else "sagging", "M": moment.lstrip("-")}


def metres(length):
    return f"{length} m"


@reference("cantilevers-joined-by-rigid-link")
def test_linked_cantilevers(given):
    pins = {"F": given["F"], "L": given["L"], "EI_1": given["EI1"], "EI_2": given["EI2"]}
    found = solve("indeterminate/linked-cantilevers", load="force", lengths="equal", **pins)
    formula = found.key("X_expression")
    return {
        "link_formula": lambda theirs: same_formula(formula, theirs, EI_1="EI1", EI_2="EI2"),
        "link_force": found.X,
        "tip_deflection": found.delta,
    }


@reference("stepped-cantilever-tip-rotation")
def test_stepped_cantilever(given):
    pins = {"q": given["q"], "L": given["L"], "EI_1": given["EI1"], "EI_2": given["EI2"]}
    found = solve("energy/stepped-beam", load="spread", wall="right", **pins)
    formula = f"-({found.key('theta_expression')})"
    return {
        "formula": lambda theirs: same_formula(formula, theirs, EI_1="EI1", EI_2="EI2"),
        "rotation_clockwise": found.beam.beam.elastic_line.slope.at(0),
        "slope": found.theta,
    }


@reference("rectangle-pure-bending")
def test_rectangle(given):
    (strip,) = given["strips"]
    pins = {"b": strip["width"], "h": strip["y_to"], "q": f"{8 * si(given['M'])} N/m"}
    found = solve("bending/simple-beam", L="1 m", **pins)
    return {"I": found.section.section.Ix, "bottom": found.sigma, "top": -found.sigma}


def chosen(given):
    """Any beam will do whose peak moment is the case's."""
    pins = {"L": "4 m", "q": "0 kN/m", "P": f"{si(given['M'])} N", "f": given["strength"]}
    found = solve("beams/choose-profile", layout="central", rows="IPN 100 to IPN 300", **pins)
    assert [round(row.Wx * 1e7) for row in found.rows] == [
        round(si(modulus) * 1e7) for modulus in given["catalogue_W"].values()
    ]
    return found, lambda name: find_profile(name) == found.profile


@reference("i-beam-choice-62p3knm-235mpa", "i-beam-choice-33p75knm-235mpa")
def test_choice(given):
    found, is_profile = chosen(given)
    return {"W_required": found.W_req, "profile": is_profile}


@reference("i-beam-choice-and-working-stress")
def test_choice_and_stress(given):
    found, is_profile = chosen(given)
    return {"profile": is_profile, "stress": found.sigma}


@reference("four-point-bending-load-capacity")
def test_load_capacity(given):
    pins = {"a": given["a"], "W": given["W"], "f": given["strength"]}
    found = solve("bending/load-capacity", layout="two_forces", material="steel", **pins)
    return {"M_max": found.M_R, "F_max": found.P}


def tee_of(given):
    web, flange = given["strips"]
    return {"b": flange["width"], "h": flange["y_to"], "t_w": web["width"]}, metres(depth(flange))


@reference("tee-centroid-and-inertia")
def test_tee(given):
    sizes, flange = tee_of(given)
    found = solve("sections/built-up", shape="tee", t=flange, **sizes)
    return {"y_centroid": found.y_G, "I": found.I_x, "W": found.W_x}


@reference("tee-check-with-unequal-strengths")
def test_unequal_strengths(given):
    sizes, flange = tee_of(given)
    pins = {"f_t": given["tension_limit"], "f_c": given["compression_limit"], **sense(given["M"])}
    found = solve("bending/unequal-strengths", flange="flange_up", t_f=flange, **sizes, **pins)
    return {"top": found.sigma_top, "bottom": found.sigma_bot, "safe": found.safe}


@reference("square-flat-versus-on-corner")
def test_square(given):
    return {"stress_increase": solve("sections/compare-shapes", pair="square").r - 1}


@reference("tube-versus-solid-equal-strength")
def test_tube(given):
    found = solve("sections/compare-shapes", pair="tube", k=given["inner_to_outer_diameter"])
    return {"diameter_ratio": found.D / found.d, "area_ratio": found.r}


@reference("circular-arc-deflection")
def test_arc(given):
    pins = {"b": given["side"], "h": given["side"], "E": given["E"], "L": given["arc_length"]}
    found = solve("bending/circular-arc", a="1 m", P=f"{si(given['M'])} N", **pins)
    return {"radius": found.R, "deflection": found.delta}


@reference("rolled-tee-hogging")
def test_tabulated_tee(given):
    """No template has a rolled T. Only the height and the table's values count."""
    table = Inertia(1.0, 0.0, si(given["y_centroid"]), si(given["I"]), 1.0, 0.0)
    section = Section((Part(Tabulated(rectangle(0.1, si(given["height"])), table)),))
    bottom, top = section.extremes(section.stress(Mx=-si(given["M"])))
    return {"top": top, "bottom": bottom}


def plated(given, **pins):
    name = f"IPN {given['profile_height'].split()[0]}"
    pins |= {"I_0": given["profile_I"], "t": given["plate_thickness"], "f": given["strength"]}
    return solve("beams/cover-plates", profile=name, L="4 m", P=f"{si(given['M'])} N", **pins)


@reference("cover-plated-i-beam-check")
def test_cover_plates(given):
    found = plated(given, b=given["plate_width"])
    return {"I": found.I, "W": found.section.section.Wx, "stress": found.sigma, "safe": found.safe}


@reference("cover-plate-minimum-width")
def test_least_plate(given):
    return {"width": plated(given).b_min}


@reference("triangular-load-peak-moment")
def test_triangular_load(given):
    found = solve("beams/triangular-load", slope="rising", L=given["span"], p=given["p"])
    return {"R_A": found.R_A, "R_B": found.R_B, "x_peak": found.x_0, "M_peak": found.M_max}


def oblique(found, least=None):
    return {
        "beta": found.beta,
        "slope": tan(found.beta),
        "sigma_max": found.sigma_max,
        "sigma_min": least or -found.sigma_max,
    }


@reference("rectangle-loaded-along-diagonal")
def test_oblique_rectangle(given):
    pins = {"b": given["size_x"], "h": given["size_y"], "M": given["M"], "alpha": given["alpha"]}
    return oblique(solve("oblique/rectangle", **pins))


@reference("tee-oblique-bending")
def test_oblique_tee(given):
    (_, bottom), (x_f, _), (_, y_f), _, (x_w, top), *_ = given["outline_mm"]
    sizes = {"b": 2 * x_f, "h": top - bottom, "t_f": y_f - bottom, "t_w": 2 * x_w}
    found = solve("oblique/tee", shape="inverted", M=given["M"], alpha=given["alpha"], **sizes)
    return oblique(found, found.sigma_min) | {"Ix": found.I_x, "Iy": found.I_y}


@reference("purlin-on-sloping-roof")
def test_purlin(given):
    """The case's section is ours turned half a turn."""
    pins = {"I_x": given["Ix"], "I_y": given["Iy"], "b": given["size_x"], "h": given["size_y"]}
    pins |= {"L": "1 m", "q": f"{8 * si(given['M'])} N/m", "theta": given["alpha"]}
    found = solve("oblique/purlin", side="rightwards", across="K_left", height="K_bottom", **pins)
    return oblique(found) | {"sigma_tip": found.sigma_K}


@reference("twin-channel-box-biaxial")
def test_twin_channels(given):
    names = ("h", "b", "A_1", "I_x_1", "I_y_1", "e")
    slope = tan(si(given["alpha"]))
    first = si(given["M"]) / (1 + slope**2) ** 0.5
    pins = dict(zip(names, given["channel"].values(), strict=True))
    found = solve(
        "oblique/purlin", side="leftwards", M_1=f"{first} N*m", M_2=f"{first * slope} N*m", **pins
    )
    return oblique(found) | {"Ix": found.I_x, "Iy": found.I_y}


@reference("i-beam-versus-box-break-even-angle")
def test_break_even(given):
    pins = {
        f"{name}_{number}": value
        for number, shape in enumerate(("i_beam", "box"), 1)
        for name, value in zip(("I_x", "I_y", "b", "h"), given[shape].values(), strict=True)
    }
    found = solve("oblique/capacity", f=given["strength"], **pins)
    return {"M_i_beam": found.M_1, "M_box": found.M_2, "alpha": found.theta_0}


@reference("equal-angle-cantilever-self-weight")
def test_angle(given):
    pins = {"L": given["length"], "w": given["weight"], "I_x": given["Ix"], "I_y": given["Iy"]}
    pins |= {"u": -given["A_mm"][0], "v": given["A_mm"][1], "c": -given["B_mm"][1]}
    found = solve("oblique/angle-self-weight", heel="top_right", **pins)
    assert round(found.alpha + radians(360) - si(given["alpha"]), 9) == 0
    return {"M": found.M, "beta": found.beta, "sigma_A": found.sigma_A, "sigma_B": found.sigma_B}
