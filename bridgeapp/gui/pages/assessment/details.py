"""The folds under the verdict: its caveats, and the tables and curves that lie behind it."""

from collections.abc import Callable, Iterable, Iterator

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.cards import Fold
from bridgeapp.gui.widgets.verdict import RemarkList, counted
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import N_, _
from bridgeapp.report.content import basis, headline, tables
from bridgeapp.report.content.rating import rating_blocks
from bridgeapp.report.document.blocks import Block, Heading


def _calculation_blocks(result: Assessment) -> Iterator[Block]:
    yield from basis.driver_blocks(result)
    for calculation in result.calculations:
        yield Heading(_("Loads and resistance: {place}").format(place=calculation.place))
        yield tables.calculation_table(calculation)


DETAILS = {
    "rating": (N_("Weight limit, cross-checks and code check"), rating_blocks),
    "corrosion": (N_("Deterioration curves and measurements"), basis.corrosion_blocks),
    "sections": (N_("Sections and girders"), basis.section_blocks),
    "calculation": (N_("What drives β, and the calculation by hand"), _calculation_blocks),
}


class RemarkFold(Fold):
    """One list of caveats, with its count on show. It is absent while the list is empty."""

    def __init__(
        self, workspace: Workspace, title: str, of: Callable[[Assessment], list[headline.Remark]]
    ) -> None:
        self.list, self._title, self._of = RemarkList(workspace), title, of
        self.remarks: list[headline.Remark] = []
        super().__init__(title, self.list)
        self.opened.connect(self._fill)

    def show_result(self, result: Assessment | None) -> None:
        self.remarks = self._of(result) if result else []
        self.set_title(counted(self._title, len(self.remarks)))
        self.setVisible(bool(self.remarks))
        self._fill()

    def _fill(self) -> None:
        self.list.show_remarks(self.remarks if self.is_open else [])


class DetailFold(Fold):
    """Tables and charts, which are made only once it is open. It is absent if there are none."""

    def __init__(self, title: str, of: Callable[[Assessment], Iterable[Block]]) -> None:
        self.view, self._of = BlocksView(charts_across=2), of
        self._result: Assessment | None = None
        super().__init__(title, self.view)
        self.opened.connect(self._fill)

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        is_new, self._result = result is not self._result, result
        self.setVisible(result is not None and next(iter(self._of(result)), None) is not None)
        self.content.setEnabled(not is_stale)
        if is_new:
            self._fill()

    def _fill(self) -> None:
        self.view.show_blocks(self._of(self._result) if self._result and self.is_open else [])
