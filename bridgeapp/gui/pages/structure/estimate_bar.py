"""The strip that says how far a span is assumed, and what to confirm first."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QFrame

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Label, column, link, literal, row
from bridgeapp.messages.language import _
from bridgeapp.records.assumed import assumed_within
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path
from bridgeapp.records.provisional import assumed_steel
from bridgeapp.report.content import cells
from bridgeapp.services.to_confirm import MOST, to_confirm


class EstimateBar(QFrame):
    def __init__(
        self,
        reveal: Callable[[Path], None],
        confirm_all: Callable[[], None],
        estimate: Callable[[], None],
    ) -> None:
        super().__init__()
        self.setObjectName("estimate")
        self.state, self.beta = Label(bold=True), Label(wrap=False, bold=True)
        self._first, self._fields = Label(_("Confirm first:"), wrap=False), list[Path]()
        self.links = [link("", partial(lambda n: reveal(self._fields[n]), n)) for n in range(MOST)]
        self.confirm_button = link(_("Confirm all its values"), confirm_all)
        self.estimate_button = link(_("Estimate the rest"), estimate)
        top = row(self.state, self.beta)
        top.setStretch(0, 1)
        layout = column(
            top, row(self._first, *self.links, self.estimate_button, None, self.confirm_button)
        )
        layout.setContentsMargins(theme.GAP, theme.TIGHT, theme.GAP, theme.TIGHT)
        layout.setSpacing(2)
        self.setLayout(layout)

    def show_span(self, bridge: Bridge, index: int) -> None:
        span, steps = bridge.spans[index], to_confirm(bridge, index)
        is_provisional, has_guesses = assumed_steel(bridge, index), assumed_within(bridge, index)
        has_steel = span.tendons if span.is_prestressed else span.complete_bars
        lacks_steel = span.is_concrete and not (has_steel and span.outline_mm)
        if not span.is_concrete:
            text = _("Only PC and RC spans have a model.")
        elif span.designed_as and lacks_steel:
            text = _(
                "These sizes allow no design, so there is no β. Correct them, or enter the steel."
            )
        elif lacks_steel:
            text = _("There is no β until the section and the steel are described.")
        elif is_provisional and span.designed_as:
            text = _(
                "Estimated from the code of its day. β is provisional until the steel is confirmed."
            )
        elif is_provisional:
            text = _("The amount of steel is assumed, so β is provisional.")
        elif has_guesses:
            text = _("Some values are assumed. Type over one, or press Ctrl+Enter, to confirm it.")
        else:
            text = _("No value of this span is marked as assumed.")
        self.state.setText(text)
        self._fields = [field for _title, field in steps]
        for n, step in enumerate(self.links):
            step.setText(literal(f"{n + 1}. {_(steps[n][0])}") if n < len(steps) else "")
            step.setVisible(n < len(steps))
        self.estimate_button.setVisible(lacks_steel and not (span.designed_as or span.voids))
        self._first.setVisible(bool(steps))
        self.confirm_button.setVisible(bool(has_guesses))
        scheme = theme.colours()
        surface = theme.tint(theme.ASSUMED) if is_provisional else scheme.surface
        self.setStyleSheet(
            f"#estimate {{ background: {surface}; border: 1px solid {scheme.line};"
            " border-radius: 8px }"
        )

    def show_result(self, result: Assessment | None, number: int) -> None:
        """The lowest β of the span with this number; nothing while it is being computed."""
        found = [check.today for check in result.checks if check.span == number] if result else []
        lowest = min(found, key=lambda today: today.beta, default=None)
        words = cells.index(lowest, result.target) if result and lowest else ""
        self.beta.setText(_("β today: {beta}").format(beta=words) if words else "")
