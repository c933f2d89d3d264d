"""Deal each student a paper that nobody else has."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from msgspec import structs

from quizgen.exams.bank import Bank
from quizgen.exams.codes import new_code
from quizgen.exams.exam import Exam
from quizgen.exams.record import Entry, Paper, Problem, Record, Settings
from quizgen.parallel import in_parallel
from quizgen.problems.drawing import Drawer, stream

# Starting a worker is worth it from about this many papers.
_PAPERS_PER_TASK = 40
_MOST_REDRAWS = 20_000


@dataclass(frozen=True, slots=True)
class _Slot:
    """A place on a paper. `repeat` counts the earlier places that have the same template."""

    entry: int
    template: str
    repeat: int


def empty_exam(bank: Bank, settings: Settings, seed: int, anonymous: bool) -> Exam:
    record = Record(
        settings=settings,
        seed=seed,
        bank=bank.digest,
        anonymous=anonymous,
        entries=bank.entries,
        templates={},
    )
    exam = Exam(record, {})
    for template_id, template in bank.templates.items():
        exam.adopt(template_id, template)
    return exam


def deal(exam: Exam, blanks: Sequence[Paper]) -> list[str]:
    """Add to `exam` the papers of `blanks`, which say only whose they are. Returns warnings."""
    starts = range(0, len(blanks), _PAPERS_PER_TASK)
    tasks = [exam.with_papers(list(blanks[i : i + _PAPERS_PER_TASK])) for i in starts]
    drawn: dict[str, Paper] = {}
    for share in in_parallel(_draw_papers, tasks):
        exam.record.profiles.update(share.record.profiles)
        drawn |= {paper.student_id: paper for paper in share.papers}
    separator = _Separator(exam)
    codes = {paper.code for paper in exam.papers}
    for student_id in sorted(drawn):
        paper = structs.replace(drawn[student_id], problems=separator.unshared(drawn[student_id]))
        drawn[student_id] = structs.replace(paper, code=new_code(exam.record.seed, paper, codes))
        codes.add(drawn[student_id].code)
    exam.papers.extend(drawn[blank.student_id] for blank in blanks)
    return separator.warnings()


def _draw_papers(share: Exam) -> Exam:
    papers = []
    for blank in share.papers:
        slots = _slots(share.record, blank.student_id)
        problems = tuple(_draw(share, blank.student_id, slot, 0) for slot in slots)
        papers.append(structs.replace(blank, problems=problems))
    return share.with_papers(papers)


def _identity(entry: Entry) -> tuple[object, ...]:
    return len(entry.templates), entry.templates, entry.parts


def _slots(record: Record, student_id: str) -> list[_Slot]:
    """Entries choose in an order of their own, so that moving them in the bank changes nothing."""
    slots: list[_Slot] = []
    used: Counter[str] = Counter()
    for index, entry in sorted(enumerate(record.entries), key=lambda pair: _identity(pair[1])):
        chances = stream(record.seed, student_id, *entry.templates).random(len(entry.templates))
        rank = dict(zip(entry.templates, chances.tolist(), strict=True))
        chosen = sorted(entry.templates, key=lambda key: (used[key], rank[key]))[: entry.count]
        slots += (_Slot(index, key, used[key]) for key in sorted(chosen))
        used.update(chosen)
    if not record.settings.shuffle:
        return sorted(slots, key=lambda slot: slot.entry)
    order = stream(record.seed, student_id, "order").permutation(len(slots))
    return [slots[index] for index in order]


def _draw(exam: Exam, student_id: str, slot: _Slot, attempt: int) -> Problem:
    parts = exam.record.entries[slot.entry].parts
    drawer = Drawer(exam.template(slot.template), parts, exam.settings.tolerance)
    rng = stream(exam.record.seed, student_id, slot.template, slot.repeat, attempt)
    return exam.store(drawer.draw(rng), slot.entry)


class _Separator:
    """Redraws a problem that another student already has, while the template has unused ones."""

    def __init__(self, exam: Exam) -> None:
        self.exam = exam
        self.taken: dict[str, set[object]] = {key: set() for key in exam.record.templates}
        self.shared: Counter[str] = Counter()
        for paper in exam.papers:
            for problem in paper.problems:
                self._take(problem)

    def unshared(self, paper: Paper) -> tuple[Problem, ...]:
        return tuple(self._unshared(paper, index) for index in range(len(paper.problems)))

    def _unshared(self, paper: Paper, index: int) -> Problem:
        first = paper.problems[index]
        if self._take(first):
            return first
        for problem in self._redraws(paper, index):
            if self._take(problem):
                return problem
        self.shared[first.template] += 1
        return first

    def _redraws(self, paper: Paper, index: int) -> Iterator[Problem]:
        """Enough tries to find the last unused variant; none once the template has run out."""
        slot = _slots(self.exam.record, paper.student_id)[index]
        if not self.shared[slot.template]:
            for attempt in range(min(50 + 15 * len(self.taken[slot.template]), _MOST_REDRAWS)):
                yield _draw(self.exam, paper.student_id, slot, attempt + 1)

    def _take(self, problem: Problem) -> bool:
        fingerprint, taken = self.exam.variant(problem).fingerprint, self.taken[problem.template]
        is_new = fingerprint not in taken
        taken.add(fingerprint)
        return is_new

    def warnings(self) -> list[str]:
        return [
            f"{key} has run out of variants: it has {len(self.taken[key])}, so {count} "
            "papers repeat another paper's problem. Widen its ranges, or add alternatives."
            for key, count in self.shared.items()
            if count
        ]
