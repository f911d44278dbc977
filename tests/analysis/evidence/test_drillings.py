import pytest

from bridgeapp.analysis.deterioration.ducts import BridgeDucts
from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.repairs.history import work_done
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from tests.support import codes, m_data


def read(*holes, **changes):
    """The duct of G6's C1 after one hole each five years from 2015, and all the ducts."""
    place = {"girder": "G6", "side": "end", "tendon": "C1"}
    inspections = [
        {"date": 2015 + 5 * n, "drillings": [place | hole]} for n, hole in enumerate(holes)
    ]
    bridge = parse_bridge(m_data() | {"inspections": inspections[::-1]} | changes)
    ducts = BridgeDucts(bridge, DrillingFindings(bridge, Parameters({})), Parameters({}))
    return ducts.duct(1, "G6", "end", bridge.spans[0].tendons[0]), ducts


@pytest.mark.parametrize(
    ("depth", "level"),
    [(0, 0), (0.001, 1), (0.01, 1), (0.011, 2), (0.03, 2), (0.04, 3), (0.041, 4)],
)
def test_a_pit_depth_on_a_boundary_takes_the_lower_level(depth, level):
    assert read({"pit_depth_mm": depth, "void_mm": 100})[0].level == level


@pytest.mark.parametrize(
    ("hole", "void", "level", "warning"),
    [
        ({"duct_missed": True}, None, None, None),
        ({"level": "sound"}, None, 0, None),
        ({"grout": "void"}, True, None, None),
        ({"void_mm": 0}, False, 0, None),
        ({"level": "II"}, True, 2, "corroded-grout-unknown"),
        ({"level": "II", "void_mm": 0}, False, 2, "corroded-in-grout"),
        ({"level": "I", "pit_depth_mm": 0.035, "grout": "void"}, True, 3, "level-disagrees"),
        ({"level": "sound", "broken_wires": 2, "grout": "void"}, True, 4, "level-disagrees"),
        ({"level": "II", "void_mm": 0, "water": True}, True, 2, "water-in-grout"),
    ],
)
def test_unknown_is_never_read_as_sound(hole, void, level, warning):
    duct, ducts = read(hole)
    assert (duct.void, duct.level) == (void, level)
    assert codes(ducts.findings.warnings) == [warning] * bool(warning)


@pytest.mark.parametrize("wet", [{"water": True}, {"rust_chloride_mg_l": 30}])
def test_a_sound_tendon_in_a_wet_or_salty_void_is_level_one_after_five_years(wet):
    duct, _ = read({"level": "sound", "grout": "void"} | wet)
    assert (duct.levels_at(52), duct.levels_at(53)) == ((0,), (1,))
    assert 0 not in read({"grout": "void"} | wet)[0].levels_at(53)


def test_a_sound_tendon_in_a_dry_void_stays_sound():
    assert read({"level": "sound", "grout": "void", "rust_chloride_mg_l": "N.D."})[0].levels_at(
        140
    ) == (0,)


def test_the_worst_drilling_gives_the_level_and_the_first_starts_the_waiting():
    duct, _ = read({"level": "I", "grout": "void"}, {"level": "III"}, {"duct_missed": True})
    assert (duct.level, duct.level_age, duct.waiting_age, duct.void) == (3, 53, 48, True)


def test_broken_wires_stay_broken_and_a_milder_finding_is_questioned():
    duct, ducts = read({"broken_wires": 3, "grout": "void"}, {"level": "I"})
    assert (duct.level, duct.broken_wires) == (4, 3)
    assert codes(ducts.findings.warnings) == ["milder-than-before"]


def test_each_kind_of_anchorage_counts_its_own_voids_and_levels():
    bridge, parameters = parse_bridge(m_data()), Parameters({})
    duct_prior = BridgeDucts(bridge, DrillingFindings(bridge, parameters), parameters).duct_prior()
    assert duct_prior.grout == (pytest.approx((1.6, 4.4)), pytest.approx((1.6, 3.4)))
    assert duct_prior.levels[0] == pytest.approx((0.34, 0.415, 1.415, 1.415, 2.415))
    assert duct_prior.levels[1] == pytest.approx((3.94, 1.015, 0.015, 0.015, 0.015))
    full = read({"level": "sound", "void_mm": 0})[1].duct_prior()
    assert (*full.grout[0], *full.grout[1]) == pytest.approx((2.6, 0.4, 1.6, 0.4))
    assert full.levels[0][0] == pytest.approx(0.34)


@pytest.mark.parametrize(
    ("site", "sound"),
    [
        ({}, 0.34),
        ({"deicing_salt": False}, 0.34),
        ({"deicing_salt": False, "coast_distance_km": 1}, 0.34),
        ({"deicing_salt": False, "coast_distance_km": 1.1}, 1.94),
    ],
)
def test_a_site_counts_as_free_of_salt_only_when_that_is_known(site, sound):
    assert read(site=site)[1].duct_prior().levels[0][0] == pytest.approx(sound)


