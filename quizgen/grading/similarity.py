"""Find students whose answers fit another student's key and not their own.

A copier also takes the other's wrong answers, so those add to the evidence. They cannot tell who
copied from whom, and so are never enough without answers that fit the key.

The parts of one problem rise and fall together, so the chance of fitting several at once is not a
product. It is estimated from how often two of this class's keys agree on those same parts. Problems
are drawn independently, so their evidence does multiply. Each problem's evidence has a mean of at
most 1 for honest work, and so, by Markov's inequality, the number of pairs of students divided by
the product is a cautious estimate of the chance that any pair in an honest class does as well.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from quizgen.exams.exam import placed_parts
from quizgen.exams.record import Problem
from quizgen.grading.results import Similarity, StudentResult

LISTED_BELOW = 0.05
# How likely it is, beforehand, that a copier takes any one problem, and that they take it whole.
_COPIED, _WHOLE = 0.5, 0.75
# Two wrong answers are the same within this share, which allows for rounding.
_SAME = 0.003
_RAREST = 1e-6
_SAMPLE = 400
_CANDIDATES = 3
# So many papers can have the same wrong answers before those count as common.
_GROUP = 4

# For each paper, a bit for each part of a template that it fits.
_Fits = NDArray[np.int64]


class _Keys:
    """The numeric keys to one template, with a column for each student. NaN stands for none.

    `written` has the answers that miss those keys, once they are filled in.
    """

    def __init__(self, problems: dict[int, Problem], students: int) -> None:
        keys = {index: problem.answers for index, problem in problems.items()}
        names = (
            n for own in keys.values() for n, key in own.items() if key.kind in ("number", "angle")
        )
        self.names = list(dict.fromkeys(names))
        self.values, self.tolerances, self.written = np.full((3, len(self.names), students), np.nan)
        self.periods = [0.0] * len(self.names)
        for row, name in enumerate(self.names):
            for index, own in keys.items():
                if (key := own.get(name)) and key.value:
                    self.values[row, index], self.tolerances[row, index] = key.value, key.tolerance
                    self.periods[row] = key.modulo
        self.papers = len(problems)
        self._count_agreements(list(problems)[:_SAMPLE])

    def repeats(self, student: int) -> _Fits:
        """The papers that have the same wrong answers as the student's."""
        own = self.written[:, [student]]
        is_same = np.abs(self.written - own) < _SAME * np.abs(own)
        is_same[:, student] = False
        bits: _Fits = (1 << np.arange(len(self.names))) @ is_same
        return bits

    def fits(self, answers: NDArray[np.float64], student: int) -> _Fits:
        """`answers` go by row. The student's own paper is left out."""
        bits = np.zeros(self.values.shape[1], dtype=np.int64)
        for row in np.flatnonzero(~np.isnan(answers)).tolist():
            answer = answers[row]
            gaps = np.abs(self.values[row] - answer)
            if period := self.periods[row]:
                gaps = np.abs((gaps + period / 2) % period - period / 2)
            bits[gaps <= self.tolerances[row]] |= 1 << row
        bits[student] = 0
        return bits

    def _count_agreements(self, sample: list[int]) -> None:
        fits = (self.fits(self.values[:, own], own) for own in sample)
        found = np.concatenate([bits[bits > 0] for bits in fits])
        self.patterns, counts = np.unique(found, return_counts=True)
        # Each pair is met from both sides.
        self.counts, self.pairs = counts / 2, len(sample) * (self.papers - 1) / 2

    def _agreeing(self, parts: int) -> float:
        return float(self.counts[self.patterns & parts == parts].sum())

    def chance(self, parts: int) -> float:
        """That two papers taken at random agree on these `parts`."""
        bits = [1 << row for row in range(len(self.names)) if parts >> row & 1]
        first, *others = sorted((self._agreeing(bit) + 1) / (self.pairs + 1) for bit in bits)
        # Until the class shows otherwise, each further part is taken as half independent.
        prior = max(first * math.sqrt(math.prod(others)), _RAREST)
        return (self._agreeing(parts) + 1) / (self.pairs + 1 / prior)


