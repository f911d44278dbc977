"""How large a table may be."""

from bridgeapp.messages import InputError, message

MOST_ROWS = 1_000_000
MOST_COLUMNS = 702
MOST_CELLS = 50_000_000
MOST_EMPTY_CELLS = 5_000_000
"""Beyond ten for each cell that is filled."""


class Extent:
    """The rectangles of one file's sheets, which are held whole however few cells are filled."""

    def __init__(self) -> None:
        self._cells = self._filled = 0

    def check(self, rows: int, columns: int) -> None:
        """Refuse a sheet that reaches this far."""
        if rows > MOST_ROWS:
            raise InputError(message("too-many-rows", limit=MOST_ROWS))
        if columns > MOST_COLUMNS or self._cells + rows * columns > MOST_CELLS:
            raise InputError(message("too-many-cells", columns=MOST_COLUMNS, cells=MOST_CELLS))

    def add(self, rows: int, columns: int, filled: int) -> None:
        """Count in a whole sheet."""
        self.check(rows, columns)
        self._cells, self._filled = self._cells + rows * columns, self._filled + filled
        if self._cells > MOST_EMPTY_CELLS + 11 * self._filled:
            raise InputError(message("mostly-empty", rows=rows, columns=columns))
