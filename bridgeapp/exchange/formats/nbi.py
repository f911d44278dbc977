"""The rows of the National Bridge Inventory, by FHWA's coding guide."""

import datetime
import re
from collections.abc import Iterator

from bridgeapp.exchange.formats.lenient import Lenient
from bridgeapp.exchange.tables import cells, dates
from bridgeapp.exchange.tables.nbi_headings import RATINGS
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import message

_MATERIALS = (
    *("Other", "Concrete", "Concrete Continuous", "Steel", "Steel Continuous"),
    *("Prestressed Concrete", "Prestressed Concrete Continuous", "Wood or Timber", "Masonry"),
    "Aluminum or Iron",
)
_DESIGNS = {1: "Slab", 2: "Girder", 4: "Tee Beam", 5: "Box", 6: "Box", 19: "Culvert"}
"""Those that tell a kind of span."""
_CONCRETE_KINDS = {
    ("concrete", "slab"): "rc-slab",
    ("concrete", "tee"): "rc-girder",
    ("prestressed", "box"): "pc-box",
    ("prestressed", "tee"): "pc-girder",
    ("prestressed", "girder"): "pc-girder",
    ("prestressed", "stringer/multi-beam"): "pc-girder",
}


def _unquoted(cell: Cell) -> Cell:
    if isinstance(cell, str) and len(text := cell.strip()) > 1 and text[0] == text[-1] == "'":
        return text[1:-1]
    return cell


def _position(cell: Cell, limit: float, sign: int) -> float:
    """DDMMSSss, whose longitude is west; or signed decimal degrees."""
    typed = cells.key(cell)
    if not re.fullmatch(r"-?\d{6,9}", typed):
        return cells.degrees(cell, limit)
    packed = abs(int(typed))
    parts = [packed // 1_000_000, packed // 10_000 % 100, packed % 10_000 / 100]
    return cells.from_sexagesimal(cell, parts, limit) * sign


def _inspected(cell: Cell) -> str | None:
    """MMYY without its leading zero; or a date, whose month comes first."""
    if not re.fullmatch(r"\d{1,4}", typed := cells.key(cell)):
        return dates.date(cell, "mdy")
    month, year = divmod(int(typed), 100)
    century = 2000 if 2000 + year <= datetime.date.today().year + 1 else 1900
    return dates.date(f"{century + year}-{month}") if int(typed) else None


def _span(reader: Lenient) -> Data | None:
    material, design = reader.row.text("material"), reader.row.text("design")
    material = _MATERIALS[int(material)] if re.fullmatch(r"\d", material) else material
    design = _DESIGNS.get(int(design), f"type {design}") if design.isdecimal() else design
    reader.data["structure_type"] = ", ".join(filter(None, (material, design)))
    if not material or not design:
        return None
    first, second = material.split()[0].lower(), design.split()[0].lower()
    kind = _CONCRETE_KINDS.get((first, second), "steel" if first == "steel" else "other")
    span: Data = {"kind": "culvert" if second == "culvert" else kind}
    span |= {"continuous": True} if "continuous" in material.lower() else {}
    for column in reader.row.table.columns("skew"):
        skew = reader.read(column, cells.whole)
        if skew is not None and 0 <= skew <= 75:
            span["skew_deg"] = 90.0 - skew
        elif skew is not None:
            reader.data["extra"][reader.row.table.layout.headings[column]] = skew
    return span


def _inspection(reader: Lenient) -> Data:
    columns, found = reader.row.table.columns, Data()
    members = [
        {"member": name, "grade": rating}
        for target, name in RATINGS.items()
        for n in columns(target)
        if (rating := reader.read(n, cells.rating))
    ]
    if members:
        found = {"grade": min(member["grade"] for member in members), "members": members}
    for name, target, read in (
        ("grade", "condition", cells.grade),
        ("date", "inspected", _inspected),
    ):
        for n in columns(target) if name not in found else ():
            found |= {name: value} if (value := reader.read(n, read)) else {}
    return found


def _entry(row: Row, units: tuple[str, str]) -> ImportRow:
    row.cells = [_unquoted(cell) for cell in row.cells]
    if (record := row.text("record_type")) not in ("", "1", "1.0"):
        return ImportRow(row.number, problem=message("route-underneath", type=record))
    entry, state = row.identity(), row.text("state")
    if not entry.id:
        return ImportRow(row.number, problem=message("no-identity"))
    # A structure number is unique within a state, and outlasts a change of the owning agency.
    entry.owner = entry.owner or (f"NBI state {state.zfill(2)[:2]}" if state else "")
    reader, comma = Lenient(row, entry), row.table.decimal_comma
    reader.data["name"] = " over ".join(filter(None, (row.text("route"), row.text("feature"))))
    reader.data |= {name: row.text(name) for name in ("route", "location")}
    reader.fill("year_built", cells.whole)
    reader.fill("span_count", cells.whole)
    reader.fill("inspection_interval_months", cells.whole, "interval")
    reader.fill("length_m", lambda cell: cells.length(cell, units[0], "m", comma))
    reader.fill("width_m", lambda cell: cells.length(cell, units[1], "m", comma))
    reader.fill("latitude", lambda cell: _position(cell, 90, -1 if state == "60" else 1))
    reader.fill("longitude", lambda cell: _position(cell, 180, 1 if state in ("66", "69") else -1))
    return reader.finished([_inspection(reader)], _span(reader))


def read_nbi(table: SourceTable) -> Iterator[ImportRow]:
    """Each entry is dated by the file's latest inspection, so that files can come in any order."""
    units = [
        next((table.layout.units[n] for n in table.columns(t)), "") or "m"
        for t in ("length_m", "width_m")
    ]
    entries = [
        row if isinstance(row, ImportRow) else _entry(row, (units[0], units[1]))
        for row in table.rows()
    ]
    found = [entry.data for entry in entries if entry.data is not None]
    today = datetime.date.today().isoformat()
    inspected = (i.get("date", "") for data in found for i in data.get("inspections", ()))
    if listed := max((date for date in inspected if date <= today), default=""):
        for data in found:
            data["listed"] = listed
    yield from entries
