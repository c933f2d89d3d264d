"""What is remembered of a student's work. Times are in seconds since 1970."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from quizgen.grading.verdicts import Diagnosis, Status
from quizgen.languages import Language


@dataclass(frozen=True, slots=True)
class Mark:
    """One part in one attempt. `earned` is the share of it that counts towards mastery."""

    entry: str
    status: Status
    diagnosis: Diagnosis
    detail: str
    earned: float


@dataclass(frozen=True, slots=True)
class Attempt:
    """`lang` is the language that the entries were read in. `marks` go by part name."""

    lang: Language
    marks: Mapping[str, Mark]

    @property
    def entries(self) -> dict[str, str]:
        return {name: mark.entry for name, mark in self.marks.items()}


@dataclass(frozen=True, slots=True)
class Work:
    """One problem that one student was set, and how far they have got with it.

    The problem is drawn again from `seed`, and `digest` tells whether it came out the same.
    `scope` is the topic that it was picked from. `entries` are as last typed, marked or not.
    `hints` counts the steps that are shown. `score` is None until the student has had a go.
    """

    id: str
    template: str
    seed: int
    digest: str
    scope: str
    entries: Mapping[str, str] = field(default_factory=dict)
    hints: int = 0
    is_revealed: bool = False
    is_solved: bool = False
    score: float | None = None
    attempts: tuple[Attempt, ...] = ()

    @property
    def is_open(self) -> bool:
        return not (self.is_solved or self.is_revealed)

    @property
    def right(self) -> set[str]:
        """The names of the parts that were correct in the latest attempt."""
        marks = self.attempts[-1].marks if self.attempts else {}
        return {name for name, mark in marks.items() if mark.status == "correct"}


@dataclass(frozen=True, slots=True)
class Score:
    template: str
    share: float
    at: float


@dataclass(frozen=True, slots=True)
class Slip:
    """A diagnosis, the number of problems that it was given in, and the id of the latest.

    `template` and `mistake` are empty unless it is one of a template's named mistakes.
    """

    diagnosis: Diagnosis
    template: str
    mistake: str
    problems: int
    latest: str
