"""The damage scale against each sample's own capacity, and the steel that corrosion reaches."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from bridgeapp.analysis.checks import prepare
from bridgeapp.model.capacity.damage_index import DamageScale
from bridgeapp.model.corrosion.laws import SectionLoss
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from tests import plain_model as plain
from tests.support import by_the_sea, slab_with_moments

COUNT = 4000
STIRRUPS = {"diameter_mm": 9, "legs": 2, "spacing_mm": 200, "yield_mpa": 295}


def corroded_section(data, mode):
    bridge = parse_bridge(data)
    checks = prepare(bridge, Parameters(bridge.parameters)).checks
    return next(check.corroded for check in checks if check.mode == mode).without_ducts


def through_the_scale(corroded, loss, strength_loss, fractured=0.0):
    law = SectionLoss(corroded.exposed_steel.is_prestressed, strength_loss)
    history = SimpleNamespace(
        loss=lambda age: loss,
        fractured=lambda age: np.full(len(loss), fractured),
        samples=SimpleNamespace(section_loss=law),
    )
    scale = DamageScale(corroded)
    return scale.sound - scale.of(history, 50) * (scale.sound - scale.least)


@pytest.mark.parametrize("mean", [0.6, 1.4])
@pytest.mark.parametrize("mode", ["flexure", "shear"])
def test_a_random_k_gives_each_sample_its_own_capacity(mode, mean):
    """Bars of 13 and 25 mm and stirrups of 9 mm, until long after the thickest is gone."""
    data = slab_with_moments() | {"parameters": {"rc_chloride": {"capacity_loss": mean}}}
    span = data["spans"][0]
    span["bars"].append({"diameter_mm": 25, "count": 2, "depth_mm": 200, "yield_mpa": 345})
    span["checks"][0] |= {"position": 0.25, "dead_shear_kn": 20, "live_shear_kn": 30}
    span["stirrups"] = STIRRUPS
    corroded, rng = corroded_section(data, mode), np.random.default_rng(1)
    k, loss = mean * plain.lognormal(rng, 0.4, COUNT), 785 * 25 / 2 * rng.random(COUNT) ** 2

    thin, thick, stirrups = (np.maximum(1 - k * 4 * loss / (785 * d), 0) for d in (13, 25, 9))
    if mode == "flexure":
        expected = thin * corroded.sound_capacity
    else:
        expected = corroded.web.capacity_kn(np.ones((COUNT, 0)), np.c_[thin, thick], stirrups)
    error = (through_the_scale(corroded, loss, k) - expected) / corroded.sound_capacity
    assert error.max() < 0.003
    # In shear the last 1 % of the bars acts as a cube root, and the table falls short of that.
    assert error[thick > 0.01].min() > -0.003
    assert (expected[thick == 0] == 0).sum() > 100


def pc_girder(bond="grouted", **parameters):
    data = by_the_sea() | {"inspections": [], "scenarios": [], "parameters": parameters}
    span = data["spans"][0]
    span["checks"], span["stirrups"] = [{"girder": "G6", "position": 0.5}], STIRRUPS
    span["bars"] = [{"diameter_mm": 16, "count": 4, "depth_mm": 950, "yield_mpa": 295}]
    span["tendons"] = [tendon | {"bond": bond} for tendon in span["tendons"]]
    return data


@pytest.mark.parametrize(
    ("parameters", "of_tendons", "of_bars"),
    [
        ({}, 4.0, 1.98),
        ({"pc_chloride": {"strength_loss": 1.98}}, 1.98, 1.98),
        ({"pc_chloride": {"strength_loss": 3}}, 3, 3),
        ({"pc_chloride": {"strength_loss": 3}, "chloride": {"pc_bar_strength_loss": 1.5}}, 3, 1.5),
    ],
)
@pytest.mark.parametrize("mode", ["flexure", "shear"])
def test_a_pc_girders_tendons_and_bars_each_have_their_rule(mode, parameters, of_tendons, of_bars):
    corroded = corroded_section(pc_girder(**parameters), mode)
    loss = np.linspace(0, 100, 101) ** 2

    def left(c, diameter_mm):
        mass_left = np.maximum(1 - 2 * loss / (785 * diameter_mm), 0) ** 2
        return np.maximum(1 - c * (1 - mass_left), 0)[:, None]

    tendons = np.c_[np.ones((101, 3)), np.tile(left(of_tendons, 7 * 12**0.5), 4)]
    if mode == "flexure":
        (row,) = corroded.section.bars
        thinned = replace(row, area_mm2=row.area_mm2 * left(of_bars, 16)[:, 0])
        section = replace(corroded.section, bars=(thinned,))
        expected = section.capacity_knm(tendons[..., None], np.full((101, 7, 1), 0.045))
    else:
        expected = corroded.web.capacity_kn(tendons, left(of_bars, 16), left(of_bars, 9)[:, 0])
    assert through_the_scale(corroded, loss, of_tendons) == pytest.approx(expected, rel=0.003)


def test_pretensioned_strands_are_thinned_but_have_no_void_to_fracture_in():
    grouted, strands = (
        corroded_section(pc_girder(bond), "flexure") for bond in ("grouted", "pretensioned")
    )
    loss = np.array([0, 300, 900, 9000.0])
    thinned = through_the_scale(grouted, loss, 4.0)
    assert all(np.diff(thinned) < 0)
    assert through_the_scale(strands, loss, 4.0, fractured=0.1) == pytest.approx(thinned, rel=1e-3)
    assert all(through_the_scale(grouted, loss, 4.0, fractured=0.1) < 0.95 * thinned)
