"""A coach over small templates, a student who knows the answers, and a server to visit."""

import re
import subprocess
import sys
from contextlib import closing, contextmanager

from quizgen.practice.coach import Coach
from quizgen.practice.database import Database
from quizgen.practice.syllabus import load_syllabus


def write_templates(folder, **sources):
    for name, source in sources.items():
        (folder / f"{name}.toml").write_text(source, encoding="utf-8")
    return [str(folder / f"{name}.toml") for name in sources]


@contextmanager
def coaching(names, data, lang=None):
    with closing(Database(data)) as database:
        yield Coach(load_syllabus(names, lang), database)


def tie_answers(text):
    """The right entries for `sources.TIE`, worked out from its statement as a student sees it."""
    plain = re.sub(r"<[^>]+>|\s", "", text)
    given = re.search(r"diameter(\d+)mmcarries\D+(\d+)kNandcantake(\d+)MPa", plain)
    diameter, force, strength = map(int, given.groups())
    area = 3.14159 * diameter**2 / 4
    stress = 1000 * force / area
    return {"A": f"{area:.2f}", "sigma": f"{stress:.2f}", "safe": ("no", "yes")[stress <= strength]}


def scaled(entry, factor):
    return f"{float(entry) * factor:.2f}"


@contextmanager
def running_server(*arguments, port=0):
    """Yields the process and its address."""
    options = "--web", "--no-browser", "--port", port
    command = [sys.executable, "-m", "quizgen", "practice", *map(str, (*arguments, *options))]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, process.stdout.readline().split()[-1]
        finally:
            process.kill()
