"""Which photos go into the statutory forms, and what heads each one's frame."""

from collections.abc import Iterable
from typing import TypeVar

from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo import Photo
from bridgeapp.records.statutory import Rating

T = TypeVar("T")


def general_view(inspection: Inspection) -> Photo | None:
    """The 全景写真 of 様式1: the first photo that is one."""
    return next((photo for photo in inspection.photos if photo.use == "general-view"), None)


def rating_of(inspection: Inspection, component: str | None, hazard: str | None) -> Rating | None:
    ratings = inspection.ratings
    return next((r for r in ratings if (r.component, r.hazard) == (component, hazard)), None)


def _agreed(values: Iterable[T]) -> T | None:
    """The one value that they all have."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None


def _headed(inspection: Inspection, photo: Photo) -> Photo:
    shown = [damage for damage in inspection.damage if photo.image in damage.photos]
    citing = [rating for rating in inspection.ratings if photo.image in rating.photos]
    component = (
        photo.component
        or _agreed(damage.component for damage in shown)
        or _agreed(rating.component for rating in citing if rating.component != "whole")
    )
    hazard = photo.hazard or _agreed(r.hazard for r in citing if r.component == component)
    rated = rating_of(inspection, component, hazard)
    numbers = dict.fromkeys(damage.member_number for damage in shown if damage.member_number)
    return photo.model_copy(
        update={
            "component": component,
            "hazard": hazard,
            "other_hazard": photo.other_hazard or (rated.other_hazard if rated else ""),
            "rating": photo.rating or (rated.rating if rated and rated.rating != "n/a" else None),
            "span": photo.span or _agreed(damage.span for damage in shown),
            "member_number": photo.member_number or ",".join(numbers),
        }
    )


def frames(inspection: Inspection) -> list[Photo]:
    """The photos of 様式2, numbered from 1 in this order.

    What a photo leaves empty is taken from the damage that it shows, and from the ratings.
    """
    return [_headed(inspection, photo) for photo in inspection.photos if photo.use == "condition"]


def photo_numbers(inspection: Inspection) -> dict[tuple[str, str], list[int]]:
    """The numbers of the frames that bear out each component's rating in each situation."""
    found: dict[tuple[str, str], list[int]] = {}
    for number, photo in enumerate(frames(inspection), 1):
        cited = {(r.component, r.hazard) for r in inspection.ratings if photo.image in r.photos}
        own = {(photo.component, photo.hazard)} if photo.component and photo.hazard else set()
        for place in {*cited, *own}:
            found.setdefault(place, []).append(number)
    return found
