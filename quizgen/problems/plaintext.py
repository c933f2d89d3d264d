"""A problem as text for a terminal."""

import shutil
import textwrap
from collections.abc import Iterable

from quizgen.formulas.blocks import Equation, Table, Text
from quizgen.markup import math_to_text, to_text
from quizgen.problems.content import Block, Question, Statement


def paragraphs(markdown: str, first: str = "", rest: str = "") -> str:
    """Wrapped text, with `first` ahead of its first line and `rest` ahead of the others."""
    width = min(shutil.get_terminal_size().columns - 1, 100)
    lines: list[str] = []
    for line in to_text(markdown).splitlines():
        start = rest if lines else first
        lines.append(textwrap.fill(line, width, initial_indent=start, subsequent_indent=rest))
    return "\n".join(lines) or first


def statement_text(statement: Statement) -> str:
    """The problem without its questions."""
    figures = [statement.figure] if statement.figure else []
    blocks: list[Block] = [Text(statement.text), *figures, *statement.tables]
    return "\n\n".join(map(_block_text, blocks))


def question_text(question: Question) -> str:
    note = f" ({question.note})" if question.note else ""
    unit = f" [{question.unit.plain}]" if question.unit.plain else ""
    lines = [paragraphs(question.prompt + note, f"{question.letter}) ", "   ") + unit]
    for option in question.options:
        text = option.text or (option.figure.description if option.figure else "")
        lines.append(paragraphs(text, f"   ({option.letter}) ", "       "))
    return "\n".join(lines)


def blocks_text(blocks: Iterable[Block]) -> str:
    return "\n".join(map(_block_text, blocks))


def _block_text(block: Block) -> str:
    if isinstance(block, Text):
        return paragraphs(block.markdown)
    if isinstance(block, Equation):
        return "    " + " = ".join(map(math_to_text, block.sides))
    if isinstance(block, Table):
        return _table_text(block)
    return paragraphs(block.description, "[", " ") + "]"


def _table_text(table: Table) -> str:
    rows = [[to_text(cell) for cell in row] for row in (table.header, *table.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("    " + "  ".join(map(str.rjust, row, widths)) for row in rows)
