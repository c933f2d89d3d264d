"""The stresses over the depth of a section, drawn beside it with positive ones to the right."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from quizgen.figures.canvas import PALE, Shading
from quizgen.figures.labelling import DOWN, LEFT, RIGHT, UP
from quizgen.figures.scene import AXIS, DOTTED, MEDIUM, OUTLINE, Point, Scene
from quizgen.figures.sections import SectionSketch

_WIDTH = 80.0
_GAP = 42.0


class Block(NamedTuple):
    """`curve` lists (height, stress) upwards, and `marked` those that get their value written."""

    curve: Sequence[Point]
    marked: Sequence[Point]


def draw_stress_blocks(
    sketch: SectionSketch,
    blocks: Sequence[Block],
    title: str,
    written: Callable[[float], str],
    neutral: tuple[float, str] | None,
) -> Scene:
    """`neutral` is the height of the neutral axis, and its name."""
    canvas, (_, bottom, right, top) = sketch.canvas, sketch.section.bounds
    stresses = [0.0, *(stress for block in blocks for _, stress in block.curve)]
    scale = _WIDTH / (max(stresses) - min(stresses) or 1)
    edge = sketch.at((right, 0))[0]
    zero = edge + _GAP - min(stresses) * scale

    def at(height: float, stress: float = 0.0) -> Point:
        return zero + stress * scale, sketch.at((right, height))[1]

    # The larger blocks go behind, where materials stand side by side.
    for index, block in enumerate(sorted(blocks, key=lambda own: -max(abs(s) for _, s in own[0]))):
        outline = [at(block.curve[0][0]), *(at(*p) for p in block.curve), at(block.curve[-1][0])]
        if len(block.curve) == 1:
            canvas.arrow(outline[0], outline[1], OUTLINE)
        else:
            canvas.shape(outline, shading=Shading(0.78) if index % 2 else PALE, pen=MEDIUM)
    canvas.line(at(bottom), at(top), pen=OUTLINE)
    marks = {(round(h, 9), written(s)): (h, s) for block in blocks for h, s in block.marked}
    for height, stress in sorted(marks.values(), key=lambda mark: -abs(mark[1])):
        if abs(stress) * scale > 1e-4:
            out = RIGHT if stress > 0 else LEFT
            sides = out, abs(out - 0.6), -abs(out - 0.6), LEFT - out
            canvas.label(written(stress), at(height, stress), *sides)
    for height in (bottom, top):
        canvas.line((edge + 2, at(height)[1]), (edge + 10, at(height)[1]), pen=DOTTED)
    if neutral and bottom < neutral[0] < top:
        start = sketch.at((sketch.section.bounds[0], neutral[0]))
        canvas.line((start[0] - 6, start[1]), (edge + 8, start[1]), pen=AXIS)
        canvas.label(neutral[1], (start[0] - 6, start[1]), LEFT)
    canvas.label(title, at(top), UP, DOWN, gap=9)
    return canvas.finish()
