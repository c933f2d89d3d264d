"""Check a formula's arguments against the annotations of the function that it calls."""

import inspect
import types
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from quizgen.errors import DimensionError, FormulaError, suggestion
from quizgen.formulas.values import Measure, describe, describe_type
from quizgen.quantities.dimensions import NUMBER, Dimension

_REFUSED = object()
_Kind = inspect.Parameter


@dataclass(frozen=True, slots=True)
class Wanted:
    """What a parameter takes. `convert` gives the value to pass, or `_REFUSED`."""

    description: str
    convert: Callable[[object], object]


def _wanted(hint: Any) -> Wanted:
    origin, members = get_origin(hint), get_args(hint)
    if origin is Annotated:
        return _of_dimension(members[1])
    if origin is Literal:
        words = " or ".join(f'"{word}"' for word in members)
        return Wanted(words, lambda value: value if value in members else _REFUSED)
    if origin in (Union, types.UnionType):
        return _one_of([_wanted(member) for member in members])
    if origin is tuple and members[-1] is not ...:
        return _in_order([_wanted(member) for member in members])
    if origin in (tuple, Sequence):
        return _list_of(_wanted(members[0]))
    if hint is int:
        return Wanted("a whole number", _whole_number)
    description = "nothing" if hint is type(None) else describe_type(hint)
    return Wanted(description, lambda value: value if isinstance(value, hint) else _REFUSED)


def _of_dimension(dimension: Dimension) -> Wanted:
    def convert(value: object) -> object:
        if not isinstance(value, Measure) or not value.fits(dimension):
            return _REFUSED
        return value if value.dimension is dimension else Measure(0.0, dimension, value.source)

    return Wanted(str(dimension), convert)


def _whole_number(value: object) -> object:
    if isinstance(value, Measure) and value.dimension is NUMBER and value.value % 1 == 0:
        return int(value.value)
    return _REFUSED


def _one_of(choices: list[Wanted]) -> Wanted:
    def convert(value: object) -> object:
        for choice in choices:
            if (converted := choice.convert(value)) is not _REFUSED:
                return converted
        return _REFUSED

    named = (choice.description for choice in choices if choice.description != "nothing")
    return Wanted(" or ".join(named), convert)


def _all_converted(items: list[object]) -> object:
    return _REFUSED if any(item is _REFUSED for item in items) else tuple(items)


def _in_order(slots: list[Wanted]) -> Wanted:
    def convert(value: object) -> object:
        if not isinstance(value, tuple) or len(value) != len(slots):
            return _REFUSED
        return _all_converted([s.convert(item) for s, item in zip(slots, value, strict=True)])

    return Wanted(f"[{', '.join(slot.description for slot in slots)}]", convert)


def _list_of(each: Wanted) -> Wanted:
    def convert(value: object) -> object:
        items = value if isinstance(value, tuple) else (value,)
        return _all_converted([each.convert(item) for item in items if item is not None])

    return Wanted(f"a list of {each.description}", convert)


class Signature:
    def __init__(self, name: str, run: Callable[..., object]) -> None:
        hints = get_type_hints(run, include_extras=True)
        parameters = inspect.signature(run).parameters.values()
        self.name = name
        self.wanted = {p.name: _wanted(hints[p.name]) for p in parameters}
        self.ordered = [p.name for p in parameters if p.kind is _Kind.POSITIONAL_OR_KEYWORD]
        self.rest = next((p.name for p in parameters if p.kind is _Kind.VAR_POSITIONAL), None)
        self.other = next((p.name for p in parameters if p.kind is _Kind.VAR_KEYWORD), None)
        named = [p for p in parameters if p.name not in (self.rest, self.other)]
        self.named = {p.name for p in named}
        self.required = [p.name for p in named if p.default is p.empty]
        self.usage = f"{name}({', '.join(map(_usage, parameters))})"

    def check_call(self, count: int, keywords: Sequence[str]) -> None:
        """Refuse a call, of `count` unnamed arguments, that could fit for no values."""
        filled = self.ordered[:count]
        if count > len(self.ordered) and not self.rest:
            raise FormulaError(f"too many values for {self.usage}.")
        for keyword in keywords:
            if keyword in filled:
                raise FormulaError(f"'{keyword}' is given twice to {self.usage}.")
            if keyword not in self.named and not self.other:
                hint = suggestion(keyword, self.named)
                raise FormulaError(f"{self.usage} has no '{keyword}'.{hint}")
        for name in self.required:
            if name not in filled and name not in keywords:
                raise FormulaError(f"'{name}' is missing from {self.usage}.")

    def convert(
        self, unnamed: Sequence[object], named: Mapping[str, object]
    ) -> tuple[list[object], dict[str, object]]:
        arguments = [self._convert(*pair) for pair in zip(self.ordered, unnamed, strict=False)]
        if self.rest:
            for value in unnamed[len(self.ordered) :]:
                arguments += self._spread(self.rest, value)
        return arguments, {
            name: self._convert(name if name in self.named else self.other or name, value)
            for name, value in named.items()
        }

    def _spread(self, parameter: str, value: object) -> list[object]:
        """A list among any number of arguments counts as its items, and `nothing` as none."""
        if value is None:
            return []
        if isinstance(value, tuple) and self.wanted[parameter].convert(value) is _REFUSED:
            return [each for item in value for each in self._spread(parameter, item)]
        return [self._convert(parameter, value)]

    def _convert(self, parameter: str, value: object) -> object:
        wanted = self.wanted[parameter]
        converted = wanted.convert(value)
        if converted is _REFUSED:
            error = DimensionError if isinstance(value, Measure) else FormulaError
            found = f'"{value}"' if isinstance(value, str) else describe(value)
            raise error(f"'{parameter}' of {self.usage} takes {wanted.description}, not {found}.")
        return converted


def _usage(parameter: inspect.Parameter) -> str:
    if parameter.kind is _Kind.VAR_POSITIONAL:
        return f"{parameter.name}..."
    if parameter.kind is _Kind.VAR_KEYWORD:
        return f"{parameter.name} by name..."
    by_name = parameter.kind is _Kind.KEYWORD_ONLY
    text = parameter.name + ("=" if by_name else "")
    return text if parameter.default is parameter.empty else f"[{text}]"
