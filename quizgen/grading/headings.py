"""What the headings of a file of answers stand for."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from quizgen.errors import InputError
from quizgen.tables.cells import folded
from quizgen.tables.people import People, role_of

# What a column can be declared to be, besides a part.
ROLES = ("student_id", "name", "variant", "timestamp", "part", "answer", "ignore")

_PREFIX = (
    r"(?:(?:answer|resposta|q|quest(?:ion|ao)|p|prob(?:lema?)?|pergunta|ex(?:ercise|ercicio)?"
    r"|item|parte?|alinea)[ ._:#-]*){0,2}"
)
_LABEL = re.compile(
    rf"[(\[]?{_PREFIX}0*([0-9]{{1,3}})"
    r"(?:([ ._:,)(\[/–—-]*(?:(?:part|item|alinea|letra)[ (]+)?)([a-z])(?![a-z0-9])(.*)|[.)]?)",
    re.DOTALL,
)
_SCORE = (
    r"(score|points?|pts|marks?|grade|feedback|comments?"
    r"|pontos|pontuacao|nota|cotacao|comentarios?)"
)
_SCORE_AFTER = re.compile(rf"\W*{_SCORE}\W*|.*[\[(–—-] ?{_SCORE}[\])]?", re.DOTALL)
_OTHERS = {
    "part": r"part|parte|alinea|item|label",
    "question": r"question|questao|pergunta|problema?",
    "answer": r"(your |sua )?(answers?|response|respostas?)",
    "timestamp": r"time ?stamp|carimbo de data( e)? hora|(hora|data) de (conclusao|envio|submissao)"
    r"|completion time|completed|submitted( at| on)?|date|data|date ?time|data( e)? hora",
    "start": r"start time|hora de inicio",
}


@lru_cache(maxsize=4096)
def label_of(text: str) -> str:
    """`1a` for `Questão 1 a)`, `1` for `Q1`, and nothing for `1a [Score]` or `1. A beam`."""
    letters = unicodedata.normalize("NFKD", re.sub(r"ª(?= \w)", "o ", text[:300])).casefold()
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    if not (label := _LABEL.fullmatch(plain.strip())):
        return ""
    number, gap, letter, rest = label.groups("")
    is_a_word = " " in gap and (re.match(r" \w|-\w", rest) or letter == "o") and letter in "aeo"
    return "" if is_a_word or _SCORE_AFTER.fullmatch(rest) else number + letter


def label_among(text: str, labels: Collection[str]) -> str:
    """The label in `text`, where a problem that has one part can go by its number alone."""
    label = label_of(text)
    if label.isdigit():
        return f"{label}a" if f"{label}a" in labels and f"{label}b" not in labels else ""
    return label


@lru_cache(maxsize=4096)
def _other_role(heading: str) -> str:
    words = folded(heading[:100])
    return next((role for role, pattern in _OTHERS.items() if re.fullmatch(pattern, words)), "")


@dataclass(frozen=True, slots=True)
class Layout:
    """The columns of one table. A wide one has `parts`, and a long one `part` and `answer`."""

    people: People
    parts: dict[str, list[int]]
    part: int | None
    question: int | None
    answer: int | None
    timestamp: int | None
    unknown: list[str]

    @property
    def is_long(self) -> bool:
        return self.answer is not None and (self.part, self.question) != (None, None)


class Headings:
    """`labels` are the exam's, and `declared` is what the user says that some headings are."""

    def __init__(self, labels: Sequence[str], declared: Mapping[str, str]) -> None:
        self.labels = labels
        self.declared = {folded(own): self._meaning(own, to) for own, to in declared.items()}
        self.unused = {folded(own): own for own in declared}

    def _meaning(self, heading: str, text: str) -> str:
        meaning = text.lower() if text.lower() in ROLES else label_among(text, self.labels)
        if meaning not in (*ROLES, *self.labels):
            raise InputError(
                f"--column {heading}={text}: after the = comes one of: "
                f"{', '.join((*self.labels, *ROLES))}."
            )
        return meaning

    def _renamed(self, cells: Sequence[str]) -> Sequence[str]:
        if not self.declared:
            return cells
        meanings = [self.declared.get(folded(cell)) for cell in cells]
        # A declared column takes the place of one that only looks like the same part.
        return [
            meaning or ("ignore" if label_of(cell) in meanings else cell)
            for cell, meaning in zip(cells, meanings, strict=True)
        ]

    def count_known(self, cells: Sequence[str]) -> int:
        """Tells the header from the titles above it and the answers below."""
        known = {
            role_of(cell) or _other_role(cell) or (label_of(cell) in self.labels and label_of(cell))
            for cell in self._renamed(cells[:3000])
        }
        return len(set(filter(None, known)))

    def layout(self, header: Sequence[str]) -> Layout:
        for heading in header if self.unused else ():
            self.unused.pop(folded(heading), None)
        header = self._renamed(header)
        others = {_other_role(own): at for at, own in reversed(list(enumerate(header)))}
        if "start" in others and folded(header[0]) == "id":
            header = ["ignore", *header[1:]]  # Microsoft Forms numbers the responses.
        parts: dict[str, list[int]] = {}
        unknown = []
        for column, heading in enumerate(header):
            if label := label_among(heading, self.labels):
                parts.setdefault(label, []).append(column)
            elif heading not in ("", "ignore") and not (role_of(heading) or _other_role(heading)):
                unknown.append(heading)
        part, question, answer = map(others.get, ("part", "question", "answer"))
        # `Date` may be only the day of the exam, where another column has the time.
        times = [at for at, own in enumerate(header) if _other_role(own) == "timestamp"]
        timestamp = max(times, key=lambda at: len(header[at]), default=None)
        return Layout(People.of(header), parts, part, question, answer, timestamp, unknown)
