"""Work the keys out again from the stored givens, with corrected templates."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from msgspec import structs

from quizgen.errors import InputError
from quizgen.exams.exam import Exam, PlacedPart, placed_parts
from quizgen.exams.record import Paper, Problem
from quizgen.problems.answers import Answer
from quizgen.problems.plan import Plan
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant


@dataclass(frozen=True, slots=True)
class ChangedKey:
    paper: Paper
    old: PlacedPart
    new: PlacedPart


def rekey_exam(exam: Exam, corrected: Mapping[str, Template]) -> list[ChangedKey]:
    """Correct `exam` in place. `corrected` goes by the ids of the templates that it replaces."""
    for template_id, template in corrected.items():
        exam.adopt(template_id, template)
    changes: list[ChangedKey] = []
    for index, paper in enumerate(exam.papers):
        problems = tuple(
            _rekeyed(exam, problem, corrected[problem.template])
            if problem.template in corrected
            else problem
            for problem in paper.problems
        )
        exam.papers[index] = structs.replace(paper, problems=problems)
        pairs = zip(placed_parts(paper), placed_parts(exam.papers[index]), strict=True)
        changes += (ChangedKey(paper, a, b) for a, b in pairs if _differ(a.answer, b.answer))
    return changes


def _rekeyed(exam: Exam, problem: Problem, template: Template) -> Problem:
    """The paper has been handed out, so its givens, options, order of parts and points stay."""
    axes = list(template.axes.values())
    if len(axes) != len(problem.cases) or not all(map(tuple.__contains__, axes, problem.cases)):
        raise _unfit(template, problem, "its cases are not those of the papers")
    plan = template.plan(problem.cases)
    for reason in _misfits(plan, problem):
        raise _unfit(template, problem, reason)
    givens = {name: value for name, value in exam.givens(problem).items() if name in plan.givens}
    tolerance = exam.settings.tolerance
    variant = Variant(
        template, plan, givens, problem.options, keep=problem.answers, tolerance=tolerance
    )
    variant.solve()
    fresh = exam.store(variant, problem.entry)
    return structs.replace(problem, givens=fresh.givens, steps=fresh.steps, answers=fresh.answers)


def _misfits(plan: Plan, problem: Problem) -> Iterator[str]:
    for name in plan.givens:
        if name not in problem.givens:
            yield f"the given '{name}' is not on the papers"
        elif problem.givens[name].unit != plan.unit_of(name).ascii:
            yield f"the given '{name}' is in another unit on the papers"
    parts = [part for part in plan.parts if part.name in problem.answers]
    if [part.name for part in parts] != list(problem.answers):
        yield f"the papers ask {', '.join(problem.answers)}, in this order"
    for part in parts:
        old = problem.answers[part.name]
        if part.kind != old.kind or set(part.options) != set(problem.options.get(part.name, ())):
            yield f"part '{part.name}' has another kind, or other options, on the papers"
        if isinstance(old.value, float) and plan.unit_of(part.ask).ascii != old.unit:
            unit = old.unit or "no unit"
            yield f"the papers ask '{part.name}' in {unit}, as students answered it"


def _unfit(template: Template, problem: Problem, reason: str) -> InputError:
    return InputError(
        f"{template.origin} cannot stand in for {problem.template}: {reason}. "
        "Correct only its formulas and texts, or void the part in decisions.toml."
    )


def _differ(old: Answer, new: Answer) -> bool:
    if isinstance(old.value, float) and isinstance(new.value, float):
        pairs = ((old.value, new.value), (old.tolerance, new.tolerance), (old.modulo, new.modulo))
        return not all(math.isclose(*pair) for pair in pairs)
    return old.value != new.value
