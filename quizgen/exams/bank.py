"""A bank: the file that says what an exam is made of."""

import hashlib
import json
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from quizgen import limits
from quizgen.errors import InputError, suggestion
from quizgen.exams.record import Entry, PaperSize, Settings
from quizgen.fields import Fields, parse_quantity
from quizgen.files import builtin_folder, read_text
from quizgen.languages import LANGUAGES, Language, parse_language
from quizgen.markup import check_markup
from quizgen.problems.catalogue import find_templates, id_of
from quizgen.problems.loading import read_template
from quizgen.problems.template import Template
from quizgen.syntax import parse_toml
from quizgen.tables.writing import CsvStyle

FORMAT = 1
_TEXTS = ("title", "course", "institution", "date", "duration", "instructions")
BANK_KEYS = (
    *("format", "lang", *_TEXTS, "paper", "tolerance", "scale", "shuffle"),
    *("carried", "partial", "problem"),
)
ENTRY_KEYS = ("from", "points", "count", "parts", "min_level", "max_level")
# What `[partial]` can give credit for, besides a template's mistake by its name.
DIAGNOSES = ("mistake", "dimension", "sign", "power_of_ten", "unit", "radians", "near_miss")


@dataclass(frozen=True)
class Bank:
    """`digest` stands for the bank's contents, whatever its comments, layout and encoding."""

    settings: Settings
    entries: tuple[Entry, ...]
    templates: Mapping[str, Template]
    digest: str
    warnings: tuple[str, ...]


def builtin_banks() -> dict[str, Path]:
    return {path.stem: path for path in sorted(builtin_folder("banks").glob("*.toml"))}


def find_bank(name: str | Path) -> Path:
    for candidate in (str(name), f"{name}.toml"):
        if os.path.isfile(candidate):  # noqa: PTH113  (Path.is_file raises for a very long name)
            return Path(candidate)
    builtin = builtin_banks()
    if str(name) not in builtin:
        hint = suggestion(str(name), builtin) or f" The built-in banks are: {', '.join(builtin)}."
        raise InputError(f"{name}: there is no such file, and no built-in bank of this name.{hint}")
    return builtin[str(name)]


def is_bank(path: Path) -> bool:
    return "problem" in parse_toml(read_text(path), str(path))


def load_bank(name: str | Path, lang: Language | None = None) -> Bank:
    """A bank by its file or built-in name. `lang` overrides the bank's own."""
    path = find_bank(name)
    table = parse_toml(read_text(path), str(path))
    Fields(table, str(path)).check_format(FORMAT)
    if "step" in table and "problem" not in table:
        raise InputError(f"{path}: this is a template. Name it in a bank: `quizgen new bank`.")
    root = Fields(table, str(path), known=BANK_KEYS)
    reader = _EntryReader(path.parent)
    entries = tuple(map(reader.entry, root.sections("problem", ENTRY_KEYS)))
    if not 0 < sum(entry.count for entry in entries) <= limits.PROBLEMS_PER_PAPER:
        most = limits.PROBLEMS_PER_PAPER
        root.fail("problem", f'a paper has 1 to {most} problems: [[problem]], then from = ["id"].')
    used = {key: reader.templates[key] for entry in entries for key in entry.templates}
    settings = _settings(root, lang, used, path.stem)
    untranslated = (w for each in used.values() for w in each.language_warnings(settings.lang))
    digest = hashlib.sha256(json.dumps(table, sort_keys=True, default=str).encode()).hexdigest()
    return Bank(settings, entries, used, digest, (*reader.warnings, *untranslated))


def csv_style_for(lang: Language) -> CsvStyle:
    return "comma" if lang == "en" else "semicolon"


def _settings(
    root: Fields, lang: Language | None, templates: Mapping[str, Template], name: str
) -> Settings:
    with root.about("lang"):
        own = parse_language(root.text("lang", "en"))
    lang = lang or own
    texts = {key: _text_in(root, key, lang) for key in _TEXTS}
    with root.about("instructions"):
        check_markup(texts["instructions"])
    sizes: tuple[PaperSize, ...] = get_args(PaperSize)
    paper = Fields({"paper": root.text("paper", "a4").lower()}, root.origin)
    return Settings(
        title=texts["title"] or name,
        lang=lang,
        course=texts["course"],
        institution=texts["institution"],
        date=texts["date"],
        duration=texts["duration"],
        instructions=texts["instructions"],
        paper=paper.word("paper", sizes, "a4"),
        csv=csv_style_for(lang),
        tolerance=root.tolerance("tolerance"),
        scale=root.number("scale", 100, 1, 10_000),
        shuffle=root.flag("shuffle", False),
        carried=read_share(root, "carried") if "carried" in root else 1.0,
        partial=read_partial(root, templates.values()),
    )


