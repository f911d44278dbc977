"""The ways in which laboratories lay out chloride profiles.

Cores may stand side by side, a content may be given in two units, and a slice may take two or three
cells. All come down to columns of depths, each followed by its columns of chloride.
"""

import re
from collections.abc import Sequence
from contextlib import suppress

from bridgeapp.exchange.formats.chloride_units import CHLORIDE, UNIT, chloride_unit
from bridgeapp.exchange.tables import cells, finding_cells, headings
from bridgeapp.exchange.tables.headings import IGNORED, KEPT
from bridgeapp.exchange.tables.layout import Layout, find_layout, letter
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.exchange.tables.sheets import Cell, Sheet
from bridgeapp.messages import InputError
from bridgeapp.records.fields import folded

SEARCHED_ROWS = 60
DEPTH = re.compile("深さ|深度|depth")
_OTHER_DEPTH = re.compile("中性化|かぶり|鉄筋|鋼材|孔食|腐食|carbonation|cover|bar|pit")
_SLICE_END = re.compile(r"下端|下限|終|至|まで|奥|\b(?:to|end|bottom)\b")
NOT_MEASURED = re.compile(
    "平均|限界|発錆|初期|表面|計算|推定|予測|近似|回帰|可溶|水溶|固定|拡散|かぶり|中性化|単位(?:容積|体積)|密度"
    "|mean|average|threshold|limit|initial|surface|fit|predict|calculat|water|free|bound|density"
)
"""Columns beside the measured total chloride that are no further core."""
_CORE_NAME = re.compile(r"(?:コア|試料|\b(?:core|sample|[a-z]{1,2}))[-. #]*\d|^\d+$")
_TILDES = ("~", "〜", "-", "−", "–", "ー", "to")


def row_words(sheet: Sheet, index: int) -> list[str]:
    return [cells.key(cell) for cell in sheet.rows[index]]


def is_depth_heading(text: str) -> bool:
    said = cells.key(text)
    return bool(DEPTH.search(said)) and not _OTHER_DEPTH.search(said) and len(said) < 60


def depths_in(cell: Cell) -> list[float]:
    """The depth in a cell, or both ends of a slice, in mm. Empty if it is no depth."""
    for has_comma in (False, True):
        with suppress(InputError):
            return finding_cells.depths(cell, "mm", has_comma)
    return []


def words_above(sheet: Sheet, index: int) -> str:
    """The titles over a table, which may name what it holds and its unit."""
    return " ".join(text for above in range(index) for text in row_words(sheet, above) if text)


def core_named(heading: str) -> str:
    """What a heading of chloride says besides that and its unit, such as No.1."""
    rest = re.sub(r"\[[A-Z]+\]$", "", folded(heading))
    rest = re.sub(
        r"[(\[【]([^)\]】]*)[)\]】]", lambda b: "" if UNIT.search(b[1].lower()) else b[1], rest
    )
    for words in (CHLORIDE, UNIT):
        rest = re.sub(words.pattern, "", rest, flags=re.IGNORECASE)
    return " ".join(rest.split()).strip(" ,:_-")


def _column(sheet: Sheet, layout: Layout, n: int) -> list[Cell]:
    """Its cells in the first rows of the table."""
    return [row[n] if n < len(row) else "" for row in sheet.rows[layout.header.stop :][:200]]


def _depth_columns(layout: Layout) -> list[int]:
    """Those that are known as such; else the first whose heading speaks of a depth."""
    others = [n for n in range(len(layout.headings)) if _is_depth(layout, n)]
    return layout.columns("depth_mm") or others[:1]


def core_of(layout: Layout, n: int) -> str:
    """The core that a column's heading names. One that is only a unit belongs to its neighbour."""
    name, said = core_named(layout.headings[n]), cells.key(layout.headings[n])
    is_only_unit = not name and UNIT.search(said) and not CHLORIDE.search(said)
    is_second = n and UNIT.search(cells.key(layout.headings[n - 1]))
    return core_of(layout, n - 1) if is_only_unit and is_second else name


