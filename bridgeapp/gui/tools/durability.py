"""The durability check: for typed values, and for the chosen bridge."""

from PySide6.QtWidgets import QFormLayout

from bridgeapp.analysis.studies.durability import check_durability
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import Choice, ErrorLabel, TextBox, column, note
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.fields import CALCULATOR_FIELDS
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.report.content.durability import durability_blocks
from bridgeapp.services.typed_input import typed_number


class DurabilityPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.region = Choice(_(CALCULATOR_FIELDS["region"]))
        self.region.offer(
            [
                (_("A: Okinawa"), "A"),
                (_("B: exposed coasts of the north and the Sea of Japan"), "B"),
                (_("C: elsewhere"), "C"),
            ],
            "C",
        )
        self.region.activated.connect(self._calculate)
        form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        form.addRow(self.region.accessibleName(), self.region)
        self.inputs: dict[str, TextBox] = {}
        for name, title in list(CALCULATOR_FIELDS.items())[1:]:
            edit = self.inputs[name] = TextBox(
                _(title), _("For this calculation alone; it is not stored.")
            )
            edit.textEdited.connect(self._calculate)
            form.addRow(_(title), edit)
        self.error, self.answer, self.study = ErrorLabel(), BlocksView(), StudyView(workspace)
        self.own = Card(_("This bridge"), self.study)
        how = _("The result shows once every field is filled in. Nothing is stored.")
        self.lay_out(
            column(
                Card(
                    _("Is the cover enough against airborne salt?"),
                    note(how),
                    form,
                    self.error,
                    self.answer,
                ),
                self.own,
                None,
            )
        )

    def _calculate(self) -> None:
        values = {name: typed_number(edit.text()) for name, edit in self.inputs.items()}
        self.error.dismiss()
        self.answer.show_blocks([])
        if None in values.values():
            return
        try:
            check = check_durability(values | {"region": self.region.currentData()}, Parameters({}))
        except InputError as error:
            field = error.messages[0].field or "region"
            self.error.show_error(_(CALCULATOR_FIELDS[field]), error, field)
        else:
            self.answer.show_blocks(durability_blocks(check))

    def show_bridge(self, bridge: Bridge) -> None:
        self.study.show_study("durability", _("It has no concrete span."))
