"""The works bridge by bridge: the table, what it lists, and the editor of the chosen work."""

from PySide6.QtWidgets import QWidget

from bridgeapp.analysis.stock.results import Plan
from bridgeapp.gui import theme
from bridgeapp.gui.pages.plan.planner import Planner
from bridgeapp.gui.pages.plan.table import StepsView
from bridgeapp.gui.pages.plan.work_editor import WorkEditor
from bridgeapp.gui.widgets.basic import Choice, TextBox, column, note, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.messages.language import N_, _
from bridgeapp.report.content.plan_steps import NextStep, next_steps
from bridgeapp.services.search import searchable

_LISTS = {
    "planned": N_("With work planned or needed"),
    "late": N_("With late work that is needed now"),
    "all": N_("All bridges"),
}


class WorksTab(QWidget):
    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._plan: Plan | None = None
        self._steps: list[NextStep] = []
        self._key: tuple[str, str] | None = None
        """The owner and id of the chosen bridge."""
        self.listed = Choice(_("Bridges to list"))
        self.listed.offer([(_(title), name) for name, title in _LISTS.items()])
        self.search = TextBox(_("Find in the plan"), placeholder=_("Find in the plan"))
        self.table, self.count = StepsView(), note(wrap=False)
        self.editor = editor = WorkEditor(planner)
        keys = _(
            "Drag a bar, or press Ctrl+← or Ctrl+→, to move a work. Space pins it (○) or frees "
            "it. The gauges show how much of each year's budget is used."
        )
        listing = Card("", row(self.listed, self.search, self.count), self.table, note(keys))
        both = row(listing, editor)
        both.setSpacing(theme.GAP)
        self.setLayout(column(both))
        self.listed.activated.connect(self._filter)
        self.search.textEdited.connect(self._filter)
        self.search.returnPressed.connect(self.table.setFocus)
        self.table.selectionModel().currentRowChanged.connect(self._show_chosen)
        self.table.dragged.connect(editor.move_to)
        self.table.shifted.connect(editor.shift)
        self.table.pin_toggled.connect(editor.toggle_pin)
        self.table.entered_row.connect(editor.year.setFocus)
        self.table.doubleClicked.connect(editor.open_bridge)
        editor.moved.connect(self._show_wanted)

    @property
    def step(self) -> NextStep | None:
        """That of the chosen row."""
        index = self.table.currentIndex()
        return self.table.steps.steps[index.row()] if index.isValid() else None

    def show_plan(self, plan: Plan, is_stale: bool) -> None:
        if not is_stale:
            self.table.wanted = None
        if plan is self._plan:
            self._show_chosen()
        else:
            self._plan, self._steps = plan, next_steps(plan)
            self._list(self._key)
        self.table.viewport().update()

    def list_only(self, name: str) -> None:
        self.listed.setCurrentIndex(self.listed.findData(name))
        self.search.clear()
        self._filter()

    def reveal(self, key: tuple[str, str]) -> None:
        """Chooses the bridge with this owner and id."""
        self.listed.setCurrentIndex(0)
        self.search.clear()
        self._key = key
        self._list(key)
        self.table.setFocus()

    def _filter(self) -> None:
        self._list(None)

    def _list(self, kept: tuple[str, str] | None) -> None:
        """The `kept` bridge is listed whatever its work. A search looks through all bridges."""
        if (plan := self._plan) is None:
            return
        model, listed, words = self.table.steps, self.listed.currentData(), self.search.text()
        wanted, late = searchable(words).split(), {r.key for r in plan.uncovered if r.is_known}

        def is_listed(step: NextStep) -> bool:
            if wanted:
                text = searchable(f"{step.row.bridge} {step.row.name} {step.row.route} {step.name}")
                return all(word in text for word in wanted)
            has_work = listed == "planned" and step.work is not None
            return listed == "all" or has_work or step.key in late

        key, scrolled = self._key, self.table.verticalScrollBar().value()
        model.beginResetModel()
        model.steps = [step for step in self._steps if step.key == kept or is_listed(step)]
        model.years, model.late = plan.years, late
        model.endResetModel()
        self.table.verticalScrollBar().setValue(scrolled)
        count = _("{count:,} of {all:,} bridges")
        self.count.setText(count.format(count=len(model.steps), all=len(self._steps)))
        number = next((n for n, step in enumerate(model.steps) if step.key == key), 0)
        self.table.setCurrentIndex(model.index(number, 0))
        self._show_chosen()

    def _show_chosen(self) -> None:
        if self._plan is not None:
            self._key = self.step and self.step.key
            self.editor.show_step(self._plan, self.step)

    def _show_wanted(self, year: int) -> None:
        self.table.wanted = self._key and (self._key, year)
        self.table.viewport().update()
