"""Create an EXAM folder, or add late students to one, without ever losing what it held."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from msgspec import structs

from quizgen import limits
from quizgen.errors import InputError
from quizgen.exams import sheets
from quizgen.exams.bank import Bank, csv_style_for
from quizgen.exams.dealing import deal, empty_exam
from quizgen.exams.exam import Exam
from quizgen.exams.keyfile import KEY_FILE, PICTURES, has_key, read_exam, write_key
from quizgen.exams.record import Paper, Settings
from quizgen.exams.roster import Student
from quizgen.folders import locked, staged
from quizgen.languages import Language
from quizgen.problems.drawing import new_seed
from quizgen.tables.writing import CsvStyle

OLD_KEYS = "old-keys"
_PRINTED = ("exams.pdf", "keys.pdf", "papers", "tex")


@dataclass(frozen=True, kw_only=True)
class Order:
    """What the user asked for. `students` is a roster, or a number of anonymous papers.

    An option that is None was not given: it follows the bank, or the exam that is already there.
    """

    bank: Bank
    students: Sequence[Student] | int
    seed: int | None = None
    lang: Language | None = None
    tolerance: float | None = None
    csv: CsvStyle | None = None
    force: bool = False


@dataclass(frozen=True)
class Build:
    """The printed files and the students' sheets go into `draft`.

    The last `added` papers of `exam` are new.
    """

    exam: Exam
    draft: Path
    added: int
    warnings: list[str]


@contextmanager
def building(folder: Path, order: Order) -> Iterator[Build]:
    """Deal the papers. Nothing in `folder` changes unless the block ends without an error."""
    blanks = _blank_papers(order.students)
    with locked(folder):
        is_extension = has_key(folder) and not order.force
        exam, warnings = _existing(folder, order, blanks) if is_extension else _fresh(folder, order)
        known = {paper.student_id for paper in exam.papers}
        late = [blank for blank in blanks if blank.student_id not in known]
        warnings += deal(exam, late)
        with staged(folder, remove=() if is_extension else (*_PRINTED, PICTURES)) as draft:
            yield Build(exam, draft, len(late), warnings)
            write_key(exam, draft)
            sheets.write_key_table(exam, draft)
            warnings += sheets.write_answer_table(exam, folder, draft, len(late))
            if is_extension:
                _keep_handed_out(folder, draft)
            elif has_key(folder):
                warnings.append(f"The key that was replaced is kept in {archive_key(folder)}.")


def _blank_papers(students: Sequence[Student] | int) -> list[Paper]:
    if not 0 < (students if isinstance(students, int) else len(students)) <= limits.STUDENTS:
        raise InputError(f"an exam has from 1 to {limits.STUDENTS} papers.")
    if isinstance(students, int):
        return [Paper(f"{number:03d}", "", "", ()) for number in range(1, students + 1)]
    return [Paper(each.id, each.name, "", (), each.email, dict(each.extra)) for each in students]


def _settings(order: Order) -> Settings:
    settings = order.bank.settings
    tolerance = order.tolerance or settings.tolerance
    csv = order.csv or csv_style_for(settings.lang)
    return structs.replace(settings, tolerance=tolerance, csv=csv)


def _fresh(folder: Path, order: Order) -> tuple[Exam, list[str]]:
    in_the_way = [name for name in (*_PRINTED, PICTURES, "sheets") if (folder / name).exists()]
    if in_the_way and not order.force:
        raise InputError(
            f"{folder}: it has {', '.join(in_the_way)} but no {KEY_FILE}. "
            "Choose another --out, or use --force to replace them."
        )
    seed = new_seed() if order.seed is None else order.seed
    exam = empty_exam(order.bank, _settings(order), seed, isinstance(order.students, int))
    return exam, list(order.bank.warnings)


def _existing(folder: Path, order: Order, blanks: list[Paper]) -> tuple[Exam, list[str]]:
    exam = read_exam(folder)
    record, settings = exam.record, exam.settings
    differences = {
        "bank": order.bank.digest != record.bank,
        "seed": order.seed not in (None, record.seed),
        "language": order.lang not in (None, settings.lang),
        "tolerance": order.tolerance not in (None, settings.tolerance),
        "CSV style": order.csv not in (None, settings.csv),
        "kind of class (--roster or --count)": isinstance(order.students, int) != record.anonymous,
    }
    if different := [what for what, differs in differences.items() if differs]:
        raise InputError(
            f"{folder} already holds an exam made with another {' and '.join(different)}, "
            "and it may have been handed out. Choose another --out, or use --force to replace it."
        )
    return exam, [*_changed_templates(exam, order.bank), *_roster_changes(exam, blanks)]


def _changed_templates(exam: Exam, bank: Bank) -> Iterator[str]:
    for key, stored in exam.record.templates.items():
        if key in bank.templates and bank.templates[key].source != stored.source:
            yield (
                f"{key} differs from the copy stored with the exam, which is the one used. "
                "`quizgen rekey` corrects the keys; --force makes a new exam."
            )


def _roster_changes(exam: Exam, blanks: list[Paper]) -> Iterator[str]:
    """Also refuses ids that a spreadsheet has stripped of zeros, which would get second papers."""
    names = {blank.student_id: blank.name for blank in blanks}
    gone = [paper for paper in exam.papers if paper.student_id not in names]
    known = {paper.student_id for paper in exam.papers}
    new = {key.lstrip("0").casefold(): key for key in names if key not in known}
    for paper in gone:
        if twin := new.get(paper.student_id.lstrip("0").casefold()):
            raise InputError(
                f"the roster has the id {twin}, and the exam has {paper.student_id} "
                f"({paper.name}). Write it as the exam does, or keep both in the roster."
            )
    if gone:
        some = ", ".join(paper.student_id for paper in gone[:10]) + ", ..." * (len(gone) > 10)
        yield f"{len(gone)} papers are of students not in this roster, and are kept: {some}."
    for paper in exam.papers:
        if names.get(paper.student_id, paper.name) != paper.name:
            yield f"{paper.student_id} keeps the name that is on the paper, {paper.name}."


def _keep_handed_out(folder: Path, draft: Path) -> None:
    """A student's own files stay as they were, even if a sheet has been filled in where it lay."""
    for name in ("papers", "sheets"):
        if (folder / name).is_dir() and (draft / name).is_dir():
            shutil.copytree(folder / name, draft / name, dirs_exist_ok=True)


def archive_key(folder: Path) -> Path:
    """Copy the key to a new folder under `old-keys/`, which can be graded like any exam."""
    archive, number = folder / OLD_KEYS, 1
    while (archive / str(number)).exists():
        number += 1
    draft = archive / ".draft"
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    for name in (KEY_FILE, sheets.ANSWERS):
        if (folder / name).is_file():
            shutil.copyfile(folder / name, draft / name)
    for name in (PICTURES, "sheets"):
        if (folder / name).is_dir():
            shutil.copytree(folder / name, draft / name)
    return draft.rename(archive / str(number))
