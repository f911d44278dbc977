"""Describing a bridge in the window, and every model and tool from there."""

import pytest
from PySide6.QtWidgets import QApplication

from bridgeapp.report.document.chart import Chart
from bridgeapp.resources import resource
from bridgeapp.services.imports.run import import_into


@pytest.fixture
def window(user, project_path):
    return user.start(project_path)


def start_with(user, tmp_path, *examples):
    files = [resource("examples", f"{name}.toml") for name in examples]
    import_into(tmp_path / "examples.bridges", files)
    return user.start(tmp_path / "examples.bridges")


def test_each_example_leads_with_the_chart_of_its_deepest_method(user, tmp_path):
    window = start_with(user, tmp_path, "pier-slab", "shoreline-bridge", "rc-girder-bridge")
    page = user.go_to(window.page("assessment"))
    for bridge, leading, further in (
        ("PIER", "Probability", {"Chloride at the steel, kg/m³", "Capacity ratio"}),
        ("SHORE", "Reliability index β", {"R and S in flexure, kNm", "Probability"}),
        ("RC41", "Reliability index β", {"R and S in shear, kN", "Screening index"}),
    ):
        user.choose(bridge)
        user.result()
        assert page.chart.chart.y_label == leading
        for name in page.details:
            page.reveal(name)
        blocks = [block for fold in page.details.values() for block in fold.view.blocks]
        assert further <= {block.y_label for block in blocks if isinstance(block, Chart)}
    view = user.go_to("bridges").view
    view.choose_columns(["curve"])
    assert view.currentIndex().siblingAtColumn(1).data() == "2065"


def test_a_distribution_is_changed_in_the_sheet(user, window):
    sheet = user.parameters()
    before = user.result().today.beta
    user.fill(window.page("assessment").parameters.search, "live_factor")
    for title, text in (("Lower", "0.2"), ("Upper", "3"), ("Distribution", "beta"), ("sd", "0.4")):
        user.click_cell(sheet, 0, title)
        user.type(text + "\n")
    assert user.bridge.parameters["loads"]["live_factor"].distribution == "beta"
    assert user.result().today.beta < before - 0.05


def test_strengthening_of_ones_own_stands_beside_the_optimiser_s(user, tmp_path):
    start_with(user, tmp_path, "rc-girder-bridge")
    page = user.go_to("repairs")
    page.tabs.show_tab(panel := page.strengthening)
    user.fill(panel.form.fields["strengthening.year"].editor, "2040")
    degrees = panel.form.fields["strengthening.degrees"]
    user.fill(degrees.editor, "1 1")
    assert "each of the 3 girders" in degrees.error.text()
    user.fill(degrees.editor, "1, 0.5, 1")
    assert user.table(panel.study)[0][:3] == ["As entered", "2040", "G1 100%, G2 50%, G3 100%"]


def test_calculators(user, window):
    page = user.go_to(window.page("tools").durability)
    for name, text in (("distance_km", "0.1"), ("cover_mm", "35"), ("water_cement", "36")):
        user.fill(page.inputs[name], text)
    assert (page.error.text()[:21], page.answer.blocks) == ("⚠ Water-cement ratio:", [])
    user.fill(page.inputs["water_cement"], "0.36")
    assert page.answer.blocks[1].rows[0] == ["Design period Td", "109.4 years"]

    page = user.go_to(window.page("tools").partial_factors)
    user.fill(page.covs, "0.273, 0.15")
    assert page.answer.blocks[0].rows[1][1:] == ["0.30", "0.508"]
    assert user.table(page.study)[1][0].startswith("Monte Carlo")


def test_a_limit_state_of_ones_own(user, window):
    page = user.go_to(window.page("tools").limit_states)
    user.click(page.states.add_button)
    user.click(page.correlations.add_button)
    user.click_cell(page.correlations, 0, "Correlation")
    user.type("0.4\n")
    assert user.table(page.study)[2][:2] == ["FORM", "4.00"]
    user.click_cell(page.states, 0, "Margin")
    user.type("2 + sin(R)\n")
    assert user.table(page.study)[2][1:] == ["–", "–", "FORM did not converge."]


def test_pasted_tests_are_fitted_and_kept(user, window):
    page = user.go_to(window.page("tools").calibration)
    rows = zip(range(1200, 2200, 100), "0001010111", strict=True)
    QApplication.clipboard().setText("".join(f"{stress}\t{broke}\n" for stress, broke in rows))
    page.tests.view.setFocus()
    user.control("V")
    assert (len(user.bridge.fracture_tests), page.keep_button.isEnabled()) == (10, False)
    user.click(page.fit_tests_button)
    scale = user.table(page.answer)[0][1]
    user.click(page.keep_button)
    kept = user.bridge.parameters["tendon"]["fracture_scale_mpa"]
    assert (f"{kept.value} N/mm²", kept.basis) == (scale, "calibrated")
    assert not page.keep_button.isEnabled()


def test_validation_can_be_stopped_and_run_again(user, window):
    user.result()
    study = user.go_to(window.page("tools").validation).study
    user.click(window.side_bar.cancel_button)
    user.click(study.again_button)
    assert user.table(study, 1)[0][1:4:2] == ["1.1", "fitted"]
