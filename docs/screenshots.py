"""Makes the pictures in `docs/images` from the example town: python docs/screenshots.py."""

import tempfile
from pathlib import Path
from typing import NamedTuple

from PIL import Image
from PySide6.QtWidgets import QApplication, QTabBar

from bridgeapp.gui.looks import dress
from bridgeapp.gui.self_check import settle
from bridgeapp.gui.window import MainWindow
from bridgeapp.messages.language import set_language
from bridgeapp.services.examples import write_example_project
from bridgeapp.services.preferences import kept_apart, remember
from bridgeapp.store.project import Project

IMAGES = Path(__file__).parent / "images"
SIZE = 1366, 730


class Picture(NamedTuple):
    page: str
    languages: tuple[str, ...] = ("en", "ja")
    bridge: str = "H001"
    tab: int | None = None


PICTURES = (
    Picture("structure", tab=1),
    Picture("inspections"),
    Picture("assessment"),
    Picture("repairs", ("en",)),
    Picture("report", ("en",)),
    Picture("plan", ("ja",), tab=1),
    Picture("summary"),
)


def take(window: MainWindow, picture: Picture, path: Path) -> None:
    """In 256 colours, which is a third of the size."""
    lines = window.workspace.lines
    window.workspace.open_bridge(
        next(key for key in lines if lines[key].entry.id == picture.bridge)
    )
    window.pages.show_page(picture.page)
    if picture.tab is not None:
        window.pages.page(picture.page).findChildren(QTabBar)[0].setCurrentIndex(picture.tab)
    settle(window)
    if focused := window.focusWidget():
        focused.clearFocus()
    window.grab().save(str(path))
    Image.open(path).convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=2).save(
        path, optimize=True
    )


def take_all(application: QApplication, language: str, folder: Path) -> None:
    set_language(language)
    remember(theme="light")
    dress(application)
    write_example_project(project := folder / "example.bridges")
    window = MainWindow(Project(project))
    window.resize(*SIZE)
    window.show()
    window.commands.assess_all()
    settle(window)
    window.messages.dismiss()
    for picture in PICTURES:
        if language in picture.languages:
            take(window, picture, IMAGES / f"{picture.page}{'.ja' * (language == 'ja')}.png")
    window.close()


if __name__ == "__main__":
    application = QApplication([])
    for language in ("en", "ja"):
        with tempfile.TemporaryDirectory() as name, kept_apart(Path(name)):
            take_all(application, language, Path(name))
