"""The reference cases on bars and plane stress, through the templates that pose them."""

from dataclasses import replace
from math import radians

from reference import reference, same_formula, si
from solving import solve

from quizgen.formulas.tree import Name
from quizgen.problems.answers import expression_of

MODULUS = "200 GPa"


def size(force):
    return force.removeprefix("-")


def way(force):
    return "left" if force.startswith("-") else "right"


def two_segments(given):
    """The cases give EA, so any modulus will do with the area that goes with it."""
    pinned = {"P_B": size(given["F_A"]), "P_C": size(given["F_B"])}
    for number, segment in enumerate(given["segments"], 1):
        pinned[f"L_{number}"] = segment["length"]
        pinned[f"E_{number}"] = MODULUS
        pinned[f"A_{number}"] = f"{si(segment['EA']) / si(MODULUS)} m^2"
    return pinned


@reference("bar-with-point-and-distributed-axial-loads")
def test_distributed_load(given):
    inner, end = given["forces"]
    found = solve(
        "axial/distributed-load",
        spread="inner_half",
        line_load=f"p_{way(given['line_load']['f'])}",
        inner_force=f"B_{way(inner['F'])}",
        end_force=f"D_{way(end['F'])}",
        a=inner["x"],
        A=given["area"],
        E=given["E"],
        P_B=size(inner["F"]),
        P_D=size(end["F"]),
        p=size(given["line_load"]["f"]),
    )
    return {"N_support": found.N_A, "u_end": found.u_D}


@reference("stepped-bar-displacements")
def test_stepped_bar(given):
    found = solve(
        "axial/stepped-bar",
        segments="two",
        first_force=f"first_{way(given['F_A'])}",
        last_force=f"last_{way(given['F_B'])}",
        **two_segments(given),
    )
    return {"N1": found.N_1, "N2": found.N_2, "u_A": found.u_B, "u_B": found.u_end}


@reference("stepped-bar-superposition")
def test_superposition(given):
    found = solve(
        "axial/superposition",
        materials="two_metals",
        inner_force=f"B_{way(given['F_A'])}",
        end_force=f"C_{way(given['F_B'])}",
        **two_segments(given),
    )
    return {
        "uA_from_FA": found.u_B_1,
        "uB_from_FA": found.u_C_1,
        "uA_from_FB": found.u_B_2,
        "uB_from_FB": found.u_C_2,
        "u_A": found.u_B,
        "u_B": found.u_C,
    }


@reference("bar-fixed-at-both-ends")
def test_fixed_ends(given):
    found = solve(
        "axial/fixed-ends",
        build="prismatic",
        sense=f"to_{way(given['F'])}",
        P=size(given["F"]),
        L_1=given["L1"],
        L_2=given["L2"],
    )

    def formula_of(step):
        part = replace(found.variant.parts[0], symbols=("P", "L_1", "L_2"))
        ours = expression_of(part, found.variant.scope, Name(step))
        return lambda expected: same_formula(ours, expected, P="F", L_1="L1", L_2="L2")

    return {
        "R_A_formula": formula_of("R_A"),
        "R_B_formula": formula_of("R_C"),
        "R_A": found.R_A,
        "R_B": found.R_C,
    }


@reference("restrained-bar-heated")
def test_restrained_heating(given):
    found = solve(
        "axial/restrained-heating",
        situation="heated",
        build="prismatic",
        E=given["E"],
        alpha=given["alpha"],
        T_0=given["T_initial"],
        T_1=given["T_final"],
    )
    return {"stress": found.sigma}


@reference("tresca-tension-with-lateral-compression")
def test_tresca(given):
    found = solve(
        "stress/tresca",
        known="y_compression",
        signs="opposite",
        f=given["uniaxial_strength"],
        s=size(given["sigma_y"]),
    )
    assert found.plane == "between_x_y"
    return {
        "sigma_x": found.sigma_x,
        "tau_on_plane": found.tau_lim,
        "sigma_on_plane": found.sigma_n,
        "plane_angle": found.state.stress.principal_angle - radians(45),
    }
