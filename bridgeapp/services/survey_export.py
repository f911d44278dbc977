"""Writing the list of bridges that need a grout survey, as a table."""

import datetime
from collections.abc import Sequence
from pathlib import Path

from bridgeapp.analysis.estimation.results import SurveyNeed
from bridgeapp.exchange.formats.own_export import csv_of
from bridgeapp.files import write_file
from bridgeapp.messages import Message
from bridgeapp.messages.language import _
from bridgeapp.report.content.estimates import survey_table
from bridgeapp.report.document.blocks import Document
from bridgeapp.services import reporting
from bridgeapp.services.exporting import check_destination
from bridgeapp.store.project import InventoryRow

SURVEY_LIST_FORMATS = (".csv", *reporting.FORMATS)


def write_survey_list(
    needs: Sequence[tuple[InventoryRow, SurveyNeed]], project_name: str, path: Path
) -> list[Message]:
    """Writes the list in the format of the file's ending. Returns warnings about the printing."""
    check_destination(path, *SURVEY_LIST_FORMATS)
    table, title = survey_table(needs), _("Bridges that need a grout survey")
    if path.suffix.lower() == ".csv":
        write_file(path, csv_of([[column.title for column in table.columns], *table.rows]))
        return []
    today = datetime.date.today().isoformat()
    document = Document(title, project_name, today, [table])
    return reporting.write_document(document, path, lambda share: None)
