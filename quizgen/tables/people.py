"""The columns that say who a row is about, under their usual English and Portuguese headings."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from quizgen.tables.cells import Row, folded

Role = Literal["id", "name", "first", "last", "email", "variant"]

_NUMBER = "(n|no|n o|nr|nro|num|numero|number)"
_OF_STUDENT = "( d[eoa])?( a)? (alun[oa]|estudante|discente)( a)?"
# An earlier line is a surer sign of an id: beside `Matrícula`, `Nº` only counts the rows.
_HEADINGS: tuple[tuple[Role, str], ...] = (
    ("id", f"student ?(id|{_NUMBER})( number)?|(id|codigo|{_NUMBER}){_OF_STUDENT}"),
    ("id", f"({_NUMBER} (d[ea] )?)?(matricula|mecanografico|mec|usp)|nusp|r ?a|registro academico"),
    ("id", f"id ?number|{_NUMBER} (de )?(identificacao|id)|sis user id"),
    ("id", f"(matriculation|registration|candidate|roll) {_NUMBER}"),
    ("id", "id|user id|identificacao|identificador"),
    ("id", _NUMBER),
    ("id", "user ?name|login|sis login id|nome de (utilizador|usuario)|identificacao de usuario"),
    ("name", f"(full|student|student s) ?name|nome completo|nome{_OF_STUDENT}"),
    ("name", "name|nome"),
    ("name", "student|(alun[oa]|estudante|discente)( a)?"),
    ("first", "(first|given) ?names?|forename|primeiro nome|nome proprio|prenome"),
    ("last", "(last|family) ?name|surname|apelidos?|sobrenome|ultimo nome"),
    ("email", "e ?mail( address| institucional)?|endereco de e ?mail|correio eletronico"),
    ("variant", "variante?( code)?|(paper |exam )?code|version|versao"),
    ("variant", "codigo( d[aoe] (variante|prova|versao|enunciado|exame|teste))?"),
)
_POLITE = re.compile(r"^((what is |enter )?your|(qual (e )?)?([oa] )?(seu|sua|teu|tua)) ")


@lru_cache(maxsize=4096)
def role_of(heading: str) -> tuple[int, Role] | None:
    """What a heading stands for, after its rank among the headings for that."""
    words = _POLITE.sub("", folded(re.sub(r"(?<=\w) *[(\[].*", "", heading[:100])))
    for rank, (role, pattern) in enumerate(_HEADINGS):
        if re.fullmatch(pattern, words):
            return rank, role
    return None


@dataclass(frozen=True, slots=True)
class People:
    """The columns of each role in one table, the surest first."""

    columns: dict[Role, list[int]]

    @classmethod
    def of(cls, header: Sequence[str]) -> "People":
        columns: dict[Role, list[int]] = {role: [] for role, _ in _HEADINGS}
        found = ((known, at) for at, heading in enumerate(header) if (known := role_of(heading)))
        for (_, role), column in sorted(found):
            columns[role].append(column)
        return cls(columns)

    def text(self, row: Row, role: Role) -> str:
        return next(filter(None, map(row.cell, self.columns[role])), "")

    def name(self, row: Row) -> str:
        """In Portuguese exports, `Nome` beside a surname is the first name."""
        name, first, last = (self.text(row, role) for role in ("name", "first", "last"))
        is_whole = name and (first or not last or name.endswith(f" {last}"))
        words = (name if is_whole else f"{first or name} {last}").split()
        return unicodedata.normalize("NFC", " ".join(words))
