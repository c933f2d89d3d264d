"""What `quizgen list` says of each built-in template.

Loading them all would take several times as long as the command should, so only the few lines that
it needs are picked out. The tests hold the result to that of a full load.
"""

import re
from typing import TypedDict

from quizgen.languages import Language
from quizgen.problems.catalogue import builtin_templates


class Summary(TypedDict):
    id: str
    topic: str
    title: str
    level: int
    minutes: int
    languages: list[str]
    kinds: list[str]


def builtin_summaries(lang: Language) -> list[Summary]:
    return [
        _summary(key, path.read_text(encoding="utf-8"), lang)
        for key, path in builtin_templates().items()
    ]


def _summary(template_id: str, source: str, lang: Language) -> Summary:
    titles = dict(re.findall(r'\n\[text\.([\w-]+)\]\ntitle = "(.*)"', source))
    parts = re.findall(r"\n\[\[part\]\]\n((?:[^\[\n].*\n)*)", source)
    stated = (re.search(r'^kind = "(\w+)"', part, re.MULTILINE) for part in parts)
    numbers = dict(re.findall(r"\n(level|minutes) = (\d+)", source))
    return Summary(
        id=template_id,
        topic=template_id.partition("/")[0],
        title=titles[lang],
        level=int(numbers["level"]),
        minutes=int(numbers["minutes"]),
        languages=list(titles),
        kinds=list(dict.fromkeys(kind[1] if kind else "number" for kind in stated)),
    )
