from typing import Literal

import click

from quizgen.cli.common import lang_option
from quizgen.languages import Language


@click.command("new")
@click.argument("kind", type=click.Choice(["template", "bank"]))
@click.argument("name")
@click.option("--from", "copy_of", metavar="ID", help="Copy this built-in template or bank.")
@lang_option
def command(
    kind: Literal["template", "bank"], name: str, copy_of: str | None, lang: Language | None
) -> None:
    """Write a template or a bank that works as it is, for you to change.

    \b
    Example:
      quizgen new template my-problem
      quizgen new bank my-exam --from midterm
    """
    from quizgen.jobs.new import new_file

    path = new_file(kind, name, copy_of, lang or "en")
    step = "show {} --pdf preview.pdf" if kind == "template" else "generate {} --count 3 --out exam"
    quoted = f'"{path}"' if " " in str(path) else path
    click.echo(f"Wrote {path}. Open it in a text editor, and try it with:")
    click.echo(f"  quizgen {step.format(quoted)}")
