"""An author's own pictures: PNG or JPEG files in the template's folder."""

import hashlib
import struct
from pathlib import Path

from quizgen import limits
from quizgen.errors import TemplateError
from quizgen.files import read_bytes
from quizgen.problems.content import Picture

_TALLEST = 300.0


def read_picture(folder: Path, name: str) -> bytes:
    """A template from a colleague must not reach any file outside its own folder."""
    try:
        path = (folder / name.replace("\\", "/")).resolve()
    except (OSError, ValueError, RuntimeError):
        raise TemplateError(f"'{name}' is not the name of a file.") from None
    if not path.is_relative_to(folder.resolve()):
        raise TemplateError(f"'{name}' is outside the template's folder. Copy the picture into it.")
    return read_bytes(path, limits.PICTURE_BYTES)


def make_picture(name: str, data: bytes, width: float) -> Picture:
    """A picture `width` points wide, or narrower if it would be much taller than that."""
    is_png = data.startswith(b"\x89PNG\r\n\x1a\n")
    try:
        across, down = struct.unpack_from(">II", data, 16) if is_png else _jpeg_size(data)
        width = min(width, min(1.1 * width, _TALLEST) * across / down)
        height = width * down / across
    except (struct.error, ValueError, ZeroDivisionError):
        raise TemplateError(f"'{name}' is not a PNG or JPEG picture. Save it as one.") from None
    suffix, media_type = ("png", "image/png") if is_png else ("jpg", "image/jpeg")
    digest = hashlib.sha256(data).hexdigest()[:16]
    return Picture(f"{digest}.{suffix}", data, media_type, width, height)


def _jpeg_size(data: bytes) -> tuple[int, int]:
    if not data.startswith(b"\xff\xd8"):
        raise ValueError
    position = 2
    while True:
        marker, length = struct.unpack_from(">HH", data, position)
        if marker in (0xFFC0, 0xFFC1, 0xFFC2):
            down, across = struct.unpack_from(">HH", data, position + 5)
            return across, down
        position += 2 + length
