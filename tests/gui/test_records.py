"""An inventory and its records, in and out of the window."""

import pytest
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from bridgeapp.gui.application import first_window
from tests.services.test_merging import edit
from tests.support import refusal, stored

LIST = "Nr,橋名,Lang,緯度,経度,判定区分\n1,ｶﾐ橋,20,35.0,134.0,Ⅲ\n2,下橋,30,35.1,134.2,Ⅰ\n"


@pytest.fixture
def window(user, project_path):
    return user.start(project_path)


def shown(window):
    return [line.entry.id for line in window.workspace.lines.values()]


def test_a_mapping_is_previewed_corrected_remembered_and_undone(user, window, tmp_path):
    (tmp_path / "a.csv").write_bytes(LIST.encode("cp932"))
    dialog = user.import_(tmp_path / "a.csv")
    assert "no column of ids" in dialog.report.toPlainText()
    user.pick(dialog.columns.cellWidget(0, 1), "Id")
    user.pick(user.dialog().columns.cellWidget(2, 1), "Bridge length, m")
    assert "2 imported" in user.dialog().report.toPlainText()
    assert (shown(window), dialog.counts["added"].value.text()) == (["M"], "2")
    user.click(dialog.import_button)
    user.close_dialog()
    assert (shown(window), user.bridge.length_m, user.bridge.grade) == (["1", "2", "M"], 20, "III")

    assert "2 unchanged" in user.import_(tmp_path / "a.csv").report.toPlainText()
    user.close_dialog()
    user.control("Z")
    assert shown(window) == ["M"]


def test_an_ambiguous_date_is_asked(user, window, tmp_path):
    (tmp_path / "a.csv").write_text("id,date\n1,01/02/2024\n")
    dialog = user.import_(tmp_path / "a.csv")
    assert ("day or its month" in dialog.error.text(), dialog.import_button.isEnabled()) == (
        True,
        False,
    )
    assert dialog.reading.is_open
    user.pick(dialog.editors["date_order"], "Day first")
    user.click(user.dialog().import_button)
    user.close_dialog()
    assert user.bridge.inspections[0].date == "2024-02-01"


def test_grades_measurements_and_a_pasted_profile(user, window):
    record = user.open_tab("record")
    user.click(record.grades["III"])
    for tab, name, title, text in (
        ("record", "members", "Grade", "2"),
        ("measurements", "sheet", "Value", "38.5"),
    ):
        sheet = getattr(page := user.open_tab(tab), name)
        user.click(sheet.add_button)
        user.click_cell(sheet, 0, title)
        user.type(text + "\n")
    user.click(page.cores.add_button)
    QApplication.clipboard().setText("10\t20\t5.6\n20\t30\t4.1\n30\t40\t2.7\n70\t90\t<0.5\n")
    page.points.view.setFocus()
    user.control("V")
    (inspection,) = user.bridge.inspections
    assert (inspection.grade, inspection.members[0].grade, inspection.measurements[0].value) == (
        "III",
        "II",
        38.5,
    )
    assert inspection.profiles[0].points[-1].chloride == "<0.5"
    assert page.fit.text().startswith("Fitted: surface chloride 8.")
    (line,) = page.chart.chart.lines
    assert (line.y[25], line.markers[1], line.bounds) == (
        pytest.approx(4.1, abs=0.1),
        (25, 4.1),
        [(80, 0.5)],
    )


def test_a_dropped_photo_is_kept_upright_captioned_and_tied(user, window, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    Image.new("RGB", (80, 40)).save(tmp_path / "a.jpg", exif=exif)
    (tmp_path / "b.jpg").write_text("no picture")
    page = user.go_to("inspections")
    for name in ("a.jpg", "b.jpg"):
        page.take_files([tmp_path / name])
        assert (name in user.message) == (name == "b.jpg")
    panel = page.tab("photos")
    user.fill(panel.caption["caption"], "Rust")
    user.pick(panel.fields["finding"], "G6 end C2")
    (photo,) = user.bridge.inspections[0].photos
    assert (photo.caption, photo.finding) == ("Rust", "G6 end C2")
    assert panel.picture.pixmap.height() == 2 * panel.picture.pixmap.width()
    whole = panel.picture.frame().height()
    panel.picture.setFocus()
    user.type("+")
    assert panel.picture.frame().height() > whole
    user.click(panel.remove_button)
    assert not user.bridge.inspections[0].photos
    user.control("Z")
    user.will_choose(tmp_path / "copy.jpg")
    user.click(panel.save_button)
    assert (tmp_path / "copy.jpg").read_bytes() == (tmp_path / "a.jpg").read_bytes()


def test_other_columns_the_history_and_exports(user, window, tmp_path, load):
    page = user.go_to("overview")
    user.click(page.extras_fold.button)
    extras = page.extras
    user.click(extras.add_button)
    user.type("Colour\n")
    user.click_cell(extras, 0, "Value")
    user.type("red\n")
    user.control("H")
    details = user.dialog().details
    assert [details.item(0, n).text() for n in range(3)] == ["M ▸ Colour", "", "red"]
    user.close_dialog()
    for command, name in (("Export all", "all"), ("Save a field sheet", "field")):
        user.will_choose(tmp_path / name)
        user.menu(command)
        user.result()
    assert load(tmp_path / "all.xlsx")[0]["M"] == user.bridge
    assert (tmp_path / "field.xlsx").exists()


def test_a_merge_asks_about_its_conflict_and_a_backup_takes_it_back(user, project_path):
    user.start(project_path)
    user.will_choose(field := project_path.with_name("field.bridges"))
    user.menu("Make a field copy")
    user.result()
    assert "field.bridges" in user.message
    edit(field, {("name",): "Theirs", ("route",): "2"})
    user.window.workspace.edit({("name",): "Ours", ("route",): "1"})
    user.menu("Merge")
    dialog = user.dialog()
    assert [dialog.table.item(0, n).text() for n in (2, 3, 4)] == ["Name", "Ours", "Theirs"]
    assert not dialog.merge_button.isEnabled()
    user.pick(next(iter(dialog.choices.values())), "The copy")
    assert not dialog.merge_button.isEnabled()
    user.qtbot.keyClick(dialog.rest, Qt.Key.Key_Down)
    user.click(dialog.merge_button)
    user.close_dialog()
    assert (user.bridge.name, user.bridge.route) == ("Theirs", "1")
    user.menu("Backups")
    user.click(user.dialog().restore_button)
    assert user.bridge.name == "Ours"


def test_a_second_window_is_refused_and_a_damaged_project_offers_its_backups(
    user, window, project_path
):
    assert refusal(first_window, project_path).code == "open-elsewhere"
    user.result()
    window.close()
    before = stored(project_path)
    project_path.write_bytes(b"\0" * 5000)
    window = user.start(project_path)
    user.click(user.dialog().restore_button)
    assert (window.workspace.project.path, stored(project_path)) == (project_path, before)
