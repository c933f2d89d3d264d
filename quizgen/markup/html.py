"""Markdown with maths as HTML with MathML."""

import re
from functools import lru_cache
from html import escape, unescape
from typing import TYPE_CHECKING

from quizgen.errors import MarkupError
from quizgen.markup import commands
from quizgen.markup.maths import write_math
from quizgen.markup.parsing import Node, Nodes, parse_math
from quizgen.markup.skeleton import is_plain, parser, render, tokens_of

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_NAMESPACE = "http://www.w3.org/1998/Math/MathML"
_DECIMAL_COMMA = re.compile(r"(?<=[0-9])(?:,|\{,\})(?=[0-9])")
# Digits that no real number has: they carry a decimal comma through the converter.
_COMMA = "0" * 9 + "44" + "0" * 9 + "1"
# The converter leaves a letter alone in italics, unless it stands in a group of its own.
_UPRIGHT_LETTER = re.compile(r"\\mathrm\{(\\?[A-Za-z]+ ?)\}")
_NO_FENCE = ("(", ")", "[", "]", "|", "/")
_SIGNS = ("−", "+", "±")
_CLOSING = (")", "]", "|", "′", "⌋", "⌉", "⟩", "%")


def to_html(markdown: str) -> str:
    """Paragraphs and lists. Nothing in `markdown` can add a tag of its own."""
    return render(markdown, _skeleton, math_to_html)


@lru_cache(maxsize=4096)
def _skeleton(skeleton: str) -> str:
    if is_plain(skeleton):
        return f"<p>{escape(skeleton)}</p>" if skeleton else ""
    html: str = parser().renderer.render(tokens_of(skeleton), parser().options, {})
    return html.strip()


@lru_cache(maxsize=8192)
def math_to_html(tex: str, display: bool = False) -> str:
    from latex2mathml.converter import convert_to_element

    words: list[str] = []
    latex = _DECIMAL_COMMA.sub(_COMMA, write_math(_simplified(parse_math(tex), words)))
    latex = _UPRIGHT_LETTER.sub(r"\\mathrm{{\1}}", latex)
    try:
        root = convert_to_element(latex or "{}", display="block" if display else "inline")
    except Exception:  # The converter's errors have no base class of their own.
        raise MarkupError(f"in ${tex}$: this cannot be shown in a browser. Simplify it.") from None
    root.attrib = {"xmlns": _NAMESPACE} | ({"display": "block"} if display else {})
    return _serialised(root, words)


def _simplified(nodes: Nodes, words: list[str]) -> Nodes:
    """Swap each run of words for its number in `words`, so that the converter never reads one."""
    simple = []
    for node in nodes:
        if node.name[1:] in commands.TEXTS:
            simple.append(Node(r"\text", words=str(len(words))))
            words.append(node.words)
        else:
            arguments = tuple(_simplified(argument, words) for argument in node.arguments)
            simple.append(Node("matrix" if node.name == "aligned" else node.name, arguments))
    return tuple(simple)


def _serialised(element: "Element", words: list[str]) -> str:
    text = unescape(element.text or "").replace(_COMMA, ",")
    if element.tag == "mtext" and text.isdigit():
        text = words[int(text)].replace(" ", "\u00a0")
    _space_like_tex(element, text)
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in element.attrib.items())
    inside = escape(text) + "".join(_serialised(child, words) for child in element)
    return f"<{element.tag}{attributes}>{inside}</{element.tag}>"


def _space_like_tex(element: "Element", text: str) -> None:
    """Browsers stretch plain brackets, and put wide gaps round a sign or the dot in `kN·m`."""
    if element.tag == "mo" and text in _NO_FENCE and not element.attrib.keys() - {"stretchy"}:
        element.attrib = {"stretchy": "false", "lspace": "0", "rspace": "0"}
    before = None
    for child in element:
        is_alone = element.tag == "mrow" and len(element) == 1
        follows_operator = before is not None and _is_operator(before)
        is_sign = unescape(child.text or "") in _SIGNS and (before is None or follows_operator)
        if child.tag == "mo" and (is_alone or is_sign):
            child.attrib |= {"lspace": "0", "rspace": "0"}
        before = child


def _is_operator(element: "Element") -> bool:
    return element.tag == "mo" and unescape(element.text or "") not in _CLOSING
