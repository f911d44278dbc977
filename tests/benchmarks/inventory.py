"""An invented inventory: importing it, showing it and planning it."""

import csv
import random
import statistics
import tempfile
import time
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from bridgeapp.gui.self_check import settle
from bridgeapp.gui.window import MainWindow
from bridgeapp.services.planning import plan_project
from bridgeapp.services.preferences import kept_apart
from bridgeapp.store.project import Project
from tests.benchmarks.timing import growth, in_yardsticks, run_python, seconds, timed, without_goal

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
    table, project = folder / "list.csv", folder / "stock.bridges"
    rng = random.Random(0)
    with table.open("w", encoding="cp932", newline="") as file:
        csv.writer(file).writerow(HEADINGS.split() + UNRECOGNISED)
        csv.writer(file).writerows(invented_row(n, rng) for n in rng.sample(range(count), count))
    ran = run_python("-m", "bridgeapp", "import", project, table)
    with Project(project) as opened:
        assert len(opened.entries()) == count
    return project, ran


def importing():
    def median_run(count, repeats):
        runs = []
        for _ in range(repeats):
            with tempfile.TemporaryDirectory() as folder:
                runs.append(imported(Path(folder), count)[1])
        return sorted(runs)[repeats // 2]

    few, many = median_run(5_000, 5), median_run(50_000, 1)
    yield in_yardsticks("importing 5,000 bridges", few.seconds, 30, True, f"{few.megabytes:.0f} MB")
    row = growth("importing ten times as many", few.seconds, many.seconds)
    yield row._replace(agreement=f"{many.megabytes:.0f} MB")


def until_painted(window, action, *arguments):
    start = time.perf_counter()
    action(*arguments)
    window.repaint()
    return time.perf_counter() - start


def browsing():
    application = QApplication.instance() or QApplication(["", "-platform", "offscreen"])
    with tempfile.TemporaryDirectory() as folder, kept_apart(Path(folder)):
        project, _ = imported(Path(folder), 20_000)
        start = time.perf_counter()
        window = MainWindow(Project(project))
        window.show()
        application.processEvents()
        yield without_goal("opening 20,000 bridges in the window", time.perf_counter() - start)
        settle(window)
        for name in ("map", "bridges"):
            taken = until_painted(window, window.pages.show_page, name)
            yield without_goal(f"showing their page “{name}”", taken)
        page = window.page("bridges")
        search, header = page.filters.search, page.view.horizontalHeader()
        typed = ["b", "b-", "b-1", "b-12", "", "か", "かみ", "", "町道1", "町道1 山", ""]
        times = {
            "searching them": [until_painted(window, search.setText, text) for text in typed],
            "sorting them": [
                until_painted(window, header.setSortIndicator, n, order)
                for n in range(header.count())
                for order in reversed(Qt.SortOrder)
            ],
        }
        window.close()
    for work, own in times.items():
        yield without_goal(work, statistics.median(own), f"at worst {seconds(max(own))}")


def planning():
    """Five budgets at once, from too little to nearly enough, under each of two policies."""
    asked = {"budget_yen": 2e9, "other_budgets_yen": [1e9, 1.5e9, 3e9, 5e9], "years": 50}
    with tempfile.TemporaryDirectory() as folder:
        project, _ = imported(Path(folder), 5_000)
        for policy in ("repair", "prevent"):
            taken, plan = timed(partial(plan_project, project, asked | {"policy": policy}), 1)
            work = f"planning 5,000 over 50 years with five budgets, policy `{policy}`"
            yield without_goal(work, taken, f"gap {plan.gap:.0%}")
