"""The page of answer boxes, in the order of the columns that they are typed into."""

from collections.abc import Iterator, Sequence

from quizgen.markup import math_to_latex
from quizgen.printing.problems import PrintedProblem
from quizgen.problems.content import Question

# In points: what the page has for its rows, what a heading and a gap take, and the box's limits.
_ROOM, _HEADING, _GAP = 590.0, 32.0, 6.0
_LOWEST, _TALLEST = 15.0, 28.0


def answer_boxes(problems: Sequence[PrintedProblem]) -> Iterator[str]:
    """The boxes are made lower, and then lose their headings, to keep a long exam on one page."""
    rows = [list(_rows(problem.wording.statement.questions)) for problem in problems]
    count = sum(map(len, rows))
    has_headings = count * (_LOWEST + 4 + _GAP) + len(problems) * _HEADING <= _ROOM
    room = _ROOM - len(problems) * _HEADING * has_headings
    height = min(max(room / count - _GAP, _LOWEST), _TALLEST)
    for problem, own in zip(problems, rows, strict=True):
        title = rf"\heading{{{problem.phrases['problem']} {problem.number}}}{{}}"
        yield r"\pagechance" + title * has_headings
        for row in own:
            yield rf"\answerrow{{{''.join(_box(problem, question, height) for question in row)}}}"


def _is_wide(question: Question) -> bool:
    return question.kind == "expression" or len(question.options) > 4


def _rows(questions: Sequence[Question]) -> Iterator[list[Question]]:
    row: list[Question] = []
    for question in questions:
        if row and (len(row) == 2 or _is_wide(question) or _is_wide(row[0])):
            yield row
            row = []
        row.append(question)
    yield row


def _box(problem: PrintedProblem, question: Question, height: float) -> str:
    symbol = f"${math_to_latex(question.symbol, problem.lang)} =$" if question.symbol else ""
    unit = f"${math_to_latex(question.unit.tex)}$" if question.unit.tex else ""
    cells = (
        "1" if _is_wide(question) else ".5",
        f"{height:.0f}",
        f"{problem.number}{question.letter}",
        symbol,
        _choices(problem, question),
        unit,
    )
    return r"\answerbox" + "".join(f"{{{cell}}}" for cell in cells)


def _choices(problem: PrintedProblem, question: Question) -> str:
    """What there is to circle."""
    if question.kind == "manual":
        return rf"\footnotesize\itshape {problem.phrases['in_the_space']}"
    words = [option.letter for option in question.options]
    if question.kind == "yesno":
        words = [problem.wording.phrases[word] for word in ("yes", "no")]
    return r"\hss ".join(words)
