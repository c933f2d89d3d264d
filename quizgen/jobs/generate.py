"""Make an exam's folder from a bank, or add late students to one."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.bank import load_bank
from quizgen.exams.building import Order, building
from quizgen.exams.roster import Student, read_roster
from quizgen.languages import Language
from quizgen.printing.batches import Progress
from quizgen.printing.engine import NO_ENGINE, find_engine
from quizgen.printing.exams import print_exam
from quizgen.tables.writing import CsvStyle


@dataclass(frozen=True)
class Generated:
    """The exam in `folder` has so many `papers`, of which this run `added` some or all."""

    folder: Path
    papers: int
    added: int
    warnings: tuple[str, ...]

    def __str__(self) -> str:
        count = f"{self.papers} paper{'s' * (self.papers != 1)}"
        if self.added < self.papers:
            count += f" ({self.added} added, the others unchanged)"
        uses = {
            "exams.pdf": "the papers, to print",
            "keys.pdf": "their keys and worked solutions",
            "answers.csv": "the table to type the answers into",
        }
        files = (f"  {self.folder / n}: {use}" for n, use in uses.items() if self._has(n))
        return "\n".join((f"{self.folder} holds {count}.", *files))

    def _has(self, name: str) -> bool:
        return (self.folder / name).exists()


def generate(
    bank: str | Path,
    out: Path,
    students: Path | Sequence[Student] | int,
    *,
    seed: int | None = None,
    lang: Language | None = None,
    tolerance: float | None = None,
    csv: CsvStyle | None = None,
    force: bool = False,
    pdf: bool = True,
    engine: Path | None = None,
    progress: Progress = lambda done, total: None,
) -> Generated:
    """`students` is a roster's file, a list of students, or a number of anonymous papers."""
    if out.is_file():
        raise InputError(f"{out}: this is a file, and an exam needs a folder.")
    order = Order(
        bank=load_bank(bank, lang),
        students=read_roster(students) if isinstance(students, Path) else students,
        seed=seed,
        lang=lang,
        tolerance=tolerance,
        csv=csv,
        force=force,
    )
    engine = find_engine(engine) if pdf else None
    with building(out, order) as build:
        build.warnings.extend(print_exam(build.exam, build.draft, engine, progress))
    if pdf and not engine:
        build.warnings.append(f"{NO_ENGINE} The key and the sources in {out / 'tex'} are kept.")
    if not engine and build.added and (out / "exams.pdf").exists():
        build.warnings.append("The PDFs lack the papers that were added. Run again with PDFs.")
    return Generated(out, len(build.exam.papers), build.added, tuple(build.warnings))
