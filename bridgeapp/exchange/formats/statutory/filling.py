"""Filling a blank of 様式1 to 3 with one inspection, and changing nothing else in it."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from bridgeapp.exchange.formats.statutory import layout, notation
from bridgeapp.exchange.formats.statutory.layout import Place, Slots
from bridgeapp.exchange.formats.statutory.workbook import Forms, forms_in, type_lists
from bridgeapp.exchange.tables.sheets import read_sheets
from bridgeapp.exchange.tables.xlsx_package import opened_package, set_cells
from bridgeapp.exchange.tables.xlsx_pictures import add_picture, pictures_on
from bridgeapp.files import read_whole
from bridgeapp.messages import InputError, Message, coming_from, message
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import N_
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo import Photo
from bridgeapp.records.photo_frames import frames, general_view, photo_numbers, rating_of
from bridgeapp.records.statutory import EVENTS_RULED_OUT, PARTICULARS

LARGEST_MB = 50
Written = dict[Place, str | float]
Jpeg = tuple[bytes, tuple[int, int]]
"""A picture, and its size in pixels."""

_INSPECTION_TITLES = {
    "grade": N_("Diagnosis (I to IV)"),
    "date": N_("Date of inspection, with its day"),
    "firm": N_("Firm"),
    "inspector": N_("Inspector"),
    "opinion": N_("Engineer's opinion"),
}
_ROOM = {"caption": (1, 68), "opinion": (18, 136), "premise": (3, 34), "remarks": (3, 50)}
"""About how many lines the blank's cells show, and how many Latin letters in a line."""


@dataclass(frozen=True)
class Blank:
    """A user's blank workbook, known to be of the right revision and not filled yet."""

    content: bytes
    forms: Forms
    types: Mapping[str, Mapping[str, str]]

    @classmethod
    def read(cls, path: Path) -> Self:
        """What a firm has entered for all its bridges, such as its name, may stand in it."""
        content = read_whole(path, LARGEST_MB)
        with coming_from(path):
            if path.suffix.lower() != ".xlsx":
                raise InputError(message("unsupported-type", suffix=path.suffix, known=[".xlsx"]))
            sheets = read_sheets(path)
            forms = forms_in(sheets, must_be_current=True)
            for form, cell in _of_one_bridge():
                if (form, cell) in forms.cells:
                    raise InputError(message("not-blank", sheet=forms.sheet_names[form], cell=cell))
            with opened_package(content) as package:
                for name in (forms.sheet_names[1], forms.sheet_names[2]):
                    if pictures := pictures_on(package, package.sheet_parts()[name]):
                        raise InputError(message("not-blank", sheet=name, cell=pictures[0].name))
        return cls(content, forms, type_lists(sheets))


def _of_one_bridge() -> Iterator[Place]:
    """The cells in which a value left from another bridge would pass for this one's."""
    tables = [layout.BRIDGE, layout.PARTICULARS, layout.INSPECTION, *layout.RATINGS.values()]
    tables += [layout.frame_slots(n) for n in range(1, layout.FRAMES + 1)]
    for slots in tables:
        shared = ("owner", "firm", "inspector")
        yield from (slot.place for name, slot in slots.items() if name not in shared)
    for part, slots in layout.SPECIFIC_EVENTS.items():
        yield from (
            slot.place for name, slot in slots.items() if name not in EVENTS_RULED_OUT[part]
        )


def _written(slots: Slots, values: Mapping[str, Any]) -> Written:
    given = {name: values[name] for name in slots if values.get(name) not in (None, "", [])}
    cells = {slots[name].place: slots[name].notation.write(v) for name, v in given.items()}
    return {place: cell for place, cell in cells.items() if cell is not None}


def facility_id(bridge: Bridge) -> str:
    """The bridge's own id serves if it has the shape of a 施設ID, which is a position."""
    is_national = re.fullmatch(r"\d\d\.\d+, ?\d{3}\.\d+", bridge.id)
    return bridge.statutory.facility_id or (bridge.id if is_national else "")


def bridge_cells(bridge: Bridge) -> Written:
    """An assumed value is left out, as the form has no way to show it as one."""
    known = {n: getattr(bridge, n) for n in layout.BRIDGE if not is_assumed(bridge, (n,))}
    particulars = dict(bridge.statutory) | {"facility_id": facility_id(bridge)}
    unknown: Written = {layout.BRIDGE["year_built"].place: "不明"}
    return unknown | _written(layout.BRIDGE, known) | _written(layout.PARTICULARS, particulars)


def numbered_photos(inspection: Inspection) -> dict[int, Photo]:
    """The photos that the forms have room for, by the numbers of their frames."""
    view = general_view(inspection)
    framed = dict(enumerate(frames(inspection)[: layout.FRAMES], 1))
    return ({layout.GENERAL_VIEW: view} if view else {}) | framed


