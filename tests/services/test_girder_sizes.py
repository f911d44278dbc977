"""Entering a girder and its tendons by named sizes. Every bridge here is invented."""

import random

import numpy as np
import pytest

from bridgeapp.analysis.structure.sections import row_mm2
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.sizes import Sizes, outline_of, sizes_of
from bridgeapp.records.span import Span
from bridgeapp.report.content.girder_shape import GirderShape
from bridgeapp.services.entering import entered
from bridgeapp.services.girder_sizes import (
    DEPTH,
    is_size_assumed,
    size_entered,
    size_of,
    strip_width_entered,
)
from bridgeapp.services.new_span import span_begun, span_estimated
from bridgeapp.services.tendon_profiles import course_of, profile_with
from tests.invented_spans import invented_span, span_added
from tests.support import refusal

AT = ("spans", 0)


def listed(length=6.4, **more):
    return parse_bridge({"id": "1", "length_m": length, "width_m": 5.4, "year_built": 1970} | more)


def sized(bridge, **sizes):
    for name, size in sizes.items():
        bridge = entered(bridge, size_entered(bridge, 0, name, size)).bridge
    return bridge


def area(polygon):
    x, y = np.transpose(polygon)
    return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2


@pytest.mark.parametrize("seed", range(40))
def test_sizes_are_read_back_and_a_box_is_drawn_with_the_area_that_is_assessed(seed):
    pick = random.Random(seed).choice
    sizes = Sizes(
        flange_width_mm=3000,
        flange_mm=pick([160, 250.5]),
        haunch_mm=pick([None, 120]),
        haunch_width_mm=pick([None, 150, 1100]),
        web_mm=pick([300, 640]),
        bulb_width_mm=pick([1800, 3000]),
        bulb_mm=200,
        bulb_haunch_mm=pick([None, 90]),
    )
    outline = outline_of(sizes, 1500)
    assert sizes_of(outline) == sizes
    shape = GirderShape(Span(kind="pc-box", cells=(cells := pick([1, 2, 3])), outline_mm=outline))
    assert len(shape.voids()) == cells
    drawn = area(shape.outer()) - sum(map(area, shape.voids()))
    assert drawn == pytest.approx(Outline(outline).area_mm2)


def test_an_outline_with_two_waists_has_no_named_sizes():
    assert sizes_of([(0, 900), (200, 200), (400, 500), (600, 200), (900, 700)]) is None


def test_a_measured_size_outlasts_a_new_design_and_the_others_stay_assumed():
    bridge = sized(span_estimated(listed(14), "rc-girder").bridge, web_mm=350)
    bridge = entered(bridge, {(*AT, "girders"): 4}).bridge
    assert [size_of(bridge.spans[0], name) for name in ("web_mm", "flange_width_mm")] == [350, 1350]
    assert [is_size_assumed(bridge, 0, n) for n in ("web_mm", "flange_mm", DEPTH)] == [
        False,
        True,
        True,
    ]


def test_a_slab_keeps_its_thickness_and_bars_per_metre_when_the_deck_is_widened():
    bridge = sized(span_estimated(listed(), "rc-slab").bridge, measured_depth_mm=450)
    bars = {(*AT, "bars", 0, "count"): 1080 / 150, (*AT, "bars", 0, "diameter_mm"): 22}
    (span,) = entered(entered(bridge, bars).bridge, {("width_m",): 7.4}).bridge.spans
    assert span.outline_mm[-1] == (450, pytest.approx(1e3 * span.girder_spacing_m))
    assert row_mm2(span.bars[0]) / span.girder_spacing_m == pytest.approx(2534, abs=1)


def test_a_slab_from_drawings_gets_strips_whose_stiffness_follows_its_thickness():
    bridge = entered(span_begun(listed(), "rc-slab"), {(*AT, "length_m"): 6}).bridge
    bridge = sized(sized(bridge, measured_depth_mm=300), measured_depth_mm=400)
    (span,) = bridge.spans
    assert span.girders * span.girder_spacing_m == pytest.approx(5.4)
    assert span.torsion_m4 == pytest.approx(span.girder_spacing_m * 0.4**3 / 6, rel=1e-4)
    assert is_assumed(bridge, (*AT, "torsion_m4"))
    bridge = entered(bridge, {(*AT, "bars", 0): {"diameter_mm": 22, "count": 8.64}}).bridge
    (span,) = entered(bridge, strip_width_entered(bridge, 0, 0.9)).bridge.spans
    assert (span.girders, span.outline_mm[0][1], span.bars[0].count) == (6, 900, 7.2)


def test_the_steel_keeps_its_height_above_the_soffit():
    bridge = span_added(listed(), invented_span("pc-girder"))
    (old,), (new,) = bridge.spans, sized(bridge, measured_depth_mm=1100).spans
    for was, now in zip(map(course_of, old.tendons), map(course_of, new.tendons), strict=True):
        assert 1100 - now.level_depth_mm == pytest.approx(
            old.outline_mm[-1][0] - was.level_depth_mm
        )
    assert new.tendons[0].profile[0] == old.tendons[0].profile[0]


def test_steel_that_was_found_stays_when_a_guessed_depth_is_measured():
    bridge = span_estimated(listed(), "rc-slab").bridge
    bridge = entered(bridge, {(*AT, "bars", 0, "depth_mm"): 380}).bridge
    assert sized(bridge, measured_depth_mm=460).spans[0].bars[0].depth_mm == 380


def test_a_level_tendon_becomes_a_parabola():
    tendon = {"name": "C1", "anchorage": "end", "profile": [(0, 400)]}
    span = Span(kind="pc-girder", length_m=20, tendons=[tendon])
    points = profile_with(span, 0, "level_depth_mm", 1200)
    assert (points[0], points[3], points[-1]) == ((0, 400), (3.5, 1000), (7, 1200))
    span = Span(kind="pc-girder", length_m=20, tendons=[tendon | {"profile": points}])
    assert profile_with(span, 0, "level_m", 10)[3] == (5, 1000)
    assert refusal(profile_with, span, 0, "start_m", 8).code == "level-before-start"


def test_a_continuous_bridge_is_not_designed_as_a_simple_one():
    bridge = listed(40, structure_type="2径間連続RCT桁橋")
    assert refusal(span_estimated, bridge, "rc-girder").code == "estimate-continuous"
    assert span_begun(bridge, "").spans[0].continuous


def test_an_estimated_tendon_keeps_its_row_when_it_is_confirmed():
    bridge = span_estimated(listed(28), "post-tensioned-girder").bridge
    profile = profile_with(bridge.spans[0], 3, "level_depth_mm", 1300)
    tendons = entered(bridge, {(*AT, "tendons", 3, "profile"): profile}).bridge.spans[0].tendons
    assert [tendon.name for tendon in tendons[:4]] == ["C1", "C2", "C3", "C4"]
    assert tendons[3].profile[-1][1] == 1300


def test_a_steel_span_added_by_hand_is_not_taken_for_the_next_span():
    bridge = span_estimated(span_begun(listed(14), "steel"), "rc-slab").bridge
    assert [span.kind for span in bridge.spans] == ["steel", "rc-slab"]


def test_strands_at_the_top_of_an_estimated_slab_allow_no_design():
    bridge = span_estimated(listed(), "pretensioned-slab").bridge
    changes = {(*AT, "tendons", 0, "profile"): [(0, 0)]}
    assert [note.code for note in entered(bridge, changes).notes] == ["estimate-not-kept"]
