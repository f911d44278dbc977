"""What makes it an application: languages, looks, layout, files, help and faults."""

import csv
import sys

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QAction, QDropEvent, QInputMethodEvent
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QComboBox,
    QLineEdit,
    QMessageBox,
    QTextBrowser,
)

from bridgeapp.gui.application import Desktop
from bridgeapp.gui.dialogs.manual import ManualDialog
from bridgeapp.gui.page_stack import PAGES
from bridgeapp.gui.widgets.sheet import SheetView
from bridgeapp.messages.language import set_language
from bridgeapp.services.preferences import home
from tests.support import PIER_SLAB


@pytest.fixture
def desktop(qapp, qtbot, project_path):
    palette, font = qapp.palette(), qapp.font()
    found = Desktop(qapp, project_path)
    yield found
    found.window.close()
    qapp.setPalette(palette)
    qapp.setFont(font)


def trigger(window, text):
    next(action for action in window.findChildren(QAction) if action.text() == text).trigger()


def test_every_input_is_named_and_explained_and_every_page_fits_a_laptop(user, project_path):
    set_language("ja")
    window = user.start(project_path)
    years = {"from_year": 2026, "to_year": 2027, "samples": 64}
    window.workspace.set_options(window.workspace.options.model_copy(update=years))
    for name in PAGES:
        user.go_to(name)
    window.page("tools").setCurrentIndex(2)
    inputs = [w for kind in (QLineEdit, QComboBox, QCheckBox) for w in window.findChildren(kind)]
    assert len(inputs) > 100
    assert [w for w in inputs if not (w.accessibleName() and w.toolTip())] == []
    for sheet in window.findChildren(SheetView):
        assert sheet.accessibleName()
        assert [c.title for c in sheet.model().columns if c.put and not c.hint] == []
    assert window.minimumSizeHint().width() <= 1366
    assert window.minimumSizeHint().height() <= 700


def test_a_tooltip_gives_meaning_unit_and_basis(user, project_path):
    window = user.start(project_path)
    tip = user.go_to(window.page("structure")).editor.deck.fields["carriageway_m"].editor.toolTip()
    assert all(w in tip for w in ("Carriageway, m", "carries traffic", "1 to 60", "Basis: assumed"))


def test_language_and_colours_switch_and_are_remembered_with_the_layout(desktop, qtbot):
    first = desktop.window
    first.pages.show_page("bridges")
    first.page("bridges").view.setColumnWidth(1, 222)
    first.pages.show_page("structure")
    trigger(first, "日本語")
    qtbot.waitUntil(lambda: desktop.window is not first)
    second = desktop.window
    assert second.pages.current == "structure"
    assert second.side_bar.buttons["structure"].text().strip() == "構造"
    second.pages.show_page("bridges")
    assert second.page("bridges").view.columnWidth(1) == 222
    assert QApplication.translate("QPlatformTheme", "Cancel") == "キャンセル"
    trigger(second, "ダーク")
    qtbot.waitUntil(lambda: desktop.window is not second)
    assert desktop.window.palette().window().color().lightness() < 80
    third = desktop.window
    trigger(third, "English")
    qtbot.waitUntil(lambda: desktop.window is not third)
    assert QApplication.translate("QPlatformTheme", "Cancel") == "Cancel"


@pytest.mark.parametrize(
    ("title", "composed", "name", "value"),
    [
        ("Note", "錆汁あり", "note", "錆汁あり"),
        ("Void", "１２０", "void_mm", 120),
        ("Level by eye", "Ⅱ", "level", "II"),
    ],
)
def test_an_input_method_composes_in_a_cell(user, project_path, title, composed, name, value):
    user.start(project_path)
    sheet = user.open_tab("ducts").sheet
    user.click_cell(sheet, sheet.current_row, title)
    assert sheet.view.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    commit = QInputMethodEvent()
    commit.setCommitString(composed)
    for event in (QInputMethodEvent("さ", []), QInputMethodEvent("さび", []), commit):
        QApplication.sendEvent(QApplication.focusWidget(), event)
    user.type("\n")
    assert getattr(user.bridge.inspections[0].drillings[0], name) == value


def test_tab_goes_down_a_form(user, project_path):
    user.start(project_path)
    fields = list(user.go_to("overview").form.fields.values())
    fields[0].editor.setFocus()
    for field in fields[1:6]:
        user.press(Qt.Key.Key_Tab)
        assert field.editor.hasFocus()


