"""Other people's load tests, each beside the resistance that the product computes for it.

The rows are not part of the project. They are read from a folder beside the checkout.
"""

import math
from functools import cache

import numpy as np
import pandas as pd
from scipy.optimize import minimize, minimize_scalar
from scipy.stats import norm

from bridgeapp.analysis.modes.flexure import FLEXURE
from bridgeapp.analysis.modes.shear import SHEAR
from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.structure.sections import section_at
from bridgeapp.model.corrosion.laws import SectionLoss
from bridgeapp.model.tendons.samples import WIRE_VARIABLES
from bridgeapp.model.tendons.wires import residual_elongation, residual_strength
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span
from tests.support import ROOT

FOLDER = ROOT.parent / "shared" / "load-tests"
DEFAULT = Parameters({})
K, C = DEFAULT.number("rc_chloride.capacity_loss"), DEFAULT.number("pc_chloride.strength_loss")

UNWEIGHED_SERIES = "100x150x910"
"""Its losses of mass look computed from the current, not weighed."""
MOST_CREDIBLE_CONTROLS = 1.6
"""A series whose sound beams average more than this, test over computed, is screened out."""
SLENDER = 2.5
"""The shear span over the depth below which a beam carries its load as an arch."""

LI_MASS_LOSS = np.array([0.01, 0.33, 1.24, 2.37, 4.52, 6.15, 7.47, 8.31]) / 100
LI_MOMENT_KNM = np.array([61.63, 61.71, 59.93, 56.70, 53.72, 49.39, 47.86, 44.54])
"""Beams A0 to A7 of Li and others, Buildings 14 (2024) 3322."""


def strength_left(mass_loss, strength_loss, is_tendon=False):
    """The product's rule for steel that has lost this fraction of its mass."""
    law, any_diameter_mm = SectionLoss(is_tendon, strength_loss), 10
    return law.strength_left(law.loss_for(mass_loss, any_diameter_mm), any_diameter_mm)


def least_squares_slope(mass_loss, ratio):
    """The k of ratio = 1 − k·Δw that fits best."""
    return float(np.sum(mass_loss * (1 - ratio)) / np.sum(mass_loss**2))


def random_slope(mass_loss, ratio):
    """The likeliest mean and standard deviation of a normal k, beside a test's own normal error."""

    def misfit(unknowns):
        mean, sd, error = unknowns
        return -norm.logpdf(ratio, 1 - mean * mass_loss, np.hypot(sd * mass_loss, error)).sum()

    mean, sd, _ = minimize(misfit, [1, 0.5, 0.1], method="Nelder-Mead").x
    return mean, abs(sd)


def _bars(area_mm2, depth_mm, yield_mpa):
    count = math.ceil(area_mm2 / 500)
    diameter_mm = math.sqrt(4 * area_mm2 / count / math.pi)
    sizes = {"count": count, "diameter_mm": diameter_mm, "depth_mm": depth_mm, "from_m": 0}
    return sizes | {"yield_mpa": yield_mpa}


def _midspan(mode, **fields):
    span = Span.model_validate({"kind": "rc-girder", "length_m": 3} | fields)
    return mode.resistance(span, 0.5, section_at(span, 0.5, DEFAULT), DEFAULT)


def _rectangle(mode, row, height_mm, bars, **fields):
    outline = [(0, row.b_mm), (height_mm, row.b_mm)]
    concrete = {"strength_mpa": row.fc_mpa}
    return _midspan(mode, outline_mm=outline, concrete=concrete, bars=bars, **fields)


@cache
def rc_flexure():
    """The beams in flexure. `relative` is test over computed sound, over that of the controls."""

    def sound_knm(row):
        layers = [(row.tension_pct, row.h_mm - row.bottom_to_bar_mm)]
        layers += [(row.compression_pct, row.top_to_bar_mm)] * (row.compression_pct > 0)
        gross_mm2 = row.b_mm * row.h_mm
        bars = [_bars(pct / 100 * gross_mm2, depth, row.fy_sound_mpa) for pct, depth in layers]
        return _rectangle(FLEXURE, row, row.h_mm, bars).sound_capacity

    beams = pd.read_csv(FOLDER / "rc-flexure-corroded.csv")
    beams["test"], beams["mass_loss"] = beams.m_test_knm, beams.mass_loss_pct / 100
    beams["sound"] = [sound_knm(row) for row in beams.itertuples()]
    beams["computed"] = beams.sound * strength_left(beams.mass_loss, K)
    beams["computed_by_paper"] = beams.sound * strength_left(beams.mass_loss, 1)
    beams["is_control"] = beams.method == "C"
    over_sound = beams.test / beams.sound
    controls = over_sound.where(beams.is_control).groupby(beams.series).transform("mean")
    beams["relative"] = over_sound / controls
    beams["is_weighed"] = beams.series != UNWEIGHED_SERIES
    beams["is_kept"] = beams.is_weighed & ~(controls > MOST_CREDIBLE_CONTROLS)
    return beams


