"""A state of plane stress: its element, Mohr's circles and the yield loci."""

import math
from collections.abc import Callable, Sequence

from quizgen.figures import symbols
from quizgen.figures.canvas import PALE, Canvas, Shading
from quizgen.figures.captions import Caption
from quizgen.figures.geometry import arc, corners, towards, turned
from quizgen.figures.labelling import DOWN, LEFT, RIGHT, UP
from quizgen.figures.scene import AXIS, DASHED, MEDIUM, OUTLINE, THIN, Point, Scene
from quizgen.mechanics.plane_stress import PlaneStress

Written = Callable[[float], str]
_HALF = 21.0
_ORIGIN = (0.0, 0.0)
_CORNERS = (0.8, -0.8, 2.3, -2.3)


def draw_element(
    stress: PlaneStress, captions: Sequence[Caption | str], turn: tuple[float, str] | None = None
) -> Scene:
    """Arrows point the way that the stresses act. `turn` is the element's angle, and its text."""
    canvas, angle = Canvas(), turn[0] if turn else 0.0
    square = corners(-_HALF, -_HALF, _HALF, _HALF)
    canvas.shape([turned(corner, angle) for corner in square], shading=PALE)
    noise = 1e-9 * (abs(stress.centre) + stress.radius)
    for face in range(4):
        normal, value = angle + face * UP, (stress.sigma_x, stress.sigma_y)[face % 2]
        if abs(value) > noise:
            near, far = (towards(_ORIGIN, normal, _HALF + reach) for reach in (7, 27))
            canvas.arrow(*((near, far) if value > 0 else (far, near)), symbols.FORCE_PEN)
            if face < 2:
                canvas.label(captions[face], far, normal + (0 if face or turn else UP), gap=4)
        if abs(stress.tau_xy) > noise:
            way = normal + math.copysign(UP, stress.tau_xy) * (-1 if face % 2 else 1)
            middle = towards(_ORIGIN, normal, _HALF + 4)
            canvas.arrow(towards(middle, way, -16), towards(middle, way, 16), MEDIUM)
    if abs(stress.tau_xy) > noise:
        corner = angle + (2.5 if turn else 0.5) * UP
        canvas.label(captions[2], towards(_ORIGIN, corner, 1.5 * _HALF), corner)
    if turn:
        canvas.line(_ORIGIN, (_HALF + 22, 0), pen=THIN)
        canvas.line(_ORIGIN, towards(_ORIGIN, angle, _HALF), pen=THIN)
        canvas.turning_arrow(_ORIGIN, 15, 0, angle, THIN)
        canvas.label(turn[1], (0, -_HALF - 28), DOWN)
    else:
        _draw_axes(canvas, (-_HALF - 27, -_HALF - 27))
    return canvas.finish()


def _draw_axes(canvas: Canvas, origin: Point) -> None:
    for name, way in (("x", RIGHT), ("y", UP)):
        tip = towards(origin, way, 17)
        canvas.arrow(origin, tip, THIN)
        canvas.label(name, tip, way, way + 0.9)


def draw_cut(angle: float, caption: Caption) -> Scene:
    """An element cut by a plane whose normal n is at `angle` from x."""
    canvas, half = Canvas(), _HALF + 5
    canvas.shape(corners(-half, -half, half, half), shading=PALE, solid=False)
    canvas.line(*(towards(_ORIGIN, angle + UP, way * 1.5 * half) for way in (-1, 1)), pen=OUTLINE)
    for name, way in (("x", RIGHT), ("n", angle)):
        tip = towards(_ORIGIN, way, 2.2 * half)
        canvas.arrow(_ORIGIN, tip, THIN if name == "x" else MEDIUM)
        canvas.label(name, tip, way)
    canvas.angle(_ORIGIN, 0, angle, 1.65 * half, Caption(caption.short, caption.short))
    return canvas.finish()


def _stress_axes(canvas: Canvas, low: float, high: float, reach: float, unit: str) -> None:
    """σ runs to the right and τ downwards, so that the circle turns as the element does."""
    canvas.arrow((low - 14, 0), (high + 24, 0), THIN)
    canvas.arrow((0, reach + 6), (0, -reach - 14), THIN)
    canvas.label(rf"\sigma\ ({unit})", (high + 24, 0), RIGHT)
    canvas.label(r"\tau", (0, -reach - 14), RIGHT, LEFT)


def draw_mohr_circle(stress: PlaneStress, written: Written, unit: str) -> Scene:
    """The circle of the plane, with the diameter through the faces normal to x and y."""
    canvas, (greater, lesser) = Canvas(), stress.principal
    scale = min(48 / (stress.radius or 1), 170 / (max(greater, 0) - min(lesser, 0) or 1))
    centre, radius = (stress.centre * scale, 0.0), stress.radius * scale
    canvas.shape(arc(centre, radius)[:-1], shading=PALE, solid=False)
    _stress_axes(canvas, min(lesser, 0) * scale, max(greater, 0) * scale, radius, unit)
    faces = (
        (stress.sigma_x * scale, -stress.tau_xy * scale),
        (stress.sigma_y * scale, stress.tau_xy * scale),
    )
    canvas.line(*faces)
    for value, sides in ((greater, _CORNERS), (lesser, _CORNERS[::-1])):
        canvas.dot((value * scale, 0))
        canvas.label(written(value), (value * scale, 0), *sides)
    for name, face in zip("XY", faces, strict=True):
        canvas.dot(face)
        canvas.label(symbols.letter(name), face, math.atan2(face[1], face[0] - centre[0]), gap=3.5)
    canvas.dot(centre)
    return canvas.finish()


