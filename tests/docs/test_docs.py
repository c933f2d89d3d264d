import re
import runpy
import shlex
from pathlib import Path

import pytest
from running import run

import quizgen
from quizgen import mechanics
from quizgen.cli import main
from quizgen.exams.bank import BANK_KEYS, DIAGNOSES, ENTRY_KEYS
from quizgen.problems.planning import GIVEN_KEYS, PART_KEYS, STEP_KEYS
from quizgen.problems.template import TEMPLATE_KEYS
from quizgen.problems.texts import TEXT_KEYS

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


def test_the_generated_pages_are_current():
    for path, text in runpy.run_path(str(DOCS / "generate.py"))["pages"]().items():
        assert path.read_text("utf-8") == text, "run `make docs`"


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("template-reference.md", TEMPLATE_KEYS + GIVEN_KEYS + STEP_KEYS + PART_KEYS + TEXT_KEYS),
        ("exams.md", BANK_KEYS + ENTRY_KEYS),
        ("grading.md", DIAGNOSES),
        ("python.md", quizgen.__all__ + mechanics.__all__),
    ],
)
def test_every_key_and_public_name_is_described(page, names):
    described = re.findall(r"`(\w+)", (DOCS / page).read_text("utf-8"))
    assert set(names) - set(described) == set()


def test_the_tutorial_goes_from_nothing_to_grades(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    *template, bank = blocks("authoring.md", "toml")
    Path("pin.toml").write_text("\n".join(template))
    Path("quiz.toml").write_text(bank)
    commands = "".join(blocks("authoring.md", "console")).splitlines()
    said = "".join(run(*shlex.split(command)[1:]).stdout for command in commands)
    assert "95.49" in said
    assert "1 checked, 0 with faults" in said
    assert "of 20 papers" in said


def test_the_examples_of_a_bank_and_of_python_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("bank.toml").write_text(*blocks("exams.md", "toml"))
    assert "holds 2 papers" in run("generate", "bank.toml", "--count", 2, "--no-pdf").stdout
    for script in blocks("python.md", "python"):
        exec(script, {"__name__": "__main__"})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_options_exist(page):
    text = page.read_text("utf-8")
    for file, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", text):
        target = page.parent / file if file else page
        assert target.is_file()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w-]", "", h.lower().replace(" ", "-")) for h in headings]
    for name, rest in re.findall(r"(?:^|`)quizgen (\w+)([^`\n]*--[^`\n]*)", text, re.MULTILINE):
        known = {option for own in main.get_command(None, name).params for option in own.opts}
        assert set(re.findall(r"--[\w-]+", rest)) <= known
