"""What a template's `figure` and `table` formulas must evaluate to."""

from typing import Protocol, runtime_checkable

from quizgen.figures.scene import Scene
from quizgen.formulas.blocks import Table
from quizgen.formulas.notation import Notation


@runtime_checkable
class Drawable(Protocol):
    def draw(self, notation: Notation) -> Scene: ...


@runtime_checkable
class Tabular(Protocol):
    def tabulate(self, notation: Notation) -> Table: ...
