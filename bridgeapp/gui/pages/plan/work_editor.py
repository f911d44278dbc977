"""What the owner decides about one bridge's next work, beside the plan's table."""

from collections.abc import Callable
from functools import partial
from typing import Any, get_args

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFormLayout, QMenu, QPushButton, QToolButton, QWidget

from bridgeapp.analysis.stock.results import Plan
from bridgeapp.gui import theme
from bridgeapp.gui.pages.plan.planner import Planner
from bridgeapp.gui.widgets import basic
from bridgeapp.gui.widgets.basic import Choice, ErrorLabel, Label, TextBox, column, note, panel, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.form import LineEdit
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fiscal_years import this_fiscal_year
from bridgeapp.records.planning import WorkKind, WorkMethod
from bridgeapp.report.content import labels
from bridgeapp.report.content.plan_steps import NextStep
from bridgeapp.services import next_work
from bridgeapp.services.editing import Changes
from bridgeapp.services.typed_input import typed_number, typed_year


def _form(*rows: tuple[str, QWidget]) -> QFormLayout:
    form = QFormLayout()
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for title, editor in rows:
        form.addRow(note(title, wrap=False), editor)
    return form


class WorkEditor(Card):
    moved = Signal(int)
    """The year that was asked for, before the plan has been made again."""

    def __init__(self, planner: Planner) -> None:
        self._planner = planner
        self._step: NextStep | None = None
        self._bridge: Bridge | None = None
        self.heading = Label(bold=True, grow=theme.HEADING)
        self.reason, self.warning, self.error = note(), Label(grow=theme.SMALL), ErrorLabel()
        self.warning.setStyleSheet(f"color: {theme.legible(labels.STATUS['below-minimum'].colour)}")
        self._choices, self._finishing = self._choice_form(), self._finish_form()
        self._finishing.hide()
        forms = self._choices, self._finishing, self.error
        super().__init__("", self.heading, *forms, self.warning, self.reason, None)
        self.setFixedWidth(self.fontMetrics().height() * 17)

    def _arrow(self, icon: str, name: str, years: int) -> QToolButton:
        arrow = QToolButton()
        arrow.setIcon(theme.icon(icon))
        arrow.setAccessibleName(name)
        basic.explain(arrow, "Ctrl+→" if years > 0 else "Ctrl+←")
        arrow.clicked.connect(lambda: self.shift(years))
        return arrow

    def _field(self, title: str, name: str, read: Callable[[str], Any]) -> LineEdit:
        def commit(text: str) -> None:
            if not self._decide(title, lambda bridge: {("planning", name): read(text)}):
                field.setModified(True)

        field = LineEdit(title, commit, self._give_up)
        return field

    def _choice_form(self) -> QWidget:
        self.year = self._field(_("Starts in"), "year", typed_year)
        self.duration = self._field(_("Years it takes"), "duration_years", typed_number)
        self.cost = self._field(_("Your estimate, yen"), "cost_yen", typed_number)
        self.earlier = self._arrow("left", _("A year earlier"), -1)
        self.later = self._arrow("right", _("A year later"), 1)
        self.pinned = basic.check_box(_("Pinned to this year"), _("Space, in the table"))
        self.pinned.clicked.connect(self.toggle_pin)
        self.kind = Choice(_("Work"))
        kinds = [(labels.choice(kind), kind) for kind in get_args(WorkKind)]
        self.kind.offer([(_("as the plan finds"), ""), *kinds])
        self.kind.activated.connect(self._choose_kind)
        self.methods_button, menu = QPushButton(), QMenu()
        self.methods_button.setMenu(menu)
        self.methods_button.setAccessibleName(_("Repair methods"))
        self._menu, self.methods = menu, dict[str, QAction]()
        for method in get_args(WorkMethod):
            action = self.methods[method] = menu.addAction(labels.choice(method))
            action.setCheckable(True)
            action.triggered.connect(self._name_methods)
        self.finish_button = basic.button(_("Mark as finished…"), partial(self._ask_finish, True))
        self.open_button = basic.link(_("Open the bridge"), self.open_bridge)
        when = row(self.earlier, self.year, self.later)
        when.setSpacing(0)
        form = _form(
            (_("Starts in"), panel(when)),
            ("", self.pinned),
            (_("Years it takes"), self.duration),
            (_("Work"), self.kind),
            (_("Repair methods"), self.methods_button),
            (_("Your estimate, yen"), self.cost),
        )
        return panel(column(form, row(self.finish_button, None, self.open_button)))

    def _finish_form(self) -> QWidget:
        titles = _("Finished in"), _("Paid, yen"), _("Contractor")
        self.finished_in, self.paid, self.contractor = fields = [TextBox(t) for t in titles]
        for field in fields:
            field.returnPressed.connect(self._finish)
        self.record_button = basic.button(_("Record as finished"), self._finish)
        cancel = basic.link(_("Cancel"), partial(self._ask_finish, False))
        form = _form(*zip(titles, fields, strict=True))
        return panel(column(form, row(self.record_button, None, cancel)))

    def show_step(self, plan: Plan, step: NextStep | None) -> None:
        if (step and step.key) != (self._step and self._step.key):
            self._forget_typing()
            self._finishing.hide()
        self._step, self._plan, self._bridge = step, plan, None
        said = [r for r in (*plan.uncovered, *plan.not_planned) if step and r.key == step.key]
        warnings = [r.reason for r in said if getattr(r, "is_known", True)]
        if step is not None:
            try:
                self._bridge = next_work.bridge_of(self._planner.workspace.project, step.row)[1]
            except InputError as error:
                warnings = list(error.messages)
        self.heading.setText(step.row.name or step.row.bridge if step else _("No bridge is listed"))
        self.warning.setText("\n".join(f"⚠ {warning}" for warning in warnings))
        self.warning.setVisible(bool(warnings))
        self.reason.setText(str(step.row.reason) if step else "")
        self._choices.setVisible(self._bridge is not None and self._finishing.isHidden())
        if step and self._bridge:
            self._show_choices(step, self._bridge)

    def _show_choices(self, step: NextStep, bridge: Bridge) -> None:
        told, work = bridge.planning, step.next_work
        self.year.setText(str(told.year or ""))
        self.year.setPlaceholderText(str(work.first_year if work else ""))
        self.pinned.setChecked(told.year is not None)
        self.duration.setText(str(told.duration_years or ""))
        years = (work.last_year or 0) - (work.first_year or 0) + 1 if work else ""
        self.duration.setPlaceholderText(str(years))
        self.cost.setText(f"{told.cost_yen:,.0f}" if told.cost_yen else "")
        self.cost.setPlaceholderText(f"{work.cost:,.0f}" if work else "")
        self.kind.setCurrentIndex(self.kind.findData(told.work or ""))
        for method, action in self.methods.items():
            action.setChecked(method in told.methods)
        count = len(told.methods)
        self.methods_button.setText(
            _("{count} chosen").format(count=count) if count else _("Choose…")
        )
        is_adopted = bool(work.scenario if work else told.scenario)
        self.kind.setEnabled(not is_adopted)
        self.methods_button.setEnabled(not is_adopted and told.work not in ("replace", "remove"))
        self.finish_button.setEnabled(work is not None or step.is_unfunded)
        if is_adopted:
            adopted = _("Its work is the adopted option “{name}”.").format(name=told.scenario)
            self.reason.setText(f"{adopted}\n{self.reason.text()}")

    def _forget_typing(self) -> None:
        self.error.dismiss()
        for field in (self.year, self.duration, self.cost):
            field.setModified(False)

    def _give_up(self) -> None:
        self._forget_typing()
        self._planner.changed.emit()

    def _decide(self, title: str, changes: Callable[[Bridge], Changes]) -> bool:
        """False if the change was refused."""
        if self._step is None or self._bridge is None:
            return False
        try:
            self._planner.decide(self._step.row, changes(self._bridge))
        except InputError as error:
            self.error.show_error(title, error, "planning")
            return False
        self.error.dismiss()
        return True

    @property
    def _start(self) -> int | None:
        """The year that was last asked for, or else the plan's."""
        work = self._step and self._step.next_work
        asked = self._bridge.planning.year if self._bridge else None
        return asked or (work.first_year if work else None)

    def move_to(self, year: int) -> None:
        """Within the years of the plan."""
        year = min(max(year, self._plan.years[0].year), self._plan.years[-1].year)
        if year != self._start and self._decide(_("Starts in"), lambda _own: next_work.pin(year)):
            self.moved.emit(year)

    def shift(self, years: int) -> None:
        if self._step is not None:
            self.move_to(self._start + years if self._start else self._plan.years[0].year)

    def toggle_pin(self) -> None:
        if self._bridge is not None:
            year = None if self._bridge.planning.year else self._start or self._plan.years[0].year
            self._decide(_("Starts in"), lambda bridge: next_work.pin(year))

    def _choose_kind(self) -> None:
        kind = self.kind.currentData() or None
        self._decide(_("Work"), lambda bridge: {("planning", "work"): kind})

    def _name_methods(self) -> None:
        named = [method for method, action in self.methods.items() if action.isChecked()]
        self._decide(
            _("Repair methods"), lambda own: next_work.name_methods(named, own.planning.cost_yen)
        )

    def open_bridge(self) -> None:
        workspace = self._planner.workspace
        if self._step and self._bridge and (uuid := workspace.project.find(*self._step.key)):
            workspace.open_bridge(uuid, "repairs" if self._bridge.scenarios else "overview")

    def _ask_finish(self, is_asked: bool) -> None:
        self.error.dismiss()
        self._finishing.setVisible(is_asked)
        self.finished_in.setText(str(this_fiscal_year()))
        self.paid.clear()
        self.contractor.clear()
        self._choices.setVisible(not is_asked)
        (self.paid if is_asked else self.finish_button).setFocus()

    def _finish(self) -> None:
        def changes(bridge: Bridge) -> Changes:
            assert self._step is not None
            work = self._step.next_work or next_work.unfunded_work(bridge)
            year, paid = typed_year(self.finished_in.text()), typed_number(self.paid.text())
            return next_work.finish(bridge, work, year, paid, self.contractor.text().strip())

        if self._decide(_("Record as finished"), changes):
            self._ask_finish(False)
