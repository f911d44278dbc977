"""The language of a report, and a button for each of its formats."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from bridgeapp.gui.widgets.basic import Choice, button, primary_button, row
from bridgeapp.messages.language import LANGUAGES, _, current_language
from bridgeapp.services.reporting import FORMATS


class SaveBar(QWidget):
    def __init__(self, save: Callable[[str], object]) -> None:
        """`save` is given the suffix."""
        super().__init__()
        self.language = Choice(_("Language of the report"))
        self.language.offer([(name, code) for code, name in LANGUAGES.items()], current_language())
        self.buttons = {
            suffix: (primary_button if suffix == ".pdf" else button)(
                _("Save as {format}…").format(format=name), partial(save, suffix)
            )
            for suffix, name in FORMATS.items()
        }
        layout = row(self.language, *self.buttons.values())
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
