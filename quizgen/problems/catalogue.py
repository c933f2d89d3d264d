"""Find templates by id, topic or file."""

import os
from functools import cache
from pathlib import Path

from quizgen.errors import InputError, suggestion
from quizgen.files import builtin_folder

# The order of a course.
TOPICS = (
    *("axial", "sections", "bending", "beams", "shear", "oblique", "composite", "concrete"),
    *("eccentric", "plastic", "torsion", "stress", "indeterminate", "energy", "buckling"),
)


@cache
def builtin_templates() -> dict[str, Path]:
    folder = builtin_folder("templates")
    return {
        f"{topic}/{path.stem}": path
        for topic in TOPICS
        for path in sorted((folder / topic).glob("*.toml"))
    }


def id_of(path: Path) -> str:
    """`topic/name` for a file in `templates/<topic>/`, and the name alone for any other."""
    folder = path.resolve().parent
    return f"{folder.name}/{path.stem}" if folder.parent.name == "templates" else path.stem


def find_templates(name: str, beside: Path = Path()) -> list[Path]:
    """The files that `name` stands for. The user's own, in `beside`, come before the built-in."""
    name = name.strip().replace("\\", "/")
    for folder in (beside, beside / "templates"):
        for path in (folder / name, folder / f"{name}.toml"):
            if _is_file(path) and path.suffix.lower() == ".toml":
                return [path]
    builtin = builtin_templates()
    if name in builtin:
        return [builtin[name]]
    found = {key: path for key, path in builtin.items() if key.startswith(f"{name}/")}
    for folder in (beside / "templates" / name, *(() if found else (beside / name,))):
        if name and _is_folder(folder):
            found |= {id_of(path): path for path in sorted(folder.glob("*.toml"))}
    if found:
        return list(found.values())
    raise InputError(f"there is no template, topic or file '{name}'.{_hint(name, beside)}")


def _hint(name: str, beside: Path) -> str:
    builtin = builtin_templates()
    for key in builtin:
        if key.endswith(f"/{name}"):
            return f" Did you mean '{key}'?"
    known = [*builtin, *TOPICS, *(path.name for path in beside.glob("*.toml"))]
    return suggestion(name, known) or " `quizgen list` shows the built-in ones."


def _is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113  (Path.is_file raises for a name that is too long)


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112
