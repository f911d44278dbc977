"""Merging one bridge, or one group of settings, and wording what the user must decide."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cached_property

from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.paths import value_at
from bridgeapp.services.given_effects import EFFECTS, loads_differ
from bridgeapp.services.lineage.combining import OURS, THEIRS, Combination, Copy, Spot
from bridgeapp.services.lineage.items import (
    BOOKKEEPING,
    DOUBT,
    PRESENT,
    ROOT,
    Items,
    paths_of,
    unmarked,
)
from bridgeapp.services.lineage.repairing import as_far_as_sound, differences
from bridgeapp.services.lineage.state import data_of, identities_of, items_of
from bridgeapp.services.lineage.wording import Words
from bridgeapp.services.record_identity import Data


@dataclass(frozen=True)
class Question:
    key: Hashable
    place: str
    ours: str
    theirs: str
    """What stands if that side is chosen."""


Answer = Callable[[Question], int | None]
"""The side chosen; None while the user has not said."""


def _listed(heading: str, lines: list[str], most: int = 12) -> str:
    return "\n".join([heading, *lines[:most], *["…"] * (len(lines) > most)]) if lines else heading


def _fault(items: Items) -> str | None:
    """Why these items make no valid bridge."""
    try:
        if items:
            parse_bridge(data_of(items))
    except InputError as error:
        return str(error.messages[0])
    except ValueError:
        return _("A finding would have values that do not go together.")
    return None


class BridgeMerge:
    """The merge of one bridge. `items` are the outcome, and `lineage` is stored with it."""

    def __init__(self, ours: Copy, theirs: Copy, change_set: str, answer: Answer, is_bridge: bool):
        self._both = Combination(ours, theirs, change_set)
        self._answer, self._is_bridge, self._change_set = answer, is_bridge, change_set
        self.lineage = self._both.lineage
        if self._spans_are_in_doubt():
            self.items = self._one_side_whole()
        else:
            self.items = self._both.settled(self._ask)
        if is_bridge and (fault := _fault(self.items)):
            self.items = self._without_contradiction(fault)
        if is_bridge and self.items and all(self._both.sides):
            self._outdate_effects()

    def bridge(self) -> Bridge | None:
        return parse_bridge(data_of(self.items)) if self.items else None

    def record(self, data: Data | None) -> None:
        """Bring the lineage up to the data that is stored."""
        items = items_of(data, identities_of(self.items), self.items)
        self.lineage.record(items, self._change_set)

    @cached_property
    def _words(self) -> list[Words]:
        return [Words(items, self._is_bridge) for items in self._both.sides]

    def _ask(self, spot: Spot, lost: list[Spot]) -> int:
        identity, field = spot
        holder = OURS if identity in self._both.sides[OURS] else THEIRS
        words = self._words[holder]
        if field == PRESENT:
            changed = words.told([s for s in lost if s[0] in words.items], identity)
            texts = [_("Removed")] * 2
            texts[holder] = _listed(_("Kept, with:"), changed) if changed else _("Kept")
        else:
            texts = [side.value(spot) for side in self._words]
        place, copy = words.place(spot) or _("The whole bridge"), self._words[THEIRS]
        if identity in copy.items and (there := copy.place((identity, PRESENT))) not in place:
            place = _("{place} (in the copy: {there})").format(place=place, there=there)
        side = self._answer(Question(spot, place, *texts))
        return holder if side is None else side

    def _own_news(self, side: int) -> list[Spot]:
        return sorted(spot for spot in self._both.news[side] if spot[1] not in BOOKKEEPING)

    def _spans_are_in_doubt(self) -> bool:
        """Whether one side removed one of several equal spans, and the other worked on a span."""

        def concerns_spans(side: int) -> bool:
            items = self._both.sides[side]
            paths = paths_of(items)
            return any(
                paths.get(identity, ("spans",))[:1] == ("spans",) or name[-1] in ("span", "spans")
                for identity, name in self._own_news(side)
            )

        return all(self._both.sides) and any(
            (ROOT, DOUBT) in self._both.news[side] and concerns_spans(1 - side)
            for side in (OURS, THEIRS)
        )

    def _one_side_whole(self) -> Items:
        place = _("One of several equal spans was removed, and it is not known which")
        return self._choose("doubt", place, self._both.sides, self._both.sides[::-1])

    def _without_contradiction(self, fault: str) -> Items:
        sides = self._both.sides
        starts = [sides[side] or sides[1 - side] for side in (OURS, THEIRS)]
        options = [as_far_as_sound(s, self.items, lambda items: not _fault(items)) for s in starts]
        place = _("The changes do not go together. {reason}").format(reason=fault)
        return self._choose("contradiction", place, options, [self.items] * 2)

    def _choose(self, key: str, place: str, options: list[Items], goals: list[Items]) -> Items:
        """Each option is shown by the changes of the other side that it leaves out."""
        texts = []
        for side in (OURS, THEIRS):
            news, other = self._both.news[1 - side], self._words[1 - side]
            left_out = [s for s in differences(options[side], goals[side]) if s in news]
            spots = [spot for spot in left_out if spot[1] not in BOOKKEEPING]
            lines = other.told([spot for spot in spots if spot[0] in other.items])
            own = self._words[side]
            gone = [own.place(s) for s in spots if s[0] not in other.items and s[0] in own.items]
            lines += [_("removal of {item}").format(item=item) for item in gone]
            texts.append(_listed(_("Keeps its own changes, and leaves out:"), lines))
        chosen = options[self._answer(Question(key, place, *texts)) or OURS]
        for identity, name in differences(*options):
            value = chosen.get(identity, {}).get(name)
            self.lineage.write(identity, name, value, self._change_set)
        return chosen

    def _outdate_effects(self) -> None:
        """Given moments and shears are out of date if the other side changed their span."""
        given = [
            (identity, (name,))
            for identity, item in self.items.items()
            for name in EFFECTS
            if unmarked(item.get((name,)))[0] is not None
        ]
        if not given:
            return
        versions = [
            (items, paths_of(items), parse_bridge(data_of(items)))
            for items in (self.items, *self._both.sides)
        ]
        for identity, name in given:
            merged, *entered_for = (
                value_at(bridge, paths[identity][:2])
                for items, paths, bridge in versions
                if items.get(identity, {}).get(name) == self.items[identity][name]
            )
            if all(loads_differ(span, merged) for span in entered_for):
                self.items[identity] = self.items[identity] | {("outdated",): True}
