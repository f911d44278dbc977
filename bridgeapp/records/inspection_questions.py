"""What to ask an inspector before the record is handed in. None of it stops them."""

from collections import Counter
from collections.abc import Iterator

from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage_history import comparisons
from bridgeapp.records.grades import GRADE_SCALES
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo_frames import rating_of
from bridgeapp.records.statutory import COMPONENTS, HAZARDS

_RANKS: dict[str | None, int] = {"A": 0, "B": 1, "C": 2}


def _members_worse_than_bridge(inspection: Inspection, at: str) -> Iterator[Message]:
    for scale in GRADE_SCALES.values():
        if (grade := inspection.grade) in scale:
            for n, member in enumerate(inspection.members, 1):
                if (own := member.grade) in scale[scale.index(grade) + 1 :]:
                    field = f"{at}.members.{n}.grade"
                    yield message("member-worse", field, member=member.member, own=own, grade=grade)


def _components_worse_than_bridge(inspection: Inspection, at: str) -> Iterator[Message]:
    """The fail-safe and the joints are left out, as their failure need not be the bridge's."""
    for n, rated in enumerate(inspection.ratings, 1):
        whole = rating_of(inspection, "whole", rated.hazard)
        if whole is None or rated.component in ("fail-safe", "joint"):
            continue
        if _RANKS.get(rated.rating, 0) > _RANKS.get(whole.rating, 2):
            yield message(
                "component-worse",
                f"{at}.ratings.{n}.rating",
                component=message("title", meaning=COMPONENTS[rated.component]),
                hazard=message("title", meaning=HAZARDS[rated.hazard]),
                own=str(rated.rating),
                whole=str(whole.rating),
            )


def questions(bridge: Bridge, inspection: Inspection) -> list[Message]:
    """About one of the bridge's inspections. Each has the path of the field that answers it."""
    at = f"inspections.{bridge.inspections.index(inspection) + 1}"
    found = [
        *_members_worse_than_bridge(inspection, at),
        *_components_worse_than_bridge(inspection, at),
    ]
    fatal = any((r.hazard, r.rating) == ("live-load", "C") for r in inspection.ratings)
    if fatal and inspection.grade == "I":
        found.append(message("sound-but-fatal", f"{at}.grade"))
    trends = Counter(comparison.trend for comparison in comparisons(bridge, inspection))
    if trends["unconfirmed"]:
        found.append(message("damage-unconfirmed", f"{at}.damage", count=trends["unconfirmed"]))
    # A survey of one member is not expected to go through all the damage.
    if trends["left-out"] and (inspection.is_statutory or inspection.kind == "periodic"):
        found.append(message("damage-left-out", f"{at}.damage", count=trends["left-out"]))
    return found
