"""The advice for each cause of a shortfall, and the usual options."""

from bridgeapp.analysis.conclusions.same_spans import once_for_all_spans
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.services.editing import edited
from bridgeapp.services.examples import from_this_year
from bridgeapp.services.usual_options import with_usual_options
from tests.support import assess, case_data, codes, example_data, m_data, refusal


def advice(result):
    return " ".join(map(str, result.recommendation))


def test_the_inhibitor_now_goes_before_a_replacement_after_29_unsafe_years():
    result = assess(case_data("m-recommend-late", "advice"), 2026, 2066, samples=128)
    assert result.scenarios[2].years_above == {"4.3": 0, "2.3": 0}
    assert "“inhibitor_now”" in advice(result)
    assert "replace_2055" not in advice(result)
    assert "Repair the damage now: girder G6." in advice(result)
    assert "first cost is 19,980 thousand yen" in advice(result)
    assert f"limit of {result.weight_limit.minimum.tonnes:g} t" in advice(result)


def test_a_replacement_is_not_advised_without_naming_the_repair_that_serves_for_decades():
    result = assess(example_data("m-bridge"), 2026, 2100, samples=128)
    assert "take “Replacement”" in advice(result)
    assert "“Inhibitor in G6, renewed” does less" in advice(result)


def test_a_bridge_that_was_only_never_drilled_is_surveyed_and_not_repaired():
    data = case_data("new-pc-girder", "advice")
    data["spans"][0]["checks"] = [{"girder": "G1", "position": 0.25, "mode": "flexure"}]
    result = assess(data | {"year_built": 1970}, 2026, samples=256)
    assert result.status != "meets"
    assert codes(result.recommendation)[0] == "advice-unseen-ducts"
    assert not {"advice-repair", "advice-damage", "advice-no-option"} & set(
        codes(result.recommendation)
    )
    assert "regrouting-gives" not in codes(result.verdict)
    assert refusal(usual, data, result).code == "options-survey-first"


def usual(data, result):
    bridge, options = parse_bridge(data), Options(today=2026, from_year=2026, to_year=2026)
    return edited(bridge, with_usual_options(bridge, options, result))


def test_a_light_design_is_limited_or_strengthened():
    data = case_data("replace-same-design", "advice") | {"scenarios": []}
    result = assess(data, 2026, samples=64)
    assert codes(result.recommendation)[0] == "advice-light-design"
    kinds = {a.kind for scenario in usual(data, result).scenarios for a in scenario.actions}
    assert {"cfrp", "external-tendons", "replace"} <= kinds
    assert not {"regrout", "patch"} & kinds


def test_the_usual_options_go_on_the_damaged_girder_and_are_added_once():
    data = m_data() | {"scenarios": []}
    result = assess(data, 2026, samples=64)
    bridge = usual(data, result)
    assert [[(a.kind, a.year, a.girders) for a in s.actions] for s in bridge.scenarios] == [
        [],
        [("regrout", 2026, ("G6",))],
        [("regrout-inhibitor", 2026, ("G6",))],
        [("load-limit", 2026, ())],
        [("replace", 2026, ())],
    ]
    assert refusal(usual, bridge.plain(), result).code == "options-all-there"


def test_ducts_not_yet_seen_beside_a_damaged_girder_do_not_call_for_a_new_bridge():
    data = m_data() | {"scenarios": []}
    data["spans"][0]["checks"] = [
        {"girder": girder, "position": 0.75, "mode": "flexure"} for girder in ("G1", "G6")
    ]
    result = assess(data, 2026, samples=64)
    assert result.shortfall_causes == ["damage", "unseen-ducts"]
    assert codes(result.recommendation)[-1] == "advice-none-studied"
    compared = assess(usual(data, result).plain(), 2026, samples=64)
    (chosen,) = (said for said in compared.recommendation if said.code == "advice-option")
    best = next(own for own in compared.scenarios if own.name == chosen.args["name"])
    assert [(a.kind, a.girders) for a in best.actions] == [("regrout-inhibitor", ("G1", "G6"))]
    assert "advice-after-survey" in codes(compared.recommendation)


def test_the_example_projects_options_move_with_the_years_and_the_papers_stay():
    moved = from_this_year(parse_bridge(example_data("m-bridge")), 2031).scenarios
    assert [s.actions[0].year for s in moved[1:]] == [2015, 2015, 2020, 2031, 2031, 2031]


def test_a_bridge_built_this_year_is_not_to_be_repaired():
    assert "repair" not in advice(assess(case_data("new-pc-girder", "advice"), 2026, samples=64))


def test_what_holds_for_several_spans_is_said_once():
    said = [message("findings-contradict", span=n, kinds=[k]) for n, k in enumerate("aba", 1)]
    assert [str(s).split(":")[0] for s in once_for_all_spans(said)] == ["Span 1, 3", "Span 2"]


def test_grade_iv_leads_the_advice():
    result = assess(case_data("grade-iv-meets"), 2026, samples=64)
    assert codes(result.recommendation)[0] == "advice-emergency"
