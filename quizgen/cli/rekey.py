from pathlib import Path

import click

from quizgen.cli.common import PATH, engine_option, progress_bar, warn


@click.command("rekey")
@click.argument("exam", type=PATH)
@click.option(
    "--template", "templates", multiple=True, metavar="FILE", help="A corrected template."
)
@click.option("--no-pdf", is_flag=True, help="Do not print the keys again.")
@engine_option
def command(exam: Path, templates: tuple[str, ...], no_pdf: bool, engine: Path | None) -> None:
    """Correct an exam's keys, keeping its papers as they are.

    The keys are worked out again from the stored givens, and the old ones are kept. With no
    --template, the built-in templates that are installed now are used.

    \b
    Example:
      quizgen rekey exam --template my-problem.toml
    """
    from quizgen.jobs.rekey import rekey

    with progress_bar("Printing") as progress:
        done = rekey(exam, templates, pdf=not no_pdf, engine=engine, progress=progress)
    warn(done.warnings)
    click.echo(done)
