"""Draw anywhere on an endless sheet, in points with y upwards, and crop it into a scene."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from quizgen.figures import scene
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import (
    Box,
    Ring,
    arc,
    between,
    bounds,
    contains,
    hatching,
    heading,
    towards,
)
from quizgen.figures.labelling import UP, Labeller, Request
from quizgen.figures.lettering import extent
from quizgen.figures.scene import HATCH, MEDIUM, OUTLINE, THIN, Path, Pen, Point, Scene

_BORDER = 2.5
_HEAD = 5.5


class Shading(NamedTuple):
    """A grey, and hatching at each of `angles`, in degrees."""

    fill: float | None = None
    angles: tuple[float, ...] = ()
    spacing: float = 4.0
    pen: Pen = HATCH


WHITE, PALE, GREY, BLACK = Shading(1.0), Shading(0.92), Shading(0.8), Shading(0.0)


class Canvas:
    """Labels are placed last, in the order in which they were asked for."""

    def __init__(self) -> None:
        self._paths: list[Path] = []
        self._obstacles: list[Path] = []
        self._solids: list[Sequence[Ring]] = []
        self._requests: list[Request] = []

    def _add(self, path: Path) -> None:
        self._paths.append(path)
        self._obstacles.append(path)

    def line(self, *points: Point, pen: Pen = MEDIUM) -> None:
        self._add(Path((points,), pen))

    def lines(self, lines: Sequence[Sequence[Point]], pen: Pen = MEDIUM) -> None:
        self._add(Path(lines, pen))

    def shape(
        self, *rings: Ring, shading: Shading = WHITE, pen: Pen | None = OUTLINE, solid: bool = True
    ) -> None:
        """A region and its holes. Labels keep out of it if it is `solid`."""
        if shading.angles:
            self._paths.append(Path(rings, None, True, shading.fill))
            for angle in shading.angles:
                strokes = hatching(rings, math.radians(angle), shading.spacing)
                self._paths.append(Path(strokes, shading.pen))
        self._add(Path(rings, pen, True, None if shading.angles else shading.fill))
        if solid:
            self._solids.append(rings)

    def hole(self, ring: Ring) -> None:
        """An opening in the solids drawn so far, where labels can go."""
        self._add(Path((ring,), OUTLINE, True, 1.0))
        self._solids = [(*own, ring) if contains(own, ring[0]) else own for own in self._solids]

    def circle(self, centre: Point, radius: float, shading: Shading = WHITE) -> None:
        self.shape(arc(centre, radius)[:-1], shading=shading, pen=MEDIUM, solid=False)

    def dot(self, centre: Point) -> None:
        self.shape(arc(centre, 1.7)[:-1], shading=BLACK, pen=None, solid=False)

    def arrow(self, tail: Point, tip: Point, pen: Pen = OUTLINE, heads: int = 1) -> None:
        """Two `heads` make it the vector of a moment."""
        angle, size = heading(tail, tip), _HEAD * (0.55 + 0.6 * pen.width)
        size = min(size, math.dist(tail, tip))
        self.line(tail, towards(tip, angle, -0.8 * size), pen=pen)
        for index in range(heads):
            self.head(towards(tip, angle, -0.85 * size * index), angle, size)

    def head(self, tip: Point, angle: float, size: float = _HEAD) -> None:
        barbs = (towards(tip, angle + turn, -size) for turn in (-0.3, 0.3))
        self._add(Path(((tip, *barbs),), None, True, 0.0))

    def turning_arrow(
        self, centre: Point, radius: float, start: float, end: float, pen: Pen = OUTLINE
    ) -> None:
        size = _HEAD * (0.55 + 0.6 * pen.width)
        last = end - math.copysign(min(size / radius, abs(end - start)), end - start)
        self.line(*arc(centre, radius, start, last), pen=pen)
        tip = towards(centre, end, radius)
        self.head(tip, heading(towards(centre, last, radius), tip), size)

    def label(
        self,
        text: Caption | str,
        anchor: Point,
        *sides: float,
        gap: float = 2.5,
        optional: bool = False,
        inside: bool = False,
    ) -> None:
        """TeX maths near `anchor`, on the first free one of `sides`, which are angles.

        With no room there it goes farther off, on a leader line, or if `optional` is left out.
        One that may stand `inside` a solid gets a white ground there.
        """
        texts = (text,) if isinstance(text, str) else tuple(dict.fromkeys(text))
        if texts[0]:
            self._requests.append(Request(texts, anchor, sides or (UP,), gap, optional, inside))

    def dimension(
        self, start: Point, end: Point, offset: float, text: Caption, *, reach: float | None = None
    ) -> None:
        """A dimension line `offset` to the left of the way from `start` to `end`.

        Its extension lines come from those points, or are only `reach` long.
        """
        side = heading(start, end) + math.copysign(math.pi / 2, offset or 1)
        far = abs(offset)
        near = 2.0 if reach is None else far - reach
        strokes = [(towards(p, side, near), towards(p, side, far + 2.5)) for p in (start, end)]
        self.lines(strokes, THIN)
        if abs(math.sin(side)) > 0.5 and extent(text.full).width > math.dist(start, end) - 5:
            text = Caption(text.short, text.short)
        self.dimension_line(towards(start, side, far), towards(end, side, far), side, text)

    def dimension_line(self, start: Point, end: Point, side: float, text: Caption) -> None:
        """The line with its ticks, and its label on that `side`."""
        slant = heading(start, end) + math.pi / 4
        self.line(start, end, pen=THIN)
        self.lines([[towards(p, slant, step) for step in (-2.4, 2.4)] for p in (start, end)])
        self.label(text, between(start, end), side, side + math.pi, gap=2.2)

    def extent(self) -> Box:
        """Of all that is drawn so far, but for the labels."""
        return bounds(point for path in self._obstacles for line in path.lines for point in line)

    def angle(self, vertex: Point, start: float, end: float, radius: float, text: Caption) -> None:
        """An arc from the direction `start` to `end`, with an arrowhead where there is room."""
        if abs(end - start) * radius > 9:
            self.turning_arrow(vertex, radius, start, end, THIN)
        else:
            self.line(*arc(vertex, radius, start, end), pen=THIN)
        middle = (start + end) / 2
        self.label(text, towards(vertex, middle, radius), middle)

    def finish(self) -> Scene:
        labeller = Labeller(self._obstacles, self._solids)
        for request in self._requests:
            labeller.place(request)
        boxes = (*labeller.boxes, *(box for box, _ in labeller.lines))
        left, bottom, right, top = bounds(p for box in boxes for p in (box[:2], box[2:]))
        width, height = right - left + 2 * _BORDER, top - bottom + 2 * _BORDER
        if not (width < 10 * scene.WIDEST and height < 10 * scene.TALLEST):
            raise ValueError("these sizes are too far apart to be drawn")
        if width > scene.WIDEST or height > scene.TALLEST:
            labeller.faults.append("the drawing, with its labels, leaves the frame of the page")
        return Scene(
            (left - _BORDER, bottom - _BORDER),
            width,
            height,
            (*self._paths, *labeller.paths),
            tuple(labeller.labels),
            tuple(labeller.faults),
        )
