"""The search for the cheapest schedule, and adopting what it finds."""

from collections.abc import Iterator

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.studies.cheapest_schedule import KINDS, USUAL_KINDS, optimise
from bridgeapp.analysis.studies.results import Optimum
from bridgeapp.gui.widgets.basic import (
    button,
    check_box,
    column,
    heading,
    note,
    primary_button,
    row,
)
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.report.content.repair_comparison import optimum_blocks
from bridgeapp.report.document.blocks import Block
from bridgeapp.services.adopt_schedule import adoption
from bridgeapp.services.editing import unused_name


class OptimiserPanel(QWidget):
    adopted = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._found = workspace, dict[object, Optimum]()
        self._inputs: object = None
        self.study = StudyView(workspace)
        self.load_limit = check_box(
            _("Allow a weight limit"), _("It costs nothing until you enter a cost for it.")
        )
        self.load_limit.toggled.connect(self._forget)
        self.find_button = primary_button(_("Find it"), self._find)
        self.adopt_button = button(_("Adopt this option"), self._adopt)
        buttons = row(self.find_button, self.adopt_button, self.load_limit, None)
        self._about = note()
        title = heading(_("The cheapest schedule that keeps the target"))
        layout = column(title, self._about, buttons, self.study)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        workspace.progressed.connect(self._show_buttons)

    def refresh(self, has_beta: bool) -> None:
        self.find_button.setEnabled(has_beta)
        self._about.setText(
            _("Tries kinds of repair, years and girders. It may take some minutes.")
            if has_beta
            else _("The search needs a β, which this bridge does not have yet.")
        )
        self._forget()

    def _forget(self) -> None:
        """What was found for other inputs is taken away."""
        workspace = self._workspace
        inputs = workspace.bridge, workspace.options, self.load_limit.isChecked()
        if inputs != self._inputs:
            self._inputs, self._found = inputs, {}
            self.study.show_now([])
        self._show_buttons()

    def _show_buttons(self) -> None:
        self.adopt_button.setEnabled(any(found.actions for found in self._found.values()))

    def _find(self) -> None:
        bridge, options, found = self._workspace.bridge, self._workspace.options, self._found
        kinds = KINDS if self.load_limit.isChecked() else USUAL_KINDS

        def work(progress: Progress) -> Iterator[Block]:
            assert bridge is not None
            found[kinds] = optimise(bridge, options, kinds, progress)
            return optimum_blocks(found[kinds])

        self.study.compute(self._inputs, work)

    def _adopt(self) -> None:
        bridge, (found,) = self._workspace.bridge, self._found.values()
        assert bridge is not None
        name = unused_name(_("Cheapest schedule"), [scenario.name for scenario in bridge.scenarios])
        try:
            self._workspace.edit(adoption(bridge, found.actions, name))
        except InputError as error:
            self._workspace.failed.emit(error)
        else:
            self.adopted.emit()
