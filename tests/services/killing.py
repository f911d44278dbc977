"""Kills imports at random moments, and prints what each left: PROJECT FILE TIMES."""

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


def main(original, file, times):
    work, rng = original.with_name("work.bridges"), random.Random(0)
    for _ in range(2):
        shutil.copyfile(original, work)
        start = time.perf_counter()
        import_into(work, [file])
        seconds = time.perf_counter() - start
    before, after = state(original), state(work)
    for _ in range(times):
        shutil.copyfile(original, work)
        if (child := os.fork()) == 0:
            import_into(work, [file])
            os._exit(0)
        time.sleep(rng.uniform(0, 1.4 * seconds))
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
        was_writing, found = Path(f"{work}-journal").exists(), state(work)
        Path(f"{work}-journal").unlink(missing_ok=True)
        undone = "rolled-back" if was_writing else "before"
        print("after" if found == after else undone if found == before else "mixed", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
