from random import Random

import pytest
from fuzzing import TARGETS
from running import run
from sources import TIE, changed

SEEDS = {"templates": 60, "banks": 40, "files": 40}


@pytest.mark.parametrize("name", TARGETS)
def test_damaged_input_gives_a_result_or_one_of_our_errors(name, tmp_path):
    """Each target makes its own assertions, and lets any foreign exception through."""
    for seed in range(SEEDS.get(name, 500)):
        TARGETS[name](Random(seed), tmp_path)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[given]", 'figure = "axes()"\n[given]', "cannot be drawn"),
        ("[given]", 'figure = "cut_element(1e9 deg)"\n[given]', "too large to be drawn"),
        ("A tie", "{% if d > 1e999 %}A{% endif %} tie", "cannot be worked out"),
    ],
)
def test_what_fuzzing_found(old, new, message, tmp_path):
    (tmp_path / "own.toml").write_text(changed(TIE, old, new))
    assert message in run("show", tmp_path / "own.toml", status=2).stderr
