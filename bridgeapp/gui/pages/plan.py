"""The whole stock: what to do, when, and within which budget."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.stock.results import Plan
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import ErrorLabel, Label, button, check_box, column, explain, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.form import LineEdit
from bridgeapp.gui.widgets.hints import range_text
from bridgeapp.gui.widgets.preview import Preview
from bridgeapp.gui.widgets.saving import SaveBar
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.planning import PlanSettings
from bridgeapp.report.document.blocks import Document
from bridgeapp.report.plan import plan_blocks
from bridgeapp.services import plan_settings, planning
from bridgeapp.services.background import Job
from bridgeapp.services.reporting import plan_document


class PlanPage(Page):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self.plan: Plan | None = None
        self._planned_from: object = None
        self._job: Job | None = None
        self.inputs, grid = dict[str, LineEdit](), QGridLayout()
        hints = {"budget_yen": _("needed"), "first_year": _("this one")}
        hints |= dict.fromkeys(("length_m", "width_m"), _("the median"))
        hints["policy"] = _("the cheaper of prevention and repair")
        rows = -(-len(PlanSettings.model_fields) // 2)
        for n, (name, field) in enumerate(PlanSettings.model_fields.items()):
            title = _(field.title or name)
            edit = self.inputs[name] = LineEdit(title, partial(self._set, name), self._reset)
            explain(
                edit, range_text(field), _("The grey value is assumed until you enter your own.")
            )
            edit.setPlaceholderText(
                hints.get(name) or plan_settings.setting_text(name, field.default)
            )
            grid.addWidget(Label(title, wrap=False), n % rows, 2 * (n // rows))
            grid.addWidget(edit, n % rows, 2 * (n // rows) + 1)
        grid.setVerticalSpacing(3)
        self.plan_button = button(_("Make the plan"), self._make)
        self._commands = commands
        self.bar = SaveBar(lambda suffix: commands.run(lambda: self._save(suffix)))
        self.as_pages = check_box(
            _("Show the report's pages"), _("As they print, in the report's language")
        )
        self.as_pages.toggled.connect(self._refresh)
        self.bar.language.activated.connect(self._refresh)
        self.preview = Preview(workspace)
        self.error, self.state, self.answer = ErrorLabel(), Label(bold=True), BlocksView()
        buttons = row(self.plan_button, self.as_pages, None, self.bar)
        self.lay_out(column(grid, self.error, buttons, self.state, self.answer, self.preview, None))
        workspace.inventory_changed.connect(self._refresh)
        workspace.result_changed.connect(self._refresh)

    def _revision(self) -> object:
        project = self.workspace.project
        step = project.next_to_revert("undo")
        return project.path, step and step.uuid

    def _set(self, name: str, text: str) -> None:
        self.error.dismiss()
        try:
            value = plan_settings.typed_setting(name, text)
            plan_settings.change_settings(self.workspace.project, {name: value})
        except InputError as error:
            self.inputs[name].setModified(True)
            self.error.show_error(self.inputs[name].accessibleName(), error, name)
        else:
            self.workspace.inventory_changed.emit()

    def _reset(self) -> None:
        self.error.dismiss()
        for edit in self.inputs.values():
            edit.setModified(False)
        self._refresh()

    def _make(self) -> None:
        """Not while a refused value stands, which the plan would seem to have used."""
        for name, edit in self.inputs.items():
            if edit.isModified():
                edit.setModified(False)
                self._set(name, edit.text())
                if edit.isModified():
                    return
        path, revision = self.workspace.project.path, self._revision()

        def done(plan: Plan) -> None:
            self.plan, self._planned_from = plan, revision
            self.answer.show_blocks(plan_blocks(plan))
            self.workspace.reload()

        self.workspace.drop(self._job)
        self._job = self.workspace.start(partial(planning.plan_project, path, {}), done)
        self._refresh()

    def _maker(self) -> Callable[[Progress], Document]:
        plan, source = self.plan, self.workspace.project.path
        assert plan is not None
        return lambda tell: plan_document(plan, source)

    def _save(self, suffix: str) -> None:
        if self._planned_from == self._revision():
            self._commands.save_report(
                self._maker(), f"plan{suffix}", self.bar.language.currentData()
            )

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        entered = self.workspace.project.settings(plan_settings.SETTINGS)
        for name, edit in self.inputs.items():
            if not edit.isModified():
                edit.setText(plan_settings.setting_text(name, entered.get(name)))
        is_current = self.plan is not None and self._planned_from == self._revision()
        self.answer.setEnabled(is_current)
        self.bar.setEnabled(is_current)
        self.answer.setVisible(not self.as_pages.isChecked())
        if is_current and self.as_pages.isChecked():
            self.preview.show_document(
                id(self.plan), self._maker(), self.bar.language.currentData()
            )
        else:
            self.preview.show_now([])
        state = _("Out of date: the inputs have changed") if not is_current else ""
        state = state if self.plan else _("Enter a yearly budget, then make the plan.")
        self.state.setText(_("Planning…") if self.workspace.is_running(self._job) else state)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()
