"""The kinds of answer that a part can ask for."""

from typing import Literal

Kind = Literal["number", "angle", "integer", "yesno", "choice", "profile", "expression", "manual"]

# Kinds whose key is a quantity.
NUMERIC: tuple[Kind, ...] = ("number", "angle", "integer")
# Kinds whose key jumps from one value to another as the givens change.
DISCRETE: tuple[Kind, ...] = ("integer", "yesno", "choice", "profile")
