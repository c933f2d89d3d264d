"""Run the command line, and read what it wrote."""

import subprocess
import sys
from contextlib import closing

from click.testing import CliRunner
from pypdfium2 import PdfDocument

from quizgen.cli import main

COMMAND = [sys.executable, "-m", "quizgen"]


def run(*arguments, status=0):
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def run_apart(*arguments, **options):
    """In a process of its own."""
    command = [*COMMAND, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, timeout=120, check=False, **options)
    assert b"Traceback" not in done.stderr, done.stderr.decode(errors="replace")
    return done


def pages(path):
    with closing(PdfDocument(path)) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def contents(folder):
    """Every file that a user sees, by its path within the folder."""
    paths = ((path.relative_to(folder), path) for path in folder.rglob("*") if path.is_file())
    return {
        name.as_posix(): path.read_bytes()
        for name, path in paths
        if not any(part.startswith(".") for part in name.parts)
    }
