"""A cross-section to scale, with its dimensions, axes and loads."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from quizgen.figures import symbols
from quizgen.figures.canvas import BLACK, WHITE, Canvas, Shading
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import arc, between, edges, heading, towards, turned
from quizgen.figures.labelling import DOWN, LEFT, RIGHT, UP
from quizgen.figures.lettering import extent
from quizgen.figures.scene import AXIS, MEDIUM, OUTLINE, THIN, Pen, Point
from quizgen.mechanics.regions import PointAreas, Polygon
from quizgen.mechanics.sections import Section

_AXIS_OVERHANG = 15.0
_NEUTRAL = Pen(0.8, (8, 2.5, 1.5, 2.5))


@dataclass
class SectionSketch:
    """A section on a canvas, with its centroid at the origin.

    `materials` has a name for each part. `tilt` turns the drawing anticlockwise. `margin` is how
    far beyond the section the first dimension lines stand.
    """

    canvas: Canvas
    section: Section
    materials: Sequence[str]
    scale: float
    tilt: float = 0.0
    margin: float = 11.0
    _lanes: dict[Point, list[list[tuple[float, float, float]]]] = field(default_factory=dict)

    def at(self, point: Point) -> Point:
        """Where a point of the parts' own coordinates is drawn."""
        x, y = self.section.centroid
        return self.off_centre((point[0] - x, point[1] - y))

    def off_centre(self, point: Point) -> Point:
        scaled = point[0] * self.scale, point[1] * self.scale
        return turned(scaled, self.tilt) if self.tilt else scaled

    def reach(self, angle: float) -> float:
        """From the centroid to the box around the section, along a direction of the section."""
        (left, bottom, right, top), (x, y) = self.section.bounds, self.section.centroid
        cos, sin = math.cos(angle), math.sin(angle)
        across, up = right - x if cos > 0 else x - left, top - y if sin > 0 else y - bottom
        return self.scale / max(abs(cos) / across, abs(sin) / up)

    def draw(self, seams: bool = False) -> None:
        """Without `seams`, no line parts two plates of the same material."""
        plates: defaultdict[str, list[list[Point]]] = defaultdict(list)
        parts = zip(self.section.parts, self.materials, strict=True)
        for part, material in sorted(parts, key=lambda pair: bool(pair[0].displaces)):
            ring = list(map(self.at, part.region.outline))
            shading = symbols.MATERIALS[material] if part.modulus else WHITE
            if isinstance(part.region, PointAreas):
                self._draw_bars(ring, part.region.area)
            elif isinstance(part.region, Polygon) and part.modulus and not seams:
                self.canvas.shape(ring, shading=shading, pen=None)
                plates[material].append(ring)
            elif part.modulus:
                self.canvas.shape(ring, shading=shading)
            else:
                self.canvas.hole(ring)
        for rings in plates.values():
            self.canvas.lines(list(_outer_edges(rings)), OUTLINE)

    def _draw_bars(self, centres: Sequence[Point], area: float) -> None:
        radius = max(1.2, math.sqrt(area / math.pi) * self.scale)
        for centre in centres:
            self.canvas.shape(arc(centre, radius)[:-1], shading=BLACK, pen=None)

    def name_materials(self, names: Mapping[str, str]) -> None:
        """A key to the shading, under the section and its dimensions."""
        left, bottom, _, _ = self.canvas.extent()
        for row, (material, name) in enumerate(names.items()):
            y = bottom - 24 - 11 * row
            swatch = [(left, y), (left + 14, y), (left + 14, y + 7.5), (left, y + 7.5)]
            self.canvas.shape(swatch, shading=symbols.MATERIALS[material], pen=THIN)
            self.canvas.label(name, (left + 14, y + 3.75), RIGHT, gap=4)

    def title(self, text: str) -> None:
        self.canvas.label(text, (0, self.canvas.extent()[1] - 14), DOWN)

    def dimension(self, start: Point, end: Point, side: Point, caption: Caption) -> None:
        """Along the `side` that a unit vector points to, outside any that it would overlap."""
        edge = max(part.region.reach(side) for part in self.section.parts)
        along = sorted(side[0] * y - side[1] * x for x, y in (start, end))
        offset = self._lane(side, along[0], along[1], extent(caption.full).width if side[0] else 7)
        ends = []
        for x, y in (start, end):
            gap = edge - side[0] * x - side[1] * y + offset / self.scale
            ends.append(self.at((x + gap * side[0], y + gap * side[1])))
        outwards = heading((0, 0), side) + self.tilt
        self.canvas.dimension_line(ends[0], ends[1], outwards, caption)
        strokes = [
            (towards(self.at(point), outwards, 2), towards(far, outwards, 2.5))
            for point, far in zip((start, end), ends, strict=True)
        ]
        self.canvas.lines(strokes, THIN)

    def _lane(self, side: Point, low: float, high: float, room: float) -> float:
        """How far out a dimension stands. `room` is what its label takes beyond that."""
        offset = self.margin
        lanes = self._lanes.setdefault(side, [])
        for lane in (*lanes, []):
            if all(min(high, b) - max(low, a) < 1e-9 for a, b, _ in lane):
                break
            offset += max(own for _, _, own in lane) + 11
        if not lane:
            lanes.append(lane)
        lane.append((low, high, room))
        return offset

    def thickness(self, start: Point, end: Point, caption: Caption) -> None:
        """Two arrows that grip a wall, with the caption beyond the second."""
        first, last = self.at(start), self.at(end)
        way = heading(first, last)
        self.canvas.arrow(towards(first, way, -9), first, THIN)
        self.canvas.arrow(towards(last, way, 10), last, THIN)
        self.canvas.label(caption, towards(last, way, 10), way, way + 0.9, way - 0.9)

    def axes(self, names: tuple[str, str], angle: float = 0.0) -> None:
        """Axes through the centroid, the first at `angle` from the section's own x."""
        for name, own in zip(names, (angle, angle + UP), strict=True):
            way = own + self.tilt
            tip = towards((0, 0), way, self.reach(own) + _AXIS_OVERHANG)
            self.canvas.line(towards((0, 0), way, -self.reach(own + LEFT) - 6), tip, pen=AXIS)
            self.canvas.head(tip, way, 4.5)
            self.canvas.label(name, tip, way, way + 0.9, way - 0.9)

    def point(self, at: Point, text: Caption | str, inside: bool = False) -> None:
        """A dot at a place on the canvas, labelled away from the centroid."""
        self.canvas.dot(at)
        out = heading((0, 0), at) if math.hypot(*at) > 1 else -2.3 + self.tilt
        turns = (0, 0.8, -0.8, 1.6, -1.6, math.pi)
        self.canvas.label(text, at, *(out + turn for turn in turns), gap=3.5, inside=inside)

    def moment(self, angle: float, caption: Caption, angle_caption: Caption | None) -> None:
        """A right-hand vector from the centroid, at `angle` from the section's own x."""
        is_on_axis = abs(math.sin(2 * angle)) < 1e-6
        length = max(self.reach(angle) + (9 if is_on_axis else 20), 30)
        way = angle + self.tilt
        tip = towards((0, 0), way, length)
        self.canvas.arrow((0, 0), tip, Pen(1.3), heads=2)
        sides = (way + turn for turn in ((0.9, -0.9) if is_on_axis else (0, 0.9, -0.9)))
        self.canvas.label(caption, tip, *sides, gap=4)
        if angle_caption:
            self.sweep(0.0, angle, angle_caption)

    def sweep(self, start: float, end: float, caption: Caption) -> None:
        """An angle at the centroid, between two directions of the section."""
        radius = min(self.reach(start) + 7, self.reach(end) + 9, self.reach((start + end) / 2) + 7)
        self.canvas.angle((0, 0), start + self.tilt, end + self.tilt, max(radius, 16), caption)

    def axial_force(self, at: Point, pulls: bool, caption: Caption) -> None:
        """A dot in a ring comes out of the page, and a cross goes into it."""
        self.canvas.circle(at, 4.2)
        if pulls:
            self.canvas.dot(at)
        else:
            strokes = [[towards(at, way, far) for far in (-4.2, 4.2)] for way in (0.785, -0.785)]
            self.canvas.lines(strokes, MEDIUM)
        out = heading((0, 0), at) if math.hypot(*at) > 1 else 0.8
        self.canvas.label(caption, at, out, 0.8, 2.3, -0.8, -2.3, gap=6, inside=True)

    def line(self, through: Point, angle: float, text: Caption | str, heavy: bool) -> None:
        """A line right across the section, through a place on the canvas."""
        way = angle + self.tilt
        along = through[0] * math.cos(way) + through[1] * math.sin(way)
        foot = towards(through, way, -along)
        ends = [towards(foot, way + turn, self.reach(angle + turn) + 18) for turn in (0, LEFT)]
        self.canvas.line(*ends, pen=_NEUTRAL if heavy else Pen(0.6, (4, 2.5)))
        self.canvas.label(text, ends[0], way, way + 0.9, way - 0.9)

    def load(self, angle: float, caption: Caption) -> None:
        """An arrow aimed at the centroid from the direction `angle` of the section."""
        way = angle + self.tilt
        tip = towards((0, 0), way, self.reach(angle) + 1.5)
        self.canvas.line(tip, towards((0, 0), way, -self.reach(angle + LEFT) - 5), pen=AXIS)
        symbols.force(self.canvas, tip, way + math.pi, caption, length=24)

    def zone(self, corners: Sequence[Point]) -> None:
        ring = list(map(self.off_centre, corners))
        self.canvas.shape(ring, shading=Shading(0.62), pen=MEDIUM)

    def slope(self, caption: Caption) -> None:
        """The surface that a tilted section stands on, and its angle to the horizontal."""
        left, bottom, right, _ = self.section.bounds
        ends = [self.at((x, bottom)) for x in (left - 44 / self.scale, right + 16 / self.scale)]
        symbols.wall(self.canvas, ends[0], ends[1], self.tilt + DOWN)
        low = min(ends, key=lambda end: end[1])
        level = RIGHT if self.tilt > 0 else LEFT
        foot = towards(low, self.tilt + DOWN, 4.5)
        self.canvas.line(foot, towards(foot, level, 62), pen=THIN)
        self.canvas.angle(foot, level, level + self.tilt, 54, caption)


def _outer_edges(rings: Sequence[Sequence[Point]]) -> Iterator[tuple[Point, Point]]:
    """The edges of the rings, less the stretches that two of them share."""
    for ring in rings:
        others = [edge for other in rings if other is not ring for edge in edges(other)]
        for start, end in edges(ring):
            done = 0.0
            for low, high in (*sorted(_shared(start, end, others)), (1.0, 1.0)):
                if low > done + 1e-6:
                    yield between(start, end, done), between(start, end, min(low, 1.0))
                done = max(done, high)
                if done >= 1:
                    break


def _shared(start: Point, end: Point, others: Sequence[Sequence[Point]]) -> Iterator[Point]:
    """The shares of the way from `start` to `end` along which other edges run."""
    (x0, y0), dx, dy = start, end[0] - start[0], end[1] - start[1]
    for edge in others:
        if all(abs((x - x0) * dy - (y - y0) * dx) < 1e-6 for x, y in edge):
            low, high = sorted(((x - x0) * dx + (y - y0) * dy) / (dx**2 + dy**2) for x, y in edge)
            yield low, high
