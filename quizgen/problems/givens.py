"""The values that a problem states, and the sets that they are drawn from."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from quizgen import limits
from quizgen.errors import InputError
from quizgen.fields import NUMBER_PATTERN, parse_number, parse_quantity
from quizgen.formulas.values import Quantity
from quizgen.mechanics.profiles import Profile, find_profile, profile_range
from quizgen.quantities.printing import EXACT, round_to_figures
from quizgen.quantities.units import NO_UNIT, Unit, parse_unit

GivenValue = Quantity | Profile | tuple[Profile, ...]

_UNIT = r"\s*(\S*?)"
_RANGE = re.compile(
    rf"({NUMBER_PATTERN}){_UNIT}\s+to\s+({NUMBER_PATTERN}){_UNIT}"
    rf"(?:\s+step\s+({NUMBER_PATTERN})\s*(\S*))?"
)


@dataclass(frozen=True, slots=True)
class Grid:
    """Evenly spaced numbers in `unit`."""

    first: float
    step: float
    size: int
    unit: Unit

    def pick(self, chance: float) -> GivenValue:
        index = int(chance * self.size)
        number = round(self.first / self.step + index, 9) * self.step
        return in_unit(round_to_figures(number, EXACT), self.unit)


@dataclass(frozen=True, slots=True)
class Listed:
    values: Sequence[GivenValue]
    unit: Unit

    def pick(self, chance: float) -> GivenValue:
        return self.values[int(chance * len(self.values))]


Pool = Grid | Listed


def in_unit(number: float, unit: Unit) -> Quantity:
    return Quantity(number * unit.size, unit.dimension)


def parse_pool(texts: Sequence[str]) -> Pool:
    """A range, a range of profiles, one value, or a list of values."""
    texts = [" ".join(text.split()) for text in texts]
    if not texts or not all(0 < len(text) < 200 for text in texts):
        raise InputError('give a range such as "3 to 8 step 0.5 m", a value, or a list of values.')
    if texts[0][0].isalpha():
        return Listed([row for text in texts for row in _profiles(text)], NO_UNIT)
    if len(texts) == 1 and re.search(r" (to|a|até|-|step|passo) ", texts[0]):
        return _grid(texts[0])
    pairs = [parse_quantity(text) for text in texts]
    unit = pairs[0][1]
    if any(other != unit for _, other in pairs):
        raise InputError("write every value of the list in the same unit.")
    return Listed([in_unit(number, unit) for number, _ in pairs], unit)


def _grid(text: str) -> Grid:
    match = _RANGE.fullmatch(text)
    units = {unit for unit in match.group(2, 4, 6) if unit} if match else set()
    if not match or len(units) > 1:
        raise InputError(f"cannot read '{text}'. Write a range like \"3 to 8 step 0.5 m\".")
    first, last, step = (parse_number(number or "1") for number in match.group(1, 3, 5))
    if step <= 0 or last < first:
        raise InputError("a range goes from its smaller end to its larger, in steps above 0.")
    steps = (last - first) / step + 1e-9
    if steps >= limits.GRID_VALUES or abs(first / step) > 1e12:
        raise InputError(f"a range has at most {limits.GRID_VALUES} values. Use a larger step.")
    return Grid(first, step, int(steps) + 1, parse_unit(units.pop() if units else ""))


def _profiles(text: str) -> Sequence[Profile]:
    first, _, last = text.partition(" to ")
    try:
        return profile_range(first, last) if last else [find_profile(first)]
    except (ValueError, LookupError):
        raise InputError(
            f"'{text}' is neither a number nor a profile such as \"IPE 200\". For a given that is "
            'worked out from others, write { is = "formula", unit = "..." }.'
        ) from None


def parse_pinned(text: str, unit: Unit) -> GivenValue:
    """A value that the user fixes for a given that is shown in `unit`."""
    if text.strip()[:1].isalpha():
        rows = parse_pool([text])
        assert isinstance(rows, Listed)
        profiles = tuple(row for row in rows.values if isinstance(row, Profile))
        return profiles if " to " in text else profiles[0]
    number, own = parse_quantity(text)
    own = unit if own is NO_UNIT else own
    if own.dimension is not unit.dimension:
        raise InputError(f"'{text}' is {own.dimension}, and this given is {unit.dimension}.")
    return in_unit(number, own)