@dataclass(frozen=True)
class _Misfits:
    """One student's answers to one problem that do not fit their own key. `labels` go by row."""

    keys: _Keys
    labels: dict[int, str]
    student: int

    @cached_property
    def fits(self) -> _Fits:
        return self.keys.fits(self.keys.written[:, self.student], self.student)

    @cached_property
    def shared(self) -> _Fits:
        """Also the answers that repeat a wrong one. Few students have a candidate to ask it of."""
        return self.fits | self.keys.repeats(self.student)

    def fitting(self, other: int) -> list[str]:
        return [label for row, label in self.labels.items() if self.shared[other] >> row & 1]

    def evidence(self, other: int) -> float:
        if not (parts := int(self.shared[other])):
            return 1 - _COPIED
        is_whole = parts.bit_count() == len(self.labels)
        likelihood = _WHOLE * is_whole + (1 - _WHOLE) / (2.0 ** len(self.labels) - 1)
        chance = max(self.keys.chance(parts), self._rivals(parts) / self.keys.papers)
        return 1 - _COPIED + _COPIED * likelihood / chance

    def _rivals(self, parts: int) -> int:
        """Other papers fit a common value as well. A few of them may be fellow copiers'."""
        fitting, sharing = (int((own & parts == parts).sum()) for own in (self.fits, self.shared))
        return max(fitting - 1, sharing - _GROUP)


def find_similar(students: Sequence[StudentResult]) -> list[Similarity]:
    """The least likely first. Papers that were not handed in can be copied from too."""
    problems: dict[str, dict[int, Problem]] = defaultdict(dict)
    for index, student in enumerate(students):
        for part in placed_parts(student.paper):
            problems[part.problem.template][index] = part.problem
    keys = {template: _Keys(own, len(students)) for template, own in problems.items()}
    missed = [_note_misses(student, index, keys) for index, student in enumerate(students)]
    counts = np.array([sum(map(len, own.values())) for own in missed])
    found = []
    for index, student in enumerate(students):
        misfits = [_Misfits(keys[name], own, index) for name, own in missed[index].items()]
        for other in _candidates(misfits):
            labels = tuple(label for own in misfits for label in own.fitting(other))
            # Only a student with this many wrong answers could have had them all fit.
            pairs = int((counts >= len(labels)).sum()) * (len(students) - 1)
            chance = float(pairs / math.prod(own.evidence(other) for own in misfits))
            if chance < LISTED_BELOW:
                ids = student.student_id, students[other].student_id
                found.append(Similarity(*ids, labels, max(chance, 1e-99)))
    return sorted(found, key=lambda own: own.chance)


def _note_misses(
    student: StudentResult, index: int, keys: dict[str, _Keys]
) -> dict[str, dict[int, str]]:
    """Fill in `written`, and return the labels by template and row.

    Copied answers follow from one another, so those that were carried count too.
    """
    labels: dict[str, dict[int, str]] = defaultdict(dict)
    for mark in student.marks:
        template, reading = mark.part.problem.template, mark.verdict.reading
        value = reading.value if reading else None
        names = keys[template].names
        if mark.part.name in names and isinstance(value, float) and not mark.key.accepts(value):
            row = names.index(mark.part.name)
            keys[template].written[row, index], labels[template][row] = value, mark.part.label
    return labels


def _candidates(misfits: list[_Misfits]) -> list[int]:
    """Of the papers whose keys fit at least three answers, the few that share most."""
    if sum(len(own.labels) for own in misfits) < 3:
        return []
    enough = np.flatnonzero(_counts([own.fits for own in misfits]) >= 3)
    if not enough.size:
        return []
    hits = _counts([own.shared for own in misfits])
    return [int(own) for own in enough[np.argsort(-hits[enough], kind="stable")[:_CANDIDATES]]]


def _counts(fits: list[_Fits]) -> NDArray[np.int64]:
    counts: NDArray[np.int64] = np.bitwise_count(fits).sum(axis=0, dtype=np.int64)
    return counts
