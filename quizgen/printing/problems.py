"""One problem as LaTeX: its statement, its key and its worked solution."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from quizgen.formulas.blocks import Equation, Table
from quizgen.languages import Language, phrases
from quizgen.markup import escape_latex, to_latex
from quizgen.printing import blocks
from quizgen.problems.content import Figure, Question, SolutionStep
from quizgen.problems.kinds import NUMERIC
from quizgen.problems.solution import worked_solution
from quizgen.problems.variant import Variant
from quizgen.problems.wording import Wording
from quizgen.quantities.printing import EXACT, format_number

# A figure up to this many points wide leaves the text a readable column beside it.
_NARROW = 205.0
_SHORT_TEXT = 1500
_SHORT_NOTE = 20


def points_text(points: float, lang: Language) -> str:
    return escape_latex(format_number(round(points, 2), lang, EXACT))


class PrintedProblem:
    """`number` is its place on the paper. `points` go by part name, if it is worth any."""

    def __init__(
        self,
        variant: Variant,
        lang: Language,
        number: int,
        points: Mapping[str, float] | None = None,
    ) -> None:
        self.variant, self.lang, self.number, self.points = variant, lang, number, points or {}
        self.wording = Wording(variant, lang)
        self.phrases = phrases("printing", lang)

    @cached_property
    def heading(self) -> str:
        """Starts with a comment, by which an error of LaTeX is traced to its template."""
        title = to_latex(self.wording.statement.title, self.lang)
        total = sum(self.points.values())
        worth = self.phrases["point" if total == 1 else "points"]
        worth = f"{points_text(total, self.lang)} {worth}" if self.points else ""
        origin = " ".join(self.variant.template.origin.split())
        name = f"{self.phrases['problem']} {self.number}"
        return f"%% {origin}\n" + rf"\heading{{{name}.\ \ {title}}}{{{worth}}}"

    @cached_property
    def statement(self) -> str:
        """The text, the figure and the questions, which stay on one page if they fit on one."""
        statement = self.wording.statement
        text = rf"\kept{{{to_latex(statement.text, self.lang)}}}"
        drawings = statement.figure.drawings if statement.figure else ()
        exhibits = list(map(blocks.drawing_latex, drawings))
        tables = [blocks.table_latex(table, self.lang) for table in statement.tables]
        questions = "\n".join(map(self._question, statement.questions))
        width = sum(drawing.width + 15 for drawing in drawings) - 14
        if not 0 < width <= _NARROW or len(statement.text) > _SHORT_TEXT:
            return "\n".join((text, blocks.gallery(exhibits + tables), questions))
        column, rest = f"{text}\n{blocks.gallery(tables)}", questions
        if len(questions) < _SHORT_TEXT and not any(q.space for q in statement.questions):
            column, rest = f"{column}\n{questions}", ""
        return rf"\beside{{{width:.0f}}}{{{column}}}{{{blocks.in_a_row(exhibits)}}}" + f"\n{rest}"

    def _question(self, question: Question) -> str:
        text = to_latex(question.prompt, self.lang)
        if question.note:
            note = to_latex(question.note, self.lang)
            note = note.replace(" ", "~") if len(note) < _SHORT_NOTE else note
            text += rf" {{\small({note})}}"
        points = self.points.get(question.name)
        worth = f"[{points_text(points, self.lang)}]" if points else ""
        lines = [rf"\question{{{question.letter})}}{{{text}}}{{{worth}}}", *self._options(question)]
        if question.space:
            lines.append(rf"\workspace{{{question.space:.0f}}}")
        return "\n".join(lines)

    def _options(self, question: Question) -> Iterator[str]:
        pictured = []
        for option in question.options:
            text = to_latex(option.text, self.lang)
            if option.figure:
                row = blocks.in_a_row(map(blocks.drawing_latex, option.figure.drawings))
                pictured.append(rf"\makebox[.46\linewidth][l]{{({option.letter}) {text}\ {row}}}")
            else:
                yield rf"\option{{{option.letter}}}{{{text}}}"
        if pictured:
            yield blocks.gallery(pictured)

    def key_rows(self) -> Iterator[str]:
        """A row for each part: the answer, the range that is accepted, and the points."""
        for part, question in zip(
            self.variant.parts, self.wording.statement.questions, strict=True
        ):
            key = self.wording.key(part)
            answer = f"${question.symbol} = {key.answer[1:]}" if question.symbol else key.answer
            cells = (to_latex(text, self.lang) for text in (answer, key.accepted))
            worth = points_text(self.points[part.name], self.lang) if self.points else ""
            label = f"{self.number}{question.letter}"
            yield r"\keyrow" + "".join(f"{{{cell}}}" for cell in (label, *cells, worth))

    @cached_property
    def solution(self) -> str:
        lines, letter = [r"\begin{solution}"], ""
        for step in worked_solution(self.wording):
            label = f"{step.letter})" * (step.letter != letter)
            lines.append(r"\maybreak{90pt}" * bool(letter) + rf"\step{{{label}}}")
            if label and isinstance(step.blocks[0], Table | Figure):
                lines.append(r"\leavevmode\together\vskip-\baselineskip")
            lines += self._step(step)
            letter = step.letter
        return "\n".join((*lines, r"\end{solution}"))

    def _step(self, step: SolutionStep) -> Iterator[str]:
        """The result of a step that is asked for is boxed."""
        is_asked = any(p.name in step.answers and p.kind in NUMERIC for p in self.variant.parts)
        last = next((b for b in reversed(step.blocks) if isinstance(b, Equation)), None)
        for index, block in enumerate(step.blocks):
            if isinstance(block, Equation):
                latex = blocks.equation_latex(block, self.lang, boxed=is_asked and block is last)
            else:
                latex = blocks.block_latex(block, self.lang)
            yield latex if index else latex.removeprefix(r"\together")

    def solved(self, *, is_first: bool = False) -> str:
        """The problem as it was set, less its room for sketches, and then its solution."""
        title = rf"\maybreak{{60pt}}\vskip4pt\textbf{{{self.wording.phrases['solution']}}}\together"
        start = "" if is_first else r"\maybreak{200pt}"
        statement = re.sub(r"\n\\workspace\{\d+\}", "", self.statement)
        return "\n".join((start, self.heading, statement, title, self.solution))
