"""Draw many variants of a template and report what is wrong with it."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from quizgen.errors import InputError
from quizgen.languages import Language
from quizgen.problems.drawing import Attempt, Drawer, stream
from quizgen.problems.fairness import Rejection
from quizgen.problems.kinds import NUMERIC
from quizgen.problems.proofreading import page_faults, text_faults
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant

ENOUGH_VARIANTS = 1000
LEAST_ACCEPTANCE = 0.05
# The share of the sensible draws that one rule of fairness may throw away.
MOST_UNFAIR = 0.6
MOST_NOT_FINITE = 0.02
LEAST_MINORITY = 0.25
# A share is reported only if it is past its bound by this many standard errors.
_SURE = 2.5


@dataclass
class Findings:
    """`samples` holds a variant of each combination of cases that was drawn."""

    faults: list[str] = field(default_factory=list)
    acceptance: float = 0.0
    variants: float = 0.0
    samples: list[Variant] = field(default_factory=list)


def check_template(template: Template, draws: int, languages: Sequence[Language]) -> Findings:
    """`languages` are those that the template is expected to have."""
    tally = _Tally(template)
    faults: dict[str, str] = {}
    try:
        faults |= dict.fromkeys(text_faults(template, languages), "")
        drawer = Drawer(template)
        for seed in range(draws):
            variant = drawer.draw(stream(seed), tally.add)
            for place, fault in _page_faults(variant, seed, tally):
                faults.setdefault(place, fault)
    except InputError as error:
        faults[str(error).removeprefix(f"{template.origin}: ")] = ""
    else:
        faults |= dict.fromkeys(tally.faults(), "")
    return Findings(
        [place + fault for place, fault in faults.items()],
        tally.accepted / max(tally.tried, 1),
        tally.variants,
        list(tally.samples.values()),
    )


def _page_faults(variant: Variant, seed: int, tally: "_Tally") -> Iterator[tuple[str, str]]:
    """The first variant of a case is worded in every language, and the others in one by turns."""
    languages = variant.template.languages
    if tally.samples[variant.plan.chosen] is not variant:
        languages = (languages[seed % len(languages)],)
    for lang in languages:
        for place, fault in page_faults(variant, lang):
            yield place, f": {fault} (see it with --seed {seed} --lang {lang})"


def _surely_below(count: int, total: int, share: float) -> bool:
    return count < share * total - _SURE * math.sqrt(total * share * (1 - share))


class _Tally:
    def __init__(self, template: Template) -> None:
        self.template = template
        self.tried = self.accepted = 0
        self.rejections: Counter[Rejection] = Counter()
        self.fingerprints: Counter[object] = Counter()
        self.verdicts: defaultdict[str, Counter[object]] = defaultdict(Counter)
        self.samples: dict[tuple[str, ...], Variant] = {}
        self.tries_by_word: Counter[str] = Counter()

    def add(self, attempt: Attempt) -> None:
        self.tried += 1
        self.tries_by_word.update(attempt.plan.chosen)
        self.rejections.update(attempt.rejections)
        variant = attempt.variant
        if variant and not attempt.rejections:
            self.accepted += 1
            self.fingerprints[variant.fingerprint] += 1
            self.samples.setdefault(variant.plan.chosen, variant)
            for name, answer in variant.plain_answers.items():
                if answer.kind == "yesno":
                    self.verdicts[name][answer.value] += 1

    @property
    def _repeats(self) -> int:
        return sum(math.comb(count, 2) for count in self.fingerprints.values())

    @property
    def variants(self) -> float:
        """How many variants there are in effect, from how often two draws were the same."""
        return math.comb(self.accepted, 2) / self._repeats if self._repeats else math.inf

    def faults(self) -> Iterator[str]:
        yield from self._rejection_faults()
        is_numeric = any(part.kind in NUMERIC for part in self.template.parts)
        pairs = math.comb(self.accepted, 2)
        expected = pairs / ENOUGH_VARIANTS
        if is_numeric and self._repeats > expected + _SURE * math.sqrt(expected) + 2:
            yield (
                f"too few variants: about {self.variants:.0f}, where {ENOUGH_VARIANTS} keep a "
                "large class apart. Widen the ranges or make their steps smaller."
            )
        for name, counts in self.verdicts.items():
            if _surely_below(min(counts[True], counts[False]), self.accepted, LEAST_MINORITY):
                share = counts[True] / self.accepted
                yield f"lopsided: '{name}' is yes in {share:.0%} of the variants, so a guess pays."
        drawn = {word for chosen in self.samples for word in chosen}
        for word, tries in self.tries_by_word.items():
            if word not in drawn and tries > 500:
                yield f"the case '{word}' never gives a fair variant."

    def _rejection_faults(self) -> Iterator[str]:
        if _surely_below(self.accepted, self.tried, LEAST_ACCEPTANCE):
            ((commonest, _),) = self.rejections.most_common(1)
            yield (
                f"low acceptance: {self.accepted / self.tried:.1%} of the draws are kept; "
                f"most often {commonest}."
            )
        sensible = self.tried - sum(n for r, n in self.rejections.items() if r.rule == "require")
        for rejection, count in self.rejections.items():
            most = MOST_NOT_FINITE if rejection.rule == "finite" else MOST_UNFAIR
            if rejection.rule != "require" and _surely_below(sensible - count, sensible, 1 - most):
                start = "no finite value: " if rejection.rule == "finite" else ""
                yield f"{start}{rejection}, in {count / sensible:.0%} of the sensible draws."
