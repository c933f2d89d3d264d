"""Texts, equations, tables and figures as LaTeX."""

from collections.abc import Iterable

from quizgen.figures.pdf import to_picture
from quizgen.figures.scene import Scene
from quizgen.formulas.blocks import Equation, Table, Text
from quizgen.languages import Language
from quizgen.markup import math_to_latex, to_latex
from quizgen.problems.content import Block, Picture


def block_latex(block: Block, lang: Language) -> str:
    if isinstance(block, Text):
        return rf"\together\kept{{{to_latex(block.markdown, lang)}}}"
    if isinstance(block, Equation):
        return equation_latex(block, lang)
    if isinstance(block, Table):
        return gallery([table_latex(block, lang)])
    return gallery(map(drawing_latex, block.drawings))


def equation_latex(equation: Equation, lang: Language, *, boxed: bool = False) -> str:
    """A long line breaks ahead of an equals sign if it can."""
    first, *rest = (math_to_latex(side, lang) for side in equation.sides)
    if boxed and rest:
        rest[-1] = rf"\result{{{rest[-1]}}}"
    sides = "".join(rf"\equals{{{side}}}" for side in rest)
    return rf"\working{{\side{{{first}}}{sides}}}"


def table_latex(table: Table, lang: Language) -> str:
    header, *rows = (
        " & ".join(to_latex(cell, lang) for cell in row) + r"\\{}"
        for row in (table.header, *table.rows)
    )
    rule = r"\\\hline "
    if table.total:
        rows[-2] = rows[-2].removesuffix(r"\\{}") + rule
    body = header.removesuffix(r"\\{}") + rule + "\n".join(rows).removesuffix(r"\\{}") + rule
    columns = "c" * len(table.header)
    return rf"\small\withmaths\begin{{tabular}}{{{columns}}}\hline {body}\end{{tabular}}"


def drawing_latex(drawing: Scene | Picture) -> str:
    if isinstance(drawing, Picture):
        return rf"\includegraphics[width={drawing.width:.1f}bp]{{{drawing.name}}}"
    return to_picture(drawing)


def in_a_row(exhibits: Iterable[str]) -> str:
    return r"\andnext".join(rf"\exhibit{{{exhibit}}}" for exhibit in exhibits)


def gallery(exhibits: Iterable[str]) -> str:
    row = in_a_row(exhibits)
    return rf"\gallery{{{row}}}" if row else ""
