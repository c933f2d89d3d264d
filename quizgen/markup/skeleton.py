"""Lift the maths out of a text, and parse the Markdown that is left.

That skeleton is the same for most variants of a problem, so each renderer caches its work on it.
"""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from quizgen.errors import MarkupError
from quizgen.markup import commands
from quizgen.markup.maths import check_math

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token
    from markdown_it.tree import SyntaxTreeNode

# Stands in for a formula. Markdown takes it for a letter.
SLOT = "\ue002"
# A list and its item are a level each, and the paragraph inside them one more.
_DEEPEST = 9

_MATHS = re.compile(r"\\.|\$\$((?:\\.|[^\\$])+)\$\$|\$((?:\\.|[^\\$])+)\$|\$", re.DOTALL)
_MAY_BE_MARKDOWN = re.compile(r"[*_`\\]|\n\s*(?:\n|[-+0-9])|^\s*(?:[-+]|\d+[.)]) .*\n|  \n")

Formula = tuple[str, bool]  # TeX, and whether it is displayed


@lru_cache(maxsize=2048)
def lift_maths(markdown: str) -> tuple[str, tuple[Formula, ...]]:
    formulas = []

    def lift(match: re.Match[str]) -> str:
        if match[0] == "$":
            near = " ".join(match.string[match.start() :][:40].split())
            raise MarkupError(rf"the $ at '{near}' is never closed. For the sign itself write \$.")
        if not match.lastindex:
            return match[0]
        formulas.append((match[match.lastindex], match.lastindex == 1))
        return SLOT

    skeleton = _MATHS.sub(lift, markdown.replace(SLOT, ""))
    return skeleton.strip(), tuple(formulas)


def render(
    markdown: str, set_skeleton: Callable[[str], str], set_formula: Callable[[str, bool], str]
) -> str:
    skeleton, formulas = lift_maths(markdown)
    first, *rest = set_skeleton(skeleton).split(SLOT)
    pairs = zip(formulas, rest, strict=True)
    return first + "".join([set_formula(*formula) + text for formula, text in pairs])


@lru_cache(maxsize=2048)
def check_markup(markdown: str) -> None:
    """Raises `MarkupError` for an odd dollar, bad maths, or maths that lacks its dollars."""
    skeleton, formulas = lift_maths(markdown)
    for tex, _ in formulas:
        check_math(tex)
    for name in re.findall(r"\\([a-zA-Z]+)", skeleton):
        if name in commands.NAMES:
            raise MarkupError(rf"\{name} is maths: put it between dollars, as in $\{name}$.")


def is_plain(skeleton: str) -> bool:
    """One paragraph with no markup, which is not worth importing the parser for."""
    return not _MAY_BE_MARKDOWN.search(skeleton)


def parse(skeleton: str) -> "SyntaxTreeNode":
    from markdown_it.tree import SyntaxTreeNode

    return SyntaxTreeNode(tokens_of(skeleton))


def tokens_of(skeleton: str) -> "list[Token]":
    """Refuses deep nesting, at which LaTeX stops and the parser drops text."""
    tokens = parser().parse(skeleton)
    inline = (child for token in tokens for child in token.children or ())
    if any(token.level > _DEEPEST for token in (*tokens, *inline)):
        raise MarkupError("lists and emphasis go at most four levels deep.")
    return tokens


@cache
def parser() -> "MarkdownIt":
    """Paragraphs, lists, emphasis and code: no raw HTML, links or images."""
    from markdown_it import MarkdownIt

    rules = ["list", "emphasis", "backticks", "escape", "newline"]
    return MarkdownIt("zero").enable(rules)
