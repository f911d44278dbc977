"""Rows of one table that say different things of the same bridge, hole or depth."""

from collections.abc import Hashable, Iterator
from typing import Any

from bridgeapp.exchange.tables.rows import Data, ImportRow
from bridgeapp.messages import message


def _statements(data: Data) -> Iterator[tuple[Hashable, Any]]:
    yield from ((key, v) for key, v in data.items() if key not in ("inspections", "extra", "spans"))
    for inspection in data.get("inspections", ()):
        date = inspection.get("date")
        if "grade" in inspection:
            yield (date, "grade"), inspection["grade"]
        for hole in inspection.get("drillings", ()):
            yield (date, hole.get("span", 1), hole["girder"], hole["side"], hole["tendon"]), hole
        for profile in inspection.get("profiles", ()):
            for point in profile["points"]:
                yield (date, profile["name"], point["depth_mm"], point.get("depth_to_mm")), point


def set_aside_repeats(entries: list[ImportRow]) -> None:
    """The first stands. A later row that only adds, as one for each inspection does, is kept."""
    by_bridge: dict[tuple[str, str], list[ImportRow]] = {}
    for entry in entries:
        if entry.data and not entry.problem:
            by_bridge.setdefault((entry.owner, entry.id), []).append(entry)
    for rows in (rows for rows in by_bridge.values() if rows[1:]):
        said, extra = dict[Hashable, tuple[int, Any]](), Data()
        for entry in rows:
            assert entry.data is not None
            own = dict(_statements(entry.data))
            clashes = (said[key][0] for key in own.keys() & said.keys() if said[key][1] != own[key])
            if (row := min(clashes, default=None)) is not None:
                entry.problem = message("repeats-row", row=row)
                continue
            said.update({key: (entry.row, value) for key, value in own.items() if key not in said})
            if kept := entry.data.get("extra"):
                entry.data["extra"] = {
                    name if extra.setdefault(name, v) == v else f"{name} (row {entry.row})": v
                    for name, v in kept.items()
                }
