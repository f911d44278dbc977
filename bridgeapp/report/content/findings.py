"""What inspections found, with drawings of the drilled sections, and their photos."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.results import DuctResult
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo import Photo
from bridgeapp.report.content import finding_tables, labels
from bridgeapp.report.content.cross_sections import findings_drawing
from bridgeapp.report.document.blocks import Block, Drawings, Heading, Paragraph, Photos, Picture

Pictures = Callable[[Photo], Picture | None]
"""A photo with its marks; None if the project does not hold its file."""


def _drawings(
    bridge: Bridge, inspections: Sequence[Inspection], ducts: Sequence[DuctResult]
) -> Iterator[Block]:
    places = sorted({d.place[:3] for i in inspections for d in i.drillings}) if bridge.spans else []
    found = []
    for span, girder, side in places:
        if drawing := findings_drawing(bridge, span, girder, side, ducts):
            place = message("girder-side", girder=girder, side=message(side))
            place = message("in-span", span=span, place=place)
            found.append(replace(drawing, caption=f"{place}\n{drawing.caption}"))
    yield from (Drawings(found[n : n + 2]) for n in range(0, len(found), 2))


def finding_blocks(
    bridge: Bridge, inspections: Sequence[Inspection], ducts: Sequence[DuctResult]
) -> Iterator[Block]:
    drillings = finding_tables.findings_table(bridge, inspections)
    for title, table in (
        (_("Drillings"), drillings),
        (_("Duct surveys"), finding_tables.list_table(inspections, "duct_surveys")),
        (_("Measurements"), finding_tables.measurements_table(inspections)),
        (_("Chloride profiles"), finding_tables.profiles_table(inspections)),
    ):
        if table.rows:
            yield from (Heading(title), table)
            yield from _drawings(bridge, inspections, ducts) if table is drillings else ()


def photo_blocks(inspections: Sequence[Inspection], pictures: Pictures) -> Iterator[Block]:
    found, absent = list[Picture](), 0
    for inspection in inspections:
        findings = labels.findings(inspection)
        for photo in inspection.photos:
            picture = pictures(photo)
            finding = findings.get(photo.finding, photo.finding)
            about = filter(None, (inspection.date, finding, photo.caption or photo.name))
            caption = _("Photo {number}: {about}").format(
                number=len(found) + 1, about="; ".join(about)
            )
            found += [replace(picture, caption=caption)] if picture else []
            absent += picture is None
    if found or absent:
        yield Heading(_("Photos"))
        yield from [Photos(found)] * bool(found)
    if absent:
        yield absent_photos(absent)


def absent_photos(count: int) -> Paragraph:
    return Paragraph(_("Photos whose files are not in this project: {count}.").format(count=count))
