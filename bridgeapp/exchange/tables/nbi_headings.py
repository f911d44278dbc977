"""The headings of FHWA's National Bridge Inventory, delimited or from InfoBridge."""

import re

from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.headings import IGNORED, KEPT, Meaning

RATINGS = {
    "deck": "Deck",
    "superstructure": "Superstructure",
    "substructure": "Substructure",
    "culvert": "Culvert",
}

_ITEMS = {
    "1": "state",
    "8": "id",
    "5A": "record_type",
    "6A": "feature",
    "7": "route",
    "9": "location",
    "16": "latitude",
    "17": "longitude",
    "27": "year_built",
    "34": "skew",
    "43A": "material",
    "43B": "design",
    "45": "span_count",
    "49": "length_m",
    "52": "width_m",
    **dict(zip(("58", "59", "60", "62"), RATINGS, strict=True)),
    "90": "inspected",
    "91": "interval",
    "CAT10": "condition",
}
TARGETS = [*_ITEMS.values(), KEPT, IGNORED]


def meaning(heading: str) -> Meaning | None:
    typed = cells.key(heading).upper()
    found = re.fullmatch(r"[A-Z_]+_(\d{3}[A-E]?)|(\d+[A-E]?|CAT\d+) - (?!STATE NAME).*", typed)
    item = (found[1] or found[2]).lstrip("0") if found else ""
    return Meaning(_ITEMS[item], 0) if item in _ITEMS else None
