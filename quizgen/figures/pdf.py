"""A scene as plain PDF paths, which pdfTeX sets some twenty times faster than TikZ."""

from collections.abc import Sequence
from functools import cache
from itertools import chain

from quizgen.figures.scene import Path, Pen, Point, Scene
from quizgen.markup import math_to_latex

# What the document's preamble must define.
MACROS = r"""
\newcommand{\drawing}[5]{\hbox to#1bp{\vrule width0pt height#2bp depth0pt
  \pdfliteral{q 1 J 1 j 1 0 0 1 #3 cm #4 Q}\figurefont#5\hss}}
\newcommand{\legend}[3]{\rlap{\kern#1bp\raise#2bp\hbox to0pt{\hss$#3$\hss}}}
\newcommand{\figurefont}{\fontsize{9}{10}\selectfont}
"""


def to_picture(scene: Scene) -> str:
    """A LaTeX box that stands on the baseline."""
    x, y = scene.origin
    paths = "\n".join(map(_path, scene.paths))
    labels = "".join(
        rf"\legend{{{label.x - x:.1f}}}{{{label.y - y:.1f}}}{{{math_to_latex(label.tex)}}}"
        for label in scene.labels
    )
    size = f"{{{scene.width:.1f}}}{{{scene.height:.1f}}}"
    return rf"\drawing{size}{{{-x:.1f} {-y:.1f}}}{{{paths}}}{{{labels}}}"


def _path(path: Path) -> str:
    lines, pen, closed, fill = path
    if not lines or (pen is None and fill is None):
        return "n"
    outline = "".join([_operators(len(line), closed) for line in lines]) % _flat(lines)
    paint = "S" if fill is None else "B*" if pen else "f*"
    return f"{_style(pen, fill)}{outline}{paint}"


def _flat(lines: Sequence[Sequence[Point]]) -> tuple[float, ...]:
    return tuple(chain.from_iterable(chain.from_iterable(lines)))


@cache
def _operators(points: int, closed: bool) -> str:
    return "%.1f %.1f m " + "%.1f %.1f l " * (points - 1) + "h " * closed


@cache
def _style(pen: Pen | None, fill: float | None) -> str:
    stroke = f"{pen.width} w [{' '.join(map(str, pen.dash))}] 0 d {pen.grey} G " if pen else ""
    return stroke + ("" if fill is None else f"{fill} g ")
