"""The 40 m PC bridge on the shoreline. "Reference" values are a separate implementation's, ±1 %."""

import pytest

from bridgeapp.model.structure.outline import Outline
from bridgeapp.model.structure.stiffness import concrete_modulus_mpa
from bridgeapp.services.validation.chloride import age_at_limit, example_corrosion, shoreline_study
from tests.support import assess, example_data


@pytest.fixture(scope="module")
def figures():
    return list(shoreline_study())


def test_diffusion_coefficient():
    assert example_corrosion("shoreline-bridge").diffusion_cm2_y == pytest.approx(0.5702, abs=5e-5)


@pytest.mark.parametrize(("initial", "reference"), [(0.3, (15.7, 7.4)), (0, (19.6, 9.0))])
def test_initiation(initial, reference):
    corrosion = example_corrosion("shoreline-bridge", initial_kg_m3=initial)
    assert [age_at_limit(corrosion, k) for k in (0, 1.65)] == pytest.approx(reference, rel=0.01)


def test_propagation_and_the_cap(figures):
    found = [
        f.computed for f in figures if f.published in (8, 1.5, 40) and f.status == "reproduced"
    ]
    assert found == pytest.approx([7.59, 1.54, 40.6], rel=0.01)


def test_what_is_fitted_or_needs_the_drawing_says_so(figures):
    status = {figure.published: figure.status for figure in figures}
    assert (status[16], status[99]) == ("fitted", "not-reproducible")
    assert "differs" not in status.values()


def test_modulus_at_400_kgf():
    assert concrete_modulus_mpa(400 * 0.0980665) == pytest.approx((2.67e4, 4.45e3), rel=0.02)


def test_the_outer_girder_takes_the_most_but_an_inner_one_scatters_more_and_governs():
    data = example_data("shoreline-bridge")
    inertia = Outline(tuple(map(tuple, data["spans"][0]["outline_mm"]))).inertia_mm4 / 1e12
    assert inertia == pytest.approx(0.4188, abs=1e-4)
    result = assess(data, 2000)
    outer, *inner, other = result.checks
    assert all(outer.load_mean > c.load_mean and outer.load_sd < c.load_sd for c in inner)
    assert result.checks[result.today.governing] in inner
    assert outer.beta == pytest.approx(other.beta, abs=1e-4)
