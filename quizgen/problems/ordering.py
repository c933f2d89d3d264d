"""Keep steps in the order of the file. TOML gathers all `[step.tee.…]` where the first stands."""

import re
from collections.abc import Mapping, Sequence

from quizgen.problems.cases import ABSENT, select

_HEADING = re.compile(r"^[ \t]*\[ *step *\.([^\]\n]+)\]", re.MULTILINE)


def step_headings(source: str) -> list[list[str]]:
    """The keys after `step` in each heading."""
    return [[key.strip(" \"'") for key in own.split(".")] for own in _HEADING.findall(source)]


def in_written_order(
    tables: object, headings: Sequence[Sequence[str]], cases: Mapping[str, object]
) -> object:
    """Steps that have no heading of their own stay where they are."""
    if not isinstance(tables, dict) or not isinstance(steps := tables.get("step"), dict):
        return tables
    names = (_step_named(keys, cases) for keys in headings)
    headed = dict.fromkeys(name for name in names if name in steps)
    places = iter(headed)
    order = [next(places) if name in headed else name for name in steps]
    return {**tables, "step": {name: steps[name] for name in order}}


def _step_named(keys: Sequence[str], cases: Mapping[str, object]) -> str:
    """Nothing for a heading that belongs to another case."""
    for key in keys:
        selected = select({key: True}, cases)
        if selected is ABSENT or isinstance(selected, dict):
            return "" if selected is ABSENT else key
    return ""
