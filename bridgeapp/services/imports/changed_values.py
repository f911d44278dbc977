"""The values that an import changes in a bridge that the project has, each old and new."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from bridgeapp.messages import Message, message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import grout_found
from bridgeapp.records.paths import Path, dotted, names, record_type_at, undotted
from bridgeapp.services.field_wording import item_name, item_summary, title_of, value_in_words
from bridgeapp.services.plain_data import is_list_of_items
from bridgeapp.services.record_identity import IDENTITIES, Data, by_identity

_Around = tuple[tuple[Path, Data], ...]
"""The items that a value lies in, outermost first, each with its path."""


@dataclass(frozen=True, slots=True)
class ChangedValue:
    """One field; or one whole item, such as a drilling, that is added or removed."""

    bridge_id: str
    around: _Around
    path: Path
    old: Any
    new: Any

    @property
    def place(self) -> str:
        parts = [item_name(Bridge, path, record) for path, record in self.around]
        if not isinstance(self.path[-1], int):
            parts.append(title_of(Bridge, self.path))
        return " ▸ ".join(parts)

    def _in_words(self, value: Any, other: Any) -> str:
        if isinstance(self.path[-1], int):
            return _("(not there)") if value is None else item_summary(Bridge, self.path, value)
        if self.path == ("assumed",):
            paths = [undotted(mark) for mark in value or () if mark not in (other or ())]
            return _(", ").join(dict.fromkeys(title_of(Bridge, p) for p in paths)) or _("(empty)")
        return value_in_words(Bridge, self.path, self._default if value is None else value)

    @property
    def _default(self) -> Any:
        """Plain data leaves out a count of 0 and a box that is not ticked."""
        owner = record_type_at(Bridge, self.path[:-1])
        field = owner.model_fields.get(str(self.path[-1])) if owner else None
        is_own = self.path[0] not in ("extra", "parameters")
        return field.default if is_own and field and isinstance(field.default, int) else None

    @property
    def words(self) -> dict[str, str]:
        """In the current language."""
        old, new = self._in_words(self.old, self.new), self._in_words(self.new, self.old)
        return {"id": self.bridge_id, "place": self.place, "old": old, "new": new}

    @property
    def line(self) -> Message:
        return message("value-changes", None, **self.words)

    def to_dict(self) -> dict[str, Any]:
        given = {"field": dotted(self.path), "place": self.place, "old": self.old, "new": self.new}
        return {"id": self.bridge_id} | given


def changed_values(old: Data, new: Data) -> Iterator[ChangedValue]:
    """Between two versions of a bridge, as plain data."""
    return (ChangedValue(new["id"], *found) for found in _differences((), (), old, new))


def _keyed(name: str, items: list[Data]) -> dict[Any, tuple[int, Data]]:
    keys = by_identity(name, items) if name in IDENTITIES else range(len(items))
    return dict(zip(keys, enumerate(items), strict=True))


def _differences(
    around: _Around, path: Path, old: Data, new: Data
) -> Iterator[tuple[_Around, Path, Any, Any]]:
    if names(path)[-1:] == ("drillings",):  # A void's length stands for its grout.
        old, new = (hole | {"grout": grout_found(hole)} for hole in (old, new))
    both = old | new
    for name in sorted(both, key=lambda name: is_list_of_items(both[name])):
        at, before, after = (*path, name), old.get(name), new.get(name)
        if before == after:
            continue
        if is_list_of_items(before) or is_list_of_items(after):
            yield from _of_items(around, at, _keyed(name, before or []), _keyed(name, after or []))
        elif isinstance(before or after, dict) and not (path[:1] == ("parameters",) and path[1:]):
            yield from _differences(around, at, before or {}, after or {})
        else:
            yield around, at, before, after


def _of_items(
    around: _Around, path: Path, old: dict[Any, tuple[int, Data]], new: dict[Any, tuple[int, Data]]
) -> Iterator[tuple[_Around, Path, Any, Any]]:
    for key, (index, item) in (old | new).items():
        at = (*path, index)
        before, after = (items[key][1] if key in items else None for items in (old, new))
        is_opened = any(map(is_list_of_items, item.values())) and path != ("spans",)
        if (before is not None and after is not None) or (after and is_opened):
            named = IDENTITIES.get(str(path[-1]), ())
            before = {n: item[n] for n in named if n in item} if before is None else before
            yield from _differences((*around, (at, item)), at, before, after or {})
        else:
            yield (*around, (at, item)), at, before, after
