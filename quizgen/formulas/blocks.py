"""The pieces of a worked solution that a formula or a library function can supply."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Text:
    markdown: str


@dataclass(frozen=True, slots=True)
class Equation:
    """One line of working. Each of `sides` is TeX maths, and `=` stands between them."""

    sides: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Table:
    """Cells are Markdown. With `total`, the last row is set apart as a sum."""

    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    total: bool = False


@dataclass(frozen=True, slots=True)
class Working:
    """How a library call is shown, in place of a formula.

    `symbols` and `numbers` are TeX maths for the call before and after the numbers are put in;
    either may be empty. `before` is shown ahead of the step's line. `is_sum` asks for brackets
    when the call stands inside a product.
    """

    symbols: str = ""
    numbers: str = ""
    before: tuple[Text | Equation | Table, ...] = ()
    is_sum: bool = False
