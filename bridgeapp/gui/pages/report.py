"""The bridge's reports: their cover and opinion beside a preview, and saving them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QFrame, QScrollArea

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import Choice, column, panel, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.form import Binding, Form, LineEdit
from bridgeapp.gui.widgets.paragraphs import ParagraphsEdit
from bridgeapp.gui.widgets.preview import Preview
from bridgeapp.gui.widgets.saving import SaveBar
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, value_at
from bridgeapp.records.report_texts import ReportTexts
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import Document
from bridgeapp.services import exporting, reporting

_ASSESSMENT = -1
_FORM_CHARACTERS = 50
_COVER_HINTS = {
    "job": N_("It heads the cover of this bridge's reports."),
    "client": N_("If this is empty, the cover names the bridge's owner."),
    "firm": N_("The firm that makes the report."),
    "engineer": N_("The engineer who answers for the report."),
    "date": N_("A day or a month. If this is empty, the cover has the day of saving."),
}


@dataclass(frozen=True)
class _CoverText(Binding):
    def hint(self) -> str:
        return _(_COVER_HINTS[str(self.path()[-1])])


def _cover_path(name: str) -> Path:
    return "report", name


class ReportPage(Page):
    """What is typed at the left appears in the pages at the right."""

    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self._commands = commands
        self.kind = Choice(_("Which report"))
        self.bar = SaveBar(lambda suffix: commands.run(lambda: self.save(suffix)))
        self.cover = Form(
            workspace,
            {name: ReportTexts.model_fields[name].title or "" for name in _COVER_HINTS},
            bindings={name: _CoverText(partial(_cover_path, name)) for name in _COVER_HINTS},
        )
        self.opinion = ParagraphsEdit(
            _("Engineer's opinion"),
            _("Your own judgement. It is printed as you write it."),
            self._store_opinion,
        )
        self.preview = Preview(workspace)
        self.kind.activated.connect(self._kind_chosen)
        self.bar.language.activated.connect(self._result_changed)
        workspace.bridge_chosen.connect(self._forget_typing)

        texts = column(
            Card(_("Cover of the report"), self.cover),
            Card(_("Engineer's opinion"), self.opinion, self.opinion.error),
        )
        texts.setStretch(1, 1)
        texts.setSpacing(theme.GAP)
        side = panel(texts)
        side.setFixedWidth(_FORM_CHARACTERS * self.fontMetrics().horizontalAdvance("0"))
        pages = QScrollArea(widgetResizable=True)
        pages.setFrameShape(QFrame.Shape.NoFrame)
        pages.setAccessibleName(_("Preview of the report"))
        pages.setWidget(self.preview)
        self.preview.picked.connect(pages.verticalScrollBar().setValue)
        header = row(self.kind, None, self.preview.enlarge, self.bar)
        self.lay_out(column(header, row(side, pages)))

    def show_bridge(self, bridge: Bridge) -> None:
        records = [
            (_("Inspection record, {date}").format(date=labels.inspection_date(inspection)), n)
            for n, inspection in enumerate(bridge.inspections_by_date)
        ]
        self.kind.offer([(_("Bridge assessment"), _ASSESSMENT), *records[::-1]])
        self.cover.refresh()
        for name, default in (("client", bridge.owner), ("date", _("the day of saving"))):
            if isinstance(editor := self.cover.fields[name].editor, LineEdit):
                editor.setPlaceholderText(default)
        self.opinion.show_text(value_at(bridge, self._opinion_path(bridge)))

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        bridge, chosen = self.workspace.bridge, self._chosen()
        if bridge is None or (is_stale and chosen == _ASSESSMENT):
            self.preview.show_now([self.verdict()])
        else:
            inputs = bridge, self.workspace.options, chosen
            self.preview.show_document(inputs, self._maker(bridge), self.bar.language.currentData())

    def reveal(self, field: str) -> None:
        if not self.cover.reveal(field):
            self.opinion.setFocus()

    def save(self, suffix: str) -> None:
        """With the opinion as it is shown, even while it is being typed."""
        if self.opinion.commit() and (bridge := self.workspace.bridge):
            name = exporting.file_name(
                bridge, "-inspection" * (self._chosen() != _ASSESSMENT) + suffix
            )
            self._commands.save_report(self._maker(bridge), name, self.bar.language.currentData())

    def _chosen(self) -> int:
        """While the page is hidden, its list may be another bridge's."""
        return int(self.kind.currentData()) if self.isVisible() else _ASSESSMENT

    def _opinion_path(self, bridge: Bridge) -> Path:
        """An inspection's report has that inspection's own opinion."""
        if (chosen := int(self.kind.currentData())) == _ASSESSMENT:
            return _cover_path("opinion")
        wanted = bridge.inspections_by_date[chosen]
        return "inspections", [i is wanted for i in bridge.inspections].index(True), "opinion"

    def _store_opinion(self, text: str) -> None:
        if bridge := self.workspace.bridge:
            self.workspace.edit({self._opinion_path(bridge): text or None})

    def _forget_typing(self) -> None:
        self.opinion.give_up()
        self._bridge_changed()

    def _kind_chosen(self) -> None:
        self._forget_typing()
        self._result_changed()

    def _maker(self, bridge: Bridge) -> Callable[[Progress], Document]:
        workspace, chosen = self.workspace, self._chosen()
        options, source, known = workspace.options, workspace.project.path, workspace.result
        if chosen == _ASSESSMENT:
            return lambda tell: reporting.assessment_document(bridge, options, source, tell, known)
        inspection = bridge.inspections_by_date[chosen]
        return lambda tell: reporting.inspection_document(bridge, inspection, source)
