"""The log read by subject: each version that a bridge, or a group of settings, has had."""

import json
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

from sqlite_utils import Database

from bridgeapp.store import changes, rows

Data = dict[str, Any]

SETTINGS = "settings:"
"""With its name, the subject of a group of settings. A bridge's subject is its UUID."""


class Version(NamedTuple):
    change_set: changes.ChangeSet
    data: dict[str, Any] | None
    """None is deleted."""
    lineage: dict[str, Any] | None
    """As a merge stored it."""


def lineage_change(subject: str, same: list[str], lineage: dict[str, Any]) -> changes.Change:
    """What a merge stores of one subject. `same` are its UUIDs in other copies."""
    uuid = f"{subject} {changes.new_uuid()}"
    data = json.dumps({"same": same, "lineage": lineage}, ensure_ascii=False)
    return changes.Change("merges", uuid, None, {"uuid": uuid, "data": data})


class Log:
    """To be read within a transaction."""

    def __init__(self, db: Database) -> None:
        self._db = db
        self.change_sets = {step.uuid: step for step in changes.history(db)}
        self.reverted = {step.reverts for step in self.change_sets.values() if step.reverts}
        self._changes: dict[str, list[tuple[str, int]]] = defaultdict(list)
        query = """
            SELECT change_set, sequence, CASE record_table
                WHEN 'bridges' THEN record
                WHEN 'settings' THEN ? || record
                WHEN 'merges' THEN substr(record, 1, max(instr(record, ' ') - 1, 0))
                ELSE json_extract(iif(after = 'null', before, after), '$.bridge')
            END FROM changes ORDER BY sequence
        """
        for change_set, number, subject in db.execute(query, [SETTINGS]):
            self._changes[subject].append((change_set, number))
        self._bare_merges = self._changes.pop("", [])
        self.subjects = list(self._changes)

    def steps(self, subject: str) -> set[str]:
        """The change sets that touched it."""
        return {change_set for change_set, _ in self._changes.get(subject, ())}

    def versions(self, subject: str) -> Iterator[Version]:
        """Oldest first."""
        tables: dict[str, dict[str, changes.Row | None]] = defaultdict(dict)
        for change_set, found in groupby(self._changes.get(subject, ()), lambda pair: pair[0]):
            lineage = None
            for change in (changes.numbered(self._db, number) for _, number in found):
                if change.table != "merges":
                    tables[change.table][change.record] = change.after
                elif change.after:
                    lineage = json.loads(change.after["data"])["lineage"]
            own = "settings" if subject.startswith(SETTINGS) else "bridges"
            data = rows.assembled(next(iter(tables[own].values()), None), tables)
            yield Version(self.change_sets[change_set], data, lineage)

    def around(self, change_set: str) -> Iterator[tuple[str, Data | None, Data | None]]:
        """Each subject that a change set touched, as it was before and after."""
        for subject in self.subjects:
            before = None
            for version in self.versions(subject) if change_set in self.steps(subject) else ():
                if version.change_set.uuid == change_set:
                    yield subject, before, version.data
                    break
                before = version.data

    def same_bridges(self) -> dict[str, set[str]]:
        """For each bridge that was also added to other copies, all its UUIDs."""
        query = "SELECT uuid, json_extract(data, '$.same') FROM merges WHERE uuid LIKE '% %'"
        found: dict[str, set[str]] = defaultdict(set)
        for record, same in self._db.execute(query):
            subject = record.split(" ")[0]
            found[subject] |= {subject, *json.loads(same)}
        return {subject: uuids for subject, uuids in found.items() if len(uuids) > 1}

    @cached_property
    def bare_merges(self) -> dict[str, set[str]]:
        """The merges that stored no lineage and still stand, with the change sets they took in."""
        standing = dict(self._db.execute("SELECT uuid, data FROM merges WHERE uuid NOT LIKE '% %'"))
        made = {changes.numbered(self._db, n).record: by for by, n in reversed(self._bare_merges)}
        return {made[record]: set(json.loads(data)) for record, data in standing.items()}
