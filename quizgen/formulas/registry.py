"""The closed list of what a formula can call or look up. `quizgen.library` fills it.

Stored exams hold templates that call these by name, so a name, once released, is kept for ever.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from quizgen.errors import FormulaError, suggestion
from quizgen.formulas.blocks import Working
from quizgen.formulas.signatures import Signature
from quizgen.formulas.values import Quantity, describe
from quizgen.quantities.dimensions import Dimension
from quizgen.quantities.units import Unit, parse_unit

_Run = TypeVar("_Run", bound=Callable[..., object])
_Show = TypeVar("_Show", bound=Callable[..., Working])


@dataclass
class Function:
    name: str
    run: Callable[..., Any]
    returns: Dimension | None
    stepwise: bool
    working: Callable[..., Working] | None = field(default=None)

    @cached_property
    def signature(self) -> Signature:
        return Signature(self.name, self.run)


@dataclass(frozen=True, slots=True)
class Property:
    """A number that a formula reads with a dot, and the unit that it is shown in."""

    read: Callable[[Any], float]
    unit: Unit
    symbol: str


FUNCTIONS: dict[str, Function] = {}
PROPERTIES: dict[type, dict[str, Property]] = {}
CONSTANTS: Mapping[str, object] = {
    "pi": Quantity(math.pi),
    "yes": True,
    "no": False,
    "nothing": None,
}


def function(
    *, name: str | None = None, returns: Dimension | None = None, stepwise: bool = False
) -> Callable[[_Run], _Run]:
    """Offer a function to formulas. Its annotations say what it takes, its docstring what it does.

    With `returns`, it gives a float in SI of that dimension. `stepwise` marks a result that jumps,
    such as a rounded size, so that draws that land near a jump are thrown away. It raises
    `ValueError` for numbers that make no sense, which also throws the draw away.
    """

    def register(run: _Run) -> _Run:
        known_as = name or run.__name__
        if known_as in FUNCTIONS:
            raise RuntimeError(f"two library functions are named {known_as}")
        FUNCTIONS[known_as] = Function(known_as, run, returns, stepwise)
        return run

    return register


def working_of(run: Callable[..., object]) -> Callable[[_Show], _Show]:
    """Say how a call is shown: `show(notation, *the same arguments) -> Working`."""

    def register(show: _Show) -> _Show:
        next(each for each in FUNCTIONS.values() if each.run is run).working = show
        return show

    return register


def offer_property(
    owner: type, name: str, unit: str, symbol: str, read: Callable[[Any], float]
) -> None:
    """Let formulas write `thing.name`. `symbol` is TeX maths."""
    PROPERTIES.setdefault(owner, {})[name] = Property(read, parse_unit(unit), symbol)


def find_function(name: str) -> Function:
    if name not in FUNCTIONS:
        hint = suggestion(name, FUNCTIONS) or f" For a product, write {name} * (...)."
        raise FormulaError(f"there is no function '{name}'.{hint}")
    return FUNCTIONS[name]


def find_property(owner: object, name: str) -> Property:
    offered = PROPERTIES.get(type(owner), {})
    if name not in offered:
        hint = f" It has: {', '.join(offered)}." if offered else ""
        raise FormulaError(f"{describe(owner)} has no '.{name}'.{hint}")
    return offered[name]
