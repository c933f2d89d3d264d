from itertools import combinations
from xml.etree import ElementTree

import pytest

from quizgen.figures.canvas import Canvas
from quizgen.figures.geometry import overlap
from quizgen.figures.labelling import RIGHT, UP
from quizgen.figures.lettering import extent, runs
from quizgen.figures.svg import to_svg


def box(label):
    width, ascent, descent = extent(label.tex)
    return label.x - width / 2, label.y - descent, label.x + width / 2, label.y + ascent


def test_labels_that_want_one_place_keep_off_each_other_and_off_lines():
    canvas = Canvas()
    canvas.line((-50, 6), (50, 6))
    for number in range(4):
        canvas.label(f"P_{number}", (0, 0), UP)
    scene = canvas.finish()
    boxes = list(map(box, scene.labels))
    assert (len(boxes), scene.faults) == (4, ())
    assert not any(overlap(*pair) for pair in combinations([*boxes, (-50, 5.9, 50, 6.1)], 2))


def test_a_label_with_no_room_is_a_fault():
    canvas = Canvas()
    canvas.lines([[(-150, y), (150, y)] for y in range(-150, 150, 3)])
    canvas.label("P", (0, 0), RIGHT)
    assert canvas.finish().faults == ("the label $P$ collides with a line or another label",)


def test_a_drawing_wider_than_the_page_is_a_fault():
    canvas = Canvas()
    canvas.line((0, 0), (900, 0))
    assert len(canvas.finish().faults) == 1


@pytest.mark.parametrize(
    ("tex", "text"),
    [(r"L = 3{,}5\,\mathrm{m}", "L=3,5m"), (r"\theta = -20^{\circ}", "θ=−20°"), ("1:2", "1:2")],
)
def test_lettering_for_a_screen(tex, text):
    assert "".join("".join(run.text for run in runs(tex)).split()) == text


def test_svg_is_well_formed_and_described():
    canvas = Canvas()
    canvas.line((0, 0), (40, 0))
    canvas.label(r"\text{a<b}", (20, 0), UP)
    root = ElementTree.fromstring(to_svg(canvas.finish(), 'A "bar" & <more>'))
    assert root.get("aria-label") == 'A "bar" & <more>'
    assert "a<b" in "".join(root.itertext())
