"""Packs the Windows build in `dist/bridgeapp` as a portable zip and an installer.

`packaging/freeze.py` ends with this on Windows. It also runs alone, on any system with NSIS:
python packaging/installer.py [TARGET], where TARGET is NSIS's x86-unicode or amd64-unicode.
"""

import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "dist" / "bridgeapp"
WINDOWS_ICON = ROOT / "build" / "bridgeapp.ico"
VERSION = runpy.run_path(str(ROOT / "bridgeapp" / "version.py"))["__version__"]

_STAND_INS = {"bcryptprimitives.dll", "icuuc.dll", "mscms.dll", "ucrtbase.dll"}
"""Parts of Windows that have to be supplied under Wine. A copy would shadow the user's own."""


def foreign_libraries(folder: Path) -> list[Path]:
    """The libraries in a build that are Wine's, or stand in for Windows' own."""

    def is_wines(path: Path) -> bool:
        with path.open("rb") as file:
            return b"Wine " in file.read(0x80)

    libraries = (path for path in folder.rglob("*") if path.suffix.lower() in (".dll", ".drv"))
    return sorted(p for p in libraries if p.name.lower() in _STAND_INS or is_wines(p))


def _makensis() -> str | None:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    return shutil.which("makensis") or shutil.which("makensis", path=usual)


def pack(target: str = "x86-unicode") -> None:
    """The 32-bit installer, which is all that NSIS for Windows can make, holds a 64-bit program."""
    if foreign := foreign_libraries(FOLDER):
        sys.exit(f"These libraries must not be shipped: {', '.join(map(str, foreign))}")
    stem = FOLDER.parent / f"bridgeapp-{VERSION}"
    print(shutil.make_archive(f"{stem}-portable", "zip", FOLDER.parent, FOLDER.name))
    if (makensis := _makensis()) is None:
        sys.exit("The installer needs NSIS 3. Install it, then run: python packaging/installer.py")
    defined = {
        "VERSION": VERSION,
        "FOLDER": FOLDER,
        "ICON": WINDOWS_ICON,
        "OUTPUT": f"{stem}-setup.exe",
        "SIZE_KB": sum(path.stat().st_size for path in FOLDER.rglob("*")) // 1024,
        "TARGET": target,
    }
    definitions = (f"-D{name}={value}" for name, value in defined.items())
    script = ROOT / "packaging" / "bridgeapp.nsi"
    subprocess.run([makensis, "-V2", "-INPUTCHARSET", "UTF8", *definitions, script], check=True)
    print(defined["OUTPUT"])


if __name__ == "__main__":
    pack(*sys.argv[1:2])
