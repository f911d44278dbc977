"""Which of a span's assumed values to confirm first."""

from bridgeapp.messages.language import N_
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path
from bridgeapp.records.provisional import assumed_steel
from bridgeapp.services.girder_sizes import DEPTH, is_size_assumed

MOST = 5
_STEEL = {
    "count": N_("Number of bars"),
    "diameter_mm": N_("Diameter of bars"),
    "area_mm2": N_("Number of tendons"),
    "wires": N_("Wires or strands"),
    "wire_diameter_mm": N_("Their diameter"),
}


def to_confirm(bridge: Bridge, index: int) -> list[tuple[str, Path]]:
    """Untranslated titles and fields: the sizes that the steel is designed for, then the steel."""
    span, at = bridge.spans[index], ("spans", index)
    found: dict[str, Path] = {}
    if span.length_m and is_assumed(bridge, (*at, "length_m")):
        found[N_("Span length")] = (*at, "length_m")
    if is_size_assumed(bridge, index, DEPTH):
        found[N_("Slab thickness") if span.is_drawn_as_slab else N_("Girder depth")] = (*at, DEPTH)
    if span.girders and not span.is_drawn_as_slab and is_assumed(bridge, (*at, "girders")):
        found[N_("Number of girders")] = (*at, "girders")
    for field in assumed_steel(bridge, index):
        title = _STEEL[str(field[-1])]
        if field[-1] == "count" and span.kind == "rc-slab":
            title = N_("Spacing of bars")
        if field[-1] == "area_mm2" and span.tendons[0].is_pretensioned:
            title, field = N_("Rows of strands"), field[:2]
        elif field[-1] == "area_mm2":
            field = field[: 1 if span.designed_as else 2]
        found.setdefault(title, (*at, *field))
    return list(found.items())[:MOST]
