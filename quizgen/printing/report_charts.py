"""The class report's charts, as inline SVG."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from html import escape

_WIDTH, _HEIGHT, _MARGIN, _BINS = 720, 190, 24, 10
# The stretches of a part's bar, and the statuses in each.
BANDS = {
    "correct": ("correct",),
    "carried": ("carried",),
    "wrong": ("wrong",),
    "blank": ("blank",),
    "other": ("manual", "pending", "review", "unreadable", "void"),
}


def histogram(
    grades: Sequence[float], scale: float, number: Callable[[float], str], title: str
) -> str:
    """Each bar includes its lower edge, and the last one full marks too."""
    counts = Counter(min(math.floor(grade / scale * _BINS + 1e-9), _BINS - 1) for grade in grades)
    step, base = (_WIDTH - 2 * _MARGIN) / _BINS, _HEIGHT - _MARGIN
    shapes = [f'<path class="axis" d="M{_MARGIN} {base}H{_WIDTH - _MARGIN}"/>']
    for place, count in sorted(counts.items()):
        left, height = _MARGIN + place * step, (base - _MARGIN) * count / max(counts.values())
        shapes.append(_rectangle("correct", left + 2, base - height, step - 4, height))
        shapes.append(_text(left + step / 2, base - height - 6, str(count)))
    for edge in range(_BINS + 1):
        shapes.append(_text(_MARGIN + edge * step, base + 18, number(edge * scale / _BINS)))
    return _svg("histogram", _WIDTH, _HEIGHT, title, shapes)


def status_bar(statuses: Mapping[str, int], names: Mapping[str, str]) -> str:
    counts = {band: sum(statuses.get(own, 0) for own in within) for band, within in BANDS.items()}
    shapes, left = [], 0.0
    for band, count in counts.items():
        width = 160 * count / sum(counts.values())
        shapes += [_rectangle(band, left, 0, width, 14)] * bool(count)
        left += width
    title = ", ".join(f"{names[band]}: {count}" for band, count in counts.items() if count)
    return _svg("bar", 160, 14, title, shapes)


def swatch(band: str) -> str:
    return f'<svg width="12" height="12" aria-hidden="true">{_rectangle(band, 0, 0, 12, 12)}</svg>'


def _rectangle(kind: str, x: float, y: float, width: float, height: float) -> str:
    return (
        f'<rect class="{kind}" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"/>'
    )


def _text(x: float, y: float, text: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}">{escape(text)}</text>'


def _svg(kind: str, width: int, height: int, title: str, shapes: Sequence[str]) -> str:
    opening = f'<svg class="{kind}" viewBox="0 0 {width} {height}" role="img">'
    return f"{opening}<title>{escape(title)}</title>{''.join(shapes)}</svg>"
