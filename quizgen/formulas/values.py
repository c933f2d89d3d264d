"""What a formula evaluates to: a quantity, a truth, a word, a list, or a library's model."""

from collections.abc import Iterable
from typing import Annotated

from quizgen.errors import DimensionError, FormulaError
from quizgen.formulas.tree import Node
from quizgen.quantities import dimensions as dim
from quizgen.quantities.dimensions import Dimension


class Quantity:
    """A `value` in SI with its dimension. Never changed once made."""

    __slots__ = ("dimension", "value")

    def __init__(self, value: float, dimension: Dimension = dim.NUMBER) -> None:
        self.value = value
        self.dimension = dimension

    def __repr__(self) -> str:
        return f"Quantity({self.value!r}, {self.dimension})"

    def fits(self, dimension: Dimension) -> bool:
        """A bare 0 fits every dimension, so that an author can write `x > 0`."""
        return self.dimension is dimension or (self.value == 0 and self.dimension is dim.NUMBER)


class Measure(Quantity):
    """A quantity handed to a library function, with the formula that captions and workings show."""

    __slots__ = ("source",)

    def __init__(self, value: float, dimension: Dimension, source: Node) -> None:
        self.value = value
        self.dimension = dimension
        self.source = source


# Annotations for a library function's arguments. A bare `Measure` takes any dimension.
Scalar = Annotated[Measure, dim.NUMBER]
Angle = Scalar
Length = Annotated[Measure, dim.LENGTH]
Area = Annotated[Measure, dim.AREA]
Volume = Annotated[Measure, dim.VOLUME]
Inertia = Annotated[Measure, dim.INERTIA]
Force = Annotated[Measure, dim.FORCE]
Moment = Annotated[Measure, dim.MOMENT]
LineLoad = Annotated[Measure, dim.LINE_LOAD]
Stress = Annotated[Measure, dim.STRESS]
Stiffness = Annotated[Measure, dim.STIFFNESS]
Temperature = Annotated[Measure, dim.TEMPERATURE]


def describe(value: object) -> str:
    """What kind of thing a value is, for an error message."""
    if isinstance(value, Quantity):
        return str(value.dimension)
    return "nothing" if value is None else describe_type(type(value))


def describe_type(kind: type) -> str:
    plain = {bool: "a yes or no", str: "a word in quotes", tuple: "a list", int: "a whole number"}
    if issubclass(kind, Quantity):
        return "a quantity"
    return plain.get(kind) or f"a {kind.__name__.removesuffix('Model').lower()}"


def as_quantity(value: object) -> Quantity:
    if not isinstance(value, Quantity):
        raise FormulaError(f"a number is needed where there is {describe(value)}.")
    return value


def as_truth(value: object) -> bool:
    if not isinstance(value, bool):
        raise FormulaError(f"a condition such as a < b is needed where there is {describe(value)}.")
    return value


def common_dimension(quantities: Iterable[Quantity], action: str) -> Dimension:
    """The one dimension that all of `quantities` must have for the `action` to make sense."""
    found = dim.NUMBER
    known = False
    for quantity in quantities:
        if known and not quantity.fits(found):
            raise DimensionError(f"cannot {action} {found} and {quantity.dimension}.")
        if not known and (quantity.value or quantity.dimension is not dim.NUMBER):
            found, known = quantity.dimension, True
    return found
