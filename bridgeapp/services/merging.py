"""Merging a copy of the project: three ways, from the state at which the two parted."""

import json
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import permutations
from pathlib import Path
from typing import Any, Literal

from bridgeapp.files import escaped
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.services.backup_restore import opened_copy
from bridgeapp.services.record_identity import IDENTITIES, Data, by_identity
from bridgeapp.store import backups
from bridgeapp.store.changes import Change
from bridgeapp.store.project import Project

Side = Literal["ours", "theirs"]
Place = tuple[str, ...]


def worded(value: Any) -> str:
    return (
        "–"
        if value is None
        else value
        if isinstance(value, str)
        else json.dumps(value, ensure_ascii=False)
    )


@dataclass(frozen=True)
class Conflict:
    uuid: str
    bridge: str
    place: Place
    ours: Any
    theirs: Any
    """None is absent, or deleted."""

    @property
    def key(self) -> Hashable:
        return self.uuid, self.place

    @property
    def path(self) -> str:
        return " / ".join(self.place) or "*"

    @property
    def summary(self) -> Message:
        values = {"ours": worded(self.ours), "theirs": worded(self.theirs)}
        return message("conflict", None, bridge=self.bridge, path=self.path, **values)


@dataclass
class Merged:
    changed: set[str] = field(default_factory=set)
    conflicts: list[Conflict] = field(default_factory=list)
    undecided: list[Conflict] = field(default_factory=list)
    """With any of these, nothing has been merged."""


Decide = Callable[[Place, Any, Any], Any]


def _three_way(base: Any, ours: Any, theirs: Any, place: Place, decide: Decide) -> Any:
    if theirs in (base, ours):
        return ours
    if ours == base:
        return theirs
    name, parts = place[-1] if place else "", (base, ours, theirs)
    is_list = not any(isinstance(part, dict | str | int | float) for part in parts)
    if is_list and name in IDENTITIES:
        keyed = [by_identity(name, part or []) for part in parts]
        return list(_by_key(keyed, place, decide, lambda key: " ".join(key) or "–").values())
    if is_list and place == ("assumed",):
        was, *now = (part or [] for part in parts)
        both = dict.fromkeys(now[0] + now[1])
        return [path for path in both if path not in was or all(path in side for side in now)]
    if is_list and name in ("spans", "tendons") and len({len(part or ()) for part in parts}) == 1:
        numbered = [dict(enumerate(part, 1)) for part in parts]
        return list(_by_key(numbered, place, decide, str).values())
    # An emptied table is stored as none; but a record that one side deleted is a conflict.
    is_table = place[:1] in (("extra",), ("site",), ("parameters",)) and len(place) <= 2
    are_tables = all(isinstance(s, dict) or (is_table and s is None) for s in (ours, theirs))
    if are_tables and isinstance(base, dict | None):
        return _by_key([part or {} for part in parts], place, decide, str)
    return decide(place, ours, theirs)


def _by_key(parts: list[Any], place: Place, decide: Decide, name: Callable[[Any], str]) -> Any:
    base, ours, theirs = parts
    found = {
        key: _three_way(base.get(key), ours.get(key), theirs.get(key), (*place, name(key)), decide)
        for key in ours | theirs
    }
    return {key: value for key, value in found.items() if value is not None}


def _spans_cross(base: Data, *sides: Data) -> bool:
    """One side removed a span, so the numbers in the other's changes may now name another."""

    def has_fewer(side: Data) -> bool:
        return len(side.get("spans", ())) < len(base.get("spans", ()))

    def names_spans(side: Data) -> bool:
        return any(
            side.get(k) != base.get(k) for k in ("inspections", "repairs", "scenarios", "assumed")
        )

    return any(has_fewer(one) and names_spans(other) for one, other in permutations(sides))


class _Merge:
    def __init__(
        self, project: Project, copy: Project, choices: Mapping[Hashable, Side], prefer: Side | None
    ):
        self.project, self.copy, self.result = project, copy, Merged()
        self._choices, self._prefer = choices, prefer
        known = project.known_change_sets()
        self.news = [step for step in copy.history() if step.uuid not in known]

    def bridges(self) -> Iterator[tuple[str, Bridge | None]]:
        changes: defaultdict[str, list[Change]] = defaultdict(list)
        for step in self.news:
            for change in self.copy.changes_in(step.uuid):
                changes[change.bridge].append(change)
        for uuid, own in changes.items():
            base, theirs = self.copy.data(uuid, own), self.copy.data(uuid)
            if base == theirs:
                continue
            # Both may have added the same bridge, each under a UUID of its own.
            either = base or theirs or {}
            if self.project.data(uuid) is None:
                uuid = self.project.find(either.get("owner", ""), either["id"]) or uuid
            yield uuid, self._bridge(uuid, base, self.project.data(uuid), theirs)

    def _bridge(
        self, uuid: str, base: Data | None, ours: Data | None, theirs: Data | None
    ) -> Bridge | None:
        def decide(place: Place, own: Any, other: Any) -> Any:
            conflict = Conflict(uuid, (ours or theirs or {})["id"], place, own, other)
            self.result.conflicts.append(conflict)
            side = self._choices.get(conflict.key, self._prefer)
            self.result.undecided += [conflict] * (side is None)
            return own if side is None else {"ours": own, "theirs": other}[side]

        if base and ours and theirs and ours != theirs and _spans_cross(base, ours, theirs):
            return parse_bridge(decide((), ours, theirs))
        data = _three_way(base, ours, theirs, (), decide)
        try:
            return None if data is None else parse_bridge(data)
        except InputError:
            # Each change was sound alone, but together they contradict each other.
            data = decide((), ours, theirs)
            return None if data is None else parse_bridge(data)


def merge(
    project: Project,
    copy_path: Path,
    choices: Mapping[Hashable, Side] | None = None,
    prefer: Side | None = None,
) -> Merged:
    """As one change set, after a backup; or not at all while a conflict is undecided."""
    with opened_copy(copy_path) as copy, copy.transaction():
        merging, before = _Merge(project, copy, choices or {}, prefer), project.known_change_sets()
        bridges = list(merging.bridges())
        if merging.result.undecided or not merging.news:
            return merging.result
        project.copy_to(backups.new_path(project.path, "before-merge"))
        authors = sorted({step.author for step in merging.news})
        label = message("edit-merge", file=escaped(copy_path.name), authors=authors)
        with project.transaction(writes=True):
            if project.known_change_sets() != before:
                raise InputError(message("changed-elsewhere"), source=str(project.path))
            inspections = (i for _, bridge in bridges if bridge for i in bridge.inspections)
            for image in {photo.image for inspection in inspections for photo in inspection.photos}:
                if content := copy.photo(image):
                    project.add_photo(content)
            # Deletions first, which may free an id that another bridge takes.
            bridges.sort(key=lambda pair: pair[1] is not None)
            merging.result.changed = project.save(
                bridges, label, [step.uuid for step in merging.news]
            )
    return merging.result
