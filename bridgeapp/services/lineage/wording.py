"""Where a change lies in a bridge and what it wrote, for the history and for conflicts."""

from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import Record
from bridgeapp.records.planning import PlanSettings
from bridgeapp.report.content import labels
from bridgeapp.services.field_wording import item_name, item_summary, title_of, value_in_words
from bridgeapp.services.lineage.combining import Spot
from bridgeapp.services.lineage.items import PRESENT, ROOT, Items, ancestry, paths_of, unmarked
from bridgeapp.services.lineage.state import records_of
from bridgeapp.services.plain_data import fields_of


class Words:
    """Words the items of one version of a bridge, or of the plan's settings."""

    def __init__(self, items: Items, is_bridge: bool = True) -> None:
        self.items, self._paths, self._records = items, paths_of(items), records_of(items)
        self._root: type[Record] = Bridge if is_bridge else PlanSettings

    def _name(self, identity: str) -> str:
        return item_name(self._root, self._paths[identity], self._records[identity])

    def place(self, spot: Spot, within: str = ROOT) -> str:
        """From the outermost item inward, leaving out the item `within` and those around it."""
        identity, field = spot
        around = set(ancestry(self.items, within))
        parts = [self._name(n) for n in ancestry(self.items, identity) if n not in around][::-1]
        if field != PRESENT:
            parts.append(title_of(self._root, (*self._paths[identity], *field)))
        return " ▸ ".join(parts)

    def value(self, spot: Spot) -> str:
        identity, field = spot
        if identity not in self.items:
            return _("(not there)")
        path, record = self._paths[identity], self._records[identity]
        if field == PRESENT:
            return (
                item_summary(self._root, path, record)
                if identity != ROOT
                else str(record.get("id", ""))
            )
        value = dict(fields_of(record)).get(field)
        if field == ("finding",) and value:
            value = " ".join(map(labels.choice, value.split(" ")))
        text = value_in_words(self._root, (*path, *field), value)
        is_assumed = unmarked(self.items[identity].get(field))[1]
        return f"{text} ({labels.choice('assumed')})" if is_assumed else text

    def told(self, spots: list[Spot], within: str = ROOT) -> list[str]:
        """Each with its value. What lies within an item that is listed whole is left out."""
        whole = {identity for identity, field in spots if field == PRESENT} - {within}
        return [
            f"{self.place(spot, within)}: {self.value(spot)}"
            for spot in dict.fromkeys(spots)
            if spot != (within, PRESENT)
            and whole.isdisjoint(list(ancestry(self.items, spot[0]))[spot[1] == PRESENT :])
        ]
