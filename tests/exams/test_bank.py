import pytest
from sources import TIE, write_bank

from quizgen.errors import InputError
from quizgen.exams.bank import builtin_banks, load_bank
from quizgen.problems.catalogue import TOPICS, builtin_templates


def bank_from(tmp_path, text, lang=None):
    (tmp_path / "b.toml").write_text(text, encoding="utf-8")
    return load_bank(tmp_path / "b.toml", lang)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title = 'x'", "problem: a paper has 1 to"),
        ("titel = 'x'", "Did you mean 'title'"),
        ("[problem]\nfrom = 'axial'", r"double brackets: \[\[problem\]\]"),
        ("[[problem]]\nfrom = 'bending/simple-bean'", "Did you mean 'bending/simple-beam'"),
        ("[[problem]]\nfrom = 'gone.toml'", "no template, topic or file 'gone.toml'"),
        ("[[problem]]\nfrom = 'axial'\npoints = -1", r"problem\[1\].points"),
        ("[[problem]]\nfrom = 'bending/simple-beam'\ncount = 2", "2 different templates"),
        ("[[problem]]\nfrom = 'bending/simple-beam'\nparts = ['z']", "parts are: M, W, sigma"),
        ("tolerance = 2\n[[problem]]\nfrom = 'bending/simple-beam'", 'such as "2 %"'),
        ("lang = 'fr'\n[[problem]]\nfrom = 'bending/simple-beam'", "lang: 'fr'"),
        ("partial.sing = 0.5\n[[problem]]\nfrom = 'bending/simple-beam'", "Did you mean 'sign'"),
    ],
)
def test_a_fault_names_the_file_and_the_key(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"b\.toml: .*{message}"):
        bank_from(tmp_path, text)


def test_a_topic_is_narrowed_by_level_and_mixed_levels_draw_a_warning(tmp_path):
    mixed = bank_from(tmp_path, "[[problem]]\nfrom = 'axial'")
    assert "differ in level" in mixed.warnings[0]
    easy = bank_from(tmp_path, "[[problem]]\nfrom = 'axial'\nmax_level = 1")
    assert {each.level for each in easy.templates.values()} == {1} and not easy.warnings


def test_a_template_beside_the_bank_is_found_and_one_language_is_enough(tmp_path):
    bank = load_bank(write_bank(tmp_path, TIE, entry="parts = ['b', 'safe']"), "pt-BR")
    assert bank.entries[0].parts == ("sigma", "safe")
    assert "no texts in pt-BR" in bank.warnings[0]


def test_comments_do_not_make_another_bank(tmp_path):
    text = "[[problem]]\nfrom = 'bending/simple-beam'"
    digest = bank_from(tmp_path, text).digest
    assert bank_from(tmp_path, f"# note\n{text}").digest == digest
    assert bank_from(tmp_path, f"{text}\npoints = 3").digest != digest


def test_the_topic_banks_hold_every_template():
    assert set(builtin_banks()) == {*TOPICS, "midterm", "final"}
    assert {key for topic in TOPICS for key in load_bank(topic).templates} == set(
        builtin_templates()
    )
    assert [len(load_bank(name).entries) for name in ("midterm", "final")] == [4, 4]
