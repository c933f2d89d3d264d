"""From a bank to grades, as an instructor does it."""

import csv
import json
import re

import pytest
from classes import read_csv
from running import contents, pages, run
from sources import TIE, changed, write_bank

import quizgen
from quizgen.exams.bank import builtin_banks
from quizgen.languages import LANGUAGES
from quizgen.printing import engine
from quizgen.problems.catalogue import builtin_templates

NAMES = ["Ana_Sá & Filho #2 ~^", "D'Ávila", "Nguyễn", "王伟", r"\input{x} 100%", "=1+1", "CON"]


def write_roster(path, names):
    ids = ["../x", "12/345", *map(str, range(7, 99))]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("student_id", "name"), *zip(ids, names, strict=False)])
    return path


def graded(exam, answer):
    """The marks when `answer(row of key.csv)` is given to each part."""
    rows = [(own["variant"], own["part"], answer(own)) for own in read_csv(exam / "key.csv")]
    with (exam.parent / "in.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("variant", "part", "answer"), *rows])
    run("grade", exam, exam.parent / "in.csv", "--no-pdf")
    return read_csv(exam / "results" / "marks.csv")


def scaled(row, factor, figures):
    if row["kind"] not in ("number", "angle"):
        return row["value"]
    return f"{float(row['value'].replace(',', '.')) * factor:.{figures - 1}e}"


@pytest.mark.parametrize("bank", builtin_banks())
def test_the_key_earns_full_marks_even_to_three_figures(tmp_path, bank):
    exam, lang = tmp_path / "exam", LANGUAGES[len(bank) % 3]
    run("generate", bank, "--count", 6, "--seed", 2, "--out", exam, "--no-pdf", "--lang", lang)
    for answer in (lambda row: row["value"], lambda row: scaled(row, 1, 3)):
        assert {row["status"] for row in graded(exam, answer)} - {"pending"} == {"correct"}


def test_a_first_part_5_percent_off_earns_nothing(tmp_path):
    run("generate", "midterm", "--count", 6, "--out", tmp_path / "exam", "--no-pdf")
    marks = graded(tmp_path / "exam", lambda row: scaled(row, 1.05, 6))
    assert {row["points"] for row in marks if row["part"].endswith("a")} == {"0"}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_demo_grades_thirty_students(tmp_path, lang):
    assert "report.html" in run("demo", "--out", tmp_path, "--lang", lang).stdout
    grades = read_csv(tmp_path / "results" / "grades.csv")
    assert [bool(row["grade"]) for row in grades] == [True] * 30
    for folder in ("papers", "sheets", "results/feedback"):
        assert len(list((tmp_path / folder).iterdir())) == 30
    (feedback,) = (tmp_path / "results" / "feedback").glob(f"*{grades[4]['variant']}.pdf")
    assert grades[4]["grade"] in pages(feedback)[0]


def test_the_demo_never_replaces_a_real_exam(tmp_path):
    run("generate", "midterm", "--count", 1, "--out", tmp_path, "--no-pdf")
    assert "not a demo" in run("demo", "--out", tmp_path, status=2).stderr


def test_papers_repeat_exactly_and_carry_their_code_on_every_page(tmp_path):
    roster = write_roster(tmp_path / "class.csv", NAMES)
    for name in ("first", "prova de ação 2"):
        said = run("generate", "midterm", "--roster", roster, "--seed", 5, "--out", tmp_path / name)
    exam = tmp_path / "first"
    assert contents(exam) == contents(tmp_path / "prova de ação 2")
    assert "'王伟', which is printed as 'WangWei'" in said.stderr
    rows = read_csv(exam / "answers.csv")
    assert [row["name"].removeprefix("'") for row in rows] == NAMES
    for row in rows:
        (paper,) = (exam / "papers").glob(f"*{row['variant']}.pdf")
        texts = pages(paper)
        for number, text in enumerate(texts, 1):
            assert row["variant"] in text
            assert f"page {number} of {len(texts)}" in text
        assert "Solution" not in "".join(texts)
    starts = [i for i, text in enumerate(pages(exam / "exams.pdf")) if "page 1 of" in text]
    assert [start % 2 for start in starts] == [0] * len(NAMES)


def test_a_late_student_changes_nobody_elses_files(tmp_path):
    bank, exam = write_bank(tmp_path, TIE), tmp_path / "exam"
    run("generate", bank, "--roster", write_roster(tmp_path / "a.csv", NAMES[:2]), "--out", exam)
    before = contents(exam / "papers")
    run("generate", bank, "--roster", write_roster(tmp_path / "a.csv", NAMES[:3]), "--out", exam)
    after = contents(exam / "papers")
    assert before.items() < after.items()
    assert len(after) == 3


def test_the_kept_sources_compile_as_they_are(tmp_path):
    run("generate", "final", "--count", 1, "--out", tmp_path, "--no-pdf")
    for source in (tmp_path / "tex").glob("*.tex"):
        assert engine.typeset(source, engine.require_engine(None)).pdf.startswith(b"%PDF")


def test_with_no_engine_the_key_and_the_sources_are_kept(tmp_path, monkeypatch):
    monkeypatch.setattr(engine, "_bundled", lambda: None)
    monkeypatch.setenv("PATH", "")
    assert "apt install" in run("generate", "midterm", "--count", 1, "--out", tmp_path).stderr
    assert {"key.json", "tex/exams-1.tex"} <= contents(tmp_path).keys()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("generate nothing.toml --count 1", "nothing.toml: there is no such file"),
        ("generate midterm --roster gone.csv", "gone.csv: no such file"),
        ("generate broken.toml --count 1", "broken.toml: .*line 1"),
        ("generate bank.toml --count 1", "t1.toml: step.sigma.is: 'AA' is not defined.*'A'"),
        ("generate midterm --count 1 --engine nothing", "no such program"),
        ("show bending/simple-bean", "Did you mean 'bending/simple-beam'"),
        ("grade nowhere in.csv", "nowhere: there is no key.json"),
    ],
)
def test_bad_input_names_its_cause(tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    write_bank(tmp_path, changed(TIE, "F / A", "F / AA"))
    (tmp_path / "broken.toml").write_text("title = Exam")
    assert re.search(message, run(*arguments.split(), status=2).stderr)


def test_every_command_has_an_example():
    for name in re.findall(r"^  (\w+)  ", run("--help").stdout.split("Commands:")[1], re.M):
        assert f"quizgen {name}" in run(name, "--help").stdout.split("Example:")[1]


def test_list_and_show_print_json():
    assert len(json.loads(run("list", "--json").stdout)) == len(builtin_templates()) == 59
    pins = (f"--set={pin}" for pin in ("L=6 m", "q=10 kN/m", "b=0.2 m", "h=40"))
    shown = json.loads(run("show", "bending/simple-beam", "--json", *pins).stdout)
    assert shown["given"]["b"] == {"value": 20, "unit": "cm"}
    assert [round(part["value"], 2) for part in shown["parts"]] == [45, 5333.33, 8.44]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_new_files_work_as_they_are(tmp_path, monkeypatch, lang):
    monkeypatch.chdir(tmp_path)
    run("new", "template", "mine", "--lang", lang)
    run("new", "template", "copy", "--from", "stress/tresca")
    run("new", "bank", "test", "--lang", lang)
    run("check", "mine.toml", "copy.toml", "test.toml", "--draws", 20)
    assert "already there" in run("new", "bank", "test", status=2).stderr


def test_the_public_functions(tmp_path):
    exam, answers = str(tmp_path / "exam"), tmp_path / "made-up.csv"
    assert quizgen.generate("midterm", exam, count=3, seed=1, lang="pt-br", pdf=False).papers == 3
    quizgen.simulate(exam, answers, seed=1)
    assert quizgen.grade(exam, answers, pdf=False).graded == 3
    shown = quizgen.show("bending/simple-beam", given={"L": "6 m", "q": "10 kN/m"})
    assert shown["parts"][0]["value"] == 45
    with pytest.raises(quizgen.InputError, match="roster or count"):
        quizgen.generate("midterm", exam)
