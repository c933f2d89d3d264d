"""Read `decisions.toml`: what the instructor has decided for the whole class."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from quizgen.errors import InputError, suggestion
from quizgen.exams.exam import Exam, placed_parts
from quizgen.exams.record import Paper
from quizgen.fields import Fields
from quizgen.files import read_text
from quizgen.grading.directory import Directory
from quizgen.grading.headings import label_of
from quizgen.problems.answers import Answer
from quizgen.problems.plan import Part
from quizgen.quantities.dimensions import NUMBER
from quizgen.syntax import parse_toml

DECISIONS = "decisions.toml"
FORMAT = 1
_KEYS = ("format", "void", "tolerance", "ids", "papers")


@dataclass(frozen=True, slots=True)
class Decisions:
    """Parts go by identity. `ids` gives the student for a text that was typed in place of an id,
    and `papers` the paper that a student really sat."""

    void: frozenset[str] = frozenset()
    tolerance: float | None = None
    tolerances: Mapping[str, float] = field(default_factory=dict)
    ids: Mapping[str, Paper] = field(default_factory=dict)
    papers: Mapping[str, Paper] = field(default_factory=dict)

    def key(self, part_id: str, part: Part, stored: Answer) -> Answer:
        """A class-wide tolerance never narrows one that the paper printed beside a part."""
        own = self.tolerances.get(part_id)
        if stored.kind == "angle" and own:
            return replace(stored, tolerance=own)
        share = own or (self.tolerance and max(self.tolerance, part.tolerance or 0))
        if stored.kind != "number" or not share:
            return stored
        return replace(stored, tolerance=max(share * stored.scale, part.floor))


def read_decisions(folder: Path, exam: Exam) -> Decisions:
    path = folder / DECISIONS
    if not path.exists():
        return Decisions()
    table = parse_toml(read_text(path), str(path))
    Fields(table, str(path)).check_format(FORMAT)
    root, parts = Fields(table, str(path), known=_KEYS), _Parts(exam)
    with root.about("void"):
        void = frozenset(own for name in root.texts("void") for own in parts.named(name))
    directory = Directory(exam.papers)
    return Decisions(
        void,
        *_tolerances(root, parts),
        _ids(root.section("ids"), directory, exam.record.anonymous),
        _papers(root.section("papers"), directory),
    )


class _Parts:
    """An exam's parts, by each name that an instructor may call them."""

    def __init__(self, exam: Exam) -> None:
        self.kinds: dict[str, str] = {}
        self.groups: dict[str, set[str]] = defaultdict(set)
        self.labels: dict[str, set[str]] = defaultdict(set)
        for part in (part for paper in exam.papers for part in placed_parts(paper)):
            self.kinds[part.id] = part.answer.kind
            self.groups[part.problem.template].add(part.id)
            self.labels[part.label].add(part.id)

    def named(self, name: str) -> set[str]:
        if name in self.kinds or name in self.groups:
            return self.groups.get(name, {name})
        found = self.labels.get(label_of(name), set())
        if len(found) == 1:
            return found
        if found:
            raise InputError(
                f"{name} is not the same part on every paper. "
                f"Name the one that you mean: {', '.join(sorted(found))}."
            )
        hint = suggestion(name, self.kinds) or " Use a part_id from marks.csv."
        raise InputError(f"this exam has no part '{name}'.{hint}")


def _tolerances(root: Fields, parts: _Parts) -> tuple[float | None, dict[str, float]]:
    if not isinstance(root.table.get("tolerance"), dict):
        return root.tolerance("tolerance"), {}
    section, tolerances = root.section("tolerance"), dict[str, float]()
    # A part's own line wins over its template's, wherever each is written.
    for name in sorted(set(section) - {"all"}, key=lambda own: (own not in parts.groups, own)):
        with section.about(name):
            named = parts.named(name)
        kind = "angle" if section.text(name).endswith(("deg", "°")) else "number"
        size = section.quantity(name, NUMBER) if kind == "angle" else section.tolerance(name)
        fitting = [own for own in named if parts.kinds[own] == kind]
        if not fitting or not size:
            section.fail(name, 'a number takes a tolerance such as "2 %", and an angle "1 deg".')
        tolerances |= dict.fromkeys(fitting, size)
    return section.tolerance("all"), tolerances


def _ids(section: Fields, directory: Directory, is_anonymous: bool) -> dict[str, Paper]:
    ids = {}
    for typed in section:
        meant = section.text(typed)
        paper = directory.by_code(meant) if is_anonymous else directory.by_id(meant)
        if not paper:
            what = "paper has the code" if is_anonymous else "student has the id"
            section.fail(typed, f"no {what} '{meant}'. Write it as key.csv does.")
        ids[typed] = paper
    return ids


def _papers(section: Fields, directory: Directory) -> dict[str, Paper]:
    papers = {}
    for typed in section:
        student, paper = directory.by_id(typed), directory.by_code(section.text(typed))
        if not student or not paper:
            section.fail(typed, 'this should read "student id" = "variant code", as in key.csv.')
        papers[student.student_id] = paper
    return papers