def inspection_cells(inspection: Inspection) -> Written:
    cells, numbers = _written(layout.INSPECTION, dict(inspection)), photo_numbers(inspection)
    for key, slots in layout.RATINGS.items():
        cited = [number for number in numbers.get(key, ()) if number <= layout.FRAMES]
        cells |= _written(slots, dict(rating_of(inspection, *key) or ()) | {"photos": cited})
    for events in inspection.events:
        cells |= _written(layout.SPECIFIC_EVENTS[events.component], dict(events))
    for number, photo in numbered_photos(inspection).items():
        slots = layout.LEFT_END if number == layout.GENERAL_VIEW else layout.frame_slots(number)
        cells |= _written(slots, dict(photo))
    return cells


def _left_empty(inspection: Inspection, cells: Mapping[Place, Any]) -> Iterator[Message]:
    titled = (
        *((slot, BRIDGE_FIELDS[name]) for name, slot in layout.BRIDGE.items()),
        *((slot, PARTICULARS[name]) for name, slot in layout.PARTICULARS.items()),
        *((slot, _INSPECTION_TITLES[name]) for name, slot in layout.INSPECTION.items()),
    )
    titles = [title for slot, title in titled if slot.place not in cells]
    titles += [N_("General view")] * (general_view(inspection) is None)
    if titles:
        yield message("form-cells-empty", titles=[message("title", meaning=t) for t in titles])
    rated = [slots["rating"] for (_, hazard), slots in layout.RATINGS.items() if hazard != "other"]
    events = [
        slot
        for slots in layout.SPECIFIC_EVENTS.values()
        for name, slot in slots.items()
        if slot.notation is notation.PRESENCE and name != "other"
    ]
    for code, wanted in (("ratings-empty", rated), ("events-empty", events)):
        if count := sum(slot.place not in cells for slot in wanted):
            yield message(code, count=count)


def _too_long(blank: Blank, cells: Written) -> Iterator[Message]:
    tables: list[Slots] = [layout.INSPECTION, *layout.SPECIFIC_EVENTS.values()]
    tables += [layout.frame_slots(n) for n in range(1, layout.FRAMES + 1)]
    places = []
    for name, slot in (item for slots in tables for item in slots.items() if item[0] in _ROOM):
        lines, letters = _ROOM[name]
        widths = (
            sum(1 + (unicodedata.east_asian_width(c) in "WFA") for c in line)
            for line in str(cells.get(slot.place, "")).splitlines()
        )
        if sum(max(math.ceil(width / letters), 1) for width in widths) > lines:
            places.append(f"{blank.forms.sheet_names[slot.form]} {slot.cell}")
    if places:
        yield message("form-text-long", places=places)


def _as_listed(blank: Blank, cells: Written) -> Iterator[Message]:
    """Puts each type's code into the very words of the blank's drop-down."""
    for name, listed in blank.types.items():
        if (place := layout.PARTICULARS[name].place) in cells:
            typed = str(cells[place])
            if (code := notation.TYPE_CODE.read(typed)) in listed:
                cells[place] = listed[code]
            else:
                title = message("title", meaning=PARTICULARS[name])
                yield message("type-not-listed", title=title, value=typed)


def filled(
    blank: Blank, bridge: Bridge, inspection: Inspection, pictures: Mapping[int, Jpeg]
) -> tuple[bytes, list[Message]]:
    """The workbook, and what it lacks. `pictures` are those of `numbered_photos`."""
    cells = bridge_cells(bridge) | inspection_cells(inspection)
    warnings = [*_as_listed(blank, cells), *_left_empty(inspection, {**blank.forms.cells, **cells})]
    warnings += _too_long(blank, cells)
    if (count := len(frames(inspection))) > layout.FRAMES:
        warnings.append(message("photos-beyond-frames", count=count, limit=layout.FRAMES))
    if blank.forms.revision is None:
        warnings.append(message("revision-unstated", known=layout.REVISION))
    # A viewer that does not calculate shows a formula's stored result.
    for source, echoes in layout.ECHOES.items():
        cells |= dict.fromkeys(echoes, cells[source]) if source in cells else {}
    if view := general_view(inspection):
        cells[layout.RIGHT_END] = "終点側" if view.left_end == "start" else "起点側"
    with opened_package(blank.content) as package:
        parts = {
            form: package.sheet_parts()[name] for form, name in blank.forms.sheet_names.items()
        }
        for number, picture in pictures.items():
            form, area = layout.picture_cells(number)
            add_picture(package, parts[form], area, layout.picture_name(number), *picture)
            # The blank's prompts would show beside the photo, and its instructions let them go.
            cells[form, area.split(":")[0]] = ""
            if number != layout.GENERAL_VIEW:
                cells.setdefault(layout.frame_slots(number)["caption"].place, "")
                package.print_down_to(blank.forms.sheet_names[2], layout.last_row(number))
        for form, part in parts.items():
            set_cells(package.edit(part), {c: v for (f, c), v in cells.items() if f == form})
        return package.saved(), warnings
