from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
from drilling import coaching, scaled, tie_answers, write_templates
from sources import TIE, changed, write_bank

from quizgen import limits
from quizgen.markup import to_text
from quizgen.practice.coach import NotSetError, OutdatedError


@contextmanager
def tie(coach, student="ana", template="tie"):
    with coach.drill(student, coach.set_problem(student, template), "en") as drill:
        yield drill, tie_answers(to_text(drill.statement.text))


def statuses(drill):
    return {name: feedback.status for name, feedback in drill.feedback().items()}


def test_right_at_the_first_try_scores_in_full(coach):
    with tie(coach) as (drill, right):
        drill.check(right)
    assert (drill.work.is_solved, drill.work.score) == (True, 1)
    assert not drill.steps and not drill.keys


def test_parts_can_be_answered_one_by_one_at_no_cost(coach):
    with tie(coach) as (drill, right):
        for name, entry in right.items():
            drill.check({name: entry})
    assert (len(drill.work.attempts), drill.work.score) == (3, 1)


def test_a_named_mistake_gets_its_advice_and_is_carried_forward(coach):
    with tie(coach) as (drill, right):
        drill.check({"A": scaled(right["A"], 4), "sigma": scaled(right["sigma"], 1 / 4)})
        assert statuses(drill) == {"A": "wrong", "sigma": "carried"}
        assert drill.feedback()["A"].advice == "Halve the diameter."
        drill.check(right)
    assert drill.work.is_solved
    assert drill.work.score == pytest.approx((0.5 + 1 + 1) / 3)


def test_a_second_guess_at_yes_or_no_earns_nothing(coach):
    with tie(coach) as (drill, right):
        drill.check(right | {"safe": {"yes": "no", "no": "yes"}[right["safe"]]})
        drill.check(right)
    assert drill.work.score == pytest.approx(2 / 3)


def test_an_unreadable_entry_costs_nothing(coach):
    with tie(coach) as (drill, right):
        drill.check({"A": "12/03/2020"})
        assert statuses(drill) == {"A": "unclear"}
        assert "spreadsheet" not in drill.feedback()["A"].advice
        assert drill.work.score is None
        drill.check(right)
    assert drill.work.score == 1


def test_blank_and_repeated_entries_are_no_try(coach):
    with tie(coach) as (drill, _):
        for entry in ("", "1", "1"):
            drill.check({"A": entry})
    assert len(drill.work.attempts) == 1


def test_a_verdict_is_withdrawn_when_its_entry_changes(coach):
    with tie(coach) as (drill, right):
        drill.check({"A": right["A"], "sigma": "1"})
        drill.note({"sigma": "2"})
        assert statuses(drill) == {"A": "correct"}


def test_a_hint_passes_over_what_is_right_and_forfeits_what_it_shows(coach):
    with tie(coach) as (drill, right):
        drill.check({"A": right["A"]})
        drill.hint({})
        assert [step.letter for step in drill.steps] == ["a", "b"]
        drill.check(right)
    assert drill.work.score == pytest.approx(2 / 3)


def test_a_hint_that_only_leads_up_to_a_part_halves_it(tmp_path, data):
    source = changed(TIE, '[[part]]\nask = "A"\n', "", 'ask.A = "Find the area."\n', "")
    with (
        coaching(write_templates(tmp_path, tie=source), data) as coach,
        tie(coach) as (drill, right),
    ):
        drill.hint({})
        drill.check(right)
    assert drill.work.score == pytest.approx((0.5 + 1) / 2)


def test_nothing_is_earned_after_the_solution(coach):
    with tie(coach) as (drill, right):
        drill.reveal({})
        drill.check(right)
        assert (drill.work.score, drill.work.attempts) == (0, ())
        assert drill.keys.keys() == right.keys()


def test_tries_are_limited(coach, monkeypatch):
    monkeypatch.setattr(limits, "PRACTICE_TRIES", 2)
    with tie(coach) as (drill, _):
        for entry in "123":
            drill.check({"A": entry})
    assert len(drill.work.attempts) == 2 and drill.is_out_of_tries


def test_a_sketch_is_not_marked_but_is_in_the_solution(coach):
    with coach.drill("ana", coach.set_problem("ana", "strut"), "en") as drill:
        assert "sketch" not in [question.name for question in drill.unsettled()]
        drill.reveal({})
        assert drill.steps[-1].blocks[0].markdown == "A straight line."


def test_a_bank_sets_the_parts_the_tolerance_and_the_credit(tmp_path, data):
    top, entry = 'tolerance = "5 %"\ncarried = "50 %"', 'parts = ["A", "sigma"]'
    with coaching([str(write_bank(tmp_path, TIE, top=top, entry=entry))], data) as coach:
        with tie(coach, template="t1") as (drill, right):
            drill.check({"A": scaled(right["A"], 1.04), "sigma": right["sigma"]})
            assert drill.work.is_solved
        with tie(coach, template="t1") as (drill, right):
            drill.check({"A": scaled(right["A"], 2), "sigma": scaled(right["sigma"], 0.5)})
            assert drill.work.score == 0.25


def test_mistakes_are_counted_by_problem(coach):
    for factor in (4, 4, 1000):
        with tie(coach) as (drill, right):
            drill.check({"A": scaled(right["A"], factor)})
            drill.check({"A": scaled(right["A"], factor * 1.001)})
    first, second = coach.habits("ana", "en")
    assert (first.title, first.advice, first.problems) == ("Tie", "Halve the diameter.", 2)
    assert second.problems == 1
    assert coach.habits("rui", "en") == []


def test_a_problem_belongs_to_one_student(coach):
    with pytest.raises(NotSetError), coach.drill("rui", coach.set_problem("ana"), "en"):
        pass


def test_tries_from_several_tabs_at_once_are_all_kept(coach):
    work_id = coach.set_problem("ana", "tie")

    def check(number):
        with coach.drill("ana", work_id, "en") as drill:
            drill.check({"A": str(number)})

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(check, range(24)))
    with coach.drill("ana", work_id, "en") as drill:
        assert sorted(int(each.entries["A"]) for each in drill.work.attempts) == list(range(24))


def test_an_open_problem_outlives_a_restart_but_not_a_change_to_its_template(names, data, tmp_path):
    with coaching(names, data) as coach, tie(coach) as (before, right):
        before.check({"A": scaled(right["A"], 4)})
    with coaching(names, data) as coach, coach.drill("ana", before.work.id, "en") as after:
        assert (after.work, after.statement) == (before.work, before.statement)
    write_templates(tmp_path, tie=changed(TIE, "10 to 90", "20 to 90"))
    with coaching(names, data) as coach:
        with pytest.raises(OutdatedError), coach.drill("ana", before.work.id, "en"):
            pass
        assert coach.unfinished("ana") is None
        assert coach.progress("ana")[0].problems == 1
        assert [habit.advice for habit in coach.habits("ana", "en")] == ["Radius."]
