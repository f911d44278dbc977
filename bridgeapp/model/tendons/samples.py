"""Samples of the wires of a section whose tendons corrode in grout voids."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.probability.distributions import Distribution
from bridgeapp.model.probability.exponential_tilting import (
    RUNG_SHARES,
    ladder,
    mixture_weight,
    tilted,
)
from bridgeapp.model.probability.importance_factors import normal_scores
from bridgeapp.model.probability.streams import Block, pick
from bridgeapp.model.structure.flexure import Section
from bridgeapp.model.tendons.ducts import LEVELS, SOUND, Duct, DuctPrior, draw_ducts
from bridgeapp.model.tendons.tendon import CorrosionClock, TendonModel, Thresholds

WIRE_VARIABLES = ("mass_loss", "strength", "elongation")
UNKNOWN_DUCTS, FRACTURE = "unknown-ducts", "delayed-fracture"


class Wires(NamedTuple):
    """The strength and rupture strain of every wire in each sample, and the sample's weight."""

    share: Array
    """(samples, tendons, wires), as `Section.capacity_knm` takes it."""
    rupture_strain: Array
    weight: Array
    lost: Array
    """The moment that the broken wires have cost, roughly."""


class TendonSamples:
    """One block of samples of a section's ducts and wires, drawn by importance sampling."""

    def __init__(
        self,
        section: Section,
        ducts: tuple[Duct, ...],
        tendon: TendonModel | None,
        duct_prior: DuctPrior | None,
        block: Block,
    ) -> None:
        self._ducts, self._rupture = ducts, section.rupture_strains
        self._alike = [
            replace(duct, anchorage=0, void=None, void_likelihood_ratio=1.0) for duct in ducts
        ]
        self._tendon = tendon if any(duct.level != SOUND for duct in ducts) else None
        # What a broken wire costs in moment, roughly; it only steers the sampling.
        self._costs = np.array(
            [steel.depth_mm * steel.area_mm2 for steel in section.tendons], float
        )
        uniform = _uniform(block, len(ducts))
        self._rung = pick(RUNG_SHARES, uniform[:, 0])
        self._fracture_uniform = uniform[:, 1 : 1 + len(ducts)].copy()
        if duct_prior is None:
            void = np.tile(np.array([duct.void for duct in ducts], bool), (block.size, 1))
            levels = np.tile(np.array([duct.level for duct in ducts], np.intp), (block.size, 1))
            self._weight = np.ones(block.size)
        else:
            void, levels, self._weight = _unknown(ducts, duct_prior, block)
        self.void = np.asarray(void[:, [t.is_bonded for t in section.tendons]].any(axis=1))
        self._levels, self._threshold = levels, np.zeros(block.size, np.intp)
        if model := self._tendon:
            if len(model.thresholds) > 1:
                self._threshold, weight = _drawn_thresholds(model.thresholds, block)
                self._weight = self._weight * weight
            variables = model.mass_loss_scatter, model.strength_scatter, model.elongation_scatter
            pairs = zip(WIRE_VARIABLES, variables, strict=True)
            loss, strength, elongation = (
                _wire_factors(block, *p, len(ducts), model.wires) for p in pairs
            )
            self._drawn = loss, strength, elongation

    def at(self, clock: CorrosionClock) -> Wires:
        """The wires when corrosion in the ducts has come this far."""
        from bridgeapp.model.tendons.wire_kernel import corroded_wires

        tendon, ducts, samples = self._tendon, self._ducts, len(self._weight)
        cases = [(j, n) for j, d in enumerate(ducts) for n in d.levels_at(clock.age) if n != SOUND]
        if tendon is None or not cases:
            rupture = np.tile(self._rupture[:, None], (samples, 1, 1))
            return Wires(np.ones_like(rupture), rupture, self._weight, np.zeros(samples))
        rows = np.full((len(ducts), LEVELS), -1)
        rows[tuple(np.transpose(cases))] = range(len(cases))
        case, owner = rows[np.arange(len(ducts)), self._levels], np.array(cases)[:, 0]
        states: dict[tuple[Duct, int], int] = {}
        state = np.array([states.setdefault((self._alike[j], n), len(states)) for j, n in cases])
        factors, chances = zip(*tendon.thresholds, strict=True)
        by_count, *tables = _tables(list(map(tendon.with_threshold, factors)), [*states], clock)
        # The cases and the states are repeated for each threshold.
        state = (state + len(states) * np.arange(len(factors))[:, None]).ravel()
        case = np.where(case < 0, -1, case + len(cases) * self._threshold[:, None])
        by_count = by_count[state]
        typical = np.tensordot(chances, by_count.reshape(len(factors), len(cases), -1), 1)
        losses = self._costs[:, None] * np.arange(tendon.wires + 1)
        owners = np.unique(owner)
        tilts = ladder(np.array([typical[owner == j].mean(axis=0) for j in owners]), losses[owners])
        probability, log_total = tilted(by_count, losses[np.tile(owner, len(factors))], tilts)
        cumulative = np.cumsum(probability, axis=-1)
        lookup: Any = cumulative / cumulative[..., -1:], state, *tables
        share, rupture, broken = corroded_wires(
            case, self._rung, self._fracture_uniform, lookup, self._drawn, self._rupture
        )
        lost, log_total = broken @ self._costs, np.r_[log_total, np.zeros((1, len(tilts)))]
        log_ratio = lost[:, None] * tilts - sum(log_total.take(column, 0) for column in case.T)
        return Wires(share, rupture, self._weight * mixture_weight(log_ratio, RUNG_SHARES), lost)

    def scores(self, wires: Wires, weight: Array) -> dict[str, Array]:
        """Each kind of input as a standard normal score by sample, for the importance factors."""
        state = self._levels @ self._costs + self.void * self._costs.sum()
        found = {UNKNOWN_DUCTS: normal_scores(state, weight)}
        if self._tendon is None:
            return found
        # Only the fracture that the ducts' levels do not already explain.
        lost, duct_score = normal_scores(wires.lost, weight), found[UNKNOWN_DUCTS]
        explained = (weight * lost) @ duct_score / ((weight * duct_score) @ duct_score + 1e-9)
        found[FRACTURE] = lost - explained * duct_score
        corroded = (self._levels != SOUND)[..., None] * (wires.share > 0)
        for name, drawn in zip(WIRE_VARIABLES, self._drawn, strict=True):
            if drawn.std() > 1e-9:
                total = ((drawn - drawn.mean()) / drawn.std() * corroded).sum(axis=(1, 2))
                found[f"tendon.{name}_scatter"] = total / np.sqrt(corroded.sum(axis=(1, 2)) + 1e-9)
        return found


