"""Feed the parsers damaged input. Every outcome must be a result or one of our errors.

python tests/support/fuzzing.py TARGET SECONDS [FIRST_SEED]

The targets are numbers, units, expressions, templates, banks and files. The tests run the first few
seeds of each.
"""

import io
import math
import re
import sys
import tempfile
import time
import traceback
import zipfile
from contextlib import suppress
from functools import cache
from itertools import count
from pathlib import Path
from random import Random

from classes import Course
from sources import EVERY_KIND, TIE

from quizgen.errors import QuizgenError
from quizgen.exams.bank import builtin_banks, load_bank
from quizgen.exams.roster import read_roster
from quizgen.formulas.registry import FUNCTIONS
from quizgen.grading.marking import mark_problem
from quizgen.languages import LANGUAGES
from quizgen.printing.problems import PrintedProblem
from quizgen.problems.catalogue import builtin_templates
from quizgen.problems.drawing import Drawer, stream
from quizgen.problems.loading import load_template, read_template
from quizgen.quantities.reading import read_quantity
from quizgen.quantities.units import SYMBOLS, parse_unit

NUMBERS = ["0", "-1", "1", "3", "0.5", "1e9", "1e-9", "1e308", "1e-320", "1e999", "9" * 40, "nan"]
PIECES = [
    *NUMBERS,
    *SYMBOLS,
    *".,;:'\"`^*/+-=<>()[]{}|%$#&_\\ \t\n\0×·⁻⁴²√π°º‰µ−≈½٣１王\u202f\u0301",
    *(
        "e",
        "E",
        "x10^",
        "**",
        "sqrt(",
        "sin(",
        "(C)",
        "compressão",
        "F",
        "a",
        "q",
        "L",
        "EI",
        "IPN",
    ),
]
ANSWERS = [
    "-12,5 MPa",
    "1.25×10⁴ N/mm²",
    "F = 3/2 kN.m",
    "12 500,0 (T)",
    "30º",
    "2000 µε",
    "IPN 180",
]
FORMULAS = ["-F/a^2", "3qL^3/(4EI)", "0,75*P*L³/(E*I)", "4F/(πa²)", "sqrt(F^2)/a/a"]


def damaged(text, rng):
    for _ in range(rng.choice((1, 1, 2, 3, 8))):
        start = rng.randint(0, len(text))
        end = start + rng.choice((0, 0, 1, 1, 2, 6))
        piece = rng.choice(("", text[start:end] * 2, *rng.sample(PIECES, 6)))
        text = text[:start] + piece * rng.choice((1,) * 30 + (60, 400)) + text[end:]
    return text


def reworded(source, rng):
    """Mostly still TOML, so that the damage reaches the formulas, the mechanics and the figures."""
    words = re.findall(r"[A-Za-z_]\w*", source.partition("[text.")[0])
    swaps = (
        (r"(?<![\w.])\d+(\.\d+)?", NUMBERS),
        (r"\w+(?=\()", list(FUNCTIONS)),
        (
            r"(?<=[(, *])[A-Za-z_]\w*(?=[,) ])",
            [*words, *NUMBERS, "nothing", "yes", "[]", "-L", "0 m"],
        ),
        (r"(?m)(?<= = )[^'\n]*$", ["1", "true", "[]", "{}", '""', "[[1]]", "inf", "2026-01-01"]),
        (r"(?m)^.*$", ["", *source.splitlines()]),
    )
    pattern, choices = rng.choice(swaps)
    stop = source.find("[text.") if rng.random() < 0.8 and "[text." in source else len(source)
    places = list(re.finditer(pattern, source[:stop]))
    if not places or rng.random() < 0.1:
        return damaged(source, rng)
    place = rng.choice(places)
    return source[: place.start()] + rng.choice(choices) + source[place.end() :]


@cache
def variants():
    return [Drawer(load_template(name)).draw(stream(1)) for name in builtin_templates()]


def mark(variant, entries, rng):
    verdicts = mark_problem(variant, entries, rng.choice(LANGUAGES))
    assert all(0 <= verdict.share <= 1 for verdict in verdicts.values())


