"""Variant codes such as K7MX4C, which tie a sheet of answers to its paper."""

from collections.abc import Container

import msgspec

from quizgen.exams.record import Paper
from quizgen.problems.drawing import stream

# No vowels, so no month or exponent for a spreadsheet to find, and nothing like 0, 1, 2, 5 or 8.
_LETTERS = "CFHJKMNPRTVWXY"
_DIGITS = "34679"
ALPHABET = _LETTERS + _DIGITS
_PATTERN = (_LETTERS, _DIGITS, _LETTERS, ALPHABET, ALPHABET)


def check_character(body: str) -> str:
    """The alphabet's size is prime, so any one wrong character, or two swapped, is caught."""
    total = sum(weight * ALPHABET.index(character) for weight, character in enumerate(body, 2))
    return ALPHABET[-total % len(ALPHABET)]


def new_code(seed: int, paper: Paper, taken: Container[str]) -> str:
    """The code follows from what is on the paper, so that answers to an exam that was replaced
    are never taken for answers to the new one."""
    printed = [(p.template, p.cases, p.givens, p.options, [*p.answers]) for p in paper.problems]
    rng = stream(seed, paper.student_id, msgspec.json.encode(printed).decode())
    while True:
        body = "".join(choices[int(rng.random() * len(choices))] for choices in _PATTERN)
        if (code := body + check_character(body)) not in taken:
            return code