def test_dropped_files_are_imported_and_projects_opened_and_listed(
    user, load, project_path, tmp_path
):
    def drop(path):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(path)])
        how = (
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
        window.dropEvent(QDropEvent(QPointF(5, 5), *how))

    load("id\n1\n")
    window = user.start(project_path)
    drop(tmp_path / "own.bridges")
    assert user.bridge.id == "1"
    drop(PIER_SLAB)
    user.click(user.dialog().import_button)
    user.close_dialog()
    assert user.bridge.id == "PIER"
    window.menus.recent.aboutToShow.emit()
    own, earlier = window.menus.recent.actions()
    earlier.trigger()
    assert (own.text().endswith("own.bridges"), user.bridge.id) == (True, "M")


def test_a_chart_is_copied_and_saved(user, project_path, tmp_path):
    window = user.start(project_path)
    window.workspace.edit({("scenarios",): [{"name": "=1+1"}]})
    betas, view = user.result().scenarios[0].beta, user.go_to("repairs").chart
    view.setFocus()
    user.control("C")
    assert QApplication.clipboard().image().width() > 1000
    for kind, start in (("PNG", b"\x89PNG"), ("SVG", b"<svg"), ("CSV", b"\xef\xbb\xbf")):
        user.will_choose(tmp_path / "chart")
        trigger(view, f"Save as {kind}…")
        assert (tmp_path / f"chart.{kind.lower()}").read_bytes().startswith(start)
    titles, *rows = csv.reader((tmp_path / "chart.csv").read_text("utf-8-sig").splitlines())
    assert (titles, [float(row[1]) for row in rows]) == (["Year", "'=1+1"], betas)


def test_the_manual_opens_offline_and_follows_its_links(user, project_path):
    window = user.start(project_path)
    user.press(Qt.Key.Key_F1)
    text = window.findChild(ManualDialog).findChild(QTextBrowser)
    assert text.toPlainText().startswith("User's guide")
    text.anchorClicked.emit(QUrl("repairs.md#cost"))
    assert text.toPlainText().startswith("Repairs")


def test_a_fault_is_logged_and_shown_once_and_the_work_is_there(desktop):
    desktop.window.workspace.edit({("name",): "Kept"})
    for _ in range(2):
        try:
            raise ZeroDivisionError("髙")
        except ZeroDivisionError:
            desktop.show_fault(*sys.exc_info())
    (box,) = desktop.window.findChildren(QMessageBox)
    assert str(home() / "errors.log") in box.text()
    assert (home() / "errors.log").read_text("utf-8").count("ZeroDivisionError: 髙") == 2
    box.close()
    assert desktop.window.workspace.project.bridge(desktop.window.workspace.uuid).name == "Kept"


def test_an_empty_project_offers_its_first_steps_and_the_list_shows_the_choice(user, tmp_path):
    window = user.start()
    user.will_choose(tmp_path / "empty")
    user.control("N")
    (listed := tmp_path / "list.csv").write_text("id\n" + "\n".join(map(str, range(200))))
    user.will_choose(listed)
    user.click(window.import_button)
    user.click(user.dialog().import_button)
    user.close_dialog()
    assert not window.import_button.isVisible()
    user.menu("Delete")
    window.commands.new_bridge()
    window.close()
    user.start()
    view = user.go_to("bridges").view
    assert view.currentIndex().row() == 199
    assert view.viewport().rect().contains(view.visualRect(view.currentIndex()).center())


def test_work_in_the_background_leaves_what_is_half_typed(user, project_path):
    window = user.start(project_path)
    window.page("overview").form.fields["route"].editor.setFocus()
    user.type("Route")
    window.workspace.reload()
    user.type(" 7\n")
    assert user.bridge.route == "Route 7"


def test_closing_waits_for_a_report_that_is_being_saved(user, project_path, tmp_path):
    window = user.start(project_path)
    user.will_choose(tmp_path / "late")
    user.control("P")
    window.close()
    assert (tmp_path / "late.pdf").read_bytes().startswith(b"%PDF")


def test_an_import_waits_for_a_refused_correction(user, project_path, tmp_path):
    user.start(project_path)
    (tmp_path / "list.csv").write_text("id\n1\n")
    dialog = user.import_(tmp_path / "list.csv")
    dialog.activateWindow()
    user.qtbot.waitUntil(dialog.isActiveWindow)
    user.fill(dialog.editors["date"], "2020-13")
    assert not dialog.import_button.isEnabled()
