"""Where to drill next."""

from collections.abc import Iterator

from bridgeapp.analysis.results import ReliabilityIndex, Status
from bridgeapp.analysis.studies.results import DrillingStudy
from bridgeapp.messages.language import _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.document.blocks import (
    Block,
    Column,
    Paragraph,
    Table,
    entered,
    numeric,
)


def drilling_blocks(study: DrillingStudy) -> Iterator[Block]:
    if not study.candidates:
        known = _("Every duct in the sections assessed is known. Other sections are not ranked.")
        yield Paragraph(known if study.checks else _("No section of it can be assessed."))
        return

    def shown(index: ReliabilityIndex, status: Status | None = None) -> str:
        mark = f"{labels.STATUS[status].symbol} " if status else ""
        return cells.with_error(cells.index(index, study.target, mark), index.beta_se)

    decisive = sum(found.best_status != found.worst_status for found in study.candidates)
    lead = _(
        "Ducts not fully known: {count}. One drilling could change the verdict at {decisive} of "
        "them."
    )
    yield Paragraph(lead.format(count=len(study.candidates), decisive=decisive))
    titles = numeric(_("Bridge, best"), _("Bridge, worst"), _("Section, best"), _("Section, worst"))
    rows = [
        [
            entered(c.span),
            f"{c.girder} {c.tendon}, {labels.choice(c.side)}",
            shown(c.best, c.best_status),
            shown(c.worst, c.worst_status),
            shown(c.section_best),
            shown(c.section_worst),
        ]
        for c in study.candidates
    ]
    note = _(
        "β in {year}, if the drilling found full grout (or, in a known void, the mildest level), "
        "or a void with level IV and no broken wire. A finding also changes what is expected of "
        "the other ducts."
    )
    columns = [*numeric(_("Span")), Column(_("Duct"), stretch=1), *titles]
    yield Table(columns, rows, note.format(year=study.year))
