"""What a class's marks say about the exam. A figure that the class is too small for is None."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import NormalDist, StatisticsError, correlation, fmean, linear_regression, variance

from quizgen.grading.results import ClassResults, Mark, StudentResult
from quizgen.grading.verdicts import UNDECIDED, Diagnosis

# The fewest students behind each kind of figure.
FOR_SHARES, FOR_COMPARISON, FOR_CORRELATION, FOR_RELIABILITY = 5, 10, 20, 30
_FEWEST_STRONG = 4
_SUSPECT = 0.7


@dataclass(frozen=True, slots=True)
class PartFigures:
    """`facility` is the mean share of the points, and `discrimination` its correlation with the
    rest of the exam. Of the `strong` students who answered, `strong_wrong` were marked wrong."""

    id: str
    labels: tuple[str, ...]
    example: Mark
    statuses: Counter[str]
    facility: float | None
    discrimination: float | None
    strong: int
    strong_wrong: int

    @property
    def is_suspect(self) -> bool:
        return self.strong >= _FEWEST_STRONG and self.strong_wrong >= _SUSPECT * self.strong


@dataclass(frozen=True, slots=True)
class CommonMistake:
    part: PartFigures
    diagnosis: Diagnosis
    example: Mark
    students: int


@dataclass(frozen=True, slots=True)
class Comparison:
    """Two alternatives: the `gap` in the share of points earned, at an equal standing in the rest
    of the exam, and its 95 % `margin`."""

    harder: str
    easier: str
    students: tuple[int, int]
    gap: float | None
    margin: float = 0.0


@dataclass(frozen=True, slots=True)
class Analysis:
    """`grades` are the final ones only. `reliability` is Cronbach's alpha, over problems."""

    grades: list[float]
    parts: list[PartFigures]
    mistakes: list[CommonMistake]
    reliability: float | None
    comparisons: list[Comparison]


class _Sheet:
    """One student's decided marks, as points earned and possible on each template."""

    def __init__(self, student: StudentResult) -> None:
        self.student = student
        self.earned: dict[str, float] = defaultdict(float)
        self.possible: dict[str, float] = defaultdict(float)
        for mark in filter(_counts, student.marks):
            self.earned[mark.part.problem.template] += mark.points
            self.possible[mark.part.problem.template] += mark.max_points
        self.total, self.most = sum(self.earned.values()), sum(self.possible.values())

    def rest(self, template: str, mark: Mark | None = None) -> float:
        """The share earned in the other problems; on an exam of one, in the other parts."""
        earned, possible = self.earned[template], self.possible[template]
        if mark and len(self.student.paper.problems) == 1:
            earned, possible = mark.points, mark.max_points
        return (self.total - earned) / max(self.most - possible, 0.01)


def _counts(mark: Mark) -> bool:
    return mark.status not in (*UNDECIDED, "void")


def analyse(results: ClassResults) -> Analysis:
    sheets = [_Sheet(student) for student in results.graded]
    by_part: dict[str, list[tuple[_Sheet, Mark]]] = defaultdict(list)
    for sheet in sheets:
        for mark in sheet.student.marks:
            by_part[mark.part.id].append((sheet, mark))
    parts = sorted(map(_part_figures, by_part.values()), key=_place_in_bank)
    mistakes = (own for part in parts for own in _mistakes(part, by_part[part.id]))
    return Analysis(
        grades=sorted(own.grade for own in results.graded if own.grade is not None),
        parts=parts,
        mistakes=sorted(mistakes, key=lambda own: -own.students),
        reliability=_reliability(sheets),
        comparisons=list(_comparisons(sheets)),
    )


def _place_in_bank(part: PartFigures) -> tuple[int, str]:
    problem = part.example.part.problem
    return problem.entry, problem.template


