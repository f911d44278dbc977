"""What inspections found, with drawings of the drilled sections, and their photos."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count

from bridgeapp.analysis.results import DuctResult
from bridgeapp.messages import message
from bridgeapp.messages.language import N_, _
from bridgeapp.messages.notation import grade_numeral, with_details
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
    text = _("Latest inspection: {date}").format(
        date=labels.inspection_date(inspection, N_("date not known"))
    )
    counts = counts_in_words(inspection)
    return with_details(text, counts)


def kinds_line(kinds: Counter[str]) -> str:
    """Damage counted by kind. Empty if there is none."""
    listed = _(", ").join(f"{kind} {places}" for kind, places in kinds.most_common())
    return _("Damage on record, by number of places: {kinds}").format(kinds=listed) * bool(kinds)


def ducts_line(ducts: Sequence[DuctResult]) -> str:
    """How many of the ducts that were looked into are void or corroded. Empty if none was."""
    known = [duct for duct in ducts if duct.void is not None or duct.level]
    text = _("Places in the ducts that were examined: {count}. Voids: {void}. Corrosion: {rusty}.")
    void = sum(bool(duct.void) for duct in known)
    rusty = sum(duct.level not in (None, "sound") for duct in known)
    return text.format(count=len(known), void=void, rusty=rusty) * bool(known)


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
            labels.inspection_date(i),
            grade_numeral(i.grade or labels.NOT_COMPUTED),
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
    """Only where something was found, with labels for the ducts that were looked into."""
    places = {d.place[:3] for i in inspections for d in i.drillings} if bridge.spans else set()
    faulty = {(d.span, d.girder, d.side) for d in ducts if d.void or d.level not in (None, "sound")}
    found = []
    for span, girder, side in sorted(places & faulty, key=lambda p: (*p[:2], p[2] != "start")):
        if drawing := findings_drawing(bridge, span, girder, side, ducts):
            place = message("girder-side", girder=girder, side=message(side))
            place = message("in-span", span=span, place=place)
            marks = [
                replace(m, label="") if m.label.endswith(_("not drilled")) else m
                for m in drawing.tendons
            ]
            found.append(replace(drawing, caption=str(place), tendons=marks))
    title = _("Sections with a void or corrosion (not to scale across)")
    yield from (Drawings(found[n : n + 2], title) for n in range(0, len(found), 2))


def finding_blocks(
    bridge: Bridge, inspections: Sequence[Inspection], ducts: Sequence[DuctResult]
) -> Iterator[Block]:
    drillings = finding_tables.findings_table(bridge, inspections)
    for title, table in (
        (_("Drillings"), drillings),
        (_("Duct surveys"), finding_tables.list_table(inspections, "duct_surveys")),
        (_("Measurements"), finding_tables.list_table(inspections, "measurements")),
        (_("Chloride profiles"), finding_tables.profiles_table(inspections)),
    ):
        if table.rows:
            yield from (Heading(title), table.without_empty_columns())
            yield from _drawings(bridge, inspections, ducts) if table is drillings else ()


def photos_in_order(inspections: Sequence[Inspection]) -> list[Photo]:
    """The inspections' photos, in the order in which `photo_blocks` numbers them."""
    return [photo for inspection in inspections for photo in inspection.photos]


def photo_caption(number: int, *about: str | None) -> str:
    text = "  /  ".join(filter(None, about)) or labels.NOT_COMPUTED
    return _("Photo {number}: {about}").format(number=number, about=text)


def photo_blocks(inspections: Sequence[Inspection], pictures: Pictures) -> Iterator[Block]:
    found, numbers = list[Picture](), count(1)
    for inspection in inspections:
        findings = labels.findings(inspection)
        for photo, number in zip(inspection.photos, numbers, strict=False):
            finding = findings.get(photo.finding, photo.finding)
            caption = photo_caption(number, inspection.date, finding, photo.caption or photo.name)
            found += [replace(picture, caption=caption)] if (picture := pictures(photo)) else []
    absent = len(photos_in_order(inspections)) - len(found)
    if found or absent:
        yield Heading(_("Photos"))
        yield from [Photos(found)] * bool(found)
    if absent:
        yield absent_photos(absent)


def absent_photos(absent: int) -> Paragraph:
    return Paragraph(
        _("Photos that are on record, but whose files are missing: {count}.").format(count=absent)
    )
