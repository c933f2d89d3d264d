"""What scripts can call. Each function does what the command of its name does."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from quizgen.errors import InputError
from quizgen.jobs.generate import Generated
from quizgen.jobs.generate import generate as _generate
from quizgen.jobs.grade import Grading
from quizgen.jobs.grade import grade as _grade
from quizgen.jobs.show import draw
from quizgen.jobs.simulate import simulate as _simulate
from quizgen.languages import Language, parse_language

_Place = str | PathLike[str]


def _language(lang: str | None) -> Language | None:
    return parse_language(lang) if lang else None


def generate(
    bank: _Place,
    out: _Place,
    *,
    roster: _Place | None = None,
    count: int | None = None,
    seed: int | None = None,
    lang: str | None = None,
    force: bool = False,
    pdf: bool = True,
) -> Generated:
    """Write an exam to the folder `out`, for a `roster` or for `count` anonymous papers."""
    if (roster is None) == (count is None):
        raise InputError("give either roster or count.")
    students = Path(roster) if roster else count or 0
    return _generate(
        str(bank), Path(out), students, seed=seed, lang=_language(lang), force=force, pdf=pdf
    )


def simulate(exam: _Place, out: _Place, *, seed: int | None = None) -> None:
    """Write a made-up class's answers to the file `out`."""
    _simulate(Path(exam), Path(out), seed)


def grade(
    exam: _Place, answers: _Place | Sequence[_Place], *, out: _Place | None = None, pdf: bool = True
) -> Grading:
    """Grade one or more files or folders of answers. The results go to `out` or `exam/results`."""
    places = [answers] if isinstance(answers, str | PathLike) else answers
    return _grade(Path(exam), list(map(Path, places)), out=Path(out) if out else None, pdf=pdf)


def show(
    template: _Place,
    *,
    seed: int | None = None,
    given: Mapping[str, str] | None = None,
    lang: str | None = None,
) -> dict[str, Any]:
    """One variant, as `show --json` prints it. `given` pins values, such as `{"L": "6 m"}`."""
    return draw(str(template), seed, given or {}, _language(lang)).described()
