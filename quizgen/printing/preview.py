"""Variants of a template on paper, each with its key and its solution, for an author to look at."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from quizgen.files import write_atomically
from quizgen.languages import Language
from quizgen.markup import escape_latex
from quizgen.printing.document import booklet, document, to_pdf
from quizgen.printing.papers import key_table
from quizgen.printing.problems import PrintedProblem
from quizgen.problems.variant import Variant


def write_preview(
    variants: Sequence[Variant], lang: Language, path: Path, engine: Path | None = None
) -> list[str]:
    """Returns warnings."""
    source = document((_booklet(variant, lang) for variant in variants), lang)
    result = to_pdf(source, pictures_of(variants), engine)
    write_atomically(path, result.pdf)
    return result.warnings


def pictures_of(variants: Iterable[Variant]) -> dict[str, bytes]:
    return {own.name: own.data for each in variants for own in each.template.pictures.values()}


def _booklet(variant: Variant, lang: Language) -> str:
    problem = PrintedProblem(variant, lang, 1)
    body = problem.solved(is_first=True), r"\pagechance\vskip8pt", *key_table([problem])
    left, right = map(escape_latex, (variant.template.id, ", ".join(variant.plan.chosen)))
    return booklet(body, left, right)
