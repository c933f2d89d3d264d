"""Cases: the ways in which variants of one template differ in structure."""

import math
import re
from collections.abc import Collection, Mapping

from quizgen import limits
from quizgen.fields import Fields
from quizgen.formulas import tree
from quizgen.formulas.parser import KEYWORDS
from quizgen.formulas.registry import CONSTANTS
from quizgen.formulas.scope import Scope
from quizgen.formulas.tree import Node

Axes = Mapping[str, tuple[str, ...]]

# What `select` gives for a value that is set only for other cases.
ABSENT = object()
_RESERVED = frozenset({*KEYWORDS, *CONSTANTS, "else", "always", "is", "true", "false", "none"})


def check_name(fields: Fields, key: str, name: str) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name):
        fields.fail(key, f"'{name}' cannot be a name. Use plain letters, digits and _, as in F_1.")
    if name in _RESERVED:
        fields.fail(key, f"'{name}' has a meaning of its own. Choose another name.")


def read_axes(fields: Fields, keys: Collection[str]) -> Axes:
    """Each choice under `[case]`. A word listed twice is drawn twice as often.

    `keys` are the keys of the format, which a case could not be told from.
    """
    axes = {name: fields.texts(name) for name in fields}
    seen = {*axes, *keys}
    for name, words in axes.items():
        check_name(fields, name, name)
        if not words:
            fields.fail(name, 'list the cases, as in ["tee", "box"].')
        for word in dict.fromkeys(words):
            check_name(fields, name, word)
            if word in seen:
                fields.fail(name, f"'{word}' is already in use. Choose another word.")
            seen.add(word)
    if math.prod(len(set(words)) for words in axes.values()) > limits.CASES:
        fields.fail("", f"there are more than {limits.CASES} combinations of cases.")
    return axes


def case_values(axes: Axes, chosen: tuple[str, ...]) -> dict[str, object]:
    """What formulas and texts see: each word is true or false, and each choice is its word."""
    flags = {word: word in chosen for words in axes.values() for word in words}
    return {**flags, **dict(zip(axes, chosen, strict=True))}


def select(value: object, cases: Mapping[str, object]) -> object:
    """`value` with every table that is keyed by case replaced by what applies."""
    if isinstance(value, list):
        return [kept for item in value if (kept := select(item, cases)) is not ABSENT]
    if not isinstance(value, dict) or not value:
        return value
    verdicts = {key: _applies(key, cases) for key in value}
    if "else" in value:
        verdicts["else"] = not any(verdicts[key] for key in value if key != "always")
    result: object = ABSENT
    for key, entry in value.items():
        if verdicts[key] is not False and (selected := select(entry, cases)) is not ABSENT:
            result = _merged(result, selected if verdicts[key] else {key: selected})
    return result


def _applies(key: str, cases: Mapping[str, object]) -> bool | None:
    """Whether a key such as `tee` or `"tee|box"` selects these cases; None for an ordinary key."""
    flags = [cases.get(word.strip()) for word in key.split("|")]
    if all(isinstance(flag, bool) for flag in flags):
        return any(flags)
    return True if key == "always" else None


def _merged(first: object, second: object) -> object:
    if isinstance(first, dict) and isinstance(second, dict):
        return {**first, **{key: _merged(first.get(key, ABSENT), second[key]) for key in second}}
    if isinstance(first, list) and isinstance(second, list):
        return first + second
    return second


def decide_cases(node: Node, cases: Mapping[str, object]) -> Node:
    """Drop the branches that belong to other cases, which may use names that these lack."""

    def settled(condition: Node) -> bool | None:
        names = tree.names_in(condition)
        return Scope({}, cases).holds(condition) if names and names <= cases.keys() else None

    match node:
        case tree.If(condition, then, otherwise) if (holds := settled(condition)) is not None:
            return decide_cases(then if holds else otherwise, cases)
        case tree.Binary("and" | "or" as word, left, right) if (holds := settled(left)) is not None:
            return left if holds == (word == "or") else decide_cases(right, cases)
    return tree.map_children(node, lambda child: decide_cases(child, cases))
