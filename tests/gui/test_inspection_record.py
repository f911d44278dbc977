"""A whole periodic inspection in the window, in Japanese, through to the filled workbook."""

from collections import Counter

import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QInputMethodEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QPushButton

from bridgeapp.messages.language import set_language
from bridgeapp.records.photo_frames import frames, photo_numbers
from bridgeapp.services.imports.run import import_into
from tests import small_forms
from tests.gui.conftest import DRILLED
from tests.support import stored

Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton


def write(user, text):
    """Through an input method, as Japanese is typed."""
    composing, finished = QInputMethodEvent("あ", []), QInputMethodEvent()
    finished.setCommitString(text)
    for event in (composing, finished):
        QApplication.sendEvent(QApplication.focusWidget(), event)


def drop(page, paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    how = Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier
    page.dropEvent(QDropEvent(QPointF(), *how))
    QApplication.processEvents()


def click_photo(user, gallery, row):
    QApplication.processEvents()
    centre = gallery.visualRect(gallery.model().index(row)).center()
    user.qtbot.mouseClick(gallery.viewport(), LEFT, pos=centre)


@pytest.fixture
def page(user, tmp_path):
    """Of a bridge with no structure described, whose last inspection found a crack."""
    data = small_forms.inspected()
    data["inspections"][0]["date"] = "2020-10-15"
    data["statutory"].pop("foundation_type")
    small_forms.saved(tmp_path / "town.bridges", data)
    set_language("ja")
    user.start(tmp_path / "town.bridges").resize(1366, 730)
    return user.go_to("inspections")


def test_an_inspection_goes_from_last_time_to_the_workbook_and_undoes(user, page, tmp_path, qtbot):
    before, files = user.bridge, [tmp_path / f"写真{n}.jpg" for n in range(10, 14)]
    for number, path in enumerate(files, 10):
        path.write_bytes(small_forms.picture(number))
    assert page.current == "damage"

    user.click(page.chooser.add_button)
    user.type("R7.11.4\t")
    user.pick(page.chooser.fields["kind"], "定期")
    user.press(Key.Key_Tab)
    write(user, "点検者B")
    user.click(page.carry_button)
    compared = page.tab("last_time")
    assert "未確認" in compared.entries.item(0).text()
    assert compared.before.picture.pixmap is not None
    drop(page, files[:1])
    user.click(compared.edit_button)
    user.type("e\n")

    damage = page.tab("damage")
    user.pick(damage.member, "床版")
    user.pick(damage.kind, damage.kind.itemText(6))
    user.click(damage.sheet.add_button)
    user.type("d\t\t\t\t0.4\n")
    qtbot.mouseClick(damage.plan, LEFT, pos=damage.plan.point_at(QPointF(0.25, 0.5)).toPoint())
    user.press(Key.Key_Right)
    user.press(Key.Key_Return)
    drop(page, files[1:3])
    click_photo(user, damage.gallery, 2)
    crack, spalling = user.bridge.inspections[1].damage
    assert (crack.state, crack.extent, len(crack.photos)) == ("seen", "e", 1)
    assert (spalling.member, spalling.kind, spalling.area_m2) == ("deck", "spalling", 0.4)
    assert (spalling.along, spalling.across) == pytest.approx((0.275, 0.5), abs=0.01)
    assert len(spalling.photos) == 1
    user.open_tab("last_time")
    assert "d → e" in compared.entries.item(0).text()
    assert compared.now.picture.pixmap is not None

    user.open_tab("record")
    drop(page, files[3:])
    photos = page.tab("photos")
    user.pick(photos.fields["use"], photos.fields["use"].itemText(2))
    click_photo(user, photos.gallery, 1)
    user.press(Key.Key_Left, Qt.KeyboardModifier.ControlModifier)
    user.press(Key.Key_Return)
    write(user, "鉄筋露出")
    user.click(photos.tools["arrow"])
    tail, head = (photos.picture.place_of(QPointF(x, 0.5)).toPoint() for x in (0.1, 0.6))
    qtbot.mousePress(photos.picture, LEFT, pos=tail)
    qtbot.mouseRelease(photos.picture, LEFT, pos=head)
    user.click(photos.tools["text"])
    user.type(" 0.4 m2\n")
    user.click(photos.tools["box"])
    for key in (Key.Key_Space, Key.Key_Down, Key.Key_Right, Key.Key_Space):
        user.press(key)
    first = user.bridge.inspections[1].photos[0]
    assert (first.name, first.caption) == (files[1].name, "鉄筋露出")
    assert [(m.shape, m.text) for m in first.marks] == [
        ("arrow", ""),
        ("text", "0.4 m2"),
        ("box", ""),
    ]
    assert user.window.workspace.project.photo(first.image) == files[1].read_bytes()
    user.click(photos.tools["eraser"])
    qtbot.mouseClick(photos.picture, LEFT, pos=tail)
    assert [mark.shape for mark in photos.photo.marks] == ["text", "box"]

    record = user.open_tab("record")
    user.click_cell(record.ratings, 0, "活荷重")
    user.type("b\nb\t1, 2\t-\n")
    user.click(record.grades["II"])
    user.click(record.members.add_button)
    user.click_cell(record.members, 0, "健全性")
    user.type("3\n")
    assert page.questions.isVisible()
    user.click(page.questions.findChildren(QPushButton)[-1])
    assert record.members.view.hasFocus()
    user.click(record.grades["III"])
    assert not page.questions.isVisible()
    user.click_cell(record.events, 0, "塩害")
    write(user, "有")
    user.press(Key.Key_Return)
    record.ratings.view.setFocus()
    user.press(Key.Key_F6)
    write(user, "ひびわれが進行している。")
    user.fill(record.particulars["foundation_type"], "4")

    user.click(page.forms_button)
    dialog = user.dialog()
    assert not dialog.fill_button.isEnabled()
    user.will_choose(small_forms.small_blank(tmp_path / "blank.xlsx"))
    user.click(dialog.blank_button)
    user.will_choose(tmp_path / "filled.xlsx")
    user.click(user.dialog().fill_button)
    assert "filled.xlsx" in user.dialog().status.text()
    user.close_dialog()
    import_into(tmp_path / "received.bridges", [tmp_path / "filled.xlsx"])
    (received,) = stored(tmp_path / "received.bridges").values()
    (read,) = received.inspections
    assert (read.date, read.grade, read.inspector) == ("2025-11-04", "III", "点検者B")
    assert (read.opinion, read.events[0].chloride) == ("ひびわれが進行している。", "yes")
    assert [rating.rating for rating in read.ratings] == ["B", "B", "n/a"]
    assert photo_numbers(read)["superstructure", "live-load"] == [1, 2]
    assert (len(read.photos), frames(read)[0].caption) == (4, "鉄筋露出")
    assert received.statutory.foundation_type == "4"

    while user.bridge.inspections[1:]:
        user.control("Z")
    assert user.bridge == before


def test_a_folder_of_forms_is_written_and_read_and_papers_are_exported(
    user, page, tmp_path, monkeypatch
):
    sheets = [Image.new("RGB", size) for size in ((60, 40), (40, 60))]
    sheets[0].save(tmp_path / "一般図.pdf", save_all=True, append_images=sheets[1:])
    (tmp_path / "bad.pdf").write_text("no PDF")
    drop(page, [tmp_path / "一般図.pdf", tmp_path / "bad.pdf"])
    assert ("bad.pdf" in user.message, user.bridge.papers) == (True, ())
    drop(page, [tmp_path / "一般図.pdf"])
    papers = page.tab("papers")
    assert papers.picture.pixmap.width() > papers.picture.pixmap.height()
    user.click(papers.next_button)
    assert papers.picture.pixmap.width() < papers.picture.pixmap.height()

    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path / "out"))
    user.menu("様式1～3")
    user.will_choose(small_forms.small_blank(tmp_path / "blank.xlsx"))
    user.click(user.dialog().blank_button)
    user.dialog()
    user.close_dialog()
    user.menu("様式1～3")
    user.pick(user.dialog().which, "直近の定期点検が2020年度の橋梁（1橋）")
    user.click(user.dialog().fill_button)
    user.close_dialog()
    user.will_choose(tmp_path / "all.zip")
    user.menu("写真・図書")
    user.result()
    whole = user.bridge

    user.will_choose(tmp_path / "new.bridges")
    user.control("N")
    user.menu("様式のフォルダー")
    assert not user.dialog().columns.isVisible()
    user.click(user.dialog().import_button)
    user.close_dialog()
    assert (user.bridge.name, len(user.bridge.inspections[0].photos)) == (whole.name, 3)
    user.control("Z")
    user.click(user.import_(tmp_path / "all.zip").import_button)
    user.close_dialog()
    assert user.bridge == whole
    assert user.window.workspace.project.photo(whole.papers[0].file)


