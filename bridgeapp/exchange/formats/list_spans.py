"""A register that has a row for each span."""

from collections import defaultdict

from bridgeapp.exchange.formats.lenient import MOST_SPANS
from bridgeapp.exchange.tables import cells, headings
from bridgeapp.exchange.tables.rows import Data, ImportRow, SourceTable

_SPAN_NUMBER = ("径間番号", "径間no", "spanno", "spannumber")


def join_spans(table: SourceTable, entries: list[ImportRow]) -> None:
    """Give each row of a bridge all its spans, if they are numbered from 1 without a gap."""
    named = (h for h in table.layout.headings if headings.squeezed(h) in _SPAN_NUMBER)
    if (heading := next(named, None)) is None:
        return
    bridges: defaultdict[tuple[str, str], list[Data]] = defaultdict(list)
    for entry in entries:
        bridges[entry.owner, entry.id].append(entry.data or {})
    for rows in bridges.values():
        numbered = {cells.key(row.get("extra", {}).get(heading, "")): row for row in rows}
        numbers = [str(n + 1) for n in range(len(rows))]
        if not 1 < len(rows) <= MOST_SPANS or numbered.keys() != set(numbers):
            continue
        rows = [numbered[number] for number in numbers]
        types = dict.fromkeys(filter(None, (row.get("structure_type") for row in rows)))
        joined: Data = {"structure_type": "+".join(types)}
        if all("spans" in row for row in rows):
            joined["spans"] = [row["spans"][0] for row in rows]
        for row in rows:
            row.update(joined)
            row.setdefault("span_count", len(rows))