def test_corrosion_found_under_an_inhibitor_was_there_when_it_was_applied():
    repairs = [{"kind": "regrout-inhibitor", "year": 2016}]
    duct, ducts = read({"grout": "void"}, {"level": "III", "void_mm": 0}, repairs=repairs)
    assert (duct.level, duct.level_age, ducts.findings.warnings) == (3, 49, [])


def test_a_void_whose_steel_nobody_saw_stays_unknown_once_it_is_filled():
    repairs = [{"kind": "regrout", "year": 2016}]
    duct, ducts = read({"grout": "void"}, {"grout": "full"}, repairs=repairs)
    assert duct.level is None
    assert len(work_done(ducts.bridge, ducts.findings, 1, "G6")[0]) == 1


def test_corrosion_after_full_grout_was_seen_is_taken_to_lie_in_a_void():
    duct, ducts = read({"grout": "full"}, {"level": "III"})
    assert (duct.void, codes(ducts.findings.warnings)) == (True, ["corroded-grout-unknown"])


def test_a_finding_on_one_girder_cancels_a_replacement_of_all():
    _, ducts = read({"grout": "void"}, repairs=[{"kind": "replace", "year": 2000}])
    held, failed = work_done(ducts.bridge, ducts.findings, 1, "G1")
    assert (held, codes(failed)) == ([], ["seen-after-replacement"])


VOID_III = {"level": "III", "grout": "void"}
SOUND_IN_GROUT = {"level": "sound", "grout": "full"}


def test_a_milder_finding_is_another_hole():
    duct, ducts = read(VOID_III, SOUND_IN_GROUT)
    assert duct == read(VOID_III)[0]
    assert codes(ducts.findings.warnings) == ["milder-than-before"]
    assert ducts.findings.ducts[0].void is True


def test_a_void_ends_only_with_a_regrouting_on_record():
    _, ducts = read(VOID_III, SOUND_IN_GROUT, repairs=[{"kind": "regrout", "year": 2016}])
    assert (ducts.findings.ducts[0].void, ducts.findings.ducts[0].level) == (False, "III")


@pytest.mark.parametrize(
    "holes", [[SOUND_IN_GROUT, {"grout": "void"}], [{"grout": "void"}, SOUND_IN_GROUT]]
)
def test_sound_steel_in_grout_says_nothing_of_the_steel_in_a_void(holes):
    duct, _ = read(*holes)
    assert (duct.void, duct.level) == (True, None)


def test_grout_met_after_a_regrouting_does_not_show_that_there_was_no_void():
    duct, ducts = read({"grout": "full"}, repairs=[{"kind": "regrout", "year": 2010}])
    assert (duct.void, duct.level) == (None, None)
    assert ducts.duct_prior() == read()[1].duct_prior()


@pytest.mark.parametrize(("level", "age"), [("I", 53), ("III", 53), ("IV", 48)])
def test_finding_a_level_again_restarts_its_growth_unless_it_is_the_last(level, age):
    duct, _ = read(*[{"level": level, "grout": "void"}] * 2)
    assert (duct.level_since, duct.level_age) == (48, age)


@pytest.mark.parametrize(
    ("beside", "age"),
    [
        ({"level": "II"}, 53),
        ({"level": "III"}, 48),
        ({"broken_wires": 1}, 48),
        ({"broken_wires": 1, "side": "start"}, 53),
    ],
)
def test_growth_is_not_restarted_where_that_side_has_worsened(beside, age):
    first = {"girder": "G6", "side": "end", "tendon": "C1"} | VOID_III
    second = first | {"tendon": "C2", "level": "II"}
    inspections = [
        {"date": 2015, "drillings": [first, second]},
        {"date": 2020, "drillings": [first, second | beside]},
    ]
    assert read(inspections=inspections)[0].level_age == age


@pytest.mark.parametrize(
    ("later", "kind"),
    [
        ({"level": "III"}, "regrout-inhibitor"),
        ({"level": "IV"}, "regrout"),
        ({"broken_wires": 1}, "regrout"),
    ],
)
def test_an_inhibitor_under_which_a_girder_worsened_is_a_plain_regrouting_there(later, kind):
    dose = [{"kind": "regrout-inhibitor", "year": 2016}]
    _, ducts = read(VOID_III, later | {"grout": "full"}, repairs=dose)
    kinds = [
        work_done(ducts.bridge, ducts.findings, 1, girder)[0][0].kind for girder in ("G6", "G1")
    ]
    assert kinds == [kind, "regrout-inhibitor"]
