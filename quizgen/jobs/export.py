"""Export a bank's problems to a learning management system."""

from pathlib import Path
from typing import Literal

from quizgen.exams.bank import load_bank
from quizgen.export.canvas import export_canvas
from quizgen.export.moodle import export_moodle
from quizgen.files import write_atomically
from quizgen.languages import Language
from quizgen.problems.drawing import new_seed


def export(
    bank_name: str,
    target: Literal["moodle", "canvas"],
    count: int,
    out: Path,
    seed: int | None,
    lang: Language | None,
) -> list[str]:
    """Write `count` variants of each problem to `out`. Returns warnings."""
    bank = load_bank(bank_name, lang)
    write = export_moodle if target == "moodle" else export_canvas
    data, warnings = write(bank, count, new_seed() if seed is None else seed)
    write_atomically(out, data)
    return [*bank.warnings, *warnings]
