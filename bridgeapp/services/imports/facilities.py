"""Which bridge of the project a national form is about."""

from collections import defaultdict
from functools import cached_property

from bridgeapp.exchange.tables.cells import key
from bridgeapp.exchange.tables.rows import ImportRow
from bridgeapp.messages import InputError, message
from bridgeapp.services.imports.known_bridges import Known, KnownBridges
from bridgeapp.services.imports.likeness import likeness, squeezed_name
from bridgeapp.services.imports.namesakes import Namesakes
from bridgeapp.services.record_identity import Data


def _facility_id(data: Data) -> str:
    return squeezed_name(data.get("statutory", {}).get("facility_id", ""))


class Facilities:
    """Finds a form's bridge: by 施設ID, else by the owner's id, else by its description."""

    def __init__(self, bridges: KnownBridges) -> None:
        self._bridges = bridges
        self._given: dict[str, str] = {}
        """The 施設ID that this import has given a bridge, by its UUID."""

    def _id_of(self, known: Known) -> str:
        return self._given.get(known.uuid) or _facility_id(self._bridges.data(known))

    @cached_property
    def _by_facility_id(self) -> defaultdict[str, list[Known]]:
        """A list's 施設ID becomes the bridge's own id, so that serves for one that has no other."""
        found = defaultdict(list)
        for known in self._bridges.by_key.values():
            found[self._id_of(known) or squeezed_name(known.id)].append(known)
        return found

    def _by_id(self, entry: ImportRow, facility: str) -> Known | None:
        data = entry.data or {}
        found = self._by_facility_id[facility] if facility else []
        if not found:
            owned = self._bridges.by_id[key(entry.id)] if entry.id else []
            found = [k for k in owned if not (facility and self._id_of(k))]
            found = [k for k in found if not entry.owner or k.owner in ("", entry.owner)]
        found = [known for known in found if known.owner == entry.owner] or found
        if len(found) > 1:
            raise InputError(message("which-owner", id=entry.id or facility))
        for known in found:
            # A workbook is often begun from a copy of another bridge's.
            if known.name and squeezed_name(data.get("name", known.name)) != squeezed_name(
                known.name
            ):
                if likeness(data, self._bridges.data(known)).differing:
                    raise InputError(message("other-bridge", id=known.id, name=known.name))
                entry.notes.append(message("form-named-otherwise", name=known.name))
            return self._bridges.adopt(known, entry.owner)
        return None

    def _by_description(self, entry: ImportRow, facility: str) -> Known:
        """A namesake with another 施設ID is another bridge."""
        data = entry.data or {}
        made = f"{data.get('route', '')} {data.get('name', '')}".strip()
        entry.id = (entry.id or data.get("statutory", {}).get("facility_id") or made)[:190]
        entry.id_is_incidental = True
        namesakes = self._bridges.by_name[squeezed_name(data.get("name", ""))]
        others = [ImportRow(0, k.owner, k.id, {}) for k in namesakes if facility and self._id_of(k)]
        return Namesakes(self._bridges, [*others, entry]).bridge_of(entry)

    def bridge_of(self, entry: ImportRow) -> Known:
        facility = _facility_id(entry.data or {})
        known = self._by_id(entry, facility) or self._by_description(entry, facility)
        if facility and known not in self._by_facility_id[facility]:
            self._given[known.uuid] = facility
            self._by_facility_id[facility].append(known)
        return known
