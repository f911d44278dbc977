"""A listed bridge's particulars: its year, position, type and design load, and its site."""

import math
import re
from functools import cache, partial
from typing import Any, get_args

from bridgeapp.exchange.formats.lenient import Lenient
from bridgeapp.exchange.tables import cells, dates
from bridgeapp.exchange.tables.datum import on_world_datum
from bridgeapp.exchange.tables.rows import Data, SourceTable
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.messages.choices import BRIDGE_CHOICES
from bridgeapp.messages.language import in_every_language
from bridgeapp.messages.repairs import KINDS
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import shown
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.paths import admitted
from bridgeapp.records.span import SpanKind
from bridgeapp.records.superstructure import described
from bridgeapp.records.type_codes import TYPE_CODES

_TOKYO_DATUM = re.compile(r"(?:旧|日本)測地系(?! ?20)|tokyo")
_CLASS = re.compile(r"([123一二三]) ?等|class ?([123])|^([123])$")
_LOADS_BY_TONNES = {
    "20": "TL-20",
    "14": "TL-14",
    "13": "T-13",
    "9": "T-9",
    "12": "T-12",
    "8": "T-8",
}
_LOAD = re.compile(
    r"(?<![a-z])(?:([ab])(?: ?活荷重|[ -]live|$)|(?:tl|t|l)[-‐−ー ]?(\d\d?)(?!\d))"
    r"|(?<![\d.])(\d\d?) ?(?:t|トン)"
)


@cache
def _labelled(values: tuple[str, ...]) -> dict[str, str]:
    """Each value by itself, and by its label in every language."""
    return {
        cells.key(word): value
        for value in values
        for word in (value, *in_every_language((BRIDGE_CHOICES | KINDS).get(value, value)))
    }


def read_year_built(reader: Lenient) -> None:
    row = reader.row

    def year(cell: Cell) -> int | None:
        if cells.key(cell) in ("0", "9999"):
            return None
        era = row.text("era") if re.fullmatch(r"\d\d?|元", cells.key(cell)) else ""
        found, note = dates.year(era + cells.text(cell), row.table.date_order)
        if note:
            reader.entry.notes.append(message(note, value=shown(cells.text(cell)), year=found))
            reader.keep(row.table.columns("year_built")[0])
        if note == "year-approximate":
            reader.data["assumed"] = ["year_built"]
        return found

    reader.fill("year_built", year)


def is_on_tokyo_datum(table: SourceTable) -> bool:
    columns = table.columns("latitude") + table.columns("position")
    return any(_TOKYO_DATUM.search(cells.key(table.layout.headings[n])) for n in columns)


def _both_degrees(cell: Cell) -> list[float]:
    parts = re.split(r" *[,、/] *| +", cells.key(cell).strip("()"))
    if len(parts) != 2:
        raise cells.unreadable("position", cell)
    found = [cells.degrees(part, 180) for part in parts]
    if min(map(abs, found)) > 90:
        raise cells.unreadable("position", cell)
    return found


def read_position(reader: Lenient, is_tokyo: bool) -> None:
    row, comma = reader.row, reader.row.table.decimal_comma

    def degrees(name: str, limit: float, cell: Cell) -> float:
        value = cells.degrees(cell, limit, comma)
        finer = [row.cell(f"{name}_{part}") for part in ("minutes", "seconds")]
        if finer == ["", ""]:
            return value
        parts = [cells.number_and_unit(part, comma)[0] if cells.text(part) else 0 for part in finer]
        return math.copysign(cells.from_sexagesimal(cell, [abs(value), *parts], limit), value)

    def read(name: str, limit: float) -> float | None:
        found = (reader.read(n, partial(degrees, name, limit)) for n in row.table.columns(name))
        return next(found, None)

    longitude = read("longitude", 180)
    latitude = read("latitude", 180 if longitude and abs(longitude) <= 90 else 90)
    for n in row.table.columns("position"):
        latitude, longitude = reader.read(n, _both_degrees) or (latitude, longitude)
    if latitude and abs(latitude) > 90:
        latitude, longitude = longitude, latitude
        reader.entry.notes.append(message("position-swapped"))
    if is_tokyo and latitude and longitude:
        latitude, longitude = on_world_datum(latitude, longitude)
    reader.data |= {"latitude": latitude, "longitude": longitude}


def _worded(typed: str) -> str:
    """With MLIT's codes put into words."""
    codes = (
        re.split(" *[,、/+] *", cells.key(typed).removesuffix(".0")) if typed[0].isdigit() else []
    )
    if codes and all(code in TYPE_CODES for code in codes):
        return "+".join(TYPE_CODES[code] for code in dict.fromkeys(codes))
    return typed


def read_type(reader: Lenient) -> Data | None:
    """The owner's words for it; and what they say of each span, if they tell its kind."""
    said = [
        "・".join(dict.fromkeys(map(_worded, reader.row.texts(target))))
        for target in ("material", "structure_type")
    ]
    words = reader.data["structure_type"] = " ".join(filter(None, said))
    found, kinds = described(words), _labelled(get_args(SpanKind))
    if found.span_count:
        reader.data.setdefault("span_count", found.span_count)
    if kind := found.kind or kinds.get(cells.key(words)):
        return {"kind": kind} | ({"continuous": True} if found.is_continuous else {})
    return None


def _bridge_class(cell: Cell) -> int:
    if not (found := _CLASS.search(cells.key(cell))):
        raise InputError(message("not-a-choice", value=shown(cell), choices=["1", "2", "3"]))
    return "123一二三".index("".join(found.groups(""))) % 3 + 1


def _design_load(cell: Cell) -> str | None:
    """None where the cell gives only a class."""
    typed = cells.key(cell)
    named = {
        letter.upper() or _LOADS_BY_TONNES.get(a or b) for letter, a, b in _LOAD.findall(typed)
    }
    if len(named) == 1 and None not in named:
        return named.pop()
    if not named and "等" in typed and _CLASS.search(typed):
        return None
    raise InputError(message("not-a-choice", value=shown(cell), choices=get_args(LiveLoad)))


def read_design_load(reader: Lenient) -> None:
    """Registers give the load and the class in either column, or both in one: 一等橋(TL-20)."""
    row = reader.row
    for target in ("design_load", "bridge_class"):
        typed = cells.key(row.cell(target)) if row.table.columns(target) else ""
        if _LOAD.search(typed) or target == "design_load":
            reader.fill("design_load", _design_load, target)
        if ("等" in typed and _CLASS.search(typed)) or (
            target == "bridge_class" and not _LOAD.search(typed)
        ):
            reader.fill("bridge_class", _bridge_class, target)


def read_as_shown(reader: Lenient, path: str) -> None:
    """A field that only the window's own heading names, with its value as the window words it."""
    table, kinds = reader.row.table, admitted(Bridge, path.split("."))

    def value(cell: Cell) -> Any:
        if choices := tuple(kind for kind in kinds if isinstance(kind, str)):
            return cells.choice(cell, _labelled(choices))
        if bool in kinds:
            return cells.yes_no(cell)
        if (unit := path.rpartition("_")[2]) in ("m", "km"):
            own = table.layout.units[table.columns(path)[0]]
            return cells.length(cell, own or unit, unit, table.decimal_comma)
        if int in kinds:
            return cells.whole(cell)
        found, unit = cells.number_and_unit(cell, table.decimal_comma)
        if unit:
            raise InputError(message("unreadable-unit", unit=unit))
        return found

    reader.fill(path, value, is_zero_known=True)
