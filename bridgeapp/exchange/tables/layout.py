"""Where a sheet's table starts, what kind it is, and what each column holds."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import cast, get_args

from bridgeapp.exchange.tables import cells, column_contents, headings, nbi_headings
from bridgeapp.exchange.tables.headings import JOINED, KEPT, REPEATABLE, Meaning, column_title
from bridgeapp.exchange.tables.options import ImportOptions, TableKind
from bridgeapp.exchange.tables.sheets import DATA_TITLE, Sheet
from bridgeapp.messages import InputError, Message, message

_SEARCHED_ROWS = 60
_WORKING = 10
_SAME_FIELD = {
    "length_ft": "length_m",
    "width_ft": "width_m",
    "grade_nbi": "grade",
    "depth_cm": "depth_mm",
}
_SAME_FIELD |= dict.fromkeys(("chloride_pct_concrete", "chloride_pct_binder"), "chloride")
_NEEDED = {
    "inventory": [{"id"}, {"name"}],
    "nbi": [{"id"}, {"name"}],
    "drillings": [{"girder", "tendon"}],
    "surveys": [{"girder", "tendon", "method", "result"}],
    "profile": [{"depth_mm", "chloride"}],
}
"""For each kind of table, the sets of columns of which it must have one."""


@dataclass
class Layout:
    kind: str
    """A `TableKind`, or "nbi"."""
    header: range
    """Indices of rows."""
    headings: list[str]
    """Distinct, and none empty."""
    targets: list[str]
    units: list[str]
    notes: list[Message]

    def columns(self, target: str) -> list[int]:
        return [n for n, own in enumerate(self.targets) if _SAME_FIELD.get(own, own) == target]

    @property
    def is_complete(self) -> bool:
        return _suffices(self.kind, {_SAME_FIELD.get(target, target) for target in self.targets})


def letter(column: int) -> str:
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def _suffices(kind: str, found: set[str]) -> bool:
    return any(needed <= found for needed in _NEEDED[kind])


def _meanings(kind: str, parts: list[list[str]]) -> list[Meaning | None]:
    if kind == "nbi":
        return [nbi_headings.meaning(own[-1]) if own else None for own in parts]
    found = [headings.meaning(kind, own) for own in parts]
    # What stands beyond a column without a heading is somebody's working, if the table has it too.
    first = next((n for n, meaning in enumerate(found) if meaning), 0)
    gap = next((n for n in range(first, len(parts)) if not any(parts[n])), len(parts))
    return [m and m._replace(rank=m.rank + _WORKING * (n > gap)) for n, m in enumerate(found)]


def _score(kind: str, parts: list[list[str]]) -> tuple[bool, int]:
    """Findings name their bridge too, so a sheet that suffices as findings is not a list.

    In the same way, one that suffices as surveys is not of drillings.
    """
    found = {meaning.target for meaning in _meanings(kind, parts) if meaning}
    suffices = _suffices(kind, found) and (kind != "nbi" or len(found) > 2)
    return suffices, len(found) + 100 * suffices * {"inventory": 0, "surveys": 2}.get(kind, 1)


def _texts(sheet: Sheet, index: int) -> list[str]:
    row = sheet.rows[index] if 0 <= index < len(sheet.rows) else []
    return [" ".join(cells.text(cell).split())[:150] for cell in row]


def _parts(sheet: Sheet, header: range) -> list[list[str]]:
    """Each column's headings from the top down, with a group's given to all its columns."""
    rows = [_texts(sheet, index) for index in header]
    width = max(map(len, [*rows, *(sheet.rows[header.stop :] if sheet.numbers is None else ())]))
    rows = [row + [""] * (width - len(row)) for row in rows]
    merged = [(a, b) for a, b in sheet.merged if a[0] in header and a[1] < width]
    for (top, left), (_, right) in merged:
        row = rows[top - header.start]
        row[left : right + 1] = [row[left]] * len(row[left : right + 1])
    for upper, lower in pairwise(rows) if not merged else ():
        for n in range(1, width):
            if not upper[n] and lower[n] and lower[n - 1] and headings.split_unit(lower[n])[0]:
                upper[n] = upper[n - 1]
    return [list(dict.fromkeys(filter(None, column))) for column in zip(*rows, strict=True)]


def _is_heading(kind: str, text: str) -> bool:
    return bool(headings.meaning(kind, [text])) or cells.key(text) in ("フリガナ", "ふりがな")


def _is_lower_heading(sheet: Sheet, kind: str, top: int, index: int) -> bool:
    """Merged with the row above; or without numbers, and with no name under the key columns."""
    if any(top <= start[0] < index <= end[0] for start, end in sheet.merged):
        return True
    texts, meanings = _texts(sheet, index), _meanings(kind, _parts(sheet, range(top, index)))
    names = [headings.split_unit(text)[0] for text in texts]
    keys = (
        n
        for n, m in enumerate(meanings[: len(names)])
        if m and m.target in ("id", "name", "tendon", "depth_mm")
    )
    # A plan has a column for each year, beneath a heading that fills no field.
    years = [
        n
        for n, (name, meaning) in enumerate(zip(names, meanings, strict=False))
        if kind == "inventory" and not meaning and headings.year_named(name)
    ]
    is_heading = [_is_heading(kind, text) for text in texts]
    return (
        any(texts)
        and not any(names[n] and not (is_heading[n] and sum(is_heading) > 1) for n in keys)
        and not any(re.match(r"[a-z]?\d", name) for n, name in enumerate(names) if n not in years)
    )


def _header(sheet: Sheet, kinds: list[str], options: ImportOptions) -> tuple[str, range]:
    rows = range(min(len(sheet.rows), _SEARCHED_ROWS))
    if options.header_row is not None:
        rows = range(len(sheet.rows))
        rows = rows[next((n for n in rows if sheet.number(n) >= options.header_row), rows[-1]) :][
            :1
        ]
    exported = (n for n in rows if f"{DATA_TITLE} 1" in _texts(sheet, n))
    if (own := next(exported, None)) is not None and "inventory" in kinds:
        return "inventory", range(own, own + 1)
    named = {headings.squeezed(column) for column in options.columns}

    def merit(option: tuple[int, str]) -> tuple[int, bool, int, int]:
        texts = _texts(sheet, option[0])
        mapped = len(named & set(map(headings.squeezed, texts)))
        suffices, score = _score(option[1], [[text] for text in texts])
        return mapped, suffices and score > 1, score, 0 if score else sum(map(bool, texts))

    top, kind = max(((n, kind) for n in rows for kind in kinds), key=merit)
    if options.header_rows is not None:
        return kind, range(top, min(top + options.header_rows, len(sheet.rows)))
    end = top + 1
    while end < top + 3 and kind != "nbi" and _is_lower_heading(sheet, kind, top, end):
        end += 1
    above = _texts(sheet, top - 1)
    is_group_row = sum(map(bool, above)) > 1 and not any(":" in cells.key(text) for text in above)
    is_better = _score(kind, _parts(sheet, range(top - 1, end))) >= _score(
        kind, _parts(sheet, range(top, end))
    )
    return kind, range(top - (is_group_row and is_better and options.header_row is None), end)


def _assigned(meanings: list[Meaning | None], names: list[str], notes: list[Message]) -> list[str]:
    """One column for each field, but for several inspections: as many dates as grades, or years."""
    rivals: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
    for n, meaning in enumerate(meanings):
        if meaning:
            rivals[meaning.target].append((meaning.rank, n))
    surest = {t: [n for rank, n in found if rank == min(found)[0]] for t, found in rivals.items()}
    years = {headings.year_named(names[n]) for n in surest.get("grade", ())} - {None}
    if len(surest.get("date", ())) == len(surest.get("grade", ())) > 1:
        several: tuple[str, ...] = ("date", "grade")
    else:
        several = ("grade",) if len(years) == len(surest.get("grade", ())) > 1 else ()
    targets = [KEPT] * len(meanings)
    for target, columns in surest.items():
        if target in REPEATABLE:
            columns = [n for _, n in rivals[target]]
        elif target not in several and not (target in JOINED and min(rivals[target])[0] == 0):
            age = headings.recency if target in ("date", "grade") else lambda name: 0
            order = [(rank >= _WORKING, -age(names[n]), rank, n) for rank, n in rivals[target]]
            columns = [min(order)[-1]]
        for n in columns:
            targets[n] = target
        if others := [names[n] for _, n in rivals[target] if targets[n] == KEPT]:
            used, title = names[columns[0]], column_title(target)
            notes.append(message("column-chosen", used=used, target=title, others=others))
    return targets


def _warn_of_unused(layout: Layout, contents: dict[int, list[str]]) -> None:
    """Of a column that looks like grades; or like ids or positions, where none are read."""
    told = {name for note in layout.notes for name in cast(list[str], note.args.get("others", []))}
    has_ids = any(
        not column_contents.counts_rows(contents.get(n, [])) for n in layout.columns("id")
    )
    has_positions = layout.columns("position") or (
        layout.columns("latitude") and layout.columns("longitude")
    )
    wanted = {"grade": True, "id": not has_ids, "position": not has_positions}
    for n, texts in contents.items():
        name = layout.headings[n]
        is_unused = layout.targets[n] == KEPT and name not in told
        if is_unused and (target := column_contents.resembled(name, texts)) and wanted[target]:
            layout.notes.append(message("column-unused", column=name, target=column_title(target)))


def _corrected(layout: Layout, options: ImportOptions) -> Collection[int]:
    """Apply the user's choices. Returns the columns that they name."""
    known = nbi_headings.TARGETS if layout.kind == "nbi" else headings.targets(layout.kind)
    places = {headings.squeezed(letter(n)): n for n in range(len(layout.headings))}
    places |= {headings.squeezed(name): n for n, name in enumerate(layout.headings)}
    places |= {name: n for n, name in enumerate(layout.headings)}
    chosen = {}
    for column, target in options.columns.items():
        place = places.get(column, places.get(headings.squeezed(column)))
        if place is None:
            raise InputError(message("unknown-column", column=column, known=layout.headings[:60]))
        if target not in known:
            raise InputError(
                message("unknown-target", target=target, kind=layout.kind, known=known)
            )
        chosen[place] = target
    for target in set(chosen.values()) - set(REPEATABLE):
        for n in layout.columns(_SAME_FIELD.get(target, target)):
            layout.targets[n] = KEPT
    for place, target in chosen.items():
        layout.targets[place] = target
    titles = set(map(column_title, chosen.values()))
    layout.notes = [note for note in layout.notes if note.args["target"] not in titles]
    return chosen


