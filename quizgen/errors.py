"""Every error that quizgen raises on purpose.

A message names the file, the place in it, the cause and the remedy: it is all that the user sees.
"""

from collections.abc import Iterable


class QuizgenError(Exception):
    """A job could not be done."""

    exit_status = 1


class InputError(QuizgenError):
    """A file or an option is wrong, and the user can mend it."""

    exit_status = 2


class UnitError(InputError):
    """A unit or a quantity is not one that we can read."""


class FormulaError(InputError):
    """A formula is wrong whatever numbers go into it."""


class DimensionError(FormulaError):
    """A formula mixes dimensions that do not go together."""


class DomainError(FormulaError):
    """A formula has no finite value for these numbers, though it may have one for others."""


class MarkupError(InputError):
    """A text holds Markdown or maths that cannot be set."""


class TemplateError(InputError):
    """A problem template is faulty."""


class UnreadableError(InputError):
    """What a student typed is not an answer. `reason` is a key of `locale/grading.toml`."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence naming the known word nearest to a misspelt one, or nothing."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    close = get_close_matches(word.lower(), by_lower_case, n=1)
    return f" Did you mean '{by_lower_case[close[0]]}'?" if close else ""
