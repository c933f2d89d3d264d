"""A practice set: the problems first, then the answers, then the worked solutions."""

from collections.abc import Sequence
from pathlib import Path

from quizgen.files import write_atomically
from quizgen.languages import Language, phrases
from quizgen.markup import escape_latex
from quizgen.printing.document import booklet, document, to_pdf
from quizgen.printing.papers import key_table
from quizgen.printing.preview import pictures_of
from quizgen.printing.problems import PrintedProblem
from quizgen.problems.variant import Variant


def write_practice_set(
    variants: Sequence[Variant], lang: Language, subtitle: str, path: Path, engine: Path | None
) -> list[str]:
    """Returns warnings."""
    words = {key: escape_latex(text) for key, text in phrases("practice", lang).items()}
    problems = [PrintedProblem(each, lang, number) for number, each in enumerate(variants, 1)]
    subtitle = escape_latex(subtitle)
    body = (
        _masthead(words["set_title"], words["set_note"], above=rf"\large {subtitle}"),
        *(f"\\pagechance\n{problem.heading}\n{problem.statement}" for problem in problems),
        r"\freshpage" + _masthead(words["answers"]),
        *key_table(problems),
        r"\freshpage" + _masthead(words["solutions"]),
        *(f"\\maybreak{{120pt}}\n{problem.heading}\n{problem.solution}" for problem in problems),
    )
    source = document([booklet(body, words["set_title"], subtitle)], lang)
    result = to_pdf(source, pictures_of(variants), engine)
    write_atomically(path, result.pdf)
    return result.warnings


def _masthead(title: str, below: str = "", above: str = "") -> str:
    return rf"\masthead{{}}{{{above}}}{{{title}}}{{{below}}}"
