"""The size of a label, known without running TeX, and its letters for a screen."""

import re
from collections.abc import Iterator
from functools import lru_cache
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple

from quizgen.figures.scene import FONT_SIZE
from quizgen.markup import commands
from quizgen.markup.parsing import Node, Nodes, parse_math

SCRIPT_SIZE = 0.72
# Widths in Latin Modern, in hundredths of an em. Italic ones include their overhang.
_ITALIC = "53 43 43 52 47 60 51 58 35 47 55 32 88 60 49 50 48 48 47 36 57 52 74 57 53 51"
_ITALIC += " 75 81 79 86 80 78 79 91 52 65 92 68 108 91 79 78 79 77 67 72 79 81 108 91 80 75"
_UPRIGHT = "50 56 44 56 44 31 50 56 28 31 53 28 83 56 50 56 53 39 39 39 56 53 72 53 53 44"
_UPRIGHT += " 75 71 72 76 68 65 78 75 36 51 78 63 92 75 78 68 78 74 56 72 75 75 103 75 75 61"
_WIDTHS = {
    is_italic: dict(zip(ascii_lowercase + ascii_uppercase, map(int, row.split()), strict=True))
    for is_italic, row in ((True, _ITALIC), (False, _UPRIGHT))
}
_WIDTHS[False] |= dict.fromkeys("0123456789/∘", 50) | dict.fromkeys(".,|⋅′ \u00a0", 28)
_WIDTHS[False] |= dict.fromkeys("()[]", 39) | {"\u2009": 17, "\u0304": 0, "%": 83}
_SPACED = frozenset(["=", "<", ">", *(f"\\{name}" for name in commands.OPERATORS)])


class Run(NamedTuple):
    """Letters set alike. `level` is 1 in a superscript and -1 in a subscript."""

    text: str
    is_italic: bool = False
    level: int = 0


class Extent(NamedTuple):
    """In points: `ascent` above the baseline and `descent` below it."""

    width: float
    ascent: float
    descent: float


def extent(tex: str) -> Extent:
    """All digits are equally wide, so labels that differ only in them are measured once."""
    return _extent(re.sub("[1-9]", "0", tex))


@lru_cache(maxsize=8192)
def _extent(tex: str) -> Extent:
    pieces = runs(tex)
    # A script is smaller, but its letters are drawn wider to stay legible.
    ems = sum(
        _WIDTHS[run.is_italic].get(letter, 62 if run.is_italic else 78) * (0.82 if run.level else 1)
        for run in pieces
        for letter in run.text
    )
    levels = {run.level for run in pieces}
    hangs = -1 in levels or any(set(run.text) & set("gjpqyfQ(/|,βγηφρμ") for run in pieces)
    ascent, descent = 0.86 if 1 in levels else 0.72, 0.25 if hangs else 0.03
    return Extent(ems * FONT_SIZE * 0.0103, ascent * FONT_SIZE, descent * FONT_SIZE)


@lru_cache(maxsize=4096)
def runs(tex: str) -> tuple[Run, ...]:
    joined: list[Run] = []
    for run in _runs(parse_math(tex), True, 0):
        if joined and joined[-1][1:] == run[1:]:
            run = run._replace(text=joined.pop().text + run.text)
        joined.append(run)
    return tuple(joined)


def _runs(nodes: Nodes, is_italic: bool, level: int) -> Iterator[Run]:
    previous = "="
    for node in nodes:
        is_binary = node.name in "+-" and previous not in ("=", "(")
        gap = Run("\u00a0" * (not level and (is_binary or node.name in _SPACED)))
        yield from (run for run in (gap, *_node_runs(node, is_italic, level), gap) if run.text)
        previous = node.name


def _node_runs(node: Node, is_italic: bool, level: int) -> Iterator[Run]:
    name, arguments = node.name.removeprefix("\\"), node.arguments
    if node.name == "^" and arguments[0] == (Node(r"\circ"),):
        yield Run("°", False, level)
    elif node.name in ("^", "_"):
        yield from _runs(arguments[0], is_italic, 1 if node.name == "^" else -1)
    elif name in commands.FRACTIONS:
        yield from _runs((*arguments[0], Node("/"), *arguments[1]), is_italic, level)
    elif arguments:
        yield Run("√" * (name == "sqrt"), False, level)
        for argument in arguments:
            yield from _runs(argument, is_italic and name not in ("mathrm", "operatorname"), level)
        yield Run(commands.ACCENTS.get(name, ""), is_italic, level)
    elif name in commands.TEXTS:
        yield Run(node.words.replace(" ", "\u00a0"), False, level)
    else:
        text = {r"\,": "\u2009", "-": "−", "'": "′"}.get(node.name)
        text = text or node.symbol.replace(" ", "\u00a0")
        is_letter = len(text) == 1 and text.isalpha() and (text.isascii() or text.islower())
        yield Run(text, is_italic and is_letter, level)
