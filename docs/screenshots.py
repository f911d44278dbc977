"""Makes the pictures in `docs/images`: python docs/screenshots.py, with a display."""

import shutil
import tempfile
from pathlib import Path

from bridgeapp.gui.self_check import page_pictures
from bridgeapp.messages.language import set_language
from bridgeapp.services.examples import write_example_project
from bridgeapp.services.preferences import kept_apart

IMAGES = Path(__file__).parent / "images"
SHOWN = {
    "en": ("structure", "inspections", "assessment", "repairs", "report"),
    "ja": ("inspections",),
}

if __name__ == "__main__":
    for language, pages in SHOWN.items():
        set_language(language)
        with tempfile.TemporaryDirectory() as name, kept_apart(scratch := Path(name)):
            write_example_project(scratch / "example.bridges")
            for picture in page_pictures(scratch / "example.bridges", scratch):
                if picture.stem in pages:
                    shutil.copy(picture, IMAGES / f"{picture.stem}{'.ja' * (language == 'ja')}.png")
