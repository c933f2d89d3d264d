import pytest
from sources import EVERY_KIND, TIE, changed, write_bank

from quizgen.errors import InputError
from quizgen.exams.bank import load_bank
from quizgen.exams.building import Order, building
from quizgen.exams.codes import ALPHABET, check_character
from quizgen.exams.exam import file_stem
from quizgen.exams.keyfile import read_exam
from quizgen.exams.roster import Student


def roster(*ids):
    return [Student(str(each), f"Student {each}") for each in ids]


def build(folder, bank, students, **options):
    with building(folder, Order(bank=load_bank(bank), students=students, **options)) as built:
        pass
    return built


def numbers(exam):
    return {(p.student_id, q.template): q.givens for p in exam.papers for q in p.problems}


@pytest.fixture
def bank(tmp_path):
    return write_bank(tmp_path, TIE, EVERY_KIND)


def test_the_record_reads_back_whole(tmp_path, bank):
    built = build(tmp_path / "exam", bank, roster(1, 2, 3))
    exam = read_exam(tmp_path / "exam")
    assert exam.record == built.exam.record
    for problem in exam.papers[0].problems:
        assert exam.store(exam.variant(problem), problem.entry) == problem
        assert sum(problem.points.values()) == pytest.approx(10)


def test_reordering_the_roster_or_the_problems_leaves_the_numbers_alone(tmp_path, bank):
    first = build(tmp_path / "a", bank, roster(*range(90)), seed=5).exam
    bank.write_text(changed(bank.read_text(), "t1", "t0", "t2", "t1", "t0", "t2"))
    second = build(tmp_path / "b", bank, roster(*reversed(range(90))), seed=5).exam
    assert numbers(first) == numbers(second)
    assert numbers(first) != numbers(build(tmp_path / "c", bank, roster(*range(90))).exam)


@pytest.mark.parametrize(("students", "repeats"), [(12, 0), (15, 3)])
def test_variants_are_shared_only_when_they_run_out(tmp_path, students, repeats):
    small = changed(
        TIE, "10 to 90 step 1", "10 to 21", "12 to 32 step 1", "30", "60 to 180 step 5", "60"
    )
    built = build(tmp_path / "exam", write_bank(tmp_path, small), students, seed=1)
    assert len({paper.problems[0].givens["F"] for paper in built.exam.papers}) == 12
    assert [f"so {repeats} papers" in each for each in built.warnings] == [True] * bool(repeats)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_late_student_changes_no_paper_and_no_typed_answer(tmp_path, bank, encoding):
    folder = tmp_path / "exam"
    before = list(build(folder, bank, roster(5, 6)).exam.papers)
    lines = (folder / "answers.csv").read_text("utf-8-sig").replace(",", ";").splitlines()
    typed = "\r\n".join([*lines[:2], lines[2].replace(";;", ";1,5 mm²;", 1)]).encode(encoding)
    (folder / "answers.csv").write_bytes(typed)
    papers = build(folder, bank, roster(1, 5, 6)).exam.papers
    after = (folder / "answers.csv").read_bytes()
    assert papers[:2] == before and after.startswith(typed)
    assert after.decode(encoding).splitlines()[3].startswith(f"1;Student 1;{papers[2].code};")


@pytest.mark.parametrize(
    ("options", "what"), [({"seed": 2}, "seed"), ({"tolerance": 0.02}, "tolerance")]
)
def test_another_exam_is_refused(tmp_path, bank, options, what):
    build(tmp_path / "exam", bank, 2, seed=1)
    with pytest.raises(InputError, match=f"another {what}.*--force"):
        build(tmp_path / "exam", bank, 2, **options)


def test_ids_that_lost_their_zeros_get_no_second_paper(tmp_path, bank):
    build(tmp_path / "exam", bank, roster("007"))
    with pytest.raises(InputError, match="the roster has the id 7, and the exam has 007"):
        build(tmp_path / "exam", bank, roster("7"))


def test_forcing_keeps_the_old_key_and_all_that_the_user_made(tmp_path, bank):
    folder = tmp_path / "exam"
    old = build(folder, bank, roster(1), seed=1).exam
    (folder / "results").mkdir()
    own = {
        "answers.csv": (folder / "answers.csv").read_bytes().replace(b",,", b",42,", 1),
        **dict.fromkeys(("overrides.csv", "decisions.toml", "results/grades.csv"), b"mine"),
    }
    for name, data in own.items():
        (folder / name).write_bytes(data)
    new = build(folder, bank, roster(1), seed=2, force=True).exam
    assert {name: (folder / name).read_bytes() for name in own} == own
    assert read_exam(folder / "old-keys" / "1").record == old.record
    assert new.papers[0].code in (folder / "answers-new.csv").read_text("utf-8-sig")


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda data: data[: len(data) // 2], "damaged"),
        (lambda data: b"", "damaged"),
        (lambda data: data.replace(b'"scale":100', b'"scale":101'), "changed after"),
        (lambda data: data.replace(b'"format":1', b'"format":2'), "newer release"),
    ],
)
def test_a_damaged_or_newer_key_is_refused_by_name(tmp_path, bank, damage, message):
    build(tmp_path / "exam", bank, 1)
    key = tmp_path / "exam" / "key.json"
    key.write_bytes(damage(key.read_bytes()))
    with pytest.raises(InputError, match=rf"key\.json: .*{message}"):
        read_exam(tmp_path / "exam")


def test_the_check_character_catches_any_one_slip():
    body = "K7MX4"
    slips = {body[:i] + other + body[i + 1 :] for i in range(5) for other in ALPHABET}
    slips |= {body[:i] + body[i + 1] + body[i] + body[i + 2 :] for i in range(4)}
    assert [each for each in slips if check_character(each) == check_character(body)] == [body]


@pytest.mark.parametrize(
    ("student_id", "name", "stem"),
    [("../x", "Sá", "x_Sa_K7"), ("CON", "", "CON_K7"), ("12/345", "王伟", "12-345_WangWei_K7")],
)
def test_a_students_file_name_is_safe(student_id, name, stem):
    assert file_stem(student_id, name, "K7") == stem
