"""Grade a class's answers to an exam, and write the results."""

import shutil
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean
from typing import get_args

from quizgen.errors import InputError, QuizgenError
from quizgen.exams.keyfile import read_exam, require_exam
from quizgen.export.gradebooks import Target, write_gradebook
from quizgen.fields import parse_tolerance
from quizgen.folders import locked, staged
from quizgen.grading.analysis import Analysis, analyse
from quizgen.grading.classes import Options, grade_class
from quizgen.grading.result_files import (
    CHANGES,
    Change,
    changes_since,
    write_changes,
    write_results,
)
from quizgen.grading.results import ClassResults
from quizgen.grading.submissions import read_answers
from quizgen.grading.verdicts import UNDECIDED
from quizgen.languages import Language
from quizgen.printing.batches import Progress
from quizgen.printing.report import write_report
from quizgen.tables.writing import CsvStyle

_FEEDBACK = "feedback"
_MOST_LISTED = 10


@dataclass(frozen=True)
class Grading:
    """What `grade` did. `str()` of it is the summary that the command prints.

    `missing` has the ids of those who handed in nothing. `undecided` counts the students who have
    no grade yet, and `review` the rows of review.csv.
    """

    folder: Path
    graded: int
    missing: tuple[str, ...]
    undecided: int
    review: int
    warnings: tuple[str, ...]
    _summary: str

    def __str__(self) -> str:
        return self._summary


def grade(
    exam: Path,
    answers: Sequence[Path],
    *,
    out: Path | None = None,
    pdf: bool = True,
    engine: Path | None = None,
    lang: Language | None = None,
    tolerance: float | str | None = None,
    csv: CsvStyle | None = None,
    columns: Mapping[str, str] | None = None,
    gradebooks: Collection[Target] = (),
    close: bool = False,
    progress: Progress = lambda done, total: None,
) -> Grading:
    """Grade the files or folders of `answers`. The results go to `out`, or to `exam/results`."""
    require_exam(exam)
    with locked(exam):
        stored = read_exam(exam)
    out, lang, style = (
        out or exam / "results",
        lang or stored.settings.lang,
        csv or stored.settings.csv,
    )
    options = Options(lang=lang, tolerance=_tolerance(tolerance), close=close)
    inbox = read_answers(stored, answers, columns)
    # Marking is quick beside typesetting, so the bar follows whichever takes the time.
    results = grade_class(stored, exam, inbox, options, *[progress] * (not pdf))
    analysis = analyse(results)
    warnings, failure = [*results.warnings, *_cautions(results, analysis)], None
    with locked(out):
        changes = changes_since(results, out)
        is_stale = bool(changes) and (out / _FEEDBACK).exists()
        with staged(out, remove=[CHANGES, *[_FEEDBACK] * is_stale]) as draft:
            write_results(results, draft, style)
            write_report(results, analysis, draft, lang)
            if changes is not None:
                write_changes(changes, draft, style)
            for target in get_args(Target):
                # One that an earlier run wrote must not be left with the old grades.
                if target in gradebooks or (out / f"gradebook-{target}.csv").exists():
                    write_gradebook(results, target, draft)
            try:
                warnings += _feedback(results, draft, lang, engine, progress) if pdf else []
            except QuizgenError as error:
                failure = error
    if failure:
        raise type(failure)(f"{failure}\nThe grades are in {out}, but the feedback PDFs are not.")
    if is_stale and not pdf:
        warnings.append(f"marks have changed, so the old PDFs in {out / _FEEDBACK} were removed.")
    return Grading(
        folder=out,
        graded=len(results.graded),
        missing=tuple(student.student_id for student in results.missing),
        undecided=sum(bool(student.pending) for student in results.graded),
        review=len(results.review),
        warnings=tuple(warnings),
        _summary="\n".join(_summary(results, analysis.grades, changes, out)),
    )


def _tolerance(value: float | str | None) -> float | None:
    try:
        return None if value is None else parse_tolerance(value)
    except InputError as error:
        raise InputError(f"--tolerance: {error}") from None


def _feedback(
    results: ClassResults, draft: Path, lang: Language, engine: Path | None, progress: Progress
) -> list[str]:
    from quizgen.printing.feedback import write_feedback

    try:
        return write_feedback(results, draft, lang, engine, progress)
    except QuizgenError:
        shutil.rmtree(draft / _FEEDBACK, ignore_errors=True)
        raise


def _cautions(results: ClassResults, analysis: Analysis) -> Iterator[str]:
    for part in analysis.parts:
        if part.is_suspect:
            yield (
                f"{part.strong_wrong} of the {part.strong} strongest students got {part.id} "
                f"({', '.join(part.labels)}) wrong. Check its key and its wording."
            )
    marks = (mark for student in results.graded for mark in student.marks)
    if closed := sum(mark.status in UNDECIDED and not mark.is_undecided for mark in marks):
        yield f"--close gave no points to {_count(closed, 'undecided answer')}."


def _summary(
    results: ClassResults, grades: Sequence[float], changes: Sequence[Change] | None, out: Path
) -> Iterator[str]:
    scale, is_anonymous = results.exam.settings.scale, results.exam.record.anonymous
    which = (
        "grade"
        if len(grades) == len(results.graded)
        else f"of {_count(len(grades), 'final grade')}"
    )
    mean = f" The mean {which} is {fmean(grades):.1f} out of {scale:g}." if grades else ""
    everyone = _count(len(results.students), "paper" if is_anonymous else "student")
    yield f"Graded {len(results.graded)} of {everyone}.{mean}"
    if missing := results.missing:
        names = [
            own.paper.code if is_anonymous else f"{own.student_id} {own.name}" for own in missing
        ]
        more = f" and {len(names) - _MOST_LISTED} more" * (len(names) > _MOST_LISTED)
        yield f"Missing ({len(names)}): {', '.join(map(str.strip, names[:_MOST_LISTED]))}{more}."
    if results.review:
        yield f"To review: {_count(len(results.review), 'item')}, in {out / 'review.csv'}."
    else:
        yield "Nothing needs review."
    if undecided := sum(bool(student.pending) for student in results.graded):
        yield (
            f"No grade yet for {_count(undecided, 'student')}. "
            "Decide in the exam's overrides.csv and grade again, or use --close."
        )
    if similar := len({own.student_id for own in results.similar}):
        who = _count(similar, "student")
        yield f"Answers that fit another paper: {who}, in {out / 'similar.csv'}."
    if changes:
        yield f"{_count(len(changes), 'mark')} changed since the last run, see {out / CHANGES}:"
        yield from (f"  {change}" for change in changes[:_MOST_LISTED])
        yield from ["  ..."] * (len(changes) > _MOST_LISTED)
    elif changes is not None:
        yield "No mark changed since the last run."
    yield f"Open {out / 'grades.csv'} and {out / 'report.html'}."


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
