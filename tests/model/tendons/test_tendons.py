import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from bridgeapp.analysis.deterioration.tendons import tendon_model
from bridgeapp.analysis.structure.sections import section_at
from bridgeapp.model.probability.distributions import Lognormal
from bridgeapp.model.probability.exponential_tilting import RUNG_SHARES, ladder
from bridgeapp.model.probability.streams import Block, pick
from bridgeapp.model.tendons import wires
from bridgeapp.model.tendons.ducts import Duct, DuctPrior, draw_ducts
from bridgeapp.model.tendons.fracture_cascade import outcome_probabilities, outcomes
from bridgeapp.model.tendons.regrouting import Grouting, clock_probabilities
from bridgeapp.model.tendons.samples import WIRE_VARIABLES, TendonSamples
from bridgeapp.model.tendons.tendon import CorrosionClock
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from tests import plain_model as plain
from tests.support import assess, m_data

LIFE = Lognormal(30, 9)


def model(count=12):
    data = m_data()
    data["spans"][0]["prestressing"]["wires"] = count
    return tendon_model(parse_bridge(data).spans[0], Parameters({}))


def test_regressions_for_weaker_steel():
    assert wires.residual_strength(np.array([0, 10, 80])) == pytest.approx([1, 0.837, 0])
    assert wires.residual_elongation(np.array([0, 2, 10, 100])) == pytest.approx(
        [1, 0.484, 0.306, 0]
    )


def test_segment_height():
    quarter_area = (np.pi / 3 - np.sqrt(3) / 4) / np.pi
    assert wires.segment_height(np.array([0, quarter_area, 0.5])) == pytest.approx(
        [0, 0.25, 0.5], abs=1e-5
    )


def test_two_wires_by_hand():
    first, second = 0.1, 0.6
    probability = outcome_probabilities((2,), np.array([[first], [second]]))
    assert probability[:2] == pytest.approx([(1 - first) ** 2, 2 * first * (1 - second)])
    assert probability.sum() == pytest.approx(1)


def test_without_redistribution_the_counts_are_binomial():
    probability = outcome_probabilities((3, 0, 5), np.tile([0.2, 0.5, 1e-4], (8, 1)))
    broken = outcomes((3, 0, 5))
    expected = stats.binom.pmf(broken[:, 0], 3, 0.2) * stats.binom.pmf(broken[:, 2], 5, 1e-4)
    np.testing.assert_allclose(probability, expected, rtol=1e-9)


@pytest.mark.parametrize(
    ("level", "age", "inhibited", "seen"),
    [(1, 48, False, 0), (3, 96, False, 0), (4, 53, True, 0), (4, 24, False, 2), (4, 58, True, 5)],
)
def test_exact_cascade_matches_drawing_every_wire(level, age, inhibited, seen):
    count = 20_000
    due = 1 - np.exp(-(age - 48) / 10) if inhibited else 1
    intact = plain.intact_wires(np.random.default_rng(0), count, level, age / 48, due, seen)
    exact = model().fractures(
        Duct(0, True, level, 48, 48, seen), level, CorrosionClock(age, inhibited)
    )
    sampled = np.bincount(12 - intact.sum(axis=1), minlength=13) / count
    probability = np.bincount(exact.broken, exact.probability)
    assert np.all(
        np.abs(sampled - probability)
        <= 4.5 * np.sqrt(probability * (1 - probability) / count) + 1e-4
    )
    assert exact.probability @ exact.intact.sum(axis=1) == pytest.approx(
        intact.sum(axis=1).mean(), abs=0.12
    )


@given(st.integers(1, 100))
def test_any_number_of_wires_keeps_each_level_worse_than_the_last(count):
    losses = np.array([model(count).mean_mass_loss_pct(level) for level in range(5)])
    assert losses.shape == (5, count)
    assert np.all(np.diff(losses, axis=0) >= 0)


def test_growth_before_and_after_a_drilling():
    old, young = Duct(0, True, 1, 48, 48), Duct(0, True, 1, 10, 10)
    assert [model().corrosion(old, 1, age)[1] for age in (0, 24, 48, 60)] == [0, 0.5, 1, 1.25]
    assert [model().corrosion(young, 1, age)[1] for age in (5, 20)] == [0.5, 1.5]


def test_the_urn_has_the_beta_binomial_distribution_even_far_in_its_tail():
    duct_prior = DuctPrior(((1.6, 0.4),), ((1.94, 0.015, 0.015, 0.015, 0.015),))
    uniform = np.random.default_rng(0).random((100_000, 8))
    void, level, weight = draw_ducts([Duct(0, None, None, 48, 48)] * 7, duct_prior, uniform)
    voids = stats.betabinom.pmf(np.arange(8), 7, 0.4, 1.6)
    corroded = [voids[c:] @ stats.betabinom.pmf(c, np.arange(c, 8), 0.06, 1.94) for c in range(8)]
    assert corroded[7] < 1e-4
    for drawn, exact in ((void, voids), (level > 0, corroded)):
        np.testing.assert_allclose(
            np.bincount(drawn.sum(axis=1), weight) / weight.sum(), exact, rtol=0.12
        )
    assert not np.any((level > 0) & ~void)


