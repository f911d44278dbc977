"""The bridge at a glance, and its particulars."""

import datetime
from functools import partial

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.pages.cover_photo import CoverPhoto
from bridgeapp.gui.pages.extras import ExtrasSheet
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import Label, column, link
from bridgeapp.gui.widgets.cards import Card, Fold, shared_row
from bridgeapp.gui.widgets.deck import DeckCard
from bridgeapp.gui.widgets.form import Form, align
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.widgets.verdict import (
    AdviceCard,
    BetaFigure,
    HeadlineView,
    KeyFigureView,
    RemarkList,
    counted,
)
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import headline, key_figures
from bridgeapp.services.stock_groups import is_overdue


def _fields(*beginnings: str) -> dict[str, str]:
    return {name: title for name, title in BRIDGE_FIELDS.items() if name.startswith(beginnings)}


class OverviewPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        go_to = workspace.go_to
        self.grade = KeyFigureView(_("Grade"), partial(go_to, "inspections"))
        self.beta = BetaFigure(partial(go_to, "assessment"))
        self.limit = KeyFigureView(_("Weight limit"), partial(go_to, "assessment", "rating"))
        self.action = KeyFigureView(_("Next action"), self._show_advice)
        self.due = KeyFigureView(_("Next inspection"), partial(go_to, "inspections"))
        figures = (self.grade, self.beta, self.limit, self.action, self.due)
        self.limits_link = link("", partial(go_to, "assessment", "limits"))
        self.summary = HeadlineView(self.limits_link)
        self.found, self.on_record = RemarkList(workspace), Label(grow=theme.SMALL)
        self.on_record.setProperty("muted", True)
        to_inspections = (link(_("Inspections"), partial(go_to, "inspections")),)
        found = Card(_("What was found"), self.found, None, self.on_record, actions=to_inspections)
        self.advice, self.photo = AdviceCard(workspace), CoverPhoto(workspace)

        site, planning = _fields("site."), _fields("planning.", "inspection_")
        own = {name: t for name, t in BRIDGE_FIELDS.items() if name not in site | planning}
        self.form, self.site, self.planning = (Form(workspace, f) for f in (own, site, planning))
        align(self.site, self.planning)
        self.extras = ExtrasSheet(workspace)
        self.extras_fold = Fold(_("Other columns"), self.extras)
        particulars = Card(_("Particulars"), self.form, None)
        beside = column(Card(_("Site"), self.site), Card(_("Planning"), self.planning, None))
        self.deck = DeckCard()
        self.lay_out(
            column(
                shared_row(*((figure, 1) for figure in figures)),
                self.summary,
                shared_row((found, 3), (self.deck, 4), (self.photo, 3)),
                self.advice,
                shared_row((particulars, 1), (beside, 1)),
                *(self.extras_fold, None),
            )
        )

    def show_bridge(self, bridge: Bridge) -> None:
        for part in (self.form, self.site, self.planning, self.extras):
            part.refresh()
        self.extras_fold.set_title(counted(_("Other columns"), len(bridge.extra)))
        self.photo.show_bridge(bridge)
        due_by = bridge.next_inspection.by if bridge.next_inspection else None
        is_late = is_overdue(due_by, datetime.date.today())
        self.due.show_figure(key_figures.inspection_figure(bridge, is_late))
        drillings = sum(len(inspection.drillings) for inspection in bridge.inspections)
        counts = _("Spans: {spans}. Inspections: {inspections}. Drillings: {drillings}.").format(
            spans=len(bridge.spans), inspections=len(bridge.inspections), drillings=drillings
        )
        if (line := self.workspace.lines.get(self.workspace.uuid or "")) and line.entry.is_missing:
            counts += "\n" + _("⚠ It is missing from the newest national inventory.")
        self.on_record.setText(counts)

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        """What needs only today's verdict shows at once. What is out of date is greyed."""
        today, bridge, said = self.workspace.today, self.workspace.bridge, self.verdict_lines()
        assert bridge is not None
        # The findings and the advice have cards of their own here.
        lines = said.lines[:1] + said.lines[-1:] * said.is_emergency
        self.summary.show_headline(said._replace(lines=lines))
        pending = key_figures.KeyFigure("…", self.why_no_result())
        whole = None if is_stale else result
        self.grade.show_figure(key_figures.grade_figure(bridge, today))
        self.beta.show_beta(today, self.listed_estimate(), pending)
        self.deck.follow(self.workspace)
        self.limit.show_figure(key_figures.limit_figure(whole) if whole else pending)
        self.action.show_figure(key_figures.action_figure(whole) if whole else pending)
        latest = today or result
        found = headline.worst_findings(latest) if latest else []
        self.found.show_remarks([headline.Remark(text) for text in found])
        self.found.setEnabled(today is not None)
        limits = headline.qualifications(today) if today else []
        self.limits_link.setText(counted(_("Limits of this verdict"), len(limits)))
        self.limits_link.setVisible(bool(limits))
        if result:
            self.advice.show_result(result)
        self.advice.setVisible(result is not None)
        self.advice.setEnabled(not is_stale)

    def _show_advice(self) -> None:
        self.ensureWidgetVisible(self.advice)
        card = self.advice
        (card.step_button if card.repairs_link.isHidden() else card.repairs_link).setFocus()

    def reveal(self, field: str) -> None:
        if field.startswith("extra"):
            bring_into_view(self.extras.view)
        else:
            any(form.reveal(field) for form in (self.form, self.site, self.planning))
