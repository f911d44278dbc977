"""A filled workbook of 様式1 to 3, as part of a bridge in plain data."""

import re
from collections.abc import Mapping
from typing import Any

from bridgeapp.exchange.formats.statutory import layout
from bridgeapp.exchange.formats.statutory.layout import Slots
from bridgeapp.exchange.formats.statutory.workbook import Forms
from bridgeapp.exchange.tables.xlsx_package import opened_package
from bridgeapp.exchange.tables.xlsx_pictures import has_shapes, pictures_on
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge_fields import BridgeFields
from bridgeapp.records.fields import Record, folded
from bridgeapp.records.parsing import parse
from bridgeapp.records.photo import Photo
from bridgeapp.records.statutory import EVENTS_RULED_OUT

Data = dict[str, Any]

_ESSENTIAL = ("date", "grade", "rating")
"""Without one of these a record could pass for better, or older, than it is."""
_CHECKED_AS: dict[str, tuple[type[Record], Data]] = {
    **dict.fromkeys(layout.BRIDGE, (BridgeFields, {"id": "-"})),
    "span": (Photo, {"image": "0" * 64}),
}
"""The fields with limits, each with a record in which it can be checked alone."""


def values_in(forms: Forms, slots: Slots, notes: list[Message]) -> Data:
    """A cell that cannot be read is left out with a note, unless it is essential."""
    values = {}
    for name, slot in slots.items():
        if slot.place not in forms.cells:
            continue
        try:
            value = slot.notation.read(forms.cells[slot.place])
            if name in _CHECKED_AS:
                record, least = _CHECKED_AS[name]
                parse(record, least | {name: value})
        except InputError as error:
            where = f"{forms.sheet_names[slot.form]} {slot.cell}"
            if name in _ESSENTIAL:
                raise InputError(
                    message("in-column", column=where, text=error.messages[0])
                ) from None
            notes.append(message("cell-left-out", cell=where, text=error.messages[0]))
        else:
            values[name] = value
    return {name: value for name, value in values.items() if value is not None}


def bridge_data(forms: Forms, notes: list[Message]) -> Data:
    data = values_in(forms, layout.BRIDGE, notes)
    particulars = values_in(forms, layout.PARTICULARS, notes)
    return data | ({"statutory": particulars} if particulars else {})


def pictures_in(content: bytes, forms: Forms, notes: list[Message]) -> list[tuple[int, bytes]]:
    """Each with the number of the frame that it lies in, as people often leave the name unset.

    Of several in one frame, the one with the frame's name comes first.
    """
    found = []
    with opened_package(content) as package:
        parts = package.sheet_parts()
        for form in (1, 2):
            sheet = forms.sheet_names[form]
            for picture in pictures_on(package, parts[sheet]):
                number = layout.frame_at(picture.row, picture.column) if form == 2 else 0
                if picture.part not in package.names or picture.part is None:
                    notes.append(message("picture-left-out", name=picture.name))
                    continue
                is_unnamed = re.sub(r"\s", "", folded(picture.name)) != layout.picture_name(number)
                found.append((number, is_unnamed, package.content(picture.part)))
            if has_shapes(package, parts[sheet]):
                notes.append(message("shapes-left-out", sheet=sheet))
        if any(name.startswith("xl/richData/") for name in package.names):
            notes.append(message("pictures-in-cells"))
    return [(number, image) for number, _, image in sorted(found, key=lambda one: one[:2])]


def _photos(forms: Forms, images: Mapping[int, str], notes: list[Message]) -> dict[int, Data]:
    photos = {}
    if layout.GENERAL_VIEW in images:
        own = values_in(forms, layout.LEFT_END, notes)
        photos[layout.GENERAL_VIEW] = {"image": images[0], "use": "general-view", **own}
    for number in range(1, layout.FRAMES + 1):
        own = values_in(forms, layout.frame_slots(number), notes)
        if number in images:
            photos[number] = {"image": images[number], **own}
        elif own:
            notes.append(
                message("frame-without-photo", number=number, text=own.get("caption", "–"))
            )
    return photos


def _ratings(forms: Forms, photos: Mapping[int, Data], notes: list[Message]) -> list[Data]:
    ratings = []
    for (component, hazard), slots in layout.RATINGS.items():
        key, values = {"component": component, "hazard": hazard}, values_in(forms, slots, notes)
        numbers = [number for number in values.pop("photos", ()) if number]
        if absent := [str(number) for number in numbers if number not in photos]:
            where = f"{forms.sheet_names[1]} {slots['photos'].cell}"
            notes.append(message("cites-absent-photo", cell=where, numbers=absent[:10]))
        cited = [photos[number] for number in numbers if number in photos]
        if others := [photo["image"] for photo in cited if not key.items() <= photo.items()]:
            values["photos"] = list(dict.fromkeys(others))
        ratings += [key | values] * bool(values)
    return ratings


def _events(forms: Forms, notes: list[Message]) -> list[Data]:
    """A dash that the blank has already says nothing."""
    rows = []
    for part, slots in layout.SPECIFIC_EVENTS.items():
        values = values_in(forms, slots, notes).items()
        stated = {n: v for n, v in values if v != "n/a" or n not in EVENTS_RULED_OUT[part]}
        rows += [{"component": part, **stated}] * bool(stated)
    return rows


def inspection_data(forms: Forms, images: Mapping[int, str], notes: list[Message]) -> Data:
    """The inspection in the forms, as plain data.

    `images` has the digest of the picture in each frame.
    """
    photos = _photos(forms, images, notes)
    lists = {
        "ratings": _ratings(forms, photos, notes),
        "events": _events(forms, notes),
        "photos": list(photos.values()),
    }
    return values_in(forms, layout.INSPECTION, notes) | {n: own for n, own in lists.items() if own}
