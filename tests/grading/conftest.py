import pytest
from classes import Course
from sources import TIE


@pytest.fixture
def course(tmp_path):
    """Three students, and one problem of 10 points: two numbers and a yes or no."""
    return Course(tmp_path, TIE)