def draw_mohr_circles(stress: PlaneStress, written: Written, unit: str) -> Scene:
    """The three circles through the principal stresses, one of which is zero."""
    canvas, (low, middle, high) = Canvas(), sorted((*stress.principal, 0.0))
    scale = 104 / (high - low or 1)
    for first, last, shading in (
        (low, high, PALE),
        (low, middle, Shading(1.0)),
        (middle, high, Shading(1.0)),
    ):
        ring = arc(((first + last) / 2 * scale, 0), (last - first) / 2 * scale)[:-1]
        canvas.shape(ring, shading=shading, pen=OUTLINE if shading is PALE else MEDIUM, solid=False)
    _stress_axes(canvas, low * scale, high * scale, 52, unit)
    top = (low + high) / 2 * scale, 52.0
    canvas.line((top[0], 0), top, pen=DASHED)
    canvas.dot(top)
    canvas.label(rf"\tau_{{\max}} = {written((high - low) / 2)}", top, UP, 0.8, 2.3, gap=4)
    for value in filter(None, stress.principal):
        canvas.dot((value * scale, 0))
        canvas.label(written(value), (value * scale, 0), *_CORNERS[:: 1 if value > low else -1])
    return canvas.finish()


def draw_yield_loci(stress: PlaneStress, strength: float, caption: str) -> Scene:
    """Tresca's hexagon and the ellipse of von Mises, with the ray along which the state grows."""
    canvas, size = Canvas(), 40.0
    ring = arc(_ORIGIN, 60)[:-1]
    ellipse = [
        turned((x * size / 60 * 2**0.5, y * size / 60 * (2 / 3) ** 0.5), UP / 2) for x, y in ring
    ]
    hexagon = [
        (x * size, y * size) for x, y in ((1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1))
    ]
    canvas.shape(ellipse, shading=PALE, solid=False)
    canvas.shape(hexagon, pen=MEDIUM, solid=False)
    for name, way in ((r"\sigma_1", RIGHT), (r"\sigma_2", UP)):
        canvas.arrow(towards(_ORIGIN, way, -1.35 * size), towards(_ORIGIN, way, 1.6 * size), THIN)
        canvas.label(name, towards(_ORIGIN, way, 1.6 * size), way)
    first, second = (value / strength * size for value in stress.principal)
    factor = strength / stress.von_mises
    canvas.line(_ORIGIN, (first * factor, second * factor), pen=DASHED)
    canvas.dot((first, second))
    canvas.label(caption, (0, size), 2.3, gap=4)
    canvas.label(r"\text{von Mises}", (1.1 * size, 0.9 * size), 0.5, gap=5)
    canvas.label(r"\text{Tresca}", (-0.42 * size, 0), DOWN, UP, gap=4)
    return canvas.finish()


def draw_vessel(
    captions: Sequence[Caption], weld: tuple[float, Caption] | None, outer: bool
) -> Scene:
    """A cylinder and its section, with a wall that is drawn far too thick. Captions: D, t, p."""
    canvas, radius, centre = Canvas(), 28.0, (190.0, 0.0)
    caps = (*arc((100, 0), radius, DOWN, UP), *arc(_ORIGIN, radius, UP, 3 * UP))
    canvas.shape(caps, shading=PALE, solid=False)
    canvas.lines([((x, -radius), (x, radius)) for x in (0, 100)], THIN)
    canvas.line((-radius - 8, 0), (108 + radius, 0), pen=AXIS)
    diameter, wall, pressure = (Caption(own.short, own.short) for own in captions)
    if weld:
        run = min(radius / max(abs(math.tan(weld[0])), 1e-9), 45.0)
        canvas.line(
            *(towards((45, 0), weld[0], way * math.hypot(run, radius)) for way in (-1, 1)),
            pen=symbols.FORCE_PEN,
        )
        canvas.angle((45, 0), 0, weld[0], 19, Caption(weld[1].short, weld[1].short))
    canvas.shape(arc(centre, radius)[:-1], shading=symbols.MATERIALS["steel"])
    canvas.hole(arc(centre, radius - 4)[:-1])
    for index in range(8):
        way = (index + 0.5) * math.tau / 8
        canvas.arrow(towards(centre, way, 12), towards(centre, way, radius - 4), MEDIUM)
    canvas.label(pressure, (centre[0], -5), UP)
    half = radius - 4 * (not outer)
    canvas.dimension((centre[0] - half, 0), (centre[0] + half, 0), -radius - 12, diameter)
    canvas.arrow((centre[0], radius + 10), (centre[0], radius), THIN)
    canvas.arrow((centre[0], radius - 13), (centre[0], radius - 4), THIN)
    canvas.label(wall, (centre[0], radius + 7), RIGHT)
    return canvas.finish()
