"""What must hold for any findings."""

import copy
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bridgeapp.analysis.cache import forget_arrays
from bridgeapp.records.drilling import LEVELS
from tests.support import assess, beta, drillings, m_data

TOLERANCE = 0.02

findings = st.lists(st.tuples(st.integers(0, 4), st.booleans()), min_size=7, max_size=7)
years = st.sampled_from([2015, 2031, 2079])
repairs = st.sampled_from([[], ["regrout"], ["regrout-inhibitor"]])


def drilled(found, position=0.75):
    data = m_data()
    data["spans"][0]["checks"][0]["position"] = position
    for drilling, (level, void) in zip(drillings(data), found, strict=True):
        drilling.update(level=LEVELS[level], void_mm=500 * void, rust_chloride_mg_l="N.D.")
    return data


@settings(max_examples=20)
@given(
    findings,
    st.integers(0, 6),
    st.sampled_from(["level", "void", "wire"]),
    years,
    repairs,
    st.sampled_from([0.75, 0.85]),
)
def test_a_worse_finding_never_raises_beta(found, tendon, how, year, kinds, position):
    before = drilled(found, position)
    after = copy.deepcopy(before)
    drillings(after)[tendon] |= {
        "level": {"level": LEVELS[min(found[tendon][0] + 1, 4)]},
        "void": {"void_mm": 500},
        "wire": {"broken_wires": 1},
    }[how]
    actions = [{"kind": kind, "year": year} for kind in kinds]
    assert beta(after, year, actions) <= beta(before, year, actions) + TOLERANCE


@settings(max_examples=5)
@given(findings, st.integers(2015, 2030))
def test_regrouting_never_lowers_beta(found, when):
    kinds = ([], ["regrout"], ["regrout-inhibitor"])
    scenarios = [
        {"name": str(k), "actions": [{"kind": kind, "year": when} for kind in k]} for k in kinds
    ]
    result = assess(drilled(found) | {"scenarios": scenarios}, 2015, 2062)
    nothing, regrouted, inhibited = (np.array(scenario.beta) for scenario in result.scenarios)
    assert np.all(regrouted >= nothing - TOLERANCE)
    assert np.all(inhibited >= regrouted - TOLERANCE)
    assert np.all(np.diff(nothing) <= TOLERANCE)
    assert np.array_equal(inhibited[: when - 2015], nothing[: when - 2015])


def test_the_same_seed_gives_the_same_result_on_any_number_of_cores(data, monkeypatch):
    del drillings(data)[2]
    first = assess(data, samples=1200, seed=5)
    forget_arrays()
    monkeypatch.setattr("os.cpu_count", lambda: 1)
    assert assess(data, samples=1200, seed=5) == first
    assert assess(data, samples=1200, seed=6).today.beta != first.today.beta


def test_a_year_does_not_depend_on_the_range_asked_for(data):
    whole, alone = assess(data, 2015, 2060), assess(data, 2047)
    assert [s.beta[32] for s in whole.scenarios] == [s.beta[0] for s in alone.scenarios]


@pytest.mark.parametrize(
    "site", [{"deicing_salt": True}, {"deicing_salt": False, "coast_distance_km": 30}]
)
def test_the_default_run_is_precise_with_no_drilling(data, site):
    result = assess(data | {"inspections": [], "site": site}, 2015, 2047)
    for s in result.scenarios:
        errors = [
            max(pair)
            for b, *pair in zip(s.beta, s.beta_se, s.beta_moment_se, strict=True)
            if b <= 4.3
        ]
        assert max(errors, default=0) <= 0.05
        assert not any(s.beta_is_bound)


@pytest.mark.parametrize("undrilled", [0, 4])
def test_standard_errors_match_the_scatter_between_seeds(data, undrilled):
    del drillings(data)[:undrilled]
    runs = [assess(data | {"scenarios": []}, samples=256, seed=seed).today for seed in range(24)]
    for name in ("beta", "beta_moment"):
        scatter = np.std([getattr(run, name) for run in runs], ddof=1)
        # 24 seeds know the scatter to about 15 %.
        assert 0.6 < scatter / np.mean([getattr(run, f"{name}_se") for run in runs]) < 1.5


def test_a_longer_run_is_the_same_whether_or_not_a_shorter_came_first(data):
    data["scenarios"] = []
    afresh = assess(data, samples=8192, seed=8)
    forget_arrays()
    assess(data, samples=4096, seed=8)
    assert assess(data, samples=8192, seed=8) == afresh


def test_starting_loads_no_heavy_library():
    script = "import sys, {}; print([m for m in {} if m in sys.modules])"
    for module, heavy in (
        ("bridgeapp.cli.main", ("numpy", "pydantic", "PySide6")),
        ("bridgeapp.gui.application, bridgeapp.gui.pages.overview", ("scipy", "numba", "pandas")),
        ("bridgeapp.cli.output, bridgeapp.gui.pages.structure", ("numba",)),
    ):
        command = [sys.executable, "-c", script.format(module, heavy)]
        assert subprocess.run(command, capture_output=True, text=True).stdout == "[]\n"
