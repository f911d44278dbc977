"""Matching the rows of a list whose ids only count them, or are made from their names."""

from collections import Counter
from collections.abc import Iterable
from itertools import chain, count

from bridgeapp.exchange.tables.cells import is_nameless
from bridgeapp.exchange.tables.rows import ImportRow
from bridgeapp.messages import InputError, first_few, message
from bridgeapp.services.imports.known_bridges import Known, KnownBridges
from bridgeapp.services.imports.likeness import (
    Likeness,
    likeness,
    route_key,
    says_nothing_new,
    squeezed_name,
)

_NAMES_THAT_SHOW_NUMBERS_HOLD = 3


def _name(entry: ImportRow) -> str:
    return squeezed_name((entry.data or {}).get("name", ""))


def _may_be(like: Likeness, is_named: bool) -> bool:
    """Whether a namesake differs too little to be taken for another bridge."""
    differing = like.differing + (like.same_route is False)
    if not is_named:
        return not differing and like.same_width is not False
    return not differing or (differing == 1 and bool(like.agreeing or like.same_route))


def _is_enough(like: Likeness, is_named: bool) -> bool:
    """Whether a namesake that nothing contradicts is the same bridge."""
    if is_named:
        return bool(like.agreeing or like.same_route)
    is_plausible = like.same_width is not False and not like.inspected_just_before
    return like.agreeing > 1 or (like.agreeing == 1 and is_plausible)


class Namesakes:
    """Finds the bridges of one table's rows by what they describe.

    Rows that are sure of their bridge get it first, and no two get the same.
    """

    def __init__(self, bridges: KnownBridges, entries: Iterable[ImportRow]) -> None:
        self._bridges = bridges
        self._matched: dict[tuple[str, str], Known] = {}
        """By the owner and id of their rows."""
        self._by_name_and_route: dict[str, dict[str, list[Known]]] = {}
        rows = [entry for entry in entries if entry.data is not None and not entry.problem]
        owned = (bridges.with_id_of(entry) for entry in rows if not entry.id_is_incidental)
        self._taken = {known.uuid for known in owned if known}
        unsure = {(entry.owner, entry.id): entry for entry in rows[::-1] if entry.id_is_incidental}
        self._numbers_hold = self._keep_their_names(unsure.values())
        for test in (self._unchanged, self._surely):
            found = [(e, test(e)) for key, e in unsure.items() if key not in self._matched]
            wanted = Counter(known.uuid for _, known in found if known)
            for entry, known in found:
                if known and wanted[known.uuid] == 1:
                    self._claim(entry, known)

    def bridge_of(self, entry: ImportRow) -> Known:
        """A row that may or may not be a known bridge is refused."""
        known = self._matched.get((entry.owner, entry.id)) or self._corrected(entry)
        return self._bridges.adopt(self._claim(entry, known or self._added(entry)), entry.owner)

    def _keep_their_names(self, rows: Iterable[ImportRow]) -> bool:
        """Whether the numbers go with the same names as in the project, as real ids do."""
        pairs = {
            (_name(entry), squeezed_name(known.name))
            for entry in rows
            if entry.id.isdecimal() and (known := self._bridges.with_id_of(entry))
        }
        named = sum(not is_nameless(name) for name, _ in pairs)
        return named >= _NAMES_THAT_SHOW_NUMBERS_HOLD and all(new == old for new, old in pairs)

    def _claim(self, entry: ImportRow, known: Known) -> Known:
        self._matched[entry.owner, entry.id] = known
        self._taken.add(known.uuid)
        return known

    def _likeness(self, entry: ImportRow, known: Known) -> Likeness:
        return likeness(entry.data or {}, self._bridges.data(known))

    def _adds_nothing(self, entry: ImportRow, known: Known) -> bool:
        return says_nothing_new(entry.data or {}, self._bridges.data(known))

    def _of_same_id(self, entry: ImportRow) -> Known | None:
        known = self._bridges.with_id_of(entry)
        return known if known and known.uuid not in self._taken else None

    def _of_same_name(self, entry: ImportRow) -> list[Known]:
        """Of those without a real name, only the ones on its route."""
        name, route = _name(entry), route_key(entry.data or {})
        if (by_route := self._by_name_and_route.get(name)) is None:
            by_route = self._by_name_and_route[name] = {}
            for known in self._bridges.by_name[name] if name else ():
                by_route.setdefault(route_key(self._bridges.data(known)), []).append(known)
        return [
            known
            for own in ((route, "") if route and is_nameless(name) else by_route)
            for known in by_route.get(own, ())
            if known.uuid not in self._taken
            if known.owner == entry.owner or not (known.owner and entry.owner)
        ]

    def _unchanged(self, entry: ImportRow) -> Known | None:
        """The bridge of its id, if the row adds nothing to it; as when a file is read again."""
        known = self._of_same_id(entry)
        return known if known and self._adds_nothing(entry, known) else None

    def _surely(self, entry: ImportRow) -> Known | None:
        """The one namesake that nothing contradicts, and that agrees in more than its name."""
        is_named = not is_nameless(_name(entry))
        alike = ((known, self._likeness(entry, known)) for known in self._of_same_name(entry))
        found = [
            (k, like) for k, like in alike if not like.differing if like.same_route is not False
        ]
        if len(found) == 1:
            known, like = found[0]
            if _is_enough(like, is_named) or (is_named and known.id == entry.id):
                return known
        same = [known for known, like in found if like.agreeing if self._adds_nothing(entry, known)]
        return same[0] if len(same) == 1 else None

    def _corrected(self, entry: ImportRow) -> Known | None:
        """The bridge of its id, if the row differs from that only as a correction would."""
        if (known := self._of_same_id(entry)) is None:
            return None
        name, like = _name(entry), self._likeness(entry, known)
        fits = not like.differing and like.same_route is not False
        if not name or not known.name:
            if not fits:
                raise InputError(message("other-bridge", id=known.id, name=known.name))
            return known
        if name != squeezed_name(known.name):
            if not fits or like.agreeing < 2:
                return None
            entry.notes.append(message("renamed", old=known.name))
            return known
        if is_nameless(name):
            return known if fits and self._numbers_hold else None
        is_numbered_alike = entry.id.isdecimal() and like.differing < 2
        is_near = like.agreeing or like.same_route is not False
        return known if self._numbers_hold or (is_numbered_alike and is_near) else None

    def _added(self, entry: ImportRow) -> Known:
        data, is_named = entry.data or {}, not is_nameless(_name(entry))
        alike = self._of_same_name(entry)
        if doubts := [k.id for k in alike if _may_be(self._likeness(entry, k), is_named)]:
            raise InputError(message("same-name-only", ids=first_few(doubts, 5)))
        stem = f"{entry.id} {data.get('name', '') * entry.id.isdecimal()}".strip()[:190]
        ids = chain([entry.id, stem], (f"{stem} ({n})" for n in count(2)))
        free = next(own for own in ids if (entry.owner, own) not in self._bridges.by_key)
        entry.notes += [message("id-renumbered", id=free)] * (free != entry.id)
        return self._bridges.add(entry.owner, free, data)
