"""A Canvas quiz in QTI 1.2: a question group for each problem, an item for each variant."""

import hashlib
import io
import zipfile
from collections.abc import Iterator, Mapping
from decimal import Decimal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from msgspec import structs

from quizgen.exams.bank import Bank
from quizgen.exams.record import Entry
from quizgen.export.pages import Page, inline_html, xml_safe
from quizgen.export.pool import (
    Pool,
    draw_pools,
    equivalent_values,
    profile_spellings,
    single_problems,
)
from quizgen.markup import math_to_html
from quizgen.problems.answers import Answer, Value
from quizgen.problems.drawing import stream
from quizgen.problems.kinds import NUMERIC
from quizgen.problems.plan import Part
from quizgen.quantities.units import Unit, parse_unit

_FOLDER = "images"
_PREFIX = f"%24IMS-CC-FILEBASE%24/{_FOLDER}"
_RESPONSE = "response1"
# Canvas keeps four decimals, so a tolerance this small is still held to within a twentieth.
_LEAST_TOLERANCE = 1e-3
_THOUSANDTHS = {"m": "mm", "mm": "um", "rad": "mrad", "kN": "N", "kN*m": "N*m", "MPa": "kPa"}


def export_canvas(bank: Bank, count: int, seed: int) -> tuple[bytes, list[str]]:
    entries: list[Entry] = []
    warnings: list[str] = []
    for entry in single_problems(bank.entries):
        narrowed, notes = _one_part(bank, entry, seed)
        entries += narrowed
        warnings += notes
    pools, repeats = draw_pools(bank, entries, count, seed)
    ident = (
        "q" + hashlib.sha256(f"{bank.digest} {bank.settings.lang} {seed}".encode()).hexdigest()[:24]
    )
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    quiz = SubElement(root, "assessment", ident=ident, title=xml_safe(bank.settings.title))
    _add_metadata(quiz, cc_maxattempts="1")
    section = SubElement(quiz, "section", ident="root_section")
    pictures: dict[str, bytes] = {}
    section.extend([_group(pool, f"{ident}_{pool.number}", pictures) for pool in pools])
    files = {f"{ident}/{ident}.xml": _xml(root)}
    files |= {f"{_FOLDER}/{name}": data for name, data in pictures.items()}
    return _zipped({"imsmanifest.xml": _manifest(ident, files), **files}), warnings + repeats


def _one_part(bank: Bank, entry: Entry, seed: int) -> tuple[list[Entry], list[str]]:
    """All items of a group ask one part of one template: its last number, where it has any."""
    chance = stream(seed, *entry.templates).random()
    template = bank.templates[entry.templates[int(chance * len(entry.templates))]]
    notes = [
        f"{other} is left out: a Canvas group asks one part, and this one asks {template.id}."
        for other in entry.templates
        if other != template.id
    ]
    kept = [part for part in template.parts if not entry.parts or part.name in entry.parts]
    markable = [part for part in kept if part.kind not in ("expression", "manual")]
    asked = ([part for part in markable if part.kind in NUMERIC] or markable)[-1:]
    notes += (
        f"{template.id}:{part.name} is left out: Canvas cannot mark a part of kind {part.kind}."
        for part in kept
        if part not in markable
    )
    if others := [f"{template.id}:{part.name}" for part in markable if part not in asked]:
        notes.append(
            f"a Canvas item holds one answer, so {asked[0].name} is asked, and not "
            f"{', '.join(others)}. Choose with `parts` in the bank."
        )
    return [structs.replace(entry, templates=(template.id,), parts=(p.name,)) for p in asked], notes


def _nested(parent: Element, *tags: str) -> Element:
    for tag in tags:
        parent = SubElement(parent, tag)
    return parent


def _add_metadata(parent: Element, **entries: str) -> None:
    metadata = SubElement(parent, "qtimetadata")
    for label, entry in entries.items():
        field = SubElement(metadata, "qtimetadatafield")
        SubElement(field, "fieldlabel").text = label
        SubElement(field, "fieldentry").text = entry


def _add_html(parent: Element, html: str) -> None:
    text = SubElement(SubElement(parent, "material"), "mattext", texttype="text/html")
    text.text = xml_safe(f"<div>{html}</div>")


def _group(pool: Pool, ident: str, pictures: dict[str, bytes]) -> Element:
    group = Element("section", ident=ident, title=xml_safe(pool.title))
    selection = _nested(group, "selection_ordering", "selection")
    SubElement(selection, "selection_number").text = "1"
    _nested(selection, "selection_extension", "points_per_item").text = f"{pool.points:g}"
    power = _power_to_suit(pool)
    for item in pool.items:
        page = Page(item, _PREFIX)
        group.append(_Item(page, f"{ident}_{item.code}", pool.points, power).element)
        pictures |= page.files
    return group


def _power_to_suit(pool: Pool) -> int:
    """The power of ten, 0, -3, -6 or less, in which the group's numbers are not too small."""
    answers = [answer for item in pool.items for answer in item.variant.answers.values()]
    finest = min((a.tolerance / parse_unit(a.unit).size for a in answers if a.tolerance), default=1)
    power = 0
    while finest < _LEAST_TOLERANCE * 10.0**power:
        power -= 3
    return power


