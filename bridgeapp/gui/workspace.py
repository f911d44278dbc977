"""The state behind the window: the open project, the chosen bridge and its result."""

from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from bridgeapp.analysis.digest import result_context, result_key
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.results import Assessment
from bridgeapp.analysis.years import years_of
from bridgeapp.gui.jobs import Jobs
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.paths import dotted
from bridgeapp.services import backup_restore
from bridgeapp.services.background import Job
from bridgeapp.services.editing import Changes, edited
from bridgeapp.services.search import SearchRow
from bridgeapp.store.changes import Kind, new_uuid
from bridgeapp.store.lock import Lock
from bridgeapp.store.project import Project, Stored

_FIRST_SHARE = 0.2
"""The part of the progress bar that stands for today's verdict."""
_PAGE_OF_FIELD = {
    "spans": "structure",
    "inspections": "inspections",
    "statutory": "inspections",
    "papers": "inspections",
    "repairs": "repairs",
    "scenarios": "repairs",
    "parameters": "assessment",
}


def _locked(project: Project) -> Lock:
    try:
        return Lock(project.path)
    except InputError:
        project.close()
        raise


def _assess(
    bridge: Bridge, options: Options, first: Future[Assessment], tell: Progress
) -> Assessment:
    """The whole assessment, once today's verdict has been handed to `first`.

    The models are loaded on the worker's thread, so that the window need not wait for them.
    """
    from bridgeapp.analysis.assessment import assess, assess_today
    from bridgeapp.analysis.prepared import PreparedBridge

    done = 0.0
    prepared = PreparedBridge.of(bridge, options, lambda: tell(done))

    def within(start: float, end: float, share: float) -> None:
        nonlocal done
        done = max(done, start + share * (end - start))
        tell(done)

    first.set_result(assess_today(prepared, partial(within, 0.0, _FIRST_SHARE)))
    return assess(prepared, partial(within, _FIRST_SHARE, 1.0))


