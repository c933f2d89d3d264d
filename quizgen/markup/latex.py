"""Markdown with maths as LaTeX."""

from functools import lru_cache
from typing import TYPE_CHECKING

from quizgen.languages import Language
from quizgen.markup.escaping import escape_latex
from quizgen.markup.maths import math_to_latex
from quizgen.markup.skeleton import SLOT, is_plain, parse, render

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

_FORMS = {
    "paragraph": "%s\n\n",
    "em": r"\emph{%s}",
    "strong": r"\textbf{%s}",
    "code_inline": r"\texttt{%s}",
    "softbreak": " %s",
    "hardbreak": r"\newline{}%s",
    "list_item": r"\item %s",
    "bullet_list": "\\begin{itemize}\n%s\\end{itemize}\n\n",
    "ordered_list": "\\begin{enumerate}\n%s\\end{enumerate}\n\n",
}


@lru_cache(maxsize=2048)
def to_latex(markdown: str, lang: Language) -> str:
    def formula(tex: str, is_displayed: bool) -> str:
        latex = math_to_latex(tex, lang)
        return rf"\[{latex}\]" if is_displayed else f"${latex or ' '}$"

    return render(markdown, _skeleton, formula)


@lru_cache(maxsize=4096)
def _skeleton(skeleton: str) -> str:
    return _escaped(skeleton) if is_plain(skeleton) else _set(parse(skeleton)).strip()


def _escaped(text: str) -> str:
    return SLOT.join(map(escape_latex, text.split(SLOT)))


def _set(node: "SyntaxTreeNode") -> str:
    if node.children or node.is_root:
        inside = "".join(map(_set, node.children))
    else:
        inside = _escaped(node.content)
    if node.type == "list_item" and node.info:
        return rf"\item[{node.info}.] {inside}"
    return _FORMS.get(node.type, "%s") % inside
