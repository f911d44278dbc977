"""Which bridge of the project a row is about."""

from collections import defaultdict
from dataclasses import dataclass

from bridgeapp.exchange.tables.cells import key
from bridgeapp.exchange.tables.rows import ImportRow
from bridgeapp.messages import InputError, Message, message
from bridgeapp.store.changes import new_uuid
from bridgeapp.store.project import Project


@dataclass(slots=True)
class Known:
    uuid: str
    owner: str
    id: str
    name: str
    year_built: int | None
    is_new: bool = False


def _squeezed(name: str) -> str:
    return "".join(key(name).split())


class Matcher:
    """By owner and id; where either side names no owner, by the id if the name agrees."""

    def __init__(self, project: Project) -> None:
        self._by_id: defaultdict[str, list[Known]] = defaultdict(list)
        self._by_name: defaultdict[str, list[Known]] = defaultdict(list)
        self._by_key: dict[tuple[str, str], Known] = {}
        for e in project.entries():
            self._note(Known(e.uuid, e.owner, e.id, e.name, e.year_built))

    def _note(self, known: Known) -> Known:
        self._by_key[known.owner, known.id] = known
        self._by_id[key(known.id)].append(known)
        self._by_name[_squeezed(known.name)].append(known)
        return known

    def for_description(self, entry: ImportRow) -> Known:
        data = entry.whole or entry.data or {}
        name, year = _squeezed(data.get("name", "")), data.get("year_built")

        def is_named_alike(known: Known) -> bool:
            return not name or not known.name or _squeezed(known.name) == name

        if known := self._by_key.get((entry.owner, entry.id)):
            is_vouched = entry.owner or entry.whole or (year and year == known.year_built)
            if not is_vouched and not is_named_alike(known):
                if year and known.year_built:
                    raise InputError(message("other-bridge", id=known.id, name=known.name))
                entry.notes.append(message("renamed", old=known.name))
            return known
        alike = [
            known
            for known in self._by_id[key(entry.id)]
            if not (entry.owner and known.owner) and is_named_alike(known)
            if known.id == entry.id and not (entry.whole and (known.is_new or entry.owner))
        ]
        if len(alike) > 1 and not entry.whole:
            raise InputError(message("which-owner", id=entry.id))
        if len(alike) == 1:
            if entry.owner:
                # It takes this owner, and is no longer there for another's bridge of that id.
                del self._by_key[alike[0].owner, alike[0].id]
                alike[0].owner, self._by_key[entry.owner, entry.id] = entry.owner, alike[0]
            return alike[0]
        return self._note(
            Known(new_uuid(), entry.owner, entry.id, data.get("name", ""), year, True)
        )

    def for_finding(self, entry: ImportRow, notes: list[Message]) -> Known:
        """Findings never make a bridge beside others, where a slip in an id would hide them."""
        if not entry.id:
            if len(self._by_key) != 1:
                raise InputError(message("which-bridge-row"))
            (only,) = self._by_key.values()
            notes.append(message("only-bridge", id=only.id))
            return only
        if entry.owner and (known := self._by_key.get((entry.owner, entry.id))):
            return known
        found = self._by_id[key(entry.id)] or self._by_name[_squeezed(entry.id)]
        found = [known for known in found if not entry.owner or known.owner in (entry.owner, "")]
        if len(found) > 1:
            raise InputError(message("which-owner", id=entry.id))
        if not found and not all(
            known.is_new and not known.name for known in self._by_key.values()
        ):
            raise InputError(message("bridge-not-in-project", id=entry.id))
        if not found:
            notes.append(message("bridge-created", id=entry.id))
        return (
            found[0]
            if found
            else self._note(Known(new_uuid(), entry.owner, entry.id, "", None, True))
        )
