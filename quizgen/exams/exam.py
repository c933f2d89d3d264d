"""An exam in memory: its record, and the variants that the record describes."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from string import ascii_lowercase

from anyascii import anyascii
from msgspec import structs

from quizgen.errors import InputError
from quizgen.exams.record import Given, Paper, Problem, Record, StoredTemplate
from quizgen.formulas.values import Quantity
from quizgen.mechanics.profiles import Profile
from quizgen.problems.answers import Answer
from quizgen.problems.givens import GivenValue, in_unit
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant
from quizgen.quantities.printing import EXACT, round_to_figures
from quizgen.quantities.units import parse_unit


@dataclass(frozen=True, slots=True)
class PlacedPart:
    """A part where it stands on one paper: `label` is `1a`, and `name` its name in the template."""

    label: str
    problem: Problem
    name: str

    @property
    def id(self) -> str:
        """The same on every paper that has this part, wherever it is printed."""
        return f"{self.problem.template}:{self.name}"

    @property
    def answer(self) -> Answer:
        return self.problem.answers[self.name]

    @property
    def points(self) -> float:
        return self.problem.points[self.name]


def placed_parts(paper: Paper) -> Iterator[PlacedPart]:
    for number, problem in enumerate(paper.problems, 1):
        for letter, name in zip(ascii_lowercase, problem.answers, strict=False):
            yield PlacedPart(f"{number}{letter}", problem, name)


def file_stem(student_id: str, name: str, code: str) -> str:
    """A name for a student's file that is safe anywhere. The code makes it unique."""
    pieces = (student_id, name, code)
    safe = (re.sub(r"[^A-Za-z0-9]+", "-", anyascii(piece))[:40].strip("-") for piece in pieces)
    return "_".join(filter(None, safe))


class Exam:
    """`pictures` holds the authors' pictures by their stored file names."""

    def __init__(self, record: Record, pictures: Mapping[str, bytes]) -> None:
        self.record, self.pictures = record, dict(pictures)
        self.settings, self.papers = record.settings, record.papers
        self._templates: dict[str, Template] = {}

    def __reduce__(self) -> tuple[object, ...]:
        return Exam, (self.record, self.pictures)

    def with_papers(self, papers: list[Paper]) -> "Exam":
        """The same exam with other papers: a small share of the work, to hand to a worker."""
        return Exam(structs.replace(self.record, papers=papers), self.pictures)

    def template(self, template_id: str) -> Template:
        """The template as it was stored, whatever is installed today."""
        if template_id not in self._templates:
            stored = self.record.templates[template_id]
            pictures = {name: self.pictures[file] for name, file in stored.pictures.items()}
            self._templates[template_id] = _parsed(template_id, stored.source, pictures)
        return self._templates[template_id]

    def adopt(self, template_id: str, template: Template) -> None:
        """Store `template`, in place of any that has this id."""
        files = {name: picture.name for name, picture in template.pictures.items()}
        self.record.templates[template_id] = StoredTemplate(template.source, files)
        self.pictures |= {picture.name: picture.data for picture in template.pictures.values()}
        self._templates.pop(template_id, None)

    def variant(self, problem: Problem) -> Variant:
        template = self.template(problem.template)
        plan = template.plan(problem.cases)
        known = {
            name: Quantity(value, plan.unit_of(name).dimension) if type(value) is float else value
            for name, value in problem.steps.items()
        }
        return Variant(
            template,
            plan,
            self.givens(problem),
            problem.options,
            keep=problem.answers,
            tolerance=self.settings.tolerance,
            known=known,
            answers=problem.answers,
        )

    def givens(self, problem: Problem) -> dict[str, GivenValue]:
        return {name: self._given(given) for name, given in problem.givens.items()}

    def _given(self, given: Given) -> GivenValue:
        rows = self.record.profiles
        if isinstance(given.value, str):
            return rows[given.value]
        if isinstance(given.value, tuple):
            return tuple(rows[name] for name in given.value)
        return in_unit(given.value, parse_unit(given.unit))

    def store(self, variant: Variant, entry: int) -> Problem:
        """The record of a variant. Its table rows are added to the exam's."""
        plan, values = variant.plan, variant.scope.values
        steps = {name: values.get(name) for name in plan.steps}
        weight = sum(part.weight for part in variant.parts)
        points = self.record.entries[entry].points
        return Problem(
            template=variant.template.id,
            entry=entry,
            cases=plan.chosen,
            givens={name: self._stored(variant, name) for name in variant.givens},
            options={name: tuple(words) for name, words in variant.orders.items()},
            steps={
                name: float(value.value) if isinstance(value, Quantity) else value
                for name, value in steps.items()
                if isinstance(value, Quantity | bool | str)
            },
            answers=dict(variant.answers),
            points=_shares(points, {part.name: part.weight / weight for part in variant.parts}),
        )

    def _stored(self, variant: Variant, name: str) -> Given:
        value, unit = variant.givens[name], variant.plan.unit_of(name)
        if isinstance(value, Quantity):
            return Given(round_to_figures(value.value / unit.size, EXACT), unit.ascii)
        for row in (value,) if isinstance(value, Profile) else value:
            self.record.profiles.setdefault(row.name, row)
        return Given(value.name if isinstance(value, Profile) else tuple(r.name for r in value))

    def columns(self) -> list[str]:
        """Every label that is on some paper, in order."""
        longest: dict[int, int] = {}
        for paper in self.papers:
            for number, problem in enumerate(paper.problems, 1):
                longest[number] = max(longest.get(number, 0), len(problem.answers))
        return [
            f"{n}{letter}" for n, count in longest.items() for letter in ascii_lowercase[:count]
        ]


def _shares(points: float, fractions: Mapping[str, float]) -> dict[str, float]:
    """Points in hundredths that add up exactly, so that a mark is what the paper printed."""
    cents = round(points * 100)
    shares = {name: int(cents * fraction + 1e-6) for name, fraction in fractions.items()}
    if not all(shares.values()):
        raise InputError(f"{points:g} points are too few to share among a problem's parts.")
    neediest = sorted(shares, key=lambda name: round(shares[name] - cents * fractions[name], 6))
    for name in neediest[: cents - sum(shares.values())]:
        shares[name] += 1
    return {name: share / 100 for name, share in shares.items()}


_PARSED: dict[tuple[str, str, tuple[bytes, ...]], Template] = {}


def _parsed(template_id: str, source: str, pictures: Mapping[str, bytes]) -> Template:
    """A worker is handed one exam in many shares, and reads each template once."""
    key = template_id, source, tuple(pictures.values())
    if key not in _PARSED:
        _PARSED[key] = Template(template_id, source, template_id, pictures.__getitem__)
    return _PARSED[key]
