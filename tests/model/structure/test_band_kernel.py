import numpy as np
import pytest
from scipy.linalg import solveh_banded

from bridgeapp.model.structure.band_kernel import solve_in_place


@pytest.mark.parametrize(
    ("freedoms", "width", "cases", "samples"), [(1, 1, 1, 1), (5, 5, 2, 3), (40, 7, 3, 37)]
)
def test_it_equals_lapack_sample_by_sample(freedoms, width, cases, samples):
    rng = np.random.default_rng(0)
    bands = rng.uniform(-1, 1, (freedoms, width, samples))
    bands[:, 0] += 2 * width
    loads = rng.standard_normal((freedoms, cases, samples))
    plain = [solveh_banded(bands[..., s].T, loads[..., s], lower=True) for s in range(samples)]
    solve_in_place(bands, loads)
    assert loads == pytest.approx(np.stack(plain, axis=2), abs=1e-13)