def numbers(rng, folder):
    variant = rng.choice(variants())
    entries = {part.name: damaged(rng.choice(ANSWERS + NUMBERS), rng) for part in variant.parts}
    mark(variant, entries, rng)


def units(rng, folder):
    text = damaged(rng.choice(("kN*m", "kN/(m*s)", "cm⁴", "1/K", "N/mm2")), rng)
    with suppress(QuizgenError):
        assert 0 < parse_unit(text).size < math.inf
    with suppress(QuizgenError):
        read_quantity(f"1,5 {text}"[:1000], parse_unit("kN*m"), "en", "")


def expressions(rng, folder):
    variant = rng.choice([v for v in variants() if any(p.kind == "expression" for p in v.parts)])
    keys = {name: str(key.value) for name, key in variant.answers.items()}
    mark(variant, {n: damaged(rng.choice([key, *FORMULAS]), rng) for n, key in keys.items()}, rng)


def templates(rng, folder):
    source = rng.choice(list(builtin_templates().values())).read_text("utf-8")
    (folder / "own.toml").write_text(reworded(source, rng), "utf-8")
    with suppress(QuizgenError):
        variant = Drawer(read_template(folder / "own.toml")).draw(stream(1))
        printed = PrintedProblem(variant, rng.choice(LANGUAGES), 1)
        assert printed.solved()
        assert list(printed.key_rows())


def banks(rng, folder):
    source = builtin_banks()[rng.choice(("midterm", "shear", "buckling"))].read_text("utf-8")
    (folder / "own.toml").write_text(reworded(source, rng), "utf-8")
    with suppress(QuizgenError):
        assert load_bank(folder / "own.toml").entries


@cache
def course(folder):
    return Course(folder, TIE, EVERY_KIND)


def workbook(text, rng):
    from openpyxl import Workbook

    book, plain, spoilt = Workbook(), io.BytesIO(), io.BytesIO()
    for line in text.splitlines():
        book.active.append(line.split(","))
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(spoilt, "w") as target:
        victim = rng.choice(["xl/worksheets/sheet1.xml"] * 9 + source.namelist())
        for name in source.namelist():
            xml = source.read(name).decode()
            target.writestr(name, damaged(xml, rng) if name == victim else xml)
    return spoilt.getvalue()


def files(rng, folder):
    own = course(folder)
    path = own.write(own.rows())
    text = path.read_text("utf-8")
    encoding = rng.choice(("utf-8", "utf-16", "cp1252", "workbook"))
    if encoding == "workbook":
        data = bytearray(workbook(text, rng))
    else:
        data = bytearray(damaged(damaged(text, rng), rng).encode(encoding, "replace"))
    if rng.random() < 0.2:
        data[rng.randrange(len(data))] = rng.randrange(256)
    path.write_bytes(data)
    with suppress(QuizgenError):
        assert read_roster(path)
    with suppress(QuizgenError):
        assert own.grade(path).graded <= 3


TARGETS = {own.__name__: own for own in (numbers, units, expressions, templates, banks, files)}


def main(name, seconds, first="0"):
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
    deadline, seen = time.monotonic() + float(seconds), set()
    with tempfile.TemporaryDirectory() as folder:
        for seed in count(int(first)):
            if (start := time.monotonic()) > deadline:
                break
            try:
                TARGETS[name](Random(seed), Path(folder))
            except KeyboardInterrupt:
                raise
            except BaseException as error:  # A panic in the workbook reader is no Exception.
                place = traceback.extract_tb(error.__traceback__)[-1]
                if (place.filename, place.lineno) not in seen:
                    seen.add((place.filename, place.lineno))
                    print(f"seed {seed}: {error!r:.200} at {place.filename}:{place.lineno}")
            if time.monotonic() - start > 5:
                print(f"seed {seed}: slow, {time.monotonic() - start:.0f} s")
    print(f"{name}: {seed - int(first)} inputs, {len(seen)} faults")
    return bool(seen)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
