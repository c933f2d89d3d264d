"""What a figure is told to write beside a length or a load."""

from typing import NamedTuple


class Caption(NamedTuple):
    """TeX maths: `full` is used where it fits, and `short`, the symbol alone, where it does not."""

    full: str
    short: str
