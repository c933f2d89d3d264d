"""A graded class: what the result files, the feedback and the report are made from."""

from dataclasses import dataclass

from quizgen.exams.exam import Exam, PlacedPart
from quizgen.exams.record import Paper
from quizgen.grading.verdicts import Status, Verdict
from quizgen.problems.answers import Answer


@dataclass(frozen=True, slots=True)
class Mark:
    """One part of one paper. `key` has the tolerance that was used, and a void part no points.

    `typed` is the student's own text. `corrected` and `comment` are the instructor's: the answer
    as it should be read, and a remark. None of the three is markup.
    """

    part: PlacedPart
    key: Answer
    typed: str
    verdict: Verdict
    points: float
    max_points: float
    is_undecided: bool = False
    corrected: str = ""
    comment: str = ""

    @property
    def status(self) -> Status:
        return self.verdict.status


@dataclass(frozen=True, slots=True)
class StudentResult:
    """`marks` follow the paper, and are none for a student who handed in nothing.

    `student_id` and `name` can differ from the paper's, as on an anonymous exam.
    """

    student_id: str
    name: str
    paper: Paper
    marks: tuple[Mark, ...]
    max_score: float
    scale: float

    @property
    def score(self) -> float | None:
        return round(sum(mark.points for mark in self.marks), 2) if self.marks else None

    @property
    def pending(self) -> float:
        """The points that are still undecided."""
        return round(sum(mark.max_points for mark in self.marks if mark.is_undecided), 2)

    @property
    def grade(self) -> float | None:
        """On the exam's scale. There is none until every point is decided."""
        if self.score is None or self.pending or not self.max_score:
            return None
        # Halves go up, as they do by hand.
        return round(self.score / self.max_score * self.scale + 1e-9, 2)


@dataclass(frozen=True, slots=True)
class ReviewItem:
    """Something for the instructor to look at: a `mark`, or else a whole row or file.

    `reason` is plain text in the exam's language, and `source` names the file and the row.
    """

    student_id: str
    name: str
    reason: str
    source: str
    mark: Mark | None = None


@dataclass(frozen=True, slots=True)
class Similarity:
    """The `parts` of one student's paper whose answers fit another student's key.

    `chance` bounds the probability that honest work gives so good a fit anywhere in the class.
    """

    student_id: str
    matches_student_id: str
    parts: tuple[str, ...]
    chance: float


@dataclass(frozen=True, slots=True)
class ClassResults:
    """`students` has everyone who has a paper, in the order of the roster."""

    exam: Exam
    students: list[StudentResult]
    review: list[ReviewItem]
    similar: list[Similarity]
    warnings: list[str]

    @property
    def graded(self) -> list[StudentResult]:
        return [student for student in self.students if student.marks]

    @property
    def missing(self) -> list[StudentResult]:
        return [student for student in self.students if not student.marks]
