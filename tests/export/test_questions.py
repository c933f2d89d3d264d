import html
import re

import pytest
from importers import read_canvas, read_moodle
from reference import si
from sources import EVERY_KIND, TIE, changed, write_bank

from quizgen.exams.bank import load_bank
from quizgen.export import canvas, moodle
from quizgen.export.pool import draw_pools
from quizgen.problems.catalogue import builtin_templates
from quizgen.quantities.units import parse_unit

COUNT = 3


@pytest.fixture
def drawn(monkeypatch):
    """The items behind an export, which say what its keys should be."""
    items = []

    def watched(*arguments):
        pools, warnings = draw_pools(*arguments)
        items.extend(item for pool in pools for item in pool.items)
        return pools, warnings

    for module in (canvas, moodle):
        monkeypatch.setattr(module, "draw_pools", watched)
    return items


def bank_of(tmp_path, template_id):
    (tmp_path / "b.toml").write_text(f"[[problem]]\nfrom = '{template_id}'")
    return load_bank(tmp_path / "b.toml")


def right_and_wrong(answer):
    """The key in its unit, and a number 5 % off, or more where that is within half a degree."""
    size = parse_unit(answer.unit).size
    key = answer.value / size
    miss = 0.05 * abs(key) if answer.kind == "number" and key else max(0.05 * abs(key), 1)
    return key, key + (miss if key else miss + answer.tolerance / size)


@pytest.mark.parametrize("template_id", builtin_templates())
def test_moodle_accepts_the_key_and_refuses_5_percent_off(tmp_path, drawn, template_id):
    questions = read_moodle(moodle.export_moodle(bank_of(tmp_path, template_id), COUNT, 1)[0])
    assert len(questions) == COUNT and len({each.category for each in questions}) == 1
    for question, item in zip(questions, drawn, strict=True):
        assert item.code in question.text and "<img" in question.text and question.solution
        parts = [p for p in item.variant.parts if p.kind not in ("expression", "manual")]
        for field, part in zip(question.fields, parts, strict=True):
            answer = item.variant.answers[part.name]
            if field.kind == "NUMERICAL":
                assert [field.respond(each)[0] for each in right_and_wrong(answer)] == [1, 0]
            elif field.kind == "SHORTANSWER":
                assert [field.respond(each)[0] for each in (answer.value, "IPN 999")] == [1, 0]
            else:
                order = item.variant.orders.get(part.name, (True, False))
                credits = [credit for credit, _, _ in field.alternatives]
                assert credits == [each == answer.value for each in order]


def times_smaller(item, unit):
    """How many of the unit that a Canvas item prints make one of the part's own."""
    printed = re.search(r"Give the answer in (<math.*?</math>)", item.text)
    text = "".join(html.unescape(re.sub("<[^>]*>", "", printed[1])).split()) if printed else ""
    if power := re.match(r"10[-−](\d)", text):
        return 10 ** int(power[1])
    smaller = {"mm": "mm", "μm": "um", "mrad": "mrad", "N": "N", "kPa": "kPa"}
    return si(f"1 {unit}") / si(f"1 {smaller[text]}") if text in smaller else 1


@pytest.mark.parametrize("template_id", builtin_templates())
def test_canvas_accepts_the_key_and_refuses_5_percent_off(tmp_path, drawn, template_id):
    (group,) = read_canvas(canvas.export_canvas(bank_of(tmp_path, template_id), COUNT, 1)[0])
    assert len({item.variant.parts[0].name for item in drawn}) == 1
    for exported, item in zip(group, drawn, strict=True):
        assert item.code in exported.text and "<img" in exported.text
        ((name, answer),) = item.variant.answers.items()
        if exported.kind == "numerical_question":
            scale = times_smaller(exported, answer.unit)
            assert [exported.accepts(each * scale) for each in right_and_wrong(answer)] == [1, 0]
            assert answer.modulo or len(exported.ranges) == 1
        else:
            order = item.variant.orders.get(name, (True, False))
            accepted = [exported.accepts(ident) for ident in exported.options]
            assert accepted == [each == answer.value for each in order]


def test_canvas_is_given_small_values_in_a_smaller_unit(tmp_path, drawn):
    source = changed(TIE, '"F / A"', '"F / A / 1e7"')
    ((item,),) = read_canvas(canvas.export_canvas(load_bank(write_bank(tmp_path, source)), 1, 1)[0])
    assert drawn[0].variant.answers["sigma"].value < 1e-4 * 1e6
    assert item.ranges[0][1] == pytest.approx(item.ranges[0][0] / 100, rel=0.05)


def test_an_authors_text_cannot_break_or_forge_a_cloze_field(tmp_path, drawn):
    advice = "a } b # c ~ d <e & f"
    source = changed(TIE, "Halve the diameter.", advice, "A tie", "{1:NUMERICAL:=1:0} A tie")
    (question,) = read_moodle(
        moodle.export_moodle(load_bank(write_bank(tmp_path, source)), 1, 1)[0]
    )
    credit, feedback = question.fields[0].respond(drawn[0].variant.answers["A"].value * 4e6)
    assert len(question.fields) == 3 and credit == 0
    assert "<" not in feedback and html.unescape(feedback) == advice


@pytest.mark.parametrize("export", [moodle.export_moodle, canvas.export_canvas])
def test_parts_that_cannot_be_marked_are_named(tmp_path, export):
    bank = load_bank(write_bank(tmp_path, EVERY_KIND))
    data, warnings = export(bank, 2, 1)
    named = [warning.split()[0] for warning in warnings if "cannot mark" in warning]
    assert named == ["t1:sigma_expression", "t1:sketch"]
    assert export(bank, 2, 1)[0] == data


def test_moodles_weights_are_whole_and_in_proportion(tmp_path):
    data, _ = moodle.export_moodle(load_bank(write_bank(tmp_path, EVERY_KIND)), 1, 1)
    assert [field.weight for field in read_moodle(data)[0].fields] == [3, 2, 2, 2, 2, 2]
