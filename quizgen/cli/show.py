from pathlib import Path

import click

from quizgen.cli.common import PATH, engine_option, lang_option, seed_option, warn
from quizgen.languages import Language


@click.command("show")
@click.argument("template")
@seed_option
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    help="Pin a given, on its grid or off it, or a case.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the givens and answers as JSON.")
@click.option("--pdf", type=PATH, metavar="FILE", help="Write the problem and its key as a PDF.")
@lang_option
@engine_option
def command(
    template: str,
    seed: int | None,
    settings: tuple[str, ...],
    as_json: bool,
    pdf: Path | None,
    lang: Language | None,
    engine: Path | None,
) -> None:
    """Show one variant of a problem, with its solution.

    TEMPLATE is an id from `quizgen list`, or a file.

    \b
    Example:
      quizgen show bending/simple-beam --set L="6 m" --pdf beam.pdf
    """
    if as_json and pdf:
        raise click.UsageError("Choose --json or --pdf, not both.")
    if any("=" not in setting for setting in settings):
        raise click.UsageError('--set takes NAME=VALUE, as in --set L="6 m".')
    from quizgen.jobs import show

    pairs = (setting.split("=", 1) for setting in settings)
    shown = show.draw(template, seed, {k.strip(): v.strip() for k, v in pairs}, lang)
    warn(shown.warnings)
    if pdf:
        from quizgen.printing.preview import write_preview

        warn(write_preview([shown.variant], shown.lang, pdf, engine=engine))
        click.echo(f"Wrote {pdf} (seed {shown.seed}).")
    elif as_json:
        import json

        click.echo(json.dumps(shown.described(), indent=2))
    else:
        click.echo(shown.as_text())
