"""A cross-section as a template holds it: its parts, and all that its drawing shows."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from quizgen.figures.canvas import Canvas
from quizgen.figures.captions import Caption
from quizgen.figures.scene import Point, Scene
from quizgen.figures.sections import SectionSketch
from quizgen.formulas.notation import Notation
from quizgen.formulas.values import Measure
from quizgen.languages import phrases
from quizgen.markup import escape_latex
from quizgen.mechanics.regions import Move, PointAreas
from quizgen.mechanics.sections import Part, Section

LEFT, RIGHT, BELOW, ABOVE = (-1.0, 0.0), (1.0, 0.0), (0.0, -1.0), (0.0, 1.0)
_WIDEST, _DEEPEST = 104.0, 88.0


@dataclass(frozen=True)
class Piece:
    """A part with its material. `name` is a profile's, for a table of parts."""

    part: Part
    material: str = "plain"
    name: str = ""


@dataclass(frozen=True)
class Size:
    """A dimension, on the `side` that a unit vector points to, or with none across a wall.

    `measure` is what it is captioned with: a length, or the two that it is the difference of.
    """

    measure: Measure | tuple[Measure, Measure]
    start: Point
    end: Point
    side: Point | None

    def moved(self, move: Move) -> "Size":
        side = move.turn(self.side) if self.side else None
        return Size(self.measure, move.of(self.start), move.of(self.end), side)

    def caption(self, notation: Notation) -> Caption:
        own = self.measure
        return notation.caption(notation.distance(*own) if isinstance(own, tuple) else own)


@dataclass(frozen=True)
class SectionMark:
    """Something drawn on a section. One that `overhangs` pushes the dimensions out."""

    add_to: Callable[[SectionSketch, Notation], None]
    overhangs: bool = False


@dataclass(frozen=True)
class SectionModel:
    """`width` and `depth` are the formulas for a plain shape's, by which a stack is dimensioned.

    One of several sections that are compared has a `number`, and the `frame` that sets their scale.
    """

    pieces: tuple[Piece, ...]
    sizes: tuple[Size, ...] = ()
    marks: tuple[SectionMark, ...] = ()
    width: Measure | None = None
    depth: Measure | None = None
    seams: bool = False
    tilt: float = 0.0
    number: int = 0
    frame: Point | None = None

    @cached_property
    def section(self) -> Section:
        return Section(tuple(piece.part for piece in self.pieces))

    def moved(self, move: Move) -> "SectionModel":
        pieces = (
            replace(own, part=replace(own.part, region=own.part.region.moved(move)))
            for own in self.pieces
        )
        sizes = (size.moved(move) for size in self.sizes)
        return replace(self, pieces=tuple(pieces), sizes=tuple(sizes))

    @property
    def span(self) -> Point:
        left, bottom, right, top = self.section.bounds
        return right - left, top - bottom

    def sketch(self, zoom: float = 1.0) -> SectionSketch:
        """The bare section, on a new canvas."""
        width, depth = self.frame or self.span
        # A slab is drawn wider, or the beam under it could not be made out.
        widest = _WIDEST * min(max(width / depth / 1.6, 1.0), 1.8)
        scale = zoom * min(widest / width, _DEEPEST / depth)
        materials = [piece.material for piece in self.pieces]
        sketch = SectionSketch(Canvas(), self.section, materials, scale, self.tilt)
        sketch.draw(self.seams)
        return sketch

    def draw(self, notation: Notation) -> Scene:
        is_busy = any(mark.overhangs for mark in self.marks)
        zoom = 1.15 if is_busy else 0.8 if len(self.pieces) == 1 else 1.0
        sketch = self.sketch(1.0 if self.frame else zoom)
        sketch.margin = 33.0 if is_busy else 17.0 if self.marks else 11.0
        for mark in self.marks:
            mark.add_to(sketch, notation)
        for size in self.sizes:
            caption = size.caption(notation)
            # Beside axes and arrows, or in a crowd, the symbols alone are easier to read.
            if is_busy or len(self.sizes) > 4:
                caption = Caption(caption.short, caption.short)
            if size.side:
                sketch.dimension(size.start, size.end, size.side, caption)
            else:
                sketch.thickness(size.start, size.end, caption)
        solids = (p for p in self.pieces if not isinstance(p.part.region, PointAreas))
        materials = dict.fromkeys(piece.material for piece in solids if piece.part.modulus)
        if len(materials) > 1:
            sketch.name_materials({own: figure_word(notation, own) for own in materials})
        if self.number:
            sketch.title(figure_word(notation, "section") + rf"\ {self.number}")
        return sketch.canvas.finish()


def figure_word(notation: Notation, key: str) -> str:
    """A word of ours for a figure, as TeX maths. A template's own `word.KEY` replaces it."""
    word = notation.words.get(key) or phrases("figures", notation.lang)[key]
    return rf"\text{{{escape_latex(word)}}}"
