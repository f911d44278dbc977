"""Sparing the checks that cannot govern changes nothing of the bridge's β."""

import numpy as np
import pytest

from bridgeapp.analysis.assessment import assess, assess_today
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from tests.support import m_data


def every_section(**options):
    """The M bridge with two more girders drilled, so that several sections differ."""
    data = m_data() | {"scenarios": []}
    del data["spans"][0]["checks"]
    data["inspections"][0]["drillings"] += [
        {"girder": girder, "side": "start", "tendon": "C1", "level": level}
        for girder, level in (("G1", "I"), ("G3", "III"))
    ]
    return PreparedBridge.of(parse_bridge(data), Options(today=2015, to_year=2020, **options))


@pytest.mark.parametrize(("error", "is_run_again"), [(0.05, False), (0.015, True)])
def test_the_governing_beta_is_that_of_a_run_with_all_samples_for_all(error, is_run_again):
    prepared = every_section(error=error)
    cases = [((), year) for year in prepared.years]
    forecast = prepared.forecast(cases, lambda share: None)
    whole = forecast.run(cases, lambda share: None, in_full=True).beta
    checks = range(whole.shape[1])
    own = np.array([[forecast.index(*case, n).beta for n in checks] for case in cases])
    assert (forecast.samples > 4096) == is_run_again
    assert own.min(axis=1) == pytest.approx(whole.min(axis=1), abs=1e-9)
    assert (own != whole).any(), "no check was spared"


def test_the_first_verdict_is_the_final_one_for_today():
    prepared = every_section(samples=1024)
    first, final = assess_today(prepared), assess(prepared)
    assert (first.status, first.today) == (final.status, final.today)
