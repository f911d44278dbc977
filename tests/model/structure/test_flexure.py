import numpy as np
import pytest

from bridgeapp.model.design.partial_factors import ScatteredSection
from bridgeapp.model.structure.flexure import ConcreteLaw, Section, Steel, SteelLaw
from bridgeapp.model.structure.outline import Outline
from tests import plain_model as plain
from tests.support import reference

STRAND = SteelLaw(2e5, 0.84 * 1550, 0.93 * 1550, 0.015, 0.045)
RECTANGLE = Outline(((0, 300), (600, 300)))


def m_section(fc=40, depths=plain.M_DEPTHS, outline=plain.M_OUTLINE):
    tendons = tuple(Steel(depth, plain.M_TENDON_MM2, STRAND, 900) for depth in depths)
    return Section(Outline(outline), ConcreteLaw(0.85 * fc, 0.002, 0.0035), tendons)


@pytest.mark.parametrize("case", reference("sections"), ids=lambda case: case["id"])
def test_matches_concreteproperties(case):
    def steel(item):
        law = case["laws"][item["law"]]
        (*_, yield_strain, top_strain), (*_, yield_mpa, top_mpa) = law["strain"], law["stress"]
        law = SteelLaw(yield_mpa / yield_strain, yield_mpa, top_mpa, top_strain)
        return Steel(item["depth"], item["area"], law, item.get("prestress", 0))

    outline = tuple((n[edge], n["width"]) for n in case["layers"] for edge in ("top", "bottom"))
    section = Section(
        Outline(outline),
        ConcreteLaw(case["laws"]["concrete"]["stress"][-1], 0.002, 0.0035),
        tendons=tuple(steel(item) for item in case["steel"] if "prestress" in item),
        bars=tuple(steel(item) for item in case["steel"] if "prestress" not in item),
    )
    # The reference has chords for the parabola, and its steel displaces concrete.
    assert section.sound_capacity_knm() == pytest.approx(case["results"]["Mu_kNm"], rel=0.005)


def test_rectangle_matches_the_parabola_rectangle_block():
    bars = (Steel(540, 1500, SteelLaw(2e5, 400, 400, 0)),)
    axis = 1500 * 400 / (17 / 21 * 30 * 300)
    expected = 1500 * 400 * (540 - 99 / 238 * axis) / 1e6
    found = Section(RECTANGLE, ConcreteLaw(30, 0.002, 0.0035), (), bars).sound_capacity_knm()
    assert found == pytest.approx(expected, rel=1e-5)


def test_a_bar_far_past_its_rupture_strain_gives_no_more_than_its_strength():
    bar = Steel(540, 100, SteelLaw(2e5, 500, 540, 0.05))
    found = Section(RECTANGLE, ConcreteLaw(30, 0.002, 0.0035), (), (bar,)).sound_capacity_knm()
    assert 0.98 * 100 * 540 * 540 / 1e6 < found <= 100 * 540 * 540 / 1e6


@pytest.mark.parametrize("seed", range(6))
def test_event_to_event_matches_a_grid_of_curvatures(seed):
    rng = np.random.default_rng(seed)
    share = rng.uniform(0.6, 1, (7, 12)) / 12 * (rng.random((7, 12)) > 0.2)
    rupture = rng.uniform(0.005, 0.015) * plain.lognormal(rng, 0.35, (7, 12))
    rupture[: seed % 4] = 0.045
    fc, depths = (40, plain.M_DEPTHS) if seed < 3 else (20, rng.uniform(60, 940, 7))
    found = m_section(fc, depths).capacity_knm(share[None], rupture[None])[0]
    on_grid = plain.peak_moment_knm(plain.M_OUTLINE, fc, depths, share, rupture)
    # The grid can only step over a peak, by up to one step of 0.4 % in curvature.
    assert on_grid * (1 - 2e-4) <= found <= on_grid * 1.003


def test_a_weaker_wire_never_raises_the_capacity():
    rng = np.random.default_rng(1)
    share = rng.uniform(0.5, 1, (2000, 7, 12)) / 12
    rupture = 0.012 * plain.lognormal(rng, 0.35, share.shape)
    weaker = share * (rng.random(share.shape) > 0.05)
    before, after = (m_section().capacity_knm(s, rupture) for s in (share, weaker))
    assert np.all(after <= before * (1 + 1e-5))


def test_no_steel_left_or_crushed_by_its_prestress_carries_nothing():
    none = np.zeros((1, 7, 12))
    assert m_section().capacity_knm(none, none + 0.045)[0] == 0
    assert m_section(fc=5, outline=((0, 20), (1000, 20))).sound_capacity_knm() == 0


def test_outline_properties_of_a_triangle():
    triangle = Outline(((0, 300), (900, 0)))
    assert triangle.area_mm2 == pytest.approx(300 * 900 / 2)
    assert triangle.centroid_mm == pytest.approx(300)
    assert triangle.inertia_mm4 == pytest.approx(300 * 900**3 / 36)


def test_a_section_as_built_is_that_section_drawn_afresh():
    def bar(depth, strength):
        return (Steel(depth, 4000, SteelLaw(200_000, strength, strength, 0)),)

    tee = ((0, 600), (80, 600), (80, 250), (500, 250))
    nominal = Section(Outline(tee), ConcreteLaw(30, 0.002, 0.0035), (), bar(450, 400))
    x = {"concrete_strength": np.array([1.3]), "bar_yield": np.array([1.1])}
    x |= {
        f"{size}_error_mm": np.array([e])
        for size, e in (("depth", -20), ("width", 60), ("height", 100))
    }
    x |= dict.fromkeys(
        ("concrete_modulus", "creep", "shrinkage", "relaxation", "formula"), np.ones(1)
    )
    outline = Outline(tuple((1.2 * depth, 1.1 * width) for depth, width in tee))
    built = Section(outline, ConcreteLaw(39, 0.002, 0.0035), (), bar(430, 440))
    found = ScatteredSection(nominal, 0, 0, 0).resistance_knm(x)
    assert found.item() == pytest.approx(built.sound_capacity_knm(), rel=1e-5)
