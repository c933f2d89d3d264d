from random import Random

import pytest
from fuzzing import TARGETS

SEEDS = {"templates": 60, "banks": 40, "files": 40}


@pytest.mark.parametrize("name", TARGETS)
def test_damaged_input_gives_a_result_or_one_of_our_errors(name, tmp_path):
    """Each target makes its own assertions, and lets any foreign exception through."""
    for seed in range(SEEDS.get(name, 500)):
        TARGETS[name](Random(seed), tmp_path)
