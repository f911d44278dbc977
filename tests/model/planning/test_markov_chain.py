import numpy as np
import pytest

from bridgeapp.model.planning.markov_chain import fit_rates, transitions


def test_transitions_match_the_closed_form():
    a, b, years = 0.09, 0.02, np.array([0, 0.5, 5, 37])
    found = transitions(np.array([a, b]), 12 * years)
    assert found[:, 0, 0] == pytest.approx(np.exp(-a * years))
    assert found[:, 0, 1] == pytest.approx(a / (b - a) * (np.exp(-a * years) - np.exp(-b * years)))
    assert found.sum(axis=2) == pytest.approx(np.ones((4, 3)))


def test_one_interval_gives_the_closed_form_without_the_pairs_that_improve():
    pairs = [(0, 0, 60)] * 70 + [(0, 1, 60)] * 30 + [(1, 0, 60)] * 50
    assert fit_rates(pairs, np.array([1.0]), 0) == pytest.approx([-np.log(0.7) / 5], rel=1e-4)


def test_simulated_rates_are_recovered_from_any_intervals():
    rng, rates = np.random.default_rng(0), np.array([0.1, 0.03, 0.06])
    steps = rng.exponential(1 / rates, (20_000, 3)).cumsum(axis=1)
    first, months = rng.uniform(0, 60, 20_000), rng.integers(12, 120, 20_000)
    grades = [(steps < time[:, None]).sum(axis=1) for time in (first, first + months / 12)]
    found = fit_rates(np.column_stack([*grades, months]), np.full(3, 0.5), 0)
    assert found == pytest.approx(rates, rel=0.08), "over 1,000 steps each: 3 standard errors"


def test_few_pairs_stay_near_the_prior():
    prior = np.array([0.1, 0.02])
    assert fit_rates([], prior, 5).tolist() == prior.tolist()
    # Twenty years without a step, beside the five steps in fifty years that the prior counts as.
    assert fit_rates([(0, 0, 240)], prior, 5) == pytest.approx([5 / 70, 0.02], rel=1e-4)
