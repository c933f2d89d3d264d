"""The Jinja2 environment that turns problems into pages."""

from base64 import b64encode
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from quizgen.figures.scene import Scene
from quizgen.figures.svg import to_svg
from quizgen.languages import Language, phrases
from quizgen.markup import math_to_html, to_html, to_text
from quizgen.practice.syllabus import topic_name
from quizgen.problems.content import Picture

# Figures are drawn for paper. At this scale their lettering is the size of the page's.
_POINTS_PER_EM = 9


def render(page: str, lang: Language, **values: object) -> str:
    template = _environment().get_template(f"{page}.html")
    return template.render(page=page, lang=lang, say=phrases("practice", lang), **values)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "prose": lambda markdown: Markup(to_html(markdown)),
        "phrase": _phrase,
        "maths": lambda tex: Markup(math_to_html(tex)),
        "drawn": _drawn,
        "kind": lambda block: type(block).__name__,
        "percent": lambda share: f"{100 * share:.0f}\u00a0%",
        "topic_name": topic_name,
    }
    return environment


def _phrase(markdown: str) -> Markup:
    """Markdown for a place where a paragraph cannot stand, such as a label."""
    html = to_html(markdown).replace("</p>\n<p>", "<br>")
    return Markup(html.replace("<p>", "").replace("</p>", ""))


def _drawn(drawing: Scene | Picture, description: str) -> Markup:
    text = to_text(description)
    if isinstance(drawing, Picture):
        source = f"data:{drawing.media_type};base64,{b64encode(drawing.data).decode()}"
        image = Markup('<img src="{}" alt="{}">').format(source, text)
    else:
        image = Markup(to_svg(drawing, text))
    width = drawing.width / _POINTS_PER_EM
    return Markup('<span class="drawing" style="width: {:.1f}em">{}</span>').format(width, image)