def _unit_tex(unit: Unit, power: int) -> str:
    while power and unit.ascii in _THOUSANDTHS:
        unit, power = parse_unit(_THOUSANDTHS[unit.ascii]), power + 3
    return rf"10^{{{power}}}\,{unit.tex}" if power else unit.tex


class _Item:
    """Mistakes are never exported: Canvas gives full marks to any numeric answer that it holds."""

    def __init__(self, page: Page, ident: str, points: float, power: int) -> None:
        self.page, self.power, self.wording = page, power, page.item.wording
        self.part: Part = page.item.variant.parts[0]
        self.question = self.wording.question(self.part)
        answer = page.item.variant.answers[self.part.name]
        title = xml_safe(f"{self.wording.statement.title} [{page.item.code}]")
        self.element = Element("item", ident=ident, title=title)
        metadata = SubElement(self.element, "itemmetadata")
        self.presentation = SubElement(self.element, "presentation")
        _add_html(self.presentation, self._text())
        self.rules = SubElement(self.element, "resprocessing")
        score = {"maxvalue": "100", "minvalue": "0", "varname": "SCORE", "vartype": "Decimal"}
        SubElement(SubElement(self.rules, "outcomes"), "decvar", score)
        self._add_solution()
        add = self._add_options if self.part.kind in ("yesno", "choice") else self._add_blank
        _add_metadata(metadata, question_type=add(answer), points_possible=f"{points:g}")

    def _text(self) -> str:
        page, unit = self.page, _unit_tex(self.question.unit, self.power)
        in_unit = page.phrases["in_unit"].format(unit=math_to_html(unit)) if unit else ""
        return f"{page.statement()}<p>{page.prompt(self.part)} {in_unit}</p>{page.footer()}"

    def _add_solution(self) -> None:
        always = SubElement(self.rules, "respcondition", {"continue": "Yes"})
        _nested(always, "conditionvar", "other")
        SubElement(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
        feedback = SubElement(self.element, "itemfeedback", ident="general_fb")
        _add_html(SubElement(feedback, "flow_mat"), self.page.solution())

    def _full_marks_if(self) -> Element:
        rule = SubElement(self.rules, "respcondition", {"continue": "No"})
        condition = SubElement(rule, "conditionvar")
        SubElement(rule, "setvar", action="Set", varname="SCORE").text = "100"
        return condition

    def _add_blank(self, answer: Answer) -> str:
        response = SubElement(
            self.presentation, "response_str", ident=_RESPONSE, rcardinality="Single"
        )
        blank = SubElement(response, "render_fib")
        SubElement(blank, "response_label", ident="answer1")
        if isinstance(answer.value, str):
            condition = self._full_marks_if()
            for spelling in profile_spellings(answer.value):
                SubElement(condition, "varequal", respident=_RESPONSE).text = spelling
            return "short_answer_question"
        blank.set("fibtype", "Decimal")
        for value in equivalent_values(answer):
            either = SubElement(self._full_marks_if(), "or")
            SubElement(either, "varequal", respident=_RESPONSE).text = self._number(value)
            between = SubElement(either, "and")
            for tag, side in (("vargte", -1), ("varlte", 1)):
                edge = self._number(value + side * answer.tolerance)
                SubElement(between, tag, respident=_RESPONSE).text = edge
        return "numerical_question"

    def _number(self, value: float) -> str:
        shown = value / self.question.unit.size / 10.0**self.power
        return f"{Decimal(f'{shown:.10g}'):f}"

    def _add_options(self, answer: Answer) -> str:
        response = SubElement(
            self.presentation, "response_lid", ident=_RESPONSE, rcardinality="Single"
        )
        choices = SubElement(response, "render_choice")
        for number, (value, html) in enumerate(self._options(), 1):
            _add_html(SubElement(choices, "response_label", ident=str(number)), html)
            if value == answer.value:
                SubElement(self._full_marks_if(), "varequal", respident=_RESPONSE).text = str(
                    number
                )
        return "multiple_choice_question"

    def _options(self) -> Iterator[tuple[Value, str]]:
        if self.part.kind == "yesno":
            yield from ((value, self.wording.value(self.part, value)) for value in (True, False))
        words = self.wording.variant.options(self.part)
        for option in self.question.options:
            picture = self.page.figure(option.figure) if option.figure else ""
            yield words[option.letter], f"({option.letter}) {inline_html(option.text)} {picture}"


def _manifest(ident: str, files: Mapping[str, bytes]) -> bytes:
    namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    manifest = Element("manifest", identifier=f"{ident}_manifest", xmlns=namespace)
    metadata = SubElement(manifest, "metadata")
    SubElement(metadata, "schema").text = "IMS Content"
    SubElement(metadata, "schemaversion").text = "1.1.3"
    SubElement(manifest, "organizations")
    resources = SubElement(manifest, "resources")
    for number, path in enumerate(files):
        if path.endswith(".xml"):
            resource = SubElement(resources, "resource", identifier=ident, type="imsqti_xmlv1p2")
        else:
            identifier = f"{ident}_picture{number}"
            resource = SubElement(
                resources, "resource", identifier=identifier, type="webcontent", href=path
            )
        SubElement(resource, "file", href=path)
    return _xml(manifest)


def _xml(root: Element) -> bytes:
    indent(root)
    data: bytes = tostring(root, "utf-8", xml_declaration=True)
    return data


def _zipped(files: Mapping[str, bytes]) -> bytes:
    """Entries carry no date, so that one seed gives one file."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
