"""What measurements do to a forecast."""

import math

import numpy as np
import pytest
from scipy import stats
from scipy.special import erfc

from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.model.corrosion.posterior import Observation, Posterior
from bridgeapp.services.profile_files import load_profiles
from bridgeapp.services.validation.chloride import example_corrosion
from tests.support import DATA, assess, codes, example_data, slab_with_moments

INLAND = {"site": {"deicing_salt": False, "coast_distance_km": 9}}


def seen(year, *found, **more):
    measurements = [{"kind": kind, "value": value} for kind, value in found]
    return {"date": str(year), "measurements": measurements, **more}


def slab(*inspections):
    return example_data("pier-slab") | {"inspections": list(inspections)}


def core(*points, name="core", **more):
    return {"name": name, "points": [{"depth_mm": d, "chloride": c} for d, c in points], **more}


def fick(surface, diffusion, age, depths=(10, 30, 50, 70)):
    return [(d, float(surface * erfc(d / 20 / math.sqrt(diffusion * age)))) for d in depths]


def test_the_pier_slab_seen_uncracked_at_30_is_cracked_at_50_with_chance_0_444():
    certain = {"parameters": {"measurement": {"crack_right": 1}}}
    result = assess(slab(seen(2000, ("cracking", 0))) | certain, 2020)
    assert result.scenarios[0].curves.p_cracked[0] == pytest.approx(0.444, rel=0.01)
    (learned,) = result.learning
    assert learned.before.p_cracked[50] == pytest.approx(0.636, rel=0.01)
    assert 10_000 < learned.effective_samples < learned.samples


def test_cover_and_cores_match_their_conjugate_closed_forms():
    found = [("cover", 52), ("cover", 55), ("core-strength", 30), ("core-strength", 32)]
    cover, strength = assess(slab(seen(2000, *found)), 2000).learning[0].readings
    variance = 1 / (1 / 7.8**2 + 2 / 3**2)
    exact = stats.norm(variance * (63.34 / 7.8**2 + 107 / 3**2), 7.8)
    assert list(dict(cover.after).values()) == pytest.approx(exact.ppf([0.05, 0.5, 0.95]), abs=0.05)
    prior, error = math.log(1 + 0.15**2), math.log(1 + 0.1**2)
    mean = (math.log(1.2 * 32.6) - prior / 2) / prior + math.log(30 * 32) / error
    assert strength.after.middle == pytest.approx(math.exp(mean / (1 / prior + 2 / error)))


def test_weak_cores_lower_the_resistance(data):
    before = assess(data, samples=64).checks[0].sound_resistance
    data["inspections"].append(seen(2015, ("core-strength", 22), ("core-strength", 24)))
    result = assess(data, samples=64)
    assert result.checks[0].sound_resistance < 0.97 * before
    assert "findings-contradict" in codes(result.verdict)


def test_the_scatter_of_many_covers_is_not_averaged_away():
    covers = [("cover", c) for c in (50, 55, 60, 65, 70, 75) * 5]
    (cover,) = assess(slab(seen(2000, *covers)), 2000).learning[0].readings
    assert cover.after.high - cover.after.low > 15


def test_90_percent_intervals_cover_the_truth_on_simulated_bridges():
    """Cover, chloride and cracking are seen at 25; the truth is the chloride at 60."""
    corrosion, rng, covered = example_corrosion("pier-slab"), np.random.default_rng(1), []
    truths = corrosion.history(rng.standard_normal((150, len(corrosion.random))))
    later = truths.chloride(60)
    for n in np.flatnonzero(later > 0):
        content = truths.chloride(25, 40)[n]
        content += math.hypot(0.05, 0.2 * content) * rng.standard_normal()
        observations = (
            Observation("cover", 0, truths.samples.cover_mm[n] + 3 * rng.standard_normal(), 3),
            Observation("chloride", 25, content, 0.05, 0.2, depth_mm=40),
            Observation("cracking", 25, 0, 0.1, relation="<>"[int(truths.cracking[n] < 25)]),
        )
        history = Posterior(corrosion, observations).equal_samples(0, 2048).history
        low, high = np.quantile(history.chloride(60), [0.05, 0.95])
        covered.append(low <= later[n] <= high)
    assert 0.85 <= np.mean(covered) <= 0.95


def test_the_updated_beta_matches_plain_weighting():
    data = slab_with_moments() | {"inspections": [seen(2000, ("cracking", 0))]}
    result, corrosion = assess(data, 2004), example_corrosion("pier-slab")
    u = np.random.default_rng(0).standard_normal((1_000_000, len(corrosion.random)))
    history = corrosion.history(u)
    weight = np.where(history.cracking > 30, 0.9, 0.1)
    capacity = history.strength_left(34) * result.checks[0].sound_resistance
    index = (1.07 * capacity - 50) / np.hypot(0.07276 * capacity, 0.166 * 30)
    plain = stats.norm.isf(np.average(stats.norm.sf(index), weights=weight))
    assert result.today.beta == pytest.approx(plain, abs=0.03)
    assert result.beta_before == [assess(slab_with_moments(), 2004).today.beta]


