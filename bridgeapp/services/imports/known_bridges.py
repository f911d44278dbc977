"""The bridges that an import can match a row with: the project's, and those that it adds."""

from collections import defaultdict
from dataclasses import dataclass

from bridgeapp.exchange.tables.cells import key
from bridgeapp.exchange.tables.rows import ImportRow
from bridgeapp.services.imports.likeness import squeezed_name
from bridgeapp.services.record_identity import Data
from bridgeapp.store.changes import new_uuid
from bridgeapp.store.project import Project


@dataclass(slots=True)
class Known:
    uuid: str
    owner: str
    id: str
    name: str
    is_new: bool = False
    data: Data | None = None
    """As stored, once it has been wanted; or as its first row describes it."""


class KnownBridges:
    def __init__(self, project: Project) -> None:
        self._project = project
        self.by_key: dict[tuple[str, str], Known] = {}
        """By owner and id."""
        self.by_id: defaultdict[str, list[Known]] = defaultdict(list)
        self.by_name: defaultdict[str, list[Known]] = defaultdict(list)
        for entry in project.entries():
            self._note(Known(entry.uuid, entry.owner, entry.id, entry.name))

    def _note(self, known: Known) -> Known:
        self.by_key[known.owner, known.id] = known
        self.by_id[key(known.id)].append(known)
        self.by_name[squeezed_name(known.name)].append(known)
        return known

    def add(self, owner: str, bridge_id: str, data: Data) -> Known:
        return self._note(Known(new_uuid(), owner, bridge_id, data.get("name", ""), True, data))

    def with_id_of(self, entry: ImportRow) -> Known | None:
        return self.by_key.get((entry.owner, entry.id))

    def data(self, known: Known) -> Data:
        if known.data is None:
            known.data = self._project.data(known.uuid) or {}
        return known.data

    def adopt(self, known: Known, owner: str) -> Known:
        """One without an owner takes this, and is no longer there for another's of that id."""
        if owner and not known.owner and (owner, known.id) not in self.by_key:
            del self.by_key[known.owner, known.id]
            known.owner, self.by_key[owner, known.id] = owner, known
        return known
