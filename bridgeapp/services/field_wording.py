"""A record's fields, values and items in the words of the window."""

from collections.abc import Mapping
from typing import Any

from bridgeapp.messages.changes import FIELD_TITLES, ITEM_TITLES, MARK_WORDS
from bridgeapp.messages.fields import field_title
from bridgeapp.messages.language import _
from bridgeapp.records import statutory
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.records.fields import Record
from bridgeapp.records.finding_fields import about_field
from bridgeapp.records.paths import Path, admitted, dotted, names, record_type_at
from bridgeapp.records.photo import PHOTO_USES
from bridgeapp.report.content import labels
from bridgeapp.services.plain_data import fields_of, is_list_of_items
from bridgeapp.services.record_identity import IDENTITIES, Data

_NAMED_BY = IDENTITIES | {
    "photos": ("name",),
    "papers": ("name",),
    "checks": ("girder", "position"),
    "actions": ("kind", "year"),
    "damage": ("span", "member", "member_number", "kind"),
}
_CHOICES: dict[str, Mapping[Any, str]] = {
    "component": statutory.COMPONENTS,
    "hazard": statutory.HAZARDS,
    "rating": statutory.RATINGS,
    "emergency_route": statutory.EMERGENCY_ROUTES,
    **dict.fromkeys(statutory.EVENTS, statutory.PRESENCES),
    "use": PHOTO_USES,
    "shape": MARK_WORDS,
    "colour": MARK_WORDS,
}
"""By field, the words for choices that have no `About` and are not among `labels.CHOICES`."""
_FILES = ("image", "file", "track")


def _owner(root: type[Record], path: Path) -> type[Record] | None:
    owner = record_type_at(root, path[:-1])
    return owner if owner and path[-1] in owner.model_fields else None


def title_of(root: type[Record], path: Path) -> str:
    """The title of the field at this path. One that has none is spelt out from its name."""
    keys = names(path)
    if keys[0] == "parameters" and (parameter := DEFAULTS.get(dotted(keys[1:3]))):
        return _(parameter.meaning)
    if keys[0] == "extra" and keys[1:]:
        return keys[1]
    if keys[-1].isdecimal() and keys[1:]:
        return f"{title_of(root, keys[:-1])} ▸ {keys[-1]}"
    if owner := _owner(root, keys):
        if about := about_field(owner, keys[-1]):
            title = _(about.title)
            return (
                _("{title}, {unit}").format(title=title, unit=about.unit) if about.unit else title
            )
        if declared := owner.model_fields[keys[-1]].title:
            return _(declared)
    own = FIELD_TITLES.get(dotted(keys[-2:])) or field_title(dotted(keys))
    own = own or FIELD_TITLES.get(keys[-1]) or (ITEM_TITLES | statutory.EVENTS).get(keys[-1])
    return _(own) if own else keys[-1].replace("_", " ").capitalize()


def value_in_words(root: type[Record], path: Path, value: Any) -> str:
    """The value of the field at this path, in words. Users' own text stays as it is."""
    if value is None:
        return _("(empty)")
    if isinstance(value, dict):
        parts = ((title_of(root, (name,)), labels.setting(v)) for name, v in value.items())
        return "; ".join(f"{title}: {text}" for title, text in parts)
    if path[-1] == "photos":
        return _("Photos: {count}").format(count=len(value))
    if isinstance(value, list) and all(isinstance(part, str) for part in value):
        return ", ".join(value_in_words(root, path, part) for part in value)
    owner = _owner(root, path)
    if isinstance(value, str) and owner and value in admitted(root, path):
        about = about_field(owner, str(path[-1]))
        if value in (choices := about.choices if about else _CHOICES.get(str(path[-1]), {})):
            return _(choices[value])
        return labels.anchorage(value) if path[-1] == "anchorage" else labels.choice(value)
    return value if isinstance(value, str) else labels.setting(value)


def item_name(root: type[Record], path: Path, record: Data) -> str:
    """The name of the item of a list at this path, such as “Drilling G1 start C2”."""
    kind, parts = str(path[-2]), []
    for key in _NAMED_BY.get(kind, ("name",)):
        if key in record:
            text = value_in_words(root, (*path, key), record[key])
            span = _("Span")
            parts.append(f"({span} {text})" if key in ("span", "spans") else text)
    parts.sort(key=lambda part: part.startswith("("))
    title = _(ITEM_TITLES[kind]) if kind in ITEM_TITLES else title_of(root, path[:-1])
    return " ".join([title, *(parts or [str(int(path[-1]) + 1)])])


def item_summary(root: type[Record], path: Path, record: Data) -> str:
    """An item's values on one line, each with its title."""
    parts = []
    for field, value in fields_of(record):
        if field[-1] not in _FILES:
            at = (*path, *field)
            is_list = is_list_of_items(value)
            text = f"× {len(value)}" if is_list else value_in_words(root, at, value)
            parts.append(f"{title_of(root, at)}: {text}")
    return "; ".join(parts)
