"""A student at work on one problem: all that the browser and the terminal may do and show."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from quizgen import limits
from quizgen.errors import UnreadableError
from quizgen.grading.entries import is_blank, read_entry
from quizgen.grading.explaining import explain, reason_text
from quizgen.grading.verdicts import UNDECIDED, Verdict
from quizgen.languages import Language, phrases
from quizgen.practice.exercise import Exercise
from quizgen.practice.records import Attempt, Work
from quizgen.practice.store import Store
from quizgen.problems.content import Question, SolutionStep

_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


@dataclass(frozen=True, slots=True)
class Feedback:
    """`status` is correct, carried, wrong or unclear. `advice` is Markdown, and the rest plain."""

    status: str
    label: str
    reading: str
    advice: str


class Drill:
    """Whatever a method changes has been saved by the time that it returns."""

    def __init__(self, store: Store, exercise: Exercise, work: Work, lang: Language) -> None:
        self._store, self._exercise, self.work, self.lang = store, exercise, work, lang
        self._wording = exercise.wording(lang)
        self._phrases = phrases("practice", lang)
        self.template = exercise.variant.template
        self.statement = self._wording.statement

    def note(self, entries: Mapping[str, str]) -> None:
        """Keep what has been typed, without marking it."""
        self._save(self._with(entries))

    def check(self, entries: Mapping[str, str]) -> None:
        """Mark the entries. Sending the same ones twice, as a double click does, is one try."""
        work = self._with(entries)
        typed = {part.name: work.entries.get(part.name, "") for part in self._exercise.marked_parts}
        last = work.attempts[-1] if work.attempts else None
        is_repeat = last and (last.entries, last.lang) == (typed, self.lang)
        if is_repeat or not self.can_check or all(map(is_blank, typed.values())):
            self._save(work)
        else:
            work = self._exercise.attempted(work, self.lang)
            self._save(work, work.attempts[-1])

    def hint(self, entries: Mapping[str, str]) -> None:
        work = self._with(entries)
        self._save(self._exercise.hinted(work, self.lang) if self.can_hint else work)

    def reveal(self, entries: Mapping[str, str]) -> None:
        self._save(self._exercise.revealed(self._with(entries)))

    def _with(self, entries: Mapping[str, str]) -> Work:
        if not self.work.is_open:
            return self.work
        names = (part.name for part in self._exercise.marked_parts)
        typed = {name: _tidied(entries[name]) for name in names if name in entries}
        return replace(self.work, entries={**self.work.entries, **typed})

    def _save(self, work: Work, attempt: Attempt | None = None) -> None:
        if work != self.work:
            self._store.save(work, attempt)
            self.work = work

    @property
    def is_out_of_tries(self) -> bool:
        return len(self.work.attempts) >= limits.PRACTICE_TRIES

    @property
    def can_check(self) -> bool:
        return self.work.is_open and bool(self._exercise.marked_parts) and not self.is_out_of_tries

    @property
    def can_hint(self) -> bool:
        hints = self.work.hints
        return self.work.is_open and (not hints or hints < len(self._exercise.steps(self.lang)))

    @property
    def steps(self) -> tuple[SolutionStep, ...]:
        """As much of the solution as has been asked for."""
        if self.work.is_revealed:
            return self._exercise.steps(self.lang)
        return self._exercise.steps(self.lang)[: self.work.hints] if self.work.hints else ()

    @property
    def keys(self) -> dict[str, str]:
        """The right answers in Markdown, by part name, once the solution has been asked for."""
        parts = self._exercise.marked_parts if self.work.is_revealed else ()
        return {part.name: self._wording.key(part).answer for part in parts}

    def unsettled(self) -> list[Question]:
        """The parts to be marked that are not yet right."""
        questions = (each for each in self.statement.questions if each.kind != "manual")
        return [each for each in questions if each.name not in self.work.right]

    def reading(self, name: str, entry: str) -> str:
        """A sentence on how an entry is read, or why it cannot be. It says nothing of the mark."""
        variant = self._exercise.variant
        part = next((part for part in variant.parts if part.name == name), None)
        try:
            readings = read_entry(variant, part, _tidied(entry), self.lang) if part else []
        except UnreadableError as error:
            return self._own_reason(error.reason) or reason_text(error.reason, self.lang)
        return self._phrases["read_as"].format(reading=readings[0].text) if readings else ""

    def feedback(self) -> dict[str, Feedback]:
        """By part name, for the entries that have not been changed since they were marked."""
        if not self.work.attempts:
            return {}
        last = self.work.attempts[-1]
        verdicts = self._exercise.verdicts(last.entries, last.lang)
        return {
            name: self._worded(verdicts[name])
            for name, entry in last.entries.items()
            if verdicts[name].status != "blank" and entry == self.work.entries.get(name)
        }

    def _worded(self, verdict: Verdict) -> Feedback:
        # There is no instructor to review an entry: the student can simply type it again.
        status = "unclear" if verdict.status in UNDECIDED else verdict.status
        read_as = self._phrases["read_as"]
        reading = read_as.format(reading=verdict.reading.text) if verdict.reading else ""
        advice = self._own_reason(verdict.reason) or explain(verdict, self._wording)
        return Feedback(status, self._phrases[f"status_{status}"], reading, advice)

    def _own_reason(self, reason: str) -> str:
        """The grader's words for a few reasons speak of spreadsheets."""
        return self._phrases.get(f"reason_{reason}", "")


def _tidied(entry: str) -> str:
    """Long enough to be refused as too long, and with nothing that cannot be stored or shown."""
    return _UNPRINTABLE.sub(" ", entry).strip()[: limits.ANSWER_LENGTH + 1]
