"""A verdict in the window: its three lines, its large figures, and lists of remarks."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QFrame, QWidget

from bridgeapp.analysis.beta_format import PROVISIONAL
from bridgeapp.analysis.estimation.results import Estimate
from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Label, column, empty, link, primary_button, row
from bridgeapp.gui.widgets.blocks import bullet
from bridgeapp.gui.widgets.cards import Card, Figure
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.options import Options
from bridgeapp.report.content.headline import Headline, Remark, advice, merged
from bridgeapp.report.content.key_figures import KeyFigure, beta_figure


class HeadlineView(QFrame):
    """The status and up to three lines, on a wash of its colour. An emergency is solid red."""

    def __init__(self, *actions: QWidget) -> None:
        super().__init__()
        self.setObjectName("headline")
        self.label = Label(bold=True, grow=theme.TITLE)
        self.lines = [Label(bold=True), Label(), Label()]
        layout = column(self.label, *self.lines, None, *[row(*actions, None)] * bool(actions))
        layout.setContentsMargins(theme.MARGIN, theme.GAP - 2, theme.MARGIN, theme.TIGHT + 2)
        layout.setSpacing(3)
        self.setLayout(layout)

    def show_headline(self, headline: Headline) -> None:
        self.label.setText(headline.label)
        for n, line in enumerate(self.lines):
            line.setText(headline.lines[n] if n < len(headline.lines) else "")
            line.setVisible(bool(line.text()))
        colour, white = headline.colour, theme.colours().on_accent
        surface = colour if headline.is_emergency else theme.tint(colour)
        look = f"background: {surface}; border: 1px solid {colour}; border-radius: 8px"
        style = f"#headline {{ {look} }}"
        if headline.is_emergency:
            style += f"QLabel, QPushButton {{ color: {white} }}"
            style += (
                f"QPushButton:hover, QPushButton:focus {{ background: {white}; color: {colour} }}"
            )
        self.setStyleSheet(style)
        self.label.setStyleSheet("" if headline.is_emergency else f"color: {theme.legible(colour)}")


class KeyFigureView(Figure):
    """A figure that has a dashed edge while it is provisional."""

    def show_figure(self, figure: KeyFigure) -> None:
        self.show_value(*figure)
        if figure.value.startswith(PROVISIONAL):
            edge = f"#card:!focus {{ border: 2px dashed {theme.colours().border} }}"
            self.setStyleSheet(self.styleSheet() + edge)


class BetaFigure(KeyFigureView):
    """Today's β. An estimate from the inventory knows of no damage, and is not called that."""

    def __init__(self, leads: Callable[[], object]) -> None:
        super().__init__(_("β today"), leads)

    def show_beta(
        self, result: Assessment | None, estimate: Estimate | None, pending: KeyFigure
    ) -> None:
        figure = beta_figure(result, estimate) if result else pending
        is_estimate = result and result.today is None and figure.value.startswith(PROVISIONAL)
        self.caption.setText(_("β if it were sound") if is_estimate else _("β today"))
        self.show_figure(figure)


class RemarkList(QWidget):
    """Sentences, each with a link to the field that settles it, if one does."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._layout = workspace, column()
        self.remarks: list[Remark] = []
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(theme.TIGHT)
        self.setLayout(self._layout)

    def show_remarks(self, remarks: Sequence[Remark]) -> None:
        if list(remarks) == self.remarks:
            return
        self.remarks = list(remarks)
        empty(self._layout)
        for text, field in remarks:
            links = [link(_("Go to the field"), partial(self._go_to, field))] if field else []
            for widget in links:
                widget.setAccessibleDescription(text)
            item = bullet(text, *links)
            self._layout.addWidget(item)
            item.show()

    def _go_to(self, field: str) -> None:
        if field in Options.model_fields:
            self._workspace.go_to("assessment", field)
        else:
            self._workspace.go_to_field(field)


class AdviceCard(Card):
    """What is recommended; and for a span without a β, what to enter next."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self.remarks = workspace, RemarkList(workspace)
        self.step_button = primary_button("", partial(workspace.go_to, "structure"))
        self.repairs_link = link(_("Compare repairs"), partial(workspace.go_to, "repairs"))
        steps = row(self.step_button, None)
        super().__init__(_("What to do"), self.remarks, steps, None, actions=(self.repairs_link,))

    def show_result(self, result: Assessment) -> None:
        has_spans = bool(self._workspace.bridge and self._workspace.bridge.spans)
        steps = merged(result.next_steps) if has_spans else []
        self.remarks.show_remarks([*advice(result), *steps])
        self.step_button.setText(
            _("Complete its structure") if has_spans else _("Estimate or enter its structure")
        )
        self.step_button.setVisible(result.today is None)
        self.repairs_link.setVisible(result.today is not None)


def counted(title: str, count: int) -> str:
    """The title of a fold or a link, with how many items lie behind it."""
    return _("{title} ({count})").format(title=title, count=count)
