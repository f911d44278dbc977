"""The content of an inspection record, in the order of the Japanese statutory one."""

from collections.abc import Iterator, Sequence

from bridgeapp.analysis.results import DuctResult
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.report.content.damage import damage_blocks
from bridgeapp.report.content.findings import Pictures, finding_blocks
from bridgeapp.report.content.statutory_record import form_1, form_2, form_3, grade_in_words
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


def _member_grades(inspection: Inspection) -> Table:
    return Table(
        [
            Column(_("Member")),
            *numeric(_("Span")),
            Column(_("Grade")),
            Column(_("Note"), stretch=1),
        ],
        [[m.member, entered(m.span), grade_in_words(m.grade), m.note] for m in inspection.members],
    )


def _blocks(
    bridge: Bridge, inspection: Inspection, ducts: Sequence[DuctResult], pictures: Pictures
) -> Iterator[Block]:
    """The three forms, and then what they have no place for."""
    yield Paragraph(
        _("This follows the order of the statutory record, but is not the official form.")
    )
    yield from form_1(bridge, inspection, pictures)
    yield from form_2(inspection, pictures)
    yield from form_3(inspection)
    yield Signatures([_("Inspected by"), _("Checked by")], _("Name, date"))
    if inspection.members:
        yield from (Heading(_("Grades by member")), _member_grades(inspection))
    yield from damage_blocks(bridge, inspection, pictures)
    yield from finding_blocks(bridge, [inspection], ducts)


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
