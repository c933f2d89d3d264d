"""Faults in what a template prints: its texts, translations and figures."""

import re
from collections.abc import Iterator, Sequence

from quizgen.errors import suggestion
from quizgen.figures.scene import Scene
from quizgen.formulas.values import Quantity
from quizgen.languages import Language
from quizgen.problems.content import Figure, Statement
from quizgen.problems.filling import fillable
from quizgen.problems.plan import Plan
from quizgen.problems.solution import worked_solution
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant
from quizgen.problems.wording import Wording
from quizgen.quantities.printing import EXACT


def text_faults(template: Template, languages: Sequence[Language]) -> Iterator[str]:
    for lang in languages:
        if lang not in template.languages:
            yield f"missing translation: there is no [text.{lang}]."
    plans = list(map(template.plan, template.combinations()))
    used = {key for plan in plans for key in _possible_keys(plan)}
    names = {name for plan in plans for name in (*plan.givens, *plan.formulas, *plan.cases)}
    for plan in plans:
        sources = {lang: template.texts(plan, lang).sources for lang in template.languages}
        wanted = dict.fromkeys(key for own in sources.values() for key in own if key in used)
        for lang, own in sources.items():
            for key in wanted.keys() - own.keys():
                if not key.startswith("symbol."):
                    yield f"missing translation: text.{lang}.{key}."
            for key in _advice_keys(plan) - own.keys() - wanted.keys():
                yield f"text.{lang}.{key}: the mistake has no advice."
            for key, source in own.items():
                yield from _key_faults(f"text.{lang}.{key}", key, source, used, names)


def _key_faults(place: str, key: str, text: str, used: set[str], names: set[str]) -> Iterator[str]:
    if key not in used and not key.startswith("word."):
        yield f"{place}: nothing has this name, so the text is never shown.{suggestion(key, used)}"
    elif not key.startswith("symbol."):
        for name in sorted(fillable(text).names - names):
            yield f"{place}: '{name}' is not defined.{suggestion(name, names)}"


def _advice_keys(plan: Plan) -> set[str]:
    return {f"advice.{mistake.name}" for step in plan.steps.values() for mistake in step.mistakes}


def _possible_keys(plan: Plan) -> Iterator[str]:
    yield from ("title", "statement", "figure", *_advice_keys(plan))
    yield from (f"ask.{part.name}" for part in plan.parts)
    yield from (f"explain.{name}" for name in plan.steps)
    yield from (f"symbol.{name}" for name in (*plan.givens, *plan.formulas))
    yield from (f"word.{word}" for part in plan.parts for word in part.options)


def page_faults(variant: Variant, lang: Language) -> Iterator[tuple[str, str]]:
    """The place and the nature of each fault in one variant's statement and solution."""
    wording = Wording(variant, lang)
    statement = wording.statement
    options = (option.figure for question in statement.questions for option in question.options)
    yield from _figure_faults("labels of the figure", (statement.figure, *options))
    for step in worked_solution(wording):
        yield from _figure_faults(f"labels of the solution to ({step.letter})", step.blocks)
    yield from _unstated_givens(wording, statement)
    for part in variant.parts:
        answer = variant.answers[part.name]
        for mistake in answer.mistakes:
            wording.advice(mistake)
        asked = variant.plan.steps[part.ask]
        if not (asked.formula or asked.figures or wording.text(f"explain.{part.ask}")):
            yield f"part {part.name}", f"it has no solution: add explain.{part.ask} or a figure"
        if part.kind == "number" and not part.sign and answer.distance(answer.scale) > answer.scale:
            yield f"part {part.name}", 'its key can be negative: set sign = "signed" or "magnitude"'


def _scenes(blocks: Sequence[object]) -> Iterator[Scene]:
    for block in blocks:
        if isinstance(block, Figure):
            yield from (drawing for drawing in block.drawings if isinstance(drawing, Scene))


def _figure_faults(place: str, blocks: Sequence[object]) -> Iterator[tuple[str, str]]:
    return ((place, fault) for scene in _scenes(blocks) for fault in scene.faults)


def _unstated_givens(wording: Wording, statement: Statement) -> Iterator[tuple[str, str]]:
    variant = wording.variant
    page = " ".join(
        (
            statement.text,
            *(question.prompt for question in statement.questions),
            *(option.text for question in statement.questions for option in question.options),
            *(cell for table in statement.tables for row in table.rows for cell in row),
            *(label.tex for scene in _scenes([statement.figure]) for label in scene.labels),
        )
    )
    for name, value in variant.givens.items():
        if name in variant.needed and isinstance(value, Quantity) and value.value:
            size = abs(value.value) / variant.plan.unit_of(name).size
            digits = re.escape(wording.notation.number(size, EXACT))
            if not re.search(rf"(?<![\d.]){digits}(?!\d|\.\d|\{{,)", page):
                yield f"given.{name}", "the answers need it, but the paper does not state it"
