"""The cheapest schedule, against every schedule there is."""

import json
from itertools import chain, combinations, product

import pytest

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.studies.cheapest_schedule import optimise
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action
from tests.support import (
    M_BRIDGE,
    PIER_SLAB,
    assess,
    beta,
    case_data,
    m_data,
    slab_with_moments,
    stored,
)


def brute_force(bridge, options, kinds, girders=()):
    prepared = PreparedBridge.of(bridge, options)
    choices = product(prepared.years, kinds, [(girder,) for girder in girders] or [()])
    works = [Action(kind=kind, year=year, girders=on) for year, kind, on in choices]
    plans = list(chain.from_iterable(combinations(works, n) for n in range(len(works) + 1)))
    forecast = prepared.forecast(product(plans, prepared.years), lambda share: None)
    betas = {plan: [forecast.index(plan, year).beta for year in prepared.years] for plan in plans}
    safe = (plan for plan in plans if min(betas[plan]) >= prepared.target)
    return min(prepared.costs().in_all(plan, prepared.years, betas[plan]) for plan in safe)


def small_case(data, target, **parameters):
    """Strengthening may count with half the steel left, as it must to help the M bridge."""
    repair = {"least_steel_share": 0.5} | parameters.get("repair", {})
    overrides = {"target": {"high": target}} | parameters | {"repair": repair}
    return parse_bridge(data | {"scenarios": [], "parameters": overrides})


@pytest.mark.parametrize(
    ("target", "parameters", "shows"),
    [
        (
            5.0,
            {"repair": {"inhibitor_life_years": 2.5}, "cost": {"external_tendons_yen": 2e6}},
            "repeated",
        ),
        (5.5, {}, "combined"),
        (2.3, {"cost": {"failure_yen": 1e13}}, "combined"),
    ],
)
def test_it_equals_brute_force_on_tendons(target, parameters, shows):
    bridge = small_case(m_data(), target, **parameters)
    kinds = ("regrout-inhibitor" if shows == "repeated" else "regrout", "external-tendons")
    options = Options(today=2015, from_year=2015, to_year=2018, samples=256)
    found = optimise(bridge, options, kinds)
    assert (found.cost, found.proven, found.feasible) == (
        brute_force(bridge, options, kinds, ["G6"]),
        True,
        True,
    )
    used = {step.kind for step in found.actions}
    assert len(found.actions) > len(used) if shows == "repeated" else len(used) == 2


def test_it_equals_brute_force_under_chloride():
    data, kinds = (
        slab_with_moments() | {"length_m": 10, "width_m": 5},
        ("patch", "cathodic-protection"),
    )
    life = {"cathodic_protection_life_years": 1.5}
    bridge = small_case(data, 3.1, repair=life, cost={"patch_yen": 400_000})
    options = Options(today=1984, from_year=1984, to_year=1987, samples=512)
    found = optimise(bridge, options, kinds)
    assert (found.cost, found.proven) == (brute_force(bridge, options, kinds), True)
    assert found.actions


def test_it_says_when_nothing_reaches_the_target_and_gives_the_best(data):
    options = Options(today=2015, to_year=2020, samples=256)
    found = optimise(parse_bridge(data), options, ["regrout"])
    assert (found.feasible, [(a.kind, a.year) for a in found.actions]) == (
        False,
        [("regrout", 2015)],
    )
    assert found.lowest_beta == assess(data, 2020, samples=256).scenarios[1].beta[0]