def _text_in(root: Fields, key: str, lang: Language) -> str:
    """A text, or from a table of them by language the nearest to `lang`."""
    if isinstance(root.table.get(key), dict) and root.table[key]:
        root = root.section(key, LANGUAGES)
        key = min(root, key=lambda own: (own != lang, own[:2] != lang[:2]))
    text = root.text(key, "").strip()
    if len(text) > limits.TEXT_LENGTH:
        root.fail(key, f"a text has at most {limits.TEXT_LENGTH} characters.")
    return text


def read_share(fields: Fields, key: str) -> float:
    """A share of a part's points: `"50 %"` or `0.5`."""
    value = fields.table[key]
    if isinstance(value, str):
        with fields.about(key):
            number, unit = parse_quantity(value)
        value = number * unit.size if unit.ascii in ("%", "") else None
    if not isinstance(value, int | float) or not 0 <= value <= 1:
        fields.fail(key, 'this is a share of the points, from "0 %" to "100 %".')
    return float(value)


def read_partial(root: Fields, templates: Iterable[Template]) -> dict[str, float]:
    if "partial" not in root:
        return {}
    plans = (each.plan(chosen) for each in templates for chosen in each.combinations())
    mistakes = {m.name for plan in plans for step in plan.steps.values() for m in step.mistakes}
    fields = root.section("partial", (*DIAGNOSES, *sorted(mistakes)))
    return {key: read_share(fields, key) for key in fields}


class _EntryReader:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.templates: dict[str, Template] = {}
        self.paths: dict[str, Path] = {}
        self.warnings: list[str] = []

    def entry(self, fields: Fields) -> Entry:
        least, most = fields.whole("min_level", 1, 1, 3), fields.whole("max_level", 3, 1, 3)
        found = {each.id: each for each in self._named(fields) if least <= each.level <= most}
        count = fields.whole("count", 1, 1, limits.PROBLEMS_PER_PAPER)
        if len(found) < count:
            fields.fail("", f"{count} different templates are needed, and {len(found)} fit here.")
        if len({each.level for each in found.values()}) > 1 and count < len(found):
            levels = ", ".join(f"{each.id} is {each.level}" for each in found.values())
            self.warnings.append(f"{fields.place()}: the alternatives differ in level: {levels}.")
        points = round(fields.number("points", 10, 0.01, 10_000), 2)
        return Entry(tuple(sorted(found)), points, count, _parts(fields, list(found.values())))

    def _named(self, fields: Fields) -> Iterator[Template]:
        if not fields.texts("from"):
            fields.fail("from", 'name the templates, as in from = ["bending/simple-beam"].')
        for name in fields.texts("from"):
            with fields.about("from"):
                paths = find_templates(name, self.folder)
            for path in paths:
                key = id_of(path)
                if self.paths.setdefault(key, path).resolve() != path.resolve():
                    fields.fail("from", f"{path} and {self.paths[key]} share a name. Rename one.")
                if key not in self.templates:
                    self.templates[key] = read_template(path)
                yield self.templates[key]


def _parts(fields: Fields, templates: list[Template]) -> tuple[str, ...]:
    """Parts are named as in the template, or by their letters where there is one template."""
    names = {part.name: part.name for each in templates for part in each.parts}
    if len(templates) == 1:
        names = dict(zip("abcdefghijklmnopqrstuvwxyz", names, strict=False)) | names
    wanted = fields.texts("parts")
    for name in wanted:
        if name not in names:
            known = ", ".join(dict.fromkeys(names.values()))
            fields.fail("parts", f"there is no part '{name}'. The parts are: {known}.")
    kept = tuple(dict.fromkeys(names[name] for name in wanted))
    for each in templates:
        if kept and not any(part.name in kept for part in each.parts):
            fields.fail("parts", f"{each.id} has none of these parts.")
    return kept
