"""A consultant's ordinary jobs: the three-span example, and one very wide span."""

import json
import tempfile
import time
from itertools import product
from pathlib import Path

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.store.project import Project
from tests.benchmarks.timing import (
    forget_everything,
    in_yardsticks,
    largest_error,
    run_python,
    seconds,
    timed,
)
from tests.support import case_data

THREE_SPANS = Path(__file__).parent.parent / "data" / "findings" / "three-span-coastal.toml"
OPTIONS = Options(today=2026)


def three_spans():
    return parse_bridge(case_data("three-span-coastal"))


def whole_command():
    """The first run, which may compile the kernels, is not counted."""
    runs = [run_python("-m", "bridgeapp", "assess", THREE_SPANS, "--json") for _ in range(4)][1:]
    ran, peak = sorted(runs)[1], max(run.megabytes for run in runs)
    error = max(max(scenario["beta_se"]) for scenario in json.loads(ran.printed)["scenarios"])
    told = f"{peak:.0f} MB, of 600; {seconds(ran.processor_seconds)} of processor time; "
    told += f"standard error {error:.3f}"
    work = "three-span bridge: the whole `assess` command, 100 years"
    yield in_yardsticks(work, ran.seconds, 100, peak < 600 and error <= 0.05, told)


def first_verdict():
    """In the window's workspace, with the models loaded as they are soon after starting."""
    from PySide6.QtWidgets import QApplication

    from bridgeapp.gui.workspace import Workspace

    application = QApplication.instance() or QApplication(["", "-platform", "offscreen"])
    assess_bridge(three_spans(), Options(to_year=2026, today=2026))

    def until(is_done):
        while not is_done():
            application.processEvents()
            time.sleep(0.005)

    with tempfile.TemporaryDirectory() as folder:
        workspace = Workspace(Project(Path(folder, "job.bridges"), create=True))
        workspace.set_options(OPTIONS)
        names = (f"H{n}" for n in range(100))

        def afresh():
            workspace.wait()
            forget_everything()

        def add():
            workspace.add(three_spans().model_copy(update={"id": next(names)}))
            until(lambda: workspace.today)

        def assessed():
            afresh()
            add()
            until(lambda: not workspace.is_stale)

        def edit():
            workspace.edit({("inspections", 0, "drillings", 3, "level"): "III"})
            until(lambda: workspace.today)

        opened, edited = timed(add, 3, afresh)[0], timed(edit, 3, assessed)[0]
        workspace.close()
    yield in_yardsticks("the same in the window, until today's verdict shows", opened, 30)
    yield in_yardsticks("the same, after one drilling is edited", edited, 15)


def wide_bridge():
    """The example's first span, with its findings and options, as 20 girders of 30 tendons."""
    data = case_data("three-span-coastal") | {"span_count": 1, "assumed": [], "width_m": 40.0}
    span, inspection = data["spans"][0], data["inspections"][0]
    copies = list(product(range(4), span["tendons"]))[:30]
    span["tendons"] = [
        tendon
        | {"name": f"C{n}", "profile": [[x, depth - 10 * row] for x, depth in tendon["profile"]]}
        for n, (row, tendon) in enumerate(copies, 1)
    ]
    span["prestressing"]["wire_diameter_mm"] = 5.0
    span |= {"girders": 20, "carriageway_m": 37.0}
    inspection["drillings"] = [hole for hole in inspection["drillings"] if hole["span"] == 1]
    return parse_bridge(data | {"spans": [span], "length_m": 28.8})


def wide_span():
    bridge = wide_bridge()
    assess_bridge(three_spans(), Options(to_year=2026, today=2026))
    own, result = timed(lambda: assess_bridge(bridge, OPTIONS), 3)
    error = largest_error(result)
    told = f"{len(result.checks)} checks; standard error {error:.3f}"
    yield in_yardsticks("one span of 20 girders and 30 tendons", own, 150, error <= 0.05, told)
