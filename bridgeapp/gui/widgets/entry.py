"""How a field's value is shown as text, and how typed text becomes a value."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import folded, shown
from bridgeapp.records.grades import GRADE_SCALES
from bridgeapp.records.paths import Path, admitted
from bridgeapp.report.content import labels
from bridgeapp.services.field_wording import value_in_words
from bridgeapp.services.typed_input import (
    reader_for,
    typed_choice,
    typed_number,
    typed_text,
    typed_yes_no,
)


@dataclass(frozen=True)
class FieldEditor:
    """How one field is shown and read, in a form or in a sheet's cell."""

    read: Callable[[str], Any] = typed_text
    choices: dict[str, Any] = field(default_factory=dict)
    """Values by the words that they are offered as."""
    is_tick: bool = False
    is_open: bool = False
    """Values other than the choices are passed on, for the record to judge."""
    show: Callable[[Any], str] = labels.setting

    def text(self, value: Any) -> str:
        offered = next((words for words, own in self.choices.items() if own == value), None)
        return offered or (labels.choice(value) if self.choices else self.show(value))

    def value(self, text: str) -> Any:
        """An `InputError` offers the choices in the words in which they are shown."""
        words = {folded(w).casefold(): value for w, value in self.choices.items()}
        key = folded(text).casefold()
        value = words[key] if key in words else self.read(text)
        may_be_unknown = not (self.is_tick and key)
        if words and not self.is_open and value not in [*words.values(), *[None] * may_be_unknown]:
            raise InputError(message("not-a-choice", value=shown(text), choices=list(self.choices)))
        return value


TEXT, NUMBER = FieldEditor(), FieldEditor(typed_number)


def grouped(value: Any) -> str:
    """A sum of money with its thousands apart, which can be typed back as it is."""
    is_whole = isinstance(value, int | float) and value == round(value)
    return f"{value:,.0f}" if is_whole else labels.setting(value)


def one_of(*values: str, word: Callable[[str], str] = labels.choice) -> FieldEditor:
    """A grade may also be a digit, or on another scale than the one offered."""
    choices = {word(value): value for value in values}
    is_grade = values == GRADE_SCALES["japan"]
    return FieldEditor(partial(typed_choice, values, word), choices, is_open=is_grade)


def yes_no(is_tick: bool) -> FieldEditor:
    return FieldEditor(typed_yes_no, {_("yes"): True, _("no"): False}, is_tick)


def entry_for(path: Path) -> FieldEditor:
    """The editor that suits the type of the bridge's field at this path."""
    kinds = admitted(Bridge, path)
    if choices := [kind for kind in kinds if isinstance(kind, str)]:
        return one_of(*choices, word=partial(value_in_words, Bridge, path))
    if bool in kinds:
        return yes_no(is_tick=type(None) not in kinds)
    read = reader_for(str(path[-1]), kinds)
    return FieldEditor(read, show=grouped) if str(path[-1]).endswith("_yen") else FieldEditor(read)
