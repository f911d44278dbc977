"""Every value that each field of a bridge has had, with the change set that wrote it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

from bridgeapp.records.paths import undotted
from bridgeapp.services.lineage.alignment import Alignment
from bridgeapp.services.lineage.items import (
    DOUBT,
    PRESENT,
    ROOT,
    Identities,
    Items,
    link,
    living,
    parent_of,
    relinked,
)
from bridgeapp.services.lineage.state import identities_of, items_of
from bridgeapp.services.plain_data import Field
from bridgeapp.services.record_identity import Data
from bridgeapp.store.versions import Version


class Write(NamedTuple):
    change_set: str
    value: Any
    """None is cleared."""


Writes = tuple[Write, ...]
"""Oldest first."""


@dataclass
class Lineage:
    """Every write to one bridge, or one group of settings. Removed items keep theirs."""

    writes: dict[str, dict[Field, Writes]] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    """For an item that two copies each added, the identity that stands for both."""

    def of(self, identity: str, name: Field) -> Writes:
        return self.writes.get(identity, {}).get(name, ())

    def latest(self) -> Items:
        """Removed items too."""
        return {
            identity: {n: w[-1].value for n, w in fields.items() if w[-1].value is not None}
            for identity, fields in self.writes.items()
        }

    def write(self, identity: str, name: Field, value: Any, change_set: str) -> None:
        """In place of what the same change set wrote there."""
        earlier = (write for write in self.of(identity, name) if write.change_set != change_set)
        self.writes.setdefault(identity, {})[name] = (*earlier, Write(change_set, value))

    def record(self, items: Items, change_set: str) -> None:
        """Write whatever makes these the living items."""
        for identity, item in self.latest().items():
            holder = parent_of(item) if identity != ROOT else None
            if identity not in items and item.get(PRESENT) and (holder is None or holder in items):
                self.write(identity, PRESENT, None, change_set)
        for identity, item in items.items():
            fields = self.writes.get(identity, {})
            for name in [*item, *(name for name in fields if name not in item)]:
                was = fields[name][-1].value if name in fields else None
                if name != DOUBT and item.get(name) != was:
                    self.write(identity, name, item.get(name), change_set)

    def renamed(self, aliases: dict[str, str]) -> "Lineage":
        def new(identity: str) -> Any:
            return link(aliases.get(identity, identity))

        writes = {
            aliases.get(identity, identity): {
                name: tuple(Write(w.change_set, relinked(w.value, new)) for w in found)
                if aliases
                else found
                for name, found in fields.items()
            }
            for identity, fields in self.writes.items()
        }
        return Lineage(writes, {k: aliases.get(v, v) for k, v in self.aliases.items()} | aliases)

    def copy(self) -> "Lineage":
        return self.renamed({})

    def change_sets(self) -> set[tuple[str, Field, str]]:
        """Which wrote to which field."""
        return {
            (identity, name, write.change_set)
            for identity, fields in self.writes.items()
            for name, found in fields.items()
            for write in found
        }

    def plain(self) -> Data:
        writes = {identity: list(fields.items()) for identity, fields in self.writes.items()}
        return {"writes": writes, "aliases": self.aliases}

    @classmethod
    def from_plain(cls, data: Data) -> Self:
        writes = {
            identity: {tuple(name): tuple(Write(*w) for w in found) for name, found in fields}
            for identity, fields in data["writes"].items()
        }
        return cls(writes, data["aliases"])


def replayed(versions: Iterable[Version], reverted: set[str]) -> Lineage:
    """The lineage of a bridge's versions, oldest first, given the reverted change sets.

    An undo writes the earlier values to the earlier items. That of a merge forgets the merge.
    """
    lineage, data = Lineage(), Data()
    items: Items = {}
    identities: Identities = {}
    earlier: dict[str, tuple[Lineage, bool]] = {}
    for version in versions:
        step = version.change_set
        back, was_merge = earlier.get(step.reverts or "", (None, False))
        if step.uuid in reverted:
            earlier[step.uuid] = lineage.copy(), was_merge or step.label.code == "edit-merge"
        if back is None and version.lineage is None:
            named = undotted(str(step.label.args.get("path", "")))
            aligned = Alignment(data, identities, version.data or {}, step.uuid, named)
            identities = aligned.identities
            lineage.record(items := items_of(version.data, identities, items), step.uuid)
            if aligned.is_in_doubt:
                lineage.write(ROOT, DOUBT, step.uuid, step.uuid)
        else:
            if back is None:
                lineage = Lineage.from_plain(version.lineage or {})
            elif was_merge:
                lineage = back.copy()
            else:
                lineage.record(living(back.latest()), step.uuid)
            identities = identities_of(items := living(lineage.latest()))
        data = version.data or {}
    return lineage
