import re

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QPushButton

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.report.content.deck_reliability import deck_girders
from bridgeapp.report.document.chart import Chart
from tests.support import by_the_sea


def is_in_view(page, widget):
    foot = widget.mapTo(page.viewport(), QPoint(widget.width(), widget.height()))
    return widget.isVisible() and page.viewport().rect().contains(foot)


def test_the_assessment_answers_without_scrolling_and_leads_to_its_fields(user, project_path):
    window = user.start(project_path)
    window.resize(1366, 730)
    page = user.go_to("assessment")
    result = user.result()
    answers = (page.summary, page.beta, page.limit, page.deck, page.chart)
    user.qtbot.waitUntil(lambda: all(is_in_view(page, answer) for answer in answers))
    assert page.limit.value.text() == f"{result.weight_limit.minimum.tonnes:g} t"
    assert page.links["warnings"].text() == f"Warnings ({len(result.warnings)})"
    assert not page.horizontalScrollBar().maximum()

    said = " ".join(remark.text for fold in page.caveats.values() for remark in fold.remarks)
    assert "Stirrup spacing" in said
    assert not re.search(r"spans\.\d|[a-z]_[a-z]", said)

    page.beta.setFocus()
    for following in (page.limit, page.chart):
        user.press(Qt.Key.Key_Tab)
        assert following.hasFocus()

    page.deck.view.grab()
    for girder, said in ((0, "This girder is not assessed"), (5, "G6, end quarter point: β")):
        at = page.deck.view.position_of(*deck_girders(user.bridge, result)[girder].centre)
        user.qtbot.mouseClick(page.deck.view, Qt.MouseButton.LeftButton, pos=at.toPoint())
        assert page.deck.chosen.text().startswith(said)

    user.click(page.links["warnings"])
    warning = next(w for w in result.warnings if w.code == "thin-calibration")
    links = page.caveats["warnings"].list.findChildren(QPushButton)
    user.click(next(link for link in links if link.accessibleDescription() == str(warning)))
    sheet = page.parameters.sheet
    assert sheet.view.hasFocus()
    assert f"parameters.{sheet.names[sheet.current_row]}" == warning.field


def test_a_bridge_opens_on_its_safety_its_findings_its_girders_and_its_load(user, project_path):
    window = user.start(project_path)
    window.resize(1366, 730)
    window.workspace.set_options(Options(samples=64))
    user.choose("M")
    page, result = window.pages.currentWidget(), user.result()
    answers = (page.summary, page.found, page.deck.view, page.limit)
    user.qtbot.waitUntil(lambda: all(is_in_view(page, answer) for answer in answers))
    assert page.summary.label.text() == "■ Below the minimum"
    assert "G6" in page.found.remarks[0].text
    assert page.limit.value.text() == f"{result.weight_limit.minimum.tonnes:g} t"

    page.verticalScrollBar().setValue(page.verticalScrollBar().maximum())
    window.workspace.add(parse_bridge({"id": "NEXT"}))
    assert (page.verticalScrollBar().value(), page.deck.isVisible()) == (0, False)


def test_the_deterioration_curves_are_one_click_from_the_verdict(user, project_path):
    workspace = user.start(project_path).workspace
    workspace.set_options(Options(samples=64))
    workspace.add(parse_bridge(by_the_sea() | {"id": "SEA", "scenarios": []}))
    page = user.go_to("assessment")
    user.result()
    user.click(page.curves_link)
    fold = page.details["corrosion"]
    charts = [block for block in fold.view.blocks if isinstance(block, Chart)]
    assert "Stages of corrosion (span 1)" in [chart.title for chart in charts]
    assert is_in_view(page, fold.button)


def test_grade_iv_is_an_alarm_without_a_beta_and_the_next_step_is_offered(user, project_path):
    window = user.start(project_path)
    graded = {"id": "OLD", "inspections": [{"date": "2015-06-01", "grade": "IV"}]}
    window.workspace.add(parse_bridge(graded))
    page = user.go_to("overview")
    user.result()
    assert page.summary.label.text() == "◆ Grade IV: emergency"
    figures = [figure.value.text() for figure in (page.grade, page.beta, page.action, page.due)]
    assert figures == ["◆ IV", "–", "Close or restrict now", "2020-06"]
    assert page.due.remark.text().startswith("⚠ Overdue")

    window.workspace.go_to_field("site.coast_distance_km")
    assert page.site.fields["site.coast_distance_km"].editor.hasFocus()
    page.action.setFocus()
    user.press(Qt.Key.Key_Return)
    user.press(Qt.Key.Key_Space)
    assert window.pages.current == "structure"
