"""Each kind of repair, through to β and its cost."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.model.corrosion.treatments import Treatments
from bridgeapp.model.probability.distributions import distribution
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action
from tests.support import (
    assess,
    beta,
    by_the_sea,
    codes,
    example_data,
    refusal,
    slab_with_moments,
    study,
)

TREATMENTS = ("patch", "desalination", "coating", "cathodic-protection")


def work(kind, year=2015, **more):
    return {"kind": kind, "year": year, **more}


def compared(data, *plans, years=(2015, 2015), **options):
    scenarios = [{"name": str(n), "actions": actions} for n, actions in enumerate(plans)]
    return assess(data | {"scenarios": scenarios}, *years, **options)


def closed_form(capacity, dead, live):
    return (1.07 * capacity - dead - live) / math.hypot(0.07276 * capacity, 0.166 * live)


def test_a_load_limit_scales_the_live_load_and_a_later_one_lifts_it(data):
    data["spans"][0]["checks"][0]["position"], data["inspections"] = 0.5, []
    actions = [work("load-limit", factor=0.6), work("load-limit", 2016, factor=1)]
    result = compared(data, actions, years=(2015, 2016))
    c = result.checks[0]
    expected = [closed_form(c.sound_resistance, c.dead, f * c.live) for f in (0.6, 1)]
    assert result.scenarios[0].beta == pytest.approx(expected)


def test_a_replacement_is_a_new_bridge_that_does_not_corrode(data):
    result = compared(data, [work("replace")])
    c = result.checks[0]
    assert result.scenarios[0].beta[0] == pytest.approx(
        closed_form(c.sound_resistance, c.dead, c.live)
    )
    earlier = [work("cathodic-protection", 1990), work("load-limit", 1990), work("replace", 2000)]
    renewed = beta(slab_with_moments(), 2020, earlier, samples=1024)
    assert renewed == beta(slab_with_moments(), 2000, earlier, samples=1024) > 4.3


def test_external_tendons_add_their_force_times_its_lever(data):
    data["spans"][0]["checks"][0]["position"], data["inspections"] = 0.5, []
    result = compared(
        data, [work("external-tendons", degree=0.5)], [work("external-tendons", degree=0.25)] * 2
    )
    check = result.checks[0]
    gain = (result.scenarios[0].curves.capacity_ratio[0] - 1) * check.sound_resistance
    # The outline's centroid lies 376 mm down, with a kern of 194 mm; the tendon at 900 mm.
    force = 0.5 * check.live / (0.9 - 0.376 + 0.194)
    assert 0.65 * force < gain < 0.9 * 1.4 * force
    assert result.scenarios[1].beta == result.scenarios[0].beta


def test_a_strengthened_rc_girder_draws_load_from_the_others():
    data = example_data("rc-girder-bridge") | {
        "site": {"deicing_salt": False, "coast_distance_km": 9}
    }
    data["spans"][0]["checks"] = [
        {"girder": g, "position": 0.5, "mode": "flexure"} for g in ("G1", "G2")
    ]
    prepared = PreparedBridge.of(parse_bridge(data), Options())
    plans = [(), (Action(kind="external-tendons", year=2026, girders=("G2",)),)]
    forecast = prepared.forecast([(plan, 2026) for plan in plans], lambda share: None)
    (_, simulation), (outer, inner) = forecast.simulations[0], prepared.assessed.checks
    loads = [simulation.repaired_state(check, plans[1], 2026).load for check in (outer, inner)]
    assert (loads[0].gain, loads[0].margin.dead < outer.margin.dead) == (0, True)
    assert (loads[1].gain > 0, loads[1].margin.dead > inner.margin.dead) == (True, True)


def test_work_on_other_girders_changes_nothing():
    elsewhere = [
        work(kind, girders=["G2"]) for kind in (*TREATMENTS, "replace", "external-tendons")
    ]
    result = compared(by_the_sea(), [], elsewhere, years=(2030, 2030), samples=256)
    assert result.scenarios[0].beta == result.scenarios[1].beta
    assert "cannot-help" in codes(result.warnings)


@pytest.mark.parametrize("kind", ["coating", "cathodic-protection"])
def test_weighting_the_life_matches_sampling_it(kind):
    data, rng = slab_with_moments(), np.random.default_rng(0)
    result = compared(data, [work(kind, 1975)], years=(2000, 2000), samples=8192)
    corrosion = (
        PreparedBridge.of(parse_bridge(data), Options()).assessed.exposures[1].posterior.corrosion
    )
    lives = [distribution("lognormal", life, 0.3 * life) for life in (15, 25)]
    treatments = Treatments((), (), *[(5,) * (kind == k) for k in TREATMENTS[2:]], 0, *lives)
    history = corrosion.history(rng.standard_normal((300_000, len(corrosion.random))))
    left = history.treated(treatments, rng.standard_normal(300_000), 30).strength_left(30)
    capacity = left * result.checks[0].sound_resistance
    index = (1.07 * capacity - 50) / np.hypot(0.07276 * capacity, 0.166 * 30)
    # Three standard errors of the two estimates.
    assert result.scenarios[0].beta[0] == pytest.approx(
        stats.norm.isf(stats.norm.sf(index).mean()), abs=0.06
    )
    assert result.scenarios[0].curves.capacity_ratio[0] == pytest.approx(left.mean(), abs=0.002)


@settings(max_examples=12)
@given(
    st.lists(
        st.tuples(st.sampled_from(TREATMENTS), st.integers(1975, 2010)), min_size=1, max_size=4
    )
)
def test_no_treatment_does_harm_or_acts_before_its_year(works):
    prepared = PreparedBridge.of(parse_bridge(slab_with_moments()), Options(samples=256))
    plans, years = [(), tuple(Action(kind=k, year=y) for k, y in works)], range(1974, 2030, 3)
    forecast = prepared.forecast([(p, y) for p in plans for y in years], lambda share: None)
    for year in years:
        nothing, treated = (forecast.index(plan, year).beta for plan in plans)
        assert treated == nothing if year < min(y for _, y in works) else treated >= nothing - 1e-6


def test_work_done_counts_as_the_same_scenario_does_but_not_without_its_amount():
    data, done = slab_with_moments(), [work("patch", 1990), work("load-limit", 1995, factor=0.8)]
    recorded = [done[0] | {"whole_surface": True}, done[1]]
    assert beta(data | {"repairs": recorded}, 2015) == beta(data, 2015, done)
    unknown = assess(data | {"repairs": [work("load-limit", 1995)]})
    assert (unknown.today.beta, "repair-without-amount" in codes(unknown.warnings)) == (
        beta(data),
        True,
    )


def test_findings_after_a_replacement_are_never_dropped(data):
    result = assess(data | {"repairs": [work("replace", 2010)]})
    assert (result.today.beta < 2, "seen-after-replacement" in codes(result.warnings)) == (
        True,
        True,
    )


def test_a_repair_that_cannot_help_says_so(data):
    def said(data, *actions):
        warnings = compared(data, list(actions), samples=64).warnings
        return [
            getattr(w.args.get("reason"), "code", w.code)
            for w in warnings
            if w.code in ("cannot-help", "no-gain", "hydrogen")
        ]

    inland = data | {"site": {"deicing_salt": False, "coast_distance_km": 9}}
    assert said(inland, work("coating")) == ["useless-no-salt"]
    assert said(data, work("desalination")) == ["useless-not-modelled", "hydrogen"]
    assert said(slab_with_moments(), work("regrout")) == ["useless-no-void"]
    assert said(slab_with_moments(), work("coating")) == ["no-gain"]
    assert said(data, work("regrout")) == []
    assert refusal(compared, data, [work("patch", degree=1)]).code == "degree-of-other-kind"


def test_costs_match_a_worked_example(data):
    """2026 to 2055 at 4 %, on the M bridge: six girders of 22.3 m, on a deck 6.84 m wide."""
    girth = 2 * (0.16 + 0.34 + math.hypot(0.08, 0.15) + 0.46 + math.hypot(0.12, 0.12) + 0.18) + 0.4
    surface, v = girth * 22.3 * 6, 1 / 1.04
    plans = {
        (("coating", 2026), ("patch", 2026), ("coating", 2046)): 115e3 * surface + 1.5e6
        + (15e3 * surface + 1.5e6) * v**20 - 15e3 * surface / 3 * v**30,
        (("cathodic-protection", 2036),): (120e3 * surface + 1.5e6) * v**10
        + 1e3 * surface * sum(v**n for n in range(10, 30)) - 120e3 * surface / 5 * v**30,
        (("cathodic-protection", 2036), ("replace", 2041)): (120e3 * surface + 1.5e6) * v**10
        + 1e3 * surface * sum(v**n for n in range(10, 15)) + (700e3 * 22.3 * 6.84 + 1.5e6) * v**15
        - 700e3 * 22.3 * 6.84 * 0.85 * v**30,
        (("external-tendons", 2026), ("desalination", 2060)): 200e3 * 22.3 * 6 + 1.5e6,
        (("load-limit", 2026),): 0,
    }  # fmt: skip
    result = compared(
        data, *([work(*w) for w in plan] for plan in plans), years=(2026, 2055), samples=32
    )
    assert [s.cost for s in result.scenarios] == pytest.approx(list(plans.values()), abs=1)
    one = compared(data, [work("desalination", girders=["G6"])], samples=32).scenarios[0]
    assert one.cost == pytest.approx(90e3 * surface / 6 + 1.5e6, abs=1)
    sizeless = compared(example_data("pier-slab"), [work("patch")])
    assert (sizeless.scenarios[0].cost, "no-quantity" in codes(sizeless.warnings)) == (None, True)


def test_the_cost_of_failure_follows_each_rise_in_pf(data):
    data["parameters"] = {"cost": {"failure_yen": 1e9}}
    (found,) = compared(data, [work("regrout", 2017)], years=(2015, 2018), samples=256).scenarios
    a, b, c, d = stats.norm.sf(found.beta)
    assert c < b
    assert found.failure_cost == pytest.approx(
        1e9 * (a + (b - a) / 1.04 + (d - c) / 1.04**3), abs=1
    )
    assert found.cost - found.failure_cost == pytest.approx(14.1e6 / 1.04**2, abs=1)


@pytest.mark.parametrize(
    ("price", "is_placeholder"),
    [({"note": "Quote awaited"}, True), (150_000, False), ({"value": 9e4, "note": "Quote"}, False)],
)
def test_a_note_alone_leaves_a_price_a_placeholder(data, price, is_placeholder):
    data["parameters"] = {"cost": {"regrout_yen": price, "access_yen": 1e6}}
    warnings = compared(data, [work("regrout")], samples=32).warnings
    assert ("placeholder-costs" in codes(warnings)) == is_placeholder


def test_the_comparison_marks_what_is_dominated(data):
    plans = [], [work("regrout")], [work("regrout"), work("coating")], [work("regrout-inhibitor")]
    result = compared(data, *plans, years=(2015, 2024), samples=256)
    # With most of its life left at the horizon, the inhibitor is the cheaper too.
    assert [s.dominated for s in result.scenarios] == [False, True, True, False]
    regrouted = result.scenarios[1]
    assert regrouted.lowest.beta == regrouted.beta[-1]
    assert regrouted.years_above == {"4.3": 0, "2.3": sum(b >= 2.3 for b in regrouted.beta)}


def test_waiting_is_the_same_scenario_put_off(data):
    data["scenarios"] = [data["scenarios"][n] for n in (2, 3)]
    delays, late = study(data, "waiting", 2015), assess(data, 2015, 2114).scenarios[1]
    assert [d.years for d in delays[:4]] == [0, 1, 5, 10]
    assert (delays[2].cost, delays[2].after_repair) == (late.cost, late.after_repair)
    assert delays[0].lowest.beta > delays[3].lowest.beta
