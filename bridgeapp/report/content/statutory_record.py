"""The content of 様式1 to 3 as blocks, each form in its own order."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo import Photo
from bridgeapp.records.photo_frames import frames, general_view, photo_numbers, rating_of
from bridgeapp.records.statutory import (
    COMPONENTS,
    EMERGENCY_ROUTES,
    EVENTS,
    EVENTS_RULED_OUT,
    HAZARDS,
    PARTICULARS,
    PARTS,
    PRESENCES,
    RATED,
    RATINGS,
    Presence,
    SpecificEvents,
)
from bridgeapp.records.type_codes import type_in_words
from bridgeapp.report.content import labels, particulars
from bridgeapp.report.content.findings import Pictures, absent_photos, photo_caption
from bridgeapp.report.document.blocks import Block, Column, Heading, Paragraph, Photos, Table

_PLACE = ("name", "name_kana", "id", "route", "location", "latitude", "longitude", "facility_id")
_ROAD = ("owner", "under_bridge", "has_detour", "is_motorway", "emergency_route", "utilities")
_SIZES = ("year_built", "length_m", "width_m", "span_count", "structure_type")
_TYPES = ("superstructure_type", "substructure_type", "foundation_type")
_GRADES = {
    "I": N_("I: sound"),
    "II": N_("II: preventive maintenance"),
    "III": N_("III: early action"),
    "IV": N_("IV: urgent action"),
}


def grade_in_words(grade: str | None) -> str:
    return _("not given") if grade is None else _(_GRADES[grade]) if grade in _GRADES else grade


def _pairs(rows: dict[str, str], name: str = "") -> Table:
    columns = [Column(_("Item"), stretch=3), Column(_("Value"), stretch=5)]
    return Table(columns, [[title, text] for title, text in rows.items() if text], title=name)


def _particular(bridge: Bridge, name: str) -> str:
    value = getattr(bridge.statutory, name)
    if name == "emergency_route" and value:
        return _(EMERGENCY_ROUTES[value])
    if name == "has_detour" and value is not None:
        return _(PRESENCES["yes" if value else "no"])
    if name in _TYPES:
        return type_in_words(name, value)
    return value if isinstance(value, str) else labels.choice(value)


def _particulars(bridge: Bridge, names: tuple[str, ...]) -> Table:
    rows: list[Sequence[str]] = []
    for name in names:
        if name not in PARTICULARS:
            rows += particulars.bridge_table(bridge, [name]).rows
        elif text := _particular(bridge, name):
            rows.append([_(PARTICULARS[name]), text, ""])
    return replace(particulars.bridge_table(bridge, ()), rows=rows).without_empty_columns()


def _ratings(inspection: Inspection) -> Table:
    numbers = photo_numbers(inspection)

    def cell(component: str, hazard: str) -> str:
        rated, cited = rating_of(inspection, component, hazard), numbers.get((component, hazard))
        letter = (rated and rated.rating) or ""
        parts = [
            PRESENCES["n/a"] if letter == "n/a" else letter,
            f"({rated.other_hazard})" if rated and rated.other_hazard else "",
            _("photo {numbers}").format(numbers=", ".join(map(str, cited))) if cited else "",
        ]
        return "  ".join(filter(None, parts))

    return Table(
        [
            Column(_("Component"), stretch=2),
            *(Column(_(title), stretch=1) for title in HAZARDS.values()),
        ],
        [[_(COMPONENTS[one]), *(cell(one, hazard) for hazard in HAZARDS)] for one in RATED],
        " / ".join(_(words) for letter, words in RATINGS.items() if letter != "n/a"),
    )


def form_1(bridge: Bridge, inspection: Inspection, pictures: Pictures) -> Iterator[Block]:
    yield from (Heading(_("Bridge, location and owner")), _particulars(bridge, _PLACE + _ROAD))
    yield Heading(_("Grade of the bridge"))
    yield _pairs({_("Grade"): grade_in_words(inspection.grade), _("Notes"): inspection.notes})
    if (table := _particulars(bridge, (*_SIZES, *_TYPES))).rows:
        yield from (Heading(_("Particulars")), table)
    yield Heading(_("Technical evaluation"))
    date = labels.inspection_date(inspection)
    person = inspection.inspector or _("unknown")
    yield _pairs(
        {_("Date of inspection"): date, _("Firm"): inspection.firm, _("Inspector"): person},
        _("Who inspected, and when"),
    )
    yield _ratings(inspection) if inspection.ratings else Paragraph(_("No component was rated."))
    if view := general_view(inspection):
        yield Heading(_("General view"))
        ends = _("The start is on the left."), _("The end is on the left.")
        caption = f"{ends[view.left_end == 'end']} {view.caption}".strip()
        picture = pictures(view)
        yield Photos([replace(picture, caption=caption)]) if picture else absent_photos(1)


def _caption(photo: Photo, number: int, finding: str) -> str:
    about = (
        _(COMPONENTS[photo.component]) if photo.component else "",
        f"{_(HAZARDS[photo.hazard])} {photo.other_hazard}".strip() if photo.hazard else "",
        photo.rating,
        _("Span {number}").format(number=photo.span) if photo.span else "",
        photo.member_number,
        finding,
        photo.caption or photo.name,
    )
    return photo_caption(number, *about)


def numbered_photos(inspection: Inspection) -> list[Photo]:
    """The frames under their numbers in the form, then the photos that are not in it."""
    view = general_view(inspection)
    others = [p for p in inspection.photos if p.use != "condition" and p is not view]
    return [*frames(inspection), *others]


def form_2(inspection: Inspection, pictures: Pictures) -> Iterator[Block]:
    photos, findings = numbered_photos(inspection), labels.findings(inspection)
    found = [
        replace(picture, caption=_caption(p, n, findings.get(p.finding, p.finding)))
        for n, p in enumerate(photos, 1)
        if (picture := pictures(p))
    ]
    yield from [Photos(found)] * bool(found)
    if len(found) < len(photos):
        yield absent_photos(len(photos) - len(found))


def _events_row(events: SpecificEvents) -> list[str]:
    ruled_out: dict[str, Presence] = dict.fromkeys(EVENTS_RULED_OUT[events.component], "n/a")
    stated = (getattr(events, name) or ruled_out.get(name) for name in EVENTS)
    return [_(COMPONENTS[events.component]), *(_(PRESENCES[s]) if s else "" for s in stated)]


def form_3(inspection: Inspection) -> Iterator[Block]:
    given = {events.component: events for events in inspection.events}
    rows = [given.get(part) or SpecificEvents(component=part) for part in PARTS]
    if given:
        yield Heading(_("Specific events"))
        titles = [Column(_(title), stretch=1) for title in EVENTS.values()]
        yield Table(
            [Column(_("Component"), stretch=2), *titles], [_events_row(events) for events in rows]
        )
    if texts := [
        [_(COMPONENTS[e.component]), e.premise, e.remarks] for e in rows if e.premise or e.remarks
    ]:
        titles = [
            Column(t, stretch=1) for t in (_("Premise of the diagnosis"), _("Special remarks"))
        ]
        yield Table([Column(_("Component")), *titles], texts, title=titles[0].title)
    if inspection.opinion:
        yield Heading(_("Engineer's opinion"))
        yield from (Paragraph(line) for line in inspection.opinion.splitlines() if line.strip())
