"""The whole job on a made-up class: papers, answers and grades."""

from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.keyfile import has_key
from quizgen.files import write_atomically
from quizgen.grading.simulation import made_up_roster
from quizgen.jobs.generate import generate
from quizgen.jobs.grade import grade
from quizgen.jobs.simulate import simulate
from quizgen.languages import Language
from quizgen.printing.batches import Progress

_STUDENTS, _SEED = 30, 1
_MARKER = "MADE-UP.txt"
_ANSWERS = "made-up-answers.csv"
_SIGHTS = {
    "exams.pdf": "a different paper for each student",
    "keys.pdf": "their keys and worked solutions",
    _ANSWERS: "what the class answered",
    "results/grades.csv": "the grades",
    "results/report.html": "the class report",
    "results/feedback": "a PDF for each student",
}


@dataclass(frozen=True)
class Demonstration:
    folder: Path
    graded: int
    warnings: tuple[str, ...]

    def __str__(self) -> str:
        paths = {self.folder / name: sight for name, sight in _SIGHTS.items()}
        lines = (f"  {path}: {sight}" for path, sight in paths.items() if path.exists())
        return "\n".join(
            (f"Set and graded an exam for {self.graded} made-up students. Open:", *lines)
        )


def demo(out: Path, lang: Language, engine: Path | None, progress: Progress) -> Demonstration:
    """Replaces an earlier demo in `out`, and never a real exam."""
    is_ours = (out / _MARKER).exists()
    if has_key(out) and not is_ours:
        raise InputError(f"{out} holds an exam that is not a demo. Choose another --out.")
    roster = made_up_roster(_STUDENTS, lang, _SEED)
    made = generate(
        "midterm",
        out,
        roster,
        seed=_SEED,
        lang=lang,
        force=is_ours,
        engine=engine,
        progress=lambda done, total: progress(50 * done // total, 100),
    )
    write_atomically(
        out / _MARKER, b"This is quizgen's demo. Every student and answer is made up.\n"
    )
    simulate(out, out / _ANSWERS, _SEED, orderly=True)
    graded = grade(
        out,
        [out / _ANSWERS],
        engine=engine,
        progress=lambda done, total: progress(50 + 50 * done // total, 100),
    )
    warnings = graded.warnings if is_ours else (*made.warnings, *graded.warnings)
    return Demonstration(out, graded.graded, warnings)