def _distinct(names: list[str]) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for n, name in enumerate(names):
        seen[name] += 1
        yield name[:180] if name and seen[name] == 1 else f"{name[:180]} [{letter(n)}]".strip()


def _names_holes(sheet: Sheet, layout: Layout) -> bool:
    """Whether a table names drilling as a method, or none. Surveys among drillings are read too."""
    rows, columns = sheet.rows[layout.header.stop :], layout.columns("method")
    methods = [cell for row in rows for n in columns for cell in row[n : n + 1]]
    return any(map(headings.is_by_hole, methods)) or all(map(cells.is_unknown, methods))


def find_layout(sheet: Sheet, options: ImportOptions) -> Layout | None:
    """The best reading of the sheet, complete or not; None if it is empty."""
    if not any(sheet.rows):
        return None
    kinds: list[str] = [options.kind] if options.kind else list(get_args(TableKind))
    kinds = [k for k in kinds if set(options.columns.values()) <= set(headings.targets(k))] or kinds
    kind, header = _header(sheet, kinds + ["nbi"] * (options.kind in (None, "inventory")), options)
    parts = _parts(sheet, header)
    names, notes = list(_distinct([" ".join(own) for own in parts])), list[Message]()
    units = [
        next(filter(None, (headings.split_unit(p)[1] for p in reversed(own))), "") for own in parts
    ]
    meanings = _meanings(kind, parts)
    is_list = kind == "inventory" and not any(name.startswith(DATA_TITLE) for name in names)
    rows = sheet.rows[header.stop :]
    contents = [column_contents.filled(rows, n) for n in range(len(names))] if is_list else []
    if is_list:
        notes += column_contents.choose_ids(meanings, names, contents)
        notes += column_contents.find_positions(meanings, names, contents)
    layout = Layout(kind, header, names, _assigned(meanings, names, notes), units, notes)
    corrected = _corrected(layout, options)
    _warn_of_unused(layout, {n: own for n, own in enumerate(contents) if n not in corrected})
    if kind == "surveys" and len(kinds) > 1 and _names_holes(sheet, layout):
        return find_layout(sheet, options.model_copy(update={"kind": "drillings"}))
    return layout
