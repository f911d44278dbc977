"""Makes the pictures in `docs/images`: python docs/screenshots.py [FOLDER], with a display."""

import sys
import tempfile
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from bridgeapp.gui.window import MainWindow
from bridgeapp.services.examples import write_example_project
from bridgeapp.store.project import Project

SHOWN = ("structure", "inspections", "assessment", "repairs")


def wait(milliseconds: int) -> None:
    """Unlike QTest.qWait, this lets Python's other threads run."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def main(folder: Path) -> None:
    application = QApplication([])
    application.setStyle("Fusion")
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "example.bridges")
        write_example_project(path)
        window = MainWindow(Project(path))
        window.show()
        while window.workspace.is_assessing:
            wait(50)
        for name in SHOWN:
            window.tabs.show_page(name)
            wait(300)
            window.grab().save(str(folder / f"{name}.png"))
        window.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent / "images")
