"""A problem template, as read from its TOML source."""

from collections.abc import Callable, Iterator, Mapping
from itertools import product

from quizgen.errors import TemplateError
from quizgen.fields import Fields
from quizgen.languages import Language
from quizgen.problems import planning
from quizgen.problems.cases import case_values, read_axes, select
from quizgen.problems.content import Picture
from quizgen.problems.ordering import in_written_order, step_headings
from quizgen.problems.pictures import make_picture
from quizgen.problems.plan import Part, Plan
from quizgen.problems.texts import Texts, read_languages
from quizgen.quantities.dimensions import LENGTH
from quizgen.syntax import parse_toml

FORMAT = 1
_PLAN_KEYS = ("require", "figure", "table", "picture", "given", "model", "step", "part")
TEMPLATE_KEYS = (
    *("format", "level", "minutes", "tolerance", "picture_width", "case", "text"),
    *_PLAN_KEYS,
)
_FORMAT_KEYS = (*TEMPLATE_KEYS, *planning.GIVEN_KEYS, *planning.STEP_KEYS, *planning.PART_KEYS)


class Template:
    """`origin` names the file in messages. `read_picture` gives the bytes of a named picture."""

    def __init__(
        self, id: str, source: str, origin: str, read_picture: Callable[[str], bytes]
    ) -> None:
        self.id, self.source, self.origin = id, source, origin
        table = parse_toml(source, origin)
        Fields(table, origin).check_format(FORMAT)
        self._root = root = Fields(table, origin, known=TEMPLATE_KEYS)
        self.level = root.whole("level", 1, 1, 3)
        self.minutes = root.whole("minutes", 10, 1, 600)
        self.tolerance = root.tolerance("tolerance")
        self._headings = step_headings(source)
        self.axes = read_axes(root.section("case"), _FORMAT_KEYS)
        self._texts = read_languages(root.section("text"))
        self.pictures = self._read_pictures(read_picture)
        self._plans: dict[tuple[str, ...], Plan] = {}
        self._worded: dict[tuple[tuple[str, ...], Language], Texts] = {}
        self.parts: tuple[Part, ...] = ()
        self.parts = self.plan(next(self.combinations())).parts

    def __reduce__(self) -> tuple[object, ...]:
        pictures = {name: picture.data for name, picture in self.pictures.items()}
        return Template, (self.id, self.source, self.origin, pictures.__getitem__)

    @property
    def topic(self) -> str:
        return topic_of(self.id)

    @property
    def languages(self) -> tuple[Language, ...]:
        return tuple(self._texts)

    def language_for(self, lang: Language) -> Language:
        """`lang` if the template has it, or else the nearest that it has."""
        return min(self._texts, key=lambda own: (own != lang, own[:2] != lang[:2], own != "en"))

    def language_warnings(self, lang: Language) -> list[str]:
        used = self.language_for(lang)
        return [f"{self.origin} has no texts in {lang}, so it is set in {used}."] * (used != lang)

    def title(self, lang: Language) -> str:
        return self._texts[self.language_for(lang)].text("title")

    def combinations(self) -> Iterator[tuple[str, ...]]:
        return product(*map(dict.fromkeys, self.axes.values()))

    def plan(self, chosen: tuple[str, ...]) -> Plan:
        """The plan for one word from each choice of cases."""
        if chosen not in self._plans:
            cases = case_values(self.axes, chosen)
            tables = {key: self._root.table[key] for key in _PLAN_KEYS if key in self._root}
            selected = select({**tables, "format": FORMAT}, cases)
            root = Fields(in_written_order(selected, self._headings, cases), self.origin)
            plan = planning.PlanReader(root, chosen, cases).plan()
            if self.parts and _outline(plan.parts) != _outline(self.parts):
                raise TemplateError(f"{self.origin}: part: every case must ask the same parts.")
            self._plans[chosen] = plan
        return self._plans[chosen]

    def texts(self, plan: Plan, lang: Language) -> Texts:
        if (plan.chosen, lang) not in self._worded:
            self._worded[plan.chosen, lang] = Texts(self._texts[self.language_for(lang)], plan)
        return self._worded[plan.chosen, lang]

    def _read_pictures(self, read: Callable[[str], bytes]) -> Mapping[str, Picture]:
        width = self._root.quantity("picture_width", LENGTH, "7 cm")
        width = min(max(width, 0.01), 0.15) * planning.POINTS_PER_METRE
        names = dict.fromkeys(_leaves(self._root.table.get("picture", [])))
        with self._root.about("picture"):
            return {name: make_picture(name, read(name), width) for name in names}


def topic_of(template_id: str) -> str:
    return template_id.rpartition("/")[0] or "own"


def _outline(parts: tuple[Part, ...]) -> list[tuple[object, ...]]:
    return [(part.name, part.kind, part.weight) for part in parts]


def _leaves(value: object) -> list[str]:
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        return [leaf for item in value for leaf in _leaves(item)]
    return [str(value)]
