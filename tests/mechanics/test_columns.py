import numpy as np
import pytest
from pytest import approx

from quizgen.mechanics.columns import Ends

COUNT = 16
# Each node has a sway and a slope.
HELD = {
    Ends.PINNED_PINNED: [0, -2],
    Ends.FIXED_FREE: [0, 1],
    Ends.FIXED_PINNED: [0, 1, -2],
    Ends.FIXED_FIXED: [0, 1, -2, -1],
}
BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


@pytest.mark.parametrize("ends", Ends)
def test_load_and_shape_are_the_first_eigenpair_of_beam_elements(ends):
    size = 2 * COUNT + 2
    bending, geometric = np.zeros((2, size, size))
    for i in range(0, size - 2, 2):
        bending[i : i + 4, i : i + 4] += BENDING
        geometric[i : i + 4, i : i + 4] += GEOMETRIC
    free = np.delete(np.arange(size), HELD[ends])
    block = np.ix_(free, free)
    values, vectors = np.linalg.eig(np.linalg.solve(bending[block], geometric[block]))
    first = np.argmax(values.real)
    shape = np.zeros(size)
    shape[free] = vectors[:, first].real

    assert (np.pi / (ends.length_factor * COUNT)) ** 2 == approx(1 / values[first].real, rel=1e-4)
    mode = [ends.mode(node / COUNT) / ends.mode(0.5) for node in range(COUNT + 1)]
    assert mode == approx(shape[::2] / shape[COUNT], abs=1e-4)
