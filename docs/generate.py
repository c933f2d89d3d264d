"""Rewrite the parts of the docs that are made from the code and the templates."""

import inspect
import sys
import tempfile
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import quizgen
import quizgen.library
from quizgen.exams.bank import load_bank
from quizgen.formulas.registry import FUNCTIONS, PROPERTIES, Function
from quizgen.languages import phrases
from quizgen.mechanics.materials import MATERIALS
from quizgen.problems.summaries import builtin_summaries
from quizgen.quantities.units import SYMBOLS

DOCS = Path(__file__).parent
MARKER = "<!-- Below this line the page is written by `make docs`. -->"
OWNERS = {"Profile": "profile", "Material": "material", "SectionModel": "section"}


def catalogue() -> Iterator[str]:
    portuguese = {own["id"]: own["title"] for own in builtin_summaries("pt-BR")}
    for topic, summaries in groupby(builtin_summaries("en"), key=lambda own: own["topic"]):
        yield f"\n## {phrases('practice', 'en')[f'topic_{topic}']}\n"
        yield "| Id | Title | Título | Level | Minutes | Answers |\n|---|---|---|---|---|---|"
        for own in summaries:
            titles, kinds = f"{own['title']} | {portuguese[own['id']]}", ", ".join(own["kinds"])
            yield f"| `{own['id']}` | {titles} | {own['level']} | {own['minutes']} | {kinds} |"
    yield "\n## Banks\n\nEach topic is also a bank, named as its ids begin: `axial`, `bending`.\n"
    yield "| Bank | Problems |\n|---|---|"
    for name in ("midterm", "final"):
        entries = (
            " or ".join(f"`{id}`" for id in own.templates) for own in load_bank(name).entries
        )
        yield f"| `{name}` | {'; '.join(entries)} |"


def one_line(thing: object) -> str:
    return " ".join((inspect.getdoc(thing) or "").split()).replace("|", r"\|")


def function_row(function: Function) -> str:
    """Ends with the words that each argument can be, where it is one of a few."""
    wanted = {name: own.description for name, own in function.signature.wanted.items()}
    words = "".join(f" `{name}` is {text}." for name, text in wanted.items() if text.count('"') > 2)
    return f"| `{function.signature.usage}` | {one_line(function.run)}{words} |"


def reference() -> Iterator[str]:
    yield "\n## Units\n\n" + " ".join(f"`{symbol}`" for symbol in SYMBOLS)
    yield "\nCombine them as in `kN*m`, `cm^4`, `kN/m^2` and `1/K`. Temperatures are differences."
    yield "\n## Properties\n\nThey are read with a dot, as in `profile.Ix`.\n"
    yield "| Of a | Properties |\n|---|---|"
    for owner, offered in PROPERTIES.items():
        yield f"| {OWNERS[owner.__name__]} | {' '.join(f'`{name}`' for name in offered)} |"
    yield f"\nThe materials are {', '.join(MATERIALS)}."
    yield "\n## Functions\n\n`[x]` can be left out, `x=` goes by name, and `x...` is any number."
    by_module = sorted(FUNCTIONS.values(), key=lambda own: own.run.__module__)
    for module, functions in groupby(by_module, key=lambda own: own.run.__module__):
        title = module.rpartition(".")[2].replace("_", " ").capitalize()
        yield f"\n### {title}\n\n{one_line(sys.modules[module])}\n\n| Function | Gives |\n|---|---|"
        yield from map(function_row, functions)


def pages() -> dict[Path, str]:
    """What each page should hold: its own text down to the marker, and then the generated lines."""
    made = {DOCS / "catalogue.md": catalogue(), DOCS / "template-reference.md": reference()}
    return {
        path: "\n".join((path.read_text("utf-8").partition(MARKER)[0] + MARKER, *lines, ""))
        for path, lines in made.items()
    }


def draw_paper_and_key() -> None:
    from PIL import Image, ImageOps
    from pypdfium2 import PdfDocument

    with tempfile.TemporaryDirectory() as folder:
        quizgen.generate("midterm", folder, count=1, seed=1)
        paper, key = (PdfDocument(Path(folder, n).read_bytes()) for n in ("exams.pdf", "keys.pdf"))
    shown = (page.render(1.2, grayscale=True).to_pil() for page in (paper[0], key[0], key[2]))
    framed = [ImageOps.expand(page, 1, fill=150) for page in shown]
    width, height = framed[0].size
    sheet = Image.new("L", (3 * width + 24, height), 255)
    for index, page in enumerate(framed):
        sheet.paste(page, (index * (width + 12), 0))
    sheet.quantize(16).save(DOCS / "pictures" / "paper-and-key.png", optimize=True)


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, "utf-8")
    draw_paper_and_key()
