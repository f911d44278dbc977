"""The bridge's checks at each quadrature point of the fixed parameters that it has made random."""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from bridgeapp.analysis.checks import AssessedChecks, PreparedCheck, prepare
from bridgeapp.analysis.random_variables import variable
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters

_NEGLIGIBLE = 1e-6


@dataclass(frozen=True)
class QuadraturePoint:
    """One set of values of the fixed parameters made random, with its weight and its checks."""

    weight: float
    scores: dict[str, float]
    """The standard normal value of each parameter made random."""
    parameters: Parameters
    checks: list[PreparedCheck]


def quadrature_points(
    bridge: Bridge, parameters: Parameters, assessed: AssessedChecks, used: frozenset[str]
) -> list[QuadraturePoint]:
    """The Gauss-Hermite points over the fixed parameters that the bridge has made random.

    Usually there is one point: the bridge as it is.
    """
    names = [n for n in parameters.integrated if n in used or n == "tendon.bond_loss"]
    if not names:
        return [QuadraturePoint(1.0, {}, parameters, assessed.checks)]
    nodes, weights = np.polynomial.hermite_e.hermegauss(11 if len(names) == 1 else 7)
    found = []
    for point in product(zip(nodes, weights / weights.sum(), strict=True), repeat=len(names)):
        weight = math.prod(probability for _, probability in point)
        if weight < _NEGLIGIBLE / 2:
            continue
        scores = {name: float(node) for name, (node, _) in zip(names, point, strict=True)}
        values = {n: float(variable(parameters, n).from_normal(u)) for n, u in scores.items()}
        varied = parameters.with_values(values)
        checks = {c.key: c for c in prepare(bridge, varied).checks}
        aligned = [checks.get(c.key, c) for c in assessed.checks]
        found.append(QuadraturePoint(weight, scores, varied, aligned))
    return found
