"""A scene as an SVG picture that needs no other file."""

from html import escape

from quizgen.figures.lettering import SCRIPT_SIZE, extent, runs
from quizgen.figures.scene import FONT_SIZE, Label, Path, Scene

_FONTS = "'Latin Modern Roman','Cambria','Times New Roman',serif"
_RISE = {0: 0.0, 1: 0.38 * FONT_SIZE, -1: -0.2 * FONT_SIZE}


def to_svg(scene: Scene, description: str) -> str:
    """`description` is plain text, for those who cannot see the picture."""
    x, y = scene.origin
    frame = f"{x:.1f} {-y - scene.height:.1f} {scene.width:.1f} {scene.height:.1f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="{frame}" '
        f'width="{scene.width:.0f}pt" height="{scene.height:.0f}pt" '
        f'aria-label="{escape(description)}"><title>{escape(description)}</title>'
        '<g stroke-linecap="round" stroke-linejoin="round" fill-rule="evenodd">'
        f"{''.join(map(_path, scene.paths))}</g>"
        f'<g font-family="{_FONTS}" font-size="{FONT_SIZE:g}" text-anchor="middle" fill="#000">'
        f"{''.join(map(_label, scene.labels))}</g></svg>"
    )


def _colour(grey: float | None) -> str:
    return "none" if grey is None else "#" + f"{round(255 * grey):02x}" * 3


def _path(path: Path) -> str:
    outline = "".join(
        "M" + " ".join(f"{x:.1f} {-y:.1f}" for x, y in line) + "z" * path.closed
        for line in path.lines
    )
    style = f'fill="{_colour(path.fill)}"'
    if pen := path.pen:
        style += f' stroke="{_colour(pen.grey)}" stroke-width="{pen.width}"'
        style += f' stroke-dasharray="{" ".join(map(str, pen.dash))}"' * bool(pen.dash)
    return f'<path d="{outline}" {style}/>'


def _label(label: Label) -> str:
    """A long label is held to the width that was kept free for it, whatever font is at hand."""
    spans, rise = [], 0.0
    for run in runs(label.tex):
        style = ' font-style="italic"' * run.is_italic
        style += f' font-size="{SCRIPT_SIZE * FONT_SIZE:.1f}"' * bool(run.level)
        style += f' dy="{rise - _RISE[run.level]:.1f}"' * (rise != _RISE[run.level])
        spans.append(f"<tspan{style}>{escape(run.text)}</tspan>")
        rise = _RISE[run.level]
    width = extent(label.tex).width
    fit = f' textLength="{0.97 * width:.1f}" lengthAdjust="spacingAndGlyphs"' * (width > 30)
    return f'<text x="{label.x:.1f}" y="{-label.y:.1f}"{fit}>{"".join(spans)}</text>'
