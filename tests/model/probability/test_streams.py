import zlib

import numpy as np
import pytest
from scipy.stats.qmc import Sobol

from bridgeapp.model.probability.streams import even_uniform


@pytest.mark.parametrize(("count", "dimensions"), [(1, 3), (2, 1), (1000, 7), (4096, 14), (8, 0)])
def test_even_points_are_those_of_scipys_sequence(count, dimensions):
    rng = np.random.default_rng([5, zlib.crc32(b"curves")])
    expected = Sobol(max(dimensions, 1), rng=rng).random(4096)[:count, :dimensions]
    assert np.array_equal(even_uniform("curves", 5, count, dimensions), expected)
