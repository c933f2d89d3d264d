"""Sections put together from shapes, of one material or of several."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from quizgen.formulas.registry import function
from quizgen.formulas.values import Length, Scalar
from quizgen.library.section_model import ABOVE, BELOW, RIGHT, SectionModel, Size
from quizgen.mechanics.regions import Move

MaterialName = Literal[
    "plain", "steel", "aluminium", "brass", "timber", "concrete", "resin", "polymer"
]


def _with_parts(
    shape: SectionModel, modulus: float, displaces: float, cracks: bool
) -> SectionModel:
    """A hole in the shape stays one, and displaces the shape's new material."""
    pieces = []
    for piece in shape.pieces:
        moduli = (modulus, displaces) if piece.part.modulus else (0.0, modulus - displaces)
        part = replace(piece.part, modulus=moduli[0], displaces=moduli[1], cracks=cracks)
        pieces.append(replace(piece, part=part))
    return replace(shape, pieces=tuple(pieces))


@function()
def made_of(
    shape: SectionModel,
    material: MaterialName,
    n: Scalar | None = None,
    *,
    displaces: Scalar | None = None,
    cracks: bool = False,
) -> SectionModel:
    """The shape shaded as a material, whose modulus is n times that of the reference material.

    `displaces` is the n of a material that it takes the place of, as wires do in a resin. One that
    `cracks` takes no tension.
    """
    pieces = tuple(replace(piece, material=material) for piece in shape.pieces)
    ratios = n.value if n else 1.0, displaces.value if displaces else 0.0
    return _with_parts(replace(shape, pieces=pieces), *ratios, cracks)


@function()
def hole(shape: SectionModel, n: Scalar | None = None) -> SectionModel:
    """The shape as a hole, in a material of modular ratio n or else 1."""
    return _with_parts(shape, 0.0, n.value if n else 1.0, False)


@function()
def placed(shape: SectionModel, x: Length, y: Length) -> SectionModel:
    """The shape moved right by x and up by y."""
    return shape.moved(Move((x.value, y.value)))


def _standing(shape: SectionModel, matrix: tuple[float, float, float, float]) -> SectionModel:
    shape = shape.moved(Move(matrix=matrix))
    left, bottom, right, _ = shape.section.bounds
    return shape.moved(Move((-(left + right) / 2, -bottom)))


@function()
def upside_down(shape: SectionModel) -> SectionModel:
    """The shape with top and bottom swapped."""
    return _standing(shape, (1, 0, 0, -1))


@function()
def mirrored(shape: SectionModel) -> SectionModel:
    """The shape with left and right swapped."""
    return _standing(shape, (-1, 0, 0, 1))


@function()
def on_its_side(shape: SectionModel) -> SectionModel:
    """The shape turned a quarter turn anticlockwise."""
    return replace(_standing(shape, (0, -1, 1, 0)), width=shape.depth, depth=shape.width)


@function()
def section(*shapes: SectionModel, seams: bool = False) -> SectionModel:
    """Shapes, each `placed`, as one section with no dimensions. `seams` draws every joint."""
    if not shapes:
        raise ValueError("a section needs a shape")
    return SectionModel(tuple(piece for shape in shapes for piece in shape.pieces), seams=seams)


@function()
def stack(*layers: SectionModel, seams: bool = False) -> SectionModel:
    """Shapes set one on another, from the bottom up, and dimensioned."""
    stacked, height = [], 0.0
    for layer in layers:
        stacked.append(layer.moved(Move((0.0, height - layer.section.bounds[1]))))
        height = stacked[-1].section.bounds[3]
    return replace(section(*stacked, seams=seams), sizes=tuple(_stack_sizes(stacked)))


def _stack_sizes(layers: Sequence[SectionModel]) -> Iterator[Size]:
    shown: list[float] = []
    ends_first = sorted(enumerate(layers), key=lambda pair: 0 < pair[0] < len(layers) - 1)
    for index, layer in ends_first:
        left, bottom, right, top = layer.section.bounds
        if layer.depth:
            yield Size(layer.depth, (right, bottom), (right, top), RIGHT)
        if layer.width and not any(math.isclose(right - left, own) for own in shown):
            places = {len(layers) - 1: (top, ABOVE), 0: (bottom, BELOW)}
            y, side = places.get(index, (0.7 * bottom + 0.3 * top, None))
            yield Size(layer.width, (right, y), (left, y), side)
            shown.append(right - left)
