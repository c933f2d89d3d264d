"""Answers that are words: yes or no, an option's letter, a profile's name."""

import re

from quizgen.errors import UnreadableError
from quizgen.mechanics.profiles import find_profile
from quizgen.quantities.reading import without_label
from quizgen.quantities.reading_numbers import normalised
from quizgen.tables.cells import folded

_YES = re.compile(r"(yes|y|true|t|ok|sim|s|verdadeir[oa]|v|verifica|atende)")
_NO = re.compile(r"(no|n|false|f|not ok|nok|fals[oa]|(nao|n)( verifica| atende| ok)?)")
_LETTER = re.compile(r"(?:(?:option|answer|opcao|alternativa|alinea|letra|resposta) )?([a-z])")
_FAMILIES = {"INP": "IPN", "UNP": "UPN", "IPB": "HEB", "IPBL": "HEA"}
_LETTERED_AFTER = re.compile(r"HE([0-9]+)([AB])")


def read_yes_or_no(text: str) -> bool:
    """A reason may follow the word, after a comma, unless it takes the word back."""
    first, *others = (folded(clause) for clause in re.split(r"[,;:(]|\. | - ", text))
    for answer, own, opposite in ((True, _YES, _NO), (False, _NO, _YES)):
        if own.fullmatch(first) and not any(map(opposite.fullmatch, others)):
            return answer
    raise UnreadableError("not_yes_or_no")


def read_letter(text: str) -> str:
    """The capital in `b`, `(b)` or `opção B`, or nothing."""
    letter = _LETTER.fullmatch(folded(text))
    return letter[1].upper() if letter else ""


def read_profile(text: str, key: str) -> str:
    """The table's name for `IPN-180`, `INP18` or `HE 200 B`. A bare size is of the key's family."""
    plain = without_label(normalised(text)).upper().replace("*", "X").replace(",", ".")
    plain = re.sub(r"^(PERFIL|PROFILE)|[- _]|\.$", "", plain)
    plain = _LETTERED_AFTER.sub(r"HE\2\1", plain)
    if name := re.fullmatch(r"([A-Z]*)([0-9][0-9X.]{0,15})", plain):
        own = key.split()[0]
        family = own if name[1] in ("", own[0]) else _FAMILIES.get(name[1], name[1])
        for size in _sizes(name[2]):
            try:
                return find_profile(f"{family} {size}").name
            except (ValueError, LookupError):
                continue
    raise UnreadableError("unknown_profile")


def _sizes(size: str) -> list[str]:
    """Older tables give depths in centimetres, and an equal angle's leg only once."""
    numbers = size.split("X")
    if len(numbers) == 1:
        return [size, f"{size}0"]
    return ["x".join(own) for own in (numbers, numbers[:1] + numbers, numbers[1:])]
