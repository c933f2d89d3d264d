from pathlib import Path

import click

from quizgen.cli.common import PATH, seed_option


@click.command("simulate")
@click.argument("exam", type=PATH)
@click.option("--out", type=PATH, required=True, metavar="FILE", help="The CSV file to write.")
@seed_option
def command(exam: Path, out: Path, seed: int | None) -> None:
    """Make up a class's answers, to try out grading.

    \b
    Example:
      quizgen simulate exam --out made-up.csv
    """
    from quizgen.jobs.simulate import simulate

    simulate(exam, out, seed)
    click.echo(f"Wrote made-up answers to {out}. Grade them with `quizgen grade`.")
