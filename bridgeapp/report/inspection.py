"""The content of an inspection record, in the order of the Japanese statutory one."""

from collections.abc import Iterator, Sequence

from bridgeapp.analysis.results import DuctResult
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.report.content import particulars
from bridgeapp.report.content.findings import Pictures, finding_blocks, photo_blocks
from bridgeapp.report.document.blocks import (
    Block,
    Column,
    Document,
    Heading,
    Paragraph,
    Signatures,
    Table,
    entered,
    numeric,
)
from bridgeapp.version import __version__

_NAMES = ("name", "id", "route", "location", "latitude", "longitude", "owner")
_PARTICULARS = ("year_built", "length_m", "width_m", "span_count", "structure_type")
_GRADES = {
    "I": N_("I: sound"),
    "II": N_("II: preventive maintenance"),
    "III": N_("III: early action"),
    "IV": N_("IV: urgent action"),
}


def _grade(grade: str | None) -> str:
    return _("not given") if grade is None else _(_GRADES[grade]) if grade in _GRADES else grade


def _pairs(rows: dict[str, str]) -> Table:
    columns = [Column(_("Item")), Column(_("Value"), stretch=1)]
    return Table(columns, [[title, text] for title, text in rows.items() if text])


def _blocks(
    bridge: Bridge, inspection: Inspection, ducts: Sequence[DuctResult], pictures: Pictures
) -> Iterator[Block]:
    yield Paragraph(
        _("This follows the order of the statutory record, but is not the official form.")
    )
    yield from (Heading(_("Bridge, location and owner")), particulars.bridge_table(bridge, _NAMES))
    date = inspection.date or _("unknown")
    date = _("fiscal {year}").format(year=date) if inspection.fiscal_year else date
    yield _pairs(
        {_("Date of inspection"): date, _("Inspector"): inspection.inspector or _("unknown")}
    )
    yield Heading(_("Grades by member"))
    rows = [[m.member, entered(m.span), _grade(m.grade), m.note] for m in inspection.members]
    columns = [
        Column(_("Member")),
        *numeric(_("Span")),
        Column(_("Grade")),
        Column(_("Note"), stretch=1),
    ]
    yield Table(columns, rows) if rows else Paragraph(_("No member was graded."))
    yield Heading(_("Grade of the bridge"))
    yield _pairs({_("Grade"): _grade(inspection.grade), _("Notes"): inspection.notes})
    if (table := particulars.bridge_table(bridge, _PARTICULARS)).rows:
        yield from (Heading(_("Particulars")), table)
    yield Signatures([_("Inspected by"), _("Checked by")], _("Name, date"))
    yield from finding_blocks(bridge, [inspection], ducts)
    yield from photo_blocks([inspection], pictures, new_page=True)


def inspection_report(
    bridge: Bridge,
    inspection: Inspection,
    ducts: Sequence[DuctResult],
    pictures: Pictures,
    date: str,
) -> Document:
    return Document(
        title=bridge.title,
        subtitle=_("Inspection record; id {id}; {date}").format(id=bridge.id, date=date),
        footer=f"bridgeapp {__version__}",
        blocks=list(_blocks(bridge, inspection, ducts, pictures)),
    )
