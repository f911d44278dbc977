# PyInstaller's description of the folder. `packaging/freeze.py` runs it.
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
icon = [str(root / "build" / "bridgeapp.png")] if on_windows else None
consoles = {"bridgeapp": True, **({"bridgeapp-window": False} if on_windows else {})}
programs = [
    EXE(code, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in consoles.items()
]
COLLECT(*programs, found.binaries, found.datas, name="bridgeapp")
