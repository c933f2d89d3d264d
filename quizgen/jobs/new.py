"""Start a template or a bank of one's own."""

from pathlib import Path
from typing import Literal

from quizgen.errors import InputError
from quizgen.exams.bank import find_bank
from quizgen.files import read_text, write_atomically
from quizgen.languages import Language, phrases
from quizgen.problems.loading import load_template

_STARTERS = Path(__file__).parents[1] / "starters"
_SCALES = {"en": "100", "pt-PT": "20", "pt-BR": "10"}


def new_file(
    kind: Literal["template", "bank"], name: str, copy_of: str | None, lang: Language
) -> Path:
    path = Path(name if name.lower().endswith(".toml") else f"{name}.toml")
    if path.exists():
        raise InputError(f"{path} is already there. Choose another name.")
    if copy_of is None:
        source = _starter(kind, path, lang)
    else:
        source = (
            load_template(copy_of).source if kind == "template" else read_text(find_bank(copy_of))
        )
    write_atomically(path, source.encode())
    return path


def _starter(kind: str, path: Path, lang: Language) -> str:
    words = phrases("starters", lang)
    source = read_text(_STARTERS / f"{kind}.toml")
    blanks = {
        "TEXTS\n": f"[text.{lang}]\n{words['texts']}",
        "TITLE": words["title"],
        "LANG": lang,
        "SCALE": _SCALES[lang],
        "NAME.toml": " ".join(path.name.split()),
    }
    for blank, text in blanks.items():
        source = source.replace(blank, text)
    return source
