"""Past a limit the refusal is clear, in little memory and little time."""

import os
import sys
import zipfile
from pathlib import Path

import pytest
from running import run, run_apart
from sources import TIE, changed, write_bank

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.printing.document import to_pdf

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's limits")
ROSTER = "generate midterm --no-pdf --roster"


def cap():
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def refusal(arguments):
    env = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    done = run_apart(*arguments.split(), preexec_fn=cap, env=env)
    assert done.returncode == 2
    assert len(done.stderr) < 2000
    return done.stderr.decode()


@pytest.fixture(autouse=True)
def inside(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("F / A", "F / A * 9^9^9^9", "exponent"),
        ("F / A", "(" * 500 + "F / A" + ")" * 500, "deep"),
        ("F / A", "F / A" + " * 1" * 1000, "characters"),
        ("90 step 1 kN", "90 step 1e-9 kN", "at most"),
        ("sigma <= 900 MPa", "sigma < 0", "3000 draws"),
        ("A tie", "{% for x in range(10**9) %}x{% endfor %}", "no loops"),
        ("A tie", "{{ 'x' * 10**10 }}", "no loops"),
        ("A tie", "x" * 2 * limits.TOML_BYTES, "1 MB"),
    ],
    ids=lambda value: value[:12],
)
def test_templates(old, new, message):
    Path("own.toml").write_text(changed(TIE, old, new))
    assert message in refusal("show own.toml")


def test_too_many_students_and_draws():
    rows = "".join(f"{number},A\n" for number in range(limits.STUDENTS + 1))
    Path("class.csv").write_text("id,name\n" + rows)
    assert "20000" in refusal(f"{ROSTER} class.csv").replace(",", "")
    assert "100000" in refusal("check midterm --draws 1000000000")


def test_a_huge_file_and_a_huge_cell():
    with Path("huge.csv").open("wb") as file:
        file.truncate(1 << 33)
    assert "50 MB" in refusal(f"{ROSTER} huge.csv")
    Path("cell.csv").write_text(f"id,name\n1,{'A' * 10**6}")
    assert "row 2" in refusal(f"{ROSTER} cell.csv")


@pytest.mark.parametrize(
    "cells",
    ["", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'],
    ids=["bomb", "far corner"],
)
def test_a_workbook_that_unpacks_to_far_more(cells):
    from openpyxl import Workbook

    book, cells = Workbook(), cells or " " * 2 * limits.UNPACKED_WORKBOOK_BYTES
    book.active.append(["id", "name"])
    book.save("plain.xlsx")
    with (
        zipfile.ZipFile("plain.xlsx") as plain,
        zipfile.ZipFile("class.xlsx", "w", 8, compresslevel=1) as big,
    ):
        for name in plain.namelist():
            big.writestr(
                name, plain.read(name).decode().replace("</sheetData>", f"{cells}</sheetData>")
            )
    assert "class.xlsx" in refusal(f"{ROSTER} class.xlsx")


def test_an_endless_answer_stops_nobody_else(tmp_path):
    run("generate", write_bank(tmp_path, TIE), "--count", 2, "--out", "exam", "--no-pdf")
    header, first, second = Path("exam/answers.csv").read_text("utf-8").splitlines()
    Path("in.csv").write_text(f"{header}\n{first[:-1]}{'9' * 10**6},\n{second[:-1]}1,", "utf-8")
    assert "Graded 2 of 2" in run("grade", "exam", "in.csv", "--no-pdf").stdout


def test_latex_itself_reads_nothing_outside_its_folder_and_runs_nothing(tmp_path):
    (tmp_path / "secret.tex").write_text("secret")
    page = r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern}"
    page += r"\begin{document}x %s\end{document}"
    with pytest.raises(QuizgenError, match="LaTeX failed"):
        to_pdf(page % rf"\input{{{tmp_path}/secret.tex}}", {}, None)
    to_pdf(page % rf"\immediate\write18{{touch {tmp_path}/ran}}", {}, None)
    assert not (tmp_path / "ran").exists()