def test_the_command_adopts_what_it_finds_and_tries_the_variations(cli, project_path):
    run = "--from", 2026, "--to", 2045, "--samples", 256
    status, out, _ = cli("optimise", project_path, *run, "--adopt", "Best", "--json")
    found = json.loads(out)
    assert (status, found["feasible"]) == (0, True)
    assert "load-limit" not in {action["kind"] for action in found["actions"]}
    adopted = assess(stored(project_path)["M"].plain(), 2026, 2045, samples=256).scenarios[-1]
    assert (adopted.name, adopted.cost, min(adopted.beta)) == (
        "Best",
        found["cost"],
        found["lowest_beta"],
    )
    lower, higher = found["variations"][:2]
    assert lower["lowest_beta"] < found["lowest_beta"] < higher["lowest_beta"]
    assert lower["survives"] <= (lower["lowest_beta"] >= 4.3)
    assert any("+30 %" in variation["what"] for variation in found["variations"])


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([PIER_SLAB], "no β"),
        ([M_BRIDGE, "--kind", "paint"], "--kind"),
        ([M_BRIDGE, "--adopt", "x"], "project"),
    ],
)
def test_what_it_cannot_do_is_refused(cli, arguments, said):
    status, _, err = cli("optimise", *arguments)
    assert (status, said in err) == (2, True)


def test_a_mere_bound_between_two_good_years_is_not_overlooked(monkeypatch):
    monkeypatch.setattr("bridgeapp.analysis.reliability.damage_distribution._FACTOR", 1)
    data = slab_with_moments() | {"length_m": 10, "width_m": 5}
    options = Options(today=1980, from_year=1980, to_year=1986, samples=64)
    assert any(assess(data, 1980, 1986, samples=64).scenarios[0].beta_is_bound)
    found = optimise(small_case(data, 3.5), options, ["replace"])
    assert (found.feasible, len(found.actions)) == (True, 1)


def test_no_schedule_passes_a_bridge_of_which_too_much_is_unknown():
    found = optimise(parse_bridge(slab_with_moments() | {"site": {}}), Options(to_year=2030))
    assert (found.feasible, found.status) == (True, "unknown")
    assert found.verdict[0].code == "optimum-blind"


def test_it_chooses_the_girders_as_brute_force_does(data):
    """G6 has corroded tendons, G1 two of them, and G3 was found sound."""
    found_in = {"G1": {"level": "sound", "void_mm": 1000}, "G3": {"level": "sound", "void_mm": 0}}
    for girder, finding in found_in.items():
        data["spans"][0]["checks"].append({"girder": girder, "position": 0.75})
        data["inspections"][0]["drillings"] += [
            {"girder": girder, "side": "end", "tendon": f"C{n}"} | finding for n in range(1, 8)
        ]
    for rusty in data["inspections"][0]["drillings"][7:9]:
        rusty |= {"level": "III", "rust_chloride_mg_l": 200}
    options = Options(today=2015, from_year=2015, to_year=2016, samples=128)
    bridge = small_case(data, 5.5, cost={"external_tendons_yen": 30_000})
    kinds = "regrout", "external-tendons"
    found = optimise(bridge, options, kinds)
    assert (found.cost, found.proven) == (brute_force(bridge, options, kinds, ["G1", "G6"]), True)
    assert found.cost < brute_force(bridge, options, kinds)
    assert len({tuple(step.girders) for step in found.actions}) > 1
    assert not any("G3" in step.girders or not step.girders for step in found.actions)


def test_a_weight_limit_stands_until_the_first_work_can_be_done(data):
    bridge = small_case(data, 2.3, repair={"lead_years": 2})
    options = Options(today=2026, to_year=2030, samples=256)
    found = optimise(bridge, options, ["regrout-inhibitor"])
    post, lift, dose = found.actions
    assert (post.year, lift.year, lift.factor, dose.year) == (2026, 2028, 1, 2028)
    limits = [[post.to_dict() | {"factor": post.factor + more}] for more in (0, 0.05)]
    kept, lighter = (beta(data, 2027, limit, samples=256) for limit in limits)
    assert found.feasible
    assert lighter < 2.3 <= kept


def test_external_tendons_alone_do_not_save_a_girder_whose_bars_rust_away():
    bridge = parse_bridge(case_data("ext-tendons-rotten-rc", "advice"))
    found = optimise(bridge, Options(today=2026, to_year=2056, samples=128))
    assert found.feasible
    assert {step.kind for step in found.actions} & {"replace", "patch", "cathodic-protection"}
