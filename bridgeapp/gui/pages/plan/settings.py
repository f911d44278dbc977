"""The plan's settings, prices and the owner's own words, in folded groups."""

from collections.abc import Callable
from functools import partial
from typing import Any, get_args

from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QGridLayout, QPlainTextEdit, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.pages.plan.planner import Planner
from bridgeapp.gui.widgets.basic import ErrorLabel, Label, column, explain, note
from bridgeapp.gui.widgets.cards import Fold
from bridgeapp.gui.widgets.form import LineEdit
from bridgeapp.gui.widgets.hints import range_text
from bridgeapp.messages import InputError
from bridgeapp.messages.language import N_, _
from bridgeapp.records.planning import PlanSettings, WorkMethod, price_setting
from bridgeapp.services import plan_settings, typed_input

_PARAGRAPHS = ("ageing_policy", "technology_policy", "cost_policy")
GROUPS = {
    N_("Prices of works and inspections"): (
        *("prevent_yen_m2", "repair_yen_m2", "replace_yen_m2", "remove_yen_m2", "access_yen"),
        *("inspection_yen", "survey_yen", "design_share", "overhead_share", "discount_rate"),
    ),
    N_("Prices of repair methods"): tuple(map(price_setting, get_args(WorkMethod))),
    N_("The report's title and policies"): ("title", "publisher", *_PARAGRAPHS),
    N_("Short-term targets"): (
        *("technology_bridges", "technology_saving_yen", "removal_bridges", "removal_saving_yen"),
        "target_year",
    ),
    N_("Timing of works"): ("design_years_before", "longest_work_years", "least_part_yen"),
    N_("Deterioration and missing data"): (
        *("stay_in_iii_years", "longest_stay_years", "stage_after_repair", "undated_years"),
        *("length_m", "width_m"),
    ),
}
_PLACEHOLDERS = {
    "budget_yen": N_("such as 30,000,000"),
    "other_budgets_yen": N_("such as 20,000,000; 50,000,000"),
    "first_year": N_("this one"),
    "length_m": N_("the median"),
    "width_m": N_("the median"),
    "title": N_("Bridge life-extension and repair plan"),
}


def title_of(name: str) -> str:
    return _(PlanSettings.model_fields[name].title or name)


class Paragraphs(QPlainTextEdit):
    """Several lines of text, stored on leaving. Tab leaves."""

    def __init__(self, name: str, commit: Callable[[str], None]) -> None:
        super().__init__(tabChangesFocus=True)
        self._commit = commit
        self.setAccessibleName(name)
        self.setFixedHeight(4 * self.fontMetrics().lineSpacing() + theme.MARGIN)

    def isModified(self) -> bool:
        return self.document().isModified()

    def setModified(self, is_modified: bool) -> None:
        self.document().setModified(is_modified)

    def text(self) -> str:
        return self.toPlainText()

    def setText(self, text: str) -> None:
        if not self.isModified() and text != self.text():
            self.setPlainText(text)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self.isModified():
            self.setModified(False)
            self._commit(self.text())


class SettingFields:
    """The editors of the settings, wherever they stand on the page."""

    def __init__(self, planner: Planner) -> None:
        self._planner = planner
        self.editors: dict[str, LineEdit | Paragraphs] = {}
        self._refused: dict[str, ErrorLabel] = {}
        planner.changed.connect(self._refresh)

    @property
    def has_refusal(self) -> bool:
        """Whether a value stands on the page that the plan has not used."""
        return bool(self._refused)

    def editor(self, name: str, error: ErrorLabel) -> QWidget:
        """A new editor of this setting, which says in `error` what it cannot take."""
        field, commit = PlanSettings.model_fields[name], partial(self._set, name, error)
        if name in _PARAGRAPHS:
            self.editors[name] = Paragraphs(title_of(name), commit)
            return self.editors[name]
        edit = self.editors[name] = LineEdit(title_of(name), commit, partial(self._give_up, name))
        default = plan_settings.setting_text(name, field.default)
        assumed = _("The grey value is assumed until you enter your own.")
        explain(edit, range_text(field), assumed * bool(default))
        edit.setPlaceholderText(_(_PLACEHOLDERS[name]) if name in _PLACEHOLDERS else default)
        return edit

    def _set(self, name: str, error: ErrorLabel, text: str) -> None:
        try:
            is_year = name.endswith("_year")
            value: Any = (
                typed_input.typed_year(text) if is_year else plan_settings.typed_setting(name, text)
            )
            self._planner.set({name: value})
        except InputError as refusal:
            self.editors[name].setModified(True)
            self._refused[name] = error
            error.show_error(title_of(name), refusal, name)
            self._planner.changed.emit()
        else:
            self._give_up(name)

    def _give_up(self, name: str) -> None:
        error = self._refused.pop(name, None)
        if error is not None and error not in self._refused.values():
            error.dismiss()
        self.editors[name].setModified(False)
        self._planner.changed.emit()

    def _refresh(self) -> None:
        for name, edit in self.editors.items():
            edit.setText(plan_settings.setting_text(name, self._planner.entered.get(name)))


class SettingsTab(QWidget):
    def __init__(self, planner: Planner, fields: SettingFields) -> None:
        super().__init__()
        self._planner = planner
        self.folds = {title: self._fold(fields, names) for title, names in GROUPS.items()}
        hint = note(_("The grey value is assumed until you enter your own."))
        self.setLayout(column(*self.folds.values(), hint, None))
        planner.changed.connect(self._count)

    @staticmethod
    def _fold(fields: SettingFields, names: tuple[str, ...]) -> Fold:
        grid, error = QGridLayout(), ErrorLabel()
        across = 1 if "title" in names else 2
        for n, name in enumerate(names):
            down, left = n // across, 3 * (n % across)
            editor = fields.editor(name, error)
            grid.addWidget(Label(title_of(name), wrap=across == 2), down, left)
            grid.addWidget(editor, down, left + 1)
            grid.setColumnStretch(left, 2 * (across == 2))
            grid.setColumnStretch(left + 1, 1)
        grid.setColumnMinimumWidth(2, 2 * theme.MARGIN * (across == 2))
        grid.setContentsMargins(theme.TIGHT, 0, theme.TIGHT, theme.TIGHT)
        return Fold("", grid, error)

    def _count(self) -> None:
        for title, names in GROUPS.items():
            count = sum(name in self._planner.entered for name in names)
            text = _("{group} ({count} of {all} entered)")
            self.folds[title].set_title(text.format(group=_(title), count=count, all=len(names)))
