import pytest
from drilling import write_templates
from sources import TIE, changed, write_bank

from quizgen.errors import InputError
from quizgen.languages import LANGUAGES, phrases
from quizgen.practice.sets import draw_set
from quizgen.practice.syllabus import load_syllabus
from quizgen.problems.catalogue import TOPICS


def test_topics_and_templates_can_be_mixed_and_come_in_the_order_of_the_course(names):
    syllabus = load_syllabus([names[0], "energy", "beams/diagrams", "energy/truss"])
    assert list(syllabus.topics) == ["beams", "energy", "own"]
    assert [template.id for template in syllabus.within("beams")] == ["beams/diagrams"]


def test_a_bank_gives_the_language_unless_one_is_asked_for(tmp_path):
    bank = [str(write_bank(tmp_path, TIE, top='lang = "pt-BR"'))]
    assert load_syllabus(bank).lang == "pt-BR"
    assert "no texts in pt-BR" in load_syllabus(bank).warnings[0]
    assert load_syllabus(bank, "en").lang == "en"


def test_a_template_in_two_entries_has_the_parts_of_both(tmp_path):
    second = 'parts = ["A"]\n[[problem]]\nfrom = ["t1.toml"]\nparts = ["safe"]'
    syllabus = load_syllabus([str(write_bank(tmp_path, TIE, entry=second))])
    assert syllabus.subjects["t1"].drawer.keep == ("A", "safe")


def test_two_templates_of_one_name_are_refused(names, tmp_path):
    (tmp_path / "more").mkdir()
    twin = write_templates(tmp_path / "more", tie=changed(TIE, "10 to 90", "20 to 90"))
    with pytest.raises(InputError, match="share a name"):
        load_syllabus([*names, *twin])


def test_a_misspelt_topic_gets_a_suggestion():
    with pytest.raises(InputError, match="Did you mean 'bending'"):
        load_syllabus(["bendng"])


def test_a_set_is_spread_evenly_has_no_repeats_and_follows_its_seed(names):
    def drawn(count, seed):
        return [variant.fingerprint for variant in draw_set(load_syllabus(names), count, seed)]

    assert [key for key, *_ in drawn(None, 1)] == ["tie", "strut"]
    assert [key for key, *_ in drawn(6, 1)] == ["tie"] * 3 + ["strut"] * 3
    assert len(set(drawn(6, 1))) == 6
    assert drawn(3, 1) == drawn(3, 1) != drawn(3, 2)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_phrase_and_topic_is_in_every_language(lang):
    assert phrases("practice", lang).keys() == phrases("practice", "en").keys()
    assert {f"topic_{topic}" for topic in TOPICS} <= phrases("practice", lang).keys()
