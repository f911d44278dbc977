"""The share of its steel that a section keeps, on average, on which strengthening depends."""

from functools import lru_cache

import numpy as np

from bridgeapp.analysis.reliability.conditional_pf import section_samples
from bridgeapp.analysis.reliability.damage_distribution import treated_history
from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.corrosion.treatments import Treatments
from bridgeapp.model.probability.streams import Block
from bridgeapp.model.tendons.tendon import CorrosionClock

_SAMPLES = 1024
"""Enough for a mean, and the same in every run, so that more samples move no year."""


@lru_cache(maxsize=4096)
def _kept_in_ducts(corroded: CorrodedSection, clock: CorrosionClock, seed: int) -> Array:
    wires = section_samples(corroded, Block(seed, 0, _SAMPLES)).tendons.at(clock)
    return np.asarray(np.average(wires.share.sum(axis=2), axis=0, weights=wires.weight))


def kept_in_ducts(corroded: CorrodedSection, clocks: Array, seed: int) -> Array:
    """The mean share of each tendon that corrosion in its duct has left.

    `clocks` holds the probability of each state of the ducts' clock: (active or inhibited, age).
    """
    if not corroded.can_corrode:
        return np.ones(len(corroded.section.tendons))
    states = np.argwhere(clocks).tolist()
    kept = [_kept_in_ducts(corroded, CorrosionClock(age, bool(n)), seed) for n, age in states]
    return np.asarray(np.average(kept, axis=0, weights=clocks[clocks != 0]))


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
