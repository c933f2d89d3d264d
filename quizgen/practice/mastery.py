"""How well a student knows each template, and which one they should meet next."""

import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean

from quizgen.practice.records import Score
from quizgen.problems.template import Template

# Mastery is the mean score of this many latest problems, so that one lucky guess is not enough.
RECENT = 2
MASTERED = 0.9
_FORGOTTEN_SECONDS = 14 * 24 * 3600


@dataclass(frozen=True)
class Standing:
    """A student's scores on one template, the oldest first."""

    template: Template
    scores: Sequence[Score]

    @property
    def mastery(self) -> float:
        return sum(score.share for score in self.scores[-RECENT:]) / RECENT

    @property
    def is_mastered(self) -> bool:
        return self.mastery >= MASTERED - 1e-9

    def need(self, now: float) -> float:
        """The template's weight in the choice of what comes next."""
        if not self.scores:
            return 3 / self.template.level
        last = self.scores[-1]
        forgotten = min(max(now - last.at, 0) / _FORGOTTEN_SECONDS, 1)
        return 0.2 + 6 * (1 - last.share) + 2 * (1 - self.mastery) + 3 * forgotten


@dataclass(frozen=True)
class TopicStanding:
    topic: str
    standings: Sequence[Standing]

    @property
    def mastery(self) -> float:
        return fmean(each.mastery for each in self.standings)

    @property
    def mastered(self) -> int:
        return sum(each.is_mastered for each in self.standings)

    @property
    def problems(self) -> int:
        return sum(len(each.scores) for each in self.standings)


def standings(templates: Iterable[Template], scores: Sequence[Score]) -> list[Standing]:
    return [Standing(each, [s for s in scores if s.template == each.id]) for each in templates]


def choose(among: Sequence[Standing], previous: str, now: float, rng: random.Random) -> Template:
    """By chance, in proportion to need, and not the `previous` template if there is another."""
    others = [each for each in among if each.template.id != previous] or among
    return rng.choices(others, [each.need(now) for each in others])[0].template
