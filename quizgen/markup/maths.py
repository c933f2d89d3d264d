"""Check TeX maths, and write it out as LaTeX that the bundled pdfTeX can set."""

import re
from functools import lru_cache

from quizgen.errors import MarkupError
from quizgen.languages import Language
from quizgen.markup import commands
from quizgen.markup.escaping import escape_latex
from quizgen.markup.parsing import Node, Nodes, parse_math

# A digit that may be a whole argument, as in x^2, is left alone.
_NUMBER = re.compile(r"[0-9](?<![\^_a-zA-Z\\].)[0-9.]*(?:\{,\}[0-9]+)?")
_DECIMAL_COMMA = re.compile(r",(?<=[0-9],)(?=[0-9])")


def check_math(tex: str) -> None:
    """Raises `MarkupError` unless `tex` is well formed and has only harmless commands."""
    _is_ready(tex)


def math_to_latex(tex: str, lang: Language = "en") -> str:
    """Checked maths, without dollars. In Portuguese `0,5` is set with no gap after the comma."""
    latex = tex if _is_ready(tex) else write_math(parse_math(tex))
    return latex if lang == "en" else _DECIMAL_COMMA.sub("{,}", latex)


def _is_ready(tex: str) -> bool:
    """Variants differ mostly in their numbers, so formulas of one shape are read only once."""
    try:
        return _is_shape_ready(_NUMBER.sub("00", tex))
    except MarkupError:
        parse_math(tex)  # Fails again, and quotes the real numbers.
        return False


@lru_cache(maxsize=16384)
def _is_shape_ready(shape: str) -> bool:
    """Whether the maths can go to TeX as it was typed."""
    written = write_math(parse_math(shape))
    return shape.isascii() and written.replace(" ", "") == shape.replace(" ", "")


def write_math(nodes: Nodes) -> str:
    return "".join(map(_written, nodes))


def _written(node: Node) -> str:
    name, arguments = node.name, [write_math(argument) for argument in node.arguments]
    if name[1:] in commands.TEXTS:
        return f"{name}{{{escape_latex(node.words)}}}"
    if name == "{":
        return f"{{{arguments[0]}}}"
    if name in commands.ENVIRONMENTS:
        # The empty group keeps a leading [ from being read as an option.
        return rf"\begin{{{name}}}{{}}{arguments[0]}\end{{{name}}}"
    if name == r"\left":
        return rf"\left{arguments[0]}{arguments[1]}\right{arguments[2]}"
    if name[1:] in commands.SIZES:
        return name + arguments[0]
    if name == r"\sqrt" and len(arguments) == 2:
        return rf"\sqrt[{{{arguments[1]}}}]{{{arguments[0]}}}"
    if arguments:
        return name + "".join(f"{{{argument}}}" for argument in arguments)
    return name + ("{}" if name == "\\\\" else " " * name[1:].isalpha())
