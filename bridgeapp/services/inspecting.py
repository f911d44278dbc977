"""An inspector's edits of one inspection. Each returns `Changes` for `editing.edited`.

`index` is the inspection's place in `bridge.inspections`.
"""

import uuid
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage import CRACKS, DAMAGE_KINDS
from bridgeapp.records.damage_history import Comparison, comparisons
from bridgeapp.records.fields import Record
from bridgeapp.records.paths import Path
from bridgeapp.services.editing import Changes

Values = Mapping[str, Any]
"""New values of a record's fields, as plain data. None clears a field."""

_OBSERVED = {"extent", "direction", "width_mm", "length_m", "area_m2"}
"""Whoever changes one of these has looked at the damage."""


def _with(record: Record, values: Values) -> dict[str, Any]:
    return {k: v for k, v in (record.plain() | dict(values)).items() if v not in (None, "")}


def damage_added(bridge: Bridge, index: int, values: Values) -> Changes:
    """A damage that is seen now. `values` has at least its member and kind."""
    count = len(bridge.inspections[index].damage)
    return {("inspections", index, "damage", count): {"track": uuid.uuid4().hex[:12], **values}}


def damage_changed(bridge: Bridge, index: int, row: int, values: Values) -> Changes:
    """A new extent or size confirms a copied entry. A new kind drops what it cannot have."""
    old = bridge.inspections[index].damage[row]
    implied: dict[str, Any] = {}
    if old.state == "unconfirmed" and any(
        values[n] != getattr(old, n) for n in _OBSERVED & {*values}
    ):
        implied["state"] = "seen"
    if (kind := values.get("kind")) in DAMAGE_KINDS:
        if old.extent and old.extent not in DAMAGE_KINDS[kind].extents:
            implied["extent"] = None
        if kind not in CRACKS:
            implied["direction"] = None
    return {("inspections", index, "damage", row): _with(old, implied | dict(values))}


def started_from_last_time(bridge: Bridge, index: int, only: Comparison | None = None) -> Changes:
    """Copies in all earlier damage that is still open, unconfirmed and without its photos.

    What the inspection has already is not copied again. Ratings and the diagnosis never are.
    `only` is one of the inspection's `comparisons`, to copy alone.
    """
    inspection, changes = bridge.inspections[index], dict[Path, Any]()
    compared = [only] if only else comparisons(bridge, inspection)
    omitted = [c.before for c in compared if c.before and c.now is None]
    for row, seen in enumerate(omitted, len(inspection.damage)):
        if not (track := seen.damage.track):
            then = next(n for n, i in enumerate(bridge.inspections) if i is seen.inspection)
            own = next(n for n, d in enumerate(seen.inspection.damage) if d is seen.damage)
            # Not random, so that two copies of the project give it the same track.
            track = f"{seen.inspection.date or then}/{own + 1}"
            changes["inspections", then, "damage", own, "track"] = track
        copy = _with(seen.damage, {"state": "unconfirmed", "photos": None, "track": track})
        changes["inspections", index, "damage", row] = copy
    return changes


def confirmed(index: int, rows: Collection[int]) -> Changes:
    """These entries were seen, as they stand."""
    return {("inspections", index, "damage", row, "state"): "seen" for row in rows}


def _row_set(records: Sequence[Record], at: Path, key: Values, values: Values) -> Changes:
    """Updates the record with this key, adds it, or removes it once it says nothing."""
    for row, record in enumerate(records):
        if all(getattr(record, name) == value for name, value in key.items()):
            new = {name: value for name, value in _with(record, values).items() if value != []}
            return {(*at, row): None if new == key else new}
    given = {name: value for name, value in values.items() if value not in (None, "", [])}
    return {(*at, len(records)): {**key, **given}} if given else {}


def rating_set(bridge: Bridge, index: int, component: str, hazard: str, values: Values) -> Changes:
    """One cell of the table of ratings: its `rating`, `other_hazard` or `photos`."""
    key = {"component": component, "hazard": hazard}
    at = ("inspections", index, "ratings")
    return _row_set(bridge.inspections[index].ratings, at, key, values)


def events_set(bridge: Bridge, index: int, component: str, values: Values) -> Changes:
    """One component's 特定事象, premise or remarks."""
    at = ("inspections", index, "events")
    return _row_set(bridge.inspections[index].events, at, {"component": component}, values)


def photos_added(
    bridge: Bridge, index: int, photos: Sequence[Values], damage_row: int | None = None
) -> Changes:
    """Photos from `stored_photos`, perhaps of one damage. None is added a second time."""
    inspection = bridge.inspections[index]
    held = {photo.image for photo in inspection.photos}
    given = {photo["image"]: dict(photo) for photo in photos}
    fresh = [photo for image, photo in given.items() if image not in held]
    changes: dict[Path, Any] = {
        ("inspections", index, "photos", row): photo
        for row, photo in enumerate(fresh, len(inspection.photos))
    }
    if damage_row is not None:
        damage = inspection.damage[damage_row]
        images = list(dict.fromkeys([*damage.photos, *given]))
        changes["inspections", index, "damage", damage_row, "photos"] = images
    return changes


def photo_moved(bridge: Bridge, index: int, row: int, to_row: int) -> Changes:
    """The ratings' photo numbers follow, as they are counted only when printed."""
    photos = [photo.plain() for photo in bridge.inspections[index].photos]
    photos.insert(max(to_row, 0), photos.pop(row))
    return {("inspections", index, "photos"): photos}


def photos_removed(bridge: Bridge, index: int, rows: Collection[int]) -> Changes:
    """The damage and the ratings that cite them no longer do."""
    inspection = bridge.inspections[index]
    kept = [photo for row, photo in enumerate(inspection.photos) if row not in rows]
    images = {photo.image for photo in kept}
    changes: dict[Path, Any] = {("inspections", index, "photos"): [p.plain() for p in kept]}
    for name in ("damage", "ratings"):
        for row, record in enumerate(getattr(inspection, name)):
            if not images.issuperset(record.photos):
                cited = [image for image in record.photos if image in images]
                changes["inspections", index, name, row, "photos"] = cited
    return changes


def general_view_chosen(bridge: Bridge, index: int, row: int) -> Changes:
    """This photo is the 全景写真. One that was is kept, outside the forms."""
    return {
        ("inspections", index, "photos", n, "use"): "general-view" if n == row else "reference"
        for n, photo in enumerate(bridge.inspections[index].photos)
        if n == row or photo.use == "general-view"
    }