def _with_all_headings(sheet: Sheet, found: Layout, options: ImportOptions) -> ImportOptions:
    """The headings reach down to the first depth, whatever the cores are called."""
    top, depth = found.header.start, _depth_columns(found)[0]
    end = found.header.stop
    while options.header_rows is None and end < min(top + 4, len(sheet.rows) - 1):
        row = row_words(sheet, end)
        has_numbers = any(re.match(r"[<\d.]", text) for text in row[depth:])
        if (has_numbers and any(row[: depth + 1])) or sum(map(bool, row)) < 2:
            break
        end += 1
    update = {"kind": "profile", "header_row": sheet.number(top), "header_rows": end - top}
    return options.model_copy(update=update)


def _holds_tildes(sheet: Sheet, layout: Layout, n: int) -> bool:
    marks = {cells.key(cell) for cell in _column(sheet, layout, n)} - {""}
    return bool(marks) and marks <= set(_TILDES)


def _follow_slices(sheet: Sheet, layout: Layout, depth: int, free: Sequence[int]) -> int:
    """The column where the slices begin, if the heading of depth stands over another."""

    def numbers(n: int) -> list[list[float]]:
        return [ends for cell in _column(sheet, layout, n) if (ends := depths_in(cell))]

    found = depth
    for n in free if not any(ends[1:] for ends in numbers(depth)) else ():
        if numbers(n) and all(ends[1:] for ends in numbers(n)):
            found = n
    for n in (depth - 1, depth):
        if n > 0 and _holds_tildes(sheet, layout, n) and numbers(n - 1) and numbers(n + 1):
            found, end = sorted((n - 1, n + 1), key=numbers)
            layout.targets[n], layout.targets[end] = IGNORED, "depth_to_mm"
            layout.units[end] = layout.units[end] or layout.units[depth]
    if found != depth:
        layout.targets[found] = "depth_mm"
        layout.units[found] = layout.units[found] or layout.units[depth]
        layout.targets[depth] = (
            KEPT if layout.targets[depth] == "depth_mm" else layout.targets[depth]
        )
    return found


def _slice_end(sheet: Sheet, layout: Layout, depth: int) -> list[int]:
    """The columns after a depth that complete its slice: perhaps one of tildes, then its end."""
    starts, between = _column(sheet, layout, depth), []
    if _holds_tildes(sheet, layout, depth + 1):
        between = [depth + 1]
    end = depth + 1 + len(between)
    if end >= len(layout.headings):
        return []
    heading = cells.key(core_named(layout.headings[end]))
    is_unnamed = not heading and not CHLORIDE.search(cells.key(layout.headings[end]))
    is_unnamed |= heading == cells.key(core_named(layout.headings[depth]))
    pairs = zip(map(depths_in, starts), map(depths_in, _column(sheet, layout, end)), strict=True)
    ends = [len(a) == 1 and a[0] < b[0] for a, b in pairs if a and b]
    is_end = between or _SLICE_END.search(heading) or (is_unnamed and all(ends))
    return [*between, end] if is_end and ends else []


def _chloride_columns(sheet: Sheet, layout: Layout, free: Sequence[int]) -> dict[int, str]:
    """Each column of measured total chloride, with the name of its core."""
    found: dict[int, str] = {}
    said = {n: cells.key(layout.headings[n]) for n in free}
    names_it = any(CHLORIDE.search(words) for words in said.values())
    for n in free:
        name, is_named = core_named(layout.headings[n]), CHLORIDE.search(said[n])
        has_numbers = any(re.match(r"[<\d.]", cells.key(c)) for c in _column(sheet, layout, n))
        if NOT_MEASURED.search(said[n]) or not has_numbers:
            continue
        if not is_named and not name and UNIT.search(said[n]) and n - 1 in found:
            found[n] = found[n - 1]
        elif is_named or (_CORE_NAME.search(cells.key(name)) and (n - 1 in found or not names_it)):
            found[n] = name
    return found


def _unit_rank(heading: str) -> int:
    """Lower is better: kg/m³ needs no assumed density, and a bare % cannot be read."""
    try:
        unit = chloride_unit(heading)
    except InputError:
        return 3
    return 2 if unit is None else int(unit.stored != "kg/m3")


