"""Correct the keys of an exam that has been handed out."""

import shutil
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.building import archive_key
from quizgen.exams.exam import Exam
from quizgen.exams.keyfile import read_exam, require_exam, write_key
from quizgen.exams.rekeying import ChangedKey, rekey_exam
from quizgen.exams.sheets import key_cell, write_key_table
from quizgen.folders import locked, staged
from quizgen.languages import LANGUAGES
from quizgen.printing.batches import Progress
from quizgen.printing.engine import NO_ENGINE, find_engine
from quizgen.printing.exams import print_exam
from quizgen.problems.catalogue import builtin_templates
from quizgen.problems.loading import load_template, read_template
from quizgen.problems.template import Template
from quizgen.tables.writing import Cell, csv_bytes

CHANGES = "key-changes.csv"
_HEADER = ("student_id", "part", "part_id", "old", "new", "unit")


@dataclass(frozen=True)
class Rekeyed:
    """`changes` has a line for each key that changed. `old_key` is None if nothing was written."""

    folder: Path
    changes: tuple[str, ...]
    old_key: Path | None
    warnings: tuple[str, ...]

    def __str__(self) -> str:
        if not self.old_key:
            if self.warnings:
                return "No key changes among the built-in templates. Your own were not examined."
            return "No key changes: the templates are those that the exam was made with."
        summary = f"{len(self.changes)} keys changed. The old key is kept in {self.old_key}."
        if self.changes:
            summary += f"\nThe list is in {self.folder / CHANGES}. Run `quizgen grade` again."
        return "\n".join((*self.changes, summary))


def rekey(
    folder: Path,
    templates: Sequence[str | Path] = (),
    *,
    pdf: bool = True,
    engine: Path | None = None,
    progress: Progress = lambda done, total: None,
) -> Rekeyed:
    """With no `templates`, each built-in one gives way to the one that is installed now."""
    require_exam(folder)
    engine = find_engine(engine) if pdf else None
    with locked(folder):
        exam = read_exam(folder)
        corrected = _named(exam, templates) if templates else _installed(exam)
        stored = dict(exam.record.templates)
        changes = rekey_exam(exam, corrected)
        if not changes and stored == exam.record.templates:
            return Rekeyed(folder, (), None, () if templates else tuple(_own_warnings(exam)))
        rows = [_row(exam, change) for change in changes]
        # A keys.pdf that could not be made again would show the wrong keys.
        with staged(folder, remove=["keys.pdf"]) as draft:
            if (folder / "tex").is_dir():
                shutil.copytree(folder / "tex", draft / "tex")
            warnings = print_exam(exam, draft, engine, progress, keys_only=True)
            write_key(exam, draft)
            write_key_table(exam, draft)
            (draft / CHANGES).write_bytes(csv_bytes([_HEADER, *rows], exam.settings.csv))
            old_key = archive_key(folder)
    warnings += [NO_ENGINE] * (pdf and not engine)
    return Rekeyed(folder, tuple(map(_line, rows)), old_key, tuple(warnings))


def _installed(exam: Exam) -> Mapping[str, Template]:
    builtin = builtin_templates()
    return {key: read_template(builtin[key]) for key in exam.record.templates if key in builtin}


def _own_warnings(exam: Exam) -> Iterator[str]:
    for key in exam.record.templates.keys() - builtin_templates().keys():
        yield f"{key} is not built in. To correct it, name its file with --template."


def _named(exam: Exam, names: Sequence[str | Path]) -> Mapping[str, Template]:
    corrected: dict[str, Template] = {}
    for template in map(load_template, map(str, names)):
        key = _replaced_by(exam, template)
        if corrected.setdefault(key, template) is not template:
            raise InputError(f"{template.origin}: two of the files stand for {key}. Name one.")
    return corrected


def _replaced_by(exam: Exam, template: Template) -> str:
    """The stored template that has the same id, or else file name, or else title."""
    stored = exam.record.templates
    titles = set(map(template.title, LANGUAGES))
    for matches in (
        [key for key in stored if key == template.id],
        [key for key in stored if Path(key).name == Path(template.id).name],
        [key for key in stored if titles & set(map(exam.template(key).title, LANGUAGES))],
    ):
        if len(matches) == 1:
            return matches[0]
    raise InputError(
        f"{template.origin}: it is not clear which template of the exam this corrects. "
        f"Name the file after one of them: {', '.join(stored)}."
    )


def _row(exam: Exam, change: ChangedKey) -> tuple[Cell, ...]:
    old, new = change.old, change.new
    keys = key_cell(exam, old), key_cell(exam, new)
    return change.paper.student_id, new.label, new.id, *keys, new.answer.unit


def _line(row: Sequence[Cell]) -> str:
    student, label, part, old, new, unit = (f"{c:.6g}" if isinstance(c, float) else c for c in row)
    change = f"{old} -> {new} {unit}".strip() if old != new else "another tolerance"
    return f"{student} {label} ({part}): {change}"
