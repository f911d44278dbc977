"""The plan's settings: as the project stores them, and as people type them."""

import re
from collections.abc import Mapping
from typing import Any, get_args

from bridgeapp.messages import InputError, message
from bridgeapp.records.fields import folded, shown
from bridgeapp.records.parsing import parse
from bridgeapp.records.planning import PlanSettings, Policy
from bridgeapp.report.content import labels
from bridgeapp.services.typed_input import typed_number
from bridgeapp.store.project import Project

SETTINGS = "plan"


def settings_with(project: Project, changes: Mapping[str, Any]) -> PlanSettings:
    """The project's own settings with these changes. None goes back to the default."""
    values = project.settings(SETTINGS) | dict(changes)
    return parse(PlanSettings, {name: v for name, v in values.items() if v is not None})


def change_settings(project: Project, changes: Mapping[str, Any]) -> None:
    """Stores these changes, as one step that can be undone."""
    entered = settings_with(project, changes).model_dump(mode="json", exclude_unset=True)
    project.save_settings(SETTINGS, entered, message("edit-plan"))


def _items(text: str) -> list[str]:
    return [item.strip() for item in re.split(r"[;、\n]|,\s", folded(text)) if item.strip()]


def _yearly_budgets(name: str, text: str) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for item in _items(text):
        parts = re.fullmatch(r"(19\d\d|2[0-4]\d\d)(?:年度?)?\s*[:=]\s*(.+)", item)
        if parts is None or parts[1] in found:
            raise InputError(message("not-yearly-budgets", name, value=shown(item)))
        found[parts[1]] = typed_number(parts[2])
    return found


def typed_setting(name: str, text: str) -> Any:
    """A setting's value from what was typed. Nothing typed gives None, which is the default."""
    if not text.strip():
        return None
    if name == "yearly_budgets_yen":
        return _yearly_budgets(name, text)
    if name == "other_budgets_yen":
        return [typed_number(item) for item in _items(text)]
    if name == "policy":
        return {labels.choice(own): own for own in get_args(Policy)}.get(text.strip(), folded(text))
    is_text = name in PlanSettings.model_fields and PlanSettings.model_fields[name].default == ""
    return text.strip() if is_text else typed_number(text)


def setting_text(name: str, value: Any) -> str:
    """A setting's value as `typed_setting` reads it."""
    if isinstance(value, dict):
        return "; ".join(f"{year}: {yen:,.15g}" for year, yen in value.items())
    if isinstance(value, list | tuple):
        return "; ".join(f"{yen:,.15g}" for yen in value)
    if isinstance(value, int | float):
        return format(value, "d" if name.endswith("_year") else ",.15g")
    return labels.choice(value) if name == "policy" else value or ""
