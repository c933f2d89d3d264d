"""One variant of one template, for an author or a script to look at."""

from collections.abc import Mapping
from dataclasses import dataclass

from quizgen.formulas.values import Quantity
from quizgen.languages import Language
from quizgen.problems import plaintext
from quizgen.problems.drawing import Drawer, new_seed, stream
from quizgen.problems.loading import load_template
from quizgen.problems.plan import Part
from quizgen.problems.solution import worked_solution
from quizgen.problems.variant import Variant
from quizgen.problems.wording import Wording
from quizgen.quantities.printing import round_to_figures
from quizgen.quantities.units import parse_unit

# All that a float holds, less the noise of converting its unit.
_FULL = 14


@dataclass(frozen=True)
class Shown:
    variant: Variant
    lang: Language
    seed: int
    warnings: list[str]

    def as_text(self) -> str:
        wording = Wording(self.variant, self.lang)
        statement, template = wording.statement, self.variant.template
        keys = []
        for part in self.variant.parts:
            key = wording.key(part)
            text = f"{key.answer} ({key.accepted})" if key.accepted else key.answer
            keys.append(plaintext.paragraphs(text, f"{self.variant.letter(part)}) ", "   "))
        sections = (
            f"{statement.title}  ({template.id}, --seed {self.seed})",
            plaintext.statement_text(statement),
            "\n".join(map(plaintext.question_text, statement.questions)),
            wording.phrases["solution"],
            *(plaintext.blocks_text(step.blocks) for step in worked_solution(wording)),
            wording.phrases["answers"],
            "\n".join(keys),
        )
        return "\n\n".join(sections)

    def described(self) -> dict[str, object]:
        variant = self.variant
        wording = Wording(variant, self.lang)
        return {
            "template": variant.template.id,
            "seed": self.seed,
            "case": dict(zip(variant.template.axes, variant.plan.chosen, strict=True)),
            "statement": wording.text("statement"),
            "given": {name: self._given(name) for name in variant.givens},
            "parts": [self._part(wording, part) for part in variant.parts],
        }

    def _given(self, name: str) -> dict[str, object]:
        value, unit = self.variant.givens[name], self.variant.plan.unit_of(name)
        if isinstance(value, Quantity):
            return {"value": round_to_figures(value.value / unit.size, _FULL), "unit": unit.ascii}
        names = [row.name for row in value] if isinstance(value, tuple) else value.name
        return {"value": names, "unit": ""}

    def _part(self, wording: Wording, part: Part) -> dict[str, object]:
        answer = self.variant.answers[part.name]
        value, size = answer.value, parse_unit(answer.unit).size
        if isinstance(value, float):
            value = round_to_figures(value / size, _FULL)
        elif isinstance(value, bool):
            value = "yes" if value else "no"
        elif part.kind == "choice":
            value = self.variant.option_letter(part, value)
        return {
            "label": self.variant.letter(part),
            "name": part.name,
            "kind": part.kind,
            "question": wording.text(f"ask.{part.name}"),
            "value": value,
            "unit": answer.unit,
            "tolerance": round_to_figures(answer.tolerance / size, _FULL),
        }


def draw(name: str, seed: int | None, pinned: Mapping[str, str], lang: Language | None) -> Shown:
    template = load_template(name)
    seed = new_seed() % 100_000 if seed is None else seed
    drawer = Drawer(template, pinned=pinned)
    if pinned:
        variant, broken = drawer.draw_pinned(stream(seed))
    else:
        variant, broken = drawer.draw(stream(seed)), []
    warnings = [f"{rule}." for rule in broken] + (template.language_warnings(lang) if lang else [])
    return Shown(variant, lang or template.language_for("en"), seed, warnings)
