"""Verdicts in the words of one language."""

from quizgen.grading.verdicts import Diagnosis, Status, Verdict
from quizgen.languages import Language, phrases
from quizgen.problems.wording import Wording
from quizgen.quantities.units import parse_unit


def status_name(status: Status, lang: Language) -> str:
    return phrases("grading", lang)[f"status_{status}"]


def diagnosis_name(diagnosis: Diagnosis, lang: Language) -> str:
    """A few words, for a table."""
    return phrases("grading", lang)[f"name_{diagnosis}"] if diagnosis else ""


def reason_text(reason: str, lang: Language) -> str:
    """Why an entry cannot be read, from the `reason` of an `UnreadableError`."""
    return phrases("grading", lang)[reason]


def doubt_text(verdict: Verdict, lang: Language) -> str:
    """Why an entry is undecided, as plain text."""
    readings = {"first": verdict.reading, "other": verdict.other}
    texts = {name: reading.text for name, reading in readings.items() if reading}
    return reason_text(verdict.reason, lang).format(**texts)


def explain(verdict: Verdict, wording: Wording) -> str:
    """A sentence or two for the student, in Markdown, or nothing. It never gives the key."""
    words = phrases("grading", wording.lang)
    if verdict.reason:
        return doubt_text(verdict, wording.lang).replace("_", r"\_")
    if verdict.status == "carried":
        return words["carried"]
    if verdict.diagnosis == "mistake":
        return wording.advice(verdict.detail)
    if not verdict.diagnosis:
        return ""
    text = words[f"advice_{verdict.diagnosis}"]
    if verdict.expected is not None:
        text = f"{words['against_own']} {text}"
    if verdict.detail:
        text += " " + words["probably_in"].format(unit=f"${parse_unit(verdict.detail).tex}$")
    return text
