import threading

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from bridgeapp.report.document.blocks import Table
from tests.gui.conftest import DRILLED


def test_from_a_drilling_to_a_signed_report_and_back_again(user, project_path, tmp_path, qtbot):
    window = user.start(project_path)
    user.choose("M")
    assert window.title.text() == "M bridge"
    before = user.result().scenarios[0].beta[0]
    assert "β = 1.1 at the inspection of 2015" in user.go_to("overview").summary.lines[0].text()

    page = user.open_tab("ducts")
    assert [rule.value for rule in page.chart.chart.thresholds] == [4.3, 2.3]
    user.click_cell(page.sheet, DRILLED + 5, "Level by eye")
    user.type("IV\n")
    assert page.status.text().startswith("Out of date")
    assert "C6: IV, void" in [mark.label for mark in page.drawing.drawing.tendons]
    after = user.result().scenarios[0].beta[0]
    assert page.chart.chart.lines[0].y[0] == after < before - 0.5

    chart = user.go_to(window.page("assessment")).chart
    qtbot.wait(50)
    point = chart.plot.mapFromScene(chart.plot.getViewBox().mapViewToScene(QPointF(2060, 1)))
    QTest.mouseMove(window.windowHandle(), chart.plot.viewport().mapTo(window, point))
    qtbot.waitUntil(lambda: chart.chart.lines[0].readings[2060] in chart.readings[0].text())

    page = user.go_to(window.page("repairs"))
    page.tabs.show_tab(page.editor)
    user.click_cell(page.editor.options, 2, "Name")
    user.click(page.editor.copy_button)
    user.type("Inhibitor in 2030\n")
    user.click_cell(page.editor.works, 0, "Year")
    user.type("2030\n")
    late = user.result().scenarios[-1]
    assert late.beta[14] < 0 < 2 < late.beta[15]
    page.tabs.show_tab(page.figures_fold)
    user.click(page.figures_fold.button)
    table = next(block for block in page.comparison.blocks if isinstance(block, Table))
    assert table.rows[-1][0].startswith("Inhibitor in 2030")

    user.will_choose(tmp_path / "report")
    user.click(user.go_to(window.page("report")).bar.buttons[".pdf"])
    user.result()
    pages = [page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages]
    assert f"β = {after:.1f} at the inspection" in pages[2]
    assert "Inhibitor in 2030" in " ".join(pages)

    window.close()
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("bridgeapp")]
    window = user.start(project_path)
    assert user.open_tab("ducts").sheet.model.text(DRILLED + 5, 0) == "IV"
    assert not window.workspace.is_stale
    for _ in range(4):
        user.control("Z")
    assert user.result().scenarios[0].beta[0] == pytest.approx(before)
    user.control("Y")
    assert user.bridge.inspections[0].drillings[5].level == "IV"


def test_a_long_run_shows_progress_and_can_be_cancelled(user, qtbot, project_path):
    window = user.start(project_path)
    user.result()
    page = user.go_to(window.page("assessment"))
    user.fill(user.option("samples"), "2000000")
    qtbot.waitUntil(lambda: window.workspace.progress > 0, timeout=30_000)
    assert window.side_bar.progress.isVisible()
    user.click(window.side_bar.cancel_button)
    assert not window.side_bar.progress.isVisible()
    assert "stopped" in page.summary.lines[0].text()
    assert not page.chart.isEnabled()
    user.fill(user.option("samples"), "512")
    assert user.result().run.samples == 512
    user.press(Qt.Key.Key_F5)
    assert page.chart.isEnabled()


def test_todays_verdict_shows_before_the_rest_is_computed(user, qtbot, monkeypatch, project_path):
    from bridgeapp.analysis import assessment

    window, go_on, whole = user.start(project_path), threading.Event(), assessment.assess
    before, workspace = user.result(), window.workspace
    monkeypatch.setattr(assessment, "assess", lambda *given: go_on.wait(60) and whole(*given))
    page = user.go_to(window.page("assessment"))
    user.fill(user.option("samples"), "512")
    qtbot.waitUntil(lambda: workspace.today is not None and workspace.is_stale, timeout=30_000)
    first, shown = workspace.today, page.verdict()
    assert (page.deck.isEnabled(), page.chart.isEnabled()) == (True, False)
    assert (page.beta.value.text(), page.limit.value.text()) == (f"{first.today.beta:.1f}", "…")
    assert (workspace.result, workspace.is_stale) == (before, True)
    go_on.set()
    assert user.result() is workspace.today
    assert workspace.today is workspace.result
    assert first.years == [first.today.year]
    assert first.status == workspace.result.status
    assert shown == page.verdict()


def test_a_report_asked_for_while_stale_is_computed_afresh(user, project_path, tmp_path):
    user.start(project_path)
    user.result()
    page = user.open_tab("ducts")
    user.click_cell(page.sheet, DRILLED + 6, "Broken")
    user.will_choose(tmp_path / "r.pdf")
    user.type("12")
    user.control("P")
    lowest = user.result().scenarios[0].beta[0]
    assert lowest < 0
    assert (
        f"β = −{-lowest:.1f} at the inspection"
        in PdfReader(tmp_path / "r.pdf").pages[2].extract_text()
    )
