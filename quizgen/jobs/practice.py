"""Drill in the terminal, in the browser or on paper."""

import threading
import webbrowser
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from platformdirs import user_data_path

from quizgen.languages import phrases
from quizgen.practice.coach import Coach
from quizgen.practice.database import Database
from quizgen.practice.sets import draw_set
from quizgen.practice.syllabus import Syllabus, topic_name

_TOPICS_NAMED = 3


def in_terminal(syllabus: Syllabus, data: Path | None) -> None:
    from quizgen.practice.terminal import Terminal

    with _progress(data) as database:
        Terminal(Coach(syllabus, database), database.path.parent).run()


def in_browser(
    syllabus: Syllabus,
    data: Path | None,
    host: str | None,
    port: int | None,
    *,
    opens_browser: bool,
    tell: Callable[[str], None],
) -> None:
    from quizgen.practice.server import serve

    words = phrases("practice", syllabus.lang)

    def ready(url: str) -> None:
        tell(words["serving"].format(url=url))
        if host:
            tell(words["serving_class"])
        tell(words["serving_stop"].format(path=database.path))
        if opens_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()

    with _progress(data) as database:
        serve(Coach(syllabus, database), host, port, ready)


def on_paper(
    syllabus: Syllabus, path: Path, count: int | None, seed: int, engine: Path | None
) -> list[str]:
    """Returns warnings."""
    from quizgen.printing.practice import write_practice_set

    names = [topic_name(topic, syllabus.lang) for topic in syllabus.topics]
    subtitle = ", ".join(names) if len(names) <= _TOPICS_NAMED else ""
    variants = draw_set(syllabus, count, seed)
    return write_practice_set(variants, syllabus.lang, subtitle, path, engine)


def _progress(data: Path | None) -> closing[Database]:
    return closing(Database(data or user_data_path("quizgen", appauthor=False)))
