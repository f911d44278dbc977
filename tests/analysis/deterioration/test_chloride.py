"""β under chloride from outside, against plain sampling that shares no code with it."""

import numpy as np
import pytest
from scipy import stats
from scipy.special import erfcinv

from bridgeapp.analysis.structure.sections import section_at
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from tests import plain_model as plain
from tests.support import assess, by_the_sea, codes, example_data, slab_with_moments

COUNT = 400_000


def plain_beta(capacity, check):
    mean = 1.07 * capacity - check.dead - check.live
    return stats.norm.isf(
        stats.norm.sf(mean / np.hypot(0.07276 * capacity, 0.166 * check.live)).mean()
    )


def start_years(cover, diffusion, surface, needed):
    with np.errstate(divide="ignore"):
        return (
            cover / 20 / erfcinv(np.minimum(needed / np.maximum(surface, 1e-9), 1))
        ) ** 2 / diffusion


def pc_left(rng, count, age, cover_mm):
    """What is left of an outermost 12φ7 tendon, and of every tendon after fracture."""
    cover = rng.normal(cover_mm, 7.9, count)
    diffusion, surface = (
        0.5702 * plain.lognormal(rng, 0.614, count),
        9 * plain.lognormal(rng, 0.167, count),
    )
    start = np.minimum(start_years(cover, diffusion, surface, 0.9), 1e4)
    cracking = {50: 0.076, 70: 0.1184}[cover_mm] * np.maximum(rng.normal(1, 0.2027, count), 1e-6)
    growth = 54.82 * cover**-1.17 / (0.141 * np.exp(1.078 * cover / 24.249))
    cap, loss = np.maximum(rng.normal(1.86, 0.51, count), 0), np.zeros(count)
    for t in np.arange(0.05, age, 0.1):
        rate = np.where(loss < cracking, 0.0156, np.minimum(growth * loss * (1 + growth / 20), cap))
        loss += 0.1 * rate * (t > start)
    mass = 1 - np.maximum(1 - 2 * loss / (7.85 * 24.249), 0) ** 2
    life = 100 * plain.lognormal(rng, 0.3, count)
    return np.maximum(1 - 4.0 * mass, 0), 1 + 0.2 * np.expm1(
        -((np.maximum(age - start, 0) / life) ** 3)
    )


def test_a_pc_midspan():
    data = by_the_sea() | {"scenarios": [], "inspections": []}
    data["spans"][0]["checks"][0]["position"] = 0.5
    result = assess(data, 2015)
    outermost, unbroken = pc_left(np.random.default_rng(1), 60_000, 48, 70)
    share = np.c_[np.ones((60_000, 3)), np.tile(outermost[:, None], 4)] * unbroken[:, None]
    section = section_at(parse_bridge(data).spans[0], 0.5, Parameters({}))
    capacity = section.capacity_knm(share[..., None], np.full((60_000, 7, 1), 0.045))
    assert result.today.beta == pytest.approx(plain_beta(capacity, result.checks[0]), abs=0.05)
    assert result.scenarios[0].curves.capacity_ratio[0] == pytest.approx(
        capacity.mean() / 3839, abs=0.005
    )
    assert {"assumed-outermost", "assumed-slow-rate"} <= set(codes(result.assumptions))


def test_chloride_acts_with_the_voids_and_goes_on_under_an_inhibitor():
    """Inhibited in 2015 and seen in 2040, with each sample's life drawn."""
    rng, count = np.random.default_rng(3), 12_000
    share, rupture = plain.inhibited_m_bridge(rng, count, 73)
    share[:, 3:] *= pc_left(rng, count, 73, 70)[0][:, None, None]
    data = by_the_sea()
    capacity = section_at(parse_bridge(data).spans[0], 0.75, Parameters({})).capacity_knm(
        share, rupture
    )
    result = assess(data | {"scenarios": data["scenarios"][2:3]}, 2040, samples=8192)
    # Three standard errors of the two estimates.
    assert result.scenarios[0].beta[0] == pytest.approx(
        plain_beta(capacity, result.checks[0]), abs=0.07
    )


