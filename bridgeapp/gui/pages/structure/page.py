"""The page itself: which span is shown, and adding, copying and removing spans."""

from collections.abc import Callable

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.pages.structure.drawings import SpanDrawings
from bridgeapp.gui.pages.structure.editor import CHECKS, DECK, GIRDER, STEEL, SpanEditor
from bridgeapp.gui.pages.structure.estimate_bar import EstimateBar
from bridgeapp.gui.pages.structure.start import StartCard
from bridgeapp.gui.widgets.basic import Choice, ErrorLabel, column, link, panel, row
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.assumed import confirmed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, dotted, undotted
from bridgeapp.records.provisional import assumed_steel
from bridgeapp.services.editing import edited, place_for_span, span_removed
from bridgeapp.services.new_span import span_repeated
from bridgeapp.services.span_design import span_redesigned

_EDITOR_DIGITS = 70
"""The width of the tabs beside the drawings."""


class StructurePage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._is_adding = False
        self._begun: set[int] = set()
        """The indices of the spans that are being entered, though they are still empty."""
        self.span, self.error = Choice(_("Span")), ErrorLabel()
        self.add_button = link(_("Add span"), lambda: self._set_adding(True))
        self.copy_button = link(_("Copy span"), self._copy)
        self.remove_button = link(_("Remove span"), self._remove)
        self.start = StartCard(workspace, lambda: self._set_adding(False))
        self.estimate = EstimateBar(
            lambda field: self.reveal(dotted(field)), self._confirm, self._estimate
        )
        self.drawings, self.editor = SpanDrawings(), SpanEditor(workspace, self._base)
        self._lay_out()
        self.span.activated.connect(self._choose)
        self.start.started.connect(self._started)
        self.editor.currentChanged.connect(self._fit)
        drawn = self.drawings
        for view, tab in (
            *((drawn.deck, DECK), (drawn.plan, DECK)),
            *((drawn.girder, GIRDER), (drawn.elevation, STEEL)),
        ):
            view.clicked.connect(lambda *_point, tab=tab: self.editor.setCurrentIndex(tab))
        workspace.previewed.connect(self._draw)
        workspace.bridge_chosen.connect(self._forget)

    def _lay_out(self) -> None:
        actions = row(self.add_button, self.copy_button, self.remove_button)
        actions.setSpacing(0)
        spans = column(self.span, actions)
        spans.setSpacing(2)
        head = row(spans, self.estimate)
        head.setStretch(1, 1)
        body = row(self.drawings, self.editor)
        body.setStretch(0, 1)
        self._head, self._body = panel(head), panel(body)
        for layout in (head, body):
            layout.setSpacing(theme.GAP)
        self._starting = panel(column(row(None, self.start, None), None))
        whole = column(self._head, self.error, self._body, self._starting)
        whole.setStretch(2, 1)
        self.lay_out(whole)
        self._fit()

    def _fit(self) -> None:
        """The sections to check need the whole width."""
        is_wide = self.editor.currentIndex() == CHECKS
        self.drawings.setVisible(not is_wide)
        self.editor.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * _EDITOR_DIGITS)

    @property
    def index(self) -> int:
        """Of the span that is shown."""
        return max(self.span.currentIndex(), 0)

    def _base(self) -> Path:
        return ("spans", self.index)

    def _forget(self) -> None:
        self._is_adding, self._begun = False, set()
        self.span.clear()

    def _set_adding(self, is_adding: bool) -> None:
        self._is_adding = is_adding
        self._bridge_changed()
        (self.start.kind if is_adding else self.add_button).setFocus()

    def _choose(self, index: int) -> None:
        self._is_adding = False
        self.span.setCurrentIndex(index)
        self.editor.reset()
        self._bridge_changed()
        self._result_changed()

    def _started(self, index: int) -> None:
        if self.workspace.bridge and self.workspace.bridge.spans[index].is_empty:
            self._begun.add(index)
        self._choose(index)
        self.reveal(f"spans.{index + 1}.length_m")
        if self.start.notes:
            self.workspace.warned.emit("\n".join(self.start.notes))

    def _change(self, change: Callable[[Bridge], Bridge], field: str = "spans") -> bool:
        assert self.workspace.bridge is not None
        try:
            self.workspace.save(change(self.workspace.bridge), field)
        except InputError as error:
            self.error.show_error(_("Spans"), error)
            return False
        return True

    def _copy(self) -> None:
        assert self.workspace.bridge is not None
        place = place_for_span(self.workspace.bridge)
        if self._change(lambda bridge: span_repeated(bridge, self.index)):
            self._choose(place)

    def _remove(self) -> None:
        index = self.index
        if self._change(lambda bridge: span_removed(bridge, index), f"spans.{index + 1}"):
            self._begun.clear()
            self._choose(min(index, self.span.count() - 1))

    def _estimate(self) -> None:
        self._change(lambda bridge: span_redesigned(bridge, self.index).bridge)

    def _confirm(self) -> None:
        path = ("spans", self.index)
        self._change(lambda bridge: edited(bridge, {("assumed",): confirmed(bridge, path)}))

    def show_bridge(self, bridge: Bridge) -> None:
        self.error.dismiss()
        count, words = len(bridge.spans), _("Span {number} of {count}")
        numbers = [(words.format(number=n + 1, count=count), n) for n in range(count)]
        self.span.offer([*numbers])
        is_new = not count or (
            self.index == place_for_span(bridge) and self.index not in self._begun
        )
        is_starting = is_new or self._is_adding
        self._head.setVisible(bool(count) and not self._is_adding)
        self._starting.setVisible(is_starting)
        for widget in (self._body, self.estimate, self.add_button):
            widget.setVisible(not is_starting)
        self.copy_button.setVisible(not is_starting and not bridge.spans[self.index].is_empty)
        if is_starting:
            self.start.show_bridge(bridge)
            self.start.cancel_button.setVisible(self._is_adding)
        else:
            self.estimate.show_span(bridge, self.index)
            self.editor.show_span(bridge.spans[self.index], bool(assumed_steel(bridge, self.index)))
            self._draw(bridge)

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        self.estimate.show_result(None if is_stale else result, self.index + 1)

    def _draw(self, bridge: Bridge) -> None:
        if self._body.isVisible() and self.index < len(bridge.spans):
            self.drawings.show_span(bridge, self.index)

    def reveal(self, field: str) -> None:
        """A path without a span's number means the span that is shown."""
        _spans, *rest = undotted(field)
        index = rest.pop(0) if rest and isinstance(rest[0], int) else self.index
        if isinstance(index, int) and index < self.span.count():
            self._choose(index)
        if self._starting.isVisible():
            self.start.kind.setFocus()
        else:
            self.editor.reveal((*self._base(), *rest))
