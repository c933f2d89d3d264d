"""A problem in words and pictures, ready for any medium: paper, browser, terminal or an LMS.

Texts are Markdown with `$maths$`.
"""

from dataclasses import dataclass

from quizgen.figures.scene import Scene
from quizgen.formulas.blocks import Equation, Table, Text
from quizgen.problems.kinds import Kind
from quizgen.quantities.units import Unit


@dataclass(frozen=True, slots=True)
class Picture:
    """An author's own PNG or JPEG. `name` is safe as a file name, and follows from the data."""

    name: str
    data: bytes
    media_type: str
    width: float  # points
    height: float


@dataclass(frozen=True, slots=True)
class Figure:
    """Drawings that stand side by side, and wrap where the line is full."""

    drawings: tuple[Scene | Picture, ...]
    description: str


Block = Text | Equation | Table | Figure


@dataclass(frozen=True, slots=True)
class Option:
    letter: str
    text: str
    figure: Figure | None


@dataclass(frozen=True, slots=True)
class Question:
    """One part as it is asked.

    `symbol` is TeX maths for the answer box, or empty. `note` says what form of answer is wanted
    ("with its sign", the symbols allowed). `space` is the room for a manual part, in points.
    """

    name: str
    letter: str
    kind: Kind
    prompt: str
    note: str
    symbol: str
    unit: Unit
    options: tuple[Option, ...]
    space: float


@dataclass(frozen=True, slots=True)
class Statement:
    """All that a student is shown before answering."""

    title: str
    text: str
    figure: Figure | None
    tables: tuple[Table, ...]
    questions: tuple[Question, ...]


@dataclass(frozen=True, slots=True)
class SolutionStep:
    """One step of a worked solution, and one hint in a drill.

    `letter` is that of the part which the step leads up to, and `answers` names the parts whose
    key it shows.
    """

    letter: str
    answers: tuple[str, ...]
    blocks: tuple[Block, ...]


@dataclass(frozen=True, slots=True)
class PrintedKey:
    """A part's right answer, and the range that is accepted around it (empty if there is none)."""

    answer: str
    accepted: str
