"""Repair options as cards side by side, with their curves and, on request, their quantities."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLayout, QPushButton, QWidget

from bridgeapp.analysis.results import Assessment, ScenarioResult
from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Label, button, column, explain, link, note, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.widgets.side_by_side import Alternative, SideBySide, badge, fact
from bridgeapp.messages.language import _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.charts import beta_chart, repaired_loss_chart, scenario_name
from bridgeapp.report.content.cost_estimates import estimate_blocks
from bridgeapp.report.content.labels import millions
from bridgeapp.report.content.option_summary import (
    achieved,
    betas_from_today,
    recommended_name,
    status_at,
    works_in_words,
)

_MOST_WORKS = 4
_HEIGHTS = {"meets": 1.0, "below-target": 0.65, "below-minimum": 0.3, "unknown": 0.3}


class YearStrip(QWidget):
    """The years from today on. The lower the β of a year, the lower its mark and the redder."""

    def __init__(self, result: Assessment, option: ScenarioResult) -> None:
        super().__init__()
        betas = betas_from_today(result, option)
        self._statuses = [status_at(result, beta) for beta in betas.values()]
        self.setFixedHeight(theme.GAP)
        self.setAccessibleName(_("β over time"))
        explain(self, f"{result.run.today}–{result.years[-1]}")

    def paintEvent(self, event: QPaintEvent) -> None:
        width = self.width() / max(len(self._statuses), 1)
        with QPainter(self) as painter:
            for n, status in enumerate(self._statuses):
                top = self.height() * (1 - _HEIGHTS[status])
                mark = QRectF(n * width, top, width + 1, self.height() - top)
                painter.fillRect(mark, QColor(theme.legible(labels.STATUS[status].colour)))


def _achieved(result: Assessment, option: ScenarioResult) -> list[QWidget | QLayout]:
    status, words, caveats = achieved(result, option)
    if option.lowest is None:
        loss = cells.number(option.curves.mass_loss_pct[-1], ".1f")
        title = _("Mean mass loss in {year}, %").format(year=result.years[-1])
        return [note(words), fact(title, loss)]
    mark, _words, colour = labels.STATUS[status]
    said = Label(f"{mark} {words}", bold=True, grow=theme.SMALL)
    said.setStyleSheet(f"color: {theme.legible(colour)}")
    text = column(said, *(note(f"⚠ {caveat}") for caveat in caveats))
    text.setSpacing(0)
    after = option.after_repair
    beta = cells.index(after or option.today, result.target)
    shown = fact(_("β after repair") if after else _("β today"), beta)
    return [text, column(YearStrip(result, option), shown)]


def _place(result: Assessment, best: str | None, option: ScenarioResult) -> tuple[int, ...]:
    """The recommended one first, then those with the fewest years short, and doing nothing last."""
    years = [status_at(result, beta) for beta in betas_from_today(result, option).values()]
    short = years.count("below-minimum"), years.count("below-target")
    return option.name != best, not option.actions, *short


class OptionCards(QWidget):
    adopt_wanted = Signal(object)
    """An option's name, or None to take the adoption back."""
    edit_wanted = Signal(str)
    plan_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._shown: object = None
        self.cards, self.chart, self.estimate = SideBySide(5), ChartView(260), BlocksView()
        self.buttons: dict[tuple[str, str], QPushButton] = {}
        """By the option's name and what the button does."""
        self._close = link(_("Close"), lambda: self.quantities.hide())
        self.quantities = Card(_("Quantities and costs"), self.estimate, actions=(self._close,))
        self.quantities.hide()
        layout = column(self.cards, self.quantities, self.chart)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(theme.GAP)
        self.setLayout(layout)

    def show_options(
        self,
        result: Assessment,
        options: Sequence[ScenarioResult],
        adopted: str | None,
        is_stale: bool,
    ) -> None:
        """Doing nothing alone has a curve, and no card."""
        self.cards.setEnabled(not is_stale)
        self.quantities.setEnabled(not is_stale)
        if (shown := (result, adopted)) != self._shown:
            self._shown, self.buttons, best = shown, {}, recommended_name(result)
            self.quantities.hide()
            listed = sorted(options, key=partial(_place, result, best))
            listed = listed if any(option.actions for option in options) else []
            self.cards.show_cards([self._card(result, own, best, adopted) for own in listed])
            self.cards.setVisible(bool(listed))
            only = result.model_copy(update={"scenarios": list(options)})
            self._chart = (beta_chart(only) or repaired_loss_chart(only)) if options else None
        self.chart.show_chart(self._chart, is_stale)

    def _card(
        self, result: Assessment, option: ScenarioResult, best: str | None, adopted: str | None
    ) -> Alternative:
        marks = row()
        for is_so, words, colour in (
            (option.name == best, "★ " + _("Recommended"), theme.colours().accent),
            (option.name == adopted, "✓ " + _("Adopted"), labels.STATUS["meets"].colour),
        ):
            if is_so:
                marks.addWidget(badge(words, colour))
        marks.addStretch(1)
        works = works_in_words(option.actions)
        if more := works[_MOST_WORKS:]:
            works[_MOST_WORKS:] = [_("and {count} more").format(count=len(more))]
        costs = option.estimate
        first, whole = (
            (millions(costs.first_cost), millions(costs.life_cycle))
            if costs
            else (labels.NOT_COMPUTED if not option.actions else _("not known"),) * 2
        )
        if option.is_unpriced:
            first = whole = _("not entered")
        money = column(fact(_("First cost"), first, True), fact(_("Life-cycle cost"), whole))
        if option.failure_cost is not None:
            money.addWidget(fact(_("Expected cost of failure"), millions(option.failure_cost)))
        if option.dominated:
            money.addWidget(note(_("Another option is as safe, and costs no more.")))
        name = column(Label(scenario_name(option), bold=True, grow=theme.HEADING), marks)
        rows = [name, Label("\n".join(works), grow=theme.SMALL), *_achieved(result, option), money]
        return Alternative([*rows, *self._buttons(option, adopted)], option.name == best)

    def _buttons(self, option: ScenarioResult, adopted: str | None) -> list[QLayout]:
        def made(does: str, widget: QPushButton) -> QPushButton:
            self.buttons[option.name, does] = widget
            widget.setAccessibleDescription(option.name)
            return widget

        details, choice = row(), row()
        details.setSpacing(0)
        if option.estimate and option.estimate.lines:
            show = partial(self._show_quantities, option)
            details.addWidget(made("quantities", link(_("Quantities"), show)))
        if option.actions:
            edit = partial(self.edit_wanted.emit, option.name)
            details.addWidget(made("edit", link(_("Edit works"), edit)))
        details.addStretch(1)
        if option.name == adopted:
            back = partial(self.adopt_wanted.emit, None)
            choice.addWidget(made("plan", button(_("To the plan"), self.plan_wanted.emit)), 1)
            choice.addWidget(made("withdraw", link(_("Withdraw"), back)))
        elif not option.what_if and any(action.kind != "load-limit" for action in option.actions):
            adopt = partial(self.adopt_wanted.emit, option.name)
            choice.addWidget(made("adopt", button(_("Adopt this option"), adopt)))
        return [details, choice]

    def _show_quantities(self, option: ScenarioResult) -> None:
        _heading, *tables = estimate_blocks([(scenario_name(option), option.estimate)])
        self.estimate.show_blocks(tables)
        self.quantities.show()
        bring_into_view(self.quantities)
        self._close.setFocus()
