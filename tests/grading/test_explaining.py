from solving import template_from
from sources import TIE

from quizgen.grading.explaining import explain
from quizgen.grading.marking import mark_problem
from quizgen.problems.drawing import Drawer, stream
from quizgen.problems.wording import Wording


def test_advice_says_when_it_is_not_measured_against_the_key():
    variant = Drawer(template_from(TIE)).draw(stream(1))
    area, stress = (variant.answers[name].value for name in ("A", "sigma"))

    def advice(factor):
        entries = {"A": f"{area * factor:e} m2", "sigma": f"{-stress / factor:e} Pa"}
        return explain(mark_problem(variant, entries, "en")["sigma"], Wording(variant, "en"))

    assert advice(1).startswith("The size is right")
    assert "your own earlier answers lead to. The size is right" in advice(1.7)
