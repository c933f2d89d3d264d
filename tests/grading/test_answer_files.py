"""What instructors hand to `grade`: each gives the marks of a clean file, or says why not."""

import datetime

import pytest
from classes import Course
from odf import opendocument, table, text
from openpyxl import Workbook
from sources import TIE

from quizgen.errors import InputError

FULL = ["100"] * 3


def renamed(rows, **names):
    return [{names.get(f"_{key}", key): value for key, value in row.items()} for row in rows]


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings_and_separators(course, encoding, delimiter):
    rows = [{k: v.replace(".", ",") for k, v in row.items()} for row in course.rows()]
    course.grade(course.write(rows, encoding=encoding, delimiter=delimiter))
    assert course.grades() == FULL


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("top", ["sep=;", "Exam of May;;\n;;\nClass 2;;", ""])
def test_titles_gaps_and_any_order(course, top, line_end):
    names = ["1c", "", "name", "1a", "Room", "student_id", "1b"]
    rows = (";".join(row.get(name, name and "x") for name in names) for row in course.rows())
    path = course.root / "in.csv"
    path.write_bytes(
        "\n".join((top, ";".join(names), ";;;", *rows, "")).replace("\n", line_end).encode()
    )
    course.grade(path)
    assert course.grades() == FULL


@pytest.mark.parametrize("who", ["ID", "Nº", "Número", "MATRÍCULA", "matricula", "RA"])
@pytest.mark.parametrize("part", ["1 a)", "Q1a", "1.a", "Questão 1a", "1a) Area [mm²]", "1A"])
def test_headings(course, who, part):
    course.grade(renamed(course.rows(), _student_id=who, _1a=part, _name="Nome"))
    assert course.grades() == FULL


@pytest.mark.parametrize("stamp", ["Timestamp", "Carimbo de data/hora", "Hora de conclusão"])
def test_in_a_form_the_later_row_counts_and_scores_are_not_answers(course, stamp):
    scores = {"Pontos – 1a": "0", "1b [Score]": "0"}
    rows = [row | scores | {stamp: "2026-05-02 10:30:00"} for row in course.rows()]
    course.grade([*rows, course.row(0, _1a="1") | scores | {stamp: "2026-05-02 09:00:00"}])
    assert course.grades() == FULL
    assert course.column("review", "student_id") == ["00123"] * 2


def test_with_no_timestamps_the_last_row_counts(course):
    course.grade([course.row(0, _1a="1"), *course.rows()])
    assert (course.grades(), len(course.result("review"))) == (FULL, 2)


def test_xlsx_with_numbers_as_numbers_and_a_date(course):
    book = Workbook()
    book.active.append(list(course.row(0)))
    for row in course.rows():
        book.active.append([float(v) if v[0].isdigit() else v for v in row.values()])
    book.active["D4"] = datetime.date(2026, 5, 12)
    book.save(course.root / "in.xlsx")
    graded = course.grade(course.root / "in.xlsx")
    assert (course.grades(), course.statuses(2)[0]) == (["100", "100", ""], "review")
    assert "123 is taken for 00123" in graded.warnings[0]


def test_ods(course):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Answers")
    for cells in (course.row(0), *(row.values() for row in course.rows())):
        sheet.addElement(line := table.TableRow())
        for value in cells:
            line.addElement(cell := table.TableCell(valuetype="string"))
            cell.addElement(text.P(text=value))
    book.spreadsheet.addElement(sheet)
    book.save(str(course.root / "in.ods"))
    course.grade(course.root / "in.ods")
    assert course.grades() == FULL


def test_a_long_table(course):
    pairs = ((row, part) for part in course.labels for row in course.rows())
    course.grade([{"student_id": r["student_id"], "part": p, "answer": r[p]} for r, p in pairs])
    assert course.grades() == FULL


def test_a_folder_of_sheets_with_one_bad_file(course):
    for sheet, keys in zip(course.sheets(), course.keys, strict=True):
        header, *lines = sheet.read_text("utf-8-sig").splitlines()
        filled = (line + key for line, key in zip(lines, keys.values(), strict=True))
        sheet.write_text("\n".join((header, *filled)), "utf-8")
    (course.folder / "sheets" / "photo.xlsx").write_bytes(b"not a workbook")
    course.grade(course.folder / "sheets")
    assert course.grades() == FULL
    assert "photo.xlsx" in course.reasons()


def test_a_missing_column_is_no_zero_and_can_be_mapped(course):
    path = course.write(renamed(course.rows(), _1b="The stress"))
    assert "no column for 1b" in course.grade(path).warnings[0]
    assert course.grades() == [""] * 3
    course.grade(path, columns={"the stress": "1b"})
    assert course.grades() == FULL


def test_an_unquoted_decimal_comma_sends_its_row_to_review(course):
    path = course.write(course.rows())
    key = course.keys[1]["1a"]
    path.write_text(path.read_text("utf-8").replace(key, key.replace(".", ",")), "utf-8")
    course.grade(path)
    assert (course.grades(), set(course.statuses(1))) == (["100", "", "100"], {"review"})


def test_an_unknown_id_is_listed_with_its_nearest_match(course):
    graded = course.grade([course.row(0), course.row(1, student_id="20457", variant="")])
    assert (course.grades(), graded.missing) == (["100", "", ""], ("20456", "20789"))
    assert "20456 (Rui D'Ávila)" in course.reasons()


def test_another_students_code_decides_nothing(course):
    course.grade([course.row(0, variant=course.papers[1].code), course.row(2)])
    assert (course.grades(), set(course.statuses())) == (["", "", "100"], {"review"})


def test_anonymous_papers_go_by_their_code(tmp_path):
    course = Course(tmp_path, TIE, students=2)
    course.grade(
        [course.row(1, student_id="001", name="Eva", variant=course.papers[1].code.lower())]
    )
    assert [(row["name"], row["grade"]) for row in course.result("grades")] == [
        ("", ""),
        ("Eva", "100"),
    ]


def test_typed_text_stays_text(course):
    course.grade([course.row(0, _1a="=HYPERLINK(1)", _1b="<script>x</script>"), course.row(2)])
    assert course.column("marks", "answer")[:2] == ["'=HYPERLINK(1)", "<script>x</script>"]
    assert course.column("grades", "name")[2] == "王伟"
    assert "<script>x" not in (course.folder / "results" / "report.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("data", "message"),
    [(b"", "empty"), (b"a,b\n1,2\n", "no column of answers"), (b"\x89PNG\0\0\x01", "in.csv")],
)
def test_a_useless_file_is_refused_by_name(course, data, message):
    (course.root / "in.csv").write_bytes(data)
    with pytest.raises(InputError, match=message):
        course.grade(course.root / "in.csv")


@pytest.mark.parametrize("stray", [b"\0", b"\x81"])
def test_a_stray_byte_spoils_only_its_own_cell(course, stray):
    path = course.write([course.row(0, _1a="12@"), course.row(1), course.row(2)])
    path.write_bytes(path.read_bytes().replace(b"@", stray))
    course.grade(path)
    assert (course.statuses()[0], course.grades()) == ("unreadable", ["", "100", "100"])
