"""Load templates from their files."""

from functools import partial
from pathlib import Path

from quizgen.errors import InputError
from quizgen.files import read_text
from quizgen.problems.catalogue import builtin_templates, find_templates, id_of
from quizgen.problems.pictures import read_picture
from quizgen.problems.template import Template


def read_template(path: Path) -> Template:
    template_id = id_of(path)
    origin = template_id if builtin_templates().get(template_id) == path else str(path)
    return Template(template_id, read_text(path), origin, partial(read_picture, path.parent))


def load_template(name: str) -> Template:
    """One template, by its id or its file."""
    paths = find_templates(name)
    if len(paths) > 1:
        ids = ", ".join(map(id_of, paths))
        raise InputError(f"'{name}' is a topic. Name one of its templates: {ids}.")
    return read_template(paths[0])