def _part_figures(marked: Sequence[tuple[_Sheet, Mark]]) -> PartFigures:
    example = marked[0][1]
    template = example.part.problem.template
    decided = [(sheet.rest(template, mark), mark) for sheet, mark in marked if _counts(mark)]
    decided.sort(key=lambda own: -own[0])
    shares = [mark.points / mark.max_points for _, mark in decided]
    top = [mark for rest, mark in decided[: len(decided) // 3] if rest >= 0.5]
    strong = [mark for mark in top if mark.status in ("correct", "carried", "wrong")]
    return PartFigures(
        id=example.part.id,
        labels=tuple(sorted({m.part.label for _, m in marked}, key=lambda own: (len(own), own))),
        example=example,
        statuses=Counter(mark.status for _, mark in marked),
        facility=fmean(shares) if len(shares) >= FOR_SHARES else None,
        discrimination=_correlation([rest for rest, _ in decided], shares),
        strong=len(strong),
        strong_wrong=sum(mark.status == "wrong" for mark in strong),
    )


def _correlation(first: Sequence[float], second: Sequence[float]) -> float | None:
    is_varied = all(own and max(own) - min(own) > 1e-9 for own in (first, second))
    return correlation(first, second) if is_varied and len(first) >= FOR_CORRELATION else None


def _mistakes(part: PartFigures, marked: Sequence[tuple[_Sheet, Mark]]) -> Iterator[CommonMistake]:
    found: dict[str, list[Mark]] = defaultdict(list)
    for _, mark in marked:
        if mark.verdict.diagnosis:
            found[mark.verdict.finding].append(mark)
    for marks in found.values():
        yield CommonMistake(part, marks[0].verdict.diagnosis, marks[0], len(marks))


def _reliability(sheets: Sequence[_Sheet]) -> float | None:
    """The parts of one problem depend on each other, and would flatter the figure."""
    rows = []
    for sheet in (own for own in sheets if not own.student.pending):
        problems = sorted(sheet.student.paper.problems, key=lambda own: (own.entry, own.template))
        rows.append([sheet.earned[problem.template] for problem in problems])
    if len(rows) < FOR_RELIABILITY or (count := len(rows[0])) < 2:
        return None
    if (total := variance(map(sum, rows))) < 1e-9:
        return None
    return count / (count - 1) * (1 - float(sum(map(variance, zip(*rows, strict=True)))) / total)


def _comparisons(sheets: Sequence[_Sheet]) -> Iterator[Comparison]:
    groups: dict[int, dict[str, list[tuple[float, float]]]] = defaultdict(lambda: defaultdict(list))
    for sheet in sheets:
        for problem in sheet.student.paper.problems:
            if possible := sheet.possible[problem.template]:
                share = sheet.earned[problem.template] / possible
                groups[problem.entry][problem.template].append(
                    (sheet.rest(problem.template), share)
                )
    for _, alternatives in sorted(groups.items()):
        # Templates that everybody had are not alternatives.
        chosen = {name: own for name, own in alternatives.items() if len(own) < len(sheets)}
        pairs = len(chosen) * (len(chosen) - 1) // 2
        for first, second in combinations(sorted(chosen), 2):
            yield _compare({first: chosen[first], second: chosen[second]}, pairs)


def _compare(groups: dict[str, list[tuple[float, float]]], pairs: int) -> Comparison:
    """The margin widens with the number of `pairs`, or one of many would stand out by luck."""
    (first, ours), (second, theirs) = groups.items()
    if min(len(ours), len(theirs)) < FOR_COMPARISON:
        return Comparison(first, second, (len(ours), len(theirs)), None)
    try:
        slope = linear_regression(*zip(*ours, *theirs, strict=True)).slope
    except StatisticsError:
        slope = 0.0
    left = {name: [share - slope * rest for rest, share in own] for name, own in groups.items()}
    harder, easier = sorted(left, key=lambda name: fmean(left[name]))
    error = math.sqrt(sum(variance(own) / len(own) for own in left.values()))
    normal = NormalDist().inv_cdf(1 - 0.025 / pairs)
    # The first term of the series for Student's t.
    factor = normal + (normal**3 + normal) / (4 * (len(ours) + len(theirs) - 3))
    gap = fmean(left[easier]) - fmean(left[harder])
    return Comparison(harder, easier, (len(left[harder]), len(left[easier])), gap, factor * error)
