from pathlib import Path

import click

from quizgen import limits
from quizgen.cli.common import engine_option, lang_option
from quizgen.languages import Language


@click.command("check")
@click.argument("names", metavar="[TEMPLATE | BANK]...", nargs=-1)
@click.option(
    "--draws",
    type=click.IntRange(1, limits.CHECK_DRAWS),
    default=200,
    metavar="N",
    show_default=True,
    help="Variants to draw of each template.",
)
@click.option("--no-pdf", is_flag=True, help="Do not try the templates in LaTeX.")
@lang_option
@engine_option
def command(
    names: tuple[str, ...], draws: int, no_pdf: bool, lang: Language | None, engine: Path | None
) -> None:
    """Look for faults in templates, by drawing many variants.

    With no name, every built-in template is checked. The exit status is 1 if there are faults.

    \b
    Example:
      quizgen check my-problem.toml --draws 1000
    """
    from quizgen.jobs.check import check

    faulty = checked = 0
    for verdict in check(names, draws, lang, pdf=not no_pdf, engine=engine):
        click.echo(verdict)
        checked += 1
        faulty += bool(verdict.findings.faults)
    click.echo(f"{checked} checked, {faulty} with faults.")
    click.get_current_context().exit(1 if faulty else 0)
