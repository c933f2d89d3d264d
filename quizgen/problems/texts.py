"""A template's texts in one language."""

from collections.abc import Callable, Mapping
from functools import cached_property

from quizgen.errors import TemplateError, suggestion
from quizgen.fields import Fields
from quizgen.languages import Language, parse_language
from quizgen.markup import check_math
from quizgen.problems.cases import ABSENT, select
from quizgen.problems.filling import Fillable, fillable
from quizgen.problems.plan import Plan

_SINGLE = ("title", "statement", "figure")
GROUPS = ("ask", "explain", "advice", "word", "symbol")
TEXT_KEYS = (*_SINGLE, *GROUPS)


def read_languages(table: Fields) -> Mapping[Language, Fields]:
    languages = {}
    for key in table:
        with table.about(key):
            fields = languages[parse_language(key)] = table.section(key, TEXT_KEYS)
        fields.text("title")
    if not languages:
        table.fail("", "add the texts under [text.en], [text.pt-PT] or [text.pt-BR].")
    return languages


class Texts:
    """The texts for one plan, by keys such as `statement` and `ask.sigma`."""

    def __init__(self, fields: Fields, plan: Plan) -> None:
        self._fields, self._plan = fields, plan
        entries = {key: fields.table[key] for key in _SINGLE if key in fields}
        for group in GROUPS:
            entries |= {f"{group}.{key}": text for key, text in fields.section(group).table.items()}
        selected = {key: select(entry, plan.cases) for key, entry in entries.items()}
        kept = {key: entry for key, entry in selected.items() if entry is not ABSENT}
        # An expression's question can go by its step's name, unless a part has that name.
        names = {part.name for part in plan.parts}
        for part in plan.parts:
            if (
                part.ask not in names
                and f"ask.{part.name}" not in kept
                and f"ask.{part.ask}" in kept
            ):
                kept[f"ask.{part.name}"] = kept.pop(f"ask.{part.ask}")
        flat = Fields(kept, fields.origin, fields.path)
        self.sources = {key: flat.text(key) for key in flat}
        for key in ("statement", *(f"ask.{part.name}" for part in plan.parts)):
            flat.text(key)

    @cached_property
    def words(self) -> Mapping[str, str]:
        return self.group("word")

    @cached_property
    def spellings(self) -> Mapping[str, str]:
        own = {name: tex.strip("$") for name, tex in self.group("symbol").items()}
        for name, tex in own.items():
            with self._fields.about(f"symbol.{name}"):
                check_math(tex)
        return {**self._plan.spellings, **own}

    def group(self, group: str) -> dict[str, str]:
        prefix = f"{group}."
        return {k.removeprefix(prefix): v for k, v in self.sources.items() if k.startswith(prefix)}

    def place(self, key: str) -> str:
        return self._fields.place(key)

    def fill(self, key: str, value_of: Callable[[str], object]) -> str:
        """The Markdown at `key`, or nothing if the template has none."""
        if key not in self.sources:
            return ""
        try:
            text = fillable(self.sources[key])
            if not key.startswith(("explain.", "advice.")):
                self._refuse_results(text, value_of)
            return text.fill(value_of)
        except TemplateError as error:
            raise TemplateError(f"{self.place(key)}: {error}{self._hint(str(error))}") from None

    def _refuse_results(self, text: Fillable, value_of: Callable[[str], object]) -> None:
        """A name may be a given in one case and a result in another, so look at what is printed."""
        for name in sorted(text.printed & self._plan.formulas.keys()):
            is_result = name in self._plan.steps or not isinstance(value_of(name), str)
            if is_result and text.prints(name, value_of):
                raise TemplateError(
                    f"{{{{ {name} }}}} would print a result on the paper. To state it, make it a "
                    f'given: {name} = {{ is = "formula", unit = "..." }}.'
                )

    def _hint(self, message: str) -> str:
        if "is undefined" not in message:
            return ""
        plan = self._plan
        return suggestion(message.split("'")[1], [*plan.givens, *plan.formulas, *plan.cases])
