"""How a field's value is shown as text, and how typed text becomes a value."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import folded
from bridgeapp.records.paths import Path, admitted
from bridgeapp.report.content import labels
from bridgeapp.services.typed_input import typed_list, typed_number, typed_points


def _typed_text(text: str) -> str | None:
    return text.strip() or None


@dataclass(frozen=True)
class FieldEditor:
    read: Callable[[str], Any] = _typed_text
    choices: dict[str, Any] = field(default_factory=dict)
    """Values by the words that they are offered as."""
    aliases: dict[str, Any] = field(default_factory=dict)
    """Further words that may be typed."""
    is_tick: bool = False

    def text(self, value: Any) -> str:
        offered = next((words for words, own in self.choices.items() if own == value), None)
        return offered or (labels.choice(value) if self.choices else labels.setting(value))

    def value(self, text: str) -> Any:
        words = {folded(w).casefold(): value for w, value in (self.choices | self.aliases).items()}
        key = folded(text).casefold()
        return words[key] if key in words else self.read(text)


TEXT, NUMBER = FieldEditor(), FieldEditor(typed_number)


def one_of(*values: Any, **aliases: Any) -> FieldEditor:
    return FieldEditor(choices={labels.choice(value): value for value in values}, aliases=aliases)


def yes_no(is_tick: bool) -> FieldEditor:
    aliases = {"1": True, "true": True, "0": False, "false": False}
    return FieldEditor(choices={_("yes"): True, _("no"): False}, aliases=aliases, is_tick=is_tick)


def entry_for(path: Path) -> FieldEditor:
    """From the type of the bridge's field at this path."""
    kinds = admitted(Bridge, path)
    if path[-1] == "anchorage":
        return FieldEditor(choices={labels.anchorage(kind): kind for kind in kinds})
    if choices := [kind for kind in kinds if isinstance(kind, str)]:
        return one_of(*choices)
    if bool in kinds:
        return yes_no(is_tick=type(None) not in kinds)
    if tuple in kinds:
        return FieldEditor(typed_points if kinds.count(tuple) > 1 else typed_list)
    return NUMBER if int in kinds or float in kinds else TEXT
