"""What `key.json` holds: all that grading needs, with no seed to replay and no file to look up.

These classes are a stored format. A field can be added, with a default; any other change needs a
new `FORMAT` and a migration.
"""

from typing import Literal

from msgspec import Struct, field

from quizgen.languages import Language
from quizgen.mechanics.profiles import Profile
from quizgen.problems.answers import Answer
from quizgen.tables.writing import CsvStyle

FORMAT = 1

PaperSize = Literal["a4", "letter"]


class Settings(Struct, frozen=True, kw_only=True):
    """A bank's settings, in the exam's language.

    `tolerance` is None where each template keeps its own. `carried` is the share of a part's
    points for an answer that follows from earlier ones, and `partial` that for each diagnosis.
    """

    title: str
    lang: Language = "en"
    course: str = ""
    institution: str = ""
    date: str = ""
    duration: str = ""
    instructions: str = ""
    paper: PaperSize = "a4"
    csv: CsvStyle = "comma"
    tolerance: float | None = None
    scale: float = 100.0
    shuffle: bool = False
    carried: float = 1.0
    partial: dict[str, float] = {}


class Entry(Struct, frozen=True):
    """One `[[problem]]` of a bank: `count` problems from `templates`, each worth `points`."""

    templates: tuple[str, ...]
    points: float
    count: int = 1
    parts: tuple[str, ...] = ()


class StoredTemplate(Struct, frozen=True):
    """`pictures` gives the file in the folder `pictures/` for each one that the source names."""

    source: str
    pictures: dict[str, str] = {}


class Given(Struct, frozen=True):
    """A number in `unit`, exactly as printed, or the names of rows of the record's `profiles`."""

    value: float | str | tuple[str, ...]
    unit: str = ""


class Problem(Struct, frozen=True):
    """A variant as it was set. `entry` counts from 0 in the bank, and `steps` are in SI.

    `answers` and `points` go by part name, in the order of the paper.
    """

    template: str
    entry: int
    cases: tuple[str, ...]
    givens: dict[str, Given]
    options: dict[str, tuple[str, ...]]
    steps: dict[str, float | bool | str]
    answers: dict[str, Answer]
    points: dict[str, float]


class Paper(Struct, frozen=True):
    """On an anonymous exam, `student_id` is only the paper's number, and `name` is empty."""

    student_id: str
    name: str
    code: str
    problems: tuple[Problem, ...]
    email: str = ""
    extra: dict[str, str] = {}


class Record(Struct, kw_only=True):
    """`bank` is a digest of the bank's contents, which tells a late student from another exam."""

    format: int = FORMAT
    settings: Settings
    seed: int
    bank: str
    anonymous: bool
    entries: tuple[Entry, ...]
    templates: dict[str, StoredTemplate]
    profiles: dict[str, Profile] = field(default_factory=dict)
    papers: list[Paper] = field(default_factory=list)
