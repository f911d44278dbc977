"""What a change set changed, value by value, in the words of the window."""

import datetime
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from bridgeapp.messages import Message
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import undotted
from bridgeapp.services.field_wording import title_of
from bridgeapp.services.lineage.alignment import Alignment
from bridgeapp.services.lineage.items import BOOKKEEPING, ancestry
from bridgeapp.services.lineage.repairing import differences
from bridgeapp.services.lineage.state import items_of
from bridgeapp.services.lineage.wording import Words
from bridgeapp.services.record_identity import Data
from bridgeapp.store.changes import ChangeSet
from bridgeapp.store.project import Project
from bridgeapp.store.versions import SETTINGS

MOST_DETAILS = 200
_KINDS = {"edit": "{0}", "undo": N_("undo: {0}"), "redo": N_("redo: {0}")}


class Detail(NamedTuple):
    place: str
    before: str
    after: str


def label_in_words(label: Message) -> str:
    """A change set's label, with the title of the field that it names in place of its path."""
    if isinstance(path := label.args.get("path"), str):
        label = replace(label, args=label.args | {"path": title_of(Bridge, undotted(path))})
    return str(label)


def described(step: ChangeSet) -> list[str]:
    """A change set in three cells: when, by the clock here; who; and what."""
    time = datetime.datetime.fromisoformat(step.time).astimezone()
    what = _(_KINDS[step.kind]).format(label_in_words(step.label))
    return [f"{time:%Y-%m-%d %H:%M:%S}", step.author, what]


def _of_subject(
    before: Data | None, after: Data | None, step: ChangeSet, is_bridge: bool
) -> Iterator[Detail]:
    first = Alignment({}, {}, before or {}, "", ()).identities
    named = undotted(str(step.label.args.get("path", "")))
    second = Alignment(before or {}, first, after or {}, step.uuid, named).identities
    old, new = items_of(before, first, {}), items_of(after, second, {})
    words = Words(old, is_bridge), Words(new, is_bridge)
    title = (after or before or {})["id"] if is_bridge else _("Plan")
    for spot in differences(old, new):
        holders = list(ancestry(old | new, spot[0]))[1:2]
        if spot[1] not in BOOKKEEPING and all(h in old and h in new for h in holders):
            place = " ▸ ".join(filter(None, (title, words[spot[0] in new].place(spot))))
            yield Detail(place, *(side.value(spot)[:300] for side in words))


def details(project: Project, step: ChangeSet) -> list[Detail]:
    """The first `MOST_DETAILS` values that a change set altered."""
    with project.transaction():
        found = (
            detail
            for subject, before, after in project.log().around(step.uuid)
            for is_bridge in [not subject.startswith(SETTINGS)]
            if before != after
            for detail in _of_subject(before or (None if is_bridge else {}), after, step, is_bridge)
        )
        return list(islice(found, MOST_DETAILS))
