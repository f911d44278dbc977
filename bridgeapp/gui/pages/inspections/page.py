"""The Inspections page: the choice of an inspection, questions about it, and one row of tabs."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path as FilePath
from typing import Any, NamedTuple

from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QFrame, QTabBar

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.inspections.chooser import Chooser
from bridgeapp.gui.pages.inspections.damage import DamageTab
from bridgeapp.gui.pages.inspections.ducts import DuctsTab
from bridgeapp.gui.pages.inspections.last_time import LastTimeTab
from bridgeapp.gui.pages.inspections.measurements import MeasurementsTab
from bridgeapp.gui.pages.inspections.papers import PapersTab
from bridgeapp.gui.pages.inspections.photos import PhotosTab
from bridgeapp.gui.pages.inspections.record import RecordTab
from bridgeapp.gui.pages.inspections.span_ducts import has_ducts
from bridgeapp.gui.pages.inspections.tab import Chosen, Tab, action, counted_if_any
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import (
    Label,
    button,
    column,
    empty,
    link,
    panel,
    primary_button,
    row,
)
from bridgeapp.gui.widgets.cards import EmptyState
from bridgeapp.gui.widgets.files import dropped_files
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import Message
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection_questions import questions
from bridgeapp.records.paths import undotted
from bridgeapp.report.content import labels
from bridgeapp.services import inspecting, photos
from bridgeapp.services.editing import Changes

_MOST_QUESTIONS = 3


class TabEntry(NamedTuple):
    title: str
    widget: type[Tab]
    lists: tuple[str, ...] = ()
    """The inspection's lists that are entered on it, and counted beside its title."""
    asks: bool = False
    """Whether questions stand above it: all above the record, and its own above another tab."""


TABS = {
    "ducts": TabEntry(N_("Ducts"), DuctsTab, ("drillings", "duct_surveys")),
    "damage": TabEntry(N_("Damage"), DamageTab, ("damage",), asks=True),
    "record": TabEntry(N_("Inspection record"), RecordTab, asks=True),
    "last_time": TabEntry(N_("Beside last time"), LastTimeTab),
    "photos": TabEntry(N_("Photos"), PhotosTab, ("photos",)),
    "papers": TabEntry(N_("Drawings and papers"), PapersTab),
    "measurements": TabEntry(N_("Measurements"), MeasurementsTab, ("measurements", "profiles")),
}


