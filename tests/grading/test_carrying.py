import pytest
from solving import draws, solve

from quizgen.grading.marking import mark_problem
from quizgen.grading.verdicts import Credit
from quizgen.problems.catalogue import builtin_templates

BEAM = {"L": "6 m", "q": "10 kN/m", "b": "20 cm", "h": "40 cm"}


def marked(*entries, **options):
    variant = solve("bending/simple-beam", **BEAM).variant
    return list(
        mark_problem(
            variant, dict(zip(("M", "W", "sigma"), entries, strict=True)), "en", **options
        ).values()
    )


def statuses(*entries):
    return [verdict.status for verdict in marked(*entries)]


def test_a_slip_is_paid_for_once():
    moment, modulus, stress = marked("180", "5333", "33.75")
    assert (moment.status, moment.finding, modulus.status) == (
        "wrong",
        "cantilever_formula",
        "correct",
    )
    assert (stress.status, stress.share) == ("carried", 1)


def test_a_later_answer_must_follow_or_be_right():
    assert statuses("60", "5333", "13") == ["wrong", "correct", "wrong"]
    assert statuses("60", "5333", "8.44") == ["wrong", "correct", "correct"]
    assert statuses("60", "", "11.25") == ["wrong", "blank", "carried"]


@pytest.mark.parametrize(
    "entries", [("0", "5333", "0"), ("0", "0", "0"), ("1", "1", "1000"), ("1e9", "1e9", "1000")]
)
def test_convenient_values_earn_nothing(entries):
    assert statuses(*entries)[2] == "wrong"


def test_credit_is_set_by_the_bank():
    credit = Credit(0.5, {"mistake": 0.1, "swapped_sides": 0.3})
    assert [own.share for own in marked("180", "2667", "67.5", credit=credit)] == [0.1, 0.3, 0.5]


def test_a_wrong_centroid_carries_through_the_table_of_parts():
    found = solve("sections/built-up", shape="tee", b=100, h=120, t=20, t_w=20)
    about_six = 2 * 10**3 / 12 + 20 * 1**2 + 10 * 2**3 / 12 + 20 * 5**2
    verdicts = mark_problem(found.variant, {"y_G": "6", "I_x": str(about_six)}, "en")
    assert (verdicts["y_G"].finding, verdicts["I_x"].status) == ("mid_depth", "carried")


def test_a_wrong_reaction_carries_through_the_beam():
    found = solve("beams/diagrams", layout="span", sense="direct", a=4, b=1, c=1, q=10, P=12)
    entries = {"R_A": "24", "second_reaction": "28", "x_0": "2.4", "M_max": "28.8"}
    verdicts = mark_problem(found.variant, entries, "en")
    assert [verdicts[name].status for name in entries] == ["wrong"] + ["carried"] * 3


@pytest.mark.parametrize("template", builtin_templates())
def test_zeros_and_absurd_values_are_never_carried(template):
    for key in draws(template, 3):
        numbers = [part.name for part in key.variant.parts if part.kind == "number"]
        for typed in ("0", "1e12", "-1e-12"):
            verdicts = mark_problem(key.variant, dict.fromkeys(numbers, typed), "en")
            assert "carried" not in [verdict.status for verdict in verdicts.values()]
