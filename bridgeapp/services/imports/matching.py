"""Which bridge of the project a row is about."""

from collections.abc import Iterable

from bridgeapp.exchange.tables.cells import key
from bridgeapp.exchange.tables.rows import ImportRow
from bridgeapp.messages import InputError, Message, message
from bridgeapp.services.imports.facilities import Facilities
from bridgeapp.services.imports.known_bridges import Known, KnownBridges
from bridgeapp.services.imports.likeness import likeness, squeezed_name
from bridgeapp.services.imports.namesakes import Namesakes
from bridgeapp.store.project import Project


class Matcher:
    """Finds a row's bridge by owner and id.

    Where either side names no owner, the id is enough if the name agrees.

    A row whose id is only its number, or is made from its name, goes by what it describes.
    """

    def __init__(self, project: Project) -> None:
        self._bridges = KnownBridges(project)
        self.facilities = Facilities(self._bridges)
        self.begin_table(())

    def begin_table(self, entries: Iterable[ImportRow]) -> None:
        self._namesakes = Namesakes(self._bridges, entries)

    def for_description(self, entry: ImportRow) -> Known:
        if entry.id_is_incidental:
            return self._namesakes.bridge_of(entry)
        bridges, data = self._bridges, entry.whole or entry.data or {}
        name = squeezed_name(data.get("name", ""))

        def is_named_alike(known: Known) -> bool:
            return not name or not known.name or squeezed_name(known.name) == name

        if known := bridges.with_id_of(entry):
            # The national inventory keeps a number for good, through new names and rebuilding.
            if not entry.whole and "listed" not in data and not is_named_alike(known):
                if likeness(data, bridges.data(known)).differing:
                    raise InputError(message("other-bridge", id=known.id, name=known.name))
                entry.notes.append(message("renamed", old=known.name))
            return known
        alike = [
            known
            for known in bridges.by_id[key(entry.id)]
            if not (entry.owner and known.owner) and is_named_alike(known)
            if known.id == entry.id and not (entry.whole and (known.is_new or entry.owner))
        ]
        if len(alike) > 1 and not entry.whole:
            raise InputError(message("which-owner", id=entry.id))
        if len(alike) == 1:
            return bridges.adopt(alike[0], entry.owner)
        return bridges.add(entry.owner, entry.id, data)

    def for_finding(self, entry: ImportRow, notes: list[Message]) -> Known:
        """Findings never make a bridge beside others, where a slip in an id would hide them."""
        bridges = self._bridges
        if not entry.id:
            if len(bridges.by_key) != 1:
                raise InputError(message("which-bridge-row"))
            (only,) = bridges.by_key.values()
            notes.append(message("only-bridge", id=only.id))
            return only
        if entry.owner and (known := bridges.with_id_of(entry)):
            return known
        found = bridges.by_id[key(entry.id)] or bridges.by_name[squeezed_name(entry.id)]
        found = [known for known in found if not entry.owner or known.owner in (entry.owner, "")]
        if len(found) > 1:
            raise InputError(message("which-owner", id=entry.id))
        if found:
            return found[0]
        if not all(known.is_new and not known.name for known in bridges.by_key.values()):
            raise InputError(message("bridge-not-in-project", id=entry.id))
        notes.append(message("bridge-created", id=entry.id))
        return bridges.add(entry.owner, entry.id, {})
