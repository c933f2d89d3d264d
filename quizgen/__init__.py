"""Personal exams, worked solutions, grading and drills for Strength of Materials.

The names in `__all__`, here and in `quizgen.mechanics`, are public. All else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from quizgen.errors import InputError, QuizgenError

if TYPE_CHECKING:
    from quizgen.api import generate, grade, show, simulate

__version__ = "1.0.0"
__all__ = ["InputError", "QuizgenError", "generate", "grade", "show", "simulate"]


def __getattr__(name: str) -> object:
    """The functions are loaded when first used, so that the command line starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'quizgen' has no attribute '{name}'")
    return getattr(import_module("quizgen.api"), name)
