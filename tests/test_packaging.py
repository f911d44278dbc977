"""The Windows installer's script and its guard, on a made-up build."""

import os
import runpy
import shutil
import subprocess
import sys
import zipfile

import pytest
from PIL import Image

from bridgeapp.version import __version__
from tests.support import M_BRIDGE, ROOT


@pytest.fixture
def checkout(tmp_path):
    """With a build of three small files."""
    root = tmp_path / "橋 app"
    for name in ("packaging/installer.py", "packaging/bridgeapp.nsi", "bridgeapp/version.py"):
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, root / name)
    (root / "dist/bridgeapp/_internal").mkdir(parents=True)
    for name in ("LICENSE", "bridgeapp.exe", "_internal/Qt6Core.dll"):
        (root / "dist/bridgeapp" / name).write_bytes(b"MZ")
    (root / "build").mkdir()
    Image.new("RGBA", (32, 32)).save(root / "build/bridgeapp.ico")
    return root


def pack(root):
    runpy.run_path(str(root / "packaging/installer.py"))["pack"]()


@pytest.mark.skipif(shutil.which("makensis") is None, reason="NSIS is not installed")
def test_a_build_becomes_a_zip_and_an_installer(checkout):
    pack(checkout)
    stem = checkout / "dist" / f"bridgeapp-{__version__}"
    with zipfile.ZipFile(f"{stem}-portable.zip") as portable:
        assert "bridgeapp/_internal/Qt6Core.dll" in portable.namelist()
    assert b'level="asInvoker"' in stem.with_name(f"{stem.name}-setup.exe").read_bytes()


@pytest.mark.parametrize(
    ("name", "content"), [("ICUUC.dll", b"MZ"), ("dxgi.dll", bytes(0x40) + b"Wine builtin DLL")]
)
def test_a_library_of_wine_or_a_stand_in_stops_the_packing(checkout, name, content):
    (checkout / "dist/bridgeapp/_internal" / name).write_bytes(content)
    with pytest.raises(SystemExit, match=name):
        pack(checkout)
    assert not list(checkout.glob("dist/*.zip"))


def test_redirected_output_is_utf_8_whatever_the_code_page():
    years = ["--from", "2015", "--to", "2015", "--samples", "256"]
    command = [sys.executable, "-m", "bridgeapp", "assess", str(M_BRIDGE), *years]
    settings = os.environ | {"PYTHONIOENCODING": "cp1252"}
    assert "β = ".encode() in subprocess.check_output(command, env=settings, cwd=ROOT)
