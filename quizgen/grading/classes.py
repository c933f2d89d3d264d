"""Grade a class: match what was handed in to the papers, and mark each one."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path

from quizgen.exams.exam import Exam, PlacedPart, placed_parts
from quizgen.grading.decisions import Decisions, read_decisions
from quizgen.grading.explaining import doubt_text
from quizgen.grading.marking import mark_problem
from quizgen.grading.matching import Matcher, Script
from quizgen.grading.overrides import Override, read_overrides
from quizgen.grading.results import ClassResults, Mark, ReviewItem, StudentResult
from quizgen.grading.similarity import find_similar
from quizgen.grading.submissions import Entry, Inbox
from quizgen.grading.verdicts import UNDECIDED, Credit, Verdict
from quizgen.languages import Language, phrases
from quizgen.problems.answers import Answer

_NO_OVERRIDE = Override(None, "", "", "")
_NO_COLUMN = Entry("", "", doubt="no_column")
_MOST_NOTICES = 5


@dataclass(frozen=True, kw_only=True)
class Options:
    """`lang` is that of the reasons for review. `close` leaves no part undecided."""

    lang: Language
    tolerance: float | None = None
    close: bool = False


def grade_class(
    exam: Exam,
    folder: Path,
    inbox: Inbox,
    options: Options,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> ClassResults:
    """`folder` is where the instructor's decisions and overrides are, if there are any."""
    decisions = read_decisions(folder, exam)
    decisions = replace(decisions, tolerance=options.tolerance or decisions.tolerance)
    matcher = Matcher(exam, decisions, options.lang)
    scripts = matcher.scripts(inbox.submissions)
    examiner = _Examiner(exam, decisions, options.close)
    students, review = [], [*_unread(inbox, options.lang), *matcher.review]
    for script, overrides in zip(scripts, read_overrides(folder, scripts), strict=True):
        students.append(examiner.result(script, overrides))
        review += _undecided(students[-1], script, options.lang)
        progress(len(students), len(scripts))
    warnings = [
        *_some(list(inbox.unread.values()), "files were not read; review.csv lists them"),
        *_some(list(matcher.notices), "rows were matched in such ways"),
        *_missing_columns(students, inbox),
    ]
    return ClassResults(exam, students, review, find_similar(students), warnings)


class _Examiner:
    def __init__(self, exam: Exam, decisions: Decisions, close: bool) -> None:
        self.exam, self.decisions, self.close = exam, decisions, close
        self.credit = Credit(exam.settings.carried, exam.settings.partial)

    def result(self, script: Script, overrides: Mapping[str, Override]) -> StudentResult:
        parts = list(placed_parts(script.paper))
        marks: list[Mark] = []
        if script.entries or overrides:
            for _, own in groupby(parts, key=lambda part: part.label[:-1]):
                marks += self._problem(list(own), script, overrides)
        most = round(sum(part.points for part in parts if part.id not in self.decisions.void), 2)
        scale = self.exam.settings.scale
        return StudentResult(script.student_id, script.name, script.paper, (*marks,), most, scale)

    def _problem(
        self, parts: Sequence[PlacedPart], script: Script, overrides: Mapping[str, Override]
    ) -> Iterator[Mark]:
        variant = self.exam.variant(parts[0].problem)
        variant.tolerance = self.decisions.tolerance or variant.tolerance
        planned = {part.name: part for part in variant.parts}
        keys = {p.name: self.decisions.key(p.id, planned[p.name], p.answer) for p in parts}
        typed = {part.name: script.entries.get(part.label, _NO_COLUMN) for part in parts}
        ruled = {part.name: overrides.get(part.label, _NO_OVERRIDE) for part in parts}
        read = {name: _as_corrected(entry, ruled[name]) for name, entry in typed.items()}
        verdicts = mark_problem(
            variant,
            {name: entry.text for name, entry in read.items() if not entry.doubt},
            self.exam.settings.lang,
            credit=self.credit,
            keys=keys,
            marks={name: entry.mark for name, entry in read.items()},
        )
        for part in parts:
            name, verdict = part.name, verdicts[part.name]
            if read[name].doubt and verdict.status != "pending":
                verdict = Verdict("review", reason=read[name].doubt)
            yield self._mark(part, keys[name], typed[name].text, verdict, ruled[name])

    def _mark(
        self, part: PlacedPart, key: Answer, typed: str, verdict: Verdict, override: Override
    ) -> Mark:
        points, most = round(verdict.share * part.points + 1e-9, 2), part.points
        if part.id in self.decisions.void:
            verdict, points, most = Verdict("void", reading=verdict.reading), 0.0, 0.0
        elif override.points is not None:
            points = override.points
            verdict = Verdict("manual", points / most, verdict.reading)
        is_undecided = verdict.status in UNDECIDED and not self.close
        corrected = override.answer if override.answer != typed else ""
        return Mark(
            part, key, typed, verdict, points, most, is_undecided, corrected, override.comment
        )


def _as_corrected(entry: Entry, override: Override) -> Entry:
    """An answer pasted from review.csv and left as it was decides nothing."""
    if override.answer in ("", entry.text):
        return entry
    return Entry(override.answer, override.source)


def _unread(inbox: Inbox, lang: Language) -> Iterator[ReviewItem]:
    for origin, cause in inbox.unread.items():
        yield ReviewItem(
            "", "", phrases("grading", lang)["unread_file"].format(cause=cause), origin
        )


def _undecided(student: StudentResult, script: Script, lang: Language) -> Iterator[ReviewItem]:
    for mark in student.marks:
        if mark.is_undecided:
            source = script.entries.get(mark.part.label, _NO_COLUMN).source
            reason = doubt_text(mark.verdict, lang)
            yield ReviewItem(student.student_id, student.name, reason, source, mark)


def _some(messages: list[str], others: str) -> list[str]:
    left = len(messages) - _MOST_NOTICES
    return messages[:_MOST_NOTICES] + [f"{left} more {others}."] * (left > 0)


def _missing_columns(students: Sequence[StudentResult], inbox: Inbox) -> Iterator[str]:
    marks = (mark for student in students for mark in student.marks)
    if labels := dict.fromkeys(m.part.label for m in marks if m.verdict.reason == "no_column"):
        unknown = ", ".join(
            f"'{own[:40]}'" for own in [*dict.fromkeys(inbox.unknown_headings)][:10]
        )
        yield (
            f"there is no column for {', '.join(labels)}, for some or all students. "
            "Add it, or name it with --column HEADING=PART."
            + f" These headings were not recognised: {unknown}."
            * bool(unknown)
        )
