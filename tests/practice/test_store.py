import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from quizgen.errors import InputError, QuizgenError
from quizgen.practice.database import FILE_NAME, Database
from quizgen.practice.records import Attempt, Mark, Slip, Work
from quizgen.practice.store import OWNER, Store

SAMPLE = Path(__file__).parents[1] / "samples" / "format-1" / "progress.sqlite3"


@pytest.fixture
def path(tmp_path):
    return Path(shutil.copyfile(SAMPLE, tmp_path / FILE_NAME))


def test_a_file_of_format_1_opens_whole(path):
    first = {
        "A": Mark("1256,6", "wrong", "mistake", "radius", 0),
        "sigma": Mark("39,8 MPa", "carried", "", "", 1),
    }
    second = {"A": Mark("314", "correct", "", "", 0.5), "sigma": Mark("159", "correct", "", "", 1)}
    attempts = Attempt("pt-PT", first), Attempt("en", second)
    entries = {"A": "314", "sigma": "159"}
    solved = Work("p1", "tie", 7, "d1", "own", entries, 0, False, True, 0.75, attempts)
    revealed = Work("p2", "strut", 2**47, "d2", "", {"n": "3"}, 2, True, False, 0)
    with closing(Database(path.parent)) as database:
        owner, visitor = Store(database, OWNER), Store(database, "0123abcd")
        assert (owner.work("p1"), owner.latest()) == (solved, revealed)
        assert [(s.template, s.share) for s in owner.scores()] == [("tie", 0.75), ("strut", 0)]
        assert owner.slips() == [Slip("mistake", "tie", "radius", 1, "p1")]
        assert visitor.latest() == Work("p3", "tie", 9, "d3", "tie")
        assert visitor.scores() == [] and visitor.work("p1") is None


@pytest.mark.parametrize(
    ("pragma", "message"),
    [("user_version = 2", "newer quizgen"), ("application_id = 0", "not a progress file")],
)
def test_a_file_that_is_not_ours_to_change_is_refused_and_left_alone(path, pragma, message):
    with closing(sqlite3.connect(path)) as connection:
        connection.execute(f"PRAGMA {pragma}")
    before = path.read_bytes()
    with pytest.raises(InputError, match=f"{FILE_NAME}.*{message}"):
        Database(path.parent)
    assert path.read_bytes() == before


@pytest.mark.parametrize("damage", [lambda data: b"notes" * 100, lambda data: data[:5000]])
def test_a_damaged_file_is_refused_by_name(path, damage):
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(InputError, match=f"{FILE_NAME}: this is damaged"):
        Database(path.parent)


def test_a_file_in_place_of_the_folder_is_explained(path):
    with pytest.raises(QuizgenError, match="cannot be written"):
        Database(path)


def test_a_try_that_does_not_fit_on_the_disk_changes_nothing(path):
    with closing(Database(path.parent)) as database:
        store = Store(database, OWNER)
        before = store.work("p1")
        with database.transaction() as connection:
            connection.execute("PRAGMA max_page_count = 1")
        attempt = Attempt("en", {"A": Mark("9" * 50_000, "wrong", "", "", 0)})
        with pytest.raises(QuizgenError, match="disk has room"):
            store.save(Work("p1", "tie", 7, "d1", "own"), attempt)
        assert store.work("p1") == before
