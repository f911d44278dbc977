"""Whole assessments, in yardsticks; how they grow; and how their errors hold."""

import json
import random
import subprocess
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.services.editing import edited
from bridgeapp.store.project import Project
from tests.benchmarks.timing import (
    Row,
    forget_everything,
    growth,
    in_yardsticks,
    largest_error,
    resident_bytes,
    timed,
)
from tests.support import by_the_sea, example_data, m_data


def every_section():
    data = m_data()
    del data["spans"][0]["checks"]
    return data


def one_bridge():
    bridge, whole, options = parse_bridge(m_data()), parse_bridge(every_section()), Options()
    changed = edited(whole, {("inspections", 0, "drillings", 5, "level"): "II"})
    assess_bridge(bridge, options)

    def assessed_before():
        forget_everything()
        assess_bridge(whole, options)

    for work, one, before, most in (
        ("M bridge: 4 scenarios, 100 years", bridge, forget_everything, 8),
        ("the same for all 18 sections, after one finding is edited", changed, assessed_before, 15),
    ):
        own, result = timed(lambda one=one: assess_bridge(one, options), before=before)
        error = largest_error(result)
        yield in_yardsticks(work, own, most, error <= 0.05, f"standard error {error:.3f}")


def invented_bridge(n):
    """All differ in size, steel and age. One in three is drilled, and one in five by the sea."""
    rng, data = random.Random(n), every_section() | {"id": str(n), "scenarios": [], "assumed": []}
    span, scale = data["spans"][0], rng.uniform(0.85, 1.3)
    data["year_built"] = rng.randrange(1960, 1996)
    span |= {
        "length_m": 22.3 * scale,
        "girders": rng.randrange(4, 9),
        "skew_deg": rng.choice([90, 90, 90, rng.uniform(60, 89)]),
    }
    span["carriageway_m"] = 1.14 * span["girders"] - 0.84
    span["outline_mm"] = [[depth * scale**1.5, width] for depth, width in span["outline_mm"]]
    span["prestressing"]["stress_mpa"] = rng.uniform(800, 950)
    for tendon in span["tendons"]:
        tendon["profile"] = [[x * scale, depth * scale**1.5] for x, depth in tendon["profile"]]
    holes = data["inspections"][0]["drillings"][: rng.randrange(1, 8) * (n % 3 == 0)]
    found = [
        h | {"girder": "G1", "level": rng.choice(["sound", "sound", "I", "III"])} for h in holes
    ]
    data["inspections"] = [{"date": str(rng.randrange(2020, 2026)), "drillings": found}]
    if n % 5 == 0:
        data["site"]["coast_distance_km"] = rng.uniform(0, 1)
        span["concrete"] |= {
            "cover_mm": rng.uniform(40, 70),
            "water_cement": rng.uniform(0.35, 0.45),
        }
    return parse_bridge(data)


def assessed_stock(count):
    """The whole command: its seconds, its peak memory, and what it printed."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as printed:
        with Project(Path(folder, "stock.bridges"), create=True) as project:
            project.save({f"u{n}": invented_bridge(n) for n in range(count)}, message("edit-plan"))
        command = [
            sys.executable,
            "-m",
            "bridgeapp",
            "assess-all",
            project.path,
            "--error",
            "0.1",
            "--json",
        ]
        start, peak = time.perf_counter(), 0
        with subprocess.Popen(command, stdout=printed) as running:
            while running.poll() is None:
                peak = max(peak, resident_bytes(running.pid))
                time.sleep(0.1)
        elapsed = time.perf_counter() - start
        printed.seek(0)
        return elapsed, peak, json.load(printed)


def stock():
    (small, _, _), (own, peak, found) = assessed_stock(100), assessed_stock(1000)
    error = max(b["today"]["beta_se"] for b in found if -2 <= b["today"]["beta"] <= 4.3)
    work, told = (
        "1,000 different PC bridges, all sections, doing nothing",
        f"{peak / 1e9:.2f} GB; standard error today {error:.3f}",
    )
    yield in_yardsticks(work, own, 1500, peak < 2e9 and error <= 0.1, told)
    yield growth("ten times the bridges", small, own)


def scaling():
    bridge = parse_bridge(by_the_sea() | {"scenarios": []})

    def run(**options):
        return timed(lambda: assess_bridge(bridge, Options(**options)), 1)[0]

    yield growth("ten times the samples (163,840)", run(samples=16_384), run(samples=163_840))
    yield growth(
        "ten times the years (500)",
        run(from_year=2000, to_year=2049),
        run(from_year=2000, to_year=2499),
    )
    peaks = []
    for samples in (32_768, 327_680):
        forget_everything()
        tracemalloc.start()
        assess_bridge(parse_bridge(m_data()), Options(samples=samples, to_year=2026))
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
    own, beside, ratio = (
        f"{peaks[1]:.0f} MB",
        f"a tenth of them: {peaks[0]:.0f} MB",
        peaks[1] / peaks[0],
    )
    yield Row("memory at 327,680 samples", own, beside, f"{ratio:.2f}×", "no growth", ratio < 1.1)


def errors():
    """50 seeds know a scatter to 10 %."""
    undrilled = m_data() | {"inspections": [], "scenarios": []}
    for name, data, scenario, year, error in (
        ("M bridge as found", m_data(), 0, 2015, 0.05),
        ("with an inhibitor, 15 years on", m_data(), 2, 2030, 0.05),
        ("undrilled", undrilled, 0, 2015, 0.05),
        ("the same, with an error of 0.1 allowed", undrilled, 0, 2015, 0.1),
        ("voids and chloride together", by_the_sea(), 1, 2030, 0.05),
        ("measured RC bridge, patched and coated", example_data("measured-bridge"), 2, 2095, 0.05),
    ):
        bridge = parse_bridge(data | {"scenarios": data["scenarios"][scenario : scenario + 1]})
        options = (
            Options(from_year=year, to_year=year, today=year, error=error, seed=seed)
            for seed in range(50)
        )
        runs = [assess_bridge(bridge, one).scenarios[0] for one in options]
        scatter = np.std([run.beta for run in runs], ddof=1)
        stated = np.sqrt(np.mean([run.beta_se[0] ** 2 for run in runs]))
        work, ratio = f"scatter of β over 50 seeds: {name}", scatter / stated
        yield Row(
            work,
            f"{scatter:.4f}",
            f"stated: {stated:.4f}",
            f"{ratio:.2f}×",
            "0.7 to 1.3",
            0.7 <= ratio <= 1.3,
        )