def slab_loss(rng, age):
    """The pier slab's corrosion loss in mg/cm²."""

    def uniform(sd):
        return 1 + sd * 3**0.5 * rng.uniform(-1, 1, COUNT)

    c, f = rng.normal(63.34, 7.8, COUNT), 32.6 * rng.normal(1, 0.0382, COUNT)
    surface = 13.96 * 1.1 * plain.lognormal(rng, 0.47 / 1.1, COUNT) * rng.normal(1, 0.363, COUNT)
    diffusion = 1.0966 * 0.34 * plain.lognormal(rng, 0.24 / 0.34, COUNT)
    start = np.minimum(start_years(c, diffusion, surface, 1.85 * uniform(0.2)), 1e4)
    wc = (0.0215 * c + 0.8904) * (1.07 - 0.0055 * f) * 0.22 * ((2 * c + 13) ** 2 + 169)
    wc *= f ** (2 / 3) / (28000 * (c + 13))
    wc += (6.7819 - 0.0309 * c) * (1.04 - 0.0016 * f) * (c + 13) / (5 * c + 39) * 0.1
    cracking, rate = (
        785 / (2 * np.pi) * wc * 3.68 * plain.lognormal(rng, 0.33, COUNT),
        12.1 * uniform(0.47),
    )
    loss = np.minimum(np.maximum(age - start, 0) * rate, cracking)
    loss += 79 * uniform(0.33) * np.maximum(age - start - cracking / rate, 0)
    return loss


@pytest.mark.parametrize(("age", "tolerance"), [(11, 0.12), (30, 0.03)])
def test_an_rc_slab_far_into_its_tail(age, tolerance):
    """The tolerances are three standard errors of the two estimates."""
    rng = np.random.default_rng(2)
    loss = slab_loss(rng, age)
    result = assess(slab_with_moments(), 1970 + age, samples=32_768)
    (check,) = result.checks
    force = 10 * np.pi * 13**2 / 4 * 345
    assert check.sound_resistance == pytest.approx(
        force * (230 - 0.514 * force / 27_710) / 1e6, rel=1e-3
    )
    k = 1.4 * plain.lognormal(rng, 0.4, COUNT)
    capacity = check.sound_resistance * np.maximum(1 - k * 4 * loss / (785 * 13), 0)
    assert result.today.beta == pytest.approx(plain_beta(capacity, check), abs=tolerance)
    assert result.today.beta_se < 0.05


def test_an_rc_slab_in_shear_with_a_random_k():
    """Stirrups of 9 mm are lost before the bars of 13 mm."""
    factor = {"value": 1.07, "cov": 0.068, "distribution": "normal"}
    data = slab_with_moments() | {"parameters": {"shear": {"model_factor": factor}}}
    span, rng = data["spans"][0], np.random.default_rng(4)
    span["stirrups"] = {"diameter_mm": 9, "legs": 4, "spacing_mm": 150, "yield_mpa": 295}
    span["checks"][0] |= {"mode": "shear", "dead_shear_kn": 60, "live_shear_kn": 70}
    weakening = 1.4 * plain.lognormal(rng, 0.4, COUNT) * 4 * slab_loss(rng, 25) / 785
    bars, stirrups = (np.maximum(1 - weakening / diameter, 0) for diameter in (13, 9))
    by_steel = np.cbrt(100 * bars * 10 * np.pi * 13**2 / 4 / 230_000)
    concrete = (1000 / 230) ** 0.25 * by_steel * 0.2 * 32.6 ** (1 / 3) * 230
    capacity = concrete + stirrups * np.pi * 9**2 * 295 / 150 * 0.230 / 1.15
    result = assess(data, 1995, samples=32_768)
    assert result.today.beta == pytest.approx(plain_beta(capacity, result.checks[0]), abs=0.03)


