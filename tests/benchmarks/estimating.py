"""The time and memory of estimating a whole stock. Memory is read as Linux reports it."""

import csv
import json
import random
import tempfile
from pathlib import Path

from bridgeapp.analysis.parallel import cores
from bridgeapp.services.imports.run import import_into
from tests.benchmarks.timing import Row, run_python, seconds, yardstick

COUNT, MOST_YARDSTICKS, MOST_MEGABYTES = 4_000, 1_000, 1_000
LENGTHS_M = {
    "RC床版": (2, 12),
    "RCT桁": (8, 40),
    "PC床版": (6, 30),
    "プレテンT桁": (12, 45),
    "ポステンT桁": (20, 90),
}


def invented_project(folder, count):
    """As many of each of the five kinds, all of them with every size, and none with a class."""
    rng, table, project = random.Random(0), folder / "list.csv", folder / "stock.bridges"
    with table.open("w", encoding="utf-8", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(["橋梁番号", "橋種", "橋長", "幅員", "架設年"])
        for n in range(count):
            kind = rng.choice(list(LENGTHS_M))
            sizes = round(rng.uniform(*LENGTHS_M[kind]), 1), round(rng.uniform(2.5, 14), 1)
            rows.writerow([f"B-{n}", kind, *sizes, rng.randint(1950, 2015)])
    import_into(project, [table])
    return project


def estimates():
    with tempfile.TemporaryDirectory() as scratch:
        project = invented_project(Path(scratch), COUNT)
        taken, processor, largest, printed = run_python(
            "-m", "bridgeapp", "estimate", project, "--json"
        )
    with_beta = sum(row["beta_low"] is not None for row in json.loads(printed))
    # No process is larger than the largest, which is all that is reported.
    megabytes, unit = (cores() + 1) * largest, yardstick()
    yield Row(
        f"estimating {COUNT:,} mixed bridges on all cores",
        f"{seconds(taken)} ({seconds(processor)} of processor time)",
        f"yardstick: {seconds(unit)}",
        f"{taken / unit:,.0f} yardsticks, at most {megabytes:,.0f} MB",
        f"{MOST_YARDSTICKS:,} yardsticks, {MOST_MEGABYTES:,} MB",
        taken / unit <= MOST_YARDSTICKS and megabytes < MOST_MEGABYTES,
        f"{with_beta:,} with a β",
    )
