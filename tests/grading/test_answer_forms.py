"""What students type for one answer, and what comes of it."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from solving import solve, template_from

from quizgen.grading.marking import mark_problem
from quizgen.languages import LANGUAGES
from quizgen.problems.drawing import Drawer, stream
from quizgen.tables.cells import DateCell

TEXTS = '[text.en]\ntitle = "T"\nstatement = "S"\nask.x = "?"\n'


@cache
def asking(formula, unit="", part="", givens=""):
    step = f"[step.x]\nis = '{formula}'\n" + f'unit = "{unit}"\n' * bool(unit)
    source = f'[given]\n{givens}\n{step}[[part]]\nask = "x"\nname = "x"\n{part}\n{TEXTS}'
    return Drawer(template_from(source)).draw(stream(0))


def number(key, part='sign = "signed"'):
    return asking(key, key.partition(" ")[2], part)


def verdict(variant, typed, lang="en", mark=""):
    return mark_problem(variant, {"x": typed}, lang, marks={"x": mark})["x"]


RIGHT = {
    "1.5 kN": "1,5|1.5|1.5kN|1500 N|1,5 KN|F = 1,5 kN|≈1.5|3/2|+1,50|150 daN|337 lbf|0.337 kip",
    "-12.5 MPa": "−12,5|–12.5|- 12.5|-12,5 N/mm2|-12.5 Mpa|-1,25 kN/cm²|-12.5 mpa|-1.81 ksi"
    "|12,5 MPa (compressão)|12.5 (C)|12.5 MPa compression|-127.5 kgf/cm2",
    "12500 N": "12 500|12\u00a0500|12\u202f500|12\u2009500|12.500,0|12,500.0|1,25e4|1.25E+04"
    "|1,25x10^4|1.25×10⁴|1.25*10**4|0.0125 MN",
    "45 kN*m": "45 kNm|45 kN.m|45 kN·m|45 kN-m|45 kN m|45e6 Nmm|4500 kN.cm|4,59 tf.m|33.2 kip ft",
    "1664 cm^4": "1664 cm4|1664 cm^4|1,664e-5 m⁴|39.98 in4",
    "30 deg": "30|30°|30º|30 graus|30 deg|0,5236 rad",
    "30 K": "30 °C|30ºC|30 K",
    "0.002": "0,2%|2‰|2000 µε|0,002|2e-3",
}


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("key", RIGHT)
def test_right_in_any_language(key, lang):
    statuses = {typed: verdict(number(key), typed, lang).status for typed in RIGHT[key].split("|")}
    assert statuses == dict.fromkeys(statuses, "correct")


@pytest.mark.parametrize(
    ("key", "typed", "diagnosis", "detail"),
    [
        ("-12.5 MPa", "12,5", "sign", ""),
        ("-12.5 MPa", "12,5 MPa (tração)", "sign", ""),
        ("45 kN*m", "45 kN/m", "dimension", ""),
        ("45 kN*m", "45000", "power_of_ten", "N*m"),
        ("45 kN*m", "4.59", "unit", "tf*m"),
        ("45 kN*m", "46", "near_miss", ""),
        ("45 kN*m", "47.3", "", ""),
        ("30 deg", "0.5236", "radians", ""),
        ("12500 N", "0.0125 mN", "power_of_ten", ""),
    ],
)
def test_wrong_with_a_diagnosis(key, typed, diagnosis, detail):
    found = verdict(number(key), typed)
    assert (found.status, found.diagnosis, found.detail, found.share) == (
        ("wrong", diagnosis, detail, 0)
    )


def test_half_a_turn_is_forgiven_for_a_line_only():
    assert verdict(number("30 deg", "modulo = 180"), "-150").status == "correct"
    assert verdict(number("30 deg"), "-150").status == "wrong"


def test_edges_are_included():
    variant = number("7", 'tolerance = "10 %"')
    statuses = [verdict(variant, typed).status for typed in ("6.29", "6.3", "7.7", "7.71")]
    assert statuses == ["wrong", "correct", "correct", "wrong"]


def test_a_zero_is_judged_by_the_size_of_the_loads():
    variant = asking("F * (0.1 + 0.2 - 0.3)", "kN", 'sign = "signed"', 'F = "20 kN"')
    statuses = [verdict(variant, typed).status for typed in ("0", "0,003", "0.5")]
    assert statuses == ["correct", "correct", "wrong"]


@pytest.mark.parametrize("typed", ["Sim", "s", "YES", "verifica", "VERDADEIRO"])
def test_yes(typed):
    assert verdict(asking("2 > 1", part='kind = "yesno"'), typed).status == "correct"
    assert verdict(asking("1 > 2", part='kind = "yesno"'), typed).status == "wrong"


@pytest.mark.parametrize("form", ["{}", "{})", "({})", "opção {}"])
def test_choice(form):
    variant = asking('"left"', part='options = ["left", "right", "up"]')
    for letter, word in variant.options(variant.parts[0]).items():
        for own in (letter, letter.lower()):
            status = verdict(variant, form.format(own)).status
            assert status == ("correct" if word == "left" else "wrong")


@pytest.mark.parametrize(
    ("typed", "status"),
    [("INP18", "correct"), ("inp 180", "correct"), ("IPN-180", "correct"), ("IPE 180", "wrong")],
)
def test_profile(typed, status):
    assert verdict(asking("p", "", 'kind = "profile"', 'p = "IPN 180"'), typed).status == status


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("3qL^3/(4EI)", "correct"),
        ("0,75*q*L³/(E*I)", "correct"),
        ("3qL^3/4EI", "correct"),
        ("θ = (3/4) q L**3 / E / I", "correct"),
        ("3/4qL^3/E/I", "review"),
        ("3qL^3/(8EI)", "wrong"),
        ("3qL^3/(4EJ)", "unreadable"),
        ("9^9^9^9", "unreadable"),
        ("__import__('os').getcwd()", "unreadable"),
    ],
)
def test_expression(typed, status):
    givens = 'q = "2 kN/m"\nL = "3 m"\nE = "200 GPa"\nI = "900 cm^4"'
    part = 'kind = "expression"\nsymbols = ["q", "L", "E", "I"]'
    assert verdict(asking("3 * q * L^3 / (4 * E * I)", "rad", part, givens), typed).status == status


@pytest.mark.parametrize(
    ("status", "entries"),
    [
        ("blank", ["", " ", "-", "n/a"]),
        (
            "unreadable",
            ["1.2.3", "12 or 15", "1/0", "nan", "3 frogs", "#VALUE!", "1e999", "1" * 2000],
        ),
        ("review", ["12-May", "01/05/2026", "12/mai", DateCell("2026-05-12")]),
    ],
)
def test_what_is_not_a_number_is_never_wrong(status, entries):
    for typed in entries:
        found = verdict(number("12.5 kN"), typed)
        assert (found.status, bool(found.reason)) == (status, status != "blank"), typed


@pytest.mark.parametrize(
    ("key", "typed", "lang", "mark", "status"),
    [
        ("1.234 kN", "1.234", "en", "", "correct"),
        ("1.234 kN", "1,234", "pt-BR", "", "correct"),
        ("12500 N", "12,500", "en", "", "correct"),
        ("12.5 kN", "12,500", "en", "", "review"),
        ("12.5 kN", "12,500", "en", ",", "correct"),
        ("12500 N", "12.500", "pt-PT", "", "review"),
        ("12500 N", "12.500", "pt-PT", ",", "correct"),
        ("0.125 kN", "0,125", "en", "", "correct"),
        ("1250 N", "1,250e3", "en", "", "correct"),
    ],
)
def test_one_mark_and_three_digits_is_never_read_to_suit_the_key(key, typed, lang, mark, status):
    found = verdict(number(key), typed, lang, mark)
    assert (found.status, found.other is not None) == (status, status == "review")


SIZES = {"": 1, " kN·m": 1, "kNm": 1, " N.m": 1e3, " N mm": 1e6, " kN*cm": 100, " kgf.m": 101.97162}


@settings(derandomize=True, max_examples=300, deadline=None)
@given(
    value=st.floats(1e-3, 1e6).map(lambda size: -size) | st.floats(1e-3, 1e6),
    unit=st.sampled_from(list(SIZES)),
    form=st.sampled_from(["{:.8f}", "{:,.8f}", "{:.6e}", "{:.6E}"]),
    marks=st.sampled_from([",.", ".,", " ,", " .", "\u202f,"]),
    minus=st.sampled_from("-−–"),
    power=st.sampled_from(["e", "x10^", " × 10^", "*10**"]),
    label=st.sampled_from(["", "M = ", "≈ ", " "]),
    lang=st.sampled_from(LANGUAGES),
)
def test_a_value_in_any_form_reads_back(value, unit, form, marks, minus, power, label, lang):
    digits = form.format(value * SIZES[unit]).translate(str.maketrans(",.-", marks + minus))
    found = verdict(number("45 kN*m"), label + digits.replace("e", power) + unit, lang)
    assert found.reading.value == pytest.approx(value * 1e3, rel=1e-4)


def test_an_options_own_words_are_read_as_that_option():
    variant = solve("oblique/rectangle", quadrant="first").variant
    assert mark_problem(variant, {"corner": "at corner Q"}, "en")["corner"].status == "correct"
    assert mark_problem(variant, {"corner": "Z"}, "en")["corner"].status == "unreadable"
