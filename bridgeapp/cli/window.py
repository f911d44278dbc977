"""Starting the window from the command line."""

import os
import sys
from pathlib import Path

from bridgeapp.messages import InputError, message
from bridgeapp.store.backups import backups_of
from bridgeapp.store.project import Project


def check_display() -> None:
    """Refuses to go on without a display, where Qt would abort."""
    displays = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, displays)):
        raise InputError(message("no-display"))


def open_window(path: Path | None) -> int:
    """Runs the window, and returns the exit status.

    A project with backups is left to the window, which offers them if it does not open. So is any,
    where there is no console to tell of it.
    """
    if path is not None and sys.stderr is not None and not backups_of(path):
        Project(path).close()
    check_display()
    from bridgeapp.gui.application import run

    return run(path)
