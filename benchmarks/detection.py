"""How well copying is found, and mistakes are named, on simulated classes.

python benchmarks/detection.py [CLASSES] [STUDENTS] [BANK]
"""

import sys
import tempfile
from collections import Counter
from pathlib import Path

from quizgen.exams.bank import load_bank
from quizgen.exams.dealing import deal, empty_exam
from quizgen.exams.record import Paper
from quizgen.grading.classes import Options, grade_class
from quizgen.grading.simulation import answer_rows, simulate_class
from quizgen.grading.submissions import read_answers
from quizgen.tables.writing import write_csv

UNNAMED = ("", "arithmetic", "guess")


def one_class(seed: int, students: int, name: str = "midterm") -> Counter[str]:
    """One student in twenty copies two or more problems."""
    bank = load_bank(name)
    exam = empty_exam(bank, bank.settings, seed, anonymous=False)
    deal(exam, [Paper(str(1000 + i), f"Student {i}", "", ()) for i in range(students)])
    sittings = simulate_class(exam, seed, copiers=students // 20)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "answers.csv")
        write_csv(path, answer_rows(exam, sittings), "comma")
        results = grade_class(exam, Path(folder), read_answers(exam, [path]), Options(lang="en"))
    flagged = {own.student_id for own in results.similar}
    counts = Counter[str]()
    for sitting, student in zip(sittings, results.students, strict=True):
        kind = "copiers" if sitting.source else "honest"
        counts.update(
            {kind: bool(sitting.answers), f"{kind} flagged": student.student_id in flagged}
        )
        for mark in student.marks if not sitting.source else ():
            if (error := sitting.answers[mark.part.label].error) not in UNNAMED:
                counts.update({"planted": 1, "named": mark.verdict.finding == error})
    return counts


def main(classes: str = "20", students: str = "300", bank: str = "midterm") -> None:
    total = sum((one_class(seed, int(students), bank) for seed in range(int(classes))), Counter())
    for part, whole in (
        ("honest flagged", "honest"),
        ("copiers flagged", "copiers"),
        ("named", "planted"),
    ):
        print(f"{part}: {total[part]} of {total[whole]} ({total[part] / total[whole]:.1%})")


if __name__ == "__main__":
    main(*sys.argv[1:])
