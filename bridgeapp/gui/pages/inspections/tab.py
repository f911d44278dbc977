"""What the tabs of the Inspections page share: the chosen inspection, and fields over it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path as FilePath
from typing import Any

from PySide6.QtCore import QPoint
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QGridLayout, QLayout, QPushButton, QWidget

from bridgeapp.files import write_file
from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Choice, link, panel
from bridgeapp.gui.widgets.entry import FieldEditor
from bridgeapp.gui.widgets.files import ask_for_files, ask_to_save
from bridgeapp.gui.widgets.form import Binding, Field, LineEdit
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.paths import Path
from bridgeapp.report.document.blocks import Verdict
from bridgeapp.services import inspecting, photos
from bridgeapp.services.editing import Changes


class Chosen:
    """The inspection that the page shows."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.index = 0
        """Its place in the bridge's list."""

    @property
    def bridge(self) -> Bridge:
        assert self.workspace.bridge is not None
        return self.workspace.bridge

    @property
    def inspection(self) -> Inspection:
        return self.bridge.inspections[self.index]

    def path(self, *steps: str | int) -> Path:
        return ("inspections", self.index, *steps)

    def edit(self, changes: Changes) -> bool:
        """Stores them, or says in the message bar why not."""
        try:
            if changes:
                self.workspace.edit(changes)
        except InputError as error:
            self.workspace.failed.emit(error)
            return False
        return True

    def add_photos(self, paths: Sequence[FilePath], damage_row: int | None = None) -> bool:
        """As one edit. One file that is no photo stops all, and is named."""
        try:
            records = photos.stored_photos(self.workspace.project, paths)
        except InputError as error:
            self.workspace.failed.emit(error)
            return False
        changes = inspecting.photos_added(self.bridge, self.index, records, damage_row)
        if records and not changes:
            self.workspace.warned.emit(_("This inspection has these photos already."))
        return bool(changes) and self.edit(changes)


class Tab(QWidget):
    """One part of the chosen inspection."""

    def __init__(self, chosen: Chosen) -> None:
        super().__init__()
        self.chosen, self.workspace = chosen, chosen.workspace

    def lay_out(self, layout: QLayout) -> None:
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(theme.GAP)
        self.setLayout(layout)

    def go_round(self, *parts: QWidget) -> None:
        """F6 leads from each of these to the next, as Tab stays long within a sheet."""

        def step() -> None:
            shown = [part for part in parts if part.isVisible()]
            now = next((n for n, part in enumerate(shown) if part.hasFocus()), None)
            if now is None:
                now = sum(self._is_above_focus(part) for part in shown) - 1
            if shown:
                bring_into_view(shown[(now + 1) % len(shown)])

        QShortcut(QKeySequence("F6"), self, step)

    def _is_above_focus(self, part: QWidget) -> bool:
        focused = self.window().focusWidget() or self
        return part.mapToGlobal(QPoint()).y() <= focused.mapToGlobal(QPoint()).y()

    def start(self) -> None:
        """Another inspection has been chosen. `refresh` follows."""

    def refresh(self) -> None:
        """Shows the inspection as it is stored."""

    def show_verdict(self, verdict: Verdict) -> None:
        """Shows what was computed."""

    def reveal(self, path: Path) -> None:
        """Gives the focus to the field at this path."""

    def take_photos(self, paths: Sequence[FilePath]) -> bool:
        """Adds photos to what is chosen here. False if nothing here can have any."""
        return False

    def ask_for_photos(self) -> None:
        if paths := ask_for_files(self, _("Add photos"), _("Photos"), photos.SUFFIXES):
            self.take_photos(paths)

    def save_copy(self, digest: str, name: str, kinds: Mapping[str, str]) -> None:
        """Of a photo or a paper, as it came. `kinds` are named by their suffixes."""
        content = self.workspace.project.photo(digest)
        if content and (path := ask_to_save(self, _("Save a copy"), FilePath(name).name, kinds)):
            try:
                write_file(path, content)
            except InputError as error:
                self.workspace.failed.emit(error)


