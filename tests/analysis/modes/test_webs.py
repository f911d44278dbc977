"""Web crushing, shear reinforcement and the model factor, against closed forms."""

import math

import numpy as np
import pytest
from scipy import integrate, stats

from tests.analysis.conclusions.test_hand_calculation import worked_out
from tests.analysis.modes.beams import (
    BAR_MM2,
    BENT,
    STIRRUPS,
    WIRES,
    assessed,
    capacity,
    pc_beam,
    rc_beam,
    sound,
)
from tests.support import case_data, codes

HEAVY = {"legs": 6, "diameter_mm": 22, "spacing_mm": 100, "yield_mpa": 345}


def test_the_model_factor_is_lognormal():
    (_, shear) = assessed(rc_beam(0.1)).checks
    sigma = math.sqrt(math.log(1 + 0.15**2))
    resistance = stats.lognorm(sigma, scale=1.2 * shear.sound_resistance / math.hypot(1, 0.15))
    load = stats.norm(160, 0.166 * 70)
    pf, _ = integrate.quad(lambda s: resistance.cdf(s) * load.pdf(s), 60, 300, epsabs=0)
    assert shear.today.beta == pytest.approx(stats.norm.isf(pf), abs=0.01)


def test_an_rc_web_crushes():
    expected = 1.25 * math.sqrt(24) * 400 * 900 / 1e3
    assert capacity(rc_beam(stirrups=HEAVY), "shear") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("web", "steel", "bond", "width"),
    [
        (400, {}, "grouted", 400),
        (360, {}, "grouted", 337.5),
        (400, {"wire_diameter_mm": 12.4}, "grouted", 367.5),
        (400, {"duct_mm": 50}, "grouted", 375),
        (180, {"duct_mm": 50}, "pretensioned", 180),
    ],
)
def test_a_pc_web_crushes_between_its_ducts_and_keeps_the_lift(web, steel, bond, width):
    steel, tendon = WIRES | steel, {"profile": [[0, 600], [10, 900]], "bond": bond}
    outline = [[0, web], [1000, web]]
    data = pc_beam(0.4, stirrups=HEAVY, outline_mm=outline, prestressing=steel, tendon=tendon)
    lift = 900 * 12 * math.pi * steel["wire_diameter_mm"] ** 2 / 4 * math.sin(math.atan(0.03))
    assert capacity(data, "shear") == pytest.approx((7.8 * width * 840 + lift) / 1e3)


def test_the_thin_web_with_heavy_stirrups():
    data = case_data("web-crushing")
    data["spans"][0]["checks"] = [{"girder": "G1", "position": 0.028, "mode": "shear"}]
    result = assessed(data)
    assert 1300 < result.checks[0].sound_resistance < 1500
    assert {"assumed-duct", "assumed-shear-factor"} <= set(codes(result.assumptions))


def test_stirrups_count_to_400():
    def of(strength):
        return capacity(rc_beam(stirrups=STIRRUPS | {"yield_mpa": strength}), "shear")

    per_mpa = 2 * math.pi * 13**2 / 4 * 900 / 1.15 / 200 / 1e3
    assert of(490) - of(300) == pytest.approx(100 * per_mpa)


@pytest.mark.parametrize(("position", "share"), [(0.05, 1), (0.95, 1), (0.1875, 0.5), (0.2, 0)])
def test_bent_bars_count_as_far_as_they_go_and_corrode_with_the_stirrups(position, share):
    bent, plain = rc_beam(position, bent_bars=BENT | {"to_m": 4}), rc_beam(position)
    added = share * 2 * BAR_MM2 * 300 * math.sqrt(2) * 900 / 1.15 / 800 / 1e3
    for left in (1.0, 0.4):
        steel = np.ones(0), np.ones(1), left
        with_them, without = (sound(d, "shear").web.capacity_kn(*steel) for d in (bent, plain))
        assert with_them - without == pytest.approx(left * added)


def test_incomplete_bent_bars_are_left_out_with_a_warning():
    result = assessed(rc_beam(0.05, bent_bars=BENT))
    assert result.checks[1].sound_resistance == pytest.approx(capacity(rc_beam(0.05), "shear"))
    (warning,) = (w for w in result.warnings if w.code == "bent-bars-left-out")
    assert warning.field == "spans.1.bent_bars.to_m"


def test_losing_a_tendon_that_does_harm_gains_nothing():
    rising = {"name": "C2", "anchorage": "end", "profile": [[0, 400], [10, 50]]}
    data = pc_beam(0.3)
    data["spans"][0]["tendons"].append(rising)
    web = sound(data, "shear").web
    whole, lost = web.capacity_kn(np.array([[1, 1], [1, 0]]), np.ones((2, 0)), 1.0)
    assert lost <= whole


def with_second_tendon(position, profile):
    data = pc_beam(position)
    data["spans"][0]["tendons"].append({"name": "C2", "anchorage": "end", "profile": profile})
    return data


@pytest.mark.parametrize(
    "beam",
    [
        lambda e: pc_beam(stirrups=HEAVY, prestressing=WIRES | {"duct_mm": 50 + e}),
        lambda e: pc_beam(0.25, tendon={"profile": [[0, 300], [5 + e, 900]]}),
        lambda e: with_second_tendon(0.25, [[0, 500 + e]]),
        lambda e: with_second_tendon(0.25, [[5 + e, 100], [8, 900]]),
        lambda e: rc_beam(0.25, bent_bars=BENT | {"to_m": 5 + e}),
    ],
    ids=["duct", "kink", "centroid", "anchorage", "last bend"],
)
def test_the_capacity_has_no_step(beam):
    assert capacity(beam(-1e-3), "shear") == pytest.approx(capacity(beam(1e-3), "shear"), rel=0.01)


@pytest.mark.parametrize(
    ("data", "shown"),
    [
        (rc_beam(0.1, bent_bars=BENT | {"to_m": 4}), {"hand-by-bent-bars", "hand-curtailed"}),
        (pc_beam(0.1, stirrups=HEAVY, prestressing=WIRES | {"duct_mm": 60}), {"hand-crushing"}),
        (pc_beam(0.01, tendon={"bond": "pretensioned"}), {"hand-strain"}),
    ],
)
def test_the_hand_calculation_adds_up(data, shown):
    lines = []
    for mode in ("flexure", "shear"):
        data["spans"][0]["checks"][0]["mode"] = mode
        lines += [line for line in assessed(data).calculations[0].lines if line.numbers]
    assert shown <= {line.what.code for line in lines}
    for line in lines:
        assert worked_out(line.numbers) == pytest.approx(line.value, rel=1e-3, abs=1e-5), line
