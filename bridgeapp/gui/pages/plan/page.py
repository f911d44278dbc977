"""The page of the plan: the budget, and under it the result, the works and the comparisons."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.stock.results import Plan, Work
from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.pages.plan.comparison import ComparisonTab
from bridgeapp.gui.pages.plan.planner import Planner
from bridgeapp.gui.pages.plan.result import ResultTab
from bridgeapp.gui.pages.plan.settings import SettingFields, SettingsTab, title_of
from bridgeapp.gui.pages.plan.works import WorksTab
from bridgeapp.gui.widgets import basic
from bridgeapp.gui.widgets.basic import ErrorLabel, Label, column, note, panel, row
from bridgeapp.gui.widgets.cards import EmptyState
from bridgeapp.gui.widgets.preview import Preview
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.widgets.saving import SaveBar
from bridgeapp.gui.widgets.scrolling_tabs import ScrollingTabs
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import first_few
from bridgeapp.messages.language import _
from bridgeapp.report.content.plan_steps import work_years
from bridgeapp.report.document.blocks import Document
from bridgeapp.services import next_work
from bridgeapp.services.reporting import plan_document


def _move_in_words(was: Work | None, now: Work | None) -> str:
    work = was or now
    assert work is not None
    before, after = (work_years(own) if own else _("not planned") for own in (was, now))
    return f"{work.name or work.bridge} {before} → {after}"


class PlanPage(Page):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self._commands = commands
        self.planner = planner = Planner(workspace, self)
        self.fields, self.error = SettingFields(planner), ErrorLabel()
        head = self._head()
        self.result = ResultTab(planner, self._list_works, self._compare)
        self.works = WorksTab(planner)
        self.comparison = ComparisonTab(planner, self.fields)
        self.settings = SettingsTab(planner, self.fields)
        self.bar, self.preview = SaveBar(self._save), Preview(workspace)
        self.report = panel(column(row(self.bar, None), self.preview, None))
        self.waiting = EmptyState("plan", "", "")
        self.tabs = ScrollingTabs(
            (self.result, _("Result")),
            (self.works, _("Works by bridge")),
            (self.comparison, _("Policies and budgets")),
            (self.settings, _("Prices and settings")),
            (self.report, _("Report for the council")),
        )
        self._wanted: str | None = None
        """The UUID of a bridge that is to be shown, once there is a plan."""
        layout = column(head, self.error, self.tabs, self.waiting)
        layout.setStretch(2, 1)
        layout.setStretch(3, 1000)
        self.lay_out(layout)
        layout.setSpacing(theme.TIGHT)
        layout.setContentsMargins(theme.MARGIN, theme.GAP, theme.MARGIN, theme.TIGHT)
        self.tabs.currentChanged.connect(self._show_plan)
        self.bar.language.activated.connect(self._show_plan)
        planner.changed.connect(self._show_plan)
        planner.replanned.connect(self._say_moves)
        workspace.inventory_changed.connect(self._follow)
        workspace.progressed.connect(self._show_state)

    def _head(self) -> QWidget:
        head = row()
        for name, digits in (("budget_yen", 19), ("first_year", 10), ("years", 6)):
            editor = self.fields.editor(name, self.error)
            editor.setFixedWidth(digits * self.fontMetrics().horizontalAdvance("0"))
            head.addWidget(note(title_of(name), wrap=False))
            head.addWidget(editor)
            head.addSpacing(theme.TIGHT)
        self.state = Label(bold=True, grow=theme.SMALL)
        self.state.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.plan_button = basic.button(_("Make the plan"), self.planner.make)
        self.save_button = basic.primary_button(_("Save the plan…"), partial(self._save, ".pdf"))
        head.addWidget(self.state, 1)
        head.addWidget(self.plan_button)
        head.addWidget(self.save_button)
        return panel(head)

    def _compare(self) -> None:
        self.tabs.show_tab(self.comparison)

    def _list_works(self, name: str) -> None:
        self.tabs.show_tab(self.works)
        self.works.list_only(name)
        self.works.table.setFocus()

    def reveal(self, field: str) -> None:
        """The name of a setting leads to its field, and a bridge's UUID to its work."""
        if editor := self.fields.editors.get(field):
            self.tabs.show_tab(editor)
            bring_into_view(editor)
        elif field in self.workspace.lines:
            self._wanted = field
            self.tabs.show_tab(self.works)
            self._show_plan()
            if not self.planner.has_budget:
                self.fields.editors["budget_yen"].setFocus()

    def _follow(self) -> None:
        if self.isVisible():
            self.planner.follow()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    def hideEvent(self, event: QHideEvent) -> None:
        """The work of other pages does not wait behind a plan that nobody looks at."""
        super().hideEvent(event)
        if not event.spontaneous():
            self.planner.stop()

    @property
    def _is_usable(self) -> bool:
        """Not while a refused value stands, which the plan would seem to have used."""
        return self.planner.is_current and not self.fields.has_refusal

    def _show_state(self) -> None:
        planner = self.planner
        is_stopped = planner.has_budget and not (planner.is_current or planner.is_planning)
        is_outdated = planner.plan is not None and not self._is_usable
        state = _("Out of date: the inputs have changed") * is_outdated
        self.state.setText(_("Planning…") if planner.is_planning else state)
        self.plan_button.setVisible(is_stopped)
        for widget in (self.save_button, self.bar):
            widget.setEnabled(self._is_usable)
        if planner.error:
            words = _("The plan cannot be made"), " ".join(map(str, planner.error.messages))
        elif not planner.has_budget:
            text = _("Enter it above. Inspections and works are then planned year by year.")
            words = _("What is the yearly budget?"), text
        elif is_stopped:
            words = _("This was stopped."), ""
        else:
            words = _("Planning…"), _("Bridges that have changed are assessed first.")
        self.waiting.heading.setText(words[0])
        self.waiting.text.setText(words[1])

    def _show_plan(self) -> None:
        self._show_state()
        plan = None if self.planner.error else self.planner.plan
        tab = self.tabs.current
        is_waiting = plan is None and tab is not self.settings
        self.waiting.setVisible(is_waiting)
        bar = self.tabs.tabBar().sizeHint().height()
        self.tabs.setMaximumHeight(bar if is_waiting else self.maximumHeight())
        tab.setVisible(not is_waiting)
        if plan is not None and isinstance(tab, ResultTab | WorksTab | ComparisonTab):
            tab.show_plan(plan, not self._is_usable)
        if plan is not None and tab is self.report and self._is_usable:
            self.preview.show_document(plan, self._maker(), self.bar.language.currentData())
        else:
            self.preview.show_now([])
        if tab is self.works and self._wanted and self.planner.is_current:
            line, self._wanted = self.workspace.lines.get(self._wanted), None
            if line is not None:
                self.works.reveal((line.entry.owner, line.entry.id))

    def _say_moves(self, before: Plan, after: Plan) -> None:
        """Says which works a decision has moved. Forecast works belong to no bridge."""
        moves = [
            _move_in_words(was, now)
            for was, now in next_work.moved(before, after)
            if any(work and work.basis != "forecast" for work in (was, now))
            and (was and work_years(was)) != (now and work_years(now))
        ]
        said = [_("Moved: {works}").format(works=_(", ").join(first_few(moves, 5)))] * bool(moves)
        step = self.works.step
        said += [
            str(row.reason)
            for row in after.uncovered
            if step and row.key == step.key and row.is_known
        ]
        if said:
            undo = self._commands.undo_action()
            self._commands.messages.say("\n".join(said), undo)

    def _maker(self) -> Callable[[Progress], Document]:
        plan, source = self.planner.plan, self.workspace.project.path
        assert plan is not None
        return lambda tell: plan_document(plan, source)

    def _save(self, suffix: str) -> None:
        def save() -> None:
            if self._is_usable:
                language = self.bar.language.currentData()
                self._commands.save_report(self._maker(), f"plan{suffix}", language)

        self._commands.run(save)
