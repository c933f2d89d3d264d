"""What a release stored opens whole. The samples, of a made-up class, are never rewritten."""

import shutil
from pathlib import Path

import pytest
from classes import read_csv
from running import pages, run

from quizgen.formulas.registry import FUNCTIONS

RELEASED = sorted((Path(__file__).parent / "samples").iterdir())


@pytest.fixture(params=RELEASED, ids=lambda path: path.name, autouse=True)
def inside(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "copy"))


def test_a_key_with_its_decisions_gives_the_same_marks():
    run("grade", "exam", "answers.csv")
    assert read_csv(Path("exam/results/marks.csv")) == read_csv(Path("marks.csv"))
    assert "Half a sketch." in " ".join(pages(min(Path("exam/results/feedback").iterdir())))


def test_a_stored_exam_takes_a_late_student():
    Path("late.csv").write_text("id,name\n04,Made-up Student 4\n")
    said = run("generate", "bank.toml", "--roster", "late.csv", "--out", "exam").stdout
    assert "4 papers (1 added" in said


def test_a_bank_and_a_template_make_an_exam():
    run("generate", "bank.toml", "--count", 1, "--out", "new")
    assert "A made-up school" in pages(Path("new/exams.pdf"))[0]
    assert len(read_csv(Path("new/key.csv"))) == 15


def test_formulas_can_still_call_every_function():
    run("show", "strut.toml")
    for line in Path("functions.txt").read_text().splitlines():
        name, *arguments = line.split()
        assert list(FUNCTIONS[name].signature.wanted)[: len(arguments)] == arguments


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("exam/key.json", '"format":1', '"format":99'),
        ("exam/decisions.toml", "format = 1", "format = 99"),
        ("exam/overrides.csv", "sketch.,1", "sketch.,99"),
    ],
)
def test_a_newer_format_is_refused_by_name(name, old, new):
    Path(name).write_text(Path(name).read_text("utf-8").replace(old, new), "utf-8")
    said = run("grade", "exam", "answers.csv", status=2).stderr
    assert Path(name).name in said
    assert "newer release" in said
