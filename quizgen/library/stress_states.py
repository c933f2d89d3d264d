"""Plane stress, with x to the right and y up. A positive shear points along +y on the face +x."""

from collections.abc import Callable
from dataclasses import dataclass

from quizgen.figures import stress_states as figures
from quizgen.figures.captions import Caption
from quizgen.figures.scene import Scene
from quizgen.formulas.notation import Notation
from quizgen.formulas.registry import function
from quizgen.formulas.values import Angle, Length, Measure, Stress
from quizgen.library.drawings import Drawing
from quizgen.mechanics.plane_stress import PlaneStress
from quizgen.quantities.dimensions import STRESS


@dataclass(frozen=True)
class StateModel:
    stress: PlaneStress
    components: tuple[Measure, Measure, Measure | None]

    def draw(self, notation: Notation) -> Scene:
        """An arrow shows the direction, so a signed value beside it would have two readings."""
        names = (notation.caption(own).short if own else "" for own in self.components)
        return figures.draw_element(self.stress, [Caption(name, name) for name in names])


@function()
def plane_stress(sigma_x: Stress, sigma_y: Stress, tau_xy: Stress | None = None) -> StateModel:
    """A state of plane stress, drawn as an element whose arrows point as the stresses act."""
    stress = PlaneStress(sigma_x.value, sigma_y.value, tau_xy.value if tau_xy else 0.0)
    return StateModel(stress, (sigma_x, sigma_y, tau_xy))


@function()
def cut_element(angle: Angle) -> Drawing:
    """An element cut by a plane whose normal is at that angle from x."""
    return Drawing(lambda notation: figures.draw_cut(angle.value, notation.caption(angle)))


@function()
def turned_element(state: StateModel, angle: Angle) -> Drawing:
    """The element turned anticlockwise, with the sizes of the stresses on its faces."""
    turned = state.stress.rotated(angle.value)

    def draw(notation: Notation) -> Scene:
        values = turned.sigma_x, turned.sigma_y, turned.tau_xy
        texts = [notation.quantity(abs(value), notation.unit_for(STRESS)) for value in values]
        texts[2] = rf"|\tau| = {texts[2]}"
        return figures.draw_element(
            turned, texts, (angle.value, notation.quantity(angle.value, "deg"))
        )

    return Drawing(draw)


def _circles(
    state: StateModel, draw: Callable[[PlaneStress, figures.Written, str], Scene]
) -> Drawing:
    def with_values(notation: Notation) -> Scene:
        unit = notation.unit_for(STRESS)
        return draw(state.stress, lambda value: notation.number(value / unit.size), unit.tex)

    return Drawing(with_values)


@function()
def mohr_circle(state: StateModel) -> Drawing:
    """Mohr's circle for the plane, with τ downwards and the principal stresses marked."""
    return _circles(state, figures.draw_mohr_circle)


@function()
def mohr_circles(state: StateModel) -> Drawing:
    """All three circles, counting the zero stress out of the plane."""
    return _circles(state, figures.draw_mohr_circles)


@function()
def yield_loci(state: StateModel, strength: Stress) -> Drawing:
    """The state among the loci of Tresca and von Mises."""
    return Drawing(
        lambda own: figures.draw_yield_loci(
            state.stress, strength.value, own.caption(strength).short
        )
    )


@function()
def vessel(
    D: Length, t: Length, p: Stress, *, weld: Angle | None = None, outer: bool = False
) -> Drawing:
    """A drawing of a closed cylinder. D is its inner diameter, or its `outer` one."""

    def draw(notation: Notation) -> Scene:
        seam = (weld.value, notation.caption(weld)) if weld else None
        return figures.draw_vessel(list(map(notation.caption, (D, t, p))), seam, outer)

    return Drawing(draw)
