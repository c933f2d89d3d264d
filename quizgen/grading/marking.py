"""Mark the answers to one problem. Exams and drills are both marked here."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from quizgen.errors import UnreadableError
from quizgen.grading.carrying import Carrier, Premises
from quizgen.grading.diagnosis import Finding, diagnose, moved, named_mistake
from quizgen.grading.entries import read_entry
from quizgen.grading.equivalence import Sample
from quizgen.grading.verdicts import Credit, Reading, Verdict
from quizgen.languages import Language
from quizgen.problems.answers import Answer, Value
from quizgen.problems.plan import Part
from quizgen.problems.variant import Variant
from quizgen.quantities.reading_numbers import DecimalMark

_USUAL_CREDIT = Credit()


def mark_problem(
    variant: Variant,
    entries: Mapping[str, str],
    lang: Language,
    *,
    credit: Credit = _USUAL_CREDIT,
    keys: Mapping[str, Answer] | None = None,
    marks: Mapping[str, DecimalMark] | None = None,
) -> dict[str, Verdict]:
    """A verdict for every part. All of the mappings go by part name.

    `keys` stand in for the variant's own, as when a tolerance has been changed. `marks` holds the
    decimal mark that each entry's writer is known to use.
    """
    marker = _Marker(variant, keys or variant.answers, credit)
    verdicts = {}
    for part in variant.parts:
        mark = marks.get(part.name, "") if marks else ""
        try:
            readings = read_entry(variant, part, entries.get(part.name, ""), lang, mark)
        except UnreadableError as error:
            is_unclear = error.reason in ("date", "direction")
            verdicts[part.name] = Verdict(
                "review" if is_unclear else "unreadable", reason=error.reason
            )
        else:
            verdicts[part.name] = marker.mark(part, readings)
    return verdicts


class _Marker:
    """Takes the parts in the order of the paper, since each can rest on the earlier ones."""

    def __init__(self, variant: Variant, keys: Mapping[str, Answer], credit: Credit) -> None:
        self.variant, self.keys, self.credit = variant, keys, credit
        self.carrier = Carrier(variant)
        # A right answer shows that the mistakes which would have spoilt it were not made.
        self.ruled_out: set[str] = set()

    def mark(self, part: Part, readings: list[Reading]) -> Verdict:
        if part.kind == "manual":
            return Verdict("pending", reason="manual")
        if not readings:
            return Verdict("blank")
        verdict = (
            self._credited(part, readings[0])
            or self._doubted(part, readings)
            or self._wrong(part, readings[0])
        )
        self.carrier.add(part, readings, verdict)
        if verdict.status == "correct" and part.kind == "number":
            self.ruled_out.update(self.keys[part.name].mistakes)
        return verdict

    def _credited(self, part: Part, reading: Reading) -> Verdict | None:
        if self._fits(part, reading, self.keys[part.name].value):
            return Verdict("correct", 1.0, reading)
        return self._carried(part, reading, self.carrier.premises(part))

    def _fits(self, part: Part, reading: Reading, wanted: Value) -> bool:
        key = self.keys[part.name]
        if reading.wrong_dimension or wanted is None:
            return False
        if part.kind == "expression":
            return Sample(self.variant, part).agree(str(reading.value), str(wanted))
        if isinstance(wanted, float):
            return (key if wanted == key.value else moved(key, wanted)).accepts(reading.value)
        return reading.value == wanted

    def _carried(self, part: Part, reading: Reading, tries: Iterable[Premises]) -> Verdict | None:
        for premises in tries:
            if part.kind == "expression":
                sample, expected = Sample(self.variant, part), reading.value
                fits = sample.fits(str(expected), self.carrier.outcomes(part, premises, sample))
            else:
                expected = self.carrier.outcome(part, premises)
                fits = self._fits(part, reading, expected)
            if fits and self._only_repeats(part, reading, premises):
                return Verdict("review", reading=reading, reason="repeats")
            if fits:
                return Verdict("carried", self.credit.carried, reading, expected=expected)
        return None

    def _only_repeats(self, part: Part, reading: Reading, premises: Premises) -> bool:
        """One number typed into every box would follow from itself in a `max` or a small sum."""
        key = self.keys[part.name]
        return part.kind == "number" and any(
            value == reading.value and not key.accepts(self.keys[own.name].value)
            for own, value in premises.items()
        )

    def _doubted(self, part: Part, readings: list[Reading]) -> Verdict | None:
        """A reading is never chosen because it passes: the instructor is shown both."""
        for other in readings[1:]:
            if self._credited(part, other):
                return Verdict("review", reading=readings[0], reason="ambiguous", other=other)
        for reading in readings:
            if self._carried(part, reading, self.carrier.doubtful_premises(part)):
                return Verdict("review", reading=readings[0], reason="ambiguous_earlier")
        return None

    def _wrong(self, part: Part, reading: Reading) -> Verdict:
        (diagnosis, detail), expected = self._finding(part, reading)
        verdict = Verdict("wrong", 0.0, reading, diagnosis, detail, expected=expected)
        bare = replace(reading, wrong_dimension=False)
        # Or any number with an odd unit would earn the credit for a wrong dimension.
        if diagnosis == "dimension" and not self._credited(part, bare):
            return verdict
        partial = self.credit.partial
        return replace(verdict, share=partial.get(verdict.finding, partial.get(diagnosis, 0.0)))

    def _finding(self, part: Part, reading: Reading) -> tuple[Finding, Value]:
        """And the value that the answer was compared with, where that is not the key."""
        key = self.keys[part.name]
        if name := named_mistake(self.variant, part, reading.value, key, self.ruled_out):
            return ("mistake", name), None
        finding = diagnose(self.variant, part, reading, key)
        if finding[0] or not isinstance(reading.value, float):
            return finding, None
        # A new slip can come on top of one that was carried.
        own = self.carrier.outcome(part, next(self.carrier.premises(part), {}))
        if isinstance(own, float) and not key.accepts(own):
            return diagnose(self.variant, part, reading, moved(key, own)), own
        return finding, None
