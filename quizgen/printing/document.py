"""The LaTeX document around any number of booklets: papers, keys or feedback."""

import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from pylatex import Document, NoEscape, Package

from quizgen.exams.record import PaperSize
from quizgen.figures.pdf import MACROS
from quizgen.files import writing
from quizgen.languages import Language, phrases
from quizgen.printing.engine import Typeset, require_engine, typeset


def booklet(body: Iterable[str], left: str, right: str, *, whole_sheets: bool = False) -> str:
    """Pages numbered from 1, under a running head. With `whole_sheets`, an even number of them."""
    head = rf"\begin{{booklet}}{{{left}}}{{{right}}}{{{whole_sheets:d}}}"
    return "\n".join((head, *body, r"\end{booklet}", ""))


def document(
    booklets: Iterable[str], lang: Language, paper: PaperSize = "a4", size: int = 10
) -> str:
    """The whole source, in type of `size` points."""
    latex = Document(document_options=[f"{size}pt", f"{paper}paper"], page_numbers=False)
    latex.packages.append(Package("amsmath"))
    latex.packages.append(Package("graphicx"))
    page_of = phrases("printing", lang)["page_of"].format(page="#1", pages="#2")
    preamble = [
        (Path(__file__).parent / "style.tex").read_text(encoding="utf-8"),
        MACROS,
        rf"\newcommand{{\pageof}}[2]{{{page_of}}}",
        rf"\newcommand{{\blankpage}}[2]{{{phrases('printing', lang)['blank_page']}}}",
        # The bundled TeX would break Portuguese words by the English rules.
        "" if lang == "en" else r"\hyphenpenalty=10000",
    ]
    latex.preamble.append(NoEscape("\n".join(preamble) + "\n"))
    latex.append(NoEscape("\n".join(booklets)))
    return str(latex.dumps())


def write_source(path: Path, source: str, pictures: Mapping[str, bytes]) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(source.encode(errors="replace"))
    for name, data in pictures.items():
        if not (path.parent / name).exists():
            (path.parent / name).write_bytes(data)


def to_pdf(source: str, pictures: Mapping[str, bytes], engine: Path | None) -> Typeset:
    """Typeset a source that nobody needs to keep. `pictures` go by their file names."""
    found = require_engine(engine)
    with writing(Path(tempfile.gettempdir())), tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "quizgen.tex"
        write_source(path, source, pictures)
        return typeset(path, found)
