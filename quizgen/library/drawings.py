"""A drawing that a formula can name before the language, and so its captions, is known."""

from collections.abc import Callable
from dataclasses import dataclass

from quizgen.figures.scene import Scene
from quizgen.formulas.notation import Notation
from quizgen.quantities.units import Unit


@dataclass(frozen=True)
class Drawing:
    make: Callable[[Notation], Scene]

    def draw(self, notation: Notation) -> Scene:
        return self.make(notation)


def axis_title(symbol: str, unit: Unit) -> str:
    return rf"{symbol}\ ({unit.tex})" if unit.tex else symbol
