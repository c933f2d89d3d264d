"""The templates that a student drills, gathered from banks, topics and template files."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.bank import Bank, builtin_banks, is_bank, load_bank
from quizgen.grading.verdicts import Credit
from quizgen.languages import Language, phrases
from quizgen.problems.catalogue import TOPICS, builtin_templates, find_templates
from quizgen.problems.drawing import Drawer
from quizgen.problems.loading import read_template
from quizgen.problems.template import Template


@dataclass(frozen=True)
class Subject:
    """A template as it is drilled: with the parts, tolerance and credit of its bank, if any."""

    drawer: Drawer
    credit: Credit

    @property
    def template(self) -> Template:
        return self.drawer.template


@dataclass(frozen=True)
class Syllabus:
    """`subjects` go by template id. `lang` is the language that a student starts in."""

    subjects: dict[str, Subject]
    lang: Language

    @property
    def topics(self) -> dict[str, list[Template]]:
        """In the order of a course, and within each topic the easiest first."""
        topics: dict[str, list[Template]] = {topic: [] for topic in TOPICS}
        for subject in sorted(self.subjects.values(), key=lambda each: each.template.level):
            topics.setdefault(subject.template.topic, []).append(subject.template)
        return {topic: templates for topic, templates in topics.items() if templates}

    def within(self, scope: str) -> list[Template]:
        """`scope` is a template's id, a topic, or empty for everything."""
        templates = (subject.template for subject in self.subjects.values())
        return [each for each in templates if scope in ("", each.topic, each.id)]

    @property
    def warnings(self) -> list[str]:
        return [text for each in self.within("") for text in each.language_warnings(self.lang)]


def topic_name(topic: str, lang: Language) -> str:
    own_name = topic.replace("-", " ").replace("_", " ").capitalize()
    return phrases("practice", lang).get(f"topic_{topic}", own_name)


def load_syllabus(names: Sequence[str], lang: Language | None = None) -> Syllabus:
    """With no names, every built-in template. `lang` overrides that of the first bank."""
    paths = [path for name in names for path in _files(name)] or builtin_templates().values()
    subjects: dict[str, Subject] = {}
    for path in paths:
        if names and is_bank(path):
            bank = load_bank(path, lang)
            lang = bank.settings.lang
            _gather(subjects, _subjects_of(bank))
        else:
            _gather(subjects, [Subject(Drawer(read_template(path)), Credit())])
    return Syllabus(subjects, lang or next(iter(subjects.values())).template.language_for("en"))


def _files(name: str) -> list[Path]:
    try:
        return find_templates(name)
    except InputError:
        if name not in builtin_banks():
            raise
        return [builtin_banks()[name]]


def _subjects_of(bank: Bank) -> Iterator[Subject]:
    credit = Credit(bank.settings.carried, bank.settings.partial)
    for entry in bank.entries:
        for key in entry.templates:
            yield Subject(Drawer(bank.templates[key], entry.parts, bank.settings.tolerance), credit)


def _gather(subjects: dict[str, Subject], more: Iterable[Subject]) -> None:
    """A template that is named twice is drilled once, with all the parts that either asks."""
    for new in more:
        old = subjects.setdefault(new.template.id, new)
        if old.template.source != new.template.source:
            first, second = old.template.origin, new.template.origin
            raise InputError(f"{first} and {second} share a name. Rename one.")
        kept = old.drawer.keep and new.drawer.keep and {*old.drawer.keep, *new.drawer.keep}
        drawer = replace(old.drawer, keep=tuple(sorted(kept)))
        subjects[new.template.id] = replace(old, drawer=drawer)
