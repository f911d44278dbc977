"""The sheets that follow the bridges in an exported workbook: their findings, to be read."""

from collections.abc import Iterator, Sequence
from typing import Any

from bridgeapp.exchange.formats.own_export import HEADINGS, Uuids
from bridgeapp.exchange.formats.workbooks import records_xlsx
from bridgeapp.messages.language import N_, _, current_language
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import Drilling, DuctSurvey
from bridgeapp.records.fields import Record
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.measurement import ProfilePoint
from bridgeapp.records.paths import Path, record_lists
from bridgeapp.services.field_wording import title_of, value_in_words

_NAMES = {
    "members": N_("Members"),
    "ratings": N_("Ratings"),
    "events": N_("Specific events"),
    "damage": N_("Damage"),
    "drillings": N_("Drillings"),
    "duct_surveys": N_("Duct surveys"),
    "measurements": N_("Measurements"),
    "photos": N_("Photos"),
}
_INTERNAL = ("image", "track", "finding")

Cells = list[tuple[str, Any]]
"""A row, as headings and values."""


def _cells(path: Path, record: Record, only: Sequence[str] = ()) -> Cells:
    """Without its lists of records. What can be imported again has the import's headings."""
    is_imported = isinstance(record, Drilling | DuctSurvey | ProfilePoint)
    fields = finding_fields(type(record)) if is_imported else {}
    found: Cells = []
    for name, value in record.model_dump(mode="json").items():
        is_list = isinstance(value, list) and name not in ("spans", "girders")
        if is_list or isinstance(value, dict) or name in _INTERNAL or (only and name not in only):
            continue
        at = (*path, 0, name)
        if isinstance(value, bool | str | list) and value != []:
            value = value_in_words(Bridge, at, value)
        heading = fields[name].heading(current_language()) if fields else title_of(Bridge, at)
        found.append((heading, None if value == [] else value))
    return found


def _sheets(bridges: Sequence[Bridge]) -> Iterator[tuple[str, list[Cells]]]:
    words = HEADINGS[current_language()]

    def key(bridge: Bridge) -> Cells:
        return [(words["id"], bridge.id), (words["owner"], bridge.owner)]

    every = [(key(b), i) for b in bridges for i in b.inspections_by_date]
    yield _("Inspections"), [at + _cells(("inspections",), i) for at, i in every]
    dated = [([*at, (words["inspection_date"], i.date)], i) for at, i in every]
    for name in (name for name in record_lists(Inspection) if name != "profiles"):
        path = ("inspections", 0, name)
        rows = [at + _cells(path, item) for at, i in dated for item in getattr(i, name)]
        yield _(_NAMES.get(name, "")) or name.replace("_", " ").capitalize(), rows
    cores = ("inspections", 0, "profiles")
    points = [
        [
            *(*at, (_("Core"), core.name), *_cells(cores, core, ("span", "unit"))),
            *_cells((*cores, 0, "points"), point),
        ]
        for at, inspection in dated
        for core in inspection.profiles
        for point in core.points
    ]
    yield _("Chloride"), points
    yield _("Repairs"), [key(b) + _cells(("repairs",), r) for b in bridges for r in b.repairs]


def workbook_bytes(bridges: Sequence[Bridge], uuids: Uuids = None) -> bytes:
    """The bridges and their findings as an Excel workbook, in the current language."""
    others = {
        name: [[heading for heading, _value in rows[0]], *([v for _h, v in row] for row in rows)]
        for name, rows in _sheets(bridges)
        if rows
    }
    return records_xlsx(bridges, uuids, others)
