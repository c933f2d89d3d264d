import pytest
from classes import Course, read_csv
from sources import EVERY_KIND, TIE, changed

from quizgen.errors import InputError
from quizgen.jobs.rekey import rekey

HEADER = "student_id,part,points,answer,comment\n"


def off_by(course, share):
    return [course.row(0, _1a=f"{float(course.keys[0]['1a']) * (1 + share):.2f}")]


def test_overrides_survive_every_regrade_and_each_change_is_listed(course):
    rows = [course.row(0, _1a="3 frogs", _1c="perhaps")]
    assert (course.grade(rows).undecided, course.grades()[0]) == (1, "")
    text = f"{HEADER}123,1a,,{course.keys[0]['1a']},\n00123,1c,1.5,,Half\n"
    course.put("overrides.csv", text)
    assert "00123 1c: unreadable 0 -> manual 1.5" in str(course.grade(rows))
    assert course.column("changes", "part") == ["1a", "1c"]
    assert "No mark changed" in str(course.grade(rows))
    assert (course.statuses(), course.grades()[0]) == (["correct", "correct", "manual"], "81.7")
    assert (course.folder / "overrides.csv").read_text("utf-8") == text


def test_rows_of_review_can_be_pasted(course):
    rows = [course.row(0, _1a="3 frogs")]
    course.grade(rows)
    review = (course.folder / "results" / "review.csv").read_text("utf-8-sig")
    course.put("overrides.csv", review)
    assert course.grade(rows).undecided == 1
    course.put("overrides.csv", review.replace("1a,,", "1a,0,"))
    assert (course.grade(rows).undecided, course.grades()[0]) == (0, "66.6")


@pytest.mark.parametrize(
    ("row", "message"),
    [("9,1a,1,,", "no student"), ("123,4a,1,,", "no part '4a'"), ("123,1a,99,,", "from 0 to 3.34")],
)
def test_a_slip_in_an_override_stops_the_run(course, row, message):
    course.put("overrides.csv", HEADER + row)
    with pytest.raises(InputError, match=f"overrides.csv, row 2: .*{message}"):
        course.grade(course.rows())


def test_a_sketch_waits_for_the_instructor_until_it_is_closed(tmp_path):
    course = Course(tmp_path, EVERY_KIND)
    course.grade(course.rows())
    assert (course.statuses(), course.grades()) == (["correct"] * 7 + ["pending"], [""] * 3)
    assert "gave no points to 3" in course.grade(course.rows(), close=True).warnings[0]
    assert all(course.grades())


@pytest.mark.parametrize("name", ["1a", "t1:A"])
def test_a_void_part_leaves_the_total(course, name):
    course.put("decisions.toml", f'void = ["{name}"]')
    course.grade(off_by(course, 0.5))
    assert (course.statuses()[0], course.grades()[0]) == ("void", "100")


@pytest.mark.parametrize("line", ['tolerance = "5 %"', 'tolerance."t1:A" = "5 %"'])
def test_the_tolerance_can_be_changed_afterwards(course, line):
    course.grade(off_by(course, 0.04))
    assert course.statuses()[0] == "wrong"
    course.put("decisions.toml", line)
    course.grade(off_by(course, 0.04))
    assert course.statuses()[0] == "correct"


def test_an_unknown_id_and_a_swapped_paper_can_be_settled(course):
    swapped = course.row(2, student_id="20456", name="")
    code = course.papers[2].code
    course.put("decisions.toml", f'ids."ana" = "00123"\npapers."20456" = "{code}"')
    course.grade([course.row(0, student_id="ana"), swapped])
    assert course.grades() == ["100", "100", ""]


@pytest.mark.parametrize(
    ("line", "message"),
    [('void = ["t1:sigmma"]', "t1:sigma"), ("format = 9", "newer"), ("viod = []", "void")],
)
def test_a_slip_in_a_decision_stops_the_run(course, line, message):
    course.put("decisions.toml", line)
    with pytest.raises(InputError, match=f"decisions.toml.*{message}"):
        course.grade(course.rows())


def test_a_wrong_key_is_corrected_and_the_old_one_kept(tmp_path):
    course = Course(tmp_path, changed(TIE, '"F / A"', '"2 * F / A"'))
    old = (course.folder / "key.json").read_bytes()
    rows = [course.row(i, _1b=str(float(own["1b"]) / 2)) for i, own in enumerate(course.keys)]
    course.grade(rows)
    assert course.statuses()[1] == "wrong"
    (tmp_path / "t1.toml").write_text(TIE)
    done = rekey(course.folder, [tmp_path / "t1.toml"], pdf=False)
    assert (done.old_key / "key.json").read_bytes() == old
    changes = read_csv(course.folder / "key-changes.csv")
    assert [row["part"] for row in changes].count("1b") == 3
    course.grade(rows)
    assert course.statuses()[1] == "correct"
    assert course.column("changes", "part").count("1b") == 3
    assert course.column("grades", "variant") == [paper.code for paper in course.papers]


def test_a_correction_cannot_change_what_was_asked(course):
    other = changed(TIE, '[[part]]\nask = "A"\n', "", 'ask.A = "Find the area."', "")
    (course.root / "t1.toml").write_text(other)
    with pytest.raises(InputError, match="the papers ask A, sigma"):
        rekey(course.folder, [course.root / "t1.toml"], pdf=False)
