"""Starts Qt and the window, and keeps both going after an unexpected error."""

import datetime
import platform
import sys
import traceback
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6.QtWidgets import QApplication, QMessageBox

from bridgeapp.gui.looks import dress
from bridgeapp.gui.widgets.basic import tell
from bridgeapp.gui.window import MainWindow
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.services import recent_projects
from bridgeapp.services.preferences import own_file
from bridgeapp.store.project import Project
from bridgeapp.version import __version__

_LARGEST_LOG = 1_000_000


def first_window(path: Path | None) -> MainWindow:
    """The window on `path`, or the project used last; else on the example."""
    problem, last = None, next(iter(recent_projects.recent_projects()), None)
    try:
        window = MainWindow(Project(path or last or recent_projects.example_project()))
    except InputError as error:
        if path is not None and error.messages[0].code == "open-elsewhere":
            raise
        problem, window = error, MainWindow(Project(recent_projects.example_project()))
    recent_projects.remember_project(window.workspace.project.path)
    window.show()
    if problem is not None:
        window.commands.could_not_open(problem)
    return window


def _logged(details: str) -> Path:
    log = own_file("errors.log")
    with suppress(OSError):
        mode = "w" if log.exists() and log.stat().st_size > _LARGEST_LOG else "a"
        with log.open(mode, encoding="utf-8", errors="backslashreplace") as file:
            when = datetime.datetime.now().isoformat(timespec="seconds")
            file.write(f"{when} bridgeapp {__version__} on {platform.platform()}\n{details}\n")
    return log


class Desktop:
    """Holds the window, which is built anew when its language or colours change."""

    def __init__(self, application: QApplication, path: Path | None) -> None:
        self._application = application
        self._fault: QMessageBox | None = None
        self._open(path)

    def _open(self, path: Path | None) -> None:
        dress(self._application)
        self.window = first_window(path)
        self.window.looks_changed.connect(self._reopen)

    def _reopen(self) -> None:
        old, quits = self.window, self._application.quitOnLastWindowClosed()
        self._application.setQuitOnLastWindowClosed(False)
        if old.close():
            self._open(old.workspace.project.path)
            old.deleteLater()
        self._application.setQuitOnLastWindowClosed(quits)

    def show_fault(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """One dialog at a time, however often a fault repeats."""
        if isinstance(error, KeyboardInterrupt):
            self.window.close()
        elif isinstance(error, InputError):
            tell(self.window, str(error))
        else:
            details = "".join(traceback.format_exception(kind, error, trace))
            text = _("Something went wrong inside bridgeapp. Every edit so far is saved.")
            text += "\n" + _("The details are in {path}").format(path=_logged(details))
            if self._fault is None:
                self._fault = tell(self.window, text, QMessageBox.Icon.Critical)
                self._fault.setDetailedText(details)
                self._fault.finished.connect(lambda: setattr(self, "_fault", None))


def run(path: Path | None) -> int:
    application = QApplication(sys.argv[:1])
    try:
        desktop = Desktop(application, path)
    except InputError as error:
        tell(None, str(error)).exec()
        return 2
    sys.excepthook = desktop.show_fault
    return application.exec()
