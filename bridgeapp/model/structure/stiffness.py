"""The stiffness of girders: its distribution, its loss by cracking, and their effect on loads."""

from functools import lru_cache

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.distributions import Distribution, Tabulated, distribution
from bridgeapp.model.probability.streams import even_normal, standard_normal
from bridgeapp.model.structure.flexure import Section
from bridgeapp.model.structure.influence import Effect, restiffened

_DRAWS = 1024
_KGF_CM2_MPA = 0.0980665


def concrete_modulus_mpa(strength_mpa: float) -> tuple[float, float]:
    """The mean and standard deviation of concrete's elastic modulus.

    They follow the shoreline study's eq. 11, which holds in kgf/cm².
    """
    strength = strength_mpa / _KGF_CM2_MPA
    return 2497.4 * strength**0.78 * _KGF_CM2_MPA, 7832.2 * strength**0.29 * _KGF_CM2_MPA


@lru_cache(maxsize=16)
def load_sharing(
    loads: tuple[tuple[Effect, Effect], ...], cov: float, least: float
) -> list[Distribution]:
    """The distribution of the load-sharing factor for each pair of dead and live effects.

    The factor is their sum when stiffness is random, over its nominal value.

    Every girder and cross beam draws a normal modulus, cut off at `least` times the mean.
    The quantiles of the result are fitted by a cubic, which also continues its tail.
    """
    deck = loads[0][0].influence.deck
    u = even_normal("loads.stiffness", 0, _DRAWS, deck.girders + deck.cross_beams)
    moduli = distribution("normal", 1, cov, least).from_normal(u)
    girders, cross = moduli[:, : deck.girders], moduli[:, deck.girders :]
    # Each draw also mirrored, across and along, so that girders alike stay alike.
    girders = np.r_[girders, girders[:, ::-1], girders, girders[:, ::-1]]
    cross = np.r_[cross, cross, cross[:, ::-1], cross[:, ::-1]]
    effects = restiffened([effect for pair in loads for effect in pair], girders, girders, cross)
    ratios = (effects[:, ::2] + effects[:, 1::2]) / [a.value + b.value for a, b in loads]
    ranks = standard_normal((np.arange(len(ratios)) + 0.5) / len(ratios))
    return [_continued(ranks, np.sort(column)) for column in ratios.T]


def _continued(ranks: Array, values: Array) -> Distribution:
    """A cubic within three standard deviations, and its tangents beyond."""
    if np.ptp(values) < 1e-6:
        return distribution("normal", 1, 0)
    curve, nodes = np.polynomial.Polynomial.fit(ranks, values, 3), np.arange(-8, 8.1, 0.5)
    inner = np.clip(nodes, -3, 3)
    quantiles = curve(inner) + np.maximum(curve.deriv()(inner), 0) * (nodes - inner)
    return Tabulated.of(nodes, np.maximum(quantiles, 0.01))


def cracked_inertia_mm4(section: Section, concrete_modulus: float) -> float:
    """The second moment of the cracked section."""
    return cracked_axis_and_inertia(section, concrete_modulus)[1]


def cracked_axis_and_inertia(section: Section, concrete_modulus: float) -> tuple[float, float]:
    """The neutral axis in mm and the second moment in mm⁴ of the cracked section: the concrete in
    compression and the bars, both elastic.
    """
    from scipy.optimize import brentq

    area, depth = np.array(
        [(b.area_mm2 * b.law.modulus_mpa / concrete_modulus, b.depth_mm) for b in section.bars]
    ).T

    def moment(axis: float, power: int) -> float:
        part = section.outline.above(axis)
        own = part.inertia_mm4 if power == 2 else 0.0
        arm = part.centroid_mm - axis
        return float(own + part.area_mm2 * arm**power + area @ (depth - axis) ** power)

    axis = brentq(moment, 1e-6, section.outline.height_mm, (1,))
    return axis, moment(axis, 2)
