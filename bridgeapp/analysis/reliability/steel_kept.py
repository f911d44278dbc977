"""The share of its steel that a section keeps, on average, on which strengthening depends."""

from functools import lru_cache

import numpy as np

from bridgeapp.analysis.reliability.damage_distribution import treated_history
from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.corrosion.treatments import Treatments
from bridgeapp.model.probability.streams import Block
from bridgeapp.model.tendons.ducts import LEVELS, Duct
from bridgeapp.model.tendons.samples import level_probabilities
from bridgeapp.model.tendons.tendon import CorrosionClock, TendonModel

_SAMPLES = 1024
"""Enough for a mean, and the same in every run, so that more samples move no year."""
_NEGLIGIBLE = 1e-7
"""A state of the ducts' clock that is rarer than this has no bearing on a mean."""

_level_probabilities = lru_cache(maxsize=256)(level_probabilities)
_mean_share = lru_cache(maxsize=8192)(TendonModel.mean_share)


@lru_cache(maxsize=4096)
def _kept_at_each_level(tendon: TendonModel, duct: Duct, clocks: bytes) -> Array:
    """The mean share that a tendon keeps at each level which it may have, and 0 at the others."""
    probabilities, kept = np.frombuffer(clocks).reshape(2, -1), np.zeros(LEVELS)
    counts = probabilities > _NEGLIGIBLE
    states = [CorrosionClock(age, bool(n)) for n, age in np.argwhere(counts).tolist()]
    for level in range(duct.least_level, LEVELS) if duct.level is None else [duct.level]:
        shares = [_mean_share(tendon, duct, level, clock) for clock in states]
        kept[level] = probabilities[counts] @ shares / probabilities[counts].sum()
    return kept


def kept_in_ducts(corroded: CorrodedSection, clocks: Array, seed: int) -> Array:
    """The mean share of each tendon that corrosion in its duct has left.

    `clocks` holds the probability of each state of the ducts' clock: (active or inhibited, age).
    """
    if corroded.tendon is None or not corroded.can_corrode:
        return np.ones(len(corroded.section.tendons))
    ducts, key = corroded.ducts, clocks.tobytes()
    levels = _level_probabilities(ducts, corroded.duct_prior, Block(seed, 0, _SAMPLES))
    kept = [_kept_at_each_level(corroded.tendon, duct.as_it_corrodes, key) for duct in ducts]
    return np.asarray((levels * kept).sum(axis=1))


@lru_cache(maxsize=4096)
def kept_under_cover(
    corroded: CorrodedSection,
    posterior: Posterior,
    treatments: Treatments,
    ages: tuple[int, int],
    seed: int,
) -> Array:
    """The mean share of each tendon and row of bars that chloride and carbonation have left.

    `ages` are the one asked for, and the last that will be.
    """
    steel, (age, until) = corroded.exposed_steel, ages
    assert steel is not None
    history, weight = treated_history(posterior, Block(seed, 0, _SAMPLES), treatments, until)
    loss = history.loss(age)

    def mean(share: Array) -> float:
        return float(np.average(np.broadcast_to(share, weight.shape), weights=weight))

    outermost = 1 - steel.section_loss.mass_loss(loss, steel.diameter_mm)
    if not steel.is_prestressed:
        return np.full(len(corroded.section.tendons + corroded.section.bars), mean(outermost))
    unbroken = 1 - history.fractured(age)
    pairs = zip(steel.outermost, steel.fracturing, strict=True)
    tendons = [mean(outermost**thins * unbroken**breaks) for thins, breaks in pairs]
    bars = [1 - mean(steel.bar_section_loss.mass_loss(loss, size)) for size in steel.bars_mm]
    return np.array([*tendons, *bars])


def steel_kept(corroded: CorrodedSection, in_ducts: Array, under_cover: Array | None) -> float:
    """The share of all the section's steel that is left, each part counted by its strength."""
    section = corroded.section
    kept = np.r_[in_ducts, np.ones(len(section.bars))] * (1 if under_cover is None else under_cover)
    forces = [steel.area_mm2 * steel.law.yield_mpa for steel in section.tendons + section.bars]
    return float(kept @ forces / sum(forces)) if any(forces) else 1.0
