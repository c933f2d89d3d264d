"""A made-up class that sits an exam, with the mistakes and the spellings of a real one."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random

from quizgen.errors import InputError
from quizgen.exams.exam import Exam, placed_parts
from quizgen.exams.record import Paper
from quizgen.exams.roster import Student
from quizgen.formulas.values import Quantity
from quizgen.grading.spelling import Hand
from quizgen.languages import Language
from quizgen.problems.answers import Value, value_of
from quizgen.problems.plan import Part
from quizgen.problems.variant import Variant
from quizgen.tables.writing import Cell

_FAKER_LOCALES = {"en": "en_US", "pt-PT": "pt_PT", "pt-BR": "pt_BR"}
_ABSENT = 0.03
# What goes wrong when something does, and how often.
_ERRORS = {"mistake": 9, "arithmetic": 3, "blank": 3, "power_of_ten": 2, "sign": 1, "near_miss": 1}


@dataclass(frozen=True, slots=True)
class Written:
    """An answer, with the `error` that was made in this very part, named as marks.csv would."""

    text: str
    error: str = ""


@dataclass(frozen=True, slots=True)
class Sitting:
    """`answers` go by label, and an absent student has none. `source` is whom they copied from."""

    student: Student
    paper: Paper
    ability: float
    answers: dict[str, Written]
    source: str = ""


def made_up_roster(count: int, lang: Language, seed: int) -> list[Student]:
    from faker import Faker

    faker = Faker(_FAKER_LOCALES[lang])
    faker.seed_instance(seed)
    numbers = sorted(Random(seed).sample(range(20_260_001, 20_260_001 + 9 * count), count))
    return [Student(str(own), f"{faker.first_name()} {faker.last_name()}") for own in numbers]


def simulate_class(
    exam: Exam, seed: int, copiers: int = 0, *, orderly: bool = False
) -> list[Sitting]:
    """Each of the `copiers` takes two or more problems from a student of the stronger half.

    In an `orderly` class nobody is absent, and everybody uses the language's decimal mark.
    """
    papers = exam.papers
    if exam.record.anonymous:
        students = made_up_roster(len(papers), exam.settings.lang, seed)
    else:
        students = [Student(paper.student_id, paper.name) for paper in papers]
    sittings = [
        _sit(exam, student, paper, Random(f"{seed} {paper.code}"), orderly)
        for student, paper in zip(students, papers, strict=True)
    ]
    rng = Random(seed)
    present = [index for index, own in enumerate(sittings) if own.answers]
    ranked = sorted(present, key=lambda index: sittings[index].ability)
    weak, strong = ranked[: len(ranked) // 2], ranked[len(ranked) // 2 :]
    for index in rng.sample(weak, min(copiers, len(weak))):
        sittings[index] = _copied(sittings[index], sittings[rng.choice(strong)], rng)
    return sittings


def answer_rows(exam: Exam, sittings: Sequence[Sitting]) -> Iterator[Sequence[Cell]]:
    """The table that `answers.csv` would be once it was filled in."""
    columns, blank = exam.columns(), Written("")
    yield "student_id", "name", "variant", *columns
    for own in sittings:
        texts = (own.answers.get(label, blank).text for label in columns)
        yield own.student.id, own.student.name, own.paper.code, *texts


def _sit(exam: Exam, student: Student, paper: Paper, rng: Random, orderly: bool) -> Sitting:
    ability = rng.gauss(0, 1)
    if rng.random() < _ABSENT and len(exam.papers) >= 20 and not orderly:
        return Sitting(student, paper, ability, {})
    hand, answers = Hand(exam.settings.lang, rng, orderly), {}
    for number, problem in enumerate(paper.problems, 1):
        variant = exam.variant(problem)
        solver = _Solver(variant, hand, rng)
        for place, part in enumerate(variant.parts):
            odds = math.exp(1.2 * ability + 1.5 - 0.3 * variant.template.level - 0.15 * place)
            answers[f"{number}{variant.letter(part)}"] = solver.answer(part, odds / (1 + odds))
    return Sitting(student, paper, ability, answers)


def _copied(copier: Sitting, source: Sitting, rng: Random) -> Sitting:
    theirs = {part.id: source.answers[part.label] for part in placed_parts(source.paper)}
    shared = [own for own in placed_parts(copier.paper) if own.id in theirs]
    templates = list(dict.fromkeys(part.problem.template for part in shared))
    if len(templates) < 2:
        return copier
    taken = rng.sample(templates, rng.randint(2, len(templates)))
    copies = {
        own.label: Written(theirs[own.id].text) for own in shared if own.problem.template in taken
    }
    return replace(copier, answers=copier.answers | copies, source=source.student.id)


class _Solver:
    """Works through one problem, and takes each wrong result on into the later parts."""

    def __init__(self, variant: Variant, hand: Hand, rng: Random) -> None:
        self.variant, self.hand, self.rng = variant, hand, rng
        self.wrong: dict[str, object] = {}
        self.passed: set[str] = set()

    def answer(self, part: Part, skill: float) -> Written:
        error = ""
        if self.rng.random() > skill:
            (error,) = self.rng.choices(list(_ERRORS), list(_ERRORS.values()))
        try:
            value, error = (None, "") if error == "blank" else self._result(part, error)
        except InputError:
            value, error = None, ""  # An earlier error has led where there is no answer.
        self.passed |= self.variant.plan.needed_for([part])
        return Written(self.hand.write(self.variant, part, value), error)

    def _result(self, part: Part, error: str) -> tuple[Value, str]:
        key = self.variant.answers[part.name]
        if part.kind == "expression":
            slips: dict[str, Value] = {"arithmetic": f"2*({key.value})", "sign": f"-({key.value})"}
            slips |= key.mistakes
            error = self.rng.choice(list(slips)) if error else ""
            return slips.get(error, key.value), error
        if error == "mistake" and not self.wrong and (name := self._make_mistake(part)):
            return value_of(part, self.variant.scope_with(self.wrong)), name
        value = value_of(part, self.variant.scope_with(self.wrong)) if self.wrong else key.value
        if not error or value is None:
            return value, ""
        if isinstance(value, float):
            return self._slip(part, value, error)
        choices: Sequence[Value] = (True, False) if isinstance(value, bool) else part.options
        others = [choice for choice in choices if choice != value]
        return (self.rng.choice(others), "guess") if others else (None, "")

    def _make_mistake(self, part: Part) -> str:
        """One that spoils this part, in a step that no earlier part has been through."""
        variant, key = self.variant, self.variant.answers[part.name]
        possible = [
            mistake
            for step in variant.plan.steps.values()
            if step.name not in self.passed and variant.rests_on(part, step.name)
            for mistake in step.mistakes
            if mistake.name in key.mistakes and variant.scope.holds_at(step.name, mistake.when)
        ]
        if not possible:
            return ""
        mistake = self.rng.choice(possible)
        wrong = variant.scope.evaluate(mistake.formula)
        self.wrong[mistake.step] = variant.scope.in_unit_of(mistake.step, wrong)
        return mistake.name

    def _slip(self, part: Part, value: float, error: str) -> tuple[float, str]:
        rng, key = self.rng, self.variant.answers[part.name]
        side = rng.choice((-1, 1))
        if part.kind == "integer":
            return value + side * self.variant.plan.unit_of(part.ask).size, "arithmetic"
        if not value:
            return side * key.scale * rng.uniform(2, 20), "arithmetic"
        if error == "sign" and part.sign != "magnitude":
            factor = -1.0
        elif error == "power_of_ten" and part.kind == "number":
            factor = 10.0 ** (side * rng.choice((1, 2, 3, 3)))
        elif error == "near_miss" and part.kind == "number":
            factor = 1 + side * rng.uniform(0.02, 0.04)
        else:
            factor, error = rng.uniform(1.15, 2.5) ** side, "arithmetic"
        if isinstance(right := self.variant.scope_with(self.wrong)[part.ask], Quantity):
            self.wrong[part.ask] = Quantity(right.value * factor, right.dimension)
        return value * factor, error
