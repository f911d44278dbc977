"""What inspections found, with drawings of the drilled sections, and their photos."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.results import DuctResult
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage import DAMAGE_KINDS
from bridgeapp.records.damage_history import open_damage
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo import Photo
from bridgeapp.report.content import finding_tables, labels
from bridgeapp.report.content.cross_sections import findings_drawing
from bridgeapp.report.document.blocks import (
    Block,
    Column,
    Drawings,
    Heading,
    Paragraph,
    Photos,
    Picture,
    Table,
)

Pictures = Callable[[Photo], Picture | None]
"""A photo with its marks; None if the project does not hold its file."""


def counts_in_words(inspection: Inspection) -> str:
    """How many findings of each sort it holds."""
    lists: dict[str, Sequence[object]] = {
        _("Damage"): inspection.damage,
        _("Drillings"): inspection.drillings,
        _("Duct surveys"): inspection.duct_surveys,
        _("Measurements"): inspection.measurements,
        _("Chloride profiles"): inspection.profiles,
    }
    return _(", ").join(f"{name} {len(items)}" for name, items in lists.items() if items)


def inspection_line(inspection: Inspection) -> str:
    """When the latest inspection was, and what it recorded."""
    text = _("Latest inspection: {date}").format(date=inspection.date or _("date not known"))
    counts = counts_in_words(inspection)
    return _("{text} ({details})").format(text=text, details=counts) if counts else text


def kinds_line(kinds: Counter[str]) -> str:
    """Damage counted by kind. Empty if there is none."""
    listed = _(", ").join(f"{kind} {count}" for kind, count in kinds.most_common())
    return _("Damage on record, by number of places: {kinds}").format(kinds=listed) * bool(kinds)


def damage_lines(bridge: Bridge) -> list[str]:
    """The damage that no inspection has closed, counted by kind. Nothing if there is none."""
    kinds = Counter(_(DAMAGE_KINDS[seen.damage.kind].title) for seen in open_damage(bridge))
    return [kinds_line(kinds)] * bool(kinds)


def inspections_table(inspections: Sequence[Inspection]) -> Table:
    """A row for each inspection."""
    columns = [
        *(Column(_("Date")), Column(_("Grade")), Column(_("Inspector"), stretch=2)),
        *(Column(_("What was recorded"), stretch=3), Column(_("Remarks"), stretch=4)),
    ]
    rows = [
        [
            i.date or _("unknown"),
            i.grade or labels.NOT_COMPUTED,
            "\n".join(filter(None, (i.firm, i.inspector))),
            counts_in_words(i),
            "\n".join(filter(None, (i.notes, i.opinion))),
        ]
        for i in inspections
    ]
    return Table(columns, rows).without_empty_columns()


def _drawings(
    bridge: Bridge, inspections: Sequence[Inspection], ducts: Sequence[DuctResult]
) -> Iterator[Block]:
    """Only where something was found. The table has the rest."""
    places = sorted({d.place[:3] for i in inspections for d in i.drillings}) if bridge.spans else []
    faulty = {(d.span, d.girder, d.side) for d in ducts if d.void or d.level not in (None, "sound")}
    found = []
    for span, girder, side in (place for place in places if place in faulty):
        if drawing := findings_drawing(bridge, span, girder, side, ducts):
            place = message("girder-side", girder=girder, side=message(side))
            place = message("in-span", span=span, place=place)
            found.append(replace(drawing, caption=str(place)))
    yield from (
        Drawings(found[n : n + 2], _("Sections with a void or corrosion (not to scale across)"))
        for n in range(0, len(found), 2)
    )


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
            yield from (Heading(title), table.without_empty_columns())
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
    return Paragraph(
        _("Photos that are on record, but whose files are missing: {count}.").format(count=count)
    )
