"""What makes an item of one of a bridge's lists the same item in another copy."""

from collections import Counter
from typing import Any

Data = dict[str, Any]

IDENTITIES = {
    "inspections": ("date",),
    "drillings": ("span", "girder", "side", "tendon"),
    "duct_surveys": ("span", "girder", "side", "tendon", "method"),
    "members": ("span", "member"),
    "measurements": ("span", "kind", "place"),
    "profiles": ("name",),
    "points": ("depth_mm", "depth_to_mm"),
    "photos": ("image",),
    "papers": ("file",),
    "ratings": ("component", "hazard"),
    "events": ("component",),
    "damage": ("track",),
    "repairs": ("kind", "year", "spans", "girders"),
    "scenarios": ("name",),
    "limit_states": ("name",),
}
_DAMAGE_WITHOUT_TRACK = ("span", "member", "member_number", "kind")


def identity(name: str, item: Data) -> tuple[str, ...]:
    keys = _DAMAGE_WITHOUT_TRACK if name == "damage" and "track" not in item else IDENTITIES[name]
    values = (None if (key, item.get(key)) == ("span", 1) else item.get(key) for key in keys)
    return tuple(str(value) for value in values if value is not None)


def by_identity(name: str, items: list[Data]) -> dict[tuple[str, ...], Data]:
    """Items that share an identity are told apart by their order."""
    seen, found = Counter[tuple[str, ...]](), dict[tuple[str, ...], Data]()
    for item in items:
        seen[key := identity(name, item)] += 1
        found[(*key, f"#{seen[key]}") if seen[key] > 1 else key] = item
    return found


def natural_key(name: str, item: Data) -> tuple[str, ...]:
    """What two items of this list cannot share without being the same; empty if nothing is.

    Several readings may be taken at one place. A list that is not in `IDENTITIES` goes by name.
    """
    if name not in IDENTITIES:
        return (item["name"],) if item.get("name") else ()
    is_repeatable = name == "measurements" or (name == "damage" and "track" not in item)
    return () if is_repeatable else identity(name, item)
