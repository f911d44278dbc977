"""The window on a new example town: its first results, and its memory after every page."""

import json
import os
import tempfile
import time
from pathlib import Path

from bridgeapp.services.preferences import kept_apart
from tests.benchmarks.timing import Row, resident_bytes, run_python, without_goal

EXAMPLES = ("H001", "M", "SALT", "SHORE", "RC41", "PIER")


def visit_every_page(folder):
    """By bridge and page: the seconds until nothing was left to compute, and the megabytes then."""
    from PySide6.QtWidgets import QApplication

    from bridgeapp.gui.looks import dress
    from bridgeapp.gui.page_stack import PAGES
    from bridgeapp.gui.self_check import settle
    from bridgeapp.gui.window import MainWindow
    from bridgeapp.services.examples import write_example_project
    from bridgeapp.store.project import Project

    dress(QApplication(["", "-platform", "offscreen"]))
    write_example_project(folder / "town.bridges")
    start, waits, megabytes = time.perf_counter(), {}, {}
    window = MainWindow(Project(folder / "town.bridges"))
    window.show()
    uuids = {line.entry.id: uuid for uuid, line in window.workspace.lines.items()}
    for bridge in EXAMPLES:
        window.workspace.choose(uuids[bridge])
        for page in PAGES:
            window.pages.show_page(page)
            settle(window)
            window.grab()
            start, waits[f"{bridge} {page}"] = (now := time.perf_counter()), now - start
            megabytes[f"{bridge} {page}"] = resident_bytes(os.getpid()) / 2**20
    window.close()
    return waits, megabytes


def example_town():
    ran = run_python("-m", __name__)
    waits, megabytes = json.loads(ran.printed)
    first, plan = waits.pop("H001 summary"), waits.pop("H001 plan")
    slowest = max(waits, key=waits.get)
    yield without_goal("the example town: opening it, until bridge H001 is assessed in full", first)
    yield without_goal("then its Plan page, which assesses the other bridges", plan)
    yield without_goal("the slowest of its other pages", waits[slowest], slowest)
    work, most = "the window, after every page of every example", max(megabytes.values())
    peak = f"after the page that leaves most; {ran.megabytes:.0f} MB at the peak, while computing"
    yield Row(work, f"{most:.0f} MB", "", "", "≤ 600 MB", most <= 600, peak)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, kept_apart(Path(scratch)):
        print(json.dumps(visit_every_page(Path(scratch))))
