"""Columns that may buckle."""

from typing import Literal

from quizgen.figures.captions import Caption
from quizgen.figures.columns import draw_column
from quizgen.formulas.registry import function
from quizgen.formulas.values import Length
from quizgen.library.drawings import Drawing
from quizgen.mechanics.columns import Ends

EndsName = Literal["pinned_pinned", "fixed_free", "fixed_pinned", "fixed_fixed"]


@function()
def column(L: Length, ends: EndsName, *, buckled: bool = False) -> Drawing:
    """A drawing of a column under a force P. `ends` names its foot and then its head."""
    load = Caption("P", "P")
    return Drawing(lambda own: draw_column(Ends(ends), own.caption(L), load, buckled=buckled))
