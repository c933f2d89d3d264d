"""Set students their problems, and tell them where they stand."""

import random
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache

from quizgen.errors import InputError
from quizgen.grading.explaining import diagnosis_name
from quizgen.languages import Language, phrases
from quizgen.practice.database import Database
from quizgen.practice.drill import Drill
from quizgen.practice.exercise import Exercise
from quizgen.practice.mastery import Standing, TopicStanding, choose, standings
from quizgen.practice.records import Slip, Work
from quizgen.practice.store import Store
from quizgen.practice.syllabus import Syllabus
from quizgen.problems.drawing import new_seed
from quizgen.problems.template import Template

_EXERCISES_KEPT = 600
_HABITS_SHOWN = 8


class NotSetError(InputError):
    """This student has no such problem, or the syllabus no such topic."""


class OutdatedError(InputError):
    """A problem's template has changed or left the syllabus since the problem was set."""

    def __init__(self, work: Work) -> None:
        super().__init__(f"{work.template} has changed since this problem was set.")
        self.work = work


@dataclass(frozen=True, slots=True)
class Habit:
    """A mistake and the number of problems that it was made in. `advice` is Markdown."""

    title: str
    advice: str
    problems: int


class Coach:
    """Serves any number of students, from any number of threads."""

    def __init__(self, syllabus: Syllabus, database: Database) -> None:
        self.syllabus, self._database = syllabus, database
        self._drawn = lru_cache(_EXERCISES_KEPT)(self._draw)
        self._rng = random.Random()

    def set_problem(self, student: str, scope: str = "", like: str = "") -> str:
        """Draw a fresh problem from `scope`, or from the template `like`, and give its id."""
        store = Store(self._database, student)
        templates = self.syllabus.within(like or scope)
        if not templates:
            raise NotSetError(f"'{like or scope}' is not being practised.")
        latest = store.latest()
        among = standings(templates, store.scores())
        template = choose(among, latest.template if latest else "", time.time(), self._rng)
        seed = new_seed()
        digest = self._drawn(template.id, seed).digest
        work = Work(secrets.token_hex(8), template.id, seed, digest, self.known_scope(scope))
        store.add(work)
        return work.id

    @contextmanager
    def drill(self, student: str, work_id: str, lang: Language) -> Iterator[Drill]:
        store = Store(self._database, student)
        work = store.work(work_id)
        if not work:
            raise NotSetError("there is no such problem.")
        exercise = self._exercise(work)
        if not exercise:
            raise OutdatedError(work)
        with exercise.lock:
            # A request from another tab may have moved the work on while this one waited.
            yield Drill(store, exercise, store.work(work_id) or work, lang)

    def unfinished(self, student: str) -> Work | None:
        """The student's latest problem, if they can go on with it."""
        work = Store(self._database, student).latest()
        return work if work and work.is_open and self._exercise(work) else None

    def progress(self, student: str) -> list[TopicStanding]:
        scores = Store(self._database, student).scores()
        topics = self.syllabus.topics.items()
        return [TopicStanding(topic, standings(templates, scores)) for topic, templates in topics]

    def standing(self, student: str, template: Template) -> Standing:
        return standings([template], Store(self._database, student).scores())[0]

    def habits(self, student: str, lang: Language) -> list[Habit]:
        """The student's most frequent mistakes."""
        store = Store(self._database, student)
        slips = [slip for slip in store.slips() if slip.template in ("", *self.syllabus.subjects)]
        return [self._habit(store, slip, lang) for slip in slips[:_HABITS_SHOWN]]

    def _habit(self, store: Store, slip: Slip, lang: Language) -> Habit:
        if not slip.template:
            advice = phrases("grading", lang)[f"advice_{slip.diagnosis}"]
            return Habit(diagnosis_name(slip.diagnosis, lang).capitalize(), advice, slip.problems)
        title = self.syllabus.subjects[slip.template].template.title(lang)
        work = store.work(slip.latest)
        exercise = self._exercise(work) if work else None
        if not exercise:
            return Habit(title, slip.mistake.replace("_", " ").capitalize() + ".", slip.problems)
        with exercise.lock:
            return Habit(title, exercise.wording(lang).advice(slip.mistake), slip.problems)

    def known_scope(self, scope: str) -> str:
        """Everything, in place of a topic that has left the syllabus."""
        return scope if self.syllabus.within(scope) else ""

    def _exercise(self, work: Work) -> Exercise | None:
        if work.template not in self.syllabus.subjects:
            return None
        exercise = self._drawn(work.template, work.seed)
        return exercise if exercise.digest == work.digest else None

    def _draw(self, template_id: str, seed: int) -> Exercise:
        return Exercise(self.syllabus.subjects[template_id], seed)
