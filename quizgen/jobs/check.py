"""Check templates, in Python and in LaTeX."""

import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from quizgen.errors import InputError, QuizgenError
from quizgen.exams.bank import builtin_banks, is_bank, load_bank
from quizgen.languages import LANGUAGES, Language
from quizgen.parallel import in_parallel
from quizgen.printing.preview import write_preview
from quizgen.problems.catalogue import builtin_templates, find_templates, id_of
from quizgen.problems.checking import Findings, check_template
from quizgen.problems.loading import read_template
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant

_MOST_TYPESET = 24


@dataclass(frozen=True)
class Verdict:
    name: str
    findings: Findings

    def __str__(self) -> str:
        faults = self.findings.faults
        if not faults:
            return f"ok     {self.name} ({self.findings.acceptance:.0%} of draws kept)"
        return "\n".join((f"FAULT  {self.name}", *(f"  - {fault}" for fault in faults)))


@dataclass(frozen=True)
class _Subject:
    """A template, or the file that should hold one, and the languages that it should have."""

    template: Template | Path
    languages: tuple[Language, ...]


def check(
    names: Sequence[str], draws: int, lang: Language | None, *, pdf: bool, engine: Path | None
) -> Iterator[Verdict]:
    subjects = []
    for name in names or builtin_templates():
        bank = _bank_named(name)
        try:
            subjects += _subjects_of_bank(bank, lang) if bank else []
        except InputError as error:
            yield Verdict(name, Findings([str(error)]))
        if not bank:
            subjects += (_Subject(path, _wanted(path, lang)) for path in find_templates(name))
    yield from in_parallel(partial(_check_one, draws=draws, pdf=pdf, engine=engine), subjects)


def _bank_named(name: str) -> Path | None:
    try:
        first, *others = find_templates(name)
    except InputError:
        if name in builtin_banks():
            return builtin_banks()[name]
        raise
    try:
        return first if not others and is_bank(first) else None
    except InputError:
        return None  # Loading it as a template reports the fault.


def _subjects_of_bank(path: Path, lang: Language | None) -> list[_Subject]:
    bank = load_bank(path, lang)
    return [_Subject(template, (bank.settings.lang,)) for template in bank.templates.values()]


def _wanted(path: Path, lang: Language | None) -> tuple[Language, ...]:
    """One language is enough for one's own template."""
    if path in builtin_templates().values():
        return LANGUAGES
    return (lang,) if lang else ()


def _check_one(subject: _Subject, draws: int, pdf: bool, engine: Path | None) -> Verdict:
    template = subject.template
    if isinstance(template, Path):
        try:
            template = read_template(template)
        except InputError as error:
            return Verdict(id_of(Path(str(template))), Findings([str(error)]))
    findings = check_template(template, draws, subject.languages)
    if pdf and findings.samples:
        samples = findings.samples[:_MOST_TYPESET]
        faults = (f for lang in template.languages for f in _latex_faults(samples, lang, engine))
        findings.faults += dict.fromkeys(faults)
    return Verdict(template.origin, replace(findings, samples=[]))


def _latex_faults(samples: Sequence[Variant], lang: Language, engine: Path | None) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        try:
            warnings = write_preview(samples, lang, Path(folder) / "check.pdf", engine=engine)
        except QuizgenError as error:
            warnings = [str(error)]
    return [f"LaTeX, in {lang}: {warning}" for warning in warnings]