class InspectionsPage(Page):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self._commands, self.chosen = commands, Chosen(workspace)
        self._tabs: dict[str, Tab] = {}
        self._started: set[str] = set()
        """The tabs that have been shown since the inspection was chosen."""
        self._is_new_bridge = True
        self.chooser = Chooser(self.chosen, self._remove)
        self.bar = QTabBar(expanding=False)
        self.bar.setAccessibleName(_("Parts of the inspection"))
        for entry in TABS.values():
            self.bar.addTab(_(entry.title))
        self.carry_button = action("redo", _("Start from the last one"), self._carry_over)
        self.carry_button.setToolTip(_("Copies the damage that is still open, to be confirmed."))
        self.forms_button = primary_button(_("Fill forms 1 to 3…"), self._fill_forms)
        self.questions = QFrame()
        self.questions.setObjectName("questions")
        wash = theme.tint(labels.STATUS["below-target"].colour)
        self.questions.setStyleSheet(f"#questions {{ background: {wash}; border-radius: 8px }}")
        self._asked = column()
        self._asked.setContentsMargins(theme.GAP, theme.TIGHT, theme.GAP, theme.TIGHT)
        self._asked.setSpacing(0)
        self.questions.setLayout(self._asked)
        self.first_button = primary_button(_("New inspection"), self.chooser.add)
        self._none = EmptyState(
            "inspections",
            _("No inspection is recorded"),
            _("Add one to enter what it found, or import its filled forms 1 to 3."),
            self.first_button,
            button(_("Import…"), partial(commands.run, commands.import_files)),
        )
        tabs = row(self.bar, None, self.carry_button, self.forms_button)
        self._layout = column(self.chooser, tabs, self.questions, self._none)
        self._layout.setStretchFactor(self._none, 1)
        self.lay_out(self._layout)
        self._layout.setContentsMargins(theme.MARGIN, theme.GAP, theme.MARGIN, theme.GAP)
        self._layout.setSpacing(theme.TIGHT + 2)
        self.setAcceptDrops(True)

        self.bar.tabBarClicked.connect(lambda: self.bar.setFocus())
        self.bar.currentChanged.connect(self._show)
        self.chooser.changed.connect(self._inspection_chosen)
        workspace.bridge_chosen.connect(self._bridge_chosen)
        for keys, step in (("Ctrl+PgDown", 1), ("Ctrl+PgUp", -1)):
            QShortcut(QKeySequence(keys), self, partial(self._turn, step))

    @property
    def current(self) -> str:
        return list(TABS)[self.bar.currentIndex()]

    def open_tab(self, name: str) -> Any:
        self._commands.finish_typing()
        self.bar.setCurrentIndex(list(TABS).index(name))
        return self.tab(name)

    def tab(self, name: str) -> Any:
        """Each is built when it is first wanted."""
        if name not in self._tabs:
            self._tabs[name] = tab = TABS[name].widget(self.chosen)
            tab.hide()
            self._layout.addWidget(tab, 1)
        return self._tabs[name]

    def _turn(self, step: int) -> None:
        self.open_tab(list(TABS)[(self.bar.currentIndex() + step) % len(TABS)])
        self.bar.setFocus()

    def _bridge_chosen(self) -> None:
        self._is_new_bridge = True

    def _inspection_chosen(self) -> None:
        self._started.clear()
        self.chooser.fields.reset()
        self._show()

    def show_bridge(self, bridge: Bridge) -> None:
        if self._is_new_bridge or self.chosen.index >= max(len(bridge.inspections), 1):
            dates = [(one.date or "", n) for n, one in enumerate(bridge.inspections)]
            self.chosen.index = max(dates, default=("", 0))[1]
            self._is_new_bridge = False
            self._inspection_chosen()
            if self.current == "ducts" and not has_ducts(bridge):
                self.bar.setCurrentIndex(list(TABS).index("damage"))
        else:
            self._show()

    def _show(self) -> None:
        bridge, name = self.chosen.bridge, self.current
        is_any = bool(bridge.inspections)
        shown = self.tab(name) if is_any or name == "papers" else None
        for tab in self._tabs.values():
            if tab is not shown:
                tab.hide()
        self._none.setVisible(shown is None)
        self.chooser.setVisible(is_any)
        self.forms_button.setVisible(is_any)
        self.carry_button.setVisible(is_any and bool(self._carried()))
        asked = questions(bridge, self.chosen.inspection) if is_any and TABS[name].asks else []
        self._ask([one for one in asked if name == "record" or name in undotted(one.field or "")])
        for n, (own, entry) in enumerate(TABS.items()):
            lists = [getattr(self.chosen.inspection, held) for held in entry.lists if is_any]
            count = len(bridge.papers) if own == "papers" else sum(map(len, lists))
            self.bar.setTabText(n, counted_if_any(_(entry.title), count))
        if is_any:
            self.chooser.refresh()
        if shown is not None:
            if name not in self._started:
                self._started.add(name)
                shown.start()
            shown.refresh()
            shown.show_verdict(self.verdict())
            shown.show()

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        if tab := self._tabs.get(self.current):
            tab.show_verdict(self.verdict())

    def _ask(self, asked: Sequence[Message]) -> None:
        empty(self._asked)
        for question in asked[:_MOST_QUESTIONS]:
            show = link(_("Go to it"), partial(self.reveal, question.field or ""))
            line = row(Label(f"？ {question}"), show)
            line.setStretch(0, 1)
            self._asked.addWidget(panel(line))
        if more := len(asked[_MOST_QUESTIONS:]):
            self._asked.addWidget(Label(_("Further questions: {count}").format(count=more)))
        self.questions.setVisible(bool(asked))

    def reveal(self, field: str) -> None:
        path = undotted(field)
        if path[0] != "inspections":
            self.open_tab("papers" if path[0] == "papers" else "record").reveal(path)
        elif not self.chosen.bridge.inspections:
            self.first_button.setFocus()
        else:
            inner = path[1:]
            if inner and isinstance(index := inner[0], int):
                inner = inner[1:]
                if index != self.chosen.index and index < len(self.chosen.bridge.inspections):
                    self.chooser.choose(index)
            path = self.chosen.path(*inner)
            if inner and not self.chooser.fields.reveal(path):
                names = (name for name, entry in TABS.items() if inner[0] in entry.lists)
                self.open_tab(next(names, "record")).reveal(path)

    def _carried(self) -> Changes:
        return inspecting.started_from_last_time(self.chosen.bridge, self.chosen.index)

    def _carry_over(self) -> None:
        if self.chosen.edit(self._carried()):
            self.open_tab("last_time").entries.setFocus()

    def _remove(self) -> None:
        date = labels.inspection_date(self.chosen.inspection, N_("no date"))
        if self.chosen.edit({self.chosen.path(): None}):
            self._bridge_chosen()
            self.show_bridge(self.chosen.bridge)
            text = _("The inspection ({date}) has been removed.").format(date=date)
            self._commands.messages.say(text, self._commands.undo_action())

    def _fill_forms(self) -> None:
        self._commands.run(lambda: self._commands.fill_forms(self.chosen.inspection))

    def take_files(self, paths: Sequence[FilePath]) -> None:
        """Photos go to the inspection and PDFs to the bridge. Anything else is imported."""
        pictures = [path for path in paths if path.suffix.lower() in photos.SUFFIXES]
        papers = [path for path in paths if path.suffix.lower() == ".pdf"]
        if papers:
            self.open_tab("papers").add(papers)
        if pictures and not self.chosen.bridge.inspections:
            self.workspace.warned.emit(_("Photos belong to an inspection. Add one first."))
        elif pictures and not self.tab(self.current).take_photos(pictures):
            self.open_tab("photos").take_photos(pictures)
        if not pictures and not papers:
            self._commands.take_files(paths)
        elif others := [path.name for path in paths if path not in (*pictures, *papers)]:
            text = _("Left out, as neither a photo nor a PDF: {names}")
            self.workspace.warned.emit(text.format(names=", ".join(others[:5])))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dragMoveEvent(self, event: Any) -> None:
        self.dragEnterEvent(event)

    def dropEvent(self, event: QDropEvent) -> None:
        self._commands.run(partial(self.take_files, dropped_files(event)))
