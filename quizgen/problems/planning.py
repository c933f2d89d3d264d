"""Read the tables of a template, for one choice of cases, into a plan."""

import math
from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter
from typing import get_args

import quizgen.library  # noqa: F401  (registers the functions that formulas call)
from quizgen import limits
from quizgen.errors import FormulaError, InputError, suggestion
from quizgen.fields import Fields
from quizgen.formulas import tree
from quizgen.formulas.parser import parse_formula
from quizgen.formulas.registry import CONSTANTS, find_function
from quizgen.formulas.tree import Node
from quizgen.markup import check_math
from quizgen.problems.cases import check_name, decide_cases
from quizgen.problems.givens import Pool, parse_pool
from quizgen.problems.kinds import Kind
from quizgen.problems.plan import Mistake, Part, Plan, Sign, Step
from quizgen.quantities.dimensions import LENGTH, NUMBER
from quizgen.quantities.units import DEGREE, NO_UNIT, Unit, parse_unit

GIVEN_KEYS = ("values", "is", "unit", "symbol")
STEP_KEYS = ("is", "unit", "symbol", "when", "figure", "mistakes")
MISTAKE_KEYS = ("is", "when")
_KEYS_BY_KIND: Mapping[Kind, tuple[str, ...]] = {
    "number": ("sign", "tolerance", "floor"),
    "angle": ("sign", "tolerance", "modulo"),
    "integer": ("sign",),
    "choice": ("options", "figures"),
    "expression": ("sign", "symbols"),
    "manual": ("space",),
}
_COMMON_KEYS = ("ask", "name", "kind", "weight")
PART_KEYS = tuple(dict.fromkeys(sum(_KEYS_BY_KIND.values(), _COMMON_KEYS)))
POINTS_PER_METRE = 72 / 0.0254


