"""The resistance against load tests. Most rows are not part of the project, so tests may skip.

The reference values come from a separate implementation, and hold to 2 %.
"""

import pytest

from tests.published import load_tests as tests
from tests.published.load_test_tables import PAPERS_C, markdown
from tests.support import ROOT

MANUAL = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
needs_rows = pytest.mark.skipif(not tests.FOLDER.is_dir(), reason="the load tests are not at hand")


def near(*reference):
    return pytest.approx(reference, rel=0.02)


def summary(ratio):
    return len(ratio), ratio.mean(), ratio.std() / ratio.mean()


@pytest.mark.parametrize(
    "name",
    ["prestressed", *(pytest.param(n, marks=needs_rows) for n in ("flexure", "slopes", "shear"))],
)
def test_the_manual_gives_the_computed_figures(name):
    assert markdown(name) in MANUAL, "python -m docs.load_tests renews them"


def test_lis_beams():
    sound = tests.li_section().sound_capacity_knm()
    tested = tests.LI_MOMENT_KNM / tests.LI_MOMENT_KNM[0]
    best, over_computed = tests.li_best_c(), tests.LI_MOMENT_KNM[0] / sound
    assert (best, over_computed) == near(4.06, 1.13)
    assert f"sound beam carried {over_computed:.2f} times" in MANUAL
    assert f"best fit is c = {best:.1f}" in MANUAL
    assert abs(tests.li_by_thinning(tests.C) / sound - tested).max() < 0.02
    assert ((tests.li_by_thinning(PAPERS_C) / sound - tested).max(),) == near(0.15)
    assert abs(tests.li_by_wires() / sound - tested).max() < 0.06


@needs_rows
def test_lis_results_are_quoted_rightly():
    rows = tests.pd.read_csv(tests.FOLDER / "pc-flexure-corroded-li2024.csv")
    assert list(rows.mass_loss_pct / 100) == pytest.approx(tests.LI_MASS_LOSS)
    assert list(rows.m_test_knm) == pytest.approx(tests.LI_MOMENT_KNM)


@needs_rows
def test_rc_beams_in_flexure():
    beams = tests.rc_flexure()
    ratio = beams.test / beams.computed_by_paper
    assert summary(ratio[beams.is_kept & beams.is_control]) == near(116, 1.11, 0.15)
    assert summary(ratio[beams.is_kept & ~beams.is_control]) == near(374, 1.05, 0.24)
    assert summary(ratio[~beams.is_control]) == near(576, 1.06, 0.37)


@needs_rows
def test_the_loss_of_capacity_in_beams_and_bars():
    beams, bars = tests.rc_flexure(), tests.corroded_bars()
    beams = beams[~beams.is_control & beams.relative.notna()]
    groups = beams[beams.is_weighed], beams, bars, bars[bars.method == "N"]
    slopes = tuple(tests.least_squares_slope(g.mass_loss, g.relative) for g in groups)
    assert slopes == near(1.32, 1.57, 1.35, 1.23)
    assert min(slopes) < tests.K < max(slopes)


@needs_rows
def test_beams_without_stirrups_in_shear():
    beams = tests.shear_without_stirrups()
    ratio = beams.test / beams.computed
    assert summary(ratio) == near(393, 1.31, 0.156)
    assert summary(ratio[beams.d_mm > 600]) == near(25, 1.19, 0.15)


@needs_rows
def test_slender_beams_that_lost_most_of_their_stirrups_carry_the_computed_shear_on_average():
    beams = tests.shear_with_stirrups()
    worst = beams[(beams.a_over_d >= tests.SLENDER) & (beams.stirrup_loss_pct > 60)]
    assert (worst.test / worst.computed).mean() > 1.1
