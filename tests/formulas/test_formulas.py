import math
from random import Random

import pytest

import quizgen.library  # noqa: F401
from quizgen.errors import DimensionError, DomainError, FormulaError
from quizgen.formulas.algebra import difference, gathered, plain_formula
from quizgen.formulas.notation import Notation
from quizgen.formulas.parser import parse_formula
from quizgen.formulas.scope import Scope
from quizgen.formulas.symbols import symbol_of
from quizgen.formulas.values import Measure, Quantity
from quizgen.quantities.dimensions import LENGTH, LINE_LOAD
from quizgen.quantities.units import parse_unit

VALUES = {"q": Quantity(12e3, LINE_LOAD), "L": Quantity(6, LENGTH), "e": Quantity(-0.5, LENGTH)}
UNITS = {"q": parse_unit("kN/m"), "L": parse_unit("m"), "e": parse_unit("m")}


def value(text):
    result = Scope({}, VALUES).evaluate(parse_formula(text))
    return result.value if isinstance(result, Quantity) else result


def notation(**formulas):
    scope = Scope({name: parse_formula(text) for name, text in formulas.items()}, VALUES)
    return Notation(scope, "pt-PT", UNITS, VALUES)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("q * L^2 / 8", 54e3),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2 ** -1", 0.5),
        ("1 - 2 - 3", -4),
        ("2 kN*m / L", 2000 / 6),
        ("2 m*L", 12),
        ("12e-6 1/K * 30 K", 360e-6),
        ("sin(30 deg)", 0.5),
        ("2 * pi", math.tau),
        ("max(L, 0, e)", 6),
        ("if(e < 0, -e, 1 / 0)", 0.5),
        ("round_up(L, 2.5 m)", 7.5),
        ("1 m < L <= 6 m", True),
        ("1.5 * 0.2 m <= 0.3 m", True),
        ("not (yes and no)", True),
        ('"a" == "b"', False),
    ],
)
def test_values(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "error", "message"),
    [
        ("q + L", DimensionError, "force/length and length"),
        ("L > 2", DimensionError, "length and a pure number"),
        ("sin(L)", DimensionError, "takes a pure number, not length"),
        ("2^L", DimensionError, "exponent"),
        ("1 / (L - L)", DomainError, "zero"),
        ("sqrt(e)", DomainError, "no real value"),
        ("9^9^9^9", DomainError, "exponent is at most"),
        ("1e300 * 1e300", DomainError, "not finite"),
        ("2 L", FormulaError, "operator is missing"),
        ("1,5 * L", FormulaError, "decimal point"),
        ("sqr(L)", FormulaError, "Did you mean 'sqrt'"),
        ("sqrt(L, L)", FormulaError, "too many"),
        ("l * 2", FormulaError, "Did you mean 'L'"),
        ("(" * 100 + "1" + ")" * 100, FormulaError, "deep"),
        ("+".join("1" * 900), FormulaError, "deep"),
        ("__import__('os')", FormulaError, "cannot read"),
        ("L.value", FormulaError, "has no '.value'"),
        ("open('x')", FormulaError, "no function"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_faults(text, error, message):
    with pytest.raises(error, match=message):
        value(text)


@pytest.mark.parametrize(
    ("text", "tex"),
    [
        ("q * L^2 / 8", r"\frac{q\,L^{2}}{8}"),
        ("L - (L - e)", "L - (L - e)"),
        ("(L + e) * 2", r"(L + e) \cdot 2"),
        ("(L^2)^3", "(L^{2})^{3}"),
        ("if(e < 0, -e, e)", "-e"),
        ("q * half", r"q \cdot \frac{L}{2}"),
    ],
)
def test_symbols(text, tex):
    assert notation(half="L / 2").symbols(parse_formula(text)) == tex


def test_numbers_keep_their_units_and_signs_in_brackets():
    tex = notation().numbers(parse_formula("L^2 - e * L"))
    assert tex == r"(6\,\mathrm{m})^{2} - (-0{,}5\,\mathrm{m} \cdot 6\,\mathrm{m})"


def test_a_caption_shows_the_value_of_a_given_only():
    writing = notation(half="L / 2")
    assert writing.caption(Measure(6, LENGTH, parse_formula("L"))).full == r"L = 6\,\mathrm{m}"
    assert writing.caption(Measure(3, LENGTH, parse_formula("half"))).full == "L/2"


@pytest.mark.parametrize(
    ("name", "tex"),
    [("sigma_max", r"\sigma_{\mathrm{max}}"), ("N1", "N_{1}"), ("Delta_T", r"\Delta T")],
)
def test_names_become_symbols(name, tex):
    assert symbol_of(name) == tex


def test_a_distance_collects_like_terms():
    assert plain_formula(difference(*map(parse_formula, ("a + 2 * b", "a + b / 2")))) == "3*b/2"


@pytest.mark.parametrize("text", ["L/(L*e)", "L - (L - e)", "(-e)^2", "-e^2", "L*(-e)/(L/e)"])
def test_a_plain_formula_reads_back_with_the_same_value(text):
    assert value(plain_formula(parse_formula(text))) == pytest.approx(value(text))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("P * (P / (G * d^4 / (8 * D^3 * N))) / 2", "4*P^2*D^3*N/(G*d^4)"),
        ("-(a / b)^2 / -(2 * a)", "a/(2*b^2)"),
        ("a / a / 0.5 + sqrt(b * b) / (a - b)", "1/0.5 + sqrt(b^2)/(a - b)"),
    ],
)
def test_an_expression_key_is_one_fraction_of_powers(formula, expected):
    assert plain_formula(gathered(parse_formula(formula))) == expected


def random_formula(rng, depth):
    if not depth:
        return rng.choice(["a", "b", "c", "2", "6", "0.3"])
    left, right = (random_formula(rng, rng.randrange(depth)) for _ in range(2))
    forms = ["({}*{})", "({}/{})", "({}/{})", "({}+pi*{})", "(-{})", "({}^2)", "({}^3)", "({}^-1)"]
    return rng.choice(forms).format(left, right)


def test_gathering_keeps_the_value():
    rng, values = Random(1), {"a": 1.3, "b": -0.7, "c": 2.9, "pi": math.pi}
    for formula in (random_formula(rng, 6) for _ in range(500)):
        simpler = plain_formula(gathered(parse_formula(formula)))
        before, after = (eval(own.replace("^", "**"), values) for own in (formula, simpler))
        assert after == pytest.approx(before), formula
