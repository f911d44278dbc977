"""Builds `dist/bridgeapp`, a folder that runs without Python, and checks it.

On Windows it is then packed as a portable zip and an installer.
`python3 packaging/run.py build` runs this in an environment that has PyInstaller.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from installer import FOLDER, ROOT, WINDOWS_ICON, pack
from packaging.requirements import Requirement
from PIL import Image
from pypdf import PdfReader
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

BUILD = ROOT / "build"
ICON = ROOT / "resources" / "icons" / "bridgeapp.svg"

PREFACE = """bridgeapp is under the MIT licence; see LICENSE. This folder also holds the following.

Qt and PySide6 are used under the GNU Lesser General Public License, version 3
(https://www.gnu.org/licenses/lgpl-3.0.txt). They are unchanged, and lie in _internal/PySide6 as
shared libraries that you may replace. Their source:
https://download.qt.io/official_releases/.
Other shared libraries in _internal come from the system that built this folder, under its licences.
"""


def dependencies(name: str, seen: set[str]) -> Iterator[metadata.Distribution]:
    for requirement in map(Requirement, metadata.requires(name) or ()):
        key = re.sub(r"[-_.]+", "-", requirement.name).lower()
        if key not in seen and (
            not requirement.marker or requirement.marker.evaluate({"extra": ""})
        ):
            seen.add(key)
            yield metadata.distribution(key)
            yield from dependencies(key, seen)


def notices() -> Iterator[str]:
    yield PREFACE
    yield (ROOT / "resources" / "map" / "NOTICE.txt").read_text("utf-8")
    homes = (Path(os.__file__).parent, Path(sys.base_prefix))
    own = next((path for home in homes for path in home.glob("LICENSE*.txt")), None)
    yield f"Python {sys.version.split()[0]}\n\n{own.read_text('utf-8') if own else 'PSF licence'}"
    for package in sorted(
        dependencies("bridgeapp", {"pandas"}), key=lambda found: found.name.lower()
    ):
        about = package.metadata.json
        files = (
            f for f in package.files or () if re.match(r"(?i)licen[cs]e|copying|notice", f.name)
        )
        texts = (
            Path(str(f.locate())).read_text("utf-8", "replace")
            for f in files
            if f.suffix not in (".py", ".pyc")
        )
        named = about.get("license_expression") or about.get("license") or ""
        yield "\n\n".join([f"{package.name} {package.version}", str(named)[:200], *texts])


def build() -> None:
    BUILD.mkdir(exist_ok=True)
    reader, picture = QImageReader(str(ICON)), BUILD / "bridgeapp.png"
    reader.setScaledSize(QSize(256, 256))
    reader.read().save(str(picture))
    with Image.open(picture) as image:
        image.save(WINDOWS_ICON)
    places = "--distpath", str(FOLDER.parent), "--workpath", str(BUILD / "pyinstaller")
    spec = str(ROOT / "packaging" / "bridgeapp.spec")
    command = [sys.executable, "-m", "PyInstaller", "-y", "--log-level", "WARN", *places, spec]
    subprocess.run(command, check=True)
    for_menu = (ROOT / "packaging" / "bridgeapp.desktop", ICON) if sys.platform == "linux" else ()
    for path in (ROOT / "LICENSE", *for_menu):
        shutil.copy(path, FOLDER)
    (FOLDER / "NOTICES.txt").write_text(f"\n\n{'=' * 80}\n".join(notices()), encoding="utf-8")


def check() -> None:
    """From another folder, and offscreen where there is no display."""
    settings = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    if sys.platform == "linux" and not any(map(settings.get, ("DISPLAY", "WAYLAND_DISPLAY"))):
        settings["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as scratch:
        command = [str(FOLDER / "bridgeapp"), "self-check", scratch]
        subprocess.run(command, check=True, cwd=scratch, env=settings, stdout=subprocess.DEVNULL)
        pages = PdfReader(Path(scratch, "report-ja.pdf")).pages
        if not any("信頼性指標" in page.extract_text() for page in pages):
            sys.exit("The Japanese report does not hold Japanese text.")


if __name__ == "__main__":
    build()
    check()
    print(f"{FOLDER} is built. It opened its window and wrote a Japanese PDF.")
    if sys.platform == "win32":
        pack()
