import numpy as np
import pytest
from scipy import integrate, stats

from bridgeapp.model.probability import estimator
from bridgeapp.model.probability.distributions import FAMILIES, Normal, distribution, normal_grid
from bridgeapp.model.probability.estimator import batch_means, indices, quantities, reliability
from bridgeapp.model.probability.interpolation import interpolate_years
from bridgeapp.model.probability.margin import Margin
from bridgeapp.model.probability.streams import Block, blocks

MARGIN = Margin(600, 600, Normal(1, 0.166), Normal(1.07, 0.07))


def means_of(capacity, margin=MARGIN):
    weights = 1.0 * (np.arange(len(capacity)) % 16 == np.arange(16)[:, None])
    return batch_means(weights @ quantities(margin, capacity), weights.sum(axis=1)[:, None]).T


@pytest.mark.parametrize("family", FAMILIES)
def test_each_family_has_its_mean_and_sd_and_inverts_its_tails(family):
    variable = distribution(family, 30, 6)
    nodes, weights = normal_grid(801, 9)
    values = variable.from_normal(nodes)
    assert weights @ values == pytest.approx(30)
    assert np.sqrt(weights @ (values - 30) ** 2) == pytest.approx(6)
    u = np.array([0.0, 2, 5])
    assert variable.sf(variable.from_normal(u)) == pytest.approx(stats.norm.sf(u), rel=1e-6)
    assert variable.cdf(variable.from_normal(-u)) == pytest.approx(stats.norm.sf(u), rel=1e-6)


def test_a_normal_capacity_gives_the_closed_form():
    margin = Margin(600, 600, Normal(1, 0.166), Normal(1, 0))
    found = reliability(means_of(Block(0, 0, 4096).normal("R") * 50 + 1500, margin), 4096)
    exact = 300 / np.hypot(50, 0.166 * 600)
    assert abs(found.beta - exact) < 3 * found.beta_se < 0.08
    assert abs(found.beta_moment - exact) < 3 * found.beta_moment_se < 0.08


@pytest.mark.parametrize("capacity", [1000.0, 1300.0, 2600.0])
@pytest.mark.parametrize("model_sd", [0.01, 0.1])
def test_other_families_are_integrated_like_scipy_does(capacity, model_sd):
    live, theta = distribution("gumbel", 1, 0.2), distribution("lognormal", 1.07, model_sd)
    live_law = stats.gumbel_r(live.mode, live.scale)
    theta_law = stats.lognorm(theta.log.sd, scale=np.exp(theta.log.mean))
    failure, _ = integrate.quad(
        lambda t: theta_law.pdf(t) * live_law.sf((t * capacity - 600) / 600),
        *theta_law.ppf([1e-15, 1 - 1e-15]),
        epsabs=0,
        limit=200,
    )
    found = Margin(600, 600, live, theta).index(np.array([capacity]))[0]
    assert found == pytest.approx(stats.norm.isf(failure), abs=2e-3)


def test_no_failure_among_the_samples_gives_a_bound():
    sharp = Margin(600, 600, Normal(1, 0.001), Normal(1, 0.001))
    found = reliability(means_of(Block(0, 0, 1024).normal("R") * 8 + 1260, sharp), 1024)
    assert found.is_bound
    assert found.beta == pytest.approx(stats.norm.isf(3 / 1024), abs=0.01)


def test_certain_failure_is_finite():
    found = reliability(means_of(np.zeros(64), Margin(600, 0, Normal(1, 0.1), Normal(1, 0.1))), 64)
    assert found.is_bound
    assert -40 < found.beta < -30


def test_streams_are_named_seeded_and_continue_across_blocks():
    first, second = blocks(7, 5000)
    assert (first.size, second.size) == (4096, 904)
    assert np.array_equal(first.normal("a"), Block(7, 0, 4096).normal("a"))
    for other in (first.normal("b"), Block(8, 0, 4096).normal("a"), second.normal("a")):
        assert abs(np.corrcoef(first.normal("a")[:904], other[:904])[0, 1]) < 0.15
    points = np.r_[first.sobol("s", 2), second.sobol("s", 2)]
    assert len(np.unique(points[:, 0])) == 5000


def test_interpolation_is_accurate_sparing_and_independent_of_the_years_wanted():
    computed = set()

    def exact(age):
        return means_of(np.full(16, 1100 + 500 * np.exp(-age / 60) - 100 * (age >= 37)))

    def evaluate(ages):
        computed.update(ages)
        return np.array([exact(age) for age in ages])

    found = interpolate_years(evaluate, range(120), {36, 37})
    assert len(computed) < 50
    assert max(abs(indices(found[age])[0] - indices(exact(age))[0]) for age in range(120)) < 0.012
    assert np.array_equal(interpolate_years(evaluate, [71], {36, 37})[0], found[71])


def test_a_certain_failure_survives_rounding():
    means = np.ones((len(estimator.QUANTITIES), 16))
    means[estimator.SURVIVAL] = [1e-16, -1e-16] * 8
    found = estimator.reliability(means, 64)
    assert (found.beta < -8, found.is_bound, found.beta_se < 100) == (True, True, True)
