"""What the menus do. Each loads what it needs when it runs, so that the window opens soon."""

import datetime
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMainWindow, QMessageBox

from bridgeapp.analysis.estimation.results import SurveyNeed
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.results import Summary
from bridgeapp.exchange import bridge_file
from bridgeapp.gui.dialogs.backups import BackupsDialog
from bridgeapp.gui.message_bar import MessageBar
from bridgeapp.gui.widgets.basic import tell
from bridgeapp.gui.widgets.files import ask_for_files, ask_for_folder, ask_to_open, ask_to_save
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, Message, first_few
from bridgeapp.messages.language import _, speaking
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.report.document.blocks import Document
from bridgeapp.services import recent_projects
from bridgeapp.services.editing import unused_name
from bridgeapp.store.backups import backups_of
from bridgeapp.store.project import SUFFIX, InventoryRow, Project
from bridgeapp.version import __version__


class Commands:
    """The actions of the menus and the tool bar, which pages call too."""

    def __init__(self, window: QMainWindow, workspace: Workspace, messages: MessageBar) -> None:
        self._window, self._workspace, self.messages = window, workspace, messages

    def finish_typing(self) -> None:
        """What is half typed counts, as it would had the user clicked elsewhere."""
        if (focused := self._window.focusWidget()) is not None:
            focused.clearFocus()

    def run(self, command: Callable[[], object]) -> None:
        focused = self._window.focusWidget()
        self.finish_typing()
        if focused is not None and focused.isVisible():
            focused.setFocus()
        try:
            command()
        except InputError as error:
            self._workspace.failed.emit(error)

    def _switch_to(self, project: Project) -> None:
        self._workspace.open(project)
        self._workspace.go_to("summary")
        recent_projects.remember_project(project.path)

    def new_project(self) -> None:
        if path := ask_to_save(
            self._window, _("New project"), f"project{SUFFIX}", {SUFFIX: _("Projects")}
        ):
            self._switch_to(Project(path, create=True))

    def open_project(self) -> None:
        if path := ask_to_open(self._window, _("Open project"), _("Projects"), SUFFIX):
            self.open_path(path)

    def open_path(self, path: Path) -> None:
        try:
            self._switch_to(Project(path))
        except InputError as error:
            self.could_not_open(error)

    def could_not_open(self, error: InputError) -> None:
        """With its backups on offer, if it has any."""
        path = Path(error.source or "project")
        if backups_of(path) and error.messages[0].code not in ("open-elsewhere", "newer-file"):
            BackupsDialog(self._window, self._workspace, path, str(error)).open()
        else:
            self.messages.say(str(error), is_warning=True)

    def open_example(self) -> None:
        self._switch_to(Project(recent_projects.example_project()))

    def import_files(self) -> None:
        from bridgeapp.exchange import archive
        from bridgeapp.exchange.tables import sheets

        kind, suffixes = (
            _("Lists, findings and bridge files"),
            (*sheets.SUFFIXES, bridge_file.SUFFIX, archive.SUFFIX),
        )
        self.take_files(ask_for_files(self._window, _("Import"), kind, suffixes))

    def import_folder(self) -> None:
        if folder := ask_for_folder(self._window, _("Folder of filled forms")):
            self.take_files([folder])

    def take_files(self, paths: Sequence[Path]) -> None:
        """A project is opened, and anything else imported."""
        from bridgeapp.gui.dialogs.importing import ImportDialog

        if len(paths) == 1 and paths[0].suffix.lower() == SUFFIX:
            self.open_path(paths[0])
        elif paths:
            ImportDialog(self._window, self._workspace, paths).open()

    def field_copy(self) -> None:
        from bridgeapp.services.merging import make_field_copy

        source, window = self._workspace.project.path, self._window
        name = _("{project} field copy {date}").format(
            project=source.stem, date=datetime.date.today()
        )

        if path := ask_to_save(
            window, _("Make a field copy"), name + SUFFIX, {SUFFIX: _("Projects")}
        ):
            self._workspace.start(
                lambda progress: make_field_copy(source, path),
                lambda made: self.messages.say(str(made)),
                writes_file=True,
            )

    def merge(self) -> None:
        from bridgeapp.gui.dialogs.merging import MergeDialog

        if path := ask_to_open(self._window, _("Merge a copy"), _("Projects"), SUFFIX):
            MergeDialog(self._window, self._workspace, path).open()

    def history(self) -> None:
        from bridgeapp.gui.dialogs.history import HistoryDialog

        HistoryDialog(self._window, self._workspace).open()

    def backups(self) -> None:
        BackupsDialog(self._window, self._workspace, self._workspace.project.path).open()

    def export_all(self) -> None:
        from bridgeapp.services import exporting

        source = self._workspace.project.path
        kinds = dict(zip(exporting.LISTS, ("Excel", "CSV", "GeoJSON"), strict=True))
        if path := ask_to_save(self._window, _("Export"), source.stem + exporting.XLSX, kinds):
            self._write(path, lambda progress: exporting.export_from(source, None, path))

    def export_with_files(self) -> None:
        from bridgeapp.exchange.archive import SUFFIX as ZIP
        from bridgeapp.services import exporting

        source = self._workspace.project.path
        if path := ask_to_save(self._window, _("Export"), source.stem + ZIP, {ZIP: "ZIP"}):
            self._write(path, lambda progress: exporting.export_from(source, None, path))

    def fill_forms(self, inspection: Inspection | None = None) -> None:
        from bridgeapp.gui.dialogs.forms import FormsDialog

        FormsDialog(self._window, self._workspace, inspection).open()

    def export_bridge(self) -> None:
        from bridgeapp.services import exporting

        bridge, suffix = self._workspace.bridge, bridge_file.SUFFIX
        if bridge is None:
            return
        name = exporting.file_name(bridge, suffix)
        if path := ask_to_save(self._window, _("Export"), name, {suffix: _("Bridge files")}):
            exporting.export_bridge(bridge, path)
            self._written(path, exporting.photo_warnings([bridge]))

    def field_sheet(self) -> None:
        from bridgeapp.services import exporting

        bridge, suffix = self._workspace.bridge, exporting.XLSX
        if bridge is None:
            return
        name = exporting.file_name(bridge, suffix)
        if path := ask_to_save(self._window, _("Field sheet"), name, {suffix: "Excel"}):
            exporting.write_field_sheet(bridge, path)
            self._written(path, [])

    def save_report(self, make: Callable[[Progress], Document], name: str, language: str) -> None:
        """`name` ends in the suffix of the format."""
        from bridgeapp.services.reporting import FORMATS, write_document

        suffix = Path(name).suffix
        path = ask_to_save(
            self._window, _("Save report"), name, {suffix: FORMATS[suffix]} | FORMATS
        )
        if path is None:
            return

        def work(tell: Progress) -> list[Message]:
            with speaking(language):
                return write_document(make(tell), path, tell)

        self._write(path, work)

    def export_survey_list(self, needs: Sequence[tuple[InventoryRow, SurveyNeed]]) -> None:
        from bridgeapp.services.reporting import FORMATS
        from bridgeapp.services.survey_export import write_survey_list

        title, project = _("Order of grout surveys"), self._workspace.project.path.stem
        kinds = {".xlsx": "Excel", ".csv": "CSV"} | FORMATS
        if path := ask_to_save(self._window, title, f"{project} {title}.xlsx", kinds):
            self._write(path, lambda progress: write_survey_list(needs, project, path))

    def say_saved(self) -> None:
        self.messages.say(_("Every edit is saved as you make it."))

    def manual(self) -> None:
        from bridgeapp.gui.dialogs.manual import ManualDialog

        ManualDialog(self._window).show()

    def _write(self, path: Path, work: Callable[[Progress], list[Message]]) -> None:
        """Saves a file in the background, and then says so, with the work's warnings."""
        self._workspace.start(work, partial(self._written, path), writes_file=True)

    def _written(self, path: Path, warnings: list[Message]) -> None:
        folder = QUrl.fromLocalFile(path.resolve().parent)
        self.messages.say(
            "\n".join([_("Wrote {path}").format(path=path), *first_few(list(map(str, warnings)))]),
            (_("Open the folder"), lambda: QDesktopServices.openUrl(folder)),
            is_warning=bool(warnings),
        )

    def assess_all(self) -> None:
        from bridgeapp.services.batch_assessment import assess_project, failure_of

        workspace = self._workspace
        options = workspace.options.for_any_bridge()

        def done(found: list[tuple[Bridge, Summary]]) -> None:
            workspace.reload()
            text = _("Bridges with a section described, now assessed: {count}")
            failed = [f"{b.id}: {why}" for b, summary in found if (why := failure_of(summary))]
            self.messages.say(text.format(count=len(found) - len(failed)))
            if failed:
                self.messages.say("\n".join(first_few(failed)), is_warning=True)

        workspace.start(partial(assess_project, workspace.project.path, options), done)

    def _new_id(self, like: str) -> str:
        return unused_name(like, [line.entry.id for line in self._workspace.lines.values()])

    def new_bridge(self) -> None:
        self._workspace.add(parse_bridge({"id": self._new_id(_("New bridge"))}))
        self._workspace.go_to_field("id")

    def copy_bridge(self) -> None:
        if (bridge := self._workspace.bridge) is not None:
            self._workspace.add(parse_bridge(bridge.plain() | {"id": self._new_id(bridge.id)}))

    def delete_bridge(self) -> None:
        self._workspace.delete()
        self.messages.say(_("The bridge has been deleted."), self.undo_action())

    def undo_action(self) -> tuple[str, Callable[[], None]]:
        """The button with which a message offers to take the latest change back."""
        return _("Undo"), partial(self.run, partial(self._workspace.revert, "undo"))

    def about(self) -> None:
        text = _(
            "bridgeapp {version}\nReliability of concrete bridges. MIT licence.\n\nProject: {path}"
        )
        text = text.format(version=__version__, path=self._workspace.project.path)
        tell(self._window, text, QMessageBox.Icon.Information)
