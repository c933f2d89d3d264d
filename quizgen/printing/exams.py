"""Print a whole exam: every paper, every key, and each student's own files."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from quizgen.exams.exam import Exam, file_stem
from quizgen.exams.sheets import write_student_sheet
from quizgen.markup import transliterated
from quizgen.parallel import in_parallel
from quizgen.printing.batches import Progress, batches
from quizgen.printing.document import document, write_source
from quizgen.printing.engine import typeset
from quizgen.printing.papers import key_booklet, paper_booklet, printed_problems


@dataclass(frozen=True)
class _Batch:
    """Some of an exam's papers. With no `engine`, only their sources are written."""

    exam: Exam
    number: int
    draft: Path
    engine: Path | None
    keys_only: bool

    def source(self, name: str) -> Path:
        return self.draft / "tex" / f"{name}-{self.number}.tex"


def print_exam(
    exam: Exam, draft: Path, engine: Path | None, progress: Progress, *, keys_only: bool = False
) -> list[str]:
    """Write the sources, the sheets and, with an `engine`, the PDFs. Returns warnings."""
    tasks = [
        _Batch(exam.with_papers(papers), number, draft, engine, keys_only)
        for number, papers in enumerate(batches(exam.papers), 1)
    ]
    write_source(tasks[0].source("keys"), "", exam.pictures)
    warnings = [] if keys_only else list(_name_warnings(exam))
    progress(0, len(tasks))
    for done, own in enumerate(in_parallel(_print_batch, tasks), 1):
        warnings += own
        progress(done, len(tasks))
    for name in ("keys", "exams")[: 1 if keys_only else 2] if engine else ():
        _join([task.source(name).with_suffix(".part") for task in tasks], draft / f"{name}.pdf")
    return list(dict.fromkeys(warnings))


def _print_batch(batch: _Batch) -> list[str]:
    exam, settings = batch.exam, batch.exam.settings
    papers, keys = [], []
    for paper in exam.papers:
        problems = printed_problems(exam, paper, settings.lang)
        keys.append(key_booklet(exam, paper, problems))
        if not batch.keys_only:
            papers.append(paper_booklet(exam, paper, problems))
            write_student_sheet(exam, paper, [own.wording for own in problems], batch.draft)
    warnings = _print(batch, "keys", document(keys, settings.lang, settings.paper))
    if papers:
        warnings += _print(batch, "exams", document(papers, settings.lang, settings.paper, 11))
    return warnings


def _print(batch: _Batch, name: str, source: str) -> list[str]:
    path = batch.source(name)
    write_source(path, source, {})
    if not batch.engine:
        return []
    result = typeset(path, batch.engine)
    path.with_suffix(".part").write_bytes(result.pdf)
    if name == "exams":
        from quizgen.printing.pdfs import split

        (batch.draft / "papers").mkdir(exist_ok=True)
        for paper, pdf in zip(batch.exam.papers, split(result.pdf, result.booklets), strict=True):
            stem = file_stem(paper.student_id, paper.name, paper.code)
            (batch.draft / "papers" / f"{stem}.pdf").write_bytes(pdf)
    return result.warnings


def _join(parts: list[Path], target: Path) -> None:
    from quizgen.printing.pdfs import joined

    target.write_bytes(joined(part.read_bytes() for part in parts))
    for part in parts:
        part.unlink()


def _name_warnings(exam: Exam) -> Iterator[str]:
    settings = exam.settings
    names = (paper.name for paper in exam.papers)
    for text in (settings.title, settings.course, settings.institution, *names):
        if spelt := transliterated(text):
            yield f"the font lacks some letters of '{text}', which is printed as '{spelt}'."