def test_a_fit_replaces_the_defaults_and_agrees_with_the_steel():
    profile = load_profiles(DATA / "chloride-profile.csv", ImportOptions())[0][0].plain()
    data = slab(seen(1995, profiles=[profile])) | {"site": {"deicing_salt": True}}
    result = assess(data, 1995)
    (span,), (learned,) = result.deterioration, result.learning
    assert (span.surface_kg_m3, span.diffusion_cm2_y) == pytest.approx((8.36, 0.254), rel=0.01)
    (at_steel,) = learned.readings
    assert at_steel.after.middle == pytest.approx(at_steel.measured, rel=0.02)
    assert at_steel.measured == pytest.approx(0.62, abs=0.03)
    assert learned.effective_samples is None, "a fitted point must not weight the samples too"


def test_the_worst_core_governs_and_percentages_are_converted():
    cores = [core(*fick(s / 23, 0.3, 25), name=str(s), unit="%concrete") for s in (1, 20, 5)]
    result = assess(slab(seen(1995, profiles=cores)), 1995)
    assert [found.fit.surface_kg_m3 for found in result.cores] == pytest.approx([1, 20, 5], 1e-3)
    assert result.deterioration[0].surface_kg_m3 == pytest.approx(20, rel=1e-3)


def test_a_fit_that_misses_the_steel_yields_to_the_point_there():
    points = [*fick(8, 0.1, 25, (5, 15, 25, 35)), (62, 0.9)]
    result = assess(slab(seen(1995, profiles=[core(*points)])), 1995)
    assert "profile-raised" in codes(result.cores[0].fit.notes)
    assert result.cores[0].curve[62] >= 0.9 - math.hypot(0.05, 0.2 * 0.9)


def test_a_limit_is_censored_and_not_zero():
    def after(value):
        result = assess(slab(seen(1995, profiles=[core((60, value))])), 1995)
        return result.learning[0].readings[0].after

    assert after(0.0).high < 0.3 < after("<1.5").middle < 1.5


def test_carbonation_follows_the_root_of_time():
    data = slab(seen(2006, ("carbonation", 36))) | {"site": {"deicing_salt": False}}
    result = assess(data, 2051)
    (span,) = result.deterioration
    rng, sigma = np.random.default_rng(0), math.sqrt(math.log(1.0625))
    depth = 54 * rng.lognormal(-(sigma**2) / 2, sigma, 400_000)
    assert span.carbonation_mm[0] == pytest.approx(np.median(depth), rel=0.005)
    started = np.mean(depth >= rng.normal(63.34, 7.8, 400_000) - 10)
    assert (span.p_corroding[0], span.surface_kg_m3) == (pytest.approx(started, abs=0.005), None)
    life = {"repair": {"coating_life_years": {"value": 20, "cov": 0}}}
    coated = data | {"repairs": [{"kind": "coating", "year": 2010}], "parameters": life}
    assert assess(coated, 2071).deterioration[0].p_corroding == span.p_corroding


def test_a_crack_that_the_model_cannot_explain_is_said_to_be_one():
    early, late = (assess(slab(seen(year, ("cracking", 0.5))), year) for year in (1977, 2005))
    assert "findings-unexplained" in codes(early.verdict)
    assert not {"findings-contradict", "findings-unexplained"} & set(codes(late.verdict))


@pytest.mark.parametrize("more", [[], [("carbonation", 0.5)]])
def test_a_loss_that_no_model_explains_is_never_passed(more):
    data = slab_with_moments() | INLAND
    assert assess(data).status == "meets"
    result = assess(data | {"inspections": [seen(2010, ("steel-loss", 20), *more)]}, samples=256)
    assert result.status == "below-minimum"


def test_a_sealed_crack_stays_a_crack():
    cracked = seen(2000, ("cracking", 0.3))
    once, twice = (
        assess(slab(*i), 2020) for i in ([cracked], [cracked, seen(2010, ("cracking", 0))])
    )
    assert once.deterioration == twice.deterioration


def test_a_worse_reading_never_helps():
    def found(*readings):
        return assess(slab_with_moments() | {"inspections": [seen(1990, *readings)]}, 2010)

    one, two = found(("core-strength", 18)), found(("core-strength", 18), ("core-strength", 10))
    assert two.checks[0].sound_resistance < one.checks[0].sound_resistance
    one, two = found(("cover", 55)), found(("cover", 55), ("cover", 20))
    assert two.today.beta < one.today.beta
    assert two.learning[0].readings[0].after.low == pytest.approx(20, abs=0.05)


def test_a_core_far_below_the_updated_strength_is_not_explained():
    result = assess(
        slab_with_moments() | INLAND | {"inspections": [seen(2000, ("core-strength", 4))]}
    )
    assert "findings-unexplained" in codes(result.verdict)


@pytest.mark.parametrize(("content", "status"), [(3, "below-minimum"), (0.2, "meets")])
def test_chloride_at_a_site_said_to_be_free_of_it_is_not_passed(content, status):
    found = seen(2000, profiles=[core((20, content), (60, content))])
    assert assess(slab_with_moments() | INLAND | {"inspections": [found]}).status == status


@pytest.mark.parametrize(("is_salted", "status"), [(True, "unknown"), (False, "meets")])
def test_the_seas_salt_does_not_stand_for_the_roads(is_salted, status):
    site = {"coast_distance_km": 0.9, "deicing_salt": is_salted}
    assert assess(slab_with_moments() | {"site": site}, 1980).status == status
