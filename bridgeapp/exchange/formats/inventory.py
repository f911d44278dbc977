"""Lists of bridges. A cell that cannot be read leaves its field unknown, and its text is kept."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeVar

from bridgeapp.exchange.formats import own_export
from bridgeapp.exchange.tables import cells, dates, headings
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import shown
from bridgeapp.records.parsing import parse_field

T = TypeVar("T")

MOST_SPANS = 200
_KINDS = (
    ("culvert", "カルバート|溝橋|函渠|ボックス|box ?culvert|culvert|^box$"),
    ("other", "(鋼|steel).*(pc|rc|混合|複合).*橋.*橋|混合|複合|アーチ|arch|ラーメン|木橋|石橋"),
    ("steel", "鋼橋|鋼桁|鋼.*[鈑箱ih]|h形|h鋼|^鋼$|steel|メタル"),
    ("pc-box", "(pc|プレストレス|ポステン|prestressed).*(箱桁|box)"),
    ("pc-girder", "(pc|ポステン|ポストテンション|prestressed).*(t桁|i桁|girder)"),
    ("rc-girder", "(rc|鉄筋コンクリート|reinforced).*(t桁|t形|girder|tee)"),
    ("rc-slab", "(rc|鉄筋コンクリート|reinforced).*(床版|スラブ|slab)"),
)


class Lenient:
    """Reads one row into an entry, noting and keeping whatever cannot be read."""

    def __init__(self, row: Row, entry: ImportRow) -> None:
        self.row, self.entry = row, entry
        self.data: Data = {"extra": row.kept()}

    def attempt(self, column: int, read: Callable[[], T]) -> T | None:
        try:
            return read()
        except InputError as error:
            self.entry.notes.append(message("left-unknown", reason=error.messages[0]))
            heading = self.row.table.layout.headings[column]
            self.data["extra"][heading] = cells.text(self.row.cells[column])
            return None

    def read(self, column: int, reader: Callable[[Cell], T]) -> T | None:
        return self.attempt(column, lambda: self.row.read(column, reader))

    def fill(self, name: str, reader: Callable[[Cell], object], target: str | None = None) -> None:
        """A field of the bridge. A size, year or position of 0 is unknown."""

        def checked(cell: Cell) -> object:
            value = reader(cell)
            return parse_field(Bridge, name, value) if value else None

        for column in self.row.table.columns(target or name):
            if (value := self.read(column, checked)) is not None:
                self.data[name] = value

    def finished(self, inspections: list[Data], span: Data | None) -> ImportRow:
        data = self.data
        built = data.get("year_built", 0)
        if early := [i["date"] for i in inspections if int(i.get("date", "9999")[:4]) < built]:
            reason = message("before-built", year=int(early[0][:4]), built=built)
            self.entry.notes.append(message("left-unknown", reason=reason))
            data["extra"]["year_built"] = data.pop("year_built")
        data["inspections"] = [inspection for inspection in inspections if inspection]
        if span:
            data["spans"] = [span] * min(data.get("span_count", 1), MOST_SPANS)
        self.entry.data = {name: value for name, value in data.items() if value}
        return self.entry


def _year_built(reader: Lenient) -> None:
    row = reader.row

    def year(cell: Cell) -> int | None:
        if cells.key(cell) in ("0", "9999"):
            return None
        era = row.text("era") if re.fullmatch(r"\d\d?|元", cells.key(cell)) else ""
        found, note = dates.year(era + cells.text(cell), row.table.date_order)
        if note:
            reader.entry.notes.append(message(note, value=shown(cells.text(cell)), year=found))
            reader.data["extra"][row.table.layout.headings[row.table.columns("year_built")[0]]] = (
                cells.text(cell)
            )
        if note == "year-approximate":
            reader.data["assumed"] = ["year_built"]
        return found

    reader.fill("year_built", year)


def _position(reader: Lenient, name: str, limit: float) -> None:
    row, comma = reader.row, reader.row.table.decimal_comma

    def degrees(cell: Cell) -> float:
        finer = [row.cell(f"{name}_{part}") for part in ("minutes", "seconds")]
        parts = [cells.number_and_unit(part, comma)[0] if cells.text(part) else 0 for part in finer]
        value = cells.degrees(cell, limit, comma)
        return math.copysign(cells.from_sexagesimal(cell, [abs(value), *parts], limit), value)

    reader.fill(name, degrees)


def _both_degrees(cell: Cell) -> Data:
    """Latitude, then longitude, in one cell."""
    parts = re.split(r" *[,、/] *| +", cells.key(cell).strip("()"))
    if len(parts) != 2:
        raise cells.unreadable("position", cell)
    limits = {"latitude": 90, "longitude": 180}
    return {
        name: cells.degrees(part, limit, False)
        for (name, limit), part in zip(limits.items(), parts, strict=True)
    }


def _inspections(reader: Lenient, graded: list[int]) -> list[Data]:
    row, layout = reader.row, reader.row.table.layout
    found = [
        reader.attempt(n, partial(row.inspection_at, n)) or {} for n in row.table.columns("date")
    ]
    if len(found) == len(every := row.table.columns("grade")):
        # Each grade stays with its own date, though some are not read.
        found = [
            i for n, i in sorted(zip(every, found, strict=True), key=lambda p: p[0] not in graded)
        ]
    by_year = len(graded) > max(len(found), 1)
    found += [{} for _ in range(len(graded) if by_year else 1 - len(found))]
    for inspection, n in zip(found[-len(graded) :] if by_year else found, graded, strict=False):
        if grade := reader.read(
            n, cells.rating if layout.targets[n] == "grade_nbi" else cells.grade
        ):
            inspection["grade"] = grade
            if by_year and (year := headings.year_named(layout.headings[n])):
                inspection |= {"date": year, "fiscal_year": True}
    graded_dates = {inspection.get("date") for inspection in found if "grade" in inspection}
    found = [i for i in found if "grade" in i or i.get("date", "") not in graded_dates]
    latest = max(found, key=lambda inspection: inspection.get("date", ""))
    marked = [
        (t, g)
        for t, g in headings.MARKS.items()
        if cells.key(row.cell(t)) not in ("0", "×", "false") and not cells.is_unknown(row.cell(t))
    ]
    if len(marked) > 1:
        reader.entry.notes.append(message("left-unknown", reason=message("several-marks")))
        reader.data["extra"] |= {
            layout.headings[row.table.columns(t)[0]]: row.text(t) for t, _ in marked
        }
    elif marked:
        latest.setdefault("grade", marked[0][1])
    members = [
        {"member": headings.member_named(layout.headings[n]), "grade": grade}
        for n in row.table.columns(headings.MEMBER)
        if (grade := reader.read(n, cells.grade))
    ]
    latest |= {"members": members} if members else {}
    latest |= {"inspector": row.text("inspector")} if row.text("inspector") else {}
    if not latest.get("date") and latest and row.table.options.date:
        latest["date"] = row.table.options.date
    return found


def span_kind(words: str) -> Data | None:
    typed = cells.key(words)
    kind = next((kind for kind, pattern in _KINDS if re.search(pattern, typed)), None)
    continuous = {"continuous": True} if re.search("連続|continuous", typed) else {}
    return {"kind": kind} | continuous if kind else None


def _graded_columns(table: SourceTable) -> list[int]:
    """Without those on some other scale of numbers, which would pass for I to IV in part."""
    graded = []
    for n in table.columns("grade"):
        others = sum(
            bool(re.fullmatch(r"[5-9](\.0)?|[1-9]\d+(\.\d*)?", cells.key(c)))
            for _, c in table.values(n)
        )
        is_own = bool(table.columns(headings.DATA)) or table.layout.targets[n] == "grade_nbi"
        if is_own or others <= sum(1 for _ in table.values(n)) / 100:
            graded.append(n)
        else:
            table.notes.append(message("other-scale", column=table.layout.headings[n]))
            table.keep(n)
    return graded


def _entry(row: Row, units: tuple[str, str], graded: list[int]) -> ImportRow:
    entry, comma = row.identity(), row.table.decimal_comma
    if row.table.columns(headings.DATA) and (own := own_export.read_own_row(row)) is not None:
        entry = own
        if entry.problem:
            return entry
    reader = Lenient(row, entry)
    for name in ("name", "route", "location", "notes"):
        reader.data[name] = row.text(name)
    words = " ".join(filter(None, (row.text("material"), row.text("structure_type"))))
    reader.data["structure_type"] = words
    _year_built(reader)
    reader.fill("length_m", lambda cell: cells.length(cell, units[0], "m", comma))
    reader.fill("width_m", lambda cell: cells.length(cell, units[1], "m", comma))
    reader.fill("span_count", cells.whole)
    _position(reader, "latitude", 90)
    _position(reader, "longitude", 180)
    for n in row.table.columns("position"):
        reader.data |= reader.read(n, _both_degrees) or {}
    entry = reader.finished(_inspections(reader, graded), span_kind(words))
    if not entry.id and not reader.data["name"]:
        return ImportRow(row.number, problem=message("no-identity"))
    return entry


def read_inventory(table: SourceTable) -> Iterator[ImportRow]:
    units, graded = (
        (table.unit("length_m", "m"), table.unit("width_m", "m")),
        _graded_columns(table),
    )
    entries = [
        row if isinstance(row, ImportRow) else _entry(row, units, graded) for row in table.rows()
    ]
    if not table.columns("id"):
        table.notes.append(message("ids-from-names"))
    _settle_ids(
        [entry for entry in entries if entry.data and not entry.whole], bool(table.columns("id"))
    )
    yield from entries


def _settle_ids(entries: list[ImportRow], has_ids: bool) -> None:
    """Make the ids that are missing, and part those that bridges of different names share."""
    names: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    made: Counter[tuple[str, str]] = Counter()
    for entry in entries:
        names[entry.owner, entry.id].add(cells.key((entry.data or {}).get("name", "")))
    for entry in entries:
        data = entry.data or {}
        name, route = data.get("name", ""), data.get("route", "")
        if not entry.id:
            entry.id = f"{route} {name}".strip()[:190]
            made[entry.owner, entry.id] += 1
            entry.id += f" ({count})" if (count := made[entry.owner, entry.id]) > 1 else ""
            entry.notes += [message("id-made", id=entry.id)] * (has_ids or count > 1)
        elif len(names[entry.owner, entry.id] - {""}) > 1:
            entry.id = f"{entry.id} {name}".strip()[:200]
            entry.notes.append(message("id-shared", id=entry.id))
