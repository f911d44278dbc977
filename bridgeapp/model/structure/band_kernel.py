"""A solver of many banded, positive definite systems. Samples lie innermost, to vectorise."""

from bridgeapp.model.arrays import Array
from bridgeapp.model.compiling import compiled


@compiled
def solve_in_place(bands: Array, loads: Array) -> None:
    """Solve each system by L·D·Lᵀ. `loads` (freedoms, cases, samples) become the displacements.

    `bands` (freedoms, band, samples) hold each column from the diagonal down, and become D and L.
    """
    freedoms, width, samples = bands.shape
    cases = loads.shape[1]
    for j in range(freedoms):
        reach = min(width, freedoms - j)
        for k in range(1, reach):
            for s in range(samples):
                bands[j, k, s] /= bands[j, 0, s]
        for k in range(1, reach):
            lower, pivot = bands[j, k], bands[j, 0]
            for i in range(k, reach):
                changed, other = bands[j + k, i - k], bands[j, i]
                for s in range(samples):
                    changed[s] -= lower[s] * pivot[s] * other[s]
            for case in range(cases):
                changed, other = loads[j + k, case], loads[j, case]
                for s in range(samples):
                    changed[s] -= lower[s] * other[s]
    for j in range(freedoms - 1, -1, -1):
        for case in range(cases):
            changed, pivot = loads[j, case], bands[j, 0]
            for s in range(samples):
                changed[s] /= pivot[s]
            for k in range(1, min(width, freedoms - j)):
                lower, other = bands[j, k], loads[j + k, case]
                for s in range(samples):
                    changed[s] -= lower[s] * other[s]
