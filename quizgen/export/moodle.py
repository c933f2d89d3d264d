"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import base64
import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from quizgen.exams.bank import Bank
from quizgen.export.pages import Page, inline_html, xml_safe
from quizgen.export.pool import (
    Item,
    draw_pools,
    equivalent_values,
    profile_spellings,
    single_problems,
)
from quizgen.markup import math_to_html, to_text
from quizgen.problems.answers import Answer, Value
from quizgen.problems.content import Question
from quizgen.problems.plan import Part

_FILES = "@@PLUGINFILE@@"
_UNMARKABLE = ("expression", "manual")
# Moodle decodes entities once after it has split a field at these characters.
_IN_FIELD = str.maketrans({"&": "&amp;"} | {mark: f"&#{ord(mark)};" for mark in "{}#~\\"})


def export_moodle(bank: Bank, count: int, seed: int) -> tuple[bytes, list[str]]:
    pools, warnings = draw_pools(bank, single_problems(bank.entries), count, seed)
    quiz = Element("quiz")
    for pool in pools:
        category = SubElement(SubElement(quiz, "question", type="category"), "category")
        # A doubled slash is how a category's name holds one.
        names = (name.replace("/", "//") for name in (bank.settings.title, pool.title))
        SubElement(category, "text").text = xml_safe("$course$/top/" + " /".join(names))
        for item in pool.items:
            warnings += _left_out(item)
            if parts := [part for part in item.variant.parts if part.kind not in _UNMARKABLE]:
                quiz.append(_question(item, parts))
    indent(quiz)
    return tostring(quiz, "utf-8", xml_declaration=True), list(dict.fromkeys(warnings))


def _left_out(item: Item) -> Iterator[str]:
    for part in item.variant.parts:
        if part.kind in _UNMARKABLE:
            identity = f"{item.variant.template.id}:{part.name}"
            yield f"{identity} is left out: Moodle cannot mark a part of kind {part.kind}."


def _question(item: Item, parts: list[Part]) -> Element:
    question = Element("question", type="cloze")
    name = xml_safe(f"{item.wording.statement.title} [{item.code}]")
    SubElement(SubElement(question, "name"), "text").text = escape(name, quote=False)
    page, solution = Page(item, _FILES), Page(item, _FILES)
    fields = (
        _part(page, part, weight) for part, weight in zip(parts, _weights(parts), strict=True)
    )
    text = _inert(page.statement()) + "".join(fields) + page.footer()
    _add_html(question, "questiontext", text, page.files)
    _add_html(question, "generalfeedback", solution.solution(), solution.files)
    SubElement(question, "penalty").text = "0.3333333"
    SubElement(question, "hidden").text = "0"
    return question


def _add_html(question: Element, tag: str, html: str, files: Mapping[str, bytes]) -> None:
    holder = SubElement(question, tag, format="html")
    SubElement(holder, "text").text = xml_safe(html)
    for name, data in files.items():
        file = SubElement(holder, "file", name=name, path="/", encoding="base64")
        file.text = base64.b64encode(data).decode()


def _inert(html: str) -> str:
    """An author's braces must not be taken for a field."""
    return html.replace("{", "&#123;")


def _weights(parts: list[Part]) -> list[int]:
    shares = [Fraction(part.weight).limit_denominator(100) for part in parts]
    whole = [int(share * math.lcm(*(each.denominator for each in shares))) for share in shares]
    return [weight // math.gcd(*whole) for weight in whole]


def _part(page: Page, part: Part, weight: int) -> str:
    question, answer = page.item.wording.question(part), page.item.variant.answers[part.name]
    kind, alternatives = _alternatives(page.item, part, question, answer)
    field = f"{{{weight}:{kind}:{'~'.join(alternatives)}}}"
    pictures = "".join(
        f"<p>({option.letter}) {page.figure(option.figure)}</p>"
        for option in question.options
        if option.figure
    )
    before = f"<p>{question.letter}) {page.prompt(part)}</p>{pictures}"
    symbol = f"{math_to_html(question.symbol)} = " if question.symbol else ""
    return f"{_inert(before)}<div>{_inert(symbol)}{field} {escape(question.unit.plain)}</div>"


def _alternatives(
    item: Item, part: Part, question: Question, answer: Answer
) -> tuple[str, list[str]]:
    """The field's type and its answers. Moodle takes the first that fits, so the key leads."""
    wording = item.wording

    def feedback(mistake: str | None) -> str:
        advice = escape(to_text(wording.advice(mistake))) if mistake else ""
        return f"#{advice.translate(_IN_FIELD)}" if advice else ""

    def option(value: Value, html: str) -> str:
        mistake = next((name for name, own in answer.mistakes.items() if own == value), None)
        credit = "=" if value == answer.value else "%0%"
        return credit + html.translate(_IN_FIELD) + feedback(mistake)

    if isinstance(answer.value, float):
        right = [f"={_number(value, answer, question)}" for value in equivalent_values(answer)]
        wrong = [
            f"%0%{_number(value, answer, question)}{feedback(name)}"
            for name, value in answer.mistakes.items()
            if isinstance(value, float)
        ]
        return "NUMERICAL", right + wrong
    if part.kind == "yesno":
        return "MULTICHOICE", [option(value, wording.value(part, value)) for value in (True, False)]
    if part.kind == "choice":
        words = item.variant.options(part).values()
        return "MULTICHOICE_V", [option(w, inline_html(wording.value(part, w))) for w in words]
    return "SHORTANSWER", [f"={name}" for name in profile_spellings(str(answer.value))]


def _number(value: float, answer: Answer, question: Question) -> str:
    """A mistake is recognised within the same relative tolerance as the key."""
    tolerance = answer.tolerance
    if answer.kind == "number" and value != answer.value and value:
        tolerance *= abs(value) / answer.scale
    return f"{value / question.unit.size:.10g}:{tolerance / question.unit.size:.10g}"
