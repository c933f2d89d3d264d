"""The times at which a form was sent, which are needed only to tell which row is the later."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from quizgen.tables.cells import folded

_MONTHS = "jan feb|fev mar apr|abr may|mai jun jul aug|ago sep|set oct|out nov dec|dez"
_CLOCK = re.compile(r"(\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.? ?m\b)?", re.I)
_SERIAL = re.compile(r"[3-7]\d{4}([.,]\d+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)


def read_times(cells: Sequence[str]) -> list[datetime | None]:
    """The times in one column. Day and month come in the order that suits more of them, or
    else in that which keeps them closer together, as the answers to one exam are."""
    orders = [[_time(cell, day_first) for cell in cells] for day_first in (True, False)]

    def misfit(times: list[datetime | None]) -> tuple[int, timedelta]:
        known = [time for time in times if time]
        return -len(known), max(known) - min(known) if known else timedelta()

    return min(orders, key=misfit)


def _time(cell: str, day_first: bool) -> datetime | None:
    if _SERIAL.fullmatch(cell):
        return _SPREADSHEET_EPOCH + timedelta(days=float(cell.replace(",", ".")))
    clock = _CLOCK.search(cell)
    hour, minute, second, half = clock.groups("") if clock else ("0", "0", "", "")
    hours = int(hour) % 12 + 12 * (half in "pP") if half else int(hour)
    try:
        day = _day(cell[: clock.start()] if clock else cell, day_first)
        return day.replace(hour=hours, minute=int(minute), second=int(second or 0))
    except ValueError:
        return None


def _day(text: str, day_first: bool) -> datetime:
    numbers = [int(digits) for digits in re.findall(r"\d{1,4}", text)]
    if not text:
        return _SPREADSHEET_EPOCH
    if len(numbers) == 2:
        words = folded(text)
        named = [n for n, own in enumerate(_MONTHS.split(), 1) if re.search(rf"\b({own})", words)]
        numbers, day_first = [numbers[0], *named[-1:], numbers[1]], True
    first, second, third = numbers
    if first > 31:
        return datetime(first, second, third)
    year = third + 2000 * (third < 100)
    return datetime(year, second, first) if day_first else datetime(year, first, second)
