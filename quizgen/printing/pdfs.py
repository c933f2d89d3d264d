"""Cut and join PDF files, with the same bytes as the result every time."""

import hashlib
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing

from pypdfium2 import PdfDocument


def split(pdf: bytes, booklets: Sequence[tuple[int, int]]) -> Iterator[bytes]:
    """A file for each booklet, which is a first page and a number of pages."""
    with closing(PdfDocument(pdf)) as whole:
        for first, count in booklets:
            with closing(PdfDocument.new()) as part:
                part.import_pages(whole, list(range(first, first + count)))
                yield _saved(part)


def joined(pdfs: Iterable[bytes]) -> bytes:
    with closing(PdfDocument.new()) as whole:
        for pdf in pdfs:
            with closing(PdfDocument(pdf)) as part:
                whole.import_pages(part)
        return _saved(whole)


def _saved(document: PdfDocument) -> bytes:
    """PDFium adds the time and a random id. Each gives way to a text of the same length."""
    file = io.BytesIO()
    document.save(file)
    data = re.sub(rb"(/CreationDate\(D:)\d{14}", rb"\g<1>20000101000000", file.getvalue(), count=1)
    body, mark, trailer = data.rpartition(b"/ID[")
    digest = hashlib.sha256(body).hexdigest()[:32].upper().encode()
    return body + mark + re.sub(rb"[0-9A-F]{32}", digest, trailer)
