"""The reference cases on beams of several materials, through the templates that pose them."""

from math import pi, sqrt

import sympy
from reference import reference, same_formula, si
from solving import solve


def depth(strip):
    return f"{si(strip['y_to']) - si(strip['y_from'])} m"


def timber_on_plate(given, **pins):
    steel, timber = given["strips"]
    pins |= {"b": timber["width"], "h": depth(timber), "t": depth(steel)}
    pins |= {"E_w": timber["E"], "E_s": steel["E"]}
    return solve("composite/timber-steel", build="plate_below", sense="sagging", **pins)


@reference("timber-on-steel-plate-stresses")
def test_timber_on_steel(given):
    found = timber_on_plate(given, M=given["M"])
    at_joint = -found.Delta_sigma / (found.n - 1)
    return {
        "y_na": found.y_n,
        "y0": found.y_n - (found.h + found.t) / 2,
        "EI": found.EI,
        "curvature": found.kappa,
        "timber_top": -found.sigma_w,
        "timber_interface": at_joint,
        "steel_interface": at_joint * found.n,
        "steel_bottom": found.sigma_s,
    }


@reference("two-material-stiffness-from-offset-axis")
def test_stiffness_from_mid_depth(given):
    found = timber_on_plate(given)
    middle, parts = (found.h + found.t) / 2, found.section.section.parts
    firsts = [found.E_w * own.modulus * own.region.inertia.first_about(middle) for own in parts]
    second = sum(found.E_w * own.modulus * own.region.inertia.second_about(middle) for own in parts)

    def holds(formula):
        values = {"X": second, "y0": found.y_n - middle, "S_a": firsts[0], "S_b": firsts[1]}
        text = formula.replace("sum(E*I)", "X").replace("E1*S1", "S_a").replace("E2*S2", "S_b")
        return abs(sympy.sympify(text, values) / found.EI - 1) < 1e-9

    return {"sum_EI": second, "sum_ES": sum(firsts), "EI": found.EI, "formula": holds}


@reference("steel-tee-with-timber-cheeks")
def test_cheeks(given):
    web, flange, timber = given["strips"]
    pins = {"t_w": web["width"], "h": depth(web), "b_f": flange["width"], "t": depth(flange)}
    pins |= {"b": timber["width"], "E_w": timber["E"], "E_s": web["E"], "M": given["M"][1:]}
    found = solve("composite/timber-steel", sense="hogging", **pins)
    return {
        "y_na": found.y_n,
        "timber_bottom": -found.sigma_w,
        "steel_top": found.variant.answers["sigma_s"].mistakes["flange_face"],
        "steel_bottom": found.E_s * found.eps,
        "steel_max_abs": found.sigma_s,
    }


def resin(given):
    pins = {"b": given["width"], "h": given["height"], "c": given["wire_y"], "load": "central"}
    return pins | {"E_r": given["E_resin"], "E_w": given["E_wire"], "L": given.get("span", "1 m")}


def balanced(given):
    limits = {"f_t": given["tension_limit"], "f_c": given["compression_limit"]}
    return solve("composite/balanced-wires", A_w=given["wire_area"], **limits, **resin(given))


@reference("wire-count-for-balanced-resin-beam")
def test_wire_count(given):
    found = balanced(given)
    return {"y0_from_mid_height": found.y_b - found.h / 2, "n_exact": found.N_0, "n": found.N}


@reference("wire-reinforced-resin-capacity")
def test_wire_capacity(given):
    found = balanced(given)
    return {
        "y0_from_mid_height": found.y_n - found.h / 2,
        "I_eq_resin": found.I,
        "M_max": found.M_R,
        "P_max": found.P,
        "wire_stress": found.sigma_w,
        "wire_to_peak_resin_stress": found.sigma_w / found.f_c,
    }


@reference("wire-bond-shear-flow")
def test_wire_bond(given):
    pins = {"d": f"{sqrt(4 * si(given['wire_area']) / pi)} m", "P": f"{balanced(given).P} N"}
    found = solve("composite/wire-bond", N=given["wires"], **pins, **resin(given))
    return {
        "V": found.V,
        "shear_flow": found.flow,
        "wire_perimeter": found.flow / found.tau,
        "bond_stress": found.tau,
    }


@reference("slab-on-steel-beam", "cracked-slab-on-steel-beam")
def test_slab(given):
    pins = dict(zip(("b", "t", "E_c"), given["slab"].values(), strict=True))
    pins |= zip(("h", "A_a", "I_a", "E_a"), given["beam"].values(), strict=True)
    found = solve("composite/slab-on-steel", M=given["M"], **pins)
    return {
        "y_na": found.h + found.t - found.x,
        "steel_bottom": found.sigma_a,
        "slab_top": found.sigma_c,
    }


@reference("brass-aluminium-box-capacity")
def test_two_metals(given):
    plate, core, _ = given["strips"]
    pins = {"b": core["width"], "h": depth(core), "b_2": plate["width"], "t": depth(plate)}
    pins |= {"E_1": core["E"], "f_1": given["aluminium_strength"]}
    pins |= {"E_2": plate["E"], "f_2": given["brass_strength"]}
    found = solve("composite/capacity", pair="metals", plates="two_plates", **pins)
    return {"M_max": found.M_R, "governs": {"plate": "brass", "core": "aluminium"}[found.governing]}


def reinforced(given):
    pins = {"b": given["width"], "d": given["d"], "N": given["bars"], "phi": given["bar_diameter"]}
    return pins | {"E_c": given["E_concrete"], "E_s": given["E_steel"]}


@reference("cracked-concrete-beam-stresses")
def test_cracked_stresses(given):
    found = solve("concrete/cracked-stresses", M=given["M"], **reinforced(given))
    return {"compression_depth": found.x, "concrete": found.sigma_c, "steel": found.sigma_s}


@reference("cracked-concrete-beam-capacity")
def test_cracked_capacity(given):
    limits = {"f_c": given["concrete_limit"], "f_s": given["steel_limit"]}
    found = solve("concrete/capacity", **limits, **reinforced(given))
    return {
        "compression_depth": found.x,
        "M_concrete": found.M_c,
        "M_steel": found.M_s,
        "M_max": found.M_R,
    }


@reference("balanced-concrete-neutral-axis")
def test_balanced_depth(given):
    names = {"E_c": "Ec", "E_s": "Es", "f_c": "fc", "f_s": "fs"}
    pins = {ours: given[theirs] for ours, theirs in names.items()}
    found = solve("concrete/balanced-depth", d=given["d"], **pins)
    return {
        "formula": lambda theirs: same_formula(found.key("x_expression"), theirs, **names),
        "compression_depth": found.x,
    }
