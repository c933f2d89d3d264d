"""Options and output that several commands share."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import click

PATH = click.Path(path_type=Path)

lang_option = click.option(
    "--lang",
    type=click.Choice(["en", "pt-PT", "pt-BR"], case_sensitive=False),
    metavar="[en|pt-PT|pt-BR]",
    help="Language of the texts.",
)
seed_option = click.option(
    "--seed", type=click.IntRange(min=0), metavar="N", help="Draw the same numbers every time."
)
engine_option = click.option(
    "--engine", type=PATH, help="A pdflatex to use in place of the one installed with quizgen."
)


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        click.echo(f"Warning: {message}", err=True)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Yields `report(done, total)`, which moves a bar when standard error is a terminal."""
    with ExitStack() as stack:
        bars: list[Any] = []

        def report(done: int, total: int) -> None:
            if not sys.stderr.isatty():
                return
            if not bars:
                bar = click.progressbar(length=total, label=label, file=sys.stderr)
                bars.append(stack.enter_context(bar))
            bars[0].update(done - bars[0].pos)

        yield report
