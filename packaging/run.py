"""Sets up bridgeapp in this checkout, then runs it. Needs only Python 3.11 or later.

python3 packaging/run.py            the window; with no display, the M bridge and its report
python3 packaging/run.py test       linter, type checker, import rules and tests
python3 packaging/run.py benchmark  speed, beside other programs
python3 packaging/run.py build      a folder that needs no Python; on Windows also an installer
python3 packaging/run.py ARGUMENTS  bridgeapp ARGUMENTS
"""

from __future__ import annotations

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = str(VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
EXAMPLE = str(ROOT / "resources" / "examples" / "m-bridge.toml")

# Shared libraries that Qt loads on Linux, and the Debian package of each.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
}
WINDOW_LIBRARIES = {
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
PEER_LIBRARIES = {"libblas.so.3": "libblas3", "liblapack.so.3": "liblapack3"}
JAPANESE_FONT = "fonts-noto-cjk"

CHECKS = (
    ["-m", "ruff", "check"],
    ["-m", "ruff", "format", "--check"],
    ["-m", "mypy"],
    ["-c", "from importlinter.cli import lint_imports_command as main; main()"],
)
PYTEST = ("-m", "pytest", "-q", "-n", "2", "--dist", "worksteal")


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def set_up_step(*command: str) -> bool:
    """Standard output is kept for bridgeapp itself, so this writes to standard error."""
    return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr) == 0


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def has_japanese_font() -> bool:
    lister = shutil.which("fc-list")
    return bool(lister and subprocess.run([lister, ":lang=ja"], capture_output=True).stdout)


def install_system_packages(libraries: dict[str, str], font: bool) -> None:
    """Installs what is missing if that needs no password, else prints how to."""
    if sys.platform != "linux":
        return
    missing = [package for library, package in libraries.items() if not loads(library)]
    if font and not has_japanese_font():
        missing += ["fontconfig", JAPANESE_FONT]
    if not missing:
        return
    install = ["apt-get", "install", "-y", "--no-install-recommends", *missing]
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if shutil.which("apt-get") and (
        not sudo or (shutil.which("sudo") and set_up_step(*sudo, "true"))
    ):
        say(f"Installing system packages: {' '.join(missing)}")
        set_up_step(*sudo, "apt-get", "update", "-qq")
        if set_up_step(*sudo, "env", "DEBIAN_FRONTEND=noninteractive", *install, "-qq"):
            return
    say("Some system packages are missing. On Debian or Ubuntu, install them with:")
    say(f"  sudo apt-get update && sudo {' '.join(install)}")


def install_python_packages(for_tests: bool) -> None:
    """Does nothing when the environment already matches the pins."""
    wanted = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes() + os.fsencode(ROOT)
    digest, stamp = hashlib.sha256(wanted).hexdigest(), VENV / "installed.txt"
    installed = stamp.read_text().split() if stamp.exists() and Path(PYTHON).exists() else []
    if digest in installed and (not for_tests or "test" in installed):
        return
    if not installed:
        say(f"Creating a virtual environment in {VENV}")
        if not set_up_step(sys.executable, "-m", "venv", "--clear", str(VENV)):
            install_system_packages({"the venv module": "python3-venv"}, font=False)
            if not set_up_step(sys.executable, "-m", "venv", "--clear", str(VENV)):
                sys.exit("The virtual environment could not be created; see above.")
    say("Installing the pinned dependencies. This takes a minute or two, once.")
    project = f"{ROOT}[test]" if for_tests else str(ROOT)
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    uv = (PYTHON, "-m", "uv", "pip", "install", "--quiet", "--compile-bytecode")
    pins = ("--constraint", str(CONSTRAINTS))
    what = (*pins, "--editable", project)
    # uv takes half the time, but knows nothing of the mirrors and proxies set for pip.
    is_done = for_tests and set_up_step(*pip, *pins, "uv") and set_up_step(*uv, *what)
    if not (is_done or set_up_step(*pip, *what)):
        sys.exit("The dependencies could not be installed; see above. Run this again to retry.")
    stamp.write_text(f"{digest} {'test' * for_tests}")


def names_a_display() -> bool:
    return sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))


def window_can_be_seen() -> bool:
    """Qt aborts when it cannot reach the display, so it is tried in a process of its own."""
    if sys.platform != "linux":
        return True
    probe = "from PySide6.QtGui import QGuiApplication as App; print(App([]).platformName())"
    tried = subprocess.run([PYTHON, "-c", probe], capture_output=True, text=True)
    return tried.returncode == 0 and tried.stdout.strip() not in ("offscreen", "minimal")


def bridgeapp(*arguments: str) -> int:
    return subprocess.call([PYTHON, "-m", "bridgeapp", *arguments])


def test(pytest_arguments: list[str]) -> int:
    """Runs every check beside the tests, and fails if any does."""
    # The tests start many processes, which share two cores and need not each compile the source.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with subprocess.Popen([PYTHON, *PYTEST, *pytest_arguments], cwd=ROOT) as tests:
        checks = [subprocess.run([PYTHON, *c], cwd=ROOT, capture_output=True) for c in CHECKS]
    for check in checks:
        sys.stdout.buffer.write(check.stdout + check.stderr)
    return int(any([tests.returncode, *(check.returncode for check in checks)]))


def run_apart(extra: str, *arguments: str, pinned: bool) -> int:
    """Python, in an environment of its own that has this extra."""
    folder = ROOT / "build" / extra
    python = str(folder / Path(PYTHON).relative_to(VENV))
    pins = ("--constraint", str(CONSTRAINTS)) if pinned else ()
    if not (
        set_up_step(sys.executable, "-m", "venv", str(folder))
        and set_up_step(python, "-m", "pip", "install", "--quiet", *pins, "-e", f"{ROOT}[{extra}]")
    ):
        sys.exit("The dependencies could not be installed; see above.")
    return subprocess.call([python, *arguments], cwd=ROOT)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what an older Python runs
        sys.exit(f"bridgeapp needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    first = arguments[0] if arguments else ""
    if first == "benchmark":
        install_system_packages(QT_LIBRARIES | PEER_LIBRARIES, font=False)
        # An installed program does not compile its source at each start.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        # The peers cannot meet the pins.
        return run_apart("benchmarks", "-m", "tests.benchmarks", *arguments[1:], pinned=False)
    if first == "build":
        install_system_packages(QT_LIBRARIES | WINDOW_LIBRARIES, font=True)
        return run_apart("frozen", str(ROOT / "packaging" / "freeze.py"), pinned=True)
    wants_window = names_a_display() and (first in ("", "open") or first.endswith(".bridges"))
    libraries = QT_LIBRARIES if wants_window or first in ("test", "self-check") else {}
    libraries = libraries | (WINDOW_LIBRARIES if wants_window else {})
    install_system_packages(libraries, font=bool(libraries) or first == "report")
    install_python_packages(for_tests=first == "test")
    if first == "test":
        return test(arguments[1:])
    if arguments or (wants_window and window_can_be_seen()):
        return bridgeapp(*arguments)
    say("There is no display, so here is the example bridge instead of the window.")
    return bridgeapp("assess", EXAMPLE) or bridgeapp("report", EXAMPLE, "-o", "m-bridge.pdf")


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
