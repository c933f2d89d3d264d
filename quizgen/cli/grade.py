from pathlib import Path
from typing import Any

import click

from quizgen.cli.common import PATH, engine_option, lang_option, progress_bar, warn


def _columns(ctx: click.Context, param: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    split = [pair.rpartition("=") for pair in pairs]
    if not all(heading for heading, _, _ in split):
        raise click.BadParameter('write HEADING=PART, as in "Largest moment=1a".')
    return {heading.strip(): part.strip() for heading, _, part in split}


@click.command("grade")
@click.argument("exam", type=PATH)
@click.argument("answers", type=PATH, nargs=-1, required=True)
@click.option("--out", type=PATH, metavar="DIR", help="For the results.  [default: EXAM/results]")
@click.option("--no-pdf", is_flag=True, help="Write no feedback PDFs.")
@click.option(
    "--tolerance", metavar="PERCENT", help="Mark numbers with this tolerance, such as 2%."
)
@click.option("--close", is_flag=True, help="Close all undecided parts as they stand: no points.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADING=PART",
    callback=_columns,
    help="Say which part a column holds, or that it is student_id, name or variant.",
)
@click.option(
    "--csv",
    type=click.Choice(["comma", "semicolon"], case_sensitive=False),
    help="Separator of the CSV files.  [default: the exam's]",
)
@click.option(
    "--gradebook",
    "gradebooks",
    type=click.Choice(["moodle", "canvas"], case_sensitive=False),
    multiple=True,
    help="Also write a file that this gradebook imports.",
)
@lang_option
@engine_option
def command(exam: Path, answers: tuple[Path, ...], no_pdf: bool, **options: Any) -> None:
    """Grade the answers to an exam.

    ANSWERS are CSV, xlsx or ods files, or folders of them. Your own marks go in
    EXAM/overrides.csv, and decisions for the whole class in EXAM/decisions.toml.

    \b
    Example:
      quizgen grade exam exam/answers.csv
      quizgen grade exam responses.xlsx --column "Largest moment=1a" --tolerance 2%
    """
    from quizgen.jobs.grade import grade

    with progress_bar("Grading") as progress:
        grading = grade(exam, answers, pdf=not no_pdf, progress=progress, **options)
    warn(grading.warnings)
    click.echo(grading)
