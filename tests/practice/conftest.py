from itertools import count

import pytest
from drilling import coaching, write_templates
from sources import EVERY_KIND, TIE


@pytest.fixture(autouse=True)
def seeded(monkeypatch):
    monkeypatch.setattr("quizgen.practice.coach.new_seed", count(1).__next__)


@pytest.fixture
def names(tmp_path):
    return write_templates(tmp_path, tie=TIE, strut=EVERY_KIND)


@pytest.fixture
def data(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def coach(names, data):
    with coaching(names, data) as coach:
        yield coach
