"""Share a class among a few runs of LaTeX, since each run is slow to start."""

import math
from collections.abc import Callable, Sequence
from typing import TypeVar

_Item = TypeVar("_Item")
# Told how much is done, and of how much.
Progress = Callable[[int, int], None]
_FEWEST, _MOST = 8, 75


def batches(items: Sequence[_Item]) -> list[list[_Item]]:
    """An even number of them. They do not depend on the machine, and so neither do the PDFs."""
    total = len(items)
    count = 2 * math.ceil(total / (2 * _MOST)) if total >= 2 * _FEWEST else min(total, 1)
    return [list(items[total * i // count : total * (i + 1) // count]) for i in range(count)]
