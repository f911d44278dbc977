"""Cores, cracks, section loss and sites as real inspections bring them."""

import numpy as np
import pytest
from scipy import stats

from bridgeapp.model.corrosion.fick import initiation_years
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.report.content.basis import detail_blocks
from bridgeapp.report.content.chloride_cores import core_line
from bridgeapp.report.document.blocks import Table
from bridgeapp.services.evidence import fitted_core
from tests.analysis.deterioration.test_updating import core, fick, seen
from tests.support import assess, case_data, codes, example_data, slab_with_moments

MIDSPAN = [{"girder": "G1", "position": 0.5, "mode": "flexure"}]


def now(data, year=2026):
    return assess(data, year, samples=1024)


def girder(*inspections, km=0.25, **concrete):
    """The RC girder of 1976, with other findings."""
    data = case_data("profile-bad-alone") | {"inspections": list(inspections)}
    data["site"]["coast_distance_km"] = km
    data["spans"][0]["concrete"] |= concrete
    return data


def tendon_girder(*inspections, km=1):
    """The PC girder of 1966, with other findings."""
    data = case_data("coast-1000m") | {"inspections": list(inspections)}
    data["site"]["coast_distance_km"] = km
    return data


def crack(width, kind=None, year=2026):
    return {
        "date": str(year),
        "measurements": [{"kind": "cracking", "value": width, "crack": kind}],
    }


def test_mild_cores_do_not_hide_a_bad_one():
    alone, pooled = (now(case_data(f"profile-bad-{n}")) for n in ("alone", "plus-two-mild"))
    assert pooled.today.beta == pytest.approx(alone.today.beta, abs=0.02)
    assert (pooled.today.beta < 2.3, pooled.status) == (True, "below-minimum")
    assert all(found.fit.surface_kg_m3 >= 2 for found in pooled.cores)
    assert "profile-with-prior" in codes(pooled.cores[1].fit.notes)
    assert "Taken: surface chloride" in core_line(pooled.cores[1])


def test_a_flat_profile_has_reached_the_steel():
    result = now(case_data("profile-flat10-20km"))
    assert result.today.beta < 1
    assert result.cores[0].curve[40] >= 9.99
    assert result.deterioration[0].chloride_kg_m3[0] >= 9.99


@pytest.mark.parametrize("contents", [(2, 3, 4, 5), (5, 5), (1, 6, 5), (5,)])
def test_a_rising_or_short_profile_gives_its_highest_content(contents):
    points = list(zip((10, 40, 70, 90), contents, strict=False))
    (found,) = now(girder(seen(2026, profiles=[core(*points)]))).cores
    assert found.fit.surface_kg_m3 >= max(contents)
    assert found.curve[min(40, points[-1][0])] >= 0.99 * max(contents)


def test_the_window_fits_a_core_with_an_outlier_as_the_assessment_does():
    points = [*fick(8, 0.2, 50, (5, 15, 25)), (40, 5.5), (70, 0.9)]
    data = girder(seen(2026, profiles=[core(*points)]))
    bridge, result = parse_bridge(data), now(data)
    shown = fitted_core(bridge, bridge.inspections[0].profiles[0], 2026)
    assert [shown] == result.cores
    assert shown.fit.diffusion_cm2_y == result.deterioration[0].diffusion_cm2_y


def test_a_forecast_two_errors_under_a_core_never_meets():
    """Years without cracks pull the forecast under a precise core taken at the age of 12."""
    found = seen(1988, profiles=[core(*fick(4, 0.6, 12))])
    data = girder(found, km=20)
    assert now(data, 1988).status == "meets"
    none = [crack(0, year=year) for year in range(2000, 2027, 2)]
    rigged = {"measurement": {"chloride_cov": 0.02}}
    result = now(girder(found, *none, km=20) | {"parameters": rigged}, 1988)
    assert (result.status, "findings-unexplained" in codes(result.verdict)) == ("unknown", True)


def test_a_core_under_a_coating_is_not_undercut():
    data = girder(seen(2026, profiles=[core(*fick(6, 0.4, 50))]), km=20)
    coated = now(data | {"repairs": [{"kind": "coating", "year": 2015}]})
    (reading,) = coated.learning[0].readings
    assert reading.after.middle == pytest.approx(reading.measured, rel=0.15)


@pytest.mark.parametrize("lacking", [None, "cover_mm", "water_cement"])
def test_half_the_steel_gone_counts_without_a_cause(lacking):
    data = case_data("rcinland-loss-50")
    data["spans"][0]["concrete"].pop(lacking, None)
    result = assess(data, 2026, 2036, samples=1024)
    assert result.today.beta < 0.7
    assert result.deterioration[0].mass_loss_pct[::10] == pytest.approx([50, 60], abs=0.01)
    assert list(detail_blocks(result))


def test_a_measured_loss_matches_plain_sampling():
    result = now(girder(seen(2016, ("steel-loss", 12)), km=3000))
    (check,), sigma = result.checks, np.log(1 + 0.4**2) ** 0.5
    k = 1.4 * np.exp(sigma * stats.norm.ppf((np.arange(200_000) + 0.5) / 200_000) - sigma**2 / 2)
    capacity = check.sound_resistance * np.maximum(1 - k * 0.15, 0)
    margin = 1.07 * capacity - check.dead - check.live
    pf = stats.norm.sf(margin / np.hypot(0.07276 * capacity, 0.166 * check.live)).mean()
    assert result.today.beta == pytest.approx(stats.norm.isf(pf), abs=0.05)
    assert "loss-without-cause" in codes(result.verdict)


