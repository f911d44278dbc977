"""Fitting the threshold of delayed fracture, and keeping it with the chosen bridge."""

from collections.abc import Callable, Iterable
from typing import Any

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.studies import calibration
from bridgeapp.analysis.studies.results import Calibration
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import Label, TextBox, button, check_box, column, note, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import item_column
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path
from bridgeapp.report.content.calibration import calibration_blocks
from bridgeapp.report.document.blocks import Block, Paragraph
from bridgeapp.services.typed_input import typed_number


def _tests() -> Path:
    return ("fracture_tests",)


def _new_test(bridge: Bridge) -> dict[str, Any]:
    return {"stress_mpa": bridge.fracture_tests[-1].stress_mpa if bridge.fracture_tests else 1000}


class CalibrationPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        columns = [
            item_column(_("Stress at the pit, N/mm²"), _tests, "stress_mpa"),
            item_column(_("Broke"), _tests, "broke"),
        ]
        self.tests = ListSheet(workspace, _("Fracture tests"), columns, _tests, _new_test, 8)
        self.fit_tests_button = button(_("Fit σ0 and m to the tests"), self._fit_to_tests)
        self.tests.buttons.insertWidget(2, self.fit_tests_button)
        self.beta = TextBox(
            _("Known β"), _("From a source of your own, as a load test or a study.")
        )
        self.by_moment = check_box(
            _("it is a moment index"), _("Mean over standard deviation of the margin")
        )
        self.beta.setMaximumWidth(100)
        self.fit_beta_button = button(_("Fit σ0 to it"), self._fit_to_beta)
        self.answer = StudyView(workspace)
        self.keep_button = button(_("Keep for this bridge"), self._keep)
        self._fitted: tuple[Bridge, list[Calibration]] | None = None
        """The bridge of the latest fit, and its result once that has arrived."""
        workspace.result_changed.connect(self._show_keep)
        how = _(
            "One row for each wire held at a stress, measured as the bridge's fracture criterion "
            "does. Paste from Excel, with 1 for broke and 0 for held."
        )
        known = Label(_("β at the latest inspection"), wrap=False)
        fit_to_beta = row(known, self.beta, self.by_moment, self.fit_beta_button, None)
        self.lay_out(
            column(
                Card(_("From your own tests"), note(how), self.tests),
                Card(_("From a known β"), fit_to_beta),
                Card(_("Result"), self.answer, row(self.keep_button, None)),
                None,
            )
        )

    def _fit(self, fit: Callable[[Bridge, Progress], Calibration]) -> None:
        bridge, found = self.workspace.bridge, list[Calibration]()
        assert bridge is not None

        def work(progress: Progress) -> Iterable[Block]:
            found.append(fit(bridge, progress))
            return calibration_blocks(found[-1])

        self._fitted = bridge, found
        self._show_keep()
        self.answer.compute(object(), work)

    def _fit_to_tests(self) -> None:
        self._fit(lambda bridge, progress: calibration.fit_to_tests(bridge))

    def _fit_to_beta(self) -> None:
        given = typed_number(self.beta.text()), self.by_moment.isChecked(), self.workspace.options
        self._fit(lambda bridge, tell: calibration.fit_to_beta(bridge, *given, lambda: tell(0.5)))

    def _show_keep(self) -> None:
        self.keep_button.setEnabled(bool(self._fitted and self._fitted[1]))

    def _keep(self) -> None:
        assert self._fitted is not None
        bridge, found = self._fitted
        self.workspace.save(calibration.calibrated(bridge, found[-1]), "parameters.tendon")
        kept = Paragraph(_("Kept among the bridge's parameters, as calibrated."))
        self.answer.show_now([*calibration_blocks(found[-1]), kept])

    def show_bridge(self, bridge: Bridge) -> None:
        self.tests.refresh()
        if self._fitted is None or self._fitted[0] != bridge:
            self._fitted = None
            self.answer.show_now([Paragraph(_("Nothing has been fitted."))])
        self._show_keep()
