"""The class report: one HTML file that needs no network and prints as it is."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby
from pathlib import Path
from statistics import fmean, median, stdev
from typing import cast

from quizgen.grading import analysis as sizes
from quizgen.grading.analysis import Analysis, CommonMistake, Comparison, PartFigures
from quizgen.grading.explaining import diagnosis_name, status_name
from quizgen.grading.results import ClassResults, Mark
from quizgen.grading.verdicts import Status
from quizgen.languages import Language, decimal_mark, phrases
from quizgen.markup import to_html
from quizgen.printing.report_charts import BANDS, histogram, status_bar, swatch
from quizgen.problems.wording import Wording

_MOST_MISTAKES = 12
_NONE = "–"


def write_report(results: ClassResults, analysis: Analysis, draft: Path, lang: Language) -> None:
    page = "\n".join(_Report(results, analysis, lang).page())
    (draft / "report.html").write_text(page, encoding="utf-8", errors="replace")


class _Report:
    """Every method gives HTML. The report names no student, so that it can be passed on."""

    def __init__(self, results: ClassResults, analysis: Analysis, lang: Language) -> None:
        self.results, self.analysis, self.lang = results, analysis, lang
        self.exam, self.words = results.exam, phrases("report", lang)

    def page(self) -> Iterator[str]:
        settings = self.exam.settings
        style = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
        title = f"{escape(settings.title)}: {self._say('title')}"
        details = filter(None, (settings.institution, settings.course, settings.date))
        yield f'<!doctype html>\n<html lang="{self.lang}"><head><meta charset="utf-8">'
        yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
        yield f"<title>{title}</title><style>{style}</style></head><body>"
        yield f"<header><h1>{title}</h1><p>{escape(' · '.join(details))}</p></header>"
        yield from self._overview()
        sections = {
            "grades": self._grades(),
            "parts": self._parts(),
            "mistakes": self._mistakes(),
            "reliability": self._reliability(),
            "alternatives": self._alternatives(),
        }
        for name, pieces in sections.items():
            if body := "\n".join(pieces):
                yield f"<section><h2>{self._say(name)}</h2>\n{body}</section>"
        yield "</body></html>\n"

    def _say(self, phrase: str, **values: object) -> str:
        return escape(self.words[phrase].format(**values))

    def _paragraph(self, kind: str, phrase: str, **values: object) -> str:
        return f'<p class="{kind}">{self._say(phrase, **values)}</p>'

    def _number(self, value: float | None, form: str = ".1f") -> str:
        if value is None:
            return _NONE
        return f"{value:z{form}}".replace(".", decimal_mark(self.lang)).replace("-", "−")

    def _figures(self, **values: object) -> str:
        pairs = (f"<div><dt>{self._say(n)}</dt><dd>{own}</dd></div>" for n, own in values.items())
        return f"<dl>{''.join(pairs)}</dl>"

    def _table(self, texts: Sequence[str], numbers: Sequence[str], rows: Iterable[str]) -> str:
        head = _row("th", map(self._say, texts), map(self._say, numbers))
        body = "\n".join(rows)
        return f'<div class="table"><table><thead>{head}</thead><tbody>{body}</tbody></table></div>'

    def _wording(self, mark: Mark) -> Wording:
        return Wording(self.exam.variant(mark.part.problem), self.lang)

    def _title(self, template: str) -> str:
        return self.exam.template(template).title(self.lang)

    def _overview(self) -> Iterator[str]:
        results = self.results
        yield self._figures(
            graded=len(results.graded), missing=len(results.missing), review=len(results.review)
        )
        if undecided := len(results.graded) - len(self.analysis.grades):
            yield self._paragraph("alert", "provisional", count=undecided)
        for part in (own for own in self.analysis.parts if own.is_suspect):
            name = f"{', '.join(part.labels)} ({part.id})"
            yield self._paragraph(
                "alert", "suspect", part=name, wrong=part.strong_wrong, strong=part.strong
            )
        if similar := len({own.student_id for own in results.similar}):
            yield self._paragraph("alert", "similar", count=similar)

    def _grades(self) -> Iterator[str]:
        grades, scale = self.analysis.grades, self.exam.settings.scale
        if len(grades) < sizes.FOR_SHARES:
            yield self._paragraph("note", "few_grades", least=sizes.FOR_SHARES)
            return
        figures = {
            "mean": fmean(grades),
            "median": median(grades),
            "deviation": stdev(grades),
            "lowest": min(grades),
            "highest": max(grades),
        }
        shown = {name: self._number(figure) for name, figure in figures.items()}
        half = self._number(fmean(grade >= scale / 2 for grade in grades), ".0%")
        yield self._figures(**shown, half=half)
        caption = self.words["histogram"].format(count=len(grades), scale=self._number(scale, "g"))
        yield histogram(grades, scale, lambda edge: self._number(edge, "g"), caption)
        yield f'<p class="note">{escape(caption)}</p>'

    def _parts(self) -> Iterator[str]:
        if not self.analysis.parts:
            return
        names = {
            band: self.words[band]
            if band == "other"
            else status_name(cast(Status, band), self.lang)
            for band in BANDS
        }
        rows = []
        for template, parts in groupby(
            self.analysis.parts, lambda p: p.example.part.problem.template
        ):
            title = f"{escape(self._title(template))}<small>{escape(template)}</small>"
            rows.append(f'<tr><th colspan="6">{title}</th></tr>')
            rows += (self._part(part, status_bar(part.statuses, names)) for part in parts)
        yield self._table(
            ("part", "question", "answers"), ("students", "facility", "discrimination"), rows
        )
        legend = (f"<span>{swatch(band)} {escape(name)}</span>" for band, name in names.items())
        yield f'<p class="note legend">{" ".join(legend)}</p>'
        yield self._paragraph(
            "note", "parts_note", shares=sizes.FOR_SHARES, least=sizes.FOR_CORRELATION
        )

    def _part(self, part: PartFigures, bar: str) -> str:
        question = to_html(self._wording(part.example).text(f"ask.{part.example.part.name}"))
        if part.is_suspect or "void" in part.statuses:
            flag = self._say("check_key") if part.is_suspect else status_name("void", self.lang)
            question += f" <strong>{flag}</strong>"
        figures = self._number(part.facility, ".0%"), self._number(part.discrimination, ".2f")
        return _row(
            "td", (", ".join(part.labels), question, bar), (part.statuses.total(), *figures)
        )

    def _mistakes(self) -> Iterator[str]:
        if commonest := self.analysis.mistakes[:_MOST_MISTAKES]:
            yield self._table(
                ("part", "problem", "mistake"), ("students",), map(self._mistake, commonest)
            )

    def _mistake(self, mistake: CommonMistake) -> str:
        mark = mistake.example
        if mistake.diagnosis == "mistake":
            advice = to_html(self._wording(mark).advice(mark.verdict.detail))
            text = f"{advice} <small>{escape(mark.verdict.detail)}</small>"
        else:
            text = diagnosis_name(mistake.diagnosis, self.lang).capitalize()
        title = escape(self._title(mark.part.problem.template))
        return _row("td", (", ".join(mistake.part.labels), title, text), (mistake.students,))

    def _reliability(self) -> Iterator[str]:
        if (alpha := self.analysis.reliability) is None:
            yield self._paragraph("note", "no_reliability", least=sizes.FOR_RELIABILITY)
        else:
            yield self._figures(alpha=self._number(alpha, ".2f"))
            yield self._paragraph("note", "reliability_note")

    def _alternatives(self) -> Iterator[str]:
        if comparisons := self.analysis.comparisons:
            rows = map(self._comparison, comparisons)
            yield self._table(("problems", "finding"), ("students", "gap"), rows)
            yield self._paragraph("note", "alternatives_note", least=sizes.FOR_COMPARISON)

    def _comparison(self, own: Comparison) -> str:
        titles = "<br>".join(escape(self._title(name)) for name in (own.harder, own.easier))
        finding, gap = self._say("too_few"), _NONE
        if own.gap is not None:
            harder = f"<strong>{self._say('harder', title=self._title(own.harder))}</strong>"
            finding = harder if own.gap > own.margin else self._say("no_difference")
            gap = f"{self._number(100 * own.gap, '.0f')} ± {self._number(100 * own.margin, '.0f')}"
        return _row("td", (titles, finding), ("<br>".join(map(str, own.students)), gap))


def _row(tag: str, texts: Iterable[str], numbers: Iterable[object]) -> str:
    left = "".join(f"<{tag}>{text}</{tag}>" for text in texts)
    right = "".join(f'<{tag} class="number">{number}</{tag}>' for number in numbers)
    return f"<tr>{left}{right}</tr>"