class Workspace(Jobs):
    """What every page reads and edits through, and follows by its signals."""

    inventory_changed = Signal()
    bridge_chosen = Signal()
    """Another bridge, or none, has been chosen. `bridge_changed` follows."""
    bridge_changed = Signal()
    previewed = Signal(Bridge)
    """The bridge as it would be with what is being typed."""
    result_changed = Signal()
    warned = Signal(str)
    page_wanted = Signal(str, object)
    """The name of a page, and what to reveal on it. No name asks for any page of the bridge."""

    def __init__(self, project: Project, parent: QObject | None = None) -> None:
        lock = _locked(project)
        super().__init__(parent)
        self._lock = lock
        self.project = project
        self.lines: dict[str, SearchRow] = {}
        """The inventory, by UUID."""
        self.uuid: str | None = None
        self.bridge: Bridge | None = None
        self.options = Options()
        self.result: Assessment | None = None
        self.is_stale = True
        """The result is missing, or was computed from inputs that have changed since."""
        self.today: Assessment | None = None
        """The verdict on the present inputs: first for today alone, and then `result` itself."""
        self._first: Future[Assessment] = Future()
        self._assessing: Job | None = None
        self.ended.connect(self.result_changed)
        self._backups = QTimer(self, interval=int(backup_restore.EVERY.total_seconds() * 1000 / 6))
        self._backups.timeout.connect(self.back_up)
        self._backups.start()

    def close(self) -> None:
        self._backups.stop()
        super().close()
        self.project.close()
        self._lock.close()

    def open(self, project: Project) -> None:
        if project.path.resolve() != self.project.path.resolve():
            lock = _locked(project)
            self._lock.close()
            self._lock = lock
        self.finish_files()
        self.cancel()
        self.project.close()
        self.project, self.uuid, self.bridge = project, None, None
        self.reload()
        self.back_up()

    def back_up(self) -> None:
        """A rolling backup, if one is due."""
        path = self.project.path

        def done(warnings: list[Message]) -> None:
            for warning in warnings:
                self.warned.emit(str(warning))

        self.start(lambda progress: backup_restore.roll_backup(path), done)

    def restore(self, path: Path, backup: str) -> None:
        """Of this project, or of one that could not be opened."""
        own = self.project.path
        self.wait()
        self.project.close()
        self._lock.close()
        try:
            backup_restore.restore(path, backup)
        finally:
            self._lock = Lock(own)
            self.project = Project(own)
        self.open(Project(path))

    def _read_entry(self, uuid: str | None) -> None:
        """Or, with None, the whole inventory."""
        options = self.options if uuid else self.options.for_any_bridge()
        entries = self.project.entries(result_context(options), uuid)
        known = self.lines
        lines = {
            e.uuid: known[e.uuid]
            if e.uuid in known and known[e.uuid].entry == e
            else SearchRow.of(e)
            for e in entries
        }
        self.lines = lines if uuid is None else known | lines

    def read_inventory(self) -> None:
        """After results were kept in the background. The chosen bridge is left as it is."""
        self._read_entry(None)
        self.inventory_changed.emit()

    def choose(self, uuid: str | None) -> None:
        try:
            bridge = None if uuid is None else self.project.bridge(uuid)
        except InputError as error:
            self.choose(None)
            self.failed.emit(error)
            return
        other = uuid != self.uuid or uuid is None
        self.uuid, self.bridge = uuid, bridge
        if other:
            self.result = self.today = None
            self.options = self.options.for_any_bridge()
            self.bridge_chosen.emit()
        self.bridge_changed.emit()
        self.assess()
        if uuid is not None:
            self._read_entry(uuid)
        self.inventory_changed.emit()

    def go_to(self, page: str, target: object = None) -> None:
        """Asks for a page, and for a field's path or a `Query` of bridges to reveal on it."""
        self.page_wanted.emit(page, target)

    def go_to_field(self, path: str) -> None:
        """Asks for the page on which this field of the chosen bridge is entered."""
        self.go_to(_PAGE_OF_FIELD.get(path.partition(".")[0], "overview"), path)

    def open_bridge(self, uuid: str, page: str = "") -> None:
        """Chooses a bridge and shows it: on this page, or on whichever of a bridge's is open."""
        self.choose(uuid)
        self.go_to(page)

    def reload(self, *preferred: str) -> None:
        """Read the project again, and stay on the chosen bridge unless others are preferred."""
        self._read_entry(None)
        present = self.lines
        wanted = [self.uuid] if self.uuid in preferred else [*preferred, self.uuid]
        self.choose(
            next((uuid for uuid in (*wanted, *islice(present, 1)) if uuid in present), None)
        )

    def edit(self, changes: Changes) -> None:
        """Change fields of the chosen bridge, or raise `InputError` and change nothing."""
        assert self.bridge is not None
        self.save(self.entered(self.bridge, changes), dotted(next(iter(changes))))

    def entered(self, bridge: Bridge, changes: Changes) -> Bridge:
        """The bridge after an edit. Its estimated spans follow; a warning says if they cannot."""
        is_estimated = any(span.designed_as for span in bridge.spans)
        if not is_estimated and all(path[0] != "spans" for path in changes):
            return edited(bridge, changes)
        # Designing needs the models, for which the window does not wait when it starts.
        from bridgeapp.services.entering import entered

        after, notes = entered(bridge, changes)
        for note in notes:
            if note.code == "estimate-not-kept":
                self.warned.emit(str(note))
        return after

    def preview(self, changes: Callable[[Bridge], Changes]) -> None:
        """Nothing is stored. What is not valid yet shows the bridge as it is."""
        if (bridge := self.bridge) is not None:
            with suppress(InputError):
                bridge = edited(bridge, changes(bridge))
            self.previewed.emit(bridge)

    def save(self, bridge: Bridge, field: str) -> None:
        assert self.uuid is not None
        try:
            with self.project.transaction(writes=True):
                if self.project.bridge(self.uuid) != self.bridge:
                    raise InputError(message("changed-elsewhere"))
                self.project.save(
                    {self.uuid: bridge}, message("edit-change", path=field, id=bridge.id)
                )
        except InputError as error:
            if error.messages[0].code == "changed-elsewhere":
                self.reload()
            raise
        if bridge != self.bridge:
            self.choose(self.uuid)

    def add(self, bridge: Bridge) -> None:
        uuid = new_uuid()
        self.project.save({uuid: bridge}, message("edit-add", id=bridge.id))
        self.choose(uuid)

    def delete(self) -> None:
        if self.uuid is not None and self.bridge is not None:
            self.project.save({self.uuid: None}, message("edit-delete", id=self.bridge.id))
            self.reload()

    def revert(self, kind: Kind) -> None:
        self.reload(*self.project.revert(kind))

    def set_options(self, options: Options) -> None:
        if self.bridge is not None:
            years_of(self.bridge, options)
        self.options = options
        self.assess()

    @property
    def is_assessing(self) -> bool:
        return self.is_running(self._assessing)

    def assess(self) -> None:
        """Bring the result up to date: from the project's cache, else in the background."""
        self.drop(self._assessing)
        self.is_stale, self.today, self._first = True, None, Future()
        uuid, bridge, options = self.uuid, self.bridge, self.options
        if uuid is not None and bridge is not None:
            key = result_key(bridge, options)

            def done(result: Assessment) -> None:
                self.result, self.today, self.is_stale = result, result, False
                self.project.cache_result(
                    uuid, bridge, key, result_context(options), Stored.of(result)
                )
                self._read_entry(uuid)
                self.inventory_changed.emit()

            if cached := self.project.cached_result(uuid, key):
                done(cached)
            else:
                self._assessing = self.start(partial(_assess, bridge, options, self._first), done)
        self.result_changed.emit()
        self.progressed.emit()

    def _still_running(self) -> None:
        """Shows today's verdict as soon as it is there, ahead of the whole result."""
        if self.today is None and self._first.done():
            self.today = self._first.result()
            self.result_changed.emit()
