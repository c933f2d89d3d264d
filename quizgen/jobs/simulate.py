"""Fill in a made-up class's answers to an exam."""

from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.exam import Exam
from quizgen.exams.keyfile import read_exam, require_exam
from quizgen.folders import locked
from quizgen.grading.simulation import answer_rows, simulate_class
from quizgen.grading.submissions import read_answers
from quizgen.problems.drawing import new_seed
from quizgen.tables.writing import write_csv

_KEPT = ("key.json", "key.csv", "overrides.csv", "decisions.toml")


def simulate(exam: Path, out: Path, seed: int | None = None, *, orderly: bool = False) -> None:
    """Write to `out` a table of answers, with realistic mistakes, that `grade` reads."""
    require_exam(exam)
    with locked(exam):
        stored = read_exam(exam)
    if out.exists() and out.resolve().parent == exam.resolve() and _is_precious(out, stored):
        raise InputError(
            f"{out} holds the exam's own key, answers or decisions. Choose another --out."
        )
    sittings = simulate_class(stored, new_seed() if seed is None else seed, orderly=orderly)
    write_csv(out, answer_rows(stored, sittings), stored.settings.csv)


def _is_precious(path: Path, exam: Exam) -> bool:
    """The exam's own table can be filled in only while it is blank."""
    if path.name.lower() != "answers.csv":
        return path.name.lower() in _KEPT
    return not all(own.is_empty for own in read_answers(exam, [path]).submissions)
