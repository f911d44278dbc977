"""A bridge's other columns: whatever its owner records beside the known fields."""

from bridgeapp.gui.widgets.basic import button, row
from bridgeapp.gui.widgets.sheet import Sheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.services.editing import Changes, unused_name


def _renamed(bridge: Bridge, row: int, name: str | None) -> Changes:
    if not name or name in bridge.extra:
        raise InputError(message("repeated", name=name) if name else message("missing"))
    return {
        ("extra",): {name if n == row else k: v for n, (k, v) in enumerate(bridge.extra.items())}
    }


class ExtrasSheet(Sheet):
    def __init__(self, workspace: Workspace) -> None:
        columns = [
            SheetColumn(
                _("Column"),
                lambda bridge, n: list(bridge.extra)[n],
                _renamed,
                hint=_("Any name of your own."),
            ),
            SheetColumn(
                _("Value"),
                lambda bridge, n: list(bridge.extra.values())[n],
                lambda bridge, n, value: {("extra", list(bridge.extra)[n]): value or ""},
                hint=_("Free text."),
            ),
        ]
        super().__init__(
            workspace,
            _("Other columns"),
            columns,
            lambda b: [str(n + 1) for n in range(len(b.extra))],
        )
        self.add_button, self.remove_button = (
            button(_("Add"), self._add),
            button(_("Remove"), self._remove),
        )
        self._layout.addLayout(row(self.add_button, self.remove_button, None))

    def _add(self) -> None:
        if (bridge := self._workspace.bridge) is not None:
            self._workspace.edit({("extra", unused_name(_("New column"), list(bridge.extra))): ""})
            self.choose_row(len(bridge.extra))
            self.view.setFocus()

    def _remove(self) -> None:
        if (bridge := self._workspace.bridge) is not None and bridge.extra:
            self._workspace.edit({("extra", list(bridge.extra)[self.current_row]): None})
