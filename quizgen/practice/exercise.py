"""One drawn problem and the rules of working on it: tries, hints and what they earn."""

import hashlib
import threading
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from quizgen.grading.marking import mark_problem
from quizgen.grading.verdicts import Verdict
from quizgen.languages import Language
from quizgen.practice.records import Attempt, Mark, Work
from quizgen.practice.syllabus import Subject
from quizgen.problems.content import SolutionStep
from quizgen.problems.drawing import stream
from quizgen.problems.plan import Part
from quizgen.problems.solution import worked_solution
from quizgen.problems.wording import Wording

# What a part earns when it is right only after a wrong try or a hint.
_WITH_HELP = 0.5
# A second try at these is a matter of elimination.
_GUESSABLE = ("yesno", "choice")


class Exercise:
    """A variant works its values out as they are needed, so hold `lock` while using one."""

    def __init__(self, subject: Subject, seed: int) -> None:
        self.variant, self.credit = subject.drawer.draw(stream(seed)), subject.credit
        self.marked_parts = [part for part in self.variant.parts if part.kind != "manual"]
        self.lock = threading.RLock()
        self._wordings: dict[Language, Wording] = {}
        self._steps: dict[Language, tuple[SolutionStep, ...]] = {}
        self._marked: tuple[dict[str, str], Language] | None = None
        self._verdicts: dict[str, Verdict] = {}

    @cached_property
    def digest(self) -> str:
        """Changes with the template, and with anything else that would make it another problem."""
        variant = self.variant
        givens = [each for each in variant.fingerprint if isinstance(each, str)]
        parts = [part.name for part in variant.parts]
        facts = variant.template.source, variant.plan.chosen, givens, variant.orders, parts
        return hashlib.sha256(ascii((*facts, variant.tolerance)).encode()).hexdigest()[:16]

    def wording(self, lang: Language) -> Wording:
        if lang not in self._wordings:
            self._wordings[lang] = Wording(self.variant, lang)
        return self._wordings[lang]

    def steps(self, lang: Language) -> tuple[SolutionStep, ...]:
        if lang not in self._steps:
            self._steps[lang] = worked_solution(self.wording(lang))
        return self._steps[lang]

    def verdicts(self, entries: Mapping[str, str], lang: Language) -> dict[str, Verdict]:
        """The latest are kept, since every page after a try shows them again."""
        typed = {name: entry for name, entry in entries.items() if entry}
        if self._marked != (typed, lang):
            self._verdicts = mark_problem(self.variant, typed, lang, credit=self.credit)
            self._marked = typed, lang
        return self._verdicts

    def attempted(self, work: Work, lang: Language) -> Work:
        """`work` with its entries marked, as one more attempt."""
        verdicts = self.verdicts(work.entries, lang)
        shown = self.steps(lang)[: work.hints] if work.hints else ()
        marks = {}
        for part in self.marked_parts:
            verdict, entry = verdicts[part.name], work.entries.get(part.name, "")
            earned = verdict.share * self._worth(work, part, shown)
            marks[part.name] = Mark(
                entry, verdict.status, verdict.diagnosis, verdict.detail, earned
            )
        attempts = (*work.attempts, Attempt(lang, marks))
        statuses = {mark.status for mark in marks.values()}
        is_a_go = bool(statuses & {"correct", "carried", "wrong"})
        score = self._score(attempts) if is_a_go else work.score
        return replace(work, attempts=attempts, score=score, is_solved=statuses == {"correct"})

    def hinted(self, work: Work, lang: Language) -> Work:
        """`work` with one more step shown, beyond those of parts that are already right."""
        steps, hints = self.steps(lang), work.hints
        while hints < len(steps) and self._served_by(steps[hints]) <= work.right:
            hints += 1
        return replace(work, hints=min(hints + 1, len(steps)), score=self._score(work.attempts))

    def revealed(self, work: Work) -> Work:
        return replace(work, is_revealed=True, score=self._score(work.attempts))

    def _served_by(self, step: SolutionStep) -> set[str]:
        lettered = (part for part in self.variant.parts if self.variant.letter(part) == step.letter)
        return {*step.answers, *(part.name for part in lettered)}

    def _worth(self, work: Work, part: Part, shown: tuple[SolutionStep, ...]) -> float:
        """What a right answer is still worth, after the tries and the hints so far."""
        if any(part.name in step.answers for step in shown):
            return 0.0
        if any(attempt.marks[part.name].status == "wrong" for attempt in work.attempts):
            return 0.0 if part.kind in _GUESSABLE else _WITH_HELP
        return _WITH_HELP if any(part.name in self._served_by(step) for step in shown) else 1.0

    def _score(self, attempts: tuple[Attempt, ...]) -> float:
        """Each part counts its best try. With only a sketch to do, seeing the solution is all."""
        if not self.marked_parts:
            return 1.0
        earned = sum(
            part.weight * max((each.marks[part.name].earned for each in attempts), default=0.0)
            for part in self.marked_parts
        )
        return earned / sum(part.weight for part in self.marked_parts)
