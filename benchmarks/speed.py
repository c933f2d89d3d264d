"""Time quizgen on the midterm bank, beside bare pdfTeX and Auto Multiple Choice.

python benchmarks/speed.py [STUDENTS]

The large class is ten times STUDENTS, which is 300 by default. It needs Linux, and for the peer
Debian's auto-multiple-choice-common, texlive-pictures, texlive-latex-extra and lmodern.
"""

import compileall
import os
import select
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import chdir
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import quizgen
from quizgen.grading.simulation import made_up_roster
from quizgen.printing.engine import require_engine
from quizgen.tables.writing import write_csv

QUIZGEN = Path(sys.executable).with_name("quizgen")
AMC = Path(__file__).with_name("amc.tex")


@dataclass(frozen=True, order=True)
class Cost:
    """`megabytes` is the peak of the memory that a command and its children hold together."""

    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.megabytes:.0f} MB"


def held(pid: int) -> int:
    """In kB, with each page that processes share counted once."""
    try:
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return 0
    own = sum(int(line.split()[1]) for line in lines if line.startswith("Pss:"))
    return own + sum(held(int(child)) for child in children)


def cost(*command: object, cwd: Path | None = None) -> Cost:
    start, peak = time.perf_counter(), 0
    with subprocess.Popen(list(map(str, command)), cwd=cwd, stdout=subprocess.DEVNULL) as process:
        handle = os.pidfd_open(process.pid)
        while not select.select([handle], [], [], 0.25)[0]:
            peak = max(peak, held(process.pid))
        os.close(handle)
    if process.returncode:
        sys.exit(f"This failed: {command}")
    return Cost(time.perf_counter() - start, peak / 1024)


def quickest(*command: object) -> float:
    return min(cost(*command).seconds for _ in range(10))


def generate(students: int) -> Cost:
    roster = [(own.id, own.name) for own in made_up_roster(students, "en", 1)]
    write_csv(Path("roster.csv"), [("student_id", "name"), *roster], "comma")
    shutil.rmtree(str(students), ignore_errors=True)
    options = "--roster", "roster.csv", "--seed", 1, "--out", students
    return cost(QUIZGEN, "generate", "midterm", *options)


def grade(students: int) -> Cost:
    cost(QUIZGEN, "simulate", students, "--out", f"{students}.csv", "--seed", 1)
    shutil.rmtree(Path(str(students), "results"), ignore_errors=True)
    return cost(QUIZGEN, "grade", students, f"{students}.csv", "--no-pdf")


def bare_pdftex(students: int) -> float:
    sources = sorted(Path(str(students), "tex").glob("*.tex"))
    command = require_engine(None), "-interaction=batchmode"
    return sum(cost(*command, own.name, cwd=own.parent).seconds for own in sources)


def amc(papers: int) -> float:
    """Zero if it is not installed."""
    finder = shutil.which("kpsewhich")
    if not finder or not subprocess.getoutput(f"{finder} automultiplechoice.sty"):
        return 0
    shutil.copy(AMC, "amc.tex")
    return cost(
        "pdflatex", "-interaction=batchmode", rf"\def\copies{{{papers}}}\input{{amc}}"
    ).seconds


def class_lines(small: int) -> Iterator[str]:
    """The best of three, taken by turns, since a machine's speed drifts."""
    rounds = [(generate(small), bare_pdftex(small), amc(small), grade(small)) for _ in range(3)]
    made, bare, peer, graded = map(min, zip(*rounds, strict=True))
    yield f"generate, {small} students: {made}"
    yield f"  {made.seconds / bare:.2f} times bare pdfTeX on its sources, serially ({bare:.1f} s)"
    if peer:
        yield f"  {peer / made.seconds:.1f} times as fast as Auto Multiple Choice ({peer:.1f} s)"
    else:
        yield "  Auto Multiple Choice is not installed."
    yield f"grade --no-pdf, {small} students: {graded}"
    for name, job, base in (("generate", generate, made), ("grade --no-pdf", grade, graded)):
        large = job(10 * small)
        yield f"{name}, {10 * small} students: {large}, {large.seconds / base.seconds:.1f} times"


def start_lines() -> Iterator[str]:
    commands = {"--help": "click", "list": "numpy", "show bending/simple-beam": "numpy"}
    for arguments, library in commands.items():
        own = quickest(QUIZGEN, *arguments.split())
        base = quickest(sys.executable, "-c", f"import {library}")
        yield f"{arguments}: {own * 1000:.0f} ms, {own / base:.1f} times importing {library}"


def main(students: str = "300") -> None:
    # As pip does when it installs, and even where the environment forbids it.
    compileall.compile_dir(Path(quizgen.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for line in chain(start_lines(), class_lines(int(students))):
            print(line, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
