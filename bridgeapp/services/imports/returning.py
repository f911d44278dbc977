"""The rows of an export that comes back to a project, which may have moved on meanwhile."""

from dataclasses import replace
from functools import cached_property

from bridgeapp.exchange.formats.returned_export import ExportedRow
from bridgeapp.exchange.tables.rows import Data, ImportRow
from bridgeapp.messages import Message, message
from bridgeapp.services.imports.known_bridges import Known
from bridgeapp.store.project import Project


class Returning:
    """Brings each exported row up to date with the project as it stands before the import."""

    def __init__(self, project: Project) -> None:
        self._project = project

    @cached_property
    def _ever_held(self) -> set[str]:
        return set(self._project.log().subjects)

    def followed(self, entry: ImportRow) -> ImportRow:
        """Under the id that its bridge has now; or set aside, if that has been deleted."""
        if not isinstance(entry, ExportedRow) or entry.problem or not entry.uuid:
            return entry
        if stored := self._project.data(entry.uuid):
            return replace(entry, owner=stored.get("owner", ""), id=stored["id"])
        if entry.uuid in self._ever_held and not self._project.find(entry.owner, entry.id):
            return replace(entry, problem=message("deleted-since-export"))
        return entry

    def only_edits(self, entry: ImportRow, known: Known, notes: list[Message]) -> ImportRow:
        """A bridge that the project has takes nothing else from an exported row."""
        if not isinstance(entry, ExportedRow) or known.is_new:
            return entry
        if self._project.data(known.uuid) != entry.whole:
            notes.append(message("only-edits-taken"))
        return replace(entry, whole=None)


def with_edits(data: Data, entry: ExportedRow) -> Data:
    """A bridge's data with an exported row's emptied cells and its owner's own columns."""
    data = data | {"extra": dict(data.get("extra", {}))}
    for path, value in entry.edits.items():
        holder = data["extra"] if path[1:] else data
        if value is None:
            holder.pop(str(path[-1]), None)
        else:
            holder[str(path[-1])] = value
    return {name: value for name, value in data.items() if name != "extra" or value}
