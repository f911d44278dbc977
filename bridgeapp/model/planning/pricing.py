"""Each bridge's best schedule by itself, when each year's money has a price."""

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning.stock import ANY, AT_WORST, Schedule, Stock


class Pricing:
    """The cost of each bridge's best schedule, by dynamic programming.

    It runs backwards over the year and kind of the last work.

    `rates` is what a yen costs in each year, `fine` a year of delay, and no single work may
    cost more than that year's `room`.
    """

    def __init__(self, stock: Stock, bridges: Ints, rates: Array, fine: float, room: Array) -> None:
        self._stock, self._bridges, self._rates, self._fine = stock, bridges, rates, fine
        self._room, years = room, stock.years
        self._onward = np.zeros((len(bridges), 3, years))
        self._next = np.full((len(bridges), 3, years), years)
        for year in reversed(range(years)):
            starts = year + stock.respite[bridges]
            rows, kinds = np.nonzero(starts < years)
            if len(rows):
                start = starts[rows, kinds]
                needs = [start, start + stock.grace, start + stock.stay, np.full_like(start, ANY)]
                values = self._values(rows, np.column_stack(needs))
                self._onward[rows, kinds, year] = values.min(axis=1)
                self._next[rows, kinds, year] = values.argmin(axis=1)
        self.values = self._values(np.arange(len(bridges)), stock.first[bridges])
        """[row, year of the first work], with one more year for no work at all."""

    def _values(self, rows: Ints, needs: Ints) -> Array:
        stock, bridges = self._stock, self._bridges[rows, None]
        start, due, worst, chosen = needs.T[:, :, None]
        year = np.arange(stock.years + 1)
        late = np.maximum(year - due, 0) + (AT_WORST - 1) * np.maximum(year - worst, 0)
        values: Array = self._fine * stock.importance[bridges] * late
        year = year[:-1]
        kind = np.maximum(year >= worst, chosen)
        price = stock.prices[bridges, kind]
        work = price * self._rates + self._onward[rows[:, None], kind, year]
        values[:, :-1] += np.where((year >= start) & (price <= self._room), work, np.inf)
        return values

    def schedule(self, row: int, first_year: int | None = None) -> Schedule:
        """The best schedule of the bridge in this row, with its first work in `first_year` if
        given.
        """
        year = int(self.values[row].argmin()) if first_year is None else first_year
        works: Schedule = ()
        while year < self._stock.years:
            kind = self._stock.need(int(self._bridges[row]), works).kind_in(year)
            works, year = (*works, (year, kind)), int(self._next[row, kind, year])
        return works
