"""The three reports, each as PDF, Word or Excel."""

import datetime
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from bridgeapp.analysis.assessment import assess
from bridgeapp.analysis.digest import input_digest
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import Assessment
from bridgeapp.analysis.stock.results import Plan
from bridgeapp.analysis.studies.applicable import study
from bridgeapp.analysis.studies.results import Studies
from bridgeapp.exchange.bridge_file import bridge_file_text
from bridgeapp.files import write_file
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import shown
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.options import Options
from bridgeapp.records.photo import Photo
from bridgeapp.report.assessment import assessment_report
from bridgeapp.report.document.blocks import Document, Picture
from bridgeapp.report.inspection import inspection_report
from bridgeapp.report.plan import plan_report
from bridgeapp.services.evidence import ducts_known_on
from bridgeapp.services.exporting import check_destination
from bridgeapp.store.connection import is_project
from bridgeapp.store.project import Project

FORMATS = {".pdf": "PDF", ".docx": "Word", ".xlsx": "Excel"}
_PHOTO_PX = 1200
_LATEST_STUDIES: dict[str, Studies] = {}
"""By the digest of their inputs, so that a new cover or language computes nothing."""


def _today() -> str:
    return datetime.date.today().isoformat()


def _picture(source: Path | None, photo: Photo) -> Picture | None:
    from bridgeapp.services.marked_photos import printed_jpeg

    if source is None or not is_project(source):
        return None
    with Project(source) as project:
        content = project.photo(photo.image)
    return None if content is None else Picture(*printed_jpeg(content, photo, _PHOTO_PX), "")


def assessment_document(
    bridge: Bridge,
    options: Options,
    source: Path | None,
    tell: Progress,
    known: Assessment | None = None,
) -> Document:
    """A bridge's assessment report, with all that it needs computed.

    `source` holds the photos. `known` is used only if it is of these very inputs.
    """
    digest = input_digest(bridge, options)
    prepared = cache(lambda: PreparedBridge.of(bridge, options, lambda: tell(0.5)))
    if known is None or known.run.input_digest != digest:
        known = assess(prepared(), tell)
    if (studies := _LATEST_STUDIES.get(digest)) is None:
        studies = study(prepared())
        _LATEST_STUDIES.clear()
        _LATEST_STUDIES[digest] = studies
    document = assessment_report(bridge, known, studies, partial(_picture, source), _today())
    return replace(document, inputs=bridge_file_text(bridge))


def inspection_of(bridge: Bridge, date: str | None) -> Inspection:
    """A bridge's latest inspection, or the latest whose date begins so."""
    found = [i for i in bridge.inspections_by_date if i.is_dated(date)]
    if not bridge.inspections:
        raise InputError(message("no-inspection"))
    if not found:
        dates = [i.date for i in bridge.inspections_by_date if i.date]
        raise InputError(message("not-a-choice", "date", value=shown(date), choices=dates))
    return found[-1]


def inspection_document(bridge: Bridge, inspection: Inspection, source: Path | None) -> Document:
    ducts = ducts_known_on(bridge, inspection.date)
    return inspection_report(bridge, inspection, ducts, partial(_picture, source), _today())


def plan_document(plan: Plan, source: Path) -> Document:
    return plan_report(plan, source.stem, _today())


def write_document(document: Document, path: Path, tell: Progress) -> list[Message]:
    """Writes a report in the format of the file's ending, and returns any warnings."""
    from bridgeapp.report.writers import excel, pdf, word

    check_destination(path, *FORMATS)
    writers = {".pdf": pdf.pdf_bytes, ".docx": word.word_bytes, ".xlsx": excel.excel_bytes}
    content, warnings = writers[path.suffix.lower()](document, lambda: tell(0.9))
    write_file(path, content)
    return warnings
