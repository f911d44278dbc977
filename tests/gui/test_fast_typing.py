"""Keys that queue up faster than the window takes them, as they do on a busy machine."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QApplication

from bridgeapp.messages.language import set_language
from tests.gui.conftest import DRILLED

KEYS = {"\n": Qt.Key.Key_Return, "\t": Qt.Key.Key_Tab, "↓": Qt.Key.Key_Down, " ": Qt.Key.Key_Space}


@pytest.fixture
def page(user, project_path, qtlog):
    user.start(project_path)
    page = user.open_tab("ducts")
    yield page
    assert not [record.message for record in qtlog.records if "editor" in record.message]


def burst(user, text):
    """Every key is in the window's queue before the first is taken."""
    for character in text:
        key = KEYS.get(character, ord(character.upper()))
        for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
            typed = character * character.isprintable() * (character != "↓")
            event = QKeyEvent(kind, key, Qt.KeyboardModifier.NoModifier, typed)
            QApplication.postEvent(user.window.windowHandle(), event)
    QApplication.processEvents()


def column(sheet, index):
    return [sheet.model.text(row, index.column()) for row in range(sheet.model.rowCount())]


def stored(user, page, name):
    place = (1, "G6", "end")
    holes = [d for d in user.bridge.inspections[0].drillings if d.place[:3] == place]
    return [getattr(d, name) for d in sorted(holes, key=lambda d: d.tendon)]


@pytest.mark.parametrize("then", ["\n", "↓"])
def test_every_key_of_a_burst_lands_in_its_own_cell(user, page, then):
    user.click_cell(page.sheet, DRILLED, "Void")
    lengths = [100 * (n + 1) for n in range(7)]
    burst(user, then.join(map(str, lengths)) + "\n")
    assert stored(user, page, "void_mm") == lengths


def test_a_burst_crosses_lists_and_ticks_in_the_words_of_the_site(user, page):
    user.click_cell(page.sheet, DRILLED, "Level by")
    burst(user, "Ⅳ\t0.2\t未充てん\t1.2 m\t有\t不検出\t2本\n")
    names = ("level", "pit_depth_mm", "void_mm", "water", "rust_chloride_mg_l", "broken_wires")
    assert [stored(user, page, name)[0] for name in names] == ["IV", 0.2, 1200, True, "N.D.", 2]


def test_enter_passes_over_a_cell_and_space_ticks_after_tab(user, page):
    before = stored(user, page, "void_mm")
    user.click_cell(page.sheet, DRILLED, "Void")
    burst(user, "100\n\n300\t ")
    assert stored(user, page, "void_mm")[:3] == [100, before[1], 300]
    assert stored(user, page, "water")[2]


@pytest.mark.parametrize(("title", "text"), [("Void", "1234"), ("Level by", "III")])
def test_a_page_that_is_shown_afresh_keeps_what_is_half_typed(user, page, title, text):
    index = user.click_cell(page.sheet, DRILLED + 3, title)
    for character in text:
        burst(user, character)
        user.window.workspace.reload()
    burst(user, "\n")
    assert column(page.sheet, index)[DRILLED + 3] == text


@pytest.mark.parametrize("is_composed", [True, False])
def test_words_from_an_input_method_start_an_edit(user, page, is_composed):
    user.click_cell(page.sheet, DRILLED, "Grout")
    composing, finished = QInputMethodEvent("じゅうてん", []), QInputMethodEvent()
    finished.setCommitString("充てん")
    for event in (composing, finished)[not is_composed :]:
        QApplication.sendEvent(QApplication.focusWidget(), event)
        user.window.workspace.reload()
    burst(user, "\n")
    assert stored(user, page, "has_void")[0] is False


def test_a_result_that_arrives_between_two_keys_costs_none(user, project_path):
    page = user.go_to(user.start(project_path).page("assessment"))
    seed = user.option("seed")
    seed.setFocus()
    seed.selectAll()
    for digit in "123":
        page.show_result(None, True)
        user.window.workspace.reload()
        burst(user, digit)
    burst(user, "\n")
    assert user.window.workspace.options.seed == 123


def test_a_form_takes_a_burst_and_years_by_era(user, project_path):
    fields = user.start(project_path).page("overview").form.fields
    for name, text in {"year_built": "昭和47年", "latitude": "35°12′", "width_m": "750cm"}.items():
        fields[name].editor.setFocus()
        fields[name].editor.selectAll()
        burst(user, text + "\t")
    assert (user.bridge.year_built, user.bridge.latitude, user.bridge.width_m) == (1972, 35.2, 7.5)


def test_a_date_is_typed_by_era_and_a_fiscal_year_is_ticked(user, page):
    for text, wanted in (("令和3年度", ("2021", True)), ("R8.10.15", ("2026-10-15", False))):
        date = user.window.page("inspections").chooser.fields["date"]
        date.setFocus()
        date.selectAll()
        burst(user, text + "\n")
        assert (user.bridge.inspections[0].date, user.bridge.inspections[0].fiscal_year) == wanted


def test_a_refusal_offers_the_words_of_the_window(user, project_path):
    set_language("ja")
    user.start(project_path)
    page = user.open_tab("ducts")
    user.click_cell(page.sheet, DRILLED, "グラウト")
    burst(user, "たぶん\n")
    assert "未充填" in page.sheet.error.text()
    assert "void" not in page.sheet.error.text()


def test_a_slip_stays_marked_and_moves_no_later_value(user, page):
    before = stored(user, page, "void_mm")
    index = user.click_cell(page.sheet, DRILLED, "Void")
    burst(user, "1oo\n200\n300\n")
    assert stored(user, page, "void_mm")[:3] == [before[0], 200, 300]
    assert index.data() == "⚠ 1oo"
    assert "C1, Void" in page.sheet.error.text()


@pytest.mark.parametrize("title", ["Water", "Broken"])
def test_unknown_is_not_taken_for_none_seen(user, page, title):
    index = user.click_cell(page.sheet, DRILLED, title)
    burst(user, "不明\n")
    assert page.sheet.error.isVisible()
    assert index.data(Qt.ItemDataRole.EditRole) == "不明"