@lru_cache(maxsize=8)
def _unknown(
    ducts: tuple[Duct, ...], duct_prior: DuctPrior, block: Block
) -> tuple[Mask, Ints, Array]:
    return draw_ducts(ducts, duct_prior, _uniform(block, len(ducts))[:, 1 + len(ducts) :])


def _drawn_thresholds(thresholds: Thresholds, block: Block) -> tuple[Ints, Array]:
    """The threshold of each sample, and its weight. Half are spread evenly, to reach the tail."""
    probability = np.array(thresholds)[:, 1]
    proposal = (probability + 1 / len(probability)) / 2
    drawn = pick(proposal, block.sobol("tendon.threshold", 1, shuffled=True)[:, 0])
    return drawn, (probability / proposal)[drawn]


def _uniform(block: Block, ducts: int) -> Array:
    """For the rung, each tendon's fracture, the urn and each duct's state."""
    return block.sobol("tendon.outcomes", 2 * ducts + 2)


@lru_cache(maxsize=12)
def _wire_factors(
    block: Block, name: str, variable: Distribution, tendons: int, wires: int
) -> Array:
    return np.maximum(variable.from_normal(block.normal(f"tendon.{name}", tendons, wires)), 0)


def _tables(
    tendons: Sequence[TendonModel], states: Sequence[tuple[Duct, int]], clock: CorrosionClock
) -> tuple[Any, ...]:
    """The kernel's tables, with a row for each model and state. Equal layouts are held once."""
    rows = (_table(tendon, *state, clock) for tendon in tendons for state in states)
    by_count, first, within, intact, mean_loss = zip(*rows, strict=True)
    layouts = {id(layout): layout for layout in intact}
    layout = np.array([list(layouts).index(id(each)) for each in intact])
    stacked = map(_stacked, (by_count, first, within, [*layouts.values()], mean_loss))
    return *stacked, layout


@lru_cache(maxsize=1024)
def _table(tendon: TendonModel, duct: Duct, level: int, clock: CorrosionClock) -> tuple[Any, ...]:
    """One row of each of the kernel's tables, with the probabilities not yet tilted."""
    found = tendon.fractures(duct, level, clock)
    by_count = found.by_count
    given = found.probability / np.maximum(by_count, 1e-300)[found.broken]
    before = np.r_[0, np.cumsum(by_count > 0)]
    first = np.searchsorted(found.broken, np.arange(tendon.wires + 2))
    governing, growth = tendon.corrosion(duct, level, clock.age)
    mean_loss = growth * tendon.mean_mass_loss_pct(governing)
    return by_count, first, np.cumsum(given) - before[found.broken], found.intact, mean_loss


def _stacked(rows: Sequence[Any]) -> Any:
    """Padded to the longest."""
    stack = np.zeros((len(rows), max(map(len, rows)), *rows[0].shape[1:]), rows[0].dtype)
    for padded, row in zip(stack, rows, strict=True):
        padded[: len(row)] = row
    return stack
