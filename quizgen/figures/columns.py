"""A column under an axial force, with its end conditions."""

from quizgen.figures import symbols
from quizgen.figures.canvas import GREY, Canvas
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import corners
from quizgen.figures.labelling import DOWN, LEFT, RIGHT
from quizgen.figures.scene import MEDIUM, Pen, Scene
from quizgen.mechanics.columns import Ends

_HEIGHT = 92.0


def draw_column(ends: Ends, length: Caption, load: Caption, *, buckled: bool) -> Scene:
    canvas, (foot, head) = Canvas(), ends.value.split("_")
    canvas.shape(corners(-2.2, 0, 2.2, _HEIGHT), shading=GREY, pen=MEDIUM)
    if foot == "fixed":
        symbols.wall(canvas, (-14, 0), (14, 0), DOWN)
    else:
        symbols.support(canvas, (0, 0))
    if head == "pinned":
        symbols.support(canvas, (0, _HEIGHT), rolls=True, side=LEFT)
    elif head == "fixed":
        canvas.shape(corners(-7, _HEIGHT, 7, _HEIGHT + 9), shading=GREY, pen=MEDIUM)
        for x, side in ((-8.5, LEFT), (8.5, RIGHT)):
            symbols.wall(canvas, (x, _HEIGHT - 3), (x, _HEIGHT + 14), side)
    symbols.force(canvas, (0, _HEIGHT + (9 if head == "fixed" else 2)), DOWN, load, length=24)
    if buckled:
        shape = [ends.mode(index / 24) for index in range(25)]
        line = ((16 * x / max(shape), _HEIGHT * index / 24) for index, x in enumerate(shape))
        canvas.line(*line, pen=Pen(1.0, (4, 2.5)))
    else:
        canvas.dimension((0, 0), (0, _HEIGHT), -26, Caption(length.short, length.short), reach=7)
    return canvas.finish()
