from pathlib import Path

import click

from quizgen import limits
from quizgen.cli.common import PATH, engine_option, lang_option, seed_option, warn
from quizgen.languages import Language


@click.command("practice")
@click.argument("names", nargs=-1, metavar="[BANK | TOPIC | TEMPLATE]...")
@click.option("--web", is_flag=True, help="Practise in the browser.")
@click.option(
    "--host",
    metavar="ADDRESS",
    help="Serve a class, each browser with its own progress: 0.0.0.0 for the whole network.",
)
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="The server's port.")
@click.option("--no-browser", is_flag=True, help="Start the server without opening the page.")
@click.option("--data", type=PATH, metavar="DIR", help="The folder that progress is kept in.")
@click.option("--pdf", type=PATH, metavar="FILE", help="Write a practice set, with its solutions.")
@click.option(
    "--count",
    type=click.IntRange(1, limits.PRACTICE_SET_PROBLEMS),
    metavar="N",
    help="Problems in the practice set. By default, one from each template.",
)
@seed_option
@lang_option
@engine_option
def command(
    names: tuple[str, ...],
    web: bool,
    host: str | None,
    port: int | None,
    no_browser: bool,
    data: Path | None,
    pdf: Path | None,
    count: int | None,
    seed: int | None,
    lang: Language | None,
    engine: Path | None,
) -> None:
    """Drill with fresh problems, marked at once.

    With no names, the whole course is on offer. With neither --web nor --pdf, the drill is in the
    terminal.

    \b
    Example:
      quizgen practice --web
      quizgen practice bending torsion --lang pt-BR
      quizgen practice midterm --pdf practice.pdf --count 10
    """
    if web and pdf:
        raise click.UsageError("Choose --web or --pdf, not both.")
    if not web and (host or port is not None or no_browser):
        raise click.UsageError("--host, --port and --no-browser go with --web.")
    if not pdf and (count or seed is not None or engine):
        raise click.UsageError("--count, --seed and --engine go with --pdf.")
    from quizgen.jobs import practice
    from quizgen.practice.syllabus import load_syllabus
    from quizgen.problems.drawing import new_seed

    syllabus = load_syllabus(names, lang)
    warn(syllabus.warnings)
    if web:
        practice.in_browser(
            syllabus, data, host, port, opens_browser=not no_browser, tell=click.echo
        )
    elif pdf:
        seed = new_seed() % 100_000 if seed is None else seed
        warn(practice.on_paper(syllabus, pdf, count, seed, engine))
        click.echo(f"Wrote {pdf} (seed {seed}).")
    else:
        practice.in_terminal(syllabus, data)
