"""A scene as plain PDF paths, which pdfTeX sets some twenty times faster than TikZ."""

from functools import cache

from quizgen.figures.scene import Path, Pen, Scene
from quizgen.markup import math_to_latex

# What the document's preamble must define. Paths are in whole tenths of a point, which are
# quicker to print than decimals.
MACROS = r"""
\newcommand{\drawing}[5]{\hbox to#1bp{\vrule width0pt height#2bp depth0pt
  \pdfliteral{q 1 J 1 j .1 0 0 .1 #3 cm #4 Q}\figurefont#5\hss}}
\newcommand{\legend}[3]{\rlap{\kern#1bp\raise#2bp\hbox to0pt{\hss$#3$\hss}}}
\newcommand{\figurefont}{\fontsize{9}{10}\selectfont\csname check@mathfonts\endcsname}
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
    tenths = tuple([10 * coordinate for line in lines for point in line for coordinate in point])
    outline = "".join([_operators(len(line), closed) for line in lines]) % tenths
    paint = "S" if fill is None else "B*" if pen else "f*"
    return f"{_style(pen, fill)}{outline}{paint}"


@cache
def _operators(points: int, closed: bool) -> str:
    return "%d %d m " + "%d %d l " * (points - 1) + "h " * closed


@cache
def _style(pen: Pen | None, fill: float | None) -> str:
    dash = " ".join(f"{10 * length:g}" for length in pen.dash) if pen else ""
    stroke = f"{10 * pen.width:g} w [{dash}] 0 d {pen.grey} G " if pen else ""
    return stroke + ("" if fill is None else f"{fill} g ")
