"""Chloride profiles: a row for each depth of each core."""

import re
from collections.abc import Iterator
from functools import partial

from bridgeapp.exchange.formats.finding_rows import field_reader, inspection_rows
from bridgeapp.exchange.tables import cells, finding_cells
from bridgeapp.exchange.tables.finding_cells import chloride_content
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.messages import InputError, message
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.inspection import ProfilePoint
from bridgeapp.records.parsing import parse

_PROFILE_UNITS = {unit: unit for unit in ("kg/m3", "%concrete", "%binder")}
_READ_TOGETHER = ("depth_mm", "depth_to_mm", "chloride")
"""One cell may hold both depths, and the chloride's unit is the core's."""


def _profile_unit(table: SourceTable) -> str:
    (n, *_), layout = table.columns("chloride"), table.layout
    said = cells.key(f"{layout.headings[n]} {layout.targets[n]}")
    if "%" not in said and "pct" not in said:
        if not layout.units[n]:
            table.notes.append(message("unit-assumed", column=layout.headings[n], unit="kg/m³"))
        elif not re.fullmatch(r"kg/m\^?3", layout.units[n].replace(" ", "")):
            raise InputError(message("unreadable-unit", layout.headings[n], unit=layout.units[n]))
        return "kg/m3"
    if re.search("binder|cement|セメント|結合材", said):
        return "%binder"
    if re.search("concrete|コンクリート", said):
        return "%concrete"
    raise InputError(message("ambiguous-percent", layout.headings[n]))


def read_profile(table: SourceTable) -> Iterator[ImportRow]:
    common, depth_unit, comma = (
        None if table.columns("unit") else _profile_unit(table),
        table.unit("depth_mm", "mm"),
        table.decimal_comma,
    )
    if not table.columns("date") and not table.options.date:
        table.notes.append(message("undated-profile"))

    fields = finding_fields(ProfilePoint).values()
    others = field_reader(table, (f for f in fields if f.name not in _READ_TOGETHER))

    depths = partial(finding_cells.depths, unit=depth_unit, decimal_comma=comma)

    def point(row: Row) -> Data | None:
        if cells.is_unknown(row.cell("chloride")):
            return None
        unit = common or cells.choice(row.cell("unit"), _PROFILE_UNITS)
        allowed = ("%",) if unit.startswith("%") else (unit,)
        chloride = row.value("chloride", lambda cell: chloride_content(cell, allowed, comma))
        ends = row.value("depth_mm", depths) or []
        ends += (ends and row.value("depth_to_mm", depths)) or []
        given = dict(zip(("depth_mm", "depth_to_mm"), ends, strict=False)) | {"chloride": chloride}
        points = [parse(ProfilePoint, given | others(row)).plain()]
        core: Data = {"name": row.text("core") or table.name, "unit": unit, "points": points}
        span = row.value("span", cells.whole)
        return {"profiles": [core | ({} if span is None else {"span": span})]}

    return inspection_rows(table, point)