def test_damage_left_out_is_closed_from_the_comparison(user, page):
    user.click(page.chooser.add_button)
    compared = user.open_tab("last_time")
    user.click(compared.repaired_button)
    assert [damage.state for damage in user.bridge.inspections[1].damage] == ["repaired"]
    assert not page.carry_button.isVisible()
    user.window.workspace.go_to_field("inspections.1.ratings.3.rating")
    ratings = page.tab("record").ratings
    assert (page.chosen.index, ratings.view.currentIndex().data()) == (0, "B")
    user.click(page.chooser.remove_button)
    assert "2020-10-15" in user.message
    assert page.chosen.inspection.damage[0].state == "repaired"


def test_twenty_drillings_over_three_girders_need_only_the_keys(user, project_path):
    user.start(project_path)
    page = user.go_to("inspections")
    user.click(page.chooser.add_button)
    ducts = page.tab("ducts")
    assert ducts.grid.ducts.marks[DRILLED].is_earlier
    assert ducts.sheet.model.text(DRILLED, len(ducts.sheet.model.columns) - 1) == "III, void"
    user.qtbot.mouseClick(ducts.grid, LEFT, pos=ducts.grid.cells()[7].center().toPoint())
    user.type("0 1 2v 0 0 0 4")
    user.press(Key.Key_Down)
    user.press(Key.Key_Return)
    user.type("3\n" * 13)
    user.control("Z")
    user.control("Y")
    holes = user.bridge.inspections[1].drillings
    assert Counter(hole.girder for hole in holes) == {"G1": 7, "G2": 1, "G3": 12}
    assert (holes[2].place, holes[2].level, holes[2].has_void) == (
        (1, "G1", "end", "C3"),
        "II",
        True,
    )
    marks = ducts.grid.ducts.marks
    assert [mark.level for mark in marks[7:14]] == [0, 1, 2, 0, 0, 0, 4]
    assert (marks[0].level, marks[0].void, marks[27].level) == (None, None, 3)
    user.window.workspace.go_to_field("inspections.1.drillings.2.void_mm")
    assert (page.chosen.index, ducts.sheet.view.currentIndex().data()) == (0, "350")
