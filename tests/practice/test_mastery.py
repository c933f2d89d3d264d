import random
from collections import Counter
from types import SimpleNamespace

import pytest

from quizgen.practice.mastery import Standing, choose
from quizgen.practice.records import Score

DAY = 24 * 3600
NOW = 100 * DAY


def standing(name, *shares, days_ago=0, level=1):
    scores = [Score(name, share, NOW - days_ago * DAY) for share in shares]
    return Standing(SimpleNamespace(id=name, level=level), scores)


def choices(*among, previous=""):
    rng = random.Random(1)
    return Counter(choose(among, previous, NOW, rng).id for _ in range(1000))


@pytest.mark.parametrize(
    ("shares", "mastery"), [((), 0), ((1,), 0.5), ((0, 1, 1), 1), ((1, 1, 0.5), 0.75)]
)
def test_mastery_follows_the_last_two_problems(shares, mastery):
    assert standing("a", *shares).mastery == mastery
    assert standing("a", *shares).is_mastered == (mastery == 1)


@pytest.mark.parametrize(
    "needy", [standing("needy", 1, 0), standing("needy", 1, 1, days_ago=20), standing("needy")]
)
def test_what_was_wrong_forgotten_or_never_seen_comes_before_what_is_known(needy):
    counts = choices(needy, standing("known", 1, 1))
    assert counts["needy"] > 8 * counts["known"] > 0


def test_easy_templates_are_met_first():
    counts = choices(standing("easy"), standing("hard", level=3))
    assert counts["easy"] > 2 * counts["hard"]


def test_a_template_follows_itself_only_if_it_is_alone():
    assert choices(standing("a", 0), standing("b", 1, 1), previous="a").keys() == {"b"}
    assert choices(standing("a", 0), previous="a").keys() == {"a"}
