import pytest

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.editing import edited

SPAN = ("spans", 0)


@pytest.fixture
def bridge(data):
    plain = {"girder": "G6", "position": 0.75}
    data["spans"][0]["checks"] = [plain | {"dead_moment_knm": 600, "live_moment_knm": 700}, plain]
    data["spans"][0] |= {"live_load": "B", "footway_left_m": 0}
    return parse_bridge(data)


def marks(bridge):
    return [check.outdated for check in bridge.spans[0].checks]


@pytest.mark.parametrize(
    ("path", "value", "is_outdated"),
    [
        (("length_m",), 25, True),
        (("live_load",), "A", True),
        (("footway_left_m",), 0.5, True),
        (("cross_beams", "weight_kn_m"), 9, True),
        (("outline_mm",), [[0, 900], [1400, 900]], True),
        (("live_load",), "B", False),
        (("footway_right_m",), 0, False),
        (("concrete", "cover_mm"), 33, False),
    ],
)
def test_only_a_change_of_what_loads_depend_on_outdates_them(bridge, path, value, is_outdated):
    assert marks(edited(bridge, {(*SPAN, *path): value})) == [is_outdated, False]


@pytest.mark.parametrize(
    ("changes", "is_outdated"),
    [
        ({"live_moment_knm": 700}, False),
        ({"outdated": False}, False),
        ({"dead_moment_knm": None, "live_moment_knm": None}, False),
        ({"dead_moment_knm": None}, True),
        ({"mode": "flexure"}, True),
    ],
)
def test_what_clears_the_mark(bridge, changes, is_outdated):
    longer = edited(bridge, {(*SPAN, "length_m"): 25})
    after = edited(longer, {(*SPAN, "checks", 0, name): v for name, v in changes.items()})
    assert marks(after) == [is_outdated, False]
