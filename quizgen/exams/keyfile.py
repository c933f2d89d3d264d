"""Read and write `key.json`, and the pictures that are kept beside it."""

import hashlib
import re
from pathlib import Path

import msgspec

from quizgen import limits
from quizgen.errors import InputError
from quizgen.exams.exam import Exam
from quizgen.exams.record import FORMAT, Record
from quizgen.files import decode, read_bytes

KEY_FILE = "key.json"
PICTURES = "pictures"


class _Header(msgspec.Struct):
    format: int
    checksum: str = ""


def has_key(folder: Path) -> bool:
    return (folder / KEY_FILE).exists()


def require_exam(folder: Path) -> None:
    """For a job to call before it locks, and so creates, a folder whose name may be mistyped."""
    if not has_key(folder) and not (folder / ".ready").is_dir():
        raise InputError(
            f"{folder}: there is no {KEY_FILE} here. Name a folder that `quizgen generate` made."
        )


def read_exam(folder: Path) -> Exam:
    """The exam in `folder`, which the caller holds locked."""
    require_exam(folder)
    path = folder / KEY_FILE
    record = _decode(read_bytes(path, limits.KEY_BYTES), path)
    files = {file for stored in record.templates.values() for file in stored.pictures.values()}
    if not all(re.fullmatch(r"[0-9a-f]+\.(png|jpg)", file) for file in files):
        raise _damaged(path, "a picture's name is not one that quizgen gives")
    pictures = {file: read_bytes(folder / PICTURES / file, limits.PICTURE_BYTES) for file in files}
    return Exam(record, pictures)


def _decode(data: bytes, path: Path) -> Record:
    if not data.startswith(b'{"'):
        data = decode(data, path).encode()
    try:
        header = msgspec.json.decode(data, type=_Header)
        if header.format > FORMAT:
            raise InputError(
                f"{path}: this key is in format {header.format}, from a newer release. "
                "Upgrade quizgen to open it."
            )
        record = msgspec.json.decode(data, type=Record)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise _damaged(path, str(error)) from None
    if _checksum(data.replace(header.checksum.encode(), b"", 1)) != header.checksum:
        raise _damaged(path, "it was changed after quizgen wrote it")
    return record


def _damaged(path: Path, cause: str) -> InputError:
    return InputError(
        f"{path}: the key is damaged ({cause}). Restore it from a backup. "
        "To correct a key, use `quizgen rekey` or decisions.toml."
    )


def _checksum(data: bytes) -> str:
    """One wrong digit would still be valid JSON. Layout and line ends do not count."""
    return hashlib.sha256(data.translate(None, b" \t\r\n")).hexdigest()


def write_key(exam: Exam, draft: Path) -> None:
    record = msgspec.structs.replace(
        exam.record, profiles=dict(sorted(exam.record.profiles.items()))
    )
    body = msgspec.json.encode(record).replace(b'{"student_id":', b'\n{"student_id":')[1:] + b"\n"
    checksum = _checksum(b'{"checksum":"",' + body)
    (draft / KEY_FILE).write_bytes(b'{"checksum":"%s",%s' % (checksum.encode(), body))
    for file, data in exam.pictures.items():
        (draft / PICTURES).mkdir(exist_ok=True)
        (draft / PICTURES / file).write_bytes(data)
