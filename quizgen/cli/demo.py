from pathlib import Path

import click

from quizgen.cli.common import PATH, engine_option, lang_option, progress_bar, warn
from quizgen.languages import Language


@click.command("demo")
@click.option(
    "--out", type=PATH, default="output/demo", show_default=True, metavar="DIR", help="The folder."
)
@lang_option
@engine_option
def command(out: Path, lang: Language | None, engine: Path | None) -> None:
    """Set and grade an exam for a made-up class.

    \b
    Example:
      quizgen demo --lang pt-BR
    """
    from quizgen.jobs.demo import demo

    with progress_bar("Working") as progress:
        done = demo(out, lang or "en", engine, progress)
    warn(done.warnings)
    click.echo(done)
