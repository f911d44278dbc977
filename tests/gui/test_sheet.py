from PySide6.QtCore import Qt

from bridgeapp.gui.widgets.finding_columns import finding_columns
from bridgeapp.gui.widgets.sheet import ListSheet


def test_a_sheet_reveals_a_field_and_lets_tab_leave_it(user, project_path, qtbot):
    def items():
        return ("inspections", 0, "drillings")

    columns = finding_columns(items)
    sheet = ListSheet(user.start(project_path).workspace, "", [*columns.values()], items, dict)
    qtbot.addWidget(sheet)
    sheet.refresh()
    with qtbot.waitActive(sheet):
        sheet.show()
    assert not sheet.reveal("spans.1.length_m")
    assert sheet.reveal("inspections.1.drillings.3.void_mm")
    index = sheet.view.currentIndex()
    assert (index.row(), index.column()) == (2, list(columns).index("void_mm"))
    sheet.reveal("inspections.1.drillings.7.note")
    user.press(Qt.Key.Key_Tab)
    assert sheet.add_button.hasFocus()
    sheet.reveal("inspections.1.drillings.2")
    assert (sheet.current_row, sheet.view.hasFocus()) == (1, True)
