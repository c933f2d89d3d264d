"""The languages that quizgen writes in, and its own phrases in each."""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal, get_args

from quizgen.errors import InputError

Language = Literal["en", "pt-PT", "pt-BR"]
LANGUAGES: tuple[Language, ...] = get_args(Language)


def parse_language(text: str) -> Language:
    for language in LANGUAGES:
        if language.lower() == text.strip().lower().replace("_", "-"):
            return language
    raise InputError(f"'{text}' is not one of the languages: {', '.join(LANGUAGES)}.")


def decimal_mark(lang: Language) -> str:
    return "." if lang == "en" else ","


@cache
def phrases(domain: str, lang: Language) -> Mapping[str, str]:
    """The phrases of `locale/<domain>.toml`, which has one table for each language."""
    path = Path(__file__).parent / "locale" / f"{domain}.toml"
    return dict(tomllib.loads(path.read_text(encoding="utf-8"))[lang])
