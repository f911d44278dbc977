"""A bridge as rows of the project file, and back."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from sqlite_utils import Database

from bridgeapp.records.bridge import Bridge
from bridgeapp.store.changes import Change, Row, as_json, new_uuid, select
from bridgeapp.store.schema import CHILD_TABLES


def _bridge_row(db: Database, uuid: str) -> Row | None:
    return next(iter(select(db, "bridges", "uuid", uuid)), None)


def _child_rows(db: Database, table: str, uuid: str) -> list[Row]:
    return select(db, table, "bridge", uuid, "position")


def read_data(db: Database, uuid: str) -> dict[str, Any] | None:
    """The bridge as plain data."""
    if (own := _bridge_row(db, uuid)) is None:
        return None
    tables = {
        table: {row["uuid"]: row for row in _child_rows(db, table, uuid)} for table in CHILD_TABLES
    }
    return assembled(own, tables)


def assembled(
    row: Row | None, tables: Mapping[str, Mapping[str, Row | None]]
) -> dict[str, Any] | None:
    """Plain data from a bridge's row, and its other rows by table and UUID."""
    if row is None:
        return None
    data: dict[str, Any] = json.loads(row["data"])
    for table in CHILD_TABLES:
        rows = filter(None, tables.get(table, {}).values())
        if kept := sorted(rows, key=lambda child: child["position"]):
            data[table] = [json.loads(child["data"]) for child in kept]
    return data


def member_grades(db: Database, uuid: str | None) -> dict[str, list[str]]:
    """By bridge, the grades of members, but for those that a later year's diagnosis outdates."""
    query = """
        WITH readable AS NOT MATERIALIZED (SELECT * FROM inspections WHERE json_valid(data))
        SELECT own.bridge, group_concat(DISTINCT json_extract(member.value, '$.grade'))
        FROM readable AS own, json_each(own.data, '$.members') AS member
        WHERE instr(own.data, '"members":') AND own.bridge = coalesce(?, own.bridge)
            AND NOT EXISTS (
                SELECT 1 FROM readable AS later
                WHERE later.bridge = own.bridge AND json_extract(later.data, '$.grade') NOT NULL
                    AND substr(json_extract(later.data, '$.date'), 1, 4)
                        > json_extract(own.data, '$.date')
            )
        GROUP BY own.bridge
    """
    return {bridge: found.split(",") for bridge, found in db.execute(query, [uuid]) if found}


def id_released(db: Database, uuid: str, bridge: Bridge | None) -> Iterator[Change]:
    """If the bridge is to give up its id, the change that lets another take that first."""
    row = _bridge_row(db, uuid)
    if row and (bridge is None or (row["owner"], row["id"]) != (bridge.owner, bridge.id)):
        yield Change("bridges", uuid, row, row | {"id": uuid})


def _listed(bridge: Bridge) -> Row:
    """What the inventory shows and searches, so that it need not read each bridge."""
    own = ("owner", "id", "name", "year_built", "grade", "latitude", "longitude", "listed")
    due, due_by = bridge.next_inspection or (None, None)
    return {name: getattr(bridge, name) for name in own} | {
        "kind": ",".join(dict.fromkeys(span.kind for span in bridge.spans)),
        "due": due,
        "due_by": due_by,
        "place": f"{bridge.route} {bridge.location}".strip(),
    }


def differences(db: Database, uuid: str, bridge: Bridge | None) -> list[Change]:
    """The changes that make the stored bridge this one, or delete it, in an order that is safe."""
    data = {} if bridge is None else bridge.plain()
    before, children = _bridge_row(db, uuid), list[Change]()
    for table in CHILD_TABLES:
        stored, items = _child_rows(db, table, uuid) if before else [], data.pop(table, [])
        children += _child_changes(table, uuid, stored, items) if stored or items else ()
    if bridge is None:
        changes = [*children, Change("bridges", uuid, before, None)]
    else:
        after = {"uuid": uuid, **_listed(bridge), "data": as_json(data)}
        changes = [Change("bridges", uuid, before, after), *children]
    return [change for change in changes if change.before != change.after]


def _identity(data: dict[str, Any]) -> tuple[Any, ...]:
    return tuple(data.get(key) for key in ("date", "name", "kind", "year"))


def _child_changes(
    table: str, bridge: str, rows: Sequence[Row], items: Sequence[dict[str, Any]]
) -> Iterator[Change]:
    """An item keeps the UUID of the row that it equals, else shares a date or name with.

    Failing both it takes over the row left in its own place, as when it was renamed.
    """
    free = {row["uuid"]: json.loads(row["data"]) for row in rows}
    by_uuid = {row["uuid"]: row for row in rows}
    matched: dict[int, str] = {}
    for same in (
        lambda uuid, n: free[uuid] == items[n],
        lambda uuid, n: _identity(free[uuid]) == _identity(items[n]),
        lambda uuid, n: by_uuid[uuid]["position"] == n,
    ):
        for n in (n for n in range(len(items)) if n not in matched) if free else ():
            if found := next((uuid for uuid in free if same(uuid, n)), None):
                matched[n] = found
                del free[found]
    for uuid in free:
        yield Change(table, uuid, by_uuid[uuid], None)
    for n, item in enumerate(items):
        uuid = matched.get(n) or new_uuid()
        after = {"uuid": uuid, "bridge": bridge, "position": n, "data": as_json(item)}
        yield Change(table, uuid, by_uuid.get(uuid), after)
