"""The slips of a first template, each with the remedy that its message must give."""

import pytest
from solving import template_from
from sources import EVERY_KIND, TIE, changed

from quizgen.errors import InputError
from quizgen.grading.marking import mark_problem
from quizgen.problems.checking import check_template
from quizgen.problems.drawing import Drawer, stream
from quizgen.problems.wording import Wording


@pytest.mark.parametrize(
    ("old", "new", "remedy"),
    [
        ("Find the area.", r"Find $\tau$.", r"line 34: \\tau would be garbled.*single quotes"),
        ("Find the area.", r"Find $\nu$.", "single quotes"),
        ("Find the area.", r"Find $\sigma$.", "single quotes"),
        ("Find the area.", "Find the\narea.", "several lines"),
        ("mistakes.radius", "mistakes.diâmetro", "no accents"),
        ("F = ", "F =\u00a0", "no-break space"),
        ("10 to 90 step 1 kN", "10 a 90 passo 1 kN", "Write a range like"),
        ("sigma <= f", "sigma =< f", "Compare with <="),
        ("sigma <= f", "inner", "If it is a word"),
    ],
)
def test_slips(old, new, remedy):
    with pytest.raises(InputError, match=remedy):
        template_from(changed(TIE, old, new))


def test_backslashes_that_are_meant_are_left_alone():
    texts = (
        r'"Find the area."',
        r'"Find $\\tau$.\nNow."  # "\tau"',
        '"Is it safe?"',
        r"""'"$\tau$"'""",
    )
    questions = Wording(
        Drawer(template_from(changed(TIE, *texts))).draw(stream(1)), "en"
    ).statement.questions
    assert [own.prompt for own in questions[::2]] == ["Find $\\tau$.\nNow.", '"$\\tau$"']


def test_an_expression_goes_by_its_step_and_a_doubtful_denominator_to_review():
    source = changed(
        TIE, 'ask = "sigma"', 'ask = "sigma"\nkind = "expression"\nsymbols = ["F", "d"]'
    )
    variant = Drawer(template_from(source)).draw(stream(1))
    assert Wording(variant, "en").statement.questions[1].prompt == "Find the stress."
    statuses = [
        mark_problem(variant, {"sigma_expression": text}, "pt-BR")["sigma_expression"].status
        for text in ("4F/πd²", "4.F/pi.d^2", "4*F/pi*d^2", "2*F/pi*d^2")
    ]
    assert statuses == ["correct", "review", "review", "wrong"]


def test_a_sketch_needs_a_solution():
    template = template_from(changed(EVERY_KIND, 'explain.sketch = "A straight line."', ""))
    assert any("add explain.sketch" in own for own in check_template(template, 1, ["en"]).faults)
