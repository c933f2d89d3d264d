"""The CSV files of an EXAM folder: the key, the class's answer table, and each student's sheet."""

import codecs
import csv
import io
from collections.abc import Iterator, Sequence
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.exam import Exam, PlacedPart, file_stem, placed_parts
from quizgen.exams.record import Paper
from quizgen.files import encoding_of
from quizgen.languages import phrases
from quizgen.markup import to_text
from quizgen.problems.wording import Wording
from quizgen.quantities.units import parse_unit
from quizgen.tables.cells import defused
from quizgen.tables.reading import Table, read_tables
from quizgen.tables.writing import Cell, csv_bytes

ANSWERS = "answers.csv"
_NEW_ANSWERS = "answers-new.csv"
_WHO = ("student_id", "name", "variant")
_KEY_COLUMNS = "student_id variant part template kind value unit tolerance points"


def key_cell(exam: Exam, part: PlacedPart) -> Cell:
    """The key as a student could type it: a number in the part's unit, or a text."""
    value = part.answer.value
    if isinstance(value, bool):
        return phrases("problems", exam.settings.lang)["yes" if value else "no"]
    if isinstance(value, float):
        return value / parse_unit(part.answer.unit).size
    if part.answer.kind == "choice":
        return "ABCDEFGH"[part.problem.options[part.name].index(str(value))]
    return value


def write_key_table(exam: Exam, draft: Path) -> None:
    def rows() -> Iterator[Sequence[Cell]]:
        yield _KEY_COLUMNS.split()
        for paper in exam.papers:
            for part in placed_parts(paper):
                key = part.answer
                place = paper.student_id, paper.code, part.label, part.problem.template
                tolerance = key.tolerance / parse_unit(key.unit).size
                shown = tolerance if isinstance(key.value, float) else None
                yield *place, key.kind, key_cell(exam, part), key.unit, shown, part.points

    (draft / "key.csv").write_bytes(csv_bytes(rows(), exam.settings.csv))


def _who(exam: Exam, paper: Paper) -> tuple[str, str, str]:
    return "" if exam.record.anonymous else paper.student_id, paper.name, paper.code


def write_student_sheet(exam: Exam, paper: Paper, wordings: Sequence[Wording], draft: Path) -> None:
    """`wordings` are those of the paper's problems."""
    header, who = (*_WHO, "part", "question", "unit", "answer"), _who(exam, paper)
    rows = [header, *((*who, *asked, "") for asked in _questions(wordings))]
    path = draft / "sheets" / f"{file_stem(paper.student_id, paper.name, paper.code)}.csv"
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(csv_bytes(rows, exam.settings.csv))


def _questions(wordings: Sequence[Wording]) -> Iterator[tuple[str, str, str]]:
    """The label, the question and the unit of each part that can be answered in a cell."""
    for number, wording in enumerate(wordings, 1):
        for question in wording.statement.questions:
            if question.kind != "manual":
                text = question.prompt + f" ({question.note})" * bool(question.note)
                yield (
                    f"{number}{question.letter}",
                    " ".join(to_text(text).split()),
                    question.unit.plain,
                )


def write_answer_table(exam: Exam, folder: Path, draft: Path, added: int) -> list[str]:
    """Give each of the last `added` papers a row, and lose nothing that was typed in already."""
    path = folder / ANSWERS
    table = _existing_table(path) if path.exists() else None
    is_new_exam = added == len(exam.papers)
    if not path.exists() or (is_new_exam and table and _is_blank(table)):
        (draft / ANSWERS).write_bytes(_blank_table(exam, exam.papers))
        return []
    listed = {cell for row in (table.rows if table else ()) for cell in row.cells}
    unlisted = [p for p in exam.papers[len(exam.papers) - added :] if p.code not in listed]
    if not unlisted:
        return []
    if table and not is_new_exam and (longer := _extended(exam, unlisted, table, path)):
        (draft / ANSWERS).write_bytes(longer)
        return []
    name = next(name for name in _spare_names() if not (folder / name).exists())
    (draft / name).write_bytes(_blank_table(exam, unlisted))
    return [f"{path} has been edited and is left as it is. The new papers' rows are in {name}."]


def _spare_names() -> Iterator[str]:
    yield _NEW_ANSWERS
    yield from (f"answers-new-{number}.csv" for number in range(2, 10_000))


def _blank_table(exam: Exam, papers: Sequence[Paper]) -> bytes:
    columns = exam.columns()
    rows = ((*_who(exam, paper), *[""] * len(columns)) for paper in papers)
    return csv_bytes([(*_WHO, *columns), *rows], exam.settings.csv)


def _existing_table(path: Path) -> Table | None:
    """None if the file is no longer a table that we can add to."""
    try:
        tables = read_tables(path, lambda cells: len(set(cells) & set(_WHO)))
    except InputError:
        return None
    is_ours = len(tables) == 1 and tables[0].delimiter and "variant" in tables[0].header
    return tables[0] if is_ours else None


def _is_blank(table: Table) -> bool:
    who = {column for column, heading in enumerate(table.header) if heading in _WHO}
    return not any(c for row in table.rows for at, c in enumerate(row.cells) if at not in who)


def _extended(exam: Exam, papers: Sequence[Paper], table: Table, path: Path) -> bytes | None:
    """The file's own bytes, then a row for each paper in the file's own layout and encoding."""
    if any(part.label not in table.header for paper in papers for part in placed_parts(paper)):
        return None
    data = path.read_bytes()
    encoding = encoding_of(data)
    text = io.StringIO()
    if not data.decode(encoding, "replace").endswith(("\n", "\r")):
        text.write("\r\n")
    for paper in papers:
        cells = dict(zip(_WHO, map(defused, _who(exam, paper)), strict=True))
        csv.writer(text, delimiter=table.delimiter).writerow(cells.get(h, "") for h in table.header)
    if encoding in ("utf-16", "utf-32"):
        encoding += "-le" if data.startswith(codecs.BOM_UTF16_LE) else "-be"
    try:
        return data + text.getvalue().encode(encoding)
    except UnicodeEncodeError:
        return None
