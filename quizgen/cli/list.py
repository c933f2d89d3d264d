import click

from quizgen.cli.common import lang_option
from quizgen.languages import Language


@click.command("list")
@click.option("--json", "as_json", is_flag=True, help="Print an array of objects.")
@lang_option
def command(as_json: bool, lang: Language | None) -> None:
    """List the built-in problem templates.

    \b
    Example:
      quizgen list --lang pt-PT
    """
    import json

    from quizgen.problems.summaries import builtin_summaries

    summaries = builtin_summaries(lang or "en")
    if as_json:
        click.echo(json.dumps(summaries, indent=2))
        return
    rows = [("ID", "LEVEL", "TITLE", "LANGUAGES", "PART KINDS")]
    for each in summaries:
        languages, kinds = " ".join(each["languages"]), " ".join(each["kinds"])
        rows.append((each["id"], str(each["level"]), each["title"], languages, kinds))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    click.echo("\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows))
