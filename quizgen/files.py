"""Reading text however it was saved, and writing files whole or not at all."""

import codecs
import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from quizgen import limits
from quizgen.errors import InputError, QuizgenError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_MOST_STRAY = 3


def builtin_folder(name: str) -> Path:
    """Where the shipped `templates` or `banks` are: in the wheel, or beside it in a checkout."""
    package = Path(__file__).parent
    installed = package / "builtin" / name
    return installed if installed.is_dir() else package.parent / name


def read_bytes(path: Path, limit: int) -> bytes:
    """The contents of a user's file of at most `limit` bytes."""
    if path.is_dir():
        raise InputError(f"{path}: this is a folder, and a file is needed.")
    try:
        if path.stat().st_size > limit or not path.is_file():
            raise InputError(f"{path}: only ordinary files of up to {limit / 1e6:g} MB are read.")
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError(f"{path}: no such file. Check the name and the folder.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None


def decode(data: bytes, path: Path) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line ends.

    A stray byte becomes U+FFFD, which makes its own cell unreadable and stops nobody else.
    """
    text = data.decode(encoding_of(data), "replace")
    if text.count("\0") + text.count("\ufffd") - data.count("\ufffd".encode()) > _MOST_STRAY:
        raise InputError(f"{path}: this is not text in an encoding we know. Save it as UTF-8.")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").replace("\0", "\ufffd")


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    valid = data.decode("utf-8", "ignore")
    strays, accented = (
        len(data) - len(valid.encode()),
        len(valid) - len(valid.encode("ascii", "ignore")),
    )
    return "utf-8" if strays <= accented or data.startswith(codecs.BOM_UTF8) else "cp1252"


def read_text(path: Path, limit: int = limits.TOML_BYTES) -> str:
    return decode(read_bytes(path, limit), path)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn a failure to write at or under `path` into a message that says what to do."""
    try:
        yield
    except OSError as error:
        place = error.filename2 or path
        if error.errno == errno.ENOSPC:
            remedy = "Free some space on the disk and run the command again."
        elif isinstance(error, PermissionError):
            remedy = (
                "Close it if it is open in Excel or a viewer, and see that it is not read-only."
            )
        else:
            remedy = "Check the name and the folder, or choose another place."
        raise QuizgenError(f"{place}: cannot be written ({error.strerror}). {remedy}") from None


def refuse_read_only(path: Path) -> None:
    """Renaming over a file ignores its read-only mark, which the user set for a reason."""
    if path.is_file() and not path.stat().st_mode & 0o200:
        raise PermissionError(errno.EACCES, "it is read-only", str(path), None, str(path))


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` so that an interruption leaves the old contents or the new."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    with writing(path):
        refuse_read_only(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
