"""Find students whose answers fit another student's key and not their own.

The parts of one problem rise and fall together, so the chance of fitting several at once is not a
product. It is estimated from how often two of this class's keys agree on those same parts. Problems
are drawn independently, so their evidence does multiply. Each problem's evidence has a mean of at
most 1 for honest work, and so, by Markov's inequality, the number of pairs of students divided by
the product bounds the chance that any pair in an honest class does as well.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from quizgen.exams.exam import placed_parts
from quizgen.exams.record import Problem
from quizgen.grading.results import Similarity, StudentResult

LISTED_BELOW = 0.05
# How likely it is, beforehand, that a copier takes any one problem, and misses one of its parts.
_COPIED, _MISSED = 0.5, 0.15
_RAREST = 1e-5
_SAMPLE = 400
_CANDIDATES = 3

# For each paper, a bit for each part of a template that it fits.
_Fits = NDArray[np.int64]


class _Keys:
    """The numeric keys to one template, with a column for each student. NaN stands for none."""

    def __init__(self, problems: dict[int, Problem], students: int) -> None:
        keys = {index: problem.answers for index, problem in problems.items()}
        names = (
            n for own in keys.values() for n, key in own.items() if key.kind in ("number", "angle")
        )
        self.names = list(dict.fromkeys(names))
        self.values, self.tolerances = np.full((2, len(self.names), students), np.nan)
        self.periods = [0.0] * len(self.names)
        for row, name in enumerate(self.names):
            for index, own in keys.items():
                if (key := own.get(name)) and key.value:
                    self.values[row, index], self.tolerances[row, index] = key.value, key.tolerance
                    self.periods[row] = key.modulo
        self.papers = len(problems)
        self._count_agreements(list(problems)[:_SAMPLE])

    def fits(self, answers: dict[int, float], student: int) -> _Fits:
        """`answers` go by row. The student's own paper is left out."""
        bits = np.zeros(self.values.shape[1], dtype=np.int64)
        for row, answer in answers.items():
            gaps = np.abs(self.values[row] - answer)
            if period := self.periods[row]:
                gaps = np.abs((gaps + period / 2) % period - period / 2)
            bits[gaps <= self.tolerances[row]] |= 1 << row
        bits[student] = 0
        return bits

    def _count_agreements(self, sample: list[int]) -> None:
        fits = (self.fits(dict(enumerate(self.values[:, own])), own) for own in sample)
        found = np.concatenate([bits[bits > 0] for bits in fits])
        self.patterns, counts = np.unique(found, return_counts=True)
        # Each pair is met from both sides.
        self.counts, self.pairs = counts / 2, len(sample) * (self.papers - 1) / 2

    def _agreeing(self, parts: int) -> float:
        return float(self.counts[self.patterns & parts == parts].sum())

    def chance(self, parts: int, fits: _Fits) -> float:
        """That a paper taken at random fits the answers to these `parts`."""
        bits = [1 << row for row in range(len(self.names)) if parts >> row & 1]
        first, *others = sorted((self._agreeing(bit) + 1) / (self.pairs + 1) for bit in bits)
        # Until the class shows otherwise, each further part is taken as half independent.
        prior = max(first * math.sqrt(math.prod(others)), _RAREST)
        usual = (self._agreeing(parts) + 1) / (self.pairs + 1 / prior)
        # Some values are common among the keys, and then other papers fit as well.
        return max(usual, (np.count_nonzero(fits & parts == parts) - 1) / self.papers)


@dataclass(frozen=True, slots=True)
class _Misfits:
    """One student's answers to one problem that do not fit their own key. `labels` go by row."""

    keys: _Keys
    labels: dict[int, str]
    fits: _Fits

    def fitting(self, other: int) -> list[str]:
        return [label for row, label in self.labels.items() if self.fits[other] >> row & 1]

    def evidence(self, other: int) -> float:
        if not (parts := int(self.fits[other])):
            return 1 - _COPIED
        hits = parts.bit_count()
        likelihood = (1 - _MISSED) ** hits * _MISSED ** (len(self.labels) - hits)
        return 1 - _COPIED + _COPIED * likelihood / self.keys.chance(parts, self.fits)


def find_similar(students: Sequence[StudentResult]) -> list[Similarity]:
    """The least likely first. Papers that were not handed in can be copied from too."""
    problems: dict[str, dict[int, Problem]] = defaultdict(dict)
    for index, student in enumerate(students):
        for part in placed_parts(student.paper):
            problems[part.problem.template][index] = part.problem
    keys = {template: _Keys(own, len(students)) for template, own in problems.items()}
    pairs = sum(bool(student.marks) for student in students) * (len(students) - 1)
    found = []
    for index, student in enumerate(students):
        misfits = _misfits(student, index, keys)
        for other in _candidates(misfits):
            chance = pairs / math.prod(own.evidence(other) for own in misfits)
            if chance < LISTED_BELOW:
                labels = tuple(label for own in misfits for label in own.fitting(other))
                ids = student.student_id, students[other].student_id
                found.append(Similarity(*ids, labels, max(chance, 1e-99)))
    return sorted(found, key=lambda own: own.chance)


def _misfits(student: StudentResult, index: int, keys: dict[str, _Keys]) -> list[_Misfits]:
    """Copied answers follow from one another, so those that were carried count too."""
    answers: dict[str, dict[int, float]] = defaultdict(dict)
    labels: dict[str, dict[int, str]] = defaultdict(dict)
    for mark in student.marks:
        template, reading = mark.part.problem.template, mark.verdict.reading
        value = reading.value if reading else None
        names = keys[template].names
        if mark.part.name in names and isinstance(value, float) and not mark.key.accepts(value):
            row = names.index(mark.part.name)
            answers[template][row], labels[template][row] = value, mark.part.label
    return [_Misfits(keys[t], labels[t], keys[t].fits(own, index)) for t, own in answers.items()]


def _candidates(misfits: list[_Misfits]) -> list[int]:
    """The few papers that fit most answers, and at least three."""
    if sum(len(own.labels) for own in misfits) < 3:
        return []
    hits = np.array([np.bitwise_count(own.fits) for own in misfits], dtype=np.int64).sum(axis=0)
    enough = np.flatnonzero(hits >= 3)
    return [int(own) for own in enough[np.argsort(-hits[enough], kind="stable")[:_CANDIDATES]]]