@dataclass(frozen=True)
class Explained(Binding):
    """A field with its own hint, and perhaps its own editor and way of writing."""

    words: str = ""
    editor: FieldEditor | None = None
    write: Callable[[Bridge, Any], Changes] | None = None

    def entry(self) -> FieldEditor:
        return self.editor or super().entry()

    def hint(self) -> str:
        return self.words or super().hint()

    def put(self, bridge: Bridge, value: object) -> Changes:
        return self.write(bridge, value) if self.write else super().put(bridge, value)


class Fields(QWidget):
    """Fields that are never assumed, several to a line. Each is known by its path's last name."""

    def __init__(self, workspace: Workspace, bindings: Mapping[str, Binding], across: int) -> None:
        """`bindings` is by title."""
        super().__init__()
        self._across = across
        self.grid = grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(theme.TIGHT - 2)
        self.fields: dict[str, Field] = {}
        for n, (title, binding) in enumerate(bindings.items()):
            field = self.fields[str(binding.path()[-1])] = Field(workspace, title, binding)
            field.label.setProperty("muted", True)
            if isinstance(field.editor, LineEdit):
                field.editor.setPlaceholderText("")
            else:
                field.editor.if_empty = ""
            self._place(field, n)
            grid.addWidget(field.error, len(bindings) + n, 0, 1, 2 * across)

    def __getitem__(self, name: str) -> Any:
        """The editor of this field."""
        return self.fields[name].editor

    def reset(self) -> None:
        for field in self.fields.values():
            field.reset()

    def refresh(self) -> None:
        for field in self.fields.values():
            field.refresh()

    def show_only(self, is_wanted: Callable[[str], bool]) -> None:
        """The others are hidden, and leave no gaps."""
        for name, field in self.fields.items():
            field.label.setVisible(is_wanted(name))
            field.editor.setVisible(is_wanted(name))
        for n, name in enumerate(filter(is_wanted, self.fields)):
            self._place(self.fields[name], n)

    def _place(self, field: Field, number: int) -> None:
        line, place = divmod(number, self._across)
        field.label.setContentsMargins(theme.TIGHT * bool(place), 0, 0, 0)
        self.grid.addWidget(field.label, line, 2 * place)
        self.grid.addWidget(field.editor, line, 2 * place + 1)
        self.grid.setColumnStretch(2 * place + 1, 1)

    def reveal(self, path: Path) -> bool:
        field = self.fields.get(str(path[-1]))
        if field is None or field.binding.path() != path:
            return False
        bring_into_view(field.editor)
        return True


class SpanChoice(Choice):
    """Shown only where there is more than one span."""

    def __init__(self) -> None:
        super().__init__(_("Span"))

    @property
    def number(self) -> int:
        return self.currentData() or 1

    def offer_spans(
        self, count: int, spans_found: Sequence[int], chosen: int | None = None
    ) -> None:
        """`spans_found` has the span of each finding, which are counted beside its name."""
        numbers = range(1, max(count, 1, *spans_found) + 1)
        titles = {n: _("Span {number}").format(number=n) for n in numbers}
        self.offer([(counted_if_any(titles[n], spans_found.count(n)), n) for n in numbers], chosen)
        self.setVisible(len(numbers) > 1)


def spaced(layout: QLayout) -> QWidget:
    """Cards that are shown and hidden together."""
    layout.setSpacing(theme.GAP)
    return panel(layout)


def counted_if_any(title: str, count: int) -> str:
    """The title of a tab or a span, with the number of its findings if it has any."""
    return f"{title} ({count})" if count else title


def action(icon: str, text: str, clicked: Callable[[], object]) -> QPushButton:
    """A quiet button with an icon, for a card's title row."""
    widget = link(text, clicked)
    widget.setIcon(theme.icon(icon, theme.colours().link))
    return widget