@given(st.lists(st.tuples(st.integers(0, 90), st.booleans()), max_size=4), st.integers(0, 150))
def test_exposures_are_a_distribution(repairs, age):
    probabilities = clock_probabilities([Grouting(*repair) for repair in repairs], age, LIFE)
    assert (probabilities.sum(), probabilities.min() >= 0) == (pytest.approx(1), True)
    assert probabilities[1].any() == any(when <= age and inhibitor for when, inhibitor in repairs)


def test_repeated_inhibitors_match_sampled_lives():
    first, second = LIFE.from_normal(np.random.default_rng(0).standard_normal((2, 200_000)))
    clock = 110 - np.minimum(first, 25) - np.minimum(second, 35)
    probabilities = clock_probabilities([Grouting(50, True), Grouting(75, True)], 110, LIFE)
    assert probabilities.sum(axis=0) @ np.arange(111) == pytest.approx(clock.mean(), abs=0.05)
    assert probabilities[1].sum() == pytest.approx((second > 35).mean(), abs=0.005)


def test_importance_sampling_matches_plain_sampling_with_expiring_inhibitor(data):
    """The M bridge, inhibited in 2015 and seen in 2075, with each sample's life drawn."""
    rng, count = np.random.default_rng(3), 6000
    share, rupture = plain.inhibited_m_bridge(rng, count, 108)
    capacity = section_at(parse_bridge(data).spans[0], 0.75, Parameters({})).capacity_knm(
        share, rupture
    )

    result = assess(data, 2075)
    dead, live = result.checks[0].dead, result.checks[0].live
    mean, sd = 1.07 * capacity - dead - live, np.hypot(1.07 * 0.068 * capacity, 0.166 * live)
    inhibited = result.scenarios[2]
    # Three standard errors of the plain estimates.
    assert inhibited.beta[0] == pytest.approx(
        stats.norm.isf(stats.norm.sf(mean / sd).mean()), abs=0.06
    )
    moment_index = mean.mean() / np.sqrt(mean.var() + (sd**2).mean())
    assert inhibited.beta_moment[0] == pytest.approx(moment_index, abs=0.05)


@pytest.mark.parametrize("inhibited", [False, True])
def test_the_wire_kernel_equals_its_plain_version(data, inhibited):
    """Each tendon's outcome is the inverse of its tilted distribution at its own number."""
    section = section_at(parse_bridge(data).spans[0], 0.75, Parameters({}))
    levels, tendon, block = (3, 4, 0, 2, 1, 0, 4), model(), Block(3, 0, 200)
    ducts = tuple(Duct(0, True, level, 48, 48, j // 6) for j, level in enumerate(levels))
    exposure = CorrosionClock(60, inhibited)
    found = TendonSamples(section, ducts, tendon, None, block).at(exposure)

    uniform, corroded = block.sobol("tendon.outcomes", 16), np.flatnonzero(levels)
    costs = np.array([steel.depth_mm * steel.area_mm2 for steel in section.tendons])
    options = {j: tendon.fractures(ducts[j], levels[j], exposure) for j in corroded}
    tilts = ladder(
        np.array([o.by_count for o in options.values()]), np.outer(costs[corroded], range(13))
    )
    scatter = {
        name: getattr(tendon, f"{name}_scatter").from_normal(block.normal(f"tendon.{name}", 7, 12))
        for name in WIRE_VARIABLES
    }
    for s, rung in enumerate(pick(RUNG_SHARES, uniform[:, 0])):
        share, rupture, ratio = np.full((7, 12), 1 / 12), np.full((7, 12), 0.045), 1.0
        for j, option in options.items():
            probability = option.probability * np.exp(np.outer(tilts, costs[j] * option.broken))
            probability /= probability.sum(axis=1, keepdims=True)
            outcome = np.searchsorted(np.cumsum(probability[rung]), uniform[s, 1 + j])
            ratio = ratio * probability[:, outcome] / option.probability[outcome]
            loss = 60 / 48 * tendon.mean_mass_loss_pct(levels[j]) * scatter["mass_loss"][s, j]
            share[j] *= (1 - 0.0163 * loss) * scatter["strength"][s, j] * option.intact[outcome]
            rupture[j] *= (0.345 - 0.0039 * loss) * scatter["elongation"][s, j]
        np.testing.assert_allclose([found.share[s], found.rupture_strain[s]], [share, rupture])
        assert found.weight[s] == pytest.approx(1 / (ratio @ RUNG_SHARES))
