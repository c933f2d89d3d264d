"""Markdown with maths as plain Unicode text, for a terminal or a spreadsheet."""

import re
import textwrap
from functools import lru_cache
from typing import TYPE_CHECKING

from quizgen.markup import commands
from quizgen.markup.parsing import Node, Nodes, parse_math
from quizgen.markup.skeleton import is_plain, parse, render

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

# Console fonts have these, and often lack the mathematical ones.
_COMMONER = str.maketrans("⋅∘∑ϵϕ∗∣", "·°Σεφ*|")
_SIMPLE = re.compile(r"[\w.,′'°\u0300-\u036f]+|√?\([^()]*\)|\|[^|]*\||√[\w.,]+")
_BETWEEN = frozenset(["=", "<", ">", *(f"\\{name}" for name in commands.OPERATORS)])
_SIGNS = ("+", "-", r"\pm", r"\mp")
_OPENERS = _BETWEEN | {*_SIGNS, "(", "[", ",", ";", "/", "&", "\\\\", r"\cdot"}


@lru_cache(maxsize=2048)
def to_text(markdown: str) -> str:
    """A line to each paragraph or list item, and a blank line between paragraphs."""

    def formula(tex: str, is_displayed: bool) -> str:
        return f"\n    {math_to_text(tex)}\n" if is_displayed else math_to_text(tex)

    return render(markdown, _skeleton, formula).strip("\n")


@lru_cache(maxsize=4096)
def _skeleton(skeleton: str) -> str:
    return re.sub(r" *\n *", " ", skeleton) if is_plain(skeleton) else _block(parse(skeleton))


def _block(node: "SyntaxTreeNode") -> str:
    if node.type in ("softbreak", "hardbreak"):
        return " " if node.type == "softbreak" else "\n"
    if not node.children and node.type not in ("root", "list_item"):
        return node.content
    pieces = map(_block, node.children)
    if node.type == "list_item":
        mark = f"{node.info}. " if node.info else "- "
        return mark + textwrap.indent("\n".join(pieces), " " * len(mark)).lstrip()
    return ("\n\n" if node.is_root else "\n" if node.type.endswith("list") else "").join(pieces)


@lru_cache(maxsize=8192)
def math_to_text(tex: str) -> str:
    return _line(parse_math(tex)).translate(_COMMONER)


def _line(nodes: Nodes) -> str:
    pieces, previous = [], "("
    for node, following in zip(nodes, (*nodes[1:], Node("")), strict=False):
        text = _piece(node)
        is_sign = node.name in _SIGNS and previous in _OPENERS
        if not is_sign and (node.name in _BETWEEN or node.name in (*_SIGNS, r"\cdot")):
            text = f" {text} "
        elif node.name[1:] in commands.FRACTIONS and _binds(previous, following.name):
            text = f"({text})"
        elif _is_function(node):
            text = " " * previous.isalnum() + text + " " * (following.name not in "^_(")
        pieces.append(text)
        previous = previous if node.name[1:] in (*commands.SPACES, *commands.STYLES) else node.name
    return re.sub(r" +", " ", "".join(pieces)).strip()


def _is_function(node: Node) -> bool:
    return node.name[1:] in commands.FUNCTIONS or node.name == r"\operatorname"


def _binds(previous: str, following: str) -> bool:
    """Whether a neighbour would seem to be part of a fraction that is written on one line."""
    is_free_after = following in _BETWEEN or following in ("", ")", "]", ",", "&", "\\\\", *_SIGNS)
    return previous == "/" or previous.isdigit() or not is_free_after


def _piece(node: Node) -> str:
    name, arguments = node.name.removeprefix("\\"), [_line(each) for each in node.arguments]
    if node.name in ("^", "_"):
        return _script(node.name, arguments[0])
    if name in commands.FRACTIONS:
        return f"{_bracketed(arguments[0], above=True)}/{_bracketed(arguments[1])}"
    if name == "sqrt":
        return "".join(_script("^", index) for index in arguments[1:]) + f"√({arguments[0]})"
    if name in commands.ACCENTS:
        return "".join(letter + commands.ACCENTS[name] for letter in arguments[0])
    if name in commands.ENVIRONMENTS:
        brackets = commands.ENVIRONMENTS[name]
        return brackets[:1] + arguments[0] + brackets[1:]
    if name == "left":
        return arguments[0].strip(".") + arguments[1] + arguments[2].strip(".")
    if arguments or name in commands.TEXTS:
        return "".join(arguments) + node.words
    return {"&": " ", "\\\\": "; "}.get(node.name) or node.symbol


def _bracketed(text: str, above: bool = False) -> str:
    is_product = not re.search(r" [-+±] |/", text)
    return text if _SIMPLE.fullmatch(text) or (above and is_product) else f"({text})"


def _script(mark: str, text: str) -> str:
    alphabet = commands.RAISED if mark == "^" else commands.LOWERED
    text = text.replace(" ", "")
    if all(character in alphabet for character in text):
        return "".join(alphabet[character] for character in text)
    if mark == "^" and text in ("∘", "′", "*", "∗"):
        return text
    return mark + (text if _SIMPLE.fullmatch(text) else f"({text})")
