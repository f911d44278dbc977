"""Times the work on an invented inventory: python tests/benchmarks/inventory.py

Memory is read as Linux reports it.
"""

import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from bridgeapp.gui.window import MainWindow
from bridgeapp.services.planning import plan_project
from bridgeapp.store.project import Project

HEADINGS = "橋梁番号 橋名 管理者 路線名 橋種 架設年度 橋長 幅員 径間数 緯度 経度 判定区分 点検日"
UNRECOGNISED = [f"項目{n}" for n in range(10)]


def invented_row(n, rng):
    return [
        f"B-{n}",
        "".join(rng.choices("山川上下新大小田ｶﾐなか", k=3)) + "橋",
        f"町{n % 40}",
        f"町道{rng.randrange(900)}号線",
        rng.choice(["PC橋", "RC橋", "鋼橋", "溝橋"]),
        f"昭和{rng.randrange(10, 64)}年",
        round(rng.lognormvariate(2.4, 0.9) + 2, 1),
        round(rng.uniform(2, 12), 1),
        rng.randrange(1, 5),
        round(rng.uniform(34, 36), 5),
        round(rng.uniform(133, 136), 5),
        rng.choices("ⅠⅡⅢⅣ", [300, 600, 98, 2])[0],
        f"{rng.randrange(2019, 2026)}/{rng.randrange(1, 13)}/{rng.randrange(1, 29)}",
        *(f"値{rng.randrange(1000)}" for _ in UNRECOGNISED),
    ]


def imported(folder, count):
    """The project, and the command's seconds and peak megabytes."""
    table, project = folder / f"{count}.csv", folder / f"{count}.bridges"
    rng = random.Random(0)
    with table.open("w", encoding="cp932", newline="") as file:
        csv.writer(file).writerow(HEADINGS.split() + UNRECOGNISED)
        csv.writer(file).writerows(invented_row(n, rng) for n in rng.sample(range(count), count))
    command = [sys.executable, "-m", "bridgeapp", "import", project, table]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    with Project(project) as opened:
        assert (status, len(opened.entries())) == (0, count)
    return project, seconds, usage.ru_maxrss / 1024


def milliseconds(window, action, *arguments):
    """Until the window is painted."""
    start = time.perf_counter()
    action(*arguments)
    window.repaint()
    return 1000 * (time.perf_counter() - start)


def time_window(project):
    application = QApplication(["", "-platform", "offscreen"])
    start = time.perf_counter()
    window = MainWindow(Project(project))
    window.show()
    application.processEvents()
    print(f"open: {time.perf_counter() - start:.1f} s")
    while window.workspace.is_assessing:
        application.processEvents()
    for name in ("map", "bridges"):
        print(f"{name}: {milliseconds(window, window.pages.show_page, name):.0f} ms")
    page = window.page("bridges")
    search, header = page.filters.search, page.view.horizontalHeader()
    typed = ["b", "b-", "b-1", "b-12", "", "か", "かみ", "", "町道1", "町道1 山", ""]
    times = {
        "search": [milliseconds(window, search.setText, text) for text in typed],
        "sort": [
            milliseconds(window, header.setSortIndicator, n, order)
            for n in range(header.count())
            for order in reversed(Qt.SortOrder)
        ],
    }
    for name, own in times.items():
        print(f"{name}: median {statistics.median(own):.0f} ms, worst {max(own):.0f} ms")
    window.close()


def time_plans(project):
    """Five budgets at once, from too little to nearly enough, under each of two policies."""
    asked = {"budget_yen": 2e9, "other_budgets_yen": [1e9, 1.5e9, 3e9, 5e9], "years": 50}
    for policy in ("repair", "prevent"):
        start = time.process_time()
        plan = plan_project(project, asked | {"policy": policy})
        seconds = time.process_time() - start
        print(f"plan over 50 years, {policy}: {seconds:.0f} s of processor, gap {plan.gap:.0%}")


def main():
    with tempfile.TemporaryDirectory() as scratch:
        runs = {count: imported(Path(scratch), count) for count in (5_000, 20_000, 50_000)}
        for count, (_, seconds, megabytes) in runs.items():
            print(f"import {count:,}: {seconds:.1f} s, {megabytes:.0f} MB")
        print(f"50,000 against 5,000: {runs[50_000][1] / runs[5_000][1]:.1f} times")
        time_plans(runs[5_000][0])
        time_window(runs[20_000][0])


if __name__ == "__main__":
    main()
