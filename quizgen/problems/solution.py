"""The worked solution: each step's formula, the numbers put in, and the result."""

import re
from collections.abc import Iterator

from quizgen.errors import FormulaError
from quizgen.formulas import tree
from quizgen.formulas.blocks import Equation, Text
from quizgen.formulas.notation import Notation
from quizgen.formulas.tree import Binary, Node
from quizgen.formulas.values import Measure, Quantity
from quizgen.mechanics.profiles import Profile
from quizgen.problems.content import Block, SolutionStep
from quizgen.problems.plan import Part, Step
from quizgen.problems.variant import Variant
from quizgen.problems.wording import Wording

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def worked_solution(wording: Wording) -> tuple[SolutionStep, ...]:
    variant = wording.variant
    steps = _shown_steps(variant)
    solution = []
    letter = variant.letter(variant.parts[-1])
    for step in reversed(steps):
        parts = [part for part in variant.parts if part.ask == step.name]
        letter = variant.letter(parts[0]) if parts else letter
        try:
            blocks = tuple(_blocks(wording, step, parts))
        except (ValueError, ArithmeticError) as error:
            raise variant.plan.located(FormulaError(f"{error}."), f"step.{step.name}") from None
        if blocks:
            solution.append(SolutionStep(letter, tuple(part.name for part in parts), blocks))
    return tuple(reversed(solution))


def _shown_steps(variant: Variant) -> list[Step]:
    """All the steps, less those that serve only parts that were left out."""
    plan = variant.plan
    unwanted = plan.needed_for(plan.parts) - variant.needed
    return [
        step
        for name, step in plan.steps.items()
        if name not in unwanted
        and not unwanted & plan.upstream.get(name, frozenset()) & plan.steps.keys()
        and variant.shows(name)
    ]


def _blocks(wording: Wording, step: Step, parts: list[Part]) -> Iterator[Block]:
    if explanation := wording.text(f"explain.{step.name}"):
        yield Text(explanation)
    if step.formula:
        shown = wording.notation.expanded(step.formula)
        for node in tree.walk(shown):
            if isinstance(node, tree.Call):
                yield from wording.notation.working(node).before
        if isinstance(wording.variant.scope[step.name], Quantity):
            yield from _calculation(wording, step.name, shown, parts)
        else:
            yield from _verdict(wording, step.name, step.formula, parts)
    description = wording.phrases["solution_figure"]
    if figure := wording.figure(f"step.{step.name}.figure", step.figures, description):
        yield figure


def _calculation(wording: Wording, name: str, formula: Node, parts: list[Part]) -> Iterator[Block]:
    notation, variant = wording.notation, wording.variant
    symbol, result = notation.symbol(name), notation.value_of(name)
    sides = [symbol, *_symbols_and_numbers(notation, formula)]
    for part in parts:
        key = variant.answers[part.name].value
        if isinstance(key, str):
            sides.insert(min(2, len(sides)), wording.expression(part, key))
            if part.sign == "magnitude" and variant.scope.quantity(formula).value < 0:
                yield Equation((f"|{symbol}|", sides.pop(min(2, len(sides) - 1))))
        elif key == 0:
            result = notation.quantity(0, variant.plan.unit_of(name))
    distinct = {re.sub(r"[{}]|\\,", "", side): side for side in sides if side != result}
    yield Equation((*distinct.values(), result))
    if result.startswith("-") and any(part.sign == "magnitude" for part in parts):
        yield Equation((f"|{symbol}|", result[1:]))


def _symbols_and_numbers(notation: Notation, shown: Node) -> list[str]:
    """A library call that stands alone shows only what its working has to say."""
    if isinstance(shown, tree.Call):
        working = notation.working(shown)
        return [side for side in (working.symbols, working.numbers) if side]
    return [notation.symbols(shown), notation.numbers(shown)]


def _verdict(wording: Wording, name: str, formula: Node, parts: list[Part]) -> Iterator[Block]:
    notation, variant = wording.notation, wording.variant
    for comparison in dict.fromkeys(_comparisons(notation, formula)):
        left, right = (_stated(notation, side) for side in (comparison.left, comparison.right))
        yield Equation((rf"{left} \;{notation.relation(comparison.operator)}\; {right}",))
    value = variant.scope[name]
    if parts:
        conclusion = wording.value(parts[0], variant.answers[parts[0].name].value)
    elif isinstance(value, str | Profile):
        conclusion = value.name if isinstance(value, Profile) else wording.word(value)
    else:
        return
    yield Text(rf"$\Rightarrow$ {conclusion}")


def _stated(notation: Notation, node: Node) -> str:
    """One side of a comparison: `σ = 164 MPa`."""
    node, symbols = notation.expanded(node), notation.symbols(node)
    if not tree.names_in(node):
        return symbols
    if isinstance(node, tree.Name):
        return f"{symbols} = {notation.value_of(node.name)}"
    value = notation.scope.quantity(node)
    unit = notation.unit_of(Measure(value.value, value.dimension, node))
    return f"{symbols} = {notation.quantity(value.value, unit)}"


def _comparisons(notation: Notation, node: Node) -> Iterator[Binary]:
    """The comparisons that decide `node`, each turned round if need be so that it is true."""
    scope = notation.scope
    match node:
        case tree.If(condition, then, otherwise):
            yield from _comparisons(notation, condition)
            yield from _comparisons(notation, then if scope.holds(condition) else otherwise)
        case tree.Name(name) if name in scope.formulas and name not in notation.units:
            yield from _comparisons(notation, scope.formulas[name])
        case tree.Unary("not", operand):
            yield from _comparisons(notation, operand)
        case Binary("and" | "or", left, right):
            yield from _comparisons(notation, left)
            yield from _comparisons(notation, right)
        case Binary(operator, left, right) if operator in _OPPOSITE:
            if isinstance(scope.evaluate(left), Quantity):
                yield node if scope.holds(node) else Binary(_OPPOSITE[operator], left, right)
