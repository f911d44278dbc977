"""Repairs of corrosion from outside, against closed forms and plain stepping in time."""

import numpy as np
import pytest
from scipy.special import erfc

from bridgeapp.model.corrosion.redistribution import CENTRES, WIDTHS, profiles
from bridgeapp.model.corrosion.treatments import Treatments, life_scores
from bridgeapp.model.probability.distributions import distribution
from bridgeapp.services.validation.chloride import example_corrosion

TEN, FOREVER = distribution("normal", 10, 0), distribution("normal", 900, 0)


@pytest.fixture(scope="module")
def slab():
    return example_corrosion("pier-slab").at_means()


def test_under_a_coating_chloride_is_conserved_and_goes_on_rising_at_the_steel(slab):
    coated = Treatments(coatings=(12,), coating_life=FOREVER)
    held = profiles(coated, np.array([900.0]), 100)[0][:, 0] @ WIDTHS
    assert held[12:] == pytest.approx(held[12], rel=1e-9)
    assert held[12] == pytest.approx(2 * np.sqrt(12 / np.pi), rel=1e-3)
    history = slab.treated(coated, 0.0, 100)
    content = np.array([history.chloride(age).item() for age in range(12, 45)])
    assert np.all(np.diff(content) > 0)
    assert content[-1] < slab.chloride(44).item()


def test_a_sealed_profile_spreads_as_its_mirror_image_does():
    found = profiles(Treatments(coatings=(20,)), np.array([900.0]), 50)[0][50, 0]
    source = np.linspace(-80, 80, 8001)
    spread = np.exp(-((CENTRES[:, None] - source) ** 2) / 120) / np.sqrt(120 * np.pi)
    exact = np.trapezoid(spread * erfc(np.abs(source) / (2 * np.sqrt(20))), source)
    assert found == pytest.approx(exact, abs=5e-4)


def test_desalination_is_a_superposition_and_stops_corrosion_for_a_while(slab):
    history = slab.treated(Treatments(desalinations=(30,), removed=0.7), 0.0, 100)
    assert history.chloride(30) == pytest.approx(0.3 * slab.chloride(30), rel=5e-3)

    def exact(age):
        return (0.3 * slab.chloride(age) + 0.7 * slab.chloride(age - 30)).item()

    assert history.chloride(60).item() == pytest.approx(exact(60), rel=5e-3)
    again = next(age for age in np.arange(30, 90, 0.01) if exact(age) >= 1.85)
    assert slab.initiation < 30 < again - 5
    assert history.loss(again - 0.2) == slab.loss(30)
    assert history.loss(70) == pytest.approx(slab.loss(70 - (again - 30)), abs=79 * 0.1)


def test_a_patch_keeps_the_loss_and_starts_anew(slab):
    history = slab.treated(Treatments(patches=(40,)), 0.0, 100)
    assert (history.is_corroding(40), history.years_cracked(40) > 0) == (False, False)
    assert history.loss(90) == pytest.approx(slab.loss(40) + slab.loss(50))
    assert history.chloride(55) == slab.chloride(15)


def test_cathodic_protection_stops_the_clock_and_overlaps_do_not_add(slab):
    history = slab.treated(Treatments(protections=(40, 45), protection_life=TEN), 0.0, 100)
    assert [history.is_corroding(age).item() for age in (39, 40, 54, 55)] == [1, 0, 0, 1]
    assert history.loss(70) == pytest.approx(slab.loss(55))


def test_a_patch_takes_an_earlier_coating_away(slab):
    coated = slab.treated(Treatments((20,), (), (10,), coating_life=FOREVER), 0.0, 100)
    assert coated.chloride(50) == pytest.approx(slab.chloride(30), rel=5e-3)


def test_the_nodes_of_a_life_integrate_its_early_tail():
    scores, probabilities = life_scores(np.random.default_rng(0).random(20_000))
    assert (probabilities * (scores < -3)).sum(axis=0).mean() == pytest.approx(0.00135, rel=0.03)
