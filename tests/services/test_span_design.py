"""Editing an estimated bridge. Every bridge here is invented."""

import pytest

from bridgeapp.analysis.structure.sections import row_mm2
from bridgeapp.messages import message
from bridgeapp.records.assumed import is_assumed, marked_whole
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.provisional import is_provisional
from bridgeapp.services.editing import edited, span_copied
from bridgeapp.services.imports.run import import_into
from bridgeapp.services.span_design import (
    edited_and_redesigned,
    span_designed,
    span_redesigned,
    tendons_counted,
)
from bridgeapp.store.project import Project
from tests.invented_spans import invented_span, span_added
from tests.support import codes, refusal, steel_confirmed

AT = ("spans", 0)


def imported(kind="rc-slab", length=6.4, **more):
    data = {"id": "1", "length_m": length, "width_m": 5.4, "year_built": 1970}
    return parse_bridge(data | {"spans": [{"kind": kind}]} | more)


def designed(*arguments, **more):
    return span_designed(imported(*arguments, **more)).bridge


def changed(bridge, *path_and_value):
    *path, value = path_and_value
    return edited_and_redesigned(bridge, {tuple(path): value}).bridge


def test_an_estimate_follows_the_length_that_a_newer_list_gives(tmp_path):
    with Project(path := tmp_path / "town.bridges", create=True) as project:
        project.save({"a": designed()}, message("edit-add", id="1"))
    (listed := tmp_path / "list.csv").write_text("id,length_m\n1,9.4\n")
    import_into(path, [listed])
    with Project(path) as project:
        assert project.bridge("a").spans == designed(length=9.4).spans


def test_a_new_span_fills_the_empty_one_at_the_bridge_s_own_size():
    (span,) = span_designed(imported(length=12.4), "rc-girder").bridge.spans
    assert (span.kind, span.length_m, span.carriageway_m) == ("rc-girder", 12, 4.6)
    assert len(span_added(imported(), invented_span("rc-slab")).spans) == 1
    assert refusal(span_designed, imported(year_built=None)).code == "estimate-needs-year"


def test_a_further_span_shares_the_length_with_those_that_are_estimated():
    bridge = span_designed(designed(length=10), "rc-slab").bridge
    assert [span.length_m for span in bridge.spans] == [4.6, 4.6]


def test_the_number_of_spans_follows_the_bridge():
    bridge = designed(length=25)
    assert [span.length_m for span in bridge.spans] == [7.933] * 3
    bridge = changed(bridge, "span_count", 4)
    assert [span.length_m for span in bridge.spans] == [5.85] * 4
    assert len(changed(bridge, "span_count", 2).spans) == 2


def test_an_assumed_span_is_provisional_and_can_be_designed_for_the_bridge():
    bridge = span_added(imported(), invented_span("rc-slab"))
    assert is_provisional(bridge)
    assert span_redesigned(bridge, 0).bridge.spans[0].length_m == 6


def test_a_copy_keeps_what_was_confirmed():
    bridge = span_copied(changed(designed("rc-girder", 12.4), *AT, "girders", 4), 0)
    assert bridge.spans[0] == bridge.spans[1]
    assert [is_assumed(bridge, ("spans", 1, name)) for name in ("girders", "bars")] == [False, True]


def test_the_rest_is_designed_again_around_each_value_that_is_entered():
    first = designed("rc-girder", 12.4)
    shallower = changed(first, *AT, "measured_depth_mm", 880)
    assert row_mm2(shallower.spans[0].bars[0]) > row_mm2(first.spans[0].bars[0])
    counted = changed(changed(shallower, *AT, "girders", 4), *AT, "bars", 0, "count", 7)
    span = changed(counted, "year_built", 1960).spans[0]
    assert (span.outline_mm[-1][0], span.girders, span.outline_mm[0][1]) == (880, 4, 1350)
    assert (span.bars[0].count, span.bars[0].yield_mpa) == (7, 235)
    assert span.bars[0].diameter_mm > counted.spans[0].bars[0].diameter_mm
    assert is_provisional(counted)


def test_sizes_that_fit_no_design_leave_no_steel_until_they_are_corrected():
    bridge, notes = edited_and_redesigned(designed(), {(*AT, "measured_depth_mm"): 150})
    assert (codes(notes), bridge.spans[0].bars) == (["estimate-not-kept"], ())
    assert changed(bridge, *AT, "measured_depth_mm", 420).spans[0].bars == designed().spans[0].bars


def test_a_bad_value_is_refused_as_in_any_edit():
    assert refusal(changed, designed(), *AT, "girders", 0).code == "too-small"
    girders = designed("rc-girder", 12.4)
    assert refusal(edited, girders, {(*AT, "bars", 0, "count"): 7.5}).code == "not-whole"


@pytest.mark.parametrize("count", [3, 9])
def test_counted_tendons_stay_while_their_profiles_follow_the_depth(count):
    bridge = tendons_counted(designed("pc-girder", 30), 0, count).bridge
    bridge = changed(bridge, *AT, "measured_depth_mm", 1500)
    assert [tendon.profile[-1][1] for tendon in bridge.spans[0].tendons] == [1360] * count
    assert is_assumed(bridge, (*AT, "tendons", count - 1, "profile"))
    assert is_provisional(bridge)
    assert not is_provisional(steel_confirmed(bridge, 0))


def test_counted_strands_and_confirmed_rows_are_never_replaced():
    bridge = tendons_counted(designed("pc-girder", 15), 0, 11).bridge
    assert changed(bridge, "width_m", 9).spans[0].prestressing.wires == 11
    girders = designed("rc-girder", 12.4)
    firm = changed(girders, "assumed", marked_whole(girders, (*AT, "bars", 0), False))
    assert changed(firm, "year_built", 2000).spans[0].bars == girders.spans[0].bars


def test_another_kind_takes_the_place_of_the_estimated_steel():
    span = changed(designed(), *AT, "designed_as", "pretensioned-slab").spans[0]
    assert (span.kind, span.bars, len(span.tendons)) == ("pc-girder", (), 1)
    chosen = span_designed(imported(), "rc-slab").bridge
    assert changed(chosen, *AT, "kind", "rc-girder").spans[0].designed_as == "rc-girder"
