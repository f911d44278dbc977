# PyInstaller's description of the folder. `packaging/freeze.py` runs it.
import os
import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

root = Path(SPECPATH).parent
found = Analysis(
    [str(root / "packaging" / "frozen_main.py")],
    pathex=[str(root)],
    # The pages are imported by name.
    hiddenimports=[*collect_submodules("bridgeapp"), "matplotlib.backends.backend_svg"],
    datas=[
        (str(root / "resources"), "bridgeapp/_resources"),
        (str(root / "docs" / "*.md"), "bridgeapp/_resources/docs"),
        (str(root / "docs" / "images"), "bridgeapp/_resources/docs/images"),
        (str(root / "bridgeapp" / "messages" / "ja.mo"), "bridgeapp/messages"),
        *collect_data_files("docx"),
        *collect_data_files("scipy.stats", includes=["*.npz"], excludes=["tests"]),
    ],
    # numba's cache and the cache of results both go by the source.
    module_collection_mode={"bridgeapp": "py", "docx": "py"},
    hooksconfig={"matplotlib": {"backends": ["svg", "agg"]}},
    excludes=["tkinter", "pandas", "pytest", "mypy", "hypothesis", "babel", "IPython", "readline"],
)
code, on_windows = PYZ(found.pure), sys.platform == "win32"
icon = [str(root / "build" / "bridgeapp.ico")] if on_windows else None
consoles = {"bridgeapp": True, **({"bridgeapp-window": False} if on_windows else {})}
programs = [
    EXE(code, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in consoles.items()
]


def is_part_of_windows(source):
    """Windows 10 has these itself. The Visual C++ runtime may be missing, and so is shipped."""
    path, windows = Path(source), Path(os.environ.get("SYSTEMROOT", "C:/Windows"))
    if re.match(r"(?i)msvcp140|vcruntime140|vcomp140|concrt140", path.name):
        return False
    return path.is_relative_to(windows) or bool(re.match(r"(?i)api-ms-win-|ucrtbase", path.name))


binaries = [entry for entry in found.binaries if not is_part_of_windows(entry[1])]
COLLECT(*programs, binaries, found.datas, name="bridgeapp")
