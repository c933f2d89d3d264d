"""The variants that an export is made of."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from msgspec import structs

from quizgen.exams.bank import Bank
from quizgen.exams.dealing import deal, empty_exam
from quizgen.exams.record import Entry, Paper
from quizgen.problems.answers import Answer
from quizgen.problems.variant import Variant
from quizgen.problems.wording import Wording


@dataclass(frozen=True, slots=True)
class Item:
    code: str
    wording: Wording

    @property
    def variant(self) -> Variant:
        return self.wording.variant


@dataclass(frozen=True, slots=True)
class Pool:
    """The variants of one problem, of which the LMS gives each student one."""

    number: int
    points: float
    items: tuple[Item, ...]

    @property
    def title(self) -> str:
        titles = sorted({item.wording.statement.title for item in self.items})
        return f"{self.number}. " + " / ".join(titles[:3]) + " / ..." * (len(titles) > 3)


def single_problems(entries: Sequence[Entry]) -> list[Entry]:
    """An LMS draws each problem on its own, so an entry of several shares out its templates."""
    return [
        structs.replace(entry, templates=entry.templates[start :: entry.count], count=1)
        for entry in entries
        for start in range(entry.count)
    ]


def draw_pools(
    bank: Bank, entries: Sequence[Entry], count: int, seed: int
) -> tuple[list[Pool], list[str]]:
    """A pool of `count` different variants for each entry, and warnings."""
    settings = structs.replace(bank.settings, shuffle=False)
    exam = empty_exam(replace(bank, entries=tuple(entries)), settings, seed, anonymous=True)
    warnings = deal(exam, [Paper(f"{number:05d}", "", "", ()) for number in range(count)])
    pools = []
    for index, entry in enumerate(entries):
        variants = ((paper.code, exam.variant(paper.problems[index])) for paper in exam.papers)
        items = tuple(Item(code, Wording(variant, settings.lang)) for code, variant in variants)
        pools.append(Pool(index + 1, entry.points, items))
    return pools, warnings


def equivalent_values(answer: Answer) -> list[float]:
    """The key in SI, then for an angle its equivalents within a turn either side of zero."""
    assert isinstance(answer.value, float)
    turns = range(-4, 5) if answer.modulo else ()
    others = (answer.value + k * answer.modulo for k in turns if k)
    return [answer.value, *(value for value in others if abs(value) < 6.3)]


def profile_spellings(name: str) -> list[str]:
    """An LMS compares text, so each usual way of writing a profile is listed."""
    series, _, size = name.partition(" ")
    names = (series, "INP") if series == "IPN" else (series,)
    return [f"{each}{gap}{size}" for each in names for gap in (" ", "", "-")]
