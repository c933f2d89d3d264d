"""The reference cases on bending past yield, through the templates that pose them."""

import re
from pathlib import Path

import sympy
from reference import CASES, reference, si
from solving import solve

from quizgen.mechanics import Yielded, plastic_axis


def depth(strip):
    return f"{si(strip['y_to']) - si(strip['y_from'])} m"


def symmetric_i(given):
    flange, web, top = given["strips"]
    pins = {"b": flange["width"], "h": top["y_to"], "t_f": depth(flange), "t_w": web["width"]}
    return pins | {"f": given["fy"], "E": given["E"], "shape": "i_shape"}


def moments(given):
    pins = {
        name: value
        for strip, names in zip(given["strips"], ("b_1 t_1", "t_w h_w", "b_2 t_2"), strict=True)
        for name, value in zip(names.split(), (strip["width"], depth(strip)), strict=True)
    }
    found = solve("plastic/moments", f=given["fy"], **pins)
    first_yield = Yielded.under(found.section.section, found.f, found.M_e)
    assert abs(plastic_axis(found.section.section) - found.y_p) < 1e-9
    return {
        "y_centroid": found.y_G,
        "y_plastic_axis": found.y_p,
        "Me": found.M_e,
        "radius_first_yield": 1 / first_yield.curvature(si(given["E"])),
        "Mp": found.M_p,
        "Z": found.Z,
        "shape_factor": found.k,
    }


test_unequal_flanges = reference("unequal-flange-i-plastic-moment")(moments)


@reference("i-section-partial-yield")
def test_partial_yield(given):
    core = f"{2 * si(given['elastic_core_half_depth'])} m"
    found = solve("plastic/partial-yield", h_e=core, **symmetric_i(given))
    return moments(given) | {"M_partial": found.M, "radius_partial": found.R}


@reference("i-section-flange-yield-and-springback")
def test_springback(given):
    """The coefficients are of f·a³ and of the curvature under load, where a is the thickness."""
    found, whole = solve("plastic/residual-curvature", **symmetric_i(given)), moments(given)
    unit = found.f * found.t_f**3
    return {
        "Me": whole["Me"],
        "M_flanges": found.M,
        "Mp": whole["Mp"],
        "curvature_first_yield": 1 / whole["radius_first_yield"],
        "curvature_flanges": found.kappa,
        "curvature_residual": found.kappa_r,
        "shape_factor": whole["shape_factor"],
        "Me_coefficient": whole["Me"] / unit,
        "M_flanges_coefficient": found.M / unit,
        "Mp_coefficient": whole["Mp"] / unit,
        "residual_coefficient": found.kappa_r / found.kappa,
    }


@reference(
    "shape-factor-rectangle", "shape-factor-circle", "shape-factor-rhombus", "shape-factor-triangle"
)
def test_shape_factor(given):
    return {"shape_factor": solve("plastic/shape-factor", shape=given["shape"]).k}


@reference("tee-of-two-equal-plates-plastic-modulus")
def test_equal_plates(given):
    a, h = given["a"], given["h"]
    found = solve("plastic/moments", shape="tee", b_2=h, t_2=a, t_w=a, h_w=h)
    values = {"a": si(a), "h": si(h)}
    return {
        "formula": lambda theirs: abs(sympy.sympify(theirs, values) / found.Z - 1) < 1e-9,
        "Z": found.Z,
    }


@reference("rectangular-beam-deflection-beyond-yield")
def test_beyond_yield(given):
    pins = {"b": given["width"], "h": given["height"], "f": given["fy"], "E": given["E"]}
    pins |= {"a": given["c"], "L": given["arc_length_between_supports"]}
    found = solve("plastic/collapse-load", P=given["P"], **pins)
    return {
        "P_yield": found.F_e,
        "P_collapse": found.F_p,
        "deflection_yield": solve("plastic/collapse-load", P=f"{found.F_e} N", **pins).delta,
        "core_depth": found.h_e,
        "deflection": found.delta,
    }


@reference("square-bar-yield-and-collapse-line-load")
def test_line_load(given):
    pins = {"b": given["side"], "h": given["side"], "f": given["fy"], "L": given["span"]}
    found = solve("plastic/collapse-load", layout="spread", **pins)
    return {"q_yield": found.F_e, "q_collapse": found.F_p}


def test_every_reference_case_has_a_test():
    sources = (
        path.read_text("utf-8") for path in Path(__file__).parent.glob("test_reference_*.py")
    )
    named = {word for source in sources for word in re.findall(r'"([\w-]+)"', source)}
    assert len(CASES) == 61
    assert CASES.keys() - named == set()