def test_pretensioned_strands_are_thinned_and_do_not_fracture():
    data = by_the_sea() | {"inspections": [], "scenarios": []}
    span = data["spans"][0]
    span["checks"][0]["position"] = 0.5
    span["tendons"] = [tendon | {"bond": "pretensioned"} for tendon in span["tendons"]]
    outermost = pc_left(np.random.default_rng(5), 20_000, 73, 70)[0]
    share = np.c_[np.ones((20_000, 3)), np.tile(outermost[:, None], 4)]
    section = section_at(parse_bridge(data).spans[0], 0.5, Parameters({}))
    capacity = section.capacity_knm(share[..., None], np.full((20_000, 7, 1), 0.045))
    result = assess(data, 2040)
    assert result.today.beta == pytest.approx(plain_beta(capacity, result.checks[0]), abs=0.05)
    assert result.scenarios[0].curves.capacity_ratio[0] == pytest.approx(
        capacity.mean() / section.sound_capacity_knm(), abs=0.005
    )


def test_standard_errors_match_the_scatter_between_seeds():
    runs = [assess(slab_with_moments(), 1979, samples=1024, seed=seed).today for seed in range(20)]
    assert runs[0].beta > 4.3
    assert 0.6 < np.std([r.beta for r in runs], ddof=1) / np.mean([r.beta_se for r in runs]) < 1.5


@pytest.mark.parametrize(
    ("site", "surface", "warned"),
    [
        ({"splash_zone": True}, 13, False),
        ({"coast_distance_km": 0.175}, 3.75, False),
        ({"coast_distance_km": 0, "height_above_high_water_m": 2}, 9, False),
        ({"coast_distance_km": 1, "height_above_high_water_m": 2}, 3.1, False),
        ({"height_above_high_water_m": 5}, 3.1, True),
        ({"coast_distance_km": 0, "surface_chloride_kg_m3": 0}, 0, False),
    ],
)
def test_surface_chloride(site, surface, warned):
    result = assess(example_data("pier-slab") | {"site": site})
    assert result.deterioration[0].surface_kg_m3 == pytest.approx(surface)
    assert ("pier-height" in codes(result.warnings)) == warned


def test_it_never_starts_if_the_surface_stays_below_the_limit():
    data = by_the_sea() | {
        "site": {"surface_chloride_kg_m3": 0.2},
        "inspections": [],
        "scenarios": [],
    }
    del data["spans"][0]["tendons"]
    (span,) = assess(data, 2300).deterioration
    assert (span.p_corroding, span.initiation_age) == ([0], None)


@pytest.mark.parametrize(
    ("site", "status"),
    [
        ({}, "unknown"),
        ({"deicing_salt": True}, "unknown"),
        ({"deicing_salt": False, "coast_distance_km": 900}, "meets"),
    ],
)
def test_an_rc_section_of_unknown_exposure_is_never_passed_as_sound(site, status):
    result = assess(slab_with_moments() | {"site": site})
    assert (result.today.beta > 4.3, result.status) == (True, status)
    assert {"chloride-left-out", "no-deterioration"} & set(codes(result.verdict))


def test_each_missing_datum_takes_away_only_what_rests_on_it():
    data = example_data("pier-slab")
    del data["spans"][0]["bars"]
    data["spans"][0]["concrete"]["cover_mm"] = 160
    result = assess(data)
    curves = result.scenarios[0].curves
    assert (curves.p_corroding[0] > 0, curves.p_cracked, curves.capacity_ratio) == (
        True,
        [None],
        [None],
    )
    assert "out-of-range" in codes(result.warnings)
    del data["spans"][0]["concrete"]["cover_mm"]
    result = assess(data)
    assert (result.method, "concrete.cover_mm" in str(result.next_steps[0])) == ("none", True)
