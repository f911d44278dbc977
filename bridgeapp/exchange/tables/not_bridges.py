"""What stands in or beside a list and is no bridge: forms, totals, captions, other structures."""

import re
from collections.abc import Sequence

from bridgeapp.exchange.tables import cells, dates, headings
from bridgeapp.exchange.tables.layout import Layout
from bridgeapp.exchange.tables.sheets import Cell, Sheet
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.fields import shown

_FORM_ROWS = 40
_FORM_LABELS = re.compile("部材名|上部構造|下部構造|支承部|所見等?|全景(写真)?|位置図|路下条件")
_FORM_TITLE = re.compile("様式|調書|記録表")
_BRIDGE = re.compile(r"[-\w.,]*\d[-\w.,]*|.*(橋|bridge|カルバート|box) ?\d* ?(\(.*\))?", re.ASCII)
"""A code, or the usual sort of name."""
_KANA = re.compile(r"\(?[ぁ-んァ-ヶー][ぁ-んァ-ヶー\d -]*\)?")
_OTHER_FACILITY = re.compile(
    "トンネル|隧道|シェッド|シェルター|門型標識|標識|照明|擁壁|舗装|tunnel"
)
_FACILITY_HEADING = re.compile("(施設|構造物)の?(分類|区分|種別|種類|種)|facilitytype|assettype")
_TOTAL = re.compile(
    r"(.*[合小総累]|.*(地区|管内|[市町村県]道?)|.* )?計:? ?(\(?[\d,]+ ?(橋|件|箇所|施設)?\)?)?"
    r"|全 ?[\d,]+ ?橋|橋梁数.*|総数|平均値?|(grand |sub-?)?totals?:?( \d.*)?|average"
    r"|\(?(記[入載])?例\)?|\(?注\d?[):.].*"
)


def _titles(sheet: Sheet, layout: Layout) -> list[str]:
    """What stands above the headings, and the sheet's name."""
    above = (cell for row in sheet.rows[: layout.header.start][:20] for cell in row)
    return list(filter(None, map(cells.key, [*above, sheet.name])))


def _key_columns(layout: Layout) -> list[int]:
    return layout.columns("id") + layout.columns("name")


def _field(text: str) -> str | None:
    found = headings.meaning("inventory", [text])
    return found.target if found else None


def is_form(sheet: Sheet, layout: Layout) -> bool:
    """Whether labels stand where a list would have its bridges, or end in colons."""
    keys = _key_columns(layout)
    rows = sheet.rows[layout.header.stop :][:_FORM_ROWS]
    if any(cells.key(layout.headings[n]).endswith(":") for n in keys):
        return sum(sum(cell != "" for cell in row) > 2 for row in rows) <= len(rows) / 2
    texts = {cells.text(row[n]) for row in rows for n in keys if n < len(row)} - {""}
    labels = [
        text
        for text in texts
        if _field(text) not in (None, "id", "name")
        or _FORM_LABELS.fullmatch(headings.squeezed(text))
    ]
    if len(labels) > 1 and len(labels) >= len(texts) / 5:
        return True
    if not (keys and any(map(_FORM_TITLE.search, _titles(sheet, layout)))):
        return False
    # A list may be called a form too, but most of its rows then name a bridge.
    naming = [
        row
        for row in rows
        if any(_BRIDGE.fullmatch(cells.key(row[n])) for n in keys if n < len(row))
    ]
    return 2 * len(naming) <= sum(any(row[n] != "" for n in keys if n < len(row)) for row in rows)


def is_of_other_facilities(sheet: Sheet, layout: Layout) -> bool:
    """Whether its name or title says tunnels or the like, and nothing says bridges."""
    if layout.kind != "inventory" or any("橋" in heading for heading in layout.headings):
        return False
    said = _titles(sheet, layout)
    return any(map(_OTHER_FACILITY.search, said)) and not re.search("橋|bridge", "".join(said))


def year_in_title(sheet: Sheet, layout: Layout) -> str | None:
    """The one fiscal year of a title such as 令和5年度 点検実施施設一覧."""
    titles = [title for title in _titles(sheet, layout) if "点検" in title]
    if re.search("時点|現在|年度末|まで|計画|予定|[~〜]|巡目|・[hr]?\\d", "".join(titles)):
        return None
    named = re.findall(r"((?:平成|令和|[hr]) ?(?:\d\d?|元)|20\d\d) ?年度", " ".join(titles))
    try:
        years = set(map(dates.date, named))
    except InputError:
        return None
    return years.pop() if len(years) == 1 else None


class RowSieve:
    """Tells, from the top of a list down, why a row is no bridge."""

    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self._layout, self._keys = layout, _key_columns(layout)
        self._facility = [
            n
            for n, heading in enumerate(layout.headings)
            if _FACILITY_HEADING.fullmatch(headings.squeezed(heading))
        ]
        self._read = [n for n, target in enumerate(layout.targets) if target != headings.KEPT]
        self._names = layout.columns("name")
        self._above: Sequence[Cell] = ()
        counts = sorted(self._count(row) for row in sheet.rows[layout.header.stop :][:200])
        self._is_full = bool(counts) and counts[len(counts) * 2 // 3] > 2
        self._other_headings: int | None = None

    def _count(self, row: Sequence[Cell]) -> int:
        """Of the fields that it fills."""
        return len([n for n in self._read if n < len(row) and row[n] != ""])

    def problem(self, number: int, row: Sequence[Cell]) -> Message | None:
        keys = [text for n in self._keys if (text := cells.key(row[n]))]
        above, self._above = self._above, row
        if self._is_reading(row, above):
            return message("reading-row")
        if any(map(headings.is_alias, keys)) or not keys:
            fields = {n: f for n, cell in enumerate(row) if (f := self._heading(cell))}
            if len(set(fields.values())) > 1:
                own = self._layout.targets
                is_same = all(own[n] in (field, headings.KEPT) for n, field in fields.items())
                self._other_headings = None if is_same else number
                return message("repeated-headings")
        if self._other_headings is not None:
            return message("other-table", row=self._other_headings)
        first = cells.key(next((cell for cell in row if cell != ""), ""))
        if any(map(_TOTAL.fullmatch, {first, *keys})) or self._is_caption(row, keys):
            return message("total-row")
        if first == "1" and len(row) > 3 and self._numbers_columns(row):
            return message("repeated-headings")
        for n in self._facility:
            if _OTHER_FACILITY.search(cells.key(row[n])):
                return message("other-facility", value=shown(cells.text(row[n])))
        return None

    @staticmethod
    def _heading(cell: Cell) -> str | None:
        return _field(cell) if isinstance(cell, str) and headings.is_alias(cell) else None

    @staticmethod
    def _numbers_columns(row: Sequence[Cell]) -> bool:
        texts = list(filter(None, map(cells.key, row)))
        return len(texts) > 3 and texts == [str(n + 1) for n in range(len(texts))]

    def _is_caption(self, row: Sequence[Cell], keys: list[str]) -> bool:
        """A lone cell among full rows, such as 【北部地区】, that is neither a name nor a code."""
        if not (self._is_full and keys and self._count(row) == 1):
            return False
        return not _BRIDGE.fullmatch(keys[0])

    def _is_reading(self, row: Sequence[Cell], above: Sequence[Cell]) -> bool:
        """Kana alone, on the second line of a bridge whose other cells are merged or empty."""
        names = self._names
        return (
            bool(names and above and _KANA.fullmatch(cells.key(row[names[0]])))
            and row[names[0]] != above[names[0]]
            and all(cell in ("", above[n]) for n, cell in enumerate(row) if n != names[0])
            and self._count(above) > 2
        )
