"""A list that is printed in blocks side by side, as one list."""

from dataclasses import replace

from bridgeapp.exchange.tables import cells, headings
from bridgeapp.exchange.tables.sheets import Sheet

_SEARCHED_ROWS = 20


def blocks_stacked(sheet: Sheet) -> Sheet:
    """Where one row has the same headings again and again, each block goes beneath the last."""
    for top, row in enumerate(sheet.rows[:_SEARCHED_ROWS]):
        texts = [cells.key(cell) for cell in row]
        named = [n for n, text in enumerate(texts) if text in ("橋梁名", "橋名", "施設名", "name")]
        if len(named) < 2:
            continue
        width = named[1] - named[0]
        start = next(n for n, text in enumerate(texts) if text)
        starts = range(start, max(n for n, text in enumerate(texts) if text) + 1, width)
        blocks = {tuple(filter(None, texts[n : n + width])) for n in starts}
        if len(blocks) == 1 and sum(map(headings.is_alias, blocks.pop())) > 1:
            places = [(n, start) for n in range(top + 1)]
            places += [(n, left) for left in starts for n in range(top + 1, len(sheet.rows))]
            return replace(
                sheet,
                rows=[sheet.rows[n][left : left + width] for n, left in places],
                numbers=[sheet.number(n) for n, _ in places],
                merged=[],
            )
    return sheet
