from pathlib import Path
from typing import Literal

import click

from quizgen import limits
from quizgen.cli.common import PATH, engine_option, lang_option, progress_bar, seed_option, warn
from quizgen.languages import Language


@click.command("generate")
@click.argument("bank")
@click.option("--roster", type=PATH, metavar="FILE", help="The class list: CSV, xlsx or ods.")
@click.option(
    "--count",
    type=click.IntRange(1, limits.STUDENTS),
    metavar="N",
    help="Make N papers with a line for the name, in place of a roster.",
)
@click.option("--out", type=PATH, metavar="EXAM", help="The folder.  [default: output/BANK]")
@seed_option
@lang_option
@click.option("--tolerance", metavar="PERCENT", help="Such as 2%, in place of the bank's.")
@click.option(
    "--csv",
    type=click.Choice(["comma", "semicolon"]),
    help="Separator in CSV files.  [default: by language]",
)
@click.option("--force", is_flag=True, help="Replace the exam that is in the folder.")
@click.option("--no-pdf", is_flag=True, help="Write the key, the sheets and the LaTeX only.")
@engine_option
def command(
    bank: str,
    roster: Path | None,
    count: int | None,
    out: Path | None,
    seed: int | None,
    lang: Language | None,
    tolerance: str | None,
    csv: Literal["comma", "semicolon"] | None,
    force: bool,
    no_pdf: bool,
    engine: Path | None,
) -> None:
    """Make a personal paper for each student, with its key.

    BANK is a file, or a built-in bank: midterm, final or a topic. Run it again with a longer
    roster to add late students; nobody else's paper changes.

    \b
    Example:
      quizgen generate midterm --roster class.xlsx --out exam
    """
    if (roster is None) == (count is None):
        raise click.UsageError("Give either --roster FILE or --count N.")
    from quizgen.fields import parse_tolerance
    from quizgen.jobs.generate import generate

    with progress_bar("Printing") as progress:
        done = generate(
            bank,
            out or Path("output", Path(bank).stem),
            roster or count or 0,
            seed=seed,
            lang=lang,
            tolerance=None if tolerance is None else parse_tolerance(tolerance),
            csv=csv,
            force=force,
            pdf=not no_pdf,
            engine=engine,
            progress=progress,
        )
    warn(done.warnings)
    click.echo(done)
