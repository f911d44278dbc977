"""The rows of an export that comes back to a project, which may have moved on meanwhile."""

from dataclasses import replace
from functools import cached_property

from bridgeapp.exchange.formats.returned_export import ExportedRow
from bridgeapp.exchange.tables.rows import Data, ImportRow
from bridgeapp.messages import Message, message
from bridgeapp.store.project import Project


class Returning:
    """Brings each exported row up to date with the project as it stands before the import."""

    def __init__(self, project: Project) -> None:
        self._project = project

    @cached_property
    def _ever_held(self) -> set[str]:
        return self._project.bridges_ever_held()

    def row(self, entry: ImportRow, notes: list[Message]) -> ImportRow:
        """For a bridge that the project has, only the edits are left. Other rows are as they are."""
        if not isinstance(entry, ExportedRow) or entry.problem:
            return entry
        project = self._project
        stored = project.data(entry.uuid) or project.data(project.find(entry.owner, entry.id) or "")
        if stored is None:
            is_deleted = entry.uuid and entry.uuid in self._ever_held
            return replace(entry, problem=message("deleted-since-export")) if is_deleted else entry
        if stored != entry.whole:
            notes.append(message("only-edits-taken"))
        return replace(entry, owner=stored.get("owner", ""), id=stored["id"], is_known=True)


def with_edits(data: Data, entry: ExportedRow) -> Data:
    """With the cells that were emptied, and the owner's own columns."""
    data = data | {"extra": dict(data.get("extra", {}))}
    for path, value in entry.edits.items():
        holder = data["extra"] if path[1:] else data
        if value is None:
            holder.pop(path[-1], None)
        else:
            holder[path[-1]] = value
    return {name: value for name, value in data.items() if name != "extra" or value}
