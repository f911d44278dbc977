"""Design by the code of its day. Every bridge here is invented."""

import random

import pytest

from bridgeapp.analysis.checks import prepare
from bridgeapp.analysis.estimation.estimate import estimate_bridge
from bridgeapp.analysis.structure.sections import row_mm2
from bridgeapp.model.design.allowable_stress import least_bars
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.provisional import is_provisional
from tests.support import m_data

SPANS_M = {
    "RC床版": (2, 10),
    "RCT桁": (6, 20),
    "プレテン床版": (5, 24),
    "プレテンT桁": (10, 24),
    "ポステンT桁": (15, 45),
}


def listed(words, length, width, year, **more):
    data = {"id": "1", "structure_type": words, "length_m": length, "width_m": width}
    return parse_bridge(data | {"year_built": year} | more)


def estimate(*arguments, **more):
    return estimate_bridge(listed(*arguments, **more), 2026)


def steel_of(span):
    if span.bars:
        return sum(map(row_mm2, span.bars))
    return span.prestressing.wires if span.tendons[0].is_pretensioned else len(span.tendons)


@pytest.mark.parametrize(
    ("bridge", "depth", "girders", "steel", "betas"),
    [
        (("RC床版", 6.4, 5, 1970), 420, 5, (2786, 2235), (4.34, 2.59)),
        (("RCT桁", 12.4, 7, 1960), 1000, 4, (6852, 5771), (3.44, 2.00)),
        (("プレテン床版", 12.4, 6, 1985), 545, 8, (14, 12), (5.96, 4.81)),
        (("プレテンT桁", 20.4, 8, 1998), 1111, 8, (22, 20), (7.44, 6.77)),
        (("ポステンT桁", 28.4, 9, 1972), 1556, 5, (8, 7), (6.18, 5.09)),
    ],
)
def test_designs_agree_with_a_separate_implementation(bridge, depth, girders, steel, betas):
    both = estimate(*bridge)[0]
    assert (both.beta_high, both.beta_low) == pytest.approx(betas, abs=0.1)
    assert (both.depth_mm, both.girders) == (pytest.approx(depth, abs=0.6), girders)
    for bridge_class, amount, beta in zip((1, 2), steel, betas, strict=True):
        found, designed = estimate(*bridge, bridge_class=bridge_class)
        assert steel_of(designed.spans[0]) == pytest.approx(amount, rel=0.02)
        assert found.beta_low == found.beta_high == pytest.approx(beta, abs=0.1)


def test_the_cracked_section_is_that_of_the_textbook():
    found = least_bars(Outline(((0, 1000), (420, 1000))), 365, 150, 176, 15)
    ratio = 15 * found.area_mm2 / (1000 * 365)
    k = (2 * ratio + ratio**2) ** 0.5 - ratio
    j = 1 - k / 3
    assert 150e6 / (found.area_mm2 * j * 365) == pytest.approx(176)
    assert 2 * 150e6 / (k * j * 1000 * 365**2) == pytest.approx(found.concrete_mpa)


def test_the_m_bridge_would_be_given_one_tendon_fewer_than_it_has():
    data = m_data() | {"design_load": "TL-20", "structure_type": "ポステンT桁", "assumed": []}
    real = data["spans"][0].pop("tendons")
    _, designed = estimate_bridge(parse_bridge(data | {"inspections": []}), 2026)
    assert (len(designed.spans[0].tendons), len(real)) == (6, 7)
    kept = {name: value for name, value in data["spans"][0].items() if name != "concrete"}
    assert kept.items() <= designed.spans[0].plain().items()


def test_any_size_gives_a_design_that_can_be_assessed_or_a_reason():
    rng, designs = random.Random(1), 0
    for _ in range(60):
        words = rng.choice([*SPANS_M, "PC床版", "PCT桁"])
        sizes = round(1.2 * 60 ** rng.random(), 1), round(rng.uniform(2.5, 14), 1)
        found, designed = estimate(
            words, *sizes, rng.randint(1920, 2025), span_count=rng.choice([None, None, 1])
        )
        assert (found.reason is None) == (found.beta_low is not None) == is_provisional(designed)
        if found.reason:
            assert found.reason.code in (
                "estimate-too-long",
                "estimate-early-pc",
                "estimate-too-short",
            )
            continue
        designs += 1
        assert -3 < found.beta_low <= found.beta_high < 20
        one = designed.spans[0].plain() | {"checks": [{"girder": 1, "position": 0.25}]}
        assessed = prepare(parse_bridge(designed.plain() | {"spans": [one]}), Parameters({}))
        assert (len(assessed.checks), assessed.doubts) == (1, [])
    assert designs > 40


@pytest.mark.parametrize("words", SPANS_M)
def test_every_first_class_design_of_2000_meets_the_target(words):
    shortest, longest = SPANS_M[words]
    for span, width in [(shortest, 2.5), (shortest, 14), (longest, 2.5), (longest, 14), (10, 7)]:
        assert estimate(words, span + 0.4, width, 2000, bridge_class=1)[0].beta_low >= 4.3


