import json
import re
import subprocess
import sys
from collections import Counter

import pytest

from tests.support import M_BRIDGE, PIER_SLAB, ROOT

DESIGN = ["--distance-km", 0.1, "--cover-mm", 70, "--water-cement", 0.43]


def test_assess_prints_strict_json_in_the_published_shape(cli):
    status, out, err = cli(
        "assess", M_BRIDGE, "--to", 2016, "--samples", 1000, "--seed", 3, "--json"
    )
    result = json.loads(out, parse_constant=pytest.fail)
    assert (status, result["bridge"], result["method"], result["years"]) == (
        0,
        "M",
        "reliability",
        [2015, 2016],
    )
    assert result["run"].items() >= {"seed": 3, "samples": 1000, "base_year": 2015}.items()
    first = result["scenarios"][0]
    for key in ("beta", "beta_se", "beta_is_bound", "beta_moment", "beta_moment_se", "governing"):
        assert len(first[key]) == 2
    assert (first["first_year_below"], first["cost"]) == ({"4.3": 2015, "2.3": 2015}, 0)
    assert first["curves"].keys() >= {
        "member",
        "p_corroding",
        "p_cracked",
        "mass_loss_pct",
        "capacity_ratio",
    }
    assert (
        result["checks"][0].items()
        >= {"span": 1, "girder": "G6", "position": 0.75, "mode": "flexure", "unit": "kNm"}.items()
    )
    scale = {"name": "tendon.fracture_scale_mpa", "value": 1800, "basis": "calibrated"}
    assert any(parameter.items() >= scale.items() for parameter in result["parameters"])
    assert result["screening"] is None
    assert result["not_assessed"][0].keys() == {"what", "reason"}
    assert result["warnings"][0].keys() == {"code", "message", "field"}
    assert "warning:" in err


def test_demo_import_list_export_assess_report(cli, tmp_path):
    project, exported, pdf = (tmp_path / name for name in ("橋.bridges", "m.toml", "m.pdf"))
    assert cli("demo", project)[0] == 0
    assert cli("import", project, PIER_SLAB)[0] == 0
    listed = {bridge["id"]: bridge for bridge in json.loads(cli("list", project, "--json")[1])}
    assert listed["M"]["inspections"] == [{"date": "2015-10-01", "grade": None}]
    assert (listed["M"]["length_m"], listed["PIER"]["length_m"]) == (22.3, None)
    assert "M bridge" in cli("list", project)[1]
    assert cli("export", project, "--bridge", "M", "-o", exported)[0] == 0
    assert cli("import", project, exported)[1] == "M: unchanged\n"
    status, out, _ = cli("assess", project, "--bridge", "M", "--to", 2020)
    assert (status, out) == (0, cli("assess", exported, "--to", 2020)[1])
    assert "Re-grout with lithium nitrite" in out
    assert cli("report", project, "--bridge", "M", "--to", 2020, "-o", pdf)[0] == 0
    assert pdf.read_bytes().startswith(b"%PDF")


def test_validate_covers_every_paper_and_matches_the_manual(cli):
    figures = json.loads(cli("validate", "--json")[1], parse_constant=pytest.fail)
    assert (figures[0]["published"], figures[0]["status"]) == (1.1, "fitted")
    computed = Counter(f["paper"] for f in figures if f["computed"] is not None)
    assert (len(computed), min(computed.values()) >= 3, computed.total() >= 40) == (5, True, True)
    manual = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    for f in figures:
        row = rf"\| {re.escape(f['quantity'])} \|.*\| {f['status']} \| {re.escape(f['reason'])}"
        assert f["reason"]
        assert re.search(row, manual)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["assess", M_BRIDGE, "--samples", 10**9], "--samples: 1000000000 is too large"),
        (["assess", M_BRIDGE, "--to", 10**9], "--to:"),
        (["assess", M_BRIDGE, "--from", 1900], "--from: 1900 is before"),
        (["assess", M_BRIDGE, "--seed", -1], "--seed:"),
        (["assess", M_BRIDGE, "--bridge", "N"], "no bridge “N”"),
        (["assess", "absent.toml"], "absent.toml: The file cannot be read"),
        (["assess", "bad.toml"], "bad.toml: spans.1.length_m: -22.3 is too small"),
        (["import", "example.bridges", "bad.toml"], "spans.1.length_m"),
        (["import", "bad.toml", M_BRIDGE], "not a bridgeapp project"),
        (["list", "absent.bridges"], "cannot be read"),
        (["demo", "example.bridges"], "exists already"),
        (["export", M_BRIDGE, "-o", "example.bridges"], "not supported"),
        (["export", M_BRIDGE, "-o", "no/folder.toml"], "cannot be written"),
        (["report", M_BRIDGE, "-o", "m.doc"], "not supported"),
        (["absent.bridges"], "cannot be read"),
        (["asess"], "assess"),
        (["durability"], "--region"),
        (["durability", "--region", "D", *DESIGN], "--region: “D” is not known"),
        (["durability", "--region", "A", *DESIGN[:-1], 43], "--water-cement: 43.0 is too large"),
        (["durability", "--region", "A", *DESIGN[2:]], "--distance-km: This is required"),
        (["durability", M_BRIDGE], "site.salt_region"),
        (["partial-factor", "--cov", "nan"], "--cov: nan is not a finite"),
        (["partial-factor", "--cov", -0.1], "--cov: -0.1 is too small"),
        (["partial-factor", PIER_SLAB], "assessed in flexure"),
        (["strengthen", M_BRIDGE], "rc-girder"),
        (["limit-states", M_BRIDGE], "no limit state"),
        (["calibrate", M_BRIDGE], "0 tests do not determine"),
        (["calibrate", M_BRIDGE, "--beta", 9], "--beta: No threshold gives this"),
        (["calibrate", M_BRIDGE, "--beta", 2, "--save"], "needs a project"),
        (["calibrate", PIER_SLAB, "--beta", 2], "does not depend on the threshold"),
    ],
)
def test_bad_input_exits_2_names_the_place_and_changes_nothing(
    cli, project_path, monkeypatch, arguments, words
):
    folder = project_path.parent
    monkeypatch.chdir(folder)
    (folder / "bad.toml").write_bytes(M_BRIDGE.read_bytes().replace(b"= 22.3", b"= -22.3"))
    before = {path: path.read_bytes() for path in folder.iterdir()}
    status, out, err = cli(*arguments)
    assert (status, out) == (2, "")
    assert words in err
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_no_display_is_an_error_not_an_abort(cli, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    status, _, err = cli()
    assert (status, "no display" in err) == (2, True)


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "bridgeapp", "--help"]
    run = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, cwd=ROOT)
    assert "assess" in run.stdout
    assert not any(name in run.stderr for name in ("numpy", "pydantic", "PySide6"))
