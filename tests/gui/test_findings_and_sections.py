import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from bridgeapp.report.content.finding_tables import findings_table
from tests.gui.conftest import DRILLED


@pytest.fixture
def window(user, project_path):
    return user.start(project_path)


def enter(user, sheet, row, title, text):
    user.click_cell(sheet, row, title)
    user.type(text + "\n")
    assert not sheet.error.isVisible(), sheet.error.text()


def test_surveys_cracks_and_prestress_are_typed_in(user, window):
    page = user.open_tab("ducts")
    user.click(page.surveys.add_button)
    enter(user, page.surveys, 0, "Method", "radiography")
    enter(user, page.surveys, 0, "Result", "void")
    user.click(page.surveys.add_button)
    assert [(s.tendon, s.method, s.result) for s in user.bridge.inspections[0].duct_surveys] == [
        ("C1", "x-ray", "void"),
        ("C2", "x-ray", "inconclusive"),
    ]
    results = next(c for c in page.surveys.model.columns if c.title == "Result")
    assert list(results.entry.choices) == ["full", "void", "suspect", "inconclusive"]

    def paste(*ducts):
        QApplication.clipboard().setText("".join(f"{duct}\tX線\t充填不足\n" for duct in ducts))
        user.click_cell(page.surveys, 1, "Girder")
        user.control("V")
        return [survey.place[1:] for survey in user.bridge.inspections[0].duct_surveys[1:]]

    pasted = [("G2", "end", "C3"), ("G2", "start", "C2"), ("G2", "end", "C1")]
    assert paste(*map("\t".join, pasted)) == pasted
    assert paste("G6\tend\tC1") == pasted
    assert page.surveys.error.isVisible()

    page = user.open_tab("measurements")
    for row, kind in enumerate(("Effective", "Crack")):
        user.click(page.sheet.add_button)
        enter(user, page.sheet, row, "What", kind)
    enter(user, page.sheet, 1, "Kind of crack", "along")
    measured = user.bridge.inspections[0].measurements
    assert [(m.kind, m.crack) for m in measured] == [("prestress", None), ("cracking", "corrosion")]


def test_given_moments_are_outdated_until_typed_again_or_unticked(user, window):
    check = {"girder": "G6", "position": 0.75, "dead_moment_knm": 600}
    window.workspace.edit({("spans", 0, "checks"): [check]})
    page = user.go_to("structure").editor

    def is_outdated():
        return user.bridge.spans[0].checks[0].outdated

    user.enter("spans.1.length_m", "23")
    page.setCurrentIndex(page.count() - 1)
    user.click_cell(page.checks, 0, "Dead moment")
    user.press(Qt.Key.Key_F2)
    user.press(Qt.Key.Key_Return)
    assert is_outdated()
    enter(user, page.checks, 0, "Dead moment", "600")
    assert not is_outdated()
    user.enter("spans.1.length_m", "24")
    page.setCurrentIndex(page.count() - 1)
    assert is_outdated()
    user.click_cell(page.checks, 0, "Live shear")
    user.press(Qt.Key.Key_Tab)
    user.press(Qt.Key.Key_Space)
    assert not is_outdated()


def test_footways_steel_and_work_done_are_typed_in(user, window):
    page = user.go_to("structure").editor
    user.enter("spans.1.footway_left_m", "0.2")
    user.pick(page.concrete.fields["concrete.cement"].editor, "blast-furnace slag")
    user.enter("spans.1.prestressing.duct_mm", "45")
    user.enter("spans.1.bent_bars.angle_deg", "45")
    user.click(page.bars.add_button)
    enter(user, page.bars, page.bars.current_row, "Starts", "2.5")
    span = user.bridge.spans[0]
    assert (span.footway_left_m, span.prestressing.duct_mm) == (0.2, 45)
    assert (span.concrete.cement, span.bent_bars.angle_deg) == ("slag", 45)
    assert span.bars[-1].from_m == 2.5

    page = user.go_to("repairs")
    page.tabs.show_tab(done := page.done)
    user.click(done.add_button)
    enter(user, done, 0, "Kind", "Patch")
    user.click_cell(done, 0, "Plies")
    user.press(Qt.Key.Key_Tab)
    user.press(Qt.Key.Key_Space)
    assert (user.bridge.repairs[0].kind, user.bridge.repairs[0].whole_surface) == ("patch", True)


def test_wires_seen_are_typed_in_and_reach_the_report(user, window):
    page = user.open_tab("ducts")
    enter(user, page.sheet, DRILLED, "Wires seen", "4")
    assert user.bridge.inspections[0].drillings[0].wires_seen == 4
    table = findings_table(user.bridge, user.bridge.inspections)
    assert table.rows[0][-1] == "broken wires: 0 of 4 seen"