@pytest.mark.parametrize(
    ("words", "length", "kind", "spans", "notes"),
    [
        ("PCT桁", 8, "pretensioned-slab", 1, ["estimate-kind-by-span"]),
        ("PCT桁", 24.4, "pretensioned-girder", 1, ["estimate-kind-by-span"]),
        ("PCT桁", 70, "post-tensioned-girder", 2, ["estimate-span-count", "estimate-kind-by-span"]),
        ("PC床版", 15, "pretensioned-slab", 1, ["estimate-kind-by-span"]),
        ("プレテンT桁", 8, "pretensioned-slab", 1, ["estimate-short-girder"]),
        ("RC床版", 10.4, "rc-slab", 1, []),
        ("RC床版", 21, "rc-slab", 3, ["estimate-span-count"]),
        ("2径間RC床版", 12, "rc-slab", 2, []),
    ],
)
def test_what_a_list_leaves_open_is_chosen_and_said(words, length, kind, spans, notes):
    found, designed = estimate(words, length, 4, 2000)
    assert (found.kind, len(designed.spans), [n.code for n in found.notes]) == (kind, spans, notes)
    assert designed.spans[0].length_m == pytest.approx(length / spans - 0.4, abs=1e-3)
    assert estimate_bridge(designed, 2026) == (found, designed)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"year_built": None}, "estimate-needs-year"),
        ({"length_m": None}, "estimate-needs-length"),
        ({"width_m": None}, "estimate-needs-width"),
        ({"width_m": None, "length_m": None}, "estimate-needs"),
        ({"width_m": 1.5}, "estimate-odd-width"),
        ({"structure_type": "RC橋"}, "estimate-needs-kind"),
        ({"structure_type": "鋼鈑桁"}, "estimate-kind-not-covered"),
        ({"structure_type": "連続RCT桁"}, "estimate-continuous"),
        ({"structure_type": "RC中空床版"}, "estimate-hollow-slab"),
        ({"structure_type": "ポステン中空床版"}, "estimate-post-tensioned-slab"),
        ({"structure_type": "PCT桁", "year_built": 1938}, "estimate-early-pc"),
        ({"bridge_class": 3}, "estimate-third-class"),
        ({"length_m": 30, "span_count": 1}, "estimate-too-long"),
        ({"spans": [{"kind": "rc-slab", "measured_depth_mm": 200}]}, "estimate-sizes-do-not-fit"),
    ],
)
def test_what_cannot_be_designed_says_why_and_stays_as_it_is(changes, code):
    bridge = parse_bridge(listed("RC床版", 8, 5, 1970).plain() | changes)
    found, designed = estimate_bridge(bridge, 2026)
    assert (found.reason.code, found.beta_low, designed) == (code, None, bridge)


def test_known_values_stay_and_all_else_is_marked_as_assumed():
    known = {"kind": "rc-girder", "girders": 3, "measured_depth_mm": 1200, "pavement_mm": 0}
    designed = estimate("RCT桁", 12.4, 7, 1960, spans=[known])[1]
    span = designed.spans[0]
    assert known.items() <= span.plain().items()
    assert (span.outline_mm[-1][0], span.girder_spacing_m) == (1200, 2.3333)
    for name, value in span.plain().items():
        paths = [(name, inner) for inner in value] if isinstance(value, dict) else [(name,)]
        assert {is_assumed(designed, ("spans", 0, *path)) for path in paths} == {name not in known}


@pytest.mark.parametrize(
    ("year", "length", "on_top", "wire_mm"),
    [(1980, 30, True, 10.88), (1981, 30, False, 10.88), (1994, 25, True, 7), (1995, 25, False, 7)],
)
def test_top_anchorages_and_strands_follow_the_year(year, length, on_top, wire_mm):
    span = estimate("ポステンT桁", length, 4, year, bridge_class=1)[1].spans[0]
    tops = sum(tendon.anchorage == "top" for tendon in span.tendons)
    assert (tops, span.prestressing.wire_diameter_mm) == (len(span.tendons) // 2 * on_top, wire_mm)


def test_ducts_on_record_show_a_span_to_be_post_tensioned_and_how_many_it_has():
    drilled = [{"date": "2020", "drillings": [{"girder": 6, "side": "end", "tendon": "C9"}]}]
    found, designed = estimate("PCT桁", 20, 7, 1970, inspections=drilled)
    assert (found.kind, found.girders) == ("post-tensioned-girder", 6)
    assert len(designed.spans[0].tendons) == 9


def test_a_depth_too_slight_for_the_first_class_leaves_the_second():
    thin = {"spans": [{"kind": "rc-slab", "measured_depth_mm": 355}]}
    assert estimate("RC床版", 6.4, 5, 1970, bridge_class=1, **thin)[0].beta_low is None
    found = estimate("RC床版", 6.4, 5, 1970, **thin)[0]
    assert found.beta_low == found.beta_high > 0