class PlanReader:
    def __init__(self, root: Fields, chosen: tuple[str, ...], cases: Mapping[str, object]) -> None:
        self.root, self.chosen, self.cases = root, chosen, cases
        self.pools: dict[str, Pool] = {}
        self.derived: dict[str, Node] = {}
        self.formulas: dict[str, Node] = {}
        self.units: dict[str, Unit] = {}
        self.spellings: dict[str, str] = {}
        self.names = self._declared_names()

    def plan(self) -> Plan:
        root = self.root
        givens, model, steps = (root.section(key) for key in ("given", "model", "step"))
        for name in givens:
            self._given(givens, name)
        for name in model:
            self.formulas[name] = self._formula(model, name)
        read_steps = {name: self._step(steps.section(name, STEP_KEYS), name) for name in steps}
        self._refuse_cycles()
        return Plan(
            origin=root.origin,
            chosen=self.chosen,
            cases=self.cases,
            pools=self.pools,
            derived=self.derived,
            formulas=self.formulas,
            units=self.units,
            spellings=self.spellings,
            requirements=dict(zip(root.texts("require"), self._each(root, "require"), strict=True)),
            steps=read_steps,
            parts=self._parts(read_steps),
            figures=self._each(root, "figure"),
            tables=self._each(root, "table"),
            pictures=root.texts("picture"),
        )

    def _declared_names(self) -> set[str]:
        names = {*self.cases, *CONSTANTS}
        for table in map(self.root.section, ("given", "model", "step")):
            if len(table.table) > limits.STEPS:
                table.fail("", f"a template has at most {limits.STEPS} of these.")
            for name in table:
                check_name(table, name, name)
                if name in names:
                    table.fail(name, "this name is used twice in the template.")
                names.add(name)
        return names

    def _formula(self, fields: Fields, key: str, text: str | None = None) -> Node:
        with fields.about(key):
            node = parse_formula(fields.text(key) if text is None else text)
            node = decide_cases(node, self.cases)
            for part in tree.walk(node):
                self._check_node(part)
        return node

    def _check_node(self, node: Node) -> None:
        match node:
            case tree.Name(name) if name not in self.names:
                hint = suggestion(name, self.names) or (
                    f" Add it under [given] or as a step. If it is a word, write '\"{name}\"'."
                )
                case = f" in case {', '.join(self.chosen)}" if self.chosen else ""
                raise FormulaError(f"'{name}' is not defined{case}.{hint}")
            case tree.Call(name, arguments, keywords):
                find_function(name).signature.check_call(len(arguments) - len(keywords), keywords)

    def _each(self, fields: Fields, key: str) -> tuple[Node, ...]:
        return tuple(self._formula(fields, key, text) for text in fields.texts(key))

    def _optional(self, fields: Fields, key: str) -> Node | None:
        return self._formula(fields, key) if key in fields else None

    def _given(self, givens: Fields, name: str) -> None:
        fields, key = givens, name
        if isinstance(givens.table[name], dict):
            fields, key = givens.section(name, GIVEN_KEYS), "values"
            self._unit_and_symbol(fields, name)
            if "is" in fields:
                self.derived[name] = self._formula(fields, "is")
                return
        with fields.about(key):
            self.pools[name] = parse_pool(fields.texts(key))
        if self.units.get(name, NO_UNIT) not in (NO_UNIT, self.pools[name].unit):
            fields.fail("unit", 'write the unit with the values, as in "3 to 8 step 0.5 m".')
        self.units[name] = self.pools[name].unit

    def _unit_and_symbol(self, fields: Fields, name: str) -> None:
        with fields.about("unit"):
            self.units[name] = parse_unit(fields.text("unit", ""))
        if "symbol" in fields:
            self.spellings[name] = fields.text("symbol").strip("$")
            with fields.about("symbol"):
                check_math(self.spellings[name])

    def _step(self, fields: Fields, name: str) -> Step:
        formula = self._optional(fields, "is")
        if formula:
            self.formulas[name] = formula
            self._unit_and_symbol(fields, name)
        elif "unit" in fields:
            fields.fail("is", "the formula is missing" + " for this case" * bool(self.chosen) + ".")
        table = fields.section("mistakes")
        mistakes = tuple(self._mistake(table, key, name) for key in table) if formula else ()
        when, figures = self._optional(fields, "when"), self._each(fields, "figure")
        return Step(name, formula, when, figures, mistakes)

    def _mistake(self, table: Fields, name: str, step: str) -> Mistake:
        check_name(table, name, name)
        if not isinstance(table.table[name], dict):
            return Mistake(name, step, self._formula(table, name), None)
        fields = table.section(name, MISTAKE_KEYS)
        return Mistake(name, step, self._formula(fields, "is"), self._optional(fields, "when"))

    def _refuse_cycles(self) -> None:
        needs = {name: tree.names_in(node) for name, node in (self.formulas | self.derived).items()}
        try:
            TopologicalSorter(needs).prepare()
        except CycleError as error:
            circle = " needs ".join(reversed(error.args[1]))
            self.root.fail("", f"the formulas go round in a circle: {circle}.")

    def _parts(self, steps: Mapping[str, Step]) -> tuple[Part, ...]:
        parts: dict[str, Part] = {}
        for fields in self.root.sections("part", PART_KEYS):
            part = self._part(fields, steps)
            if parts.setdefault(part.name, part) is not part:
                fields.fail("", f"two parts are named '{part.name}'. Give one another `name`.")
        if not 0 < len(parts) <= 26:
            self.root.fail("part", 'a template asks 1 to 26 parts: [[part]], then ask = "a step".')
        return tuple(parts.values())

    def _part(self, fields: Fields, steps: Mapping[str, Step]) -> Part:
        ask = fields.text("ask")
        unit = self.units.get(ask, NO_UNIT)
        kind = _kind(fields, unit)
        if ask not in steps or (steps[ask].formula is None and kind != "manual"):
            fields.fail("ask", f"'{ask}' is not a step with a formula.{suggestion(ask, steps)}")
        name = fields.text("name", f"{ask}_expression" if kind == "expression" else ask)
        check_name(fields, "name", name)
        signs: tuple[Sign, ...] = ("signed", "magnitude")
        return Part(
            name=name,
            ask=ask,
            kind=kind,
            weight=fields.number("weight", 1, 0.01, 100),
            sign=fields.word("sign", signs, ""),
            tolerance=_tolerance(fields, kind),
            floor=fields.quantity("floor", unit.dimension) if "floor" in fields else 0.0,
            modulo=_modulo(fields) if kind == "angle" else 0.0,
            options=_options(fields) if kind == "choice" else (),
            figures=self._each(fields, "figures"),
            symbols=self._symbols(fields) if kind == "expression" else (),
            space=min(fields.quantity("space", LENGTH, "5 cm"), 0.2) * POINTS_PER_METRE,
        )

    def _symbols(self, fields: Fields) -> tuple[str, ...]:
        symbols = fields.texts("symbols")
        if not symbols:
            fields.fail("symbols", 'list the names that the answer uses, as in ["q", "L"].')
        for name in symbols:
            self._formula(fields, "symbols", name)
            check_name(fields, "symbols", name)
        return symbols


def _kind(fields: Fields, unit: Unit) -> Kind:
    usual: Kind = "choice" if "options" in fields else "angle" if unit == DEGREE else "number"
    kind = fields.word("kind", get_args(Kind), usual)
    for key in fields:
        if key not in _COMMON_KEYS + _KEYS_BY_KIND.get(kind, ()):
            fields.fail(key, f"this key does not apply to a part of kind '{kind}'.")
    if kind == "angle" and unit.ascii not in ("deg", "rad"):
        fields.fail("kind", 'the step of an angle needs unit = "deg".')
    return kind


def _tolerance(fields: Fields, kind: Kind) -> float | None:
    if kind != "angle" or "tolerance" not in fields:
        return fields.tolerance("tolerance")
    size = fields.quantity("tolerance", NUMBER)
    if not fields.text("tolerance").endswith(("deg", "°", "rad")) or not size:
        fields.fail("tolerance", 'an angle\'s tolerance is an angle, such as "1 deg".')
    return size


def _modulo(fields: Fields) -> float:
    degrees = fields.whole("modulo", 360, 90, 360)
    if degrees not in (90, 180, 360):
        raise InputError(f"{fields.place('modulo')}: this should be 90, 180 or 360.")
    return math.radians(degrees)


def _options(fields: Fields) -> tuple[str, ...]:
    options = fields.texts("options")
    if not 2 <= len(set(options)) == len(options) <= 8:
        fields.fail("options", 'list 2 to 8 different words, as in ["steel", "timber"].')
    if len(fields.texts("figures")) not in (0, len(options)):
        fields.fail("figures", "give one figure for each option, in the same order.")
    return options
