"""Find each label a place where it touches no line, no solid and no other label."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from quizgen.figures.geometry import Box, Ring, bounds, contains, corners, crosses, overlap, towards
from quizgen.figures.lettering import Extent, extent
from quizgen.figures.scene import THIN, Label, Path, Point

RIGHT, UP, LEFT, DOWN = 0.0, math.pi / 2, math.pi, -math.pi / 2
_MARGIN = 1.1
# Beyond these distances from its anchor a label needs a leader line.
_NEAR = (0.0, 3.5, 7.0)
_FAR = (13.0, 20.0, 28.0, 38.0, 50.0, 65.0)
_TURNS = tuple(math.radians(turn) for turn in (0, 45, -45, 90, -90, 135, -135, 180))


class Request(NamedTuple):
    """`texts` and `sides` (as angles from the `anchor`) are in order of preference."""

    texts: Sequence[str]
    anchor: Point
    sides: Sequence[float]
    gap: float
    is_optional: bool
    may_be_inside: bool


class Labeller:
    """`obstacles` are the paths to keep off, and `solids` the regions to keep out of."""

    def __init__(self, obstacles: Sequence[Path], solids: Sequence[Sequence[Ring]]) -> None:
        self.lines = [
            (bounds(line), (*line, line[0]) if path.closed else line)
            for path in obstacles
            for line in path.lines
        ]
        self.solids = [(bounds(rings[0]), rings) for rings in solids]
        self.boxes: list[Box] = []
        self.labels: list[Label] = []
        self.paths: list[Path] = []
        self.faults: list[str] = []

    def place(self, request: Request) -> None:
        for tex, side, extra in _candidates(request):
            size = extent(tex)
            box = _box(request.anchor, side, request.gap + extra, size)
            is_inside = self._is_inside(box)
            if (is_inside and not request.may_be_inside) or not self._is_free(box):
                continue
            if extra in _NEAR or self._lead(request, side, extra):
                self._take(tex, box, size)
                if is_inside:
                    ground = corners(box[0] - 0.7, box[1] - 0.7, box[2] + 0.7, box[3] + 0.7)
                    self.paths.append(Path((ground,), None, True, 1.0))
                return
        if not request.is_optional:
            tex = request.texts[-1]
            self._take(tex, _box(request.anchor, request.sides[0], 2, extent(tex)), extent(tex))
            self.faults.append(f"the label ${tex}$ collides with a line or another label")

    def _take(self, tex: str, box: Box, size: Extent) -> None:
        self.boxes.append(box)
        self.labels.append(Label(tex, (box[0] + box[2]) / 2, box[1] + size.descent))

    def _lead(self, request: Request, side: float, extra: float) -> bool:
        """Draw a leader line, unless it would run through a label."""
        line = [towards(request.anchor, side, far) for far in (1.5, request.gap + extra - 1.5)]
        if any(crosses(box, *line) for box in self.boxes):
            return False
        self.paths.append(Path((line,), THIN))
        self.lines.append((bounds(line), line))
        return True

    def _is_free(self, own: Box) -> bool:
        box = left, bottom, right, top = (
            own[0] - _MARGIN,
            own[1] - _MARGIN,
            own[2] + _MARGIN,
            own[3] + _MARGIN,
        )
        for (x0, y0, x1, y1), line in self.lines:
            if x0 > right or left > x1 or y0 > top or bottom > y1:
                continue
            if any(crosses(box, start, end) for start, end in pairwise(line)):
                return False
        # Two labels on one line need the space that parts two words.
        return not any(overlap((left - 2.5, bottom, right + 2.5, top), box) for box in self.boxes)

    def _is_inside(self, box: Box) -> bool:
        centre = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
        return any(overlap(box, own) and contains(rings, centre) for own, rings in self.solids)


def _candidates(request: Request) -> Iterator[tuple[str, float, float]]:
    """A text, a side and an extra distance: close by on a wanted side first, and led to last."""
    texts, sides = request.texts, request.sides
    around = [sides[0] + turn for turn in _TURNS]
    for tex in texts:
        yield from ((tex, side, extra) for extra in _NEAR for side in sides)
    if not request.is_optional:
        yield from ((texts[-1], side, extra) for extra in _NEAR[:2] for side in around[1:5])
        yield from ((texts[-1], side, extra) for extra in _FAR for side in (*sides, *around))


def _box(anchor: Point, side: float, gap: float, size: Extent) -> Box:
    """The box whose nearest edge or corner lies `gap` from the anchor, on that side of it."""
    cos, sin = math.cos(side), math.sin(side)
    half_width, half_height = size.width / 2, (size.ascent + size.descent) / 2
    x = anchor[0] + gap * cos + half_width * max(-1.0, min(1.0, 2.5 * cos))
    y = anchor[1] + gap * sin + half_height * max(-1.0, min(1.0, 2.5 * sin))
    return x - half_width, y - half_height, x + half_width, y + half_height
