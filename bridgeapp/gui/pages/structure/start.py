"""The card on which a new span is started: from the design of its day, or from drawings."""

from collections.abc import Callable
from typing import Any, get_args

from PySide6.QtCore import Signal

from bridgeapp.gui import theme
from bridgeapp.gui.pages.structure.editor import DESIGN_BASIS
from bridgeapp.gui.widgets.basic import Choice, ErrorLabel, Label, button, note, primary_button, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.form import Form
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.design_kind import DesignKind
from bridgeapp.report.content import labels
from bridgeapp.services.editing import place_for_span
from bridgeapp.services.new_span import HOLLOW_SLABS, listed_kind, span_begun, span_estimated


class StartCard(Card):
    started = Signal(int)
    """The index of the span."""

    def __init__(self, workspace: Workspace, give_up: Callable[[], None]) -> None:
        self._workspace = workspace
        self.kind, self.error = Choice(_("Kind of span")), ErrorLabel()
        self.form = Form(workspace, DESIGN_BASIS)
        self.form.put_first(_("Kind of span"), self.kind)
        self.design_button = primary_button(_("Start from the design of its day"), self._design)
        self.blank_button = button(_("Start empty"), self._begin)
        self.cancel_button = button(_("Cancel"), give_up)
        self.notes = list[str]()
        """What had to be chosen for the latest design."""
        why = _(
            "The span is designed as the code of its year required, with the least steel allowed. "
            "Then enter what you know from drawings or a survey, and the rest follows."
        )
        super().__init__(
            "",
            Label(_("Describe a span"), bold=True, grow=theme.TITLE),
            note(why),
            self.form,
            self.error,
            row(self.design_button, self.blank_button, None, self.cancel_button),
        )
        self.body.setContentsMargins(*[2 * theme.MARGIN] * 4)
        self.body.setSpacing(theme.GAP)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 84)
        self.kind.activated.connect(self.error.dismiss)
        workspace.bridge_chosen.connect(self.kind.clear)

    def show_bridge(self, bridge: Bridge) -> None:
        kinds: list[tuple[str, Any]] = []
        if listed := listed_kind(bridge):
            words = bridge.structure_type if bridge.superstructure.kind == listed else ""
            kinds.append((_("As listed: {kind}").format(kind=words or labels.choice(listed)), ""))
        kinds += [(str(message(f"design-{kind}")), kind) for kind in get_args(DesignKind)]
        kinds += [(_(title), kind) for kind, title in HOLLOW_SLABS.items()]
        kinds += [(labels.choice(kind), kind) for kind in ("pc-box", "steel", "culvert", "other")]
        self.kind.offer(kinds)
        self.error.dismiss()
        self.form.refresh()

    def _design(self) -> None:
        def designed(bridge: Bridge, kind: str) -> Bridge:
            bridge, notes = span_estimated(bridge, kind)
            self.notes = [str(item) for item in notes]
            return bridge

        self._start(designed, _("No design"))

    def _begin(self) -> None:
        self.notes = []
        self._start(span_begun, _("Spans"))

    def _start(self, added: Callable[[Bridge, str], Bridge], failure: str) -> None:
        if (bridge := self._workspace.bridge) is None:
            return
        index = place_for_span(bridge)
        try:
            self._workspace.save(added(bridge, self.kind.currentData()), "spans")
        except InputError as error:
            field = error.messages[0].field or ""
            self.error.show_error(failure, error, field)
            if field not in DESIGN_BASIS or not self.form.reveal(field):
                self.blank_button.setFocus()
        else:
            self.started.emit(index)
