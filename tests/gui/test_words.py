"""No field path, key, flag or internal word reaches the window, in either language."""

import getpass
import re
import shutil
import string

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QTabBar, QWidget

from bridgeapp.gui.dialogs.base import Dialog
from bridgeapp.gui.dialogs.forms import FormsDialog
from bridgeapp.gui.dialogs.merging import MergeDialog
from bridgeapp.gui.page_stack import PAGES
from bridgeapp.gui.tools import validation
from bridgeapp.gui.widgets.cards import Fold
from bridgeapp.messages import WORDING, InputError, in_window, message
from bridgeapp.messages.language import LANGUAGES, _, set_in_window, set_language
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parsing import parse
from tests.internals import internals_in, texts_in
from tests.services.test_merging import edit
from tests.support import english_in, refusal

_QUOTED_KEY = re.compile(r"[“「][a-z][a-z_-]*[”」]|\[\[")
_MARKUP = re.compile(r"</?[a-z][^<>]*>|&[a-z]+;")
_NOT_OURS = {"Export", "Export...", "Scroll Left", "Scroll Right", "Windows-1252"}
"""Of pyqtgraph's unused menu, of Qt's tab bars, and an encoding's name."""
_ONE_OPTION = [{"name": "案1", "actions": [{"kind": "regrout", "year": 2027}]}]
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


def _pages(user, *levels):
    names = [name for name, page in PAGES.items() if page.level in levels]
    return {text for name in names for text in _everything_on(user, user.go_to(name))}


def _leaks(texts, folder):
    """The window is in Japanese, where a key that looks like an English word stands out too."""
    shown = {_MARKUP.sub("", text) for text in texts if str(folder) not in text}
    shown -= {*_NOT_OURS, getpass.getuser(), "example"}
    return internals_in(shown) + english_in(text.replace("M bridge", "") for text in shown)


def test_no_page_of_the_stock_shows_an_internal_word(user, load, tmp_path):
    set_language("ja")
    rows = (f"{n},20,5,{grade},2024-06-01,鋼橋\n" for n, grade in enumerate(("IV", "III", "I"), 1))
    load("id,length,width,grade,date,type\n" + "".join(rows))
    user.start(tmp_path / "own.bridges")
    plan = user.go_to("plan")
    user.fill(plan.fields.editors["budget_yen"], "30000000")
    user.qtbot.waitUntil(lambda: plan.planner.is_current, timeout=120_000)
    texts = _pages(user, "stock")
    assert _("Dearest year") in texts
    assert _leaks(texts, tmp_path) == []


def test_no_page_of_a_bridge_shows_an_internal_word(user, project_path, tmp_path, monkeypatch):
    monkeypatch.setattr(validation, "published_figures", lambda progress: [])
    set_language("ja")
    edit(project_path, {("spans", 0, "skew_deg"): 60, ("scenarios",): _ONE_OPTION})
    user.start(project_path)
    for name, text in (("samples", "64"), ("from_year", "2026"), ("to_year", "2028")):
        user.fill(user.option(name), text)
    texts = _pages(user, "bridge", "tools")
    assert _("Unit weight of concrete") in texts
    assert _leaks(texts, tmp_path) == []


def test_no_menu_or_dialog_shows_an_internal_word(user, project_path, tmp_path):
    set_language("ja")
    field = shutil.copy(project_path, tmp_path / "現場.bridges")
    for path, load in ((project_path, "A"), (field, "TL-20")):
        edit(path, {("spans", 0, "live_load"): load})
    table = tmp_path / "一覧.csv"
    table.write_text("橋梁名,架設年,点検日\n新橋,1970,2021-03-04\n", encoding="utf-8")
    window = user.start(project_path)
    texts, dialogs = shown_in(window), set()
    for opened in (
        lambda: user.import_(table),
        lambda: MergeDialog(window, window.workspace, field).open(),
        lambda: FormsDialog(window, window.workspace).open(),
        window.commands.history,
        window.commands.backups,
    ):
        opened()
        dialogs.add(type(user.dialog()))
        texts |= shown_in(user.dialog())
        user.close_dialog()
    assert dialogs == set(Dialog.__subclasses__())
    assert _("The copy") in texts
    assert _leaks(texts, tmp_path) == []
