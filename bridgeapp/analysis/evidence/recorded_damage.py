"""What the inspector's list of damage tells the assessment, so that nothing is typed twice."""

from collections.abc import Iterator

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage import CRACKS, Damage
from bridgeapp.records.damage_history import open_damage
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.measurement import Measurement

_LOOSE_COVER = ("spalling", "delamination")
_ALWAYS_GRAVE = (
    "steel-crack", "fracture", "punched-through", "anchorage", "deflection", "noise", "settlement",
)  # fmt: skip
_GRAVE_AT_WORST = (
    "corrosion", "cracking", "deck-cracking", "spalling", "efflorescence", "repair-material",
    "bearing", "deformation", "scour",
)  # fmt: skip
"""The kinds that put strength in doubt at extent e, or when their extent is not rated."""
_CARRYING = ("superstructure", "substructure", "connection")


def _is_on_assessed_member(bridge: Bridge, damage: Damage) -> bool:
    """The main girder; and the deck where that is itself the girder, or nothing says otherwise."""
    spans = [span for n, span in enumerate(bridge.spans, 1) if damage.span in (None, n)]
    has_girders = bridge.superstructure.form in ("t-girder", "girder", "box")
    is_slab = any(span.is_drawn_as_slab for span in spans) or not (spans or has_girders)
    is_slab |= bridge.superstructure.form in ("slab", "hollow-slab")
    return damage.member == "main-girder" or (damage.member == "deck" and is_slab)


def as_measurement(bridge: Bridge, damage: Damage) -> Measurement | None:
    """A crack, spalling or delamination of the assessed member as the finding that it is.

    Extent a is no finding: that one place is sound says little of the whole span.
    """
    if not (damage.is_present and _is_on_assessed_member(bridge, damage)):
        return None
    where = {"span": damage.span, "place": damage.member_number}
    if damage.kind in _LOOSE_COVER:
        return Measurement.model_validate(where | {"kind": "spalling", "value": damage.area_m2})
    if damage.kind in CRACKS:
        crack = "corrosion" if damage.direction in ("steel", "duct") else damage.direction
        found = {"kind": "cracking", "value": damage.width_mm, "crack": crack}
        return Measurement.model_validate(where | found)
    return None


def measured_damage(bridge: Bridge) -> Iterator[tuple[Inspection, Measurement, str]]:
    """Each finding, with its inspection and the path of its entry.

    A copy that is not confirmed is no new sighting. It counts only if its original is gone.
    """
    entries = [
        (inspection, damage, f"inspections.{n}.damage.{k}")
        for n, inspection in enumerate(bridge.inspections, 1)
        for k, damage in enumerate(inspection.damage, 1)
    ]
    has_copies = any(damage.state == "unconfirmed" for _, damage, _ in entries)
    last_known = [seen.damage for seen in open_damage(bridge)] if has_copies else []
    for inspection, damage, field in entries:
        is_sighting = damage.state == "seen" or any(damage is own for own in last_known)
        if is_sighting and (found := as_measurement(bridge, damage)):
            yield inspection, found, field


def is_grave(damage: Damage) -> bool:
    """Whether it may weaken a member that carries load."""
    is_worst = damage.kind in _GRAVE_AT_WORST and damage.extent in ("e", None)
    return damage.component in _CARRYING and (is_worst or damage.kind in _ALWAYS_GRAVE)


def grave_damage_left_out(bridge: Bridge) -> list[Damage]:
    """The grave damage that is still open, and that no model holds."""
    listed = (seen.damage for seen in open_damage(bridge))
    return [one for one in listed if is_grave(one) and as_measurement(bridge, one) is None]
