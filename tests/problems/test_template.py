import struct
import zlib

import pytest
from solving import template_from
from sources import EVERY_KIND, TIE, changed

from quizgen.errors import InputError
from quizgen.problems.cases import select
from quizgen.problems.catalogue import builtin_templates
from quizgen.problems.drawing import Drawer, stream
from quizgen.problems.loading import load_template, read_template
from quizgen.problems.solution import worked_solution
from quizgen.problems.summaries import builtin_summaries
from quizgen.problems.wording import Wording


def worded(source):
    wording = Wording(Drawer(template_from(source)).draw(stream(1)), "en")
    return wording.statement, worked_solution(wording)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"F / A"', '"F / Aa"', "step.sigma.is: 'Aa' is not defined. Did you mean 'A'"),
        ('"F / A"', '"F / d"', "step.sigma: .* force/length, but its unit, MPa, is force/length.2"),
        ('"pi * d^2 / 4"', '"F / sigma"', "circle"),
        ('unit = "MPa"', 'units = "MPa"', "step.sigma.units: .* Did you mean 'unit'"),
        ('unit = "MPa"', 'unit = "Mpa"', "step.sigma.unit: .* Did you mean 'MPa'"),
        ('unit = "MPa"', "unit = MPa", "line 16"),
        ('unit = "MPa"', "unit = “MPa”", "straight quotes"),
        ("10 to 90 step 1 kN", "90 to 10 kN", "given.F: a range goes"),
        ("10 to 90 step 1 kN", "1 to 90 step 1e-9 kN", "given.F: a range has at most"),
        ("10 to 90 step 1 kN", "1,500 kN", "two ways"),
        ('ask = "A"', 'ask = "Area"', r"part\[1\].ask: 'Area' is not a step"),
        ('kind = "yesno"', "", "gives a yes or no, which does not suit"),
        ('ask.A = "Find the area."', "", "text.en.ask.A: this key is missing"),
        ("{{ d }}", "{{ D }}", "text.en.statement: .* Did you mean 'd'"),
        ("{{ d }}", "{{ sigma }}", "would print a result"),
        ("900 MPa", "1 MPa", 'no fair variant[^$]*"sigma <= 1 MPa"'),
        ("require", "format = 2\nrequire", "newer release"),
    ],
)
def test_a_fault_names_the_file_the_key_and_the_remedy(old, new, message):
    with pytest.raises(InputError, match=rf"(?s)^own\.toml: .*{message}"):
        worded(changed(TIE, old, new))


@pytest.mark.parametrize(
    "text",
    [
        "{{ d.__class__ }}",
        "{{ ''['__class__'] }}",
        "{{ self }}",
        "{{ lipsum() }}",
        "{{ 9 ** 99999999 }}",
        "{{ d | attr('x') }}",
        "{% include '/etc/passwd' %}",
        "{% for i in range(10000000000) %}x{% endfor %}",
        "{% set x = 1 %}",
        r"$\\input{/etc/passwd}$",
        r"$\\csname input\\endcsname$",
        "$^^5cinput x$",
    ],
)
def test_a_text_can_run_no_code_and_read_no_file(text):
    with pytest.raises(InputError, match=r"text\.en\.statement"):
        worded(changed(TIE, "{{ d }}", text))


def test_values_go_into_maths_whether_or_not_the_author_opened_it():
    statement, _ = worded(changed(TIE, "12 to 32 step 1 mm", "20 mm", "10 to 90 step 1", "30"))
    assert statement.text.startswith(
        r"A tie of diameter $20\,\mathrm{mm}$ carries $F = 30\,\mathrm{kN}$"
    )


def test_a_step_shows_its_formula_its_numbers_and_its_result():
    _, solution = worded(changed(TIE, "12 to 32 step 1 mm", "20 mm", "10 to 90 step 1", "30"))
    assert solution[1].blocks[0].sides == (
        r"\sigma",
        r"\frac{F}{A}",
        r"\frac{30\,\mathrm{kN}}{314.2\,\mathrm{mm^{2}}}",
        r"95.49\,\mathrm{MPa}",
    )


def test_every_kind_of_part_is_worded_and_solved():
    statement, solution = worded(EVERY_KIND)
    assert len({question.kind for question in statement.questions}) == 8
    assert [name for step in solution for name in step.answers] == [
        question.name for question in statement.questions
    ]


def test_tables_keyed_by_case_are_selected_and_joined():
    cases = {"tee": True, "box": False, "up": True}
    table = {
        "is": {"box": "1", "else": "2"},
        "gone": {"box": "3"},
        "list": {"always": ["a"], "tee|box": ["b"]},
        "tee": {"nested": {"up": "4"}},
    }
    assert select(table, cases) == {"is": "2", "list": ["a", "b"], "nested": "4"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_template_saved_by_notepad_loads(tmp_path, encoding):
    source = changed(TIE, '"Tie"', '"Tração"').replace("\n", "\r\n")
    (tmp_path / "t.toml").write_bytes(source.encode(encoding))
    assert read_template(tmp_path / "t.toml").title("en") == "Tração"


def png(width, height):
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress((b"\0" + b"\x80" * width) * height))
    return b"\x89PNG\r\n\x1a\n" + header + pixels + chunk(b"IEND", b"")


def test_a_picture_comes_from_the_templates_own_folder_only(tmp_path):
    (folder := tmp_path / "own").mkdir()
    for place in (tmp_path / "secret.png", folder / "tie.png"):
        place.write_bytes(png(40, 20))
    (folder / "link.png").symlink_to(tmp_path / "secret.png")

    def load(name):
        (folder / "t.toml").write_text(f"picture = '{name}'\n{TIE}")
        return read_template(folder / "t.toml")

    picture = load("tie.png").pictures["tie.png"]
    assert picture.width == 2 * picture.height
    for name in ("../secret.png", tmp_path / "secret.png", "link.png"):
        with pytest.raises(InputError, match="outside the template's folder"):
            load(name)
    with pytest.raises(InputError, match="not a PNG or JPEG"):
        load("t.toml")


def test_the_quick_list_agrees_with_a_full_load():
    summaries = builtin_summaries("pt-BR")
    assert [each["id"] for each in summaries] == list(builtin_templates())
    for each in summaries:
        template = load_template(each["id"])
        assert each == {
            "id": template.id,
            "topic": template.topic,
            "title": template.title("pt-BR"),
            "level": template.level,
            "minutes": template.minutes,
            "languages": list(template.languages),
            "kinds": list(dict.fromkeys(part.kind for part in template.parts)),
        }
