"""The conventional signs for supports, loads and materials."""

import math

from quizgen.figures.canvas import GREY, PALE, Canvas, Shading
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import between, drawable, heading, towards
from quizgen.figures.labelling import DOWN
from quizgen.figures.scene import MEDIUM, OUTLINE, Pen, Point

# Each material can be told from the others in a black-and-white photocopy.
MATERIALS: dict[str, Shading] = {
    "plain": Shading(0.88),
    "steel": Shading(0.75, (45,), 2.2),
    "aluminium": Shading(1.0, (-45,), 3.0),
    "brass": Shading(0.93, (45, -45), 3.2),
    "timber": Shading(1.0, (8,), 4.0, Pen(0.3, (11, 2, 4, 2), 0.3)),
    "concrete": Shading(0.94, (30,), 4.0, Pen(0.8, (0, 4.6), 0.35)),
    "resin": PALE,
    "polymer": GREY,
}
SOIL = Shading(None, (45,), 3.2)
FORCE_PEN = Pen(1.1)


def wall(canvas: Canvas, start: Point, end: Point, side: float) -> None:
    """A rigid surface, hatched on the `side` (an angle) where its material is."""
    behind = towards(end, side, 4.5), towards(start, side, 4.5)
    canvas.shape((start, end, *behind), shading=SOIL, pen=None)
    canvas.line(start, end, pen=OUTLINE)


def support(canvas: Canvas, at: Point, *, rolls: bool = False, side: float = DOWN) -> None:
    """A pin or a roller, which stands on the `side` of the point that it holds."""

    def across(depth: float, half_width: float) -> list[Point]:
        middle = towards(at, side, depth)
        return [towards(middle, side + math.pi / 2, way * half_width) for way in (-1, 1)]

    canvas.shape((at, *across(10, 6.5)), pen=MEDIUM)
    if rolls:
        for centre in across(12, 3.6):
            canvas.circle(centre, 2)
    first, last = across(14 if rolls else 10, 10)
    wall(canvas, first, last, side)
    canvas.circle(at, 1.7)


def force(
    canvas: Canvas,
    at: Point,
    angle: float,
    text: Caption,
    *,
    length: float = 30,
    pulls: bool = False,
) -> None:
    """An arrow that points along `angle` and ends at `at`, or starts there if it `pulls`."""
    far = towards(at, angle, length if pulls else -length)
    canvas.arrow(*((at, far) if pulls else (far, at)), pen=FORCE_PEN)
    outwards = heading(at, far)
    canvas.label(text, far, outwards, outwards - math.pi / 2, outwards + math.pi / 2)


def spread(
    canvas: Canvas, start: Point, end: Point, sizes: tuple[float, float], side: float
) -> None:
    """A row of arrows on one `side` of a line: towards it where `sizes` are positive."""
    tails = towards(start, side, abs(sizes[0])), towards(end, side, abs(sizes[1]))
    canvas.shape((start, end, tails[1], tails[0]), shading=Shading(), pen=None)
    canvas.line(*tails)
    count = max(2, round(math.dist(start, end) / 14))
    for index in range(drawable(count) + 1):
        ends = between(*tails, index / count), between(start, end, index / count)
        if math.dist(*ends) > 3.5:
            canvas.arrow(*(ends if sum(sizes) > 0 else ends[::-1]), pen=Pen(0.45))


def letter(name: str) -> str:
    """The name of a point, as TeX maths."""
    return rf"\mathrm{{{name}}}"
