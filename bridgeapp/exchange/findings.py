"""Drilling sheets and chloride profiles. A row with an unreadable cell is set aside whole."""

import re
from collections.abc import Callable, Iterator

from bridgeapp.exchange import cells
from bridgeapp.exchange.rows import Data, Entry, Row, Table, in_column
from bridgeapp.exchange.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.fields import folded
from bridgeapp.records.inspection import Drilling, ProfilePoint, concentration
from bridgeapp.records.parsing import parse

_CARRIED = ("owner", "id", "date", "inspector", "span", "girder", "side", "core", "unit")
"""Written once for the rows below, until the bridge changes."""
_SIDES = dict.fromkeys(("start", "start side", "起点", "起点側"), "start")
_SIDES |= dict.fromkeys(("end", "end side", "終点", "終点側"), "end")
_GROUTS = dict.fromkeys(("full", "充填", "充填済", "充填良好", "良好", "良"), "full")
_GROUTS |= dict.fromkeys(("void", "未充填", "充填不良", "不良", "空隙"), "void")
_NOT_KNOWN = ("?", "不明", "不詳", "unknown")
_PROFILE_UNITS = {unit: unit for unit in ("kg/m3", "%concrete", "%binder")}
_SOUND = dict.fromkeys(("sound", "健全", "0", "0.0"), "sound")


def _entries(table: Table, read: Callable[[Row], Data | None]) -> Iterator[Entry]:
    """`read` gives a row's part of an inspection, or None if it has no finding."""
    above: dict[int, Cell] = {}
    for row in table.rows():
        if isinstance(row, Entry):
            yield row
            continue
        if any(
            row.text("id") not in ("", cells.text(above.get(n, ""))) for n in table.columns("id")
        ):
            above = {}
        for n in (n for target in _CARRIED for n in table.columns(target)):
            above[n] = row.cells[n] = row.cells[n] if cells.text(row.cells[n]) else above.get(n, "")
        entry = row.identity()
        entry.id = entry.id or table.told.bridge or ""
        try:
            if found := read(row):
                when = next((row.inspection_at(n) for n in table.columns("date")), {})
                when = when or ({"date": table.told.date} if table.told.date else {})
                if not when and "drillings" in found:
                    raise InputError(message("needs-date"))
                who = {"inspector": row.text("inspector")} if row.text("inspector") else {}
                entry.data = {"inspections": [when | who | found]}
        except InputError as error:
            cause = error.messages[0]
            entry.problem = in_column(cause.field, cause) if cause.field else cause
        yield entry


def _content(cell: Cell, units: tuple[str, ...], decimal_comma: bool) -> float | str:
    """A number; or N.D., or a limit such as <0.1, which are not zero."""
    typed = cells.key(cell)
    if typed in ("不検出", "検出せず", "未検出") or typed.replace(".", "") == "nd":
        return concentration("N.D.")
    limit = re.fullmatch(r"< *(.*)|(.*?) *(?:未満|以下)", typed)
    value, unit = cells.number_and_unit(
        (limit[1] or limit[2] or "") if limit else cell, decimal_comma
    )
    if unit not in ("", *units):
        raise InputError(message("unreadable-unit", unit=unit))
    return concentration(f"<{value:f}".rstrip("0").rstrip(".") if limit else value)


def read_drillings(table: Table) -> Iterator[Entry]:
    comma = table.decimal_comma
    pit_unit, void_unit = table.unit("pit_depth_mm", "mm"), table.unit("void_mm", "mm")
    for n in table.columns("rust_chloride_mg_l"):
        if table.layout.units[n] not in ("", "mg/l", "ppm"):
            raise InputError(
                message("unreadable-unit", table.layout.headings[n], unit=table.layout.units[n])
            )
    readers: dict[str, Callable[[Cell], object]] = {
        "level": lambda cell: (
            cells.roman(cell)
            or cells.choice(cell, _SOUND | dict.fromkeys(("i", "ii", "iii", "iv"), ""))
        ),
        "pit_depth_mm": lambda cell: cells.length(cell, pit_unit, "mm", comma),
        "grout": lambda cell: cells.choice(cell, _GROUTS),
        "has_void": cells.yes_no,
        "void_mm": lambda cell: cells.length(cell, void_unit, "mm", comma),
        "water": cells.yes_no,
        "rust_chloride_mg_l": lambda cell: _content(cell, ("mg/l", "ppm"), comma),
        "broken_wires": cells.whole,
        "duct_missed": cells.yes_no,
    }

    def drilling(row: Row) -> Data | None:
        found: Data = {n: v for n, read in readers.items() if (v := row.value(n, read)) is not None}
        if not found and not row.text("note"):
            return None
        if "has_void" in found:
            grout = "void" if found.pop("has_void") else "full"
            if found.setdefault("grout", grout) != grout:
                raise InputError(message("grout-both-ways"))
        if "void_mm" in found and found.get("grout") == ("void" if found["void_mm"] else "full"):
            del found["grout"]
        remarks = [row.text("note"), *(f"{name}: {value}" for name, value in row.kept().items())]
        for n in (*table.columns("water"), *table.columns("broken_wires")):
            if cells.key(row.cells[n]) in _NOT_KNOWN:
                remarks.append(f"{table.layout.headings[n]}: {cells.text(row.cells[n])}")
                table.notes.append(message("unknown-as-unseen", column=table.layout.headings[n]))
        place = {"span": row.value("span", cells.whole), "girder": row.text("girder").rstrip(".桁")}
        place |= {"side": row.value("side", lambda cell: cells.choice(cell, _SIDES))}
        place |= {"tendon": folded(row.text("tendon")), "note": "; ".join(filter(None, remarks))}
        given = found | {name: value for name, value in place.items() if value}
        # What the row denies, such as water, must still replace what the project holds.
        return {"drillings": [parse(Drilling, given).model_dump(mode="json", include=set(given))]}

    return _entries(table, drilling)


def _profile_unit(table: Table) -> str:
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


def read_profile(table: Table) -> Iterator[Entry]:
    common, depth_unit, comma = (
        None if table.columns("unit") else _profile_unit(table),
        table.unit("depth_mm", "mm"),
        table.decimal_comma,
    )
    if not table.columns("date") and not table.told.date:
        table.notes.append(message("undated-profile"))

    def depths(cell: Cell) -> list[float]:
        ends = re.split(r"(?<=[\d m])(?:[-~〜–−]|to)", cells.key(cell))
        if len(ends) > 2 or re.search("[a-z]{3}|月", cells.key(cell)):
            raise cells.unreadable("depth", cell)
        own = cells.number_and_unit(ends[-1].strip(), comma)[1] or depth_unit
        return [cells.length(end.strip() if ends[1:] else cell, own, "mm", comma) for end in ends]

    def point(row: Row) -> Data | None:
        if cells.is_unknown(row.cell("chloride")):
            return None
        unit = common or cells.choice(row.cell("unit"), _PROFILE_UNITS)
        allowed = ("%",) if unit.startswith("%") else (unit,)
        chloride = row.value("chloride", lambda cell: _content(cell, allowed, comma))
        ends = row.value("depth_mm", depths) or []
        ends += (ends and row.value("depth_to_mm", depths)) or []
        given = dict(zip(("depth_mm", "depth_to_mm"), ends, strict=False)) | {"chloride": chloride}
        points = [parse(ProfilePoint, given).plain()]
        core: Data = {"name": row.text("core") or table.name, "unit": unit, "points": points}
        span = row.value("span", cells.whole)
        return {"profiles": [core | ({} if span is None else {"span": span})]}

    return _entries(table, point)
