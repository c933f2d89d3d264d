from pathlib import Path
from typing import Literal

import click

from quizgen import limits
from quizgen.cli.common import PATH, lang_option, seed_option, warn
from quizgen.languages import Language


@click.command("export")
@click.argument("bank")
@click.option(
    "--to", "target", type=click.Choice(["moodle", "canvas"], case_sensitive=False), required=True
)
@click.option(
    "--count",
    type=click.IntRange(1, limits.EXPORTED_VARIANTS),
    required=True,
    metavar="N",
    help="Variants of each problem.",
)
@click.option(
    "--out", type=PATH, required=True, metavar="FILE", help=".xml for Moodle, .zip for Canvas."
)
@seed_option
@lang_option
def command(
    bank: str,
    target: Literal["moodle", "canvas"],
    count: int,
    out: Path,
    seed: int | None,
    lang: Language | None,
) -> None:
    """Export a bank's problems to Moodle or Canvas.

    \b
    Example:
      quizgen export midterm --to moodle --count 50 --out midterm.xml
    """
    from quizgen.jobs.export import export

    warn(export(bank, target, count, out, seed, lang))
    how = {
        "moodle": "Question bank > Import > Moodle XML format",
        "canvas": "Settings > Import Course Content > QTI .zip file",
    }
    click.echo(f"Wrote {out}. Import it with {how[target]}.")
