"""Drilling sheets: a row for each hole."""

from collections.abc import Callable, Iterator

from bridgeapp.exchange.formats.finding_rows import chloride_content, inspection_rows
from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.fields import folded
from bridgeapp.records.inspection import Drilling
from bridgeapp.records.parsing import parse

_SIDES = dict.fromkeys(("start", "start side", "起点", "起点側"), "start")
_SIDES |= dict.fromkeys(("end", "end side", "終点", "終点側"), "end")
_GROUTS = dict.fromkeys(("full", "充填", "充填済", "充填良好", "良好", "良"), "full")
_GROUTS |= dict.fromkeys(("void", "未充填", "充填不良", "不良", "空隙"), "void")
_NOT_KNOWN = ("?", "不明", "不詳", "unknown")
_SOUND = dict.fromkeys(("sound", "健全", "0", "0.0"), "sound")


def read_drillings(table: SourceTable) -> Iterator[ImportRow]:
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
        "rust_chloride_mg_l": lambda cell: chloride_content(cell, ("mg/l", "ppm"), comma),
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

    return inspection_rows(table, drilling)
