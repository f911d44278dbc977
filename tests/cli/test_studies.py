import json

import pytest

import bridgeapp
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.store.project import Project
from tests.support import M_BRIDGE, PIER_SLAB, RC_BRIDGE, m_data


@pytest.fixture
def printed(cli):
    """A command's JSON, having checked that it prints as text too."""

    def run(*arguments):
        assert cli(*arguments)[0] == 0
        status, out, _ = cli(*arguments, "--json")
        assert status == 0
        return json.loads(out, parse_constant=pytest.fail)

    return run


def test_the_pier_slab_has_curves_and_no_beta(printed):
    result = printed("assess", PIER_SLAB, "--from", 2000, "--to", 2001)
    (scenario,) = result["scenarios"]
    assert (result["method"], scenario["beta"], result["checks"]) == (
        "deterioration",
        [None] * 2,
        [],
    )
    assert scenario["curves"]["p_corroding"][0] == pytest.approx(0.485, abs=0.005)
    # With k = 1 the mean loss of capacity is 0.109. The default k has a mean of 1.4, but the
    # ratio stops at 0.
    assert 0.109 < 1 - scenario["curves"]["capacity_ratio"][0] <= 1.4 * 0.109
    assert "spans.1.outline_mm" in result["next_steps"][0]


def test_durability_gives_null_for_never(printed):
    design = ("--distance-km", 0.3, "--cover-mm", 70, "--water-cement", 0.5)
    found = printed("durability", "--region", "a", *design)
    assert (found["median_years"], found["regime"], found["passes"]) == (None, "low", True)
    assert found["design_years"] == found["plus_sigma_years"] == pytest.approx(101, abs=1)
    assert printed("durability", RC_BRIDGE)[0]["span"] == 1


def test_partial_factor(printed):
    found = printed("partial-factor", "--cov", 0.273, "--cov", 0.15)
    expected = {"cov": 0.3115, "phi": 0.4892, "cov_rounded": 0.3, "phi_rounded": 0.508}
    assert {key: found[key] for key in expected} == pytest.approx(expected, abs=1e-4)
    assert printed("partial-factor", "--cov", 0.7)["warnings"]
    assert printed("partial-factor", "--tables")["factors"]["Ultimate moment"] == 0.85
    assert printed("partial-factor", M_BRIDGE)[0]["passes"] is None


def test_a_file_of_limit_states_alone(printed, tmp_path):
    (tmp_path / "own.toml").write_text(
        'id = "x"\n[[limit_states]]\nname = "R - S"\nmargin = "R - S"\nvariables = ['
        '{name = "R", mean = 200, sd = 20}, {name = "S", mean = 100, cov = 0.25}]\n'
    )
    methods = printed("limit-states", tmp_path / "own.toml")[0]["methods"]
    assert [m["beta"] for m in methods] == pytest.approx([3.1235] * 3, abs=0.03)


def test_strengthen(printed):
    assert printed("strengthen", RC_BRIDGE)[0]["method"] == "mechanics"


def test_a_calibration_is_kept_with_its_basis_and_can_be_undone(cli, project_path):
    out = cli("calibrate", project_path, "--beta", 2, "--save", "--json")[1]
    result = bridgeapp.assess(bridgeapp.load(project_path), to_year=2015).to_dict()
    kept = next(p for p in result["parameters"] if p["name"] == "tendon.fracture_scale_mpa")
    assert (kept["basis"], kept["source"]) == ("calibrated", "Fitted to β = 2 for bridge M in 2015")
    assert json.loads(out)["values"] == {kept["name"]: kept["value"]}
    assert result["scenarios"][0]["beta"][0] == pytest.approx(2, abs=0.01)
    with Project(project_path) as project:
        project.revert("undo")
    assert bridgeapp.load(project_path) == parse_bridge(m_data())
