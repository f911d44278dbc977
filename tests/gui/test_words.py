"""No field path, key, flag or internal word reaches the window, in either language."""

import re
import string

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QTabBar, QWidget

from bridgeapp.gui.dialogs.forms import FormsDialog
from bridgeapp.gui.page_stack import PAGES
from bridgeapp.gui.widgets.cards import Fold
from bridgeapp.messages import WORDING, InputError, in_window, message
from bridgeapp.messages.language import LANGUAGES, _, set_in_window, set_language
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parsing import parse
from tests.internals import internals_in, texts_in
from tests.support import refusal

_QUOTED_KEY = re.compile(r"[“「][a-z][a-z_-]*[”」]|\[\[")
_FOR_COMMANDS_ALONE = {
    "needs-project",
    "no-display",
    "no-flexure-check",
    "no-limit-state",
    "no-such-study",
    "which-bridge",
}
_SAID_BY_A_WIDGET = ("text", "plainText", "placeholderText", "title", "windowTitle", "toolTip")
_SAID_BY_A_CELL = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)


def _placeholders(text):
    return {name for _text, name, _format, _kind in string.Formatter().parse(text) if name}


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_message_that_the_window_can_show_names_a_flag_or_a_key(language):
    set_language(language)
    shown = WORDING | in_window.WORDING
    texts = [_(text) for code, text in shown.items() if code not in _FOR_COMMANDS_ALONE]
    assert internals_in(re.sub(r"\{.*?\}", "", text) for text in texts) == []
    keys = [text for text in texts if _QUOTED_KEY.search(text.replace("“high”", ""))]
    assert keys == []


def test_the_window_words_a_message_from_the_arguments_that_it_has():
    for code, text in in_window.WORDING.items():
        assert _placeholders(text) - {"meaning"} <= _placeholders(WORDING[code]), code


def test_the_commands_keep_paths_and_flags_and_the_window_gives_titles():
    missing = message("data-missing", fields=["spans.1.length_m"])
    assert str(missing) == "To assess it, enter: Span length (spans.1.length_m)."
    assert "--budget" in str(message("no-budget"))
    set_in_window(True)
    assert str(missing) == "To assess it, enter: Span length."
    assert "--budget" not in str(message("no-budget"))


def test_an_error_about_a_file_keeps_its_path_and_keys_in_the_window():
    set_in_window(True)
    problem = message("which-span", "spans.1.girders", count=2)
    assert str(InputError(problem)) == "Girders: The bridge has 2 spans. Say which one."
    assert str(InputError(problem, source="a.toml")) == (
        "a.toml: spans.1.girders: The bridge has 2 spans. Say which one, with “span”."
    )


def test_the_window_names_another_parameter_by_its_meaning(data):
    data["parameters"] = {"concrete": {"peak_strain": 0.003, "crushing_strain": 0.0025}}
    set_in_window(True)
    assert "concrete's parabola ends" in str(refusal(parse, Bridge, data))


def _cells(model):
    rows, columns = range(model.rowCount()), range(model.columnCount())
    for role in _SAID_BY_A_CELL:
        yield from (model.headerData(n, Qt.Orientation.Horizontal, role) for n in columns)
        yield from (model.data(model.index(r, c), role) for r in rows for c in columns)


def shown_in(root):
    """Every text of a window: its labels, hints, menus, tabs, choices, cells and drawings."""
    texts = []
    for item in [root, *root.findChildren(QWidget), *root.findChildren(QAction)]:
        texts += [item.property(name) for name in (*_SAID_BY_A_WIDGET, "accessibleName")]
        texts += texts_in([vars(item).get(name) for name in ("sketch", "chart", "blocks")])
        if isinstance(item, QTabBar):
            texts += map(item.tabText, range(item.count()))
        elif isinstance(item, QComboBox):
            texts += map(item.itemText, range(item.count()))
        elif item.inherits("QTableView"):
            texts += _cells(item.model())
        elif isinstance(item, QAbstractItemView) and item.inherits("QListView"):
            model = item.model()
            texts += (model.index(row, 0).data() for row in range(model.rowCount()))
    return {text for text in texts if isinstance(text, str)}


def _everything_on(user, page):
    """With each tab chosen in turn, and each fold opened."""
    texts, seen = set(), set()
    while bars := [bar for bar in page.findChildren(QTabBar) if bar not in seen]:
        seen.add(bars[0])
        for number in range(bars[0].count()):
            bars[0].setCurrentIndex(number)
            texts |= _unfolded(user, page)
    return texts or _unfolded(user, page)


def _unfolded(user, page):
    for fold in page.findChildren(Fold):
        if not fold.is_open:
            fold.set_open()
    user.qtbot.waitUntil(lambda: user.window.workspace.progress is None, timeout=120_000)
    return shown_in(page)


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_page_or_dialog_shows_an_internal_word(user, project_path, tmp_path, language):
    set_language(language)
    window = user.start(project_path)
    user.enter("spans.1.skew_deg", "60")
    texts = set()
    for name in PAGES:
        texts |= _everything_on(user, user.go_to(name))

    table = tmp_path / "list.csv"
    table.write_text("name,year built,inspected\nMill Bridge,1970,03/04/2021\n", encoding="utf-8")
    commands = window.commands
    for opened in (
        lambda: user.import_(table),
        commands.history,
        commands.backups,
        lambda: FormsDialog(window, window.workspace).open(),
    ):
        opened()
        texts |= shown_in(user.dialog())
        user.close_dialog()
    texts |= shown_in(window)

    assert {_("Skew, degrees (90 is square)"), _("Blank workbook"), _("Unit weight of concrete")} <= texts
    assert internals_in(text for text in texts if str(tmp_path) not in text) == []
