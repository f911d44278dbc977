"""The three cross-checks of β, and the wires seen that update the first."""

import numpy as np
import pytest
from scipy.special import ndtr, ndtri

from bridgeapp.analysis.random_variables import variable
from bridgeapp.model.probability.distributions import Normal
from bridgeapp.model.probability.margin import Margin, index_from
from bridgeapp.model.probability.resistance import (
    LoadedSection,
    any_failure,
    heaviest_load,
    most_fragility,
)
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from tests.support import assess, by_the_sea, case_data, codes, drillings, m_data, refusal

LIVE, MODEL = Normal(1, 0.166), variable(Parameters({}), "flexure.model_factor")
TRAFFIC = (0.75387, 0.05483, 0.15)


def known(capacity, dead=605, live=626, model=MODEL):
    return LoadedSection(Margin(dead, live, LIVE, model), np.array([capacity]), np.ones(1))


def m_bridge(repair=None, **counted):
    data = m_data() | {"scenarios": [], "repairs": [{"kind": repair, "year": 2015}] * bool(repair)}
    for drilling in drillings(data)[:5]:
        drilling |= counted
    return data


@pytest.mark.parametrize(
    ("counted", "repair", "expected"),
    [
        ({}, None, 0.56),
        ({}, "regrout", 1.61),
        ({"wires_seen": 4}, None, 1.68),
        ({"wires_seen": 4}, "regrout", 2.79),
    ],
)
def test_the_m_bridge_with_its_threshold_uncertain(counted, repair, expected):
    result = assess(m_bridge(repair, **counted), samples=4096)
    assert result.cross_checks.threshold_uncertain == pytest.approx(expected, abs=0.1)
    assert result.today.beta == pytest.approx(2.7 if repair else 1.1, abs=0.1)


def test_an_uncertain_threshold_withholds_meets():
    result = assess(m_bridge("regrout-inhibitor"))
    assert result.today.beta > 4.3 > result.cross_checks.threshold_uncertain
    assert (result.status, result.verdict[0].code) == ("unknown", "verdict-meets-unknown")
    assert "Fracture threshold uncertain (β = " in result.to_dict()["verdict"]


def test_another_cross_check_is_named_and_leaves_the_status():
    data = case_data("slab-6m-flexure") | {"consequence": "very-low"}
    data["parameters"] = {"target": {"very_low": 2.65}}
    result = assess(data, 1968)
    assert result.today.beta > 2.65 > result.cross_checks.fifty_years
    assert result.status == "meets"
    assert "cross-checks-below" in codes(result.verdict)


def test_a_broken_wire_lowers_the_threshold_however_many_were_seen():
    def with_uncertain(**counted):
        data = m_bridge("regrout")
        drillings(data)[1] |= counted
        return assess(data).cross_checks.threshold_uncertain

    all_seen, unstated = (with_uncertain(broken_wires=3, wires_seen=n) for n in (12, None))
    assert with_uncertain(broken_wires=3, wires_seen=3) < unstated < with_uncertain()
    assert unstated < all_seen < with_uncertain(wires_seen=12)


def test_wires_seen_twice_count_once():
    once = m_bridge(wires_seen=4)
    twice = m_bridge(wires_seen=4)
    twice["inspections"].append(twice["inspections"][0] | {"date": "2015-11-01"})
    assert assess(twice).cross_checks == assess(once).cross_checks


@pytest.mark.parametrize(
    ("counted", "code"),
    [
        ({"wires_seen": 13}, "too-many-seen"),
        ({"wires_seen": 2, "broken_wires": 3}, "more-broken-than-seen"),
    ],
)
def test_impossible_counts_are_refused(counted, code):
    found = refusal(parse_bridge, m_bridge(**counted))
    assert (found.code, found.field) == (code, "inspections.1.drillings.1.wires_seen")


@pytest.mark.parametrize(
    ("capacity", "expected"), [(1800, (4.16, 4.53, 3.70)), (1500, (2.48, 3.28, 2.33))]
)
def test_one_year_and_fifty_years_of_traffic(capacity, expected):
    section = known(capacity)
    found = [index_from(*section.fragility() @ heaviest_load(n, *TRAFFIC)) for n in (1, 50)]
    assert [section.margin.index(capacity), *found] == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize("capacity", [900, 1500, 2500])
def test_the_bound_that_skips_a_section_is_one(capacity):
    section = known(capacity)
    bound = most_fragility(ndtr(-section.margin.index(capacity)), LIVE)
    assert np.all(section.fragility()[0] <= bound)


def test_the_whole_deck_agrees_with_plain_sampling():
    rng, count, shear = np.random.default_rng(0), 400_000, Normal(1.1, 0.15)
    capacities, chances = np.array([1200.0, 1500, 1900]), np.array([0.05, 0.25, 0.7])
    damaged = LoadedSection(Margin(605, 626, LIVE, MODEL), capacities, chances)
    modes = [[damaged, damaged, known(1400)], [known(330, 100, 150, shear)]]
    live, fails = rng.normal(1, 0.166, count), np.zeros(count, bool)
    for sections in modes:
        model = sections[0].margin.model_factor.from_normal(rng.standard_normal(count))
        for s in sections:
            held = model * rng.choice(s.capacity, count, p=s.probability)
            fails |= held < s.margin.dead + live * s.margin.live
    whole, each = any_failure(modes)
    assert whole[0] == pytest.approx(fails.mean(), rel=0.02)
    assert each[:, 0].max() < whole[0] < 1 - each[:, 1].prod()


def test_sound_sections_in_flexure_fail_together():
    result = assess(case_data("slab-6m-flexure"), 1968)
    assert 0 <= result.today.beta - result.cross_checks.whole_deck < 0.1


def test_damaged_sections_lie_between_the_lowest_and_independence():
    data = m_bridge("regrout")
    data["spans"][0]["checks"].append({"girder": "G1", "position": 0.75})
    drillings(data).extend([drilling | {"girder": "G1"} for drilling in drillings(data)])
    result = assess(data)
    independent = ndtri(np.prod([ndtr(check.today.beta) for check in result.checks]))
    assert independent < result.cross_checks.whole_deck < result.today.beta - 0.1


def test_the_distribution_of_capacity_gives_back_beta_with_ducts_and_chloride():
    data = by_the_sea(cover_mm=50) | {
        "scenarios": [],
        "repairs": [{"kind": "regrout", "year": 2015}],
    }
    # The heaviest load of any period is then the nominal one, as it is for β.
    steady = {"traffic_cov": 0.166, "yearly_mode": 1.0, "yearly_scale": 0.001}
    live = {"distribution": "lognormal", "mean": 1.0, "cov": 0.166}
    data["parameters"] = {"rating": steady, "loads": {"live_factor": live}}
    result = assess(data)
    assert result.deterioration[0].mass_loss_pct[0] > 0.1
    assert result.cross_checks.one_year == pytest.approx(result.today.beta, abs=0.03)
