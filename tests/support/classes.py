"""Small exams, and tables of answers to them."""

import csv

from sources import write_bank

from quizgen.exams.bank import load_bank
from quizgen.exams.building import Order, building
from quizgen.exams.exam import placed_parts
from quizgen.exams.roster import Student
from quizgen.exams.sheets import key_cell, write_student_sheet
from quizgen.jobs.grade import grade
from quizgen.problems.wording import Wording

MADE_UP = [
    Student("00123", "Ana Sá", "ana@example.org"),
    Student("20456", "Rui D'Ávila", "rui@example.org"),
    Student("20789", "王伟", "wang@example.org"),
]


def build_exam(folder, bank, students, seed=1, **options):
    with building(
        folder, Order(bank=load_bank(bank), students=students, seed=seed, **options)
    ) as built:
        pass
    return built.exam


def numbered(count):
    return [Student(str(1000 + number), f"Student {number}") for number in range(count)]


def read_csv(path):
    text = path.read_text(encoding="utf-8-sig")
    delimiter = ";" if ";" in text.partition("\n")[0] else ","
    return list(csv.DictReader(text.splitlines(keepends=True), delimiter=delimiter))


class Course:
    """An exam in a folder. `keys` has each paper's right answers as texts, by label."""

    def __init__(self, root, *sources, students=MADE_UP, top="", bank=None):
        self.root, self.folder = root, root / "exam"
        self.exam = build_exam(self.folder, bank or write_bank(root, *sources, top=top), students)
        self.papers, self.labels = self.exam.papers, self.exam.columns()
        self.keys = [
            {part.label: _text(key_cell(self.exam, part)) for part in placed_parts(paper)}
            for paper in self.papers
        ]

    def row(self, index, **changed):
        """Right answers, but for those changed: `_1a="5"`, `variant="X"`."""
        paper = self.papers[index]
        who = {"student_id": paper.student_id, "name": paper.name, "variant": paper.code}
        return who | self.keys[index] | {key.lstrip("_"): text for key, text in changed.items()}

    def rows(self):
        return [self.row(index) for index in range(len(self.papers))]

    def write(self, rows, name="in.csv", encoding="utf-8", delimiter=","):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("w", newline="", encoding=encoding, errors="replace") as file:
            headings = list(dict.fromkeys(heading for row in rows for heading in row))
            writer = csv.DictWriter(file, headings, delimiter=delimiter)
            writer.writeheader()
            writer.writerows(rows)
        return path

    def sheets(self):
        for paper in self.papers:
            wordings = [Wording(self.exam.variant(own), "en") for own in paper.problems]
            write_student_sheet(self.exam, paper, wordings, self.folder)
        return sorted((self.folder / "sheets").iterdir())

    def put(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")

    def grade(self, *answers, **options):
        paths = [self.write(own) if isinstance(own, list) else own for own in answers]
        return grade(self.folder, paths, **{"pdf": False} | options)

    def result(self, name):
        return read_csv(self.folder / "results" / f"{name}.csv")

    def column(self, name, heading):
        return [row[heading] for row in self.result(name)]

    def grades(self):
        return self.column("grades", "grade")

    def statuses(self, index=0):
        own = self.papers[index].student_id
        return [row["status"] for row in self.result("marks") if row["student_id"] == own]

    def reasons(self):
        return "\n".join(self.column("review", "reason"))


def _text(cell):
    return f"{cell:.12g}" if isinstance(cell, float) else cell or ""
