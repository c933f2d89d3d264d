"""Put a variant into the words of one language: its statement, keys and advice."""

import math
from collections.abc import Sequence
from functools import cached_property

from quizgen.errors import DomainError, FormulaError, MarkupError
from quizgen.figures.scene import Scene
from quizgen.formulas.blocks import Table
from quizgen.formulas.notation import Notation
from quizgen.formulas.parser import parse_formula
from quizgen.formulas.printable import Drawable, Tabular
from quizgen.formulas.tree import Node
from quizgen.formulas.values import Quantity, describe
from quizgen.languages import Language, phrases
from quizgen.markup import check_markup
from quizgen.mechanics.profiles import Profile
from quizgen.problems.answers import Answer, Value
from quizgen.problems.content import Figure, Option, Picture, PrintedKey, Question, Statement
from quizgen.problems.filling import Maths
from quizgen.problems.kinds import NUMERIC
from quizgen.problems.plan import Part
from quizgen.problems.variant import Variant
from quizgen.quantities.printing import FIGURES
from quizgen.quantities.units import DEGREE, NO_UNIT, parse_unit


class Wording:
    """Every text that a method returns is Markdown with `$maths$`."""

    def __init__(self, variant: Variant, lang: Language) -> None:
        self.variant, self.lang = variant, lang
        self.phrases = phrases("problems", lang)
        self.texts = variant.template.texts(variant.plan, lang)
        plan, texts = variant.plan, self.texts
        self.notation = Notation(
            variant.scope, lang, plan.units, variant.givens, texts.spellings, texts.words
        )

    def text(self, key: str) -> str:
        markdown = self.texts.fill(key, self._value_in_text)
        try:
            check_markup(markdown)
        except MarkupError as error:
            raise MarkupError(f"{self.texts.place(key)}: {error}") from None
        return markdown

    def _value_in_text(self, name: str) -> object:
        scope = self.variant.scope
        try:
            value = scope[name] if name in scope.values or name in scope.formulas else None
        except DomainError:
            return None
        if isinstance(value, Quantity):
            return Maths(value.value, self.notation.value_of(name))
        if isinstance(value, Profile):
            return value.name.replace(" ", "\u00a0")
        return value if isinstance(value, bool | str) else None

    @cached_property
    def statement(self) -> Statement:
        template, plan = self.variant.template, self.variant.plan
        pictures = [template.pictures[name] for name in plan.pictures]
        return Statement(
            title=template.title(self.lang),
            text=self.text("statement"),
            figure=self.figure("figure", plan.figures, self.text("figure"), pictures),
            tables=tuple(map(self._table, plan.tables)),
            questions=tuple(map(self.question, self.variant.parts)),
        )

    def figure(
        self, key: str, formulas: Sequence[Node], description: str, pictures: Sequence[Picture] = ()
    ) -> Figure | None:
        values = [self.variant.scope.at(key, formula) for formula in formulas]
        flat = [each for v in values for each in (v if isinstance(v, tuple) else (v,)) if each]
        drawings: tuple[Scene | Picture, ...] = (
            *(self._scene(key, value) for value in flat),
            *pictures,
        )
        return Figure(drawings, description or self.phrases["figure"]) if drawings else None

    def _scene(self, key: str, value: object) -> Scene:
        try:
            if not isinstance(value, Drawable):
                raise ValueError(f"{describe(value)} cannot be drawn")
            return value.draw(self.notation)
        except (ValueError, ArithmeticError, FormulaError) as error:
            raise self.variant.plan.located(FormulaError(f"{error}."), key) from None

    def _table(self, formula: Node) -> Table:
        value = self.variant.scope.at("table", formula)
        if not isinstance(value, Tabular):
            error = FormulaError(f"{describe(value)} is not a table.")
            raise self.variant.plan.located(error, "table")
        return value.tabulate(self.notation)

    def question(self, part: Part) -> Question:
        has_symbol = part.kind in (*NUMERIC, "expression")
        symbol = self.notation.symbol(part.ask) if has_symbol else ""
        if part.sign == "magnitude" and "|" not in symbol:
            symbol = f"|{symbol}|"
        options = self.variant.options(part).items()
        return Question(
            name=part.name,
            letter=self.variant.letter(part),
            kind=part.kind,
            prompt=self.text(f"ask.{part.name}"),
            note="; ".join(self._notes(part)),
            symbol=symbol,
            unit=self.variant.plan.unit_of(part.ask) if part.kind in NUMERIC else NO_UNIT,
            options=tuple(self._option(part, letter, word) for letter, word in options),
            space=part.space if part.kind == "manual" else 0.0,
        )

    def prompt(self, part: Part) -> str:
        """The question and its note in one text."""
        note = "; ".join(self._notes(part))
        return self.text(f"ask.{part.name}") + (f" *({note})*" if note else "")

    def _notes(self, part: Part) -> list[str]:
        notes = [self.phrases[key] for key in (part.sign, part.kind) if key in self.phrases]
        if _is_part_turn(part.modulo):
            half = self.notation.quantity(part.modulo / 2, DEGREE)
            notes.append(self.phrases["between"].format(low=f"$-{half}$", high=f"${half}$"))
        if part.symbols:
            symbols = ", ".join(f"${self.notation.symbol(name)}$" for name in part.symbols)
            notes.append(self.phrases["symbols"].format(symbols=symbols))
        own = None if self.variant.exam_tolerance else self.variant.template.tolerance
        if tolerance := part.tolerance or (own if part.kind == "number" else None):
            size = self.notation.quantity(tolerance, DEGREE if part.kind == "angle" else "%")
            notes.append(self.phrases["tolerance"].format(size=f"${size}$"))
        return notes

    def _option(self, part: Part, letter: str, word: str) -> Option:
        if not part.figures:
            return Option(letter, self.word(word), None)
        formula = part.figures[part.options.index(word)]
        text = self.text(f"word.{word}")
        description = self.phrases["option_figure"].format(letter=letter)
        return Option(letter, text, self.figure(f"part {part.name}", [formula], description))

    def word(self, word: str) -> str:
        return self.text(f"word.{word}") or word.replace("_", " ")

    def advice(self, mistake: str) -> str:
        return self.text(f"advice.{mistake}") or mistake.replace("_", " ").capitalize() + "."

    def value(self, part: Part, value: Value, figures: int = FIGURES) -> str:
        """Any answer to `part`, right or wrong, as it is printed."""
        if value is None:
            return self.phrases["manual_key"]
        if isinstance(value, bool):
            return self.phrases["yes" if value else "no"]
        if isinstance(value, float):
            unit = self.variant.plan.unit_of(part.ask)
            figures = 12 if part.kind == "integer" else figures
            return f"${self.notation.quantity(value, unit, figures)}$"
        if part.kind == "expression":
            return f"${self.expression(part, value)}$"
        if part.kind == "choice":
            text = self.text(f"word.{value}") if part.figures else self.word(value)
            return f"({self.variant.option_letter(part, value)}) {text}".strip()
        return value

    def expression(self, part: Part, text: str) -> str:
        """TeX maths for an expression in the part's symbols."""
        spellings = {name: self.notation.symbol(name) for name in part.symbols}
        notation = Notation(self.variant.scope, self.lang, spellings=spellings)
        return notation.symbols(parse_formula(text))

    def key(self, part: Part, answer: Answer | None = None) -> PrintedKey:
        """The part's key, or `answer` in its place, as when the tolerance has been changed."""
        answer = answer or self.variant.answers[part.name]
        if not isinstance(answer.value, float) or not answer.tolerance:
            return PrintedKey(self.value(part, answer.value), "")
        figures = max(FIGURES, 2 + round(math.log10(max(answer.scale / answer.tolerance, 1))))
        unit = parse_unit(answer.unit)
        low, high = answer.value - answer.tolerance, answer.value + answer.tolerance
        first = self.notation.number(_inwards(low / unit.size, figures, 1), figures)
        last = self.value(part, _inwards(high / unit.size, figures, -1) * unit.size, figures)
        accepted = self.phrases["range"].format(low=f"${first}$", high=last)
        if _is_part_turn(answer.modulo):
            period = self.notation.quantity(answer.modulo, unit)
            accepted += self.phrases["modulo"].format(period=f"${period}$")
        return PrintedKey(self.value(part, answer.value, figures), accepted)


def _is_part_turn(modulo: float) -> bool:
    """Whether an angle repeats before a whole turn, as a line's direction does."""
    return 0 < modulo < 6


def _inwards(edge: float, figures: int, direction: int) -> float:
    """Round an edge towards the key, so that every number in the printed range is accepted."""
    if edge == 0:
        return edge
    step = 10.0 ** (math.floor(math.log10(abs(edge))) + 1 - figures)
    return direction * math.ceil(round(direction * edge / step, 7)) * step
