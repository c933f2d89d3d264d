"""Variant codes such as K7MX4C, which tie a sheet of answers to its paper."""

from collections.abc import Container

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


def new_code(seed: int, student_id: str, taken: Container[str]) -> str:
    rng = stream(seed, student_id, "code")
    while True:
        body = "".join(choices[int(rng.random() * len(choices))] for choices in _PATTERN)
        if (code := body + check_character(body)) not in taken:
            return code
