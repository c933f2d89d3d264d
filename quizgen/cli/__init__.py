"""The command line. A command imports what it needs only when it runs, to start quickly."""

import atexit
import gc
import io
import os
import signal
import sys
from importlib import import_module

import click

from quizgen import __version__
from quizgen.errors import QuizgenError

# Each is a module here that defines `command`, in the order in which a newcomer meets them.
_COMMANDS = (
    "demo",
    "list",
    "show",
    "generate",
    "simulate",
    "grade",
    "rekey",
    "practice",
    "new",
    "check",
    "export",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"quizgen.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except QuizgenError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(error.exit_status)


def _tune() -> None:
    """No matrix here is worth a thread, and little of what is made is garbage in cycles."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="quizgen")
def main() -> None:
    """Personal exams, worked solutions, grading and drills for Strength of Materials.

    \b
    Example:
      quizgen demo
      quizgen generate midterm --roster class.xlsx --out exam
      quizgen grade exam exam/answers.csv
    """
    _tune()
    # Being told to end is handled as Ctrl-C is, so that no pdfTeX is left running.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        # A console that is not UTF-8 must not stop a job over one letter.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
