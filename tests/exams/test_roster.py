import pytest

from quizgen.errors import InputError
from quizgen.exams.roster import read_roster


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "class.csv").write_bytes(text.encode(encoding))
    return [(own.id, own.name) for own in read_roster(tmp_path / "class.csv")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "student_id,name\n007,Ana Sá\n8,Ana Sá\n",
        "Pauta;;\r\n;;\r\nNOME;Turma;Nº\r\nAna Sá;A;007\r\n;;\r\nAna Sá;B;8",
        "sep=;\nMatrícula;Nome\n007;Ana Sá\n8;Ana Sá",
        "RA\tNome\tSobrenome\n007\tAna\tSá\n8\tAna\tSá",
        '"First name","Last name","ID number","Email address",Groups\n'
        "Ana,Sá,007,a@example.org,\nAna,Sá,8,b@example.org,",
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n    Points Possible,,,,,10\n"
        "Ana Sá,51,007,ana,A,\nAna Sá,52,8,asa,A,",
    ],
)
def test_every_ordinary_roster_reads_alike(tmp_path, text, encoding):
    assert read(tmp_path, text, encoding) == [("007", "Ana Sá"), ("8", "Ana Sá")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,name\n1,Ana\n2,Rui\n1,Eva", r"(?s)row 4.*row 2|row 2.*row 4|rows 2 and 4"),
        ("id,name\n1,Ana\n,Rui", "row 3"),
        ("colour,size\nred,2", "student_id"),
        ("id,name\n", "class.csv"),
    ],
)
def test_a_fault_names_its_rows(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)
