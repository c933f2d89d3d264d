import pytest
from running import run
from solving import template
from sources import TIE, changed

from quizgen.problems.catalogue import builtin_templates


@pytest.mark.parametrize("name", builtin_templates())
def test_a_builtin_template_is_clean_and_compiles_in_every_language(name):
    assert "1 checked, 0 with faults" in run("check", name, "--draws", 8).stdout
    own = template(name)
    for chosen in own.combinations():
        plan = own.plan(chosen)
        mistakes = {mistake.name for step in plan.steps.values() for mistake in step.mistakes}
        assert plan.figures
        assert mistakes or all(part.kind != "number" for part in plan.parts)


def points(count):
    return ", ".join(f'point_mark("Point_number_{index}", 0, 0)' for index in range(count))


@pytest.mark.parametrize(
    ("old", "new", "report"),
    [
        ("require", f"figure = 'marked(circle(d), {points(40)})'\nrequire", "collides"),
        (
            "require",
            f"figure = 'marked(circle(d), point_mark(\"{'W' * 70}\", d, 0))'\nrequire",
            "frame",
        ),
        (
            "Find the area.",
            f"$\\\\frac{{{'x + ' * 90}x}}{{2}}$",
            "LaTeX, in en: .*wider than the page",
        ),
    ],
    ids=["collision", "frame", "overfull"],
)
def test_faults_of_the_page_are_reported(tmp_path, old, new, report):
    (tmp_path / "own.toml").write_text(changed(TIE, old, new))
    said = run("check", tmp_path / "own.toml", "--draws", 2, status=1).stdout
    assert all(piece in said for piece in report.split(".*"))


def test_a_latex_error_is_reported(tmp_path):
    (tmp_path / "own.toml").write_text('picture = "a.png"\n' + TIE)
    header = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x09\0\0\0\x09\x08\x02\0\0\0"
    (tmp_path / "a.png").write_bytes(header + bytes(40))
    said = run("check", tmp_path / "own.toml", "--draws", 2, status=1).stdout
    assert "LaTeX failed" in said
    assert "png" in said