def _assign(sheet: Sheet, layout: Layout, options: ImportOptions) -> None:
    """Finds the slices and the cores, but leaves what the user has mapped."""
    mapped = set(map(headings.squeezed, options.columns))
    free = [
        n
        for n, heading in enumerate(layout.headings)
        if layout.targets[n] in (KEPT, "chloride", "depth_to_mm")
        and mapped.isdisjoint({headings.squeezed(heading), letter(n).lower()})
    ]
    depths = [n for n in _depth_columns(layout) if n in free or layout.targets[n] != KEPT]
    if not depths:
        return
    if depths[0] in free:
        layout.targets[depths[0]] = "depth_mm"
    if not any(target.startswith("depth") for target in options.columns.values()):
        depths[0] = _follow_slices(sheet, layout, depths[0], free)
        free = [n for n in free if n != depths[0] and layout.targets[n] != IGNORED]
    contents = _chloride_columns(
        sheet,
        layout,
        [n for n in free if not _is_depth(layout, n) and layout.targets[n] != "depth_to_mm"],
    )
    # A depth between two cores belongs to the second.
    depths += [n for n in free if _is_depth(layout, n) and n - 1 in contents and n < max(contents)]
    for depth in depths:
        layout.targets[depth] = layout.targets[depths[0]]
        rest = _slice_end(sheet, layout, depth)
        if rest and set(rest) <= set(free) and "depth_to_mm" not in options.columns.values():
            layout.targets[rest[0]], layout.targets[rest[-1]] = IGNORED, "depth_to_mm"
            contents = {n: name for n, name in contents.items() if n not in rest}
    if contents and not any(target.startswith("chloride") for target in options.columns.values()):
        for n in layout.columns("chloride"):
            layout.targets[n] = KEPT
        best: dict[tuple[int, str], int] = {}
        for n in sorted(contents, key=lambda n: _unit_rank(layout.headings[n])):
            best.setdefault((depth_column_of(layout, n), contents[n]), n)
        for n in best.values():
            layout.targets[n] = "chloride"
    titles = set(map(headings.column_title, ("chloride", "depth_mm")))
    layout.notes = [note for note in layout.notes if note.args.get("target") not in titles]


def _is_depth(layout: Layout, n: int) -> bool:
    return is_depth_heading(layout.headings[n])


def depth_column_of(layout: Layout, chloride: int) -> int:
    """The nearest to its left; else the first."""
    depths = layout.columns("depth_mm")
    return max((n for n in depths if n < chloride), default=depths[0])


def _is_other_table(layout: Layout) -> bool:
    """A profile may name its bridge too, but has no other column of a list of bridges."""
    own = {"id", "name", "owner", "route", "location", "date", "notes", "span_count", KEPT}
    return layout.kind != "inventory" or not set(layout.targets) <= own


def profile_layout(sheet: Sheet, options: ImportOptions) -> Layout | None:
    """The layout of a sheet of chloride profiles. None if it holds none."""
    searched = range(min(len(sheet.rows), SEARCHED_ROWS))
    start = words_above(sheet, len(searched))
    is_told = options.kind or any(t.startswith("chloride") for t in options.columns.values())
    if options.kind not in (None, "profile") or not (is_told or CHLORIDE.search(start)):
        return None
    unmapped = options.model_copy(update={"columns": {}})
    usual = None if is_told else find_layout(sheet, unmapped)
    if usual and usual.kind != "profile" and usual.is_complete and _is_other_table(usual):
        return None
    tops = (n for n in searched if any(map(is_depth_heading, row_words(sheet, n))))
    unmapped = unmapped.model_copy(update={"kind": "profile"})
    found = find_layout(sheet, unmapped)
    if found and not _depth_columns(found) and options.header_row is None:
        row = next(map(sheet.number, tops), None)
        found = find_layout(sheet, unmapped.model_copy(update={"header_row": row}))
    if found is None or not _depth_columns(found):
        return None
    layout = find_layout(sheet, _with_all_headings(sheet, found, options))
    assert layout is not None
    _assign(sheet, layout, options)
    return layout if layout.is_complete else None
