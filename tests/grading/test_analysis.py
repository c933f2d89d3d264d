import runpy
from pathlib import Path

import numpy as np
import pytest
from classes import Course, numbered
from sources import TIE, changed

from quizgen.grading.analysis import analyse
from quizgen.grading.classes import Options, grade_class
from quizgen.grading.submissions import read_answers

DETECTION = Path(__file__).parents[2] / "benchmarks" / "detection.py"
OTHER = changed(TIE, "Tie", "Rod")


def analysed(course, rows):
    inbox = read_answers(course.exam, [course.write(rows)])
    return analyse(grade_class(course.exam, course.folder, inbox, Options(lang="en")))


def blanked(course, is_known):
    return [
        course.row(index, **{f"_{own}": "" for own in course.labels if not is_known(index, own)})
        for index in range(len(course.papers))
    ]


def test_copiers_are_found_and_honest_students_are_not():
    counts = runpy.run_path(str(DETECTION))["one_class"](seed=0, students=120)
    assert (counts["honest flagged"], counts["copiers"]) == (0, 6)
    assert counts["copiers flagged"] >= 5
    assert counts["named"] >= 0.95 * counts["planted"] > 100


def test_figures_agree_with_numpy(tmp_path):
    course, rng = Course(tmp_path, TIE, OTHER, students=numbered(40)), np.random.default_rng(1)
    known = rng.random((40, 6)) < rng.random((40, 1))
    known[:, 1] = True
    found = analysed(course, blanked(course, lambda i, own: known[i, course.labels.index(own)]))
    scores = (known * ([3.34, 3.33, 3.33] * 2)).reshape(40, 2, 3).sum(axis=2)
    assert found.parts[0].facility == pytest.approx(known[:, 0].mean())
    assert found.parts[0].discrimination == pytest.approx(
        np.corrcoef(known[:, 0], scores[:, 1])[0, 1]
    )
    alpha = 2 * (1 - scores.var(axis=0).sum() / scores.sum(axis=1).var())
    assert found.reliability == pytest.approx(alpha)


def test_a_small_class_gets_no_figure_that_it_cannot_support(course):
    found = analysed(course, course.rows())
    assert (found.reliability, found.parts[0].facility, found.parts[0].discrimination) == (
        None,
    ) * 3


def test_a_part_that_the_strongest_fail_is_suspect(tmp_path):
    course = Course(tmp_path, TIE, OTHER, students=numbered(18))
    graded = course.grade([course.row(index, _2b="7777") for index in range(18)])
    assert [warning for warning in graded.warnings if "Check its key" in warning] == [
        "6 of the 6 strongest students got t2:sigma (2b) wrong. Check its key and its wording."
    ]


def test_the_harder_alternative_is_named(tmp_path):
    for name in ("easy", "hard"):
        (tmp_path / f"{name}.toml").write_text(TIE)
    (tmp_path / "b.toml").write_text('[[problem]]\nfrom = ["easy.toml", "hard.toml"]')
    course = Course(tmp_path, students=numbered(40), bank=tmp_path / "b.toml")
    is_easy = [paper.problems[0].template == "easy" for paper in course.papers]
    rows = blanked(course, lambda i, own: own == "1a" or is_easy[i] or i % 5 == 0)
    (found,) = analysed(course, rows).comparisons
    assert (found.harder, found.gap > found.margin > 0) == ("hard", True)


def test_shared_wrong_answers_count_against_the_copier_and_never_the_source(tmp_path):
    course = Course(tmp_path, students=numbered(30), bank="midterm")
    rows = course.rows()
    rows[1] |= {label: "77.7" + label[0] for label in course.labels[3:]}
    rows[0] |= {label: rows[1][label] for label in course.labels}
    course.grade(rows)
    (found,) = course.result("similar")
    assert (found["student_id"], found["matches_student_id"]) == ("1000", "1001")
    assert "4f" in found["parts"]
