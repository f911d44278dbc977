"""Samples of the wires of a section whose tendons corrode in grout voids."""

from collections.abc import Sequence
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
from bridgeapp.model.sample_cache import sample_cache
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


class _Cases(NamedTuple):
    """The cases, each a tendon at one level of corrosion under one threshold."""

    case: Ints
    """(samples, tendons); −1 for a sound tendon."""
    state: Ints
    """Each case's row of the tables, which cases with like ducts share."""
    states: tuple[tuple[Duct, int], ...]
    owner: Ints
    """The tendon of each case."""
    owners: Ints
    mean_by_owner: Array
    """The matrix that averages over the levels of each of `owners`."""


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
        self._alike = [duct.as_it_corrodes for duct in ducts]
        self._known_cases: dict[tuple[tuple[int, int], ...], _Cases] = {}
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

    def _cases(self, cases: tuple[tuple[int, int], ...], thresholds: int) -> _Cases:
        rows = np.full((len(self._ducts), LEVELS), -1)
        rows[tuple(np.transpose(cases))] = range(len(cases))
        case, owner = rows[np.arange(len(rows)), self._levels], np.array(cases)[:, 0]
        states: dict[tuple[Duct, int], int] = {}
        state = np.array([states.setdefault((self._alike[j], n), len(states)) for j, n in cases])
        # The cases and the states are repeated for each threshold.
        state = (state + len(states) * np.arange(thresholds)[:, None]).ravel()
        case = np.where(case < 0, -1, case + len(cases) * self._threshold[:, None])
        owners = np.unique(owner)
        of_owner = owners[:, None] == owner
        mean = of_owner / of_owner.sum(axis=1, keepdims=True)
        return _Cases(case, state, tuple(states), np.tile(owner, thresholds), owners, mean)

    def at(self, clock: CorrosionClock, by_wire: bool = True) -> Wires:
        """The wires when corrosion in the ducts has come this far.

        Unless they are wanted `by_wire`, those of each tendon are lumped into one.
        """
        from bridgeapp.model.tendons.wire_kernel import corroded_wires

        tendon, ducts, samples = self._tendon, self._ducts, len(self._weight)
        levels = (duct.levels_at(clock.age) for duct in ducts)
        corroded = tuple((j, n) for j, own in enumerate(levels) for n in own if n != SOUND)
        if tendon is None or not corroded:
            rupture = np.tile(self._rupture[:, None], (samples, 1, 1))
            return Wires(np.ones_like(rupture), rupture, self._weight, np.zeros(samples))
        if corroded not in self._known_cases:
            self._known_cases[corroded] = self._cases(corroded, len(tendon.thresholds))
        cases = self._known_cases[corroded]
        by_count, *tables = _tables(tendon, cases.states, clock)
        by_count, chances = by_count[cases.state], np.array(tendon.thresholds)[:, 1]
        typical = (chances @ by_count.reshape(len(chances), -1)).reshape(len(corroded), -1)
        losses = self._costs[:, None] * np.arange(tendon.wires + 1)
        tilts = ladder(cases.mean_by_owner @ typical, losses[cases.owners])
        probability, log_total = tilted(by_count, losses[cases.owner], tilts)
        cumulative = np.cumsum(probability, axis=-1)
        lookup: Any = cumulative / cumulative[..., -1:], cases.state, *tables
        share, rupture = np.empty((2, samples, len(ducts), tendon.wires if by_wire else 1))
        broken = np.zeros((samples, len(ducts)))
        inputs = cases.case, self._rung, self._fracture_uniform, lookup, self._drawn, self._rupture
        corroded_wires(*inputs, share, rupture, broken)
        lost, log_total = broken @ self._costs, np.concatenate([log_total, 0 * tilts[None]])
        log_ratio = lost[:, None] * tilts - log_total.take(cases.case.T, 0).sum(axis=0)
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


def level_probabilities(
    ducts: tuple[Duct, ...], duct_prior: DuctPrior | None, block: Block
) -> Array:
    """The probability of each level of corrosion in each duct, as (ducts, levels)."""
    levels, weight = np.array([[duct.level for duct in ducts]]), np.ones(1)
    if duct_prior is not None:
        _, levels, weight = _unknown(ducts, duct_prior, block)
    return np.tensordot(weight / weight.sum(), levels[..., None] == np.arange(LEVELS), 1)


@lru_cache(maxsize=96)
def _unknown(
    ducts: tuple[Duct, ...], duct_prior: DuctPrior, block: Block
) -> tuple[Mask, Ints, Array]:
    uniform = _uniform(block, len(ducts))[:, 1 + len(ducts) :]
    void, levels, weight = draw_ducts(ducts, duct_prior, uniform)
    return void, levels.astype(np.int8), weight


def _drawn_thresholds(thresholds: Thresholds, block: Block) -> tuple[Ints, Array]:
    """The threshold of each sample, and its weight. Half are spread evenly, to reach the tail."""
    probability = np.array(thresholds)[:, 1]
    proposal = (probability + 1 / len(probability)) / 2
    drawn = pick(proposal, block.sobol("tendon.threshold", 1, shuffled=True)[:, 0])
    return drawn, (probability / proposal)[drawn]


def _uniform(block: Block, ducts: int) -> Array:
    """For the rung, each tendon's fracture, the urn and each duct's state."""
    return block.sobol("tendon.outcomes", 2 * ducts + 2)


@sample_cache(18)
def _wire_factors(
    block: Block, name: str, variable: Distribution, tendons: int, wires: int
) -> Array:
    return np.maximum(variable.from_normal(block.normal(f"tendon.{name}", tendons, wires)), 0)


@lru_cache(maxsize=128)
def _tables(
    model: TendonModel, states: tuple[tuple[Duct, int], ...], clock: CorrosionClock
) -> tuple[Any, ...]:
    """The kernel's tables, with a row for each threshold and state. Equal layouts are held once."""
    tendons = (model.with_threshold(factor) for factor, _ in model.thresholds)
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
    is_possible = by_count > 0
    before = is_possible.cumsum() - is_possible
    first = found.broken.searchsorted(np.arange(tendon.wires + 2))
    governing, growth = tendon.corrosion(duct, level, clock.age)
    mean_loss = growth * tendon.mean_mass_loss_pct(governing)
    return by_count, first, given.cumsum() - before[found.broken], found.intact, mean_loss


def _stacked(rows: Sequence[Any]) -> Any:
    """Padded to the longest."""
    if len(set(map(len, rows))) == 1:
        return np.array(rows)
    stack = np.zeros((len(rows), max(map(len, rows)), *rows[0].shape[1:]), rows[0].dtype)
    for padded, row in zip(stack, rows, strict=True):
        padded[: len(row)] = row
    return stack
