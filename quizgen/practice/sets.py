"""Choose and draw the problems of a practice set."""

from collections import Counter
from collections.abc import Iterator
from itertools import cycle, islice

from quizgen.practice.syllabus import Syllabus
from quizgen.problems.drawing import Drawer, stream
from quizgen.problems.variant import Variant

_REDRAWS = 20


def draw_set(syllabus: Syllabus, count: int | None, seed: int) -> list[Variant]:
    """In the order of the course. No template comes twice before each has come once."""
    ids = [template.id for templates in syllabus.topics.values() for template in templates]
    shuffled = [ids[index] for index in stream(seed).permutation(len(ids))]
    wanted = Counter(islice(cycle(shuffled), count or len(ids)))
    return [
        variant
        for key in ids
        for variant in islice(_distinct(syllabus.subjects[key].drawer, seed), wanted[key])
    ]


def _distinct(drawer: Drawer, seed: int) -> Iterator[Variant]:
    """Variants that differ from one another, for as long as the template has new ones."""
    rng, seen = stream(seed, drawer.template.id), set()
    while True:
        for _ in range(_REDRAWS):
            variant = drawer.draw(rng)
            if variant.fingerprint not in seen:
                break
        seen.add(variant.fingerprint)
        yield variant
