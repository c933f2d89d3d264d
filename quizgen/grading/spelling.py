"""Write answers down as students do, each with their own habits."""

from random import Random

from quizgen.languages import Language, decimal_mark, phrases
from quizgen.problems.answers import Value
from quizgen.problems.plan import Part
from quizgen.problems.variant import Variant
from quizgen.quantities.printing import format_number
from quizgen.quantities.units import Unit, parse_unit

_OTHER_UNITS = {"kN": "N", "kN*m": "N*m", "MPa": "N/mm^2", "mm": "cm", "cm": "mm", "cm^4": "m^4"}


class Hand:
    """One made-up student's way of writing."""

    def __init__(self, lang: Language, rng: Random, orderly: bool = False) -> None:
        self.lang, self.rng = lang, rng
        self.mark = decimal_mark(lang) if rng.random() < 0.85 or orderly else "."
        self.figures = rng.choice((3, 4, 4, 5))
        self.writes_units = rng.random() < 0.4
        self.case = rng.choice((str.lower, str.lower, str.upper, str.capitalize))

    def write(self, variant: Variant, part: Part, value: Value) -> str:
        if value is None:
            return "" if part.kind == "manual" else self.rng.choice(("", "", "-"))
        if isinstance(value, bool):
            return self.case(phrases("problems", self.lang)["yes" if value else "no"])
        if isinstance(value, float):
            figures = {"integer": 12, "angle": 4}.get(part.kind, self.figures)
            return self._quantity(value, variant.plan.unit_of(part.ask), figures)
        if part.kind == "choice":
            form = self.rng.choice(("{}", "{}", "{})", "({})"))
            return form.format(self.case(variant.option_letter(part, value)))
        return value.replace(" ", self.rng.choice((" ", "")))

    def _quantity(self, value: float, unit: Unit, figures: int) -> str:
        if not self.writes_units:
            return self._number(value / unit.size, figures)
        if unit.ascii in _OTHER_UNITS and self.rng.random() < 0.15:
            unit = parse_unit(_OTHER_UNITS[unit.ascii])
        typed = unit.plain.translate(str.maketrans("²³⁴·", "234."))
        spelt = self.rng.choice((unit.plain, typed))
        return f"{self._number(value / unit.size, figures)} {spelt}".strip()

    def _number(self, number: float, figures: int) -> str:
        if abs(number) >= 1e6 or abs(number) < 1e-3:
            text = f"{number:.{figures}g}"
        else:
            text = format_number(number, "en", figures).replace(
                "\u202f", self.rng.choice(("", " "))
            )
        return text.replace(".", self.mark)