@cache
def corroded_bars():
    """The corroded bars in tension. `relative` is the yield force over that of the same study's
    controls of the same grade and diameter; bars without such controls are left out.
    """
    bars = pd.read_csv(FOLDER / "bars-tension-corroded.csv")
    is_control, alike = bars.method == "Control", [bars.study, bars.grade, bars.diameter_mm]
    controls = bars.yield_kn.where(is_control).groupby(alike).transform("mean")
    bars["relative"], bars["mass_loss"] = bars.yield_kn / controls, bars.mass_loss_pct / 100
    return bars[~is_control & controls.notna()]


@cache
def shear_without_stirrups():
    """The sound beams without stirrups. Their height and yield strength do not enter."""

    def sound_kn(row):
        bars = [_bars(row.steel_mm2, row.d_mm, 400)]
        return _rectangle(SHEAR, row, 1.1 * row.d_mm, bars, stirrups={"legs": 0}).sound_capacity

    beams = pd.read_csv(FOLDER / "rc-shear-no-stirrups.csv")
    return beams.assign(test=beams.v_test_kn, computed=[sound_kn(r) for r in beams.itertuples()])


@cache
def shear_with_stirrups():
    """The beams with corroded stirrups and bars."""

    def capacity_kn(row, k):
        bars = [_bars(row.tension_pct / 100 * row.b_mm * row.d_mm, row.d_mm, row.fy_mpa)]
        leg_mm2 = row.stirrup_pct / 100 * row.b_mm * row.spacing_mm / 2
        stirrups = {"legs": 2, "diameter_mm": math.sqrt(4 * leg_mm2 / math.pi)}
        stirrups |= {"spacing_mm": row.spacing_mm, "yield_mpa": row.fyv_mpa}
        web = _rectangle(SHEAR, row, row.h_mm, bars, stirrups=stirrups).web
        left = strength_left(np.array([row.bar_loss_pct, row.stirrup_loss_pct]) / 100, k)
        return float(web.capacity_kn(np.ones(0), left[:1], left[1]))

    beams = pd.read_csv(FOLDER / "rc-shear-corroded.csv")
    return beams.assign(
        test=beams.v_test_kn,
        computed=[capacity_kn(row, K) for row in beams.itertuples()],
        computed_by_paper=[capacity_kn(row, 1) for row in beams.itertuples()],
    )


@cache
def li_section():
    """Li's T-beam. The strengths of concrete and bars and the prestress are a transcriber's."""
    strand = {"name": "strand", "anchorage": "end", "profile": [(0, 207)]}
    steel = {"strength_mpa": 1860, "stress_mpa": 779, "wires": 1}
    return _midspan(
        FLEXURE,
        kind="pc-girder",
        outline_mm=[(0, 265), (75, 265), (75, 89), (240, 89)],
        concrete={"strength_mpa": 35.7},
        prestressing=steel | {"wire_diameter_mm": math.sqrt(4 * 140 / math.pi)},
        tendons=[strand],
        bars=[_bars(n * math.pi * 4**2, depth, 322) for n, depth in ((4, 24), (4, 59), (2, 216))],
    ).section


def li_by_thinning(c):
    """The moments of Li's beams when the strand keeps 1 − c·Δw and the bars are sound."""
    share = strength_left(LI_MASS_LOSS, c, is_tendon=True).reshape(-1, 1, 1)
    return li_section().capacity_knm(share, np.full_like(share, li_section().rupture_strains[0]))


def li_by_wires(samples=4000):
    """The mean moments of Li's beams by Mino and Morikawa's eqs. 5 to 7, with the product's
    scatter from wire to wire in a strand of seven.
    """
    scores = np.random.default_rng(0).standard_normal((3, samples, 1, 7))
    loss, strength, elongation = (
        variable(DEFAULT, f"tendon.{name}_scatter").from_normal(score)
        for name, score in zip(WIRE_VARIABLES, scores, strict=True)
    )

    def moment_knm(loss_pct):
        rupture = li_section().rupture_strains[0] * residual_elongation(loss_pct) * elongation
        return li_section().capacity_knm(residual_strength(loss_pct) * strength / 7, rupture).mean()

    return np.array([moment_knm(100 * mean * loss) for mean in LI_MASS_LOSS])


def li_best_c():
    """The c that fits the moments of Li's beams best, each over the sound beam's."""

    def misfit(c):
        computed = li_by_thinning(c) / li_section().sound_capacity_knm()
        return np.sum((computed - LI_MOMENT_KNM / LI_MOMENT_KNM[0]) ** 2)

    return minimize_scalar(misfit, bounds=(1, 10)).x
