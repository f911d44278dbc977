"""Prints the table of `docs/speed.md`: python -m tests.benchmarks [PART...]

The parts that compare with other programs need them: `packaging/run.py benchmark` installs them.
"""

import os
import platform
import sys
import time
from importlib import import_module, metadata

PARTS = {
    "sampling": "probability",
    "first_order": "probability",
    "grillages": "structure",
    "sections": "structure",
    "one_bridge": "assessment",
    "whole_command": "ordinary_jobs",
    "first_verdict": "ordinary_jobs",
    "wide_span": "ordinary_jobs",
    "example_town": "example_town",
    "stock": "assessment",
    "scaling": "assessment",
    "errors": "assessment",
    "estimates": "estimating",
    "importing": "inventory",
    "browsing": "inventory",
    "planning": "inventory",
    "starting": "starting",
}
PACKAGES = ("numpy", "scipy", "numba", "openturns", "pystra", "openseespy", "concreteproperties")


def main(parts):
    if unknown := set(parts) - set(PARTS):
        sys.exit(f"Not a part: {', '.join(unknown)}. The parts are {', '.join(PARTS)}.")
    installed = {found.name.lower(): found.version for found in metadata.distributions()}
    versions = ", ".join(f"{name} {installed[name]}" for name in PACKAGES if name in installed)
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}; {versions}")
    print("\n| work | bridgeapp | beside | measured | reach | answers |\n" + "|---" * 6 + "|")
    for part in parts or PARTS:
        start = time.perf_counter()
        for row in getattr(import_module(f"tests.benchmarks.{PARTS[part]}"), part)():
            reach = row.reach + ("" if row.is_reached else ", **missed**")
            print("|", " | ".join((*row[:4], reach, row.agreement)), "|", flush=True)
        print(f"{part} took {time.perf_counter() - start:.0f} s", file=sys.stderr)


if __name__ == "__main__":
    main(sys.argv[1:])
