import pytest
from solving import template_from
from sources import TIE, changed

from quizgen.problems.checking import check_template

PORTUGUESE = TIE[TIE.index("[text.en]") :].replace("text.en", "text.pt-PT")


def faults(source, languages=()):
    return "\n".join(check_template(template_from(source), 150, languages).faults)


def test_a_sound_template_is_clean():
    assert faults(TIE + PORTUGUESE) == ""


@pytest.mark.parametrize(
    ("replacements", "report"),
    [
        (('"F / A"', '"F / d"'), "gives force/length, but its unit"),
        (('"pi * d^2"', '"pi * d"'), "mistakes.radius: the formula gives length"),
        (('"F / A"', '"F / A * sqrt(d / 20 mm - 1)"'), "no finite value"),
        (("10 to 90 step 1", "10 to 90 step 40", "12 to 32 step 1", "12 to 32 step 10"), "too few"),
        (("sigma <= 900 MPa", "100 MPa < sigma < 103 MPa"), "low acceptance"),
        (('"F / A"', '"F / (A - 0.999 * pi * d^2 / 4) / 1000"'), "rounding each step"),
        (('"pi * d^2"', '"3.14 * d^2 / 4"'), "the mistake 'radius' passes"),
        (('"pi * d^2"', '"A * max(1, d / 28 mm)"'), "the mistake 'radius' passes"),
        (("60 to 180 step 5", "600 to 1800 step 5"), "lopsided: 'safe' is yes"),
        ((" and can take {{ f }}", ""), "given.f: the answers need it"),
        (('"F / A"', '"-F / A"'), "part sigma: its key can be negative"),
        (("advice.radius", "advice.radios"), "Did you mean 'advice.radius'"),
        (("Find the area.", "$x^{2$"), "text.en.ask.A"),
    ],
)
def test_each_fault_is_reported(replacements, report):
    assert report in faults(changed(TIE, *replacements))


def test_missing_translations_are_reported():
    source = TIE + changed(PORTUGUESE, 'advice.radius = "Halve the diameter."', "")
    assert faults(source, ("en", "pt-BR")).splitlines() == [
        "missing translation: there is no [text.pt-BR].",
        "missing translation: text.pt-PT.advice.radius.",
    ]
