"""Odd file names and keys give a message or succeed, and never steer the terminal."""

import sys

import pytest

from tests.support import M_BRIDGE

LONG = "n" * 300


@pytest.mark.parametrize(
    "arguments",
    [
        [LONG],
        ["list", f"{LONG}.toml"],
        ["import", f"{LONG}.bridges", M_BRIDGE],
        ["export", M_BRIDGE, "-o", f"{LONG}.xlsx"],
        ["report", M_BRIDGE, "--kind", "inspection", "-o", f"{LONG}/r.docx"],
    ],
)
def test_an_overlong_name_is_refused(cli, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    status, _, errors = cli(*arguments)
    assert status == 2
    assert LONG in errors


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere a file's name is always Unicode.")
def test_names_in_cp932(cli, tmp_path):
    stem = tmp_path / "橋梁".encode("cp932").decode(errors="surrogateescape")
    stem.with_suffix(".csv").write_text("id,name,grade\n1,a,III\n")
    project = stem.with_suffix(".bridges")
    for arguments in (
        ["import", project, stem.with_suffix(".csv")],
        ["history", project],
        ["export", project, "-o", stem.with_suffix(".xlsx")],
        ["plan", project, "--budget", 10**8, "--years", 2, "-o", stem.with_suffix(".docx")],
        ["undo", project],
        ["restore", project],
    ):
        assert cli(*arguments)[0] == 0


def test_an_escape_in_a_key_is_shown_as_its_code(cli, tmp_path):
    (tmp_path / "b.toml").write_text('id = "a"\n"\\u001b[2J\\u009b" = 1')
    status, _, errors = cli("assess", tmp_path / "b.toml")
    assert status == 2
    assert r"\x1b[2J\x9b: Unknown key" in errors
