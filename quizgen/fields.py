"""Typed reading of a TOML table that a user wrote, with errors that name the key."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import NoReturn, TypeVar

from quizgen.errors import InputError, UnitError, suggestion
from quizgen.quantities.dimensions import Dimension
from quizgen.quantities.units import Unit, parse_unit

_Word = TypeVar("_Word", bound=str)

NUMBER_PATTERN = r"[-+−]?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?"


def parse_number(text: str) -> float:
    """A number that matches `NUMBER_PATTERN`, with either decimal mark and no grouping."""
    if re.fullmatch(r"[-+−]?[1-9][0-9]{0,2},[0-9]{3}", text):
        point, joined = text.replace(",", "."), text.replace(",", "")
        raise UnitError(f"'{text}' can be read in two ways. Write {point} or {joined}.")
    value = float(text.replace(",", ".").replace("−", "-"))
    if not math.isfinite(value):
        raise UnitError("the number is too large.")
    return value


def parse_quantity(text: str) -> tuple[float, Unit]:
    """`"2.5 kN"` as its number and its unit."""
    match = re.fullmatch(rf"\s*({NUMBER_PATTERN})(.*)", text)
    if not match:
        raise UnitError(f"'{text}' is not a number with a unit, such as \"2.5 kN\".")
    return parse_number(match[1]), parse_unit(match[2].strip())


def parse_tolerance(value: object) -> float:
    """`"2 %"` or `0.02`, as a fraction. A bare 2 could mean either, so it is refused."""
    if isinstance(value, str):
        number, unit = parse_quantity(value)
        value = number * unit.size if unit.ascii in ("%", "") else None
    if isinstance(value, int | float) and 1e-6 <= value < 0.5:
        return float(value)
    raise InputError('a tolerance is a percentage above 0 and below 50, such as "2 %".')


class Fields:
    """One table of a file. `known` lists the keys that it may have; None allows any."""

    def __init__(
        self, table: object, origin: str, path: str = "", known: Collection[str] | None = None
    ) -> None:
        self.origin = origin
        self.path = path
        if not isinstance(table, dict):
            self.fail("", "this should be a table, with lines such as name = value under it.")
        self.table: Mapping[str, object] = table
        for key in table:
            if known is not None and key not in known:
                hint = suggestion(key, known) or f" The keys here are: {', '.join(known)}."
                self.fail(key, f"this key is not known.{hint}")

    def __contains__(self, key: str) -> bool:
        return key in self.table

    def __iter__(self) -> Iterator[str]:
        return iter(self.table)

    def place(self, key: str = "") -> str:
        return ": ".join(filter(None, (self.origin, self._path_to(key))))

    def _path_to(self, key: str) -> str:
        return ".".join(filter(None, (self.path, key)))

    def fail(self, key: str, message: str) -> NoReturn:
        raise InputError(f"{self.place(key)}: {message}")

    @contextmanager
    def about(self, key: str) -> Iterator[None]:
        """Put the file and the key ahead of an error raised while its value is interpreted."""
        try:
            yield
        except InputError as error:
            if str(error).startswith(f"{self.origin}: "):
                raise
            raise type(error)(f"{self.place(key)}: {error}") from None

    def _value(self, key: str, default: object) -> object:
        if key not in self.table and default is None:
            self.fail(key, "this key is missing, and is needed.")
        return self.table.get(key, default)

    def text(self, key: str, default: str | None = None) -> str:
        value = self._value(key, default)
        if isinstance(value, bool | dict | list):
            self.fail(key, 'this should be a "text in quotes".')
        return str(value)

    def texts(self, key: str) -> tuple[str, ...]:
        """A list of texts, where one text alone may go without brackets."""
        value = self.table.get(key, [])
        items = value if isinstance(value, list) else [value]
        if any(isinstance(item, bool | dict | list) for item in items):
            self.fail(key, 'this should be a list of texts, such as ["a", "b"].')
        return tuple(map(str, items))

    def word(self, key: str, allowed: Collection[_Word], default: _Word) -> _Word:
        value = self.text(key, default)
        found = [word for word in (*allowed, default) if word == value]
        if not found:
            hint = suggestion(value, allowed)
            self.fail(key, f"'{value}' is not one of: {', '.join(allowed)}.{hint}")
        return found[0]

    def number(self, key: str, default: float | None, least: float, most: float) -> float:
        value = self._value(key, default)
        if isinstance(value, str) and re.fullmatch(NUMBER_PATTERN, value.strip()):
            with self.about(key):
                value = parse_number(value.strip())
        if isinstance(value, bool) or not isinstance(value, int | float):
            self.fail(key, "this should be a number.")
        if not least <= value <= most:
            self.fail(key, f"this should be from {least:g} to {most:g}.")
        return float(value)

    def whole(self, key: str, default: int | None, least: int, most: int) -> int:
        value = self.number(key, default, least, most)
        if value % 1:
            self.fail(key, "this should be a whole number.")
        return int(value)

    def flag(self, key: str, default: bool) -> bool:
        value = self._value(key, default)
        if not isinstance(value, bool):
            self.fail(key, "this should be true or false, without quotes.")
        return value

    def quantity(self, key: str, dimension: Dimension, default: str | None = None) -> float:
        """A size with its unit, in SI."""
        with self.about(key):
            number, unit = parse_quantity(self.text(key, default))
        if unit.dimension is not dimension or number < 0:
            self.fail(key, f"this should be {dimension}, with its unit, and not negative.")
        return number * unit.size

    def tolerance(self, key: str) -> float | None:
        with self.about(key):
            return parse_tolerance(self.table[key]) if key in self else None

    def section(self, key: str, known: Collection[str] | None = None) -> "Fields":
        return Fields(self.table.get(key, {}), self.origin, self._path_to(key), known)

    def sections(self, key: str, known: Collection[str]) -> list["Fields"]:
        """The tables headed `[[key]]`."""
        tables = self.table.get(key, [])
        if not isinstance(tables, list):
            self.fail(key, f"head each one with double brackets: [[{key}]].")
        return [
            Fields(table, self.origin, f"{self._path_to(key)}[{number}]", known)
            for number, table in enumerate(tables, 1)
        ]

    def check_format(self, newest: int) -> None:
        if self.whole("format", 1, 1, 10**6) > newest:
            self.fail("format", "this file is from a newer release. Upgrade quizgen to open it.")
