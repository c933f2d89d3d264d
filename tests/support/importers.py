"""Strict readers of our exports, written from the rules of Moodle's and Canvas's importers.

They share no code with the exporters. docs/export.md names the files that the rules come from.
"""

import base64
import html
import io
import re
import zipfile
from dataclasses import dataclass
from xml.etree import ElementTree

_FIELD_START = re.compile(r"\{([^:{}]*):([A-Z_]+):")
_NUMBER = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"


@dataclass
class Field:
    weight: int
    kind: str
    alternatives: list  # of (credit, answer, feedback)

    def respond(self, typed):
        """The credit and feedback of the first alternative that fits."""
        for credit, answer, feedback in self.alternatives:
            if self.kind == "NUMERICAL":
                centre, tolerance = map(float, answer.split(":"))
                fits = abs(float(typed) - centre) <= tolerance + 1e-14 * abs(centre)
            else:
                fits = answer.lower() == typed.lower()
            if fits:
                return credit, feedback
        return 0, ""


@dataclass
class Cloze:
    category: str
    text: str
    solution: str
    fields: list


def _alternative(text, kind):
    match = re.fullmatch(r"(=|%0%)(.+?)(?:(?<![&\\])(?<!&amp;)#(.*))?", text, re.DOTALL)
    assert match and "\\" not in text, text
    if kind == "NUMERICAL":
        assert re.fullmatch(f"{_NUMBER}:{_NUMBER}", match[2]), text
    return int(match[1] == "="), html.unescape(match[2]), html.unescape(match[3] or "")


def _fields(text):
    for start in _FIELD_START.finditer(text):
        weight, kind = start.groups()
        assert weight.isdigit() and int(weight) > 0
        assert kind in ("NUMERICAL", "SHORTANSWER", "MULTICHOICE", "MULTICHOICE_V")
        body = text[start.end() : text.index("}", start.end())]
        alternatives = [_alternative(each, kind) for each in body.split("~")]
        assert any(credit for credit, _, _ in alternatives)
        assert len(alternatives) > 1 or not kind.startswith("MULTICHOICE")
        yield Field(int(weight), kind, alternatives)


def _html_with_files(holder):
    text = holder.findtext("text")
    files = {each.get("name"): base64.b64decode(each.text) for each in holder.findall("file")}
    assert set(re.findall(r'src="([^"]*)"', text)) == {f"@@PLUGINFILE@@/{name}" for name in files}
    for name, data in files.items():
        assert not name.endswith(".svg") or ElementTree.fromstring(data).tag.endswith("}svg")
    return text


def read_moodle(data):
    questions, category = [], None
    for question in ElementTree.fromstring(data).findall("question"):
        if question.get("type") == "category":
            category = question.findtext("category/text")
            continue
        assert question.get("type") == "cloze" and category and question.findtext("name/text")
        text = _html_with_files(question.find("questiontext"))
        solution = _html_with_files(question.find("generalfeedback"))
        questions.append(Cloze(category, text, solution, list(_fields(text))))
        assert questions[-1].fields
    return questions


@dataclass
class CanvasItem:
    kind: str
    text: str
    options: dict
    ranges: list
    texts: list

    def accepts(self, typed):
        if self.kind == "numerical_question":
            return any(abs(round(typed, 4) - exact) <= margin for exact, margin in self.ranges)
        return typed in self.texts


def _canvas_item(item, archive):
    fields = item.iter("qtimetadatafield")
    metadata = {field.findtext("fieldlabel"): field.findtext("fieldentry") for field in fields}
    assert float(metadata["points_possible"]) > 0
    for source in re.findall(r'src="([^"]*)"', " ".join(item.itertext())):
        assert archive.read(source.removeprefix("%24IMS-CC-FILEBASE%24/"))
    ranges = []
    # Every numeric condition earns full marks, whatever it sets, and four decimals are kept.
    for either in item.iter("or"):
        exact = float(either.findtext("varequal"))
        ranges.append((round(exact, 4), round(float(either.findtext("and/varlte")) - exact, 4)))
    labels = item.findall(".//render_choice/response_label")
    return CanvasItem(
        metadata["question_type"],
        item.findtext("presentation/material/mattext"),
        {label.get("ident"): label.findtext("material/mattext") for label in labels},
        ranges,
        [each.text for each in item.findall(".//conditionvar/varequal")],
    )


def _without_namespaces(data):
    root = ElementTree.fromstring(data)
    for element in root.iter():
        assert element.tag.startswith("{http://www.imsglobal.org/")
        element.tag = element.tag.partition("}")[2]
    return root


def read_canvas(data):
    """A list of items for each question group."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    manifest = _without_namespaces(archive.read("imsmanifest.xml"))
    listed = {file.get("href") for file in manifest.iter("file")}
    assert listed == set(archive.namelist()) - {"imsmanifest.xml"}
    (quiz,) = manifest.findall(".//resource[@type='imsqti_xmlv1p2']/file")
    root = _without_namespaces(archive.read(quiz.get("href")))
    idents = [item.get("ident") for item in root.iter("item")]
    assert len(set(idents)) == len(idents)
    groups = root.findall("assessment/section/section")
    assert all(group.findtext(".//selection_number") == "1" for group in groups)
    return [[_canvas_item(item, archive) for item in group.findall("item")] for group in groups]
