"""Set anybody's text in LaTeX as the text that it is."""

import re
import unicodedata
from functools import cache

from quizgen.markup.commands import LOWERED, RAISED, TYPED

_RESERVED = {character: "\\" + character for character in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "`": r"\textasciigrave{}",
    # These would open an optional argument, or join their neighbour in a ligature.
    **{character: "{" + character + "}" for character in "[]*"},
    **{character: character + r"\kern0pt{}" for character in "-,'<>"},
    "\u00a0": "~",
    "\u202f": r"\,",
    "\u2009": r"\,",
    "\u2011": r"\mbox{-}",
}
# What the T1 and TS1 encodings of Latin Modern can set.
_IN_FONTS = frozenset(map(chr, range(0xA1, 0x17F))) - set("\u00adĦħĸĿŀŉŦŧ") | set(
    "ȘșȚț–—‘’‚“”„†‡•…‰‹›€™"
)
_SCRIPTS = {raised: rf"\textsuperscript{{{plain}}}" for plain, raised in RAISED.items()}
_SCRIPTS |= {lowered: rf"\textsubscript{{{plain}}}" for plain, lowered in LOWERED.items()}
_SCRIPTS["⁻"] = r"\textsuperscript{\ensuremath{-}}"
_SPECIAL = re.compile(r"([-,'<>])(?=\1)|[^ -~]|[#$%&_{}\\^~`\[\]*]")
# A word in Greek, as against a symbol or two, would look like a formula in the maths font.
_GREEK_WORD = re.compile("[\u0370-\u03ff\u1f00-\u1fff]{4,}")


def escape_latex(text: str) -> str:
    """Letters that the fonts lack are spelt in Latin ones, which `transliterated` tells of."""
    return _SPECIAL.sub(lambda match: _set(match[0]), transliterated(text) or _composed(text))


def transliterated(text: str) -> str | None:
    """`text` as it will be printed, if the fonts lack some of its letters."""
    if text.isascii():
        return None
    text = _composed(text)
    spelt = "".join(map(_printable, _GREEK_WORD.sub(lambda word: _latin(word[0]), text)))
    return spelt if spelt != text else None


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def _latin(text: str) -> str:
    from anyascii import anyascii

    return anyascii(text)


@cache
def _printable(character: str) -> str:
    is_known = any(character in known for known in (_IN_FONTS, _RESERVED, _SCRIPTS, TYPED))
    if is_known or character.isascii() or _is_blank(character):
        return character
    return _latin(character) or ("" if unicodedata.combining(character) else "?")


def _is_blank(character: str) -> bool:
    return character.isspace() or unicodedata.category(character) in ("Cc", "Cf")


@cache
def _set(character: str) -> str:
    if special := _RESERVED.get(character) or _SCRIPTS.get(character):
        return special
    if character in _IN_FONTS:
        return character
    if character in TYPED:
        return rf"\ensuremath{{{TYPED[character]}}}"
    return " " if character.isspace() else ""
