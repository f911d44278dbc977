"""The tab of the bridge's drawings and old reports, attached as PDFs and viewed in place."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path as FilePath

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QSpinBox

from bridgeapp.gui.pages.inspections.tab import Chosen, Tab, action, spaced
from bridgeapp.gui.widgets.basic import Label, column, primary_button, row
from bridgeapp.gui.widgets.cards import Card, EmptyState
from bridgeapp.gui.widgets.entry import TEXT
from bridgeapp.gui.widgets.files import ask_for_files
from bridgeapp.gui.widgets.picture import PictureView, icon_button
from bridgeapp.gui.widgets.sheet import Sheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.paths import Path
from bridgeapp.services import papers

_LIST_PX = 320


class PapersTab(Tab):
    def __init__(self, chosen: Chosen) -> None:
        super().__init__(chosen)
        self._open: tuple[str, bytes | None] = ("", None)
        """The digest and the content of the paper that is shown."""
        title = SheetColumn(
            _("Title"),
            lambda bridge, n: bridge.papers[n].title or bridge.papers[n].name,
            lambda bridge, n, text: {("papers", n, "title"): text},
            TEXT,
            detail=lambda bridge, n: bridge.papers[n].name,
            path=lambda n: ("papers", n),
        )
        self.sheet = Sheet(
            self.workspace,
            _("Drawings and papers"),
            [title],
            lambda bridge: [str(n + 1) for n in range(len(bridge.papers))],
            most_rows=14,
        )
        self.add_button = action("add", _("Add…"), self._ask)
        self.remove_button = action("close", _("Remove"), self._remove)
        listed = Card("", self.sheet, row(self.add_button, self.remove_button, None), None)
        listed.setFixedWidth(_LIST_PX)
        self.picture = PictureView(_("Drawings and papers"))
        self.page, self._count = QSpinBox(minimum=1), Label(wrap=False)
        self.page.setAccessibleName(_("Page of the paper"))
        self.page.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
        self.page.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.page.setKeyboardTracking(False)
        back = icon_button("left", _("Previous page"), self.page.stepDown, "PgUp")
        self.next_button = icon_button("right", _("Next page"), self.page.stepUp, "PgDn")
        self.save_button = icon_button("import", _("Save a copy of the original…"), self._save)
        zoom = self.picture.zoom_buttons()
        bar = row(back, self.page, self._count, self.next_button, None, *zoom, self.save_button)
        self._some = spaced(row(listed, Card("", bar, self.picture)))
        self._none = EmptyState(
            "report",
            _("No drawing or report is attached"),
            _("Drop PDFs here. They belong to the bridge, and are kept in the project."),
            primary_button(_("Attach PDFs…"), self._ask),
        )
        self.lay_out(column(self._none, self._some))
        self.sheet.row_chosen.connect(self._show_paper)
        self.page.valueChanged.connect(self._show_page)
        QShortcut(QKeySequence("PgUp"), self, self.page.stepDown)
        QShortcut(QKeySequence("PgDown"), self, self.page.stepUp)

    def refresh(self) -> None:
        is_any = bool(self.chosen.bridge.papers)
        self._none.setVisible(not is_any)
        self._some.setVisible(is_any)
        self.sheet.refresh()
        if is_any:
            if not self.sheet.view.currentIndex().isValid():
                self.sheet.choose_row(self.sheet.current_row)
            self._show_paper()

    def _show_paper(self) -> None:
        digest = self.chosen.bridge.papers[self.sheet.current_row].file
        if digest == self._open[0] and self._open[1]:
            return
        content, why = self.workspace.project.photo(digest), _("Its file is not in this project.")
        try:
            count = papers.page_count(content) if content else 0
        except InputError as error:
            count, why = 0, str(error)
        self._open = digest, content if count else None
        self.picture.show_text(why)
        self.page.setValue(1)
        self.page.setMaximum(max(count, 1))
        self._count.setText(f"/ {count}")
        self._show_page()

    def _show_page(self) -> None:
        (digest, content), page = self._open, self.page.value() - 1
        if content:
            self.picture.show_picture(partial(papers.page_picture, content, page), (digest, page))

    def _ask(self) -> None:
        self.add(ask_for_files(self, _("Drawings and papers"), "PDF", [".pdf"]))

    def add(self, paths: Sequence[FilePath]) -> None:
        bridge = self.chosen.bridge
        try:
            changes = papers.papers_added(self.workspace.project, bridge, paths) if paths else {}
        except InputError as error:
            self.workspace.failed.emit(error)
        else:
            if changes and self.chosen.edit(changes):
                self.sheet.choose_row(len(bridge.papers))

    def _remove(self) -> None:
        self.chosen.edit({("papers", self.sheet.current_row): None})

    def _save(self) -> None:
        paper = self.chosen.bridge.papers[self.sheet.current_row]
        self.save_copy(paper.file, paper.name, {".pdf": "PDF"})

    def reveal(self, path: Path) -> None:
        self.sheet.reveal(path)
