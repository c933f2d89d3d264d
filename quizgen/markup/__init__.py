"""Markdown with `$maths$`, set as LaTeX, as HTML or as plain text."""

from quizgen.markup.escaping import escape_latex, transliterated
from quizgen.markup.html import math_to_html, to_html
from quizgen.markup.latex import to_latex
from quizgen.markup.maths import check_math, math_to_latex
from quizgen.markup.skeleton import check_markup
from quizgen.markup.text import math_to_text, to_text

__all__ = [
    "check_markup",
    "check_math",
    "escape_latex",
    "math_to_html",
    "math_to_latex",
    "math_to_text",
    "to_html",
    "to_latex",
    "to_text",
    "transliterated",
]
