"""What marking says of one answer."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from quizgen.problems.answers import Value

Status = Literal[
    "correct", "carried", "wrong", "blank", "unreadable", "review", "pending", "manual", "void"
]
UNDECIDED: tuple[Status, ...] = ("unreadable", "review", "pending")

Diagnosis = Literal[
    "", "mistake", "dimension", "sign", "power_of_ten", "unit", "radians", "near_miss"
]


@dataclass(frozen=True, slots=True)
class Reading:
    """One way to read an entry. `value` is like a key's, and `text` is plain text: `45 kN·m`.

    With a unit of the `wrong_dimension`, `value` is the number taken in the unit that was asked.
    """

    value: Value
    text: str
    has_unit: bool = False
    wrong_dimension: bool = False


@dataclass(frozen=True, slots=True)
class Verdict:
    """`share` is the fraction of the part's points that is earned.

    `detail` is the name of the template's mistake, or the unit that a number was probably in.
    `reason` says why an entry is undecided, and `other` is the reading of it that would pass.
    `expected` is what the student's own earlier answers lead to, if the verdict rests on that.
    """

    status: Status
    share: float = 0.0
    reading: Reading | None = None
    diagnosis: Diagnosis = ""
    detail: str = ""
    reason: str = ""
    other: Reading | None = None
    expected: Value = None

    @property
    def finding(self) -> str:
        """The diagnosis in one word, which for a named mistake is its name."""
        return self.detail if self.diagnosis == "mistake" else self.diagnosis


@dataclass(frozen=True, slots=True)
class Credit:
    """The share of the points for a carried answer, and for a wrong one by diagnosis or mistake."""

    carried: float = 1.0
    partial: Mapping[str, float] = field(default_factory=dict)
