"""A PDF for each student: what they answered, what was right and why, and the solutions."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from quizgen.exams.exam import Exam, file_stem
from quizgen.grading.explaining import explain, status_name
from quizgen.grading.results import ClassResults, Mark, StudentResult
from quizgen.languages import Language, phrases
from quizgen.markup import escape_latex, to_latex
from quizgen.parallel import in_parallel
from quizgen.printing.batches import Progress, batches
from quizgen.printing.document import booklet, document, to_pdf
from quizgen.printing.engine import NO_ENGINE, find_engine
from quizgen.printing.papers import printed_problems, running_head
from quizgen.printing.pdfs import split
from quizgen.printing.problems import PrintedProblem, points_text

_LONGEST_ANSWER = 120
_LONGEST_WORD = 18


@dataclass(frozen=True)
class _Batch:
    exam: Exam
    students: list[StudentResult]
    folder: Path
    lang: Language
    engine: Path


def write_feedback(
    results: ClassResults, draft: Path, lang: Language, engine: Path | None, progress: Progress
) -> list[str]:
    """Fill the folder `feedback` of `draft`. Returns warnings."""
    if not (engine := find_engine(engine)):
        return [NO_ENGINE]
    folder, exam = draft / "feedback", results.exam.with_papers([])
    folder.mkdir(exist_ok=True)
    tasks = [_Batch(exam, students, folder, lang, engine) for students in batches(results.graded)]
    warnings: list[str] = []
    for done, own in enumerate(in_parallel(_print_batch, tasks), 1):
        warnings += own
        progress(done, len(tasks))
    return list(dict.fromkeys(warnings))


def _print_batch(batch: _Batch) -> list[str]:
    booklets = (_booklet(batch.exam, student, batch.lang) for student in batch.students)
    source = document(booklets, batch.lang, batch.exam.settings.paper)
    result = to_pdf(source, batch.exam.pictures, batch.engine)
    for student, pdf in zip(batch.students, split(result.pdf, result.booklets), strict=True):
        stem = file_stem(student.student_id, student.name, student.paper.code)
        (batch.folder / f"{stem}.pdf").write_bytes(pdf)
    return result.warnings


def _booklet(exam: Exam, student: StudentResult, lang: Language) -> str:
    words, title = phrases("printing", lang), exam.settings.title
    problems = printed_problems(exam, student.paper, lang)
    headings = (words[key] for key in ("your_answer", "right_answer", "verdict"))
    cells = "".join(rf"{{\itshape {text}}}" for text in (*headings, words["points"].capitalize()))
    marks = iter(student.marks)
    who = escape_latex(f"{student.name} ({student.student_id})")
    body = (
        rf"\masthead{{}}{{{escape_latex(title)}}}{{{words['feedback']}}}{{{who}}}",
        rf"\panel{{\centering {_total(student, lang)}}}",
        rf"\markrow{{}}{cells}\thinrule",
        *(row for problem in problems for row in _rows(problem, marks)),
        *(problem.solved() for problem in problems),
    )
    return booklet(body, *running_head(title, student.name, student.paper.code, lang))


def _total(student: StudentResult, lang: Language) -> str:
    """A grade is not shown while any point is undecided."""
    figures = {
        name: points_text(getattr(student, name) or 0, lang)
        for name in ("score", "max_score", "grade", "scale", "pending")
    }
    return phrases("printing", lang)["provisional" if student.grade is None else "final"].format(
        **figures
    )


def _rows(problem: PrintedProblem, marks: Iterator[Mark]) -> Iterator[str]:
    wording, lang = problem.wording, problem.lang
    for part, mark in zip(problem.variant.parts, marks, strict=False):
        key = wording.key(part, mark.key)
        right = to_latex(key.answer, lang)
        if key.accepted:
            right += rf" {{\footnotesize({to_latex(key.accepted, lang)})}}"
        earned = "?" if mark.is_undecided else points_text(mark.points, lang)
        cells = (
            mark.part.label,
            _as_typed(mark.typed),
            right,
            escape_latex(status_name(mark.status, lang)),
            rf"{earned}\,/\,{points_text(mark.max_points, lang)}",
        )
        yield r"\markrow" + "".join(f"{{{cell}}}" for cell in cells)
        remarks = [to_latex(explain(mark.verdict, wording), lang), escape_latex(mark.comment)]
        if mark.corrected:
            remarks.insert(0, f"{problem.phrases['read_as']} {_as_typed(mark.corrected)}.")
        if any(remarks):
            yield rf"\remark{{{' '.join(remarks)}}}"
    yield r"\vskip4pt"


def _as_typed(text: str) -> str:
    """Cut short if endless, and with places to break a long formula."""
    text = text if len(text) <= _LONGEST_ANSWER else text[:_LONGEST_ANSWER] + "…"
    pieces = (text[at : at + _LONGEST_WORD] for at in range(0, len(text), _LONGEST_WORD))
    return r"\allowbreak{}".join(map(escape_latex, pieces))
