"""One student's paper, and its key."""

from collections.abc import Iterator, Sequence

from quizgen.exams.exam import Exam
from quizgen.exams.record import Paper, Settings
from quizgen.languages import Language, phrases
from quizgen.markup import escape_latex, to_latex
from quizgen.printing.answer_page import answer_boxes
from quizgen.printing.document import booklet
from quizgen.printing.problems import PrintedProblem
from quizgen.problems.answers import DEFAULT_TOLERANCE
from quizgen.problems.fairness import figures_for
from quizgen.quantities.printing import format_number

_LONGEST_HEAD = 45


def printed_problems(exam: Exam, paper: Paper, lang: Language) -> list[PrintedProblem]:
    return [
        PrintedProblem(exam.variant(problem), lang, number, problem.points)
        for number, problem in enumerate(paper.problems, 1)
    ]


def running_head(title: str, name: str, code: str, lang: Language) -> tuple[str, str]:
    left, right = (
        escape_latex(text if len(text) <= _LONGEST_HEAD else text[: _LONGEST_HEAD - 1] + "…")
        for text in (title, name)
    )
    return left, rf"{right}\quad {_code(code, lang)}"


def _code(code: str, lang: Language) -> str:
    return rf"{phrases('printing', lang)['code']} \textbf{{{code}}}"


def paper_booklet(exam: Exam, paper: Paper, problems: Sequence[PrintedProblem]) -> str:
    settings, words = exam.settings, phrases("printing", exam.settings.lang)
    student = _student_panel(exam, paper)
    body = (
        _masthead(settings),
        student,
        _instructions(settings, problems),
        *(f"\\pagechance\n{problem.heading}\n{problem.statement}" for problem in problems),
        rf"\freshpage\masthead{{}}{{}}{{{words['answer_page']}}}{{}}",
        student,
        rf"{{\small {words['fill_in']}\par}}",
        *answer_boxes(problems),
    )
    head = running_head(settings.title, paper.name, paper.code, settings.lang)
    return booklet(body, *head, whole_sheets=True)


def key_booklet(exam: Exam, paper: Paper, problems: Sequence[PrintedProblem]) -> str:
    settings, words = exam.settings, phrases("printing", exam.settings.lang)
    who = escape_latex(f"{paper.name} ({paper.student_id})" if paper.name else paper.student_id)
    body = (
        rf"\masthead{{}}{{{escape_latex(settings.title)}}}{{{words['key']}}}"
        rf"{{{who}\quad {_code(paper.code, settings.lang)}}}",
        *key_table(problems),
        *(problem.solved() for problem in problems),
    )
    title = f"{words['key']}: {settings.title}"
    return booklet(body, *running_head(title, paper.name, paper.code, settings.lang))


def key_table(problems: Sequence[PrintedProblem]) -> Iterator[str]:
    words = problems[0].phrases
    worth = words["points"].capitalize() if problems[0].points else ""
    cells = (rf"{{\itshape {text}}}" for text in (words["answer"], words["accepted"], worth))
    yield rf"\keyrow{{}}{''.join(cells)}\thinrule"
    for problem in problems:
        yield from problem.key_rows()
        yield r"\vskip3pt"


def _masthead(settings: Settings) -> str:
    duration = settings.duration and f"{phrases('printing', settings.lang)['duration']} "
    when = filter(None, (settings.date, duration + settings.duration))
    institution, course, title = map(
        escape_latex, (settings.institution, settings.course, settings.title)
    )
    details = r"\qquad ".join(map(escape_latex, when))
    return rf"\masthead{{{institution}}}{{\large {course}}}{{{title}}}{{{details}}}"


def _student_panel(exam: Exam, paper: Paper) -> str:
    words = phrases("printing", exam.settings.lang)
    name, number = (rf"\textbf{{{escape_latex(text)}}}" for text in (paper.name, paper.student_id))
    name = rf"{name}\hfill" if paper.name else r"\rule{0pt}{15pt}\writeline"
    number = r"\makebox[28mm]{\writeline}" if exam.record.anonymous else number
    return (
        rf"\panel{{{words['name']} {name}\quad {words['number']}~{number}\qquad "
        rf"\mbox{{{_code(paper.code, exam.settings.lang)}}}\parfillskip=0pt}}"
    )


def _instructions(settings: Settings, problems: Sequence[PrintedProblem]) -> str:
    words, tolerance = phrases("printing", settings.lang), settings.tolerance or DEFAULT_TOLERANCE
    has_angles = any(part.kind == "angle" for own in problems for part in own.variant.parts)
    finest = min(own.variant.tolerance for own in problems)
    rules = words["instructions"].format(
        tolerance=format_number(100 * tolerance, settings.lang),
        angles=words["angles"] * has_angles,
        figures=figures_for(min(tolerance, finest)),
    )
    rules += f" {words['carried']}" * (settings.carried > 0)
    texts = (to_latex(text, settings.lang) for text in (rules, settings.instructions))
    return r"{\small " + r"\par ".join(texts) + r"\par}"
