"""Whether a bridge's β is provisional: so while the amount of its main steel is only assumed.

That holds whether it was estimated or marked by hand. Tendons whose number and size are known,
but whose profiles are assumed, give a firm β.
"""

from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path


def assumed_steel(bridge: Bridge, index: int) -> list[Path]:
    """The assumed fields that give the amount of main steel in the span with this index.

    Whether a tendon is there at all counts as assumed when its area is.
    """
    span, fields = bridge.spans[index], list[Path]()
    if span.is_reinforced:
        rows = (k for k, row in enumerate(span.bars) if row.is_complete)
        fields += [("bars", k, name) for k in rows for name in ("count", "diameter_mm")]
    if span.is_prestressed:
        fields += [("tendons", k, "area_mm2") for k in range(len(span.tendons))]
        if any(tendon.area_mm2 is None for tendon in span.tendons):
            fields += [("prestressing", "wires"), ("prestressing", "wire_diameter_mm")]
    return [field for field in fields if is_assumed(bridge, ("spans", index, *field))]


def provisional_spans(bridge: Bridge) -> list[int]:
    """The numbers, from 1, of the spans whose amount of steel is assumed."""
    return [n + 1 for n in range(len(bridge.spans)) if bridge.assumed and assumed_steel(bridge, n)]


def is_provisional(bridge: Bridge) -> bool:
    """Whether any β of this bridge rests on an assumed amount of steel."""
    return bool(provisional_spans(bridge))
