"""A problem as the HTML that an LMS shows, with its pictures as separate files."""

import hashlib
import re
from collections.abc import Iterable
from html import escape

from quizgen.export.pool import Item
from quizgen.figures.scene import Scene
from quizgen.figures.svg import to_svg
from quizgen.formulas.blocks import Equation, Table, Text
from quizgen.languages import phrases
from quizgen.markup import math_to_html, to_html, to_text
from quizgen.problems.content import Block, Figure, Picture
from quizgen.problems.fairness import figures_for
from quizgen.problems.plan import Part
from quizgen.problems.solution import worked_solution

# Figures are drawn for paper, and are read at this many pixels to the point.
_ZOOM = 1.6
_CELL = 'style="padding: 0.2em 0.7em; text-align: center; border-bottom: 1px solid #bbb"'
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_safe(text: str) -> str:
    return _NOT_XML.sub(" ", text)


def inline_html(markdown: str) -> str:
    html = to_html(markdown).strip()
    return html[3:-4] if html.count("<p>") == 1 and html.endswith("</p>") else html


class Page:
    """`files` gathers the pictures that the HTML refers to, each under `prefix`."""

    def __init__(self, item: Item, prefix: str) -> None:
        self.item, self.prefix = item, prefix
        self.phrases = phrases("export", item.wording.lang)
        self.files: dict[str, bytes] = {}

    def statement(self) -> str:
        statement = self.item.wording.statement
        figures = [statement.figure] if statement.figure else []
        return self.blocks([Text(statement.text), *figures, *statement.tables])

    def prompt(self, part: Part) -> str:
        return inline_html(self.item.wording.prompt(part))

    def footer(self) -> str:
        figures = figures_for(self.item.variant.tolerance)
        note = self.phrases["footer"].format(code=self.item.code, figures=figures)
        return f"<p><small>{escape(note)}</small></p>"

    def solution(self) -> str:
        return self.blocks(b for step in worked_solution(self.item.wording) for b in step.blocks)

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "".join(map(self._block, blocks))

    def _block(self, block: Block) -> str:
        if isinstance(block, Text):
            return to_html(block.markdown)
        if isinstance(block, Equation):
            # One formula to a side lets a narrow screen break the line between them.
            sides = (math_to_html(rf"\displaystyle {side}") for side in block.sides)
            return f'<p style="margin-left: 2em">{" = ".join(sides)}</p>'
        return _table(block) if isinstance(block, Table) else f"<p>{self.figure(block)}</p>"

    def figure(self, figure: Figure) -> str:
        description = to_text(figure.description)
        return " ".join(self._image(drawing, description) for drawing in figure.drawings)

    def _image(self, drawing: Scene | Picture, description: str) -> str:
        if isinstance(drawing, Picture):
            name, data = drawing.name, drawing.data
        else:
            data = to_svg(drawing, xml_safe(description)).encode()
            name = f"{hashlib.sha256(data).hexdigest()[:16]}.svg"
        self.files[name] = data
        return (
            f'<img src="{self.prefix}/{name}" alt="{escape(description)}" '
            f'width="{drawing.width * _ZOOM:.0f}" style="max-width: 100%; vertical-align: middle">'
        )


def _table(table: Table) -> str:
    def row(cells: tuple[str, ...], tag: str) -> str:
        return "".join(f"<{tag} {_CELL}>{inline_html(cell)}</{tag}>" for cell in cells)

    rows = (row(table.header, "th"), *(row(cells, "td") for cells in table.rows))
    return "<table>" + "".join(f"<tr>{cells}</tr>" for cells in rows) + "</table>"
