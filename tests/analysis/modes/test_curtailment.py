"""Bars that stop short of the supports, and pretensioned strands, against closed forms."""

import math

import pytest

from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.modes.mode import standard_checks
from bridgeapp.analysis.structure.check_locations import place_of
from bridgeapp.records.bridge import parse_bridge
from tests.analysis.modes.beams import (
    BAR_MM2,
    BENT,
    ROW,
    assessed,
    block_moment_knm,
    capacity,
    pc_beam,
    rc_beam,
    sound,
)
from tests.support import case_data, codes

STRANDS = {"strength_mpa": 1750, "stress_mpa": 1000, "wires": 6, "wire_diameter_mm": 12.4}


def moment_of(bars):
    return pytest.approx(block_moment_knm(bars * BAR_MM2 * 300, 900, 24), rel=1e-4)


def two_rows(from_m):
    return [ROW | {"from_m": 0}, ROW | {"from_m": from_m}]


@pytest.mark.parametrize(
    ("position", "share"), [(0.5, 1), (0.375, 0.9375), (0.25, 0.75), (0.75, 0.75), (0.03, 0.33)]
)
def test_a_t_girders_bars_are_assumed_to_follow_the_moment(position, share):
    assert capacity(rc_beam(position), "flexure") == moment_of(4 * share)


def test_the_assumption_is_said_where_it_counts():
    assert "assumed-curtailment" in codes(assessed(rc_beam(0.25)).assumptions)
    assert "assumed-curtailment" not in codes(assessed(rc_beam(0.5)).assumptions)
    told = assessed(rc_beam(0.25, bars=[ROW, ROW | {"from_m": 2}]))
    assert {"assumed-curtailment", "assumed-full-length"} & set(codes(told.assumptions)) == {
        "assumed-full-length"
    }


def test_slabs_hogging_sections_and_bars_that_run_through_keep_all():
    hogging = rc_beam(0.0, bars=[ROW | {"depth_mm": 100}])
    hogging["spans"][0]["checks"][0]["hogging"] = True
    overridden = rc_beam(0.1) | {"parameters": {"steel": {"bars_at_quarter_point": 1}}}
    through = rc_beam(0.25, bars=[ROW | {"from_m": 0}])
    for data in (hogging, overridden, through, rc_beam(0.25, kind="rc-slab")):
        assert capacity(data, "flexure") == moment_of(4)


@pytest.mark.parametrize(
    ("at_m", "bars"), [(3, 4), (4, 4), (4.375, 6), (4.75, 8), (10, 8), (16, 4)]
)
def test_a_row_comes_in_over_30_diameters(at_m, bars):
    assert capacity(rc_beam(at_m / 20, bars=two_rows(4)), "flexure") == moment_of(bars)


def test_a_row_that_starts_just_short_of_the_support_is_one_that_runs_through():
    assert capacity(rc_beam(0.025, bars=two_rows(0.01)), "flexure") == moment_of(8)


def test_sections_are_checked_and_named_where_rows_and_bends_end():
    data = rc_beam(checks=[], girders=1, bars=two_rows(3), bent_bars=BENT | {"to_m": 4})
    span = parse_bridge(data).spans[0]
    assert MODES["flexure"].positions(span) == [0.15, 0.25, 0.5, 0.75, 0.85]
    assert [str(place_of(span, c)) for c in standard_checks(span, MODES["shear"])][:4] == [
        "G1, near the start support",
        "G1, where a row of steel ends, 3 m from the start support",
        "G1, where the bent-up bars end, 4 m from the start support",
        "G1, start quarter point",
    ]


def t_girder(*starts):
    data = case_data("tgirder-10m-flexure")
    span = data["spans"][0]
    span |= {"checks": [], "girders": 2, "carriageway_m": 3}
    span["bars"] = [span["bars"][0] | {"count": 4, "from_m": start} for start in starts]
    return data


def test_beta_falls_without_a_step_as_a_row_is_cut_back_past_the_quarter_point():
    quarter = t_girder(0)["spans"][0]["length_m"] / 4
    starts = (quarter - 1, quarter - 0.005, quarter + 0.005)
    far, before, after = (assessed(t_girder(0, start)).today.beta for start in starts)
    assert far > before > after > before - 0.05


def test_a_span_with_no_steel_at_its_supports_is_not_assessed():
    result = assessed(t_girder(2))
    assert not result.checks
    assert "no-steel-at-supports" in [item.reason.code for item in result.not_assessed]


def test_a_listed_section_before_all_the_bars_is_not_assessed():
    result = assessed(rc_beam(0.1, bars=[ROW | {"from_m": 4}]))
    assert not result.checks
    assert "no-steel-here" in [item.reason.code for item in result.not_assessed]


def test_a_row_cannot_be_placed_without_the_span():
    result = assessed(rc_beam(bars=two_rows(4), length_m=None))
    assert "spans.1.length_m" in [item.reason.field for item in result.not_assessed]


def pretensioned(at_m, start_m=0, **row):
    row |= {"name": "S1", "bond": "pretensioned", "profile": [[start_m, 800]]}
    return pc_beam(at_m / 20, prestressing=STRANDS, tendons=[row])


def test_strands_are_bonded_and_have_no_duct():
    data = pretensioned(5, area_mm2=6 * 92.9)
    result = assessed(data)
    expected = block_moment_knm(6 * 92.9 * 0.93 * 1750, 800, 40)
    assert result.checks[0].sound_resistance == pytest.approx(expected, rel=1e-4)
    assert result.scenarios[0].curves.capacity_ratio == [pytest.approx(1)]
    said = set(codes(result.assumptions))
    assert "assumed-transfer" in said
    assert not said & {"assumed-undrilled", "assumed-duct", "assumed-unbonded"}


def test_a_strand_of_unstated_area_is_not_a_solid_bar():
    (row,) = sound(pretensioned(5), "flexure").section.tendons
    assert row.area_mm2 == pytest.approx(6 * 92.9, rel=0.002)
    assert "assumed-strand-area" in codes(assessed(pretensioned(5)).assumptions)


@pytest.mark.parametrize(("at_m", "share"), [(0.403, 0.5), (0.806, 1), (19.597, 0.5)])
def test_strands_reach_their_prestress_over_65_diameters(at_m, share):
    data = pretensioned(at_m, area_mm2=1000)
    shear = sound(data, "shear")
    decompression = share * 1000 * 1000 * (300 + 1000 / 6)
    moment = block_moment_knm(1000 * 0.93 * 1750, 800, 40)
    gain = shear.web.sound_terms().prestress_gain
    assert gain == pytest.approx(decompression / 1e6 / moment, rel=0.01)
    held = block_moment_knm(share * 1000 * 0.93 * 1750, 800, 40)
    assert capacity(data, "flexure") == pytest.approx(held, rel=1e-4)


def test_debonded_strands_come_in_from_where_they_start():
    data = pretensioned(3.403, start_m=3, area_mm2=500)
    (row,) = sound(data, "shear").section.tendons
    assert math.isclose(row.area_mm2, 250) and math.isclose(row.prestress_mpa, 500)
    assert 0.15 in MODES["flexure"].positions(parse_bridge(data).spans[0])
