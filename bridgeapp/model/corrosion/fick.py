"""Chloride that diffuses in from the surface. Depths in mm, D in cm²/year, contents in kg/m³."""

import numpy as np
from scipy.special import erfc, ndtri

from bridgeapp.model.arrays import Array, Real

NEVER_YEARS = 1e9
"""The time of what does not happen."""


_DIFFUSION = {"portland": (-3.9, 7.2, -2.5), "slag": (-3.0, 5.4, -2.2)}
"""By cement: log10 D as a polynomial of the water-cement ratio."""


def diffusion_cm2_y(water_cement: float, cement: str = "portland") -> float:
    """The chloride diffusion coefficient, from the water-cement ratio.

    For ordinary Portland cement see the shoreline study, eq. 2, and the pier slab study, eq. 5.
    The formula for blast-furnace slag cement is taken as JSCE's, and is unverified.
    """
    return float(10 ** np.polyval(_DIFFUSION[cement], water_cement))


def pier_surface_kg_m3(height_m: float) -> float:
    """The surface chloride content under a pier deck at this height above high water (pier slab
    study, eq. 1).
    """
    return 15.1 - 6.0 * height_m


def ingress_kg_m3(surface: Real, diffusion: Real, depth_mm: Real, years: Real) -> Array:
    """The chloride content that has entered at this depth, by Fick's second law."""
    spread = np.maximum(2 * np.sqrt(diffusion * years), 1e-150)
    return np.asarray(surface * erfc(depth_mm / 10 / spread))


def initiation_years(surface: Real, diffusion: Real, depth_mm: Real, needed: Real) -> Array:
    """The years until the ingress reaches `needed`: none if that is nothing, never if it is too
    much.
    """
    share = np.clip(needed / np.maximum(surface, 1e-150), 1e-300, 1)
    resistance = np.maximum(diffusion * 2 * ndtri(share / 2) ** 2, 1e-200)
    years = np.minimum((depth_mm / 10) ** 2 / resistance, NEVER_YEARS)
    return np.where(np.less_equal(needed, 0), 0.0, np.where(share < 1, years, NEVER_YEARS))


def shares_by_age(times: Array, last: int) -> Array:
    """The fraction of these times that has been reached at each age from 0 to `last`."""
    years = np.ceil(np.minimum(times, last + 1)).astype(np.intp)
    return np.asarray(np.cumsum(np.bincount(years, minlength=last + 1))[: last + 1] / len(times))