@pytest.mark.parametrize("bridge", [girder, tendon_girder])
@pytest.mark.parametrize("date", ["2026", None])
def test_a_loss_never_counts_for_less_than_measured(bridge, date):
    found = seen(2026, ("steel-loss", 15), ("carbonation", 1)) | {"date": date}
    result = now(bridge(found, km=5))
    assert result.deterioration[0].mass_loss_pct[0] >= 15 - 1e-6
    assert result.today.beta < now(bridge(km=5)).today.beta - 0.5


def test_a_loss_that_cannot_be_dated_never_meets():
    found = seen(2026, ("steel-loss", 1))
    assert now(girder(found, km=100)).status == "meets"
    for data in (
        girder(found | {"date": None}, km=100),
        girder(found, km=100) | {"year_built": None},
    ):
        result = now(data)
        assert (result.status, "loss-without-rate" in codes(result.verdict)) == ("unknown", True)
        assert list(detail_blocks(result))


def test_local_patches_change_nothing():
    data = case_data("small-patch")
    assert now(data).today == now(data | {"repairs": []}).today


def test_surface_chloride_has_no_step_at_1_km():
    near, far = (now(case_data(f"coast-{metres}m")).today.beta for metres in (1000, 1001))
    assert far == pytest.approx(near, abs=0.05)
    assert now(girder(km=8)).deterioration[0].surface_kg_m3 == pytest.approx(1.5 * 8**-0.6)
    assert now(tendon_girder(km=40)).deterioration == []


@pytest.mark.parametrize(("km", "status"), [(1, "unknown"), (1.001, "unknown"), (60, "meets")])
def test_inland_data_are_asked_for_only_where_chloride_could_miss_the_target(km, status):
    assert now(girder(km=km, cover_mm=None)).status == status


def test_the_lighter_row_and_slag_cement():
    data = girder(km=0.1, cement="slag")
    data["site"]["airborne_salt"] = "light"
    (span,) = now(data).deterioration
    assert span.surface_kg_m3 == 2.5
    assert span.diffusion_cm2_y == pytest.approx(10 ** (-3 * 0.55**2 + 5.4 * 0.55 - 2.2))


def test_a_typed_surface_and_diffusion_replace_the_pier_factors():
    data = girder(diffusion_cm2_y=0.3) | {"site": {"surface_chloride_kg_m3": 6}}
    expected = initiation_years(6, 0.3, 39.84, 1.85)
    assert now(data).deterioration[0].initiation_age == pytest.approx(expected, rel=0.03)


def test_carbonation_starts_corrosion_sooner_in_chloride():
    def started(surface):
        data = girder(seen(2026, ("carbonation", 20)), diffusion_cm2_y=0.002)
        return now(data | {"site": {"surface_chloride_kg_m3": surface}}).deterioration[0]

    rng, sigma = np.random.default_rng(0), np.log(1.0625) ** 0.5
    left = rng.normal(39.84, 7.8, 200_000) - 20 * rng.lognormal(-(sigma**2) / 2, sigma, 200_000)
    assert started(0.3).p_corroding[0] == pytest.approx(np.mean(left < 10), abs=0.01)
    assert started(9).p_corroding[0] == pytest.approx(np.mean(left < 25), abs=0.01)


def test_a_crack_is_right_nine_times_in_ten():
    def cracked(*found):
        return now(girder(*found)).deterioration[0].p_cracked[0]

    prior = cracked()
    odds = prior / (1 - prior)
    assert cracked(crack(0.1, "corrosion")) == pytest.approx(9 * odds / (9 * odds + 1), abs=0.01)
    assert cracked(crack(0)) == pytest.approx(odds / (odds + 9), abs=0.01)
    assert cracked(crack(0.2)) == cracked(crack(0.1, "corrosion"))
    assert cracked(crack(0.1)) == cracked(crack(0.5, "other")) == prior


@pytest.mark.parametrize(
    ("found", "status", "is_asked"),
    [
        (crack(0.1), "meets", True),
        (crack(0.1, "other"), "meets", False),
        (crack(0.5, "other"), "unknown", False),
        (crack(0.1, "corrosion"), "unknown", False),
        (crack(0.3), "unknown", True),
    ],
)
def test_cracks_that_nothing_explains(found, status, is_asked):
    result = now(girder(found, km=100))
    assert (result.status, "crack-kind-asked" in codes(result.verdict)) == (status, is_asked)


def test_expected_cracking_that_nobody_recorded_leads_the_verdict():
    def coastal(*found):
        data = case_data("three-span-coastal")
        span = data["spans"][0] | {"checks": MIDSPAN}
        return now(data | {"spans": [span], "assumed": [], "scenarios": [], "inspections": found})

    unseen, none, fine, wide = coastal(), *(coastal(crack(width)) for width in (0, 0.1, 0.3))
    assert wide.today.beta <= fine.today.beta == unseen.today.beta < none.today.beta
    assert unseen.verdict[0].code == "look-first"
    assert f"{wide.today.beta:.1f}, and with none β = {none.today.beta:.1f}" in str(
        unseen.verdict[0]
    ).replace("−", "-")
    assert "look-first" not in codes(none.verdict + wide.verdict)
    (span,) = unseen.deterioration
    assert (span.crack_width_mm, span.is_spalling) == ([None], [True])
    rows = [row for b in detail_blocks(unseen) if isinstance(b, Table) for row in b.rows]
    assert any("spalling" in row for row in rows)


def test_a_span_without_a_beta_is_told_to_look_too():
    assert now(example_data("pier-slab")).verdict[0].code == "look-for-cracks"
    assert "look-first" not in codes(now(slab_with_moments(), 1980).verdict)
