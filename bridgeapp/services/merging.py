"""Making a field copy of the project, and merging a copy into it."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from bridgeapp.messages import InputError, Message, message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.services.backup_restore import opened_copy
from bridgeapp.services.editing import unused_name
from bridgeapp.services.lineage.bridge_merge import BridgeMerge, Question
from bridgeapp.services.lineage.combining import OURS, THEIRS, Copy
from bridgeapp.services.lineage.items import ROOT, unmarked
from bridgeapp.services.lineage.pairing import paired
from bridgeapp.services.lineage.state import data_of
from bridgeapp.services.lineage.writes import Lineage, replayed
from bridgeapp.services.record_identity import Data
from bridgeapp.store import backups, connection
from bridgeapp.store.changes import new_uuid
from bridgeapp.store.project import Project
from bridgeapp.store.versions import SETTINGS, Log, lineage_change

Side = Literal["ours", "theirs"]
_DIGEST = re.compile(r'"([0-9a-f]{64})"')


@dataclass(frozen=True)
class Conflict:
    """Something that both copies changed, in the user's words."""

    key: Hashable
    bridge: str
    place: str
    ours: str
    theirs: str

    @property
    def summary(self) -> Message:
        ours, theirs = (
            text.replace("\n", " ", 1).replace("\n", "; ") for text in (self.ours, self.theirs)
        )
        place = self.place.rstrip(".。")
        return message("conflict", bridge=self.bridge, place=place, ours=ours, theirs=theirs)


@dataclass
class Merged:
    changed: set[str] = field(default_factory=set)
    """The bridges, by UUID."""
    has_changed_settings: bool = False
    conflicts: list[Conflict] = field(default_factory=list)
    undecided: list[Conflict] = field(default_factory=list)
    """With any of these, nothing has been merged."""

    @property
    def summary(self) -> list[Message]:
        settings = [message("settings-merged")] * self.has_changed_settings
        return [message("merged", count=len(self.changed)), *settings]


class _Merge:
    """What merging the copy would store. It writes nothing itself."""

    def __init__(
        self, project: Project, copy: Project, choices: Mapping[Hashable, Side], prefer: Side | None
    ):
        self.result, self._choices, self._prefer = Merged(), choices, prefer
        self._project, self._copy, self._change_set = project, copy, new_uuid()
        self.logs = project.log(), copy.log()
        self._same = [log.same_bridges() for log in self.logs]
        self._taken = [_taken(*self.logs), _taken(*self.logs[::-1])]
        self.settings: dict[str, Data] = {}
        self.lineages: dict[str, tuple[list[str], Lineage]] = {}
        """By subject, with its UUIDs in other copies."""
        self.authors: set[str] = set()
        merges = {own: self._merged(own, other) for own, other in self._subjects()}
        self.bridges: dict[str, Bridge | None] = {
            s: found[0].bridge() for s, found in merges.items() if _is_bridge(s)
        }
        self._keep_ids_apart()
        for subject, found in merges.items():
            self._keep(subject, *found)

    def _uuids(self, side: int, subject: str) -> set[str]:
        return self._same[side].get(subject, {subject})

    def _subjects(self) -> Iterator[tuple[str, str]]:
        """Ours and theirs, for each that the copy has changed. Both may have added one bridge."""
        ours, theirs = self.logs
        own_by_uuid = {uuid: own for own, uuids in self._same[OURS].items() for uuid in uuids}
        in_copy = {uuid for other in theirs.subjects for uuid in self._uuids(THEIRS, other)}
        used = set(theirs.subjects)
        for other in theirs.subjects:
            taken = self._taken[OURS] if _is_bridge(other) else set()
            if not (news := theirs.steps(other) - ours.steps(other) - taken):
                continue
            self.authors |= {theirs.change_sets[step].author for step in news}
            own = other
            if _is_bridge(other) and self._project.data(other) is None:
                twins = [own_by_uuid.get(u, u) for u in sorted(self._uuids(THEIRS, other))]
                if data := self._copy.data(other):
                    namesake = self._project.find(data.get("owner", ""), data["id"])
                    if namesake and in_copy.isdisjoint(self._uuids(OURS, namesake)):
                        twins.append(namesake)
                own = next((twin for twin in twins if twin not in used and ours.steps(twin)), other)
                used.add(own)
            yield own, other

    def _merged(self, own: str, other: str) -> tuple[BridgeMerge, Lineage, list[str]]:
        ours, theirs = self.logs
        before = replayed(ours.versions(own), ours.reverted)
        lineages = before, replayed(theirs.versions(other), theirs.reverted)
        if ours.steps(own) <= theirs.steps(other):
            # The copy went on from just what this project has, and may have undone a merge.
            lineages = Lineage(), lineages[THEIRS]
        bare = {*self._taken[OURS], *self._taken[THEIRS], *ours.bare_merges, *theirs.bare_merges}
        lineages = paired(*lineages, bare)

        def answer(question: Question) -> int | None:
            return self._answer(own, _title(*lineages) if _is_bridge(own) else _("Plan"), question)

        copies = [Copy(*both) for both in zip(lineages, self._taken, strict=True)]
        merged = BridgeMerge(
            copies[OURS], copies[THEIRS], self._change_set, answer, _is_bridge(own)
        )
        return merged, before, sorted(self._uuids(OURS, own) | self._uuids(THEIRS, other))

    def _answer(self, subject: str, title: str, asked: Question) -> int | None:
        conflict = Conflict((subject, asked.key), title, asked.place, asked.ours, asked.theirs)
        self.result.conflicts.append(conflict)
        if (side := self._choices.get(conflict.key, self._prefer)) is None:
            self.result.undecided.append(conflict)
            return None
        return OURS if side == "ours" else THEIRS

    def _keep_ids_apart(self) -> None:
        """If two bridges would share an id, the user says which keeps it. The other is numbered."""
        now = {entry.uuid: (entry.owner, entry.id) for entry in self._project.entries()}
        holders = defaultdict(list)
        for uuid in now | self.bridges:
            if uuid not in self.bridges:
                holders[now[uuid]].append(uuid)
            elif bridge := self.bridges[uuid]:
                holders[bridge.owner, bridge.id].append(uuid)
        for (owner, name), uuids in list(holders.items()):
            keeper, *others = sorted(uuids, key=lambda uuid: now.get(uuid) != (owner, name))
            for other in others:
                pair = [self.bridges.get(u) or self._project.bridge(u) for u in (keeper, other)]
                free = unused_name(name, [i for o, i in holders if o == owner])
                holders[owner, free] = []
                text = _("“{name}” keeps it, and the other becomes {id}")
                ours, theirs = (text.format(name=bridge.title, id=free) for bridge in pair)
                asked = Question(("id", keeper), _("Two bridges would have this id"), ours, theirs)
                loser, renamed = other, pair[THEIRS]
                if self._answer(other, name, asked) == THEIRS:
                    keeper, loser, renamed = other, keeper, pair[OURS]
                self.bridges[loser] = renamed.model_copy(update={"id": free})

    def _keep(self, subject: str, merged: BridgeMerge, before: Lineage, same: list[str]) -> None:
        if _is_bridge(subject):
            bridge = self.bridges[subject]
            data = bridge.plain() if bridge else None
            is_changed = data != self._project.data(subject)
            if not is_changed:
                del self.bridges[subject]
        else:
            name, data = subject.removeprefix(SETTINGS), data_of(merged.items)
            if is_changed := (data or {}) != self._project.settings(name):
                self.settings[name] = data or {}
        merged.record(data)
        if is_changed or merged.lineage.change_sets() != before.change_sets():
            self.lineages[subject] = same, merged.lineage


