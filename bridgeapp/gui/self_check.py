"""A run through the installed application, to show that all its parts are there."""

import sys
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from bridgeapp.gui.looks import dress
from bridgeapp.gui.page_stack import PAGES
from bridgeapp.gui.window import MainWindow
from bridgeapp.messages import InputError, Message, message
from bridgeapp.messages.language import speaking
from bridgeapp.records.options import Options
from bridgeapp.services import reporting
from bridgeapp.services.batch_assessment import in_processes
from bridgeapp.services.examples import write_example_project
from bridgeapp.services.loading import load_bridge
from bridgeapp.services.preferences import kept_apart
from bridgeapp.store.project import Project


def settle(window: MainWindow) -> None:
    """Waits until nothing is being computed.

    Unlike QTest.qWait, this lets Python's other threads run.
    """
    for _ in range(2):
        while True:
            loop = QEventLoop()
            QTimer.singleShot(100, loop.quit)
            loop.exec()
            if window.workspace.progress is None:
                break


def page_pictures(project: Path, folder: Path) -> Iterator[Path]:
    application = QApplication.instance() or QApplication(sys.argv[:1])
    assert isinstance(application, QApplication)
    dress(application)
    window = MainWindow(Project(project))
    window.show()
    try:
        for name in PAGES:
            window.pages.show_page(name)
            settle(window)
            if not window.grab().save(str(path := folder / f"{name}.png")):
                raise InputError(message("cannot-write", reason="PNG"), source=str(path))
            yield path
    finally:
        window.close()


def self_check(folder: Path) -> Iterator[Path]:
    """Yields each file as it is written. The user's own preferences are left alone."""
    with suppress(OSError):
        folder.mkdir(parents=True)
    faults: list[BaseException] = []
    sys.excepthook = lambda kind, error, trace: faults.append(error)
    try:
        with tempfile.TemporaryDirectory() as scratch, kept_apart(Path(scratch)):
            write_example_project(project := Path(scratch, "example.bridges"))
            yield from page_pictures(project, folder)
            bridge = load_bridge(project, "M")
            for _uuid, outcome in in_processes([("", bridge)], Options(), lambda: None):
                if isinstance(outcome, Message):
                    raise InputError(outcome)
            with speaking("ja"):
                document = reporting.assessment_document(
                    bridge, Options(), project, lambda share: None
                )
                for path in (folder / f"report-ja{suffix}" for suffix in reporting.FORMATS):
                    if warnings := reporting.write_document(document, path, lambda share: None):
                        raise InputError(*warnings, source=str(path))
                    yield path
    finally:
        sys.excepthook = sys.__excepthook__
    if faults:
        raise faults[0]
