"""The functions that a template's formulas can call. Importing a module registers its functions."""

from quizgen.library import arithmetic  # noqa: F401