def _is_bridge(subject: str) -> bool:
    return not subject.startswith(SETTINGS)


def _title(*lineages: Lineage) -> str:
    own = next(lineage.latest()[ROOT] for lineage in lineages if lineage.writes)
    return " ".join(dict.fromkeys(unmarked(own[n])[0] for n in (("id",), ("name",)) if n in own))


def _taken(log: Log, other: Log) -> set[str]:
    """What a project took in by merges that stored no lineage, and the other's such merges of
    nothing but what it knows."""
    taken = set[str]().union(*log.bare_merges.values())
    for step, took in other.bare_merges.items():
        if step not in log.change_sets and all(s in taken or s in log.change_sets for s in took):
            taken.add(step)
    return taken


def merge(
    project: Project,
    copy_path: Path,
    choices: Mapping[Hashable, Side] | None = None,
    prefer: Side | None = None,
) -> Merged:
    """Takes a copy's changes into the project as one change set, after a backup.

    Nothing is merged while a conflict is undecided.
    """
    with opened_copy(copy_path) as copy, copy.transaction():
        copy.check()
        with project.transaction():
            merging = _Merge(project, copy, choices or {}, prefer)
        if merging.result.undecided or not merging.lineages:
            return merging.result
        project.copy_to(backups.new_path(project.path, "before-merge"))
        label = message("edit-merge", file=copy_path.name, authors=sorted(merging.authors))
        notes = [lineage_change(s, same, of.plain()) for s, (same, of) in merging.lineages.items()]
        with project.transaction(writes=True):
            if len(project.history()) != len(merging.logs[OURS].change_sets):
                raise InputError(message("changed-elsewhere"), source=str(project.path))
            for digest in set(_DIGEST.findall("".join(str(note.after) for note in notes))):
                if content := copy.photo(digest):
                    project.add_photo(content)
            project.save_merge(merging.bridges, merging.settings, notes, label)
    merging.result.changed = set(merging.bridges)
    merging.result.has_changed_settings = bool(merging.settings)
    return merging.result


def make_field_copy(project_path: Path, copy_path: Path) -> Message:
    """Copies the project for work elsewhere.

    A file that is there already is never replaced, as it may hold work not yet merged.
    """
    with Project(project_path) as project, connection.creating(copy_path) as scratch:
        project.copy_to(scratch)
    return message("field-copy-made", file=str(copy_path))
