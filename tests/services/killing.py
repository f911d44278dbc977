"""Kills imports, every other one as it writes, and prints what each left: PROJECT FILE TIMES."""

import os
import random
import shutil
import signal
import sys
import time
from pathlib import Path

from bridgeapp.services.imports.run import import_into
from bridgeapp.services.loading import all_bridges
from bridgeapp.store.project import Project


def state(path):
    with Project(path) as project:
        return list(all_bridges(path)), len(project.history())


def wait_for(file, child):
    """Until the file is there, or the child has ended."""
    while not (file.exists() or os.waitid(os.P_PID, child, os.WEXITED | os.WNOHANG | os.WNOWAIT)):
        time.sleep(0.0005)


def main(original, file, times):
    work, rng = original.with_name("work.bridges"), random.Random(0)
    for _ in range(2):
        shutil.copyfile(original, work)
        start = time.perf_counter()
        import_into(work, [file])
        seconds = time.perf_counter() - start
    before, after, journal = state(original), state(work), Path(f"{work}-journal")
    for n in range(times):
        shutil.copyfile(original, work)
        if (child := os.fork()) == 0:
            import_into(work, [file])
            os._exit(0)
        if n % 2:
            time.sleep(rng.uniform(0, 1.4 * seconds))
        else:
            wait_for(journal, child)
            time.sleep(rng.uniform(0, 0.002 * n))
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
        was_writing, found = journal.exists(), state(work)
        journal.unlink(missing_ok=True)
        undone = "rolled-back" if was_writing else "before"
        print("after" if found == after else undone if found == before else "mixed", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
