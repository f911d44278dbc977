"""The plan behind the page, made again in the background whenever the project has changed."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QObject, Signal

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.stock.results import Named, Plan
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.services import next_work, plan_settings, planning
from bridgeapp.services.background import Job, returning_refusal
from bridgeapp.services.editing import Changes


class Planner(QObject):
    changed = Signal()
    replanned = Signal(object, object)
    """The plans before and after a change to one bridge's work."""

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.workspace = workspace
        self.plan: Plan | None = None
        self.error: InputError | None = None
        self.entered: dict[str, Any] = {}
        """The settings that the owner has given."""
        self.is_current = False
        self._planned_from: object = None
        self._asked: object = None
        self._job: Job | None = None
        self._path = workspace.project.path
        self._before: Plan | None = None

    @property
    def is_planning(self) -> bool:
        return self.workspace.is_running(self._job)

    @property
    def has_budget(self) -> bool:
        return self.entered.get("budget_yen") is not None

    def _revision(self) -> object:
        project = self.workspace.project
        step = project.next_to_revert("undo")
        return project.path, step and step.uuid

    def follow(self) -> None:
        """Catches up with the project. A plan that was stopped or refused is not tried again."""
        project, revision = self.workspace.project, self._revision()
        self.entered = project.settings(plan_settings.SETTINGS)
        if project.path != self._path or not self.has_budget:
            self._path, self.plan, self._before = project.path, None, None
        self.is_current = self.plan is not None and revision == self._planned_from
        if self.is_current or not self.has_budget:
            self.stop()
        elif revision != self._asked:
            self._start(revision)
        self.changed.emit()

    def make(self) -> None:
        self.stop()
        self.follow()

    def stop(self) -> None:
        self.workspace.drop(self._job)
        self._asked = self._job = self.error = None

    def _start(self, revision: object) -> None:
        path = self._path

        def work(tell: Progress) -> Plan:
            return planning.plan_project(path, {}, tell)

        def done(found: Plan | InputError) -> None:
            before, self._before = self._before, None
            if isinstance(found, InputError):
                self.error = found
            else:
                self.plan, self._planned_from = found, revision
            self.workspace.reload()
            if before is not None and self.is_current:
                self.replanned.emit(before, self.plan)

        self.stop()
        self._asked, self._job = revision, self.workspace.start(returning_refusal(work), done)

    def set(self, changes: Mapping[str, Any]) -> None:
        """Stores these settings, or raises `InputError`."""
        self._before = None
        plan_settings.change_settings(self.workspace.project, changes)
        self.workspace.inventory_changed.emit()

    def decide(self, row: Named, changes: Changes) -> None:
        """Changes the bridge of a row of the plan, or raises `InputError`."""
        next_work.save(self.workspace.project, row, changes)
        self._before = self._before or self.plan
        self.workspace.reload()
