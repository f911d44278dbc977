"""What the menus do. Each loads what it needs when it runs, so that the window opens soon."""

from collections.abc import Callable, Sized
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMainWindow, QMessageBox

from bridgeapp.analysis.cores import Progress
from bridgeapp.analysis.stock.results import Plan
from bridgeapp.exchange import bridge_file
from bridgeapp.files import unused_path
from bridgeapp.gui.dialogs.backups import BackupsDialog
from bridgeapp.gui.pages.page import unused_name
from bridgeapp.gui.widgets.basic import tell
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, Message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services import settings
from bridgeapp.store.backups import backups_of
from bridgeapp.store.project import SUFFIX, Project
from bridgeapp.version import __version__


class Commands:
    def __init__(self, window: QMainWindow, workspace: Workspace) -> None:
        self._window, self._workspace = window, workspace
        self._folder = Path.cwd()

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

    def _ask_to_save(self, title: str, name: str, kinds: dict[str, str]) -> Path | None:
        """`kinds` are named by their suffixes."""
        filters = {f"{kind} (*{suffix})": suffix for suffix, kind in kinds.items()}
        typed, chosen = QFileDialog.getSaveFileName(
            self._window, title, str(self._folder / name), ";;".join(filters)
        )
        if not typed:
            return None
        path = Path(typed)
        self._folder = path.parent
        if path.suffix.lower() in kinds:
            return path
        suffix = filters.get(chosen, next(iter(kinds)))
        # The dialog asked about overwriting the name as typed, not the completed one.
        return unused_path(path.with_name(path.name + suffix))

    def _switch_to(self, project: Project) -> None:
        self._workspace.open(project)
        settings.remember_project(project.path)

    def new_project(self) -> None:
        if path := self._ask_to_save(_("New project"), f"project{SUFFIX}", {SUFFIX: _("Projects")}):
            self._switch_to(Project(path, create=True))

    def _ask_for_project(self, title: str) -> Path | None:
        kinds = f"{_('Projects')} (*{SUFFIX})"
        typed, _filter = QFileDialog.getOpenFileName(self._window, title, str(self._folder), kinds)
        self._folder = Path(typed).parent if typed else self._folder
        return Path(typed) if typed else None

    def open_project(self) -> None:
        if path := self._ask_for_project(_("Open project")):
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
            tell(self._window, str(error))

    def open_example(self) -> None:
        self._switch_to(Project(settings.example_project()))

    def import_files(self) -> None:
        from bridgeapp.exchange import sheets
        from bridgeapp.gui.dialogs.importing import ImportDialog

        patterns = " ".join(f"*{suffix}" for suffix in (*sheets.SUFFIXES, bridge_file.SUFFIX))
        kinds = f"{_('Lists, findings and bridge files')} ({patterns})"
        typed, _filter = QFileDialog.getOpenFileNames(
            self._window, _("Import"), str(self._folder), kinds
        )
        if typed:
            self._folder = Path(typed[0]).parent
            ImportDialog(self._window, self._workspace, [Path(name) for name in typed]).open()

    def merge(self) -> None:
        from bridgeapp.gui.dialogs.merging import MergeDialog

        if path := self._ask_for_project(_("Merge a copy")):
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
        if path := self._ask_to_save(_("Export"), source.stem + exporting.XLSX, kinds):
            self._workspace.start(
                lambda progress: exporting.export_from(source, None, path),
                lambda warnings: self._written(path, warnings),
            )

    def export_plan(self, plan: Plan) -> None:
        from bridgeapp.services import exporting

        if path := self._ask_to_save(_("Export"), "plan.xlsx", {exporting.XLSX: "Excel"}):
            self._workspace.start(
                lambda progress: exporting.write_plan(plan, path),
                lambda nothing: self._written(path, []),
            )

    def export_bridge(self) -> None:
        from bridgeapp.services import exporting

        bridge, suffix = self._workspace.bridge, bridge_file.SUFFIX
        if bridge is None:
            return
        name = exporting.file_name(bridge, suffix)
        if path := self._ask_to_save(_("Export"), name, {suffix: _("Bridge files")}):
            exporting.export_bridge(bridge, path)
            self._written(path, exporting.photo_warnings([bridge]))

    def field_sheet(self) -> None:
        from bridgeapp.services import exporting

        bridge, suffix = self._workspace.bridge, exporting.XLSX
        if bridge is None:
            return
        name = exporting.file_name(bridge, suffix)
        if path := self._ask_to_save(_("Field sheet"), name, {suffix: "Excel"}):
            exporting.write_field_sheet(bridge, path)
            self._written(path, [])

    def save_report(self) -> None:
        """A result that is out of date is never printed: it is computed first."""
        from bridgeapp.analysis.assessment import assess_bridge
        from bridgeapp.analysis.studies.together import study_bridge
        from bridgeapp.services import exporting

        workspace, suffix = self._workspace, exporting.PDF
        bridge, options = workspace.bridge, workspace.options
        if bridge is None:
            return
        path = self._ask_to_save(
            _("Save report"), exporting.file_name(bridge, suffix), {suffix: "PDF"}
        )
        if path is None:
            return
        current = None if workspace.is_stale else workspace.result

        def work(progress: Progress) -> list[Message]:
            result = current or assess_bridge(bridge, options, progress)
            return exporting.write_report(
                bridge, result, study_bridge(bridge, options, progress), path
            )

        workspace.start(work, lambda warnings: self._written(path, warnings))

    def _written(self, path: Path, warnings: list[Message]) -> None:
        self._window.statusBar().showMessage(_("Wrote {path}").format(path=path))
        if warnings:
            tell(self._window, "\n".join(map(str, warnings)))

    def assess_all(self) -> None:
        from bridgeapp.services.stock import assess_project

        workspace = self._workspace
        options = workspace.options.model_copy(update={"from_year": None, "to_year": None})

        def done(found: Sized) -> None:
            workspace.reload()
            text = _("Bridges with a section described, now assessed: {count}")
            self._window.statusBar().showMessage(text.format(count=len(found)))

        workspace.start(partial(assess_project, workspace.project.path, options), done)

    def _new_id(self, like: str) -> str:
        return unused_name(like, [line.entry.id for line in self._workspace.lines.values()])

    def new_bridge(self) -> None:
        self._workspace.add(parse_bridge({"id": self._new_id(_("New bridge"))}))

    def copy_bridge(self) -> None:
        if (bridge := self._workspace.bridge) is not None:
            self._workspace.add(parse_bridge(bridge.plain() | {"id": self._new_id(bridge.id)}))

    def delete_bridge(self) -> None:
        self._workspace.delete()
        self._window.statusBar().showMessage(_("The bridge has been deleted. Undo brings it back."))

    def about(self) -> None:
        text = _(
            "bridgeapp {version}\nReliability of concrete bridges. MIT licence.\n\nProject: {path}"
        )
        text = text.format(version=__version__, path=self._workspace.project.path)
        tell(self._window, text, QMessageBox.Icon.Information)
