"""Find a student by what was typed: an id, a variant code, an address or a name."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from difflib import get_close_matches
from functools import cached_property

from quizgen.exams.codes import ALPHABET, check_character
from quizgen.exams.record import Paper
from quizgen.tables.cells import folded


def loose_id(text: str) -> str:
    """An id without what spreadsheets add and drop: `00123`, `123.0` and `123` are alike."""
    return re.sub(r"[\s.,'-]", "", re.sub(r"[.,]0{1,2}$", "", text)).lstrip("0").casefold() or text


def plain_code(text: str) -> str:
    return re.sub(r"[\W_]", "", text).upper()


def is_well_formed(code: str) -> bool:
    """Whether quizgen could have printed `code`, on this exam or another."""
    return len(code) == 6 and set(code) <= set(ALPHABET) and check_character(code[:5]) == code[5]


def _name_key(name: str) -> str:
    return " ".join(sorted(folded(name).split()))


def who(paper: Paper) -> str:
    return f"{paper.student_id} ({paper.name})" if paper.name else paper.student_id


class Directory:
    """An exam's papers. A look-up gives a paper only if no other would do as well."""

    def __init__(self, papers: Sequence[Paper]) -> None:
        self.papers = papers
        self.ids = {paper.student_id: paper for paper in papers}
        self.codes = {paper.code: paper for paper in papers}

    def _index(self, keys: Callable[[Paper], Iterable[str]]) -> dict[str, list[Paper]]:
        index = defaultdict(list)
        for paper in self.papers:
            for key in set(filter(None, keys(paper))):
                index[key].append(paper)
        return dict(index)

    @cached_property
    def _loose_ids(self) -> dict[str, list[Paper]]:
        return self._index(lambda paper: [loose_id(paper.student_id)])

    @cached_property
    def _emails(self) -> dict[str, list[Paper]]:
        return self._index(lambda paper: [paper.email.casefold()])

    @cached_property
    def _names(self) -> dict[str, list[Paper]]:
        return self._index(lambda paper: [_name_key(paper.name)])

    def by_id(self, text: str) -> Paper | None:
        return self.ids.get(text) or _only(self._loose_ids.get(loose_id(text)))

    def by_code(self, text: str) -> Paper | None:
        return self.codes.get(text) or self.codes.get(plain_code(text))

    def by_email(self, text: str) -> Paper | None:
        return self.ids.get(text) or _only(self._emails.get(text.casefold()))

    def by_name(self, text: str) -> Paper | None:
        return _only(self._names.get(_name_key(text)))

    def by_file_name(self, stem: str) -> Paper | None:
        """Short numbers are ids only on their own, since `answers-2` is nobody's."""
        words = re.findall(r"[^\W_]+", stem)
        ids = [stem, *(word for word in words if len(word) > 3)]
        found = filter(None, (*map(self.by_code, words), *map(self.ids.get, ids)))
        return _only(list({paper.code: paper for paper in found}.values()))

    def nearest(self, student_id: str, code: str, name: str) -> Paper | None:
        if paper := self.by_code(code) or self.by_name(name):
            return paper
        if code and (close := _closest(plain_code(code), self.codes)):
            return self.codes[close]
        if student_id and (close := _closest(loose_id(student_id), self._loose_ids)):
            return self._loose_ids[close][0]
        close = _closest(_name_key(name), self._names) if name else ""
        return self._names[close][0] if close else None


def _only(papers: list[Paper] | None) -> Paper | None:
    return papers[0] if papers and len(papers) == 1 else None


def _closest(text: str, known: Iterable[str]) -> str:
    """The costly comparison is kept for the few that share most pairs of letters."""
    pairs = {text[at : at + 2] for at in range(min(len(text), 40))}
    likely = sorted(known, key=lambda own: -sum(map(own.__contains__, pairs)))[:20]
    return next(iter(get_close_matches(text[:100], likely, n=1, cutoff=0.65)), "")
