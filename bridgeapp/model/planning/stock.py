"""When each bridge of a stock needs work, and what a table of works comes to.

The plan's first year is 0. A table of works has a row for each, with the columns `BRIDGE`, `LAST`
(the year in which it ends), `KIND` and `DURATION`, and is sorted by bridge and year.
"""

from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array, Ints

REPAIR, REPLACE, REMOVE, PREVENT = range(4)
ANY = -1
NEVER = 10_000

BRIDGE, LAST, KIND, DURATION = range(4)
NO_WORKS: Ints = np.zeros((0, 4), dtype=np.int64)

FAIR, POOR, WORST, PREVENTABLE, READY, DUE = range(6)
"""The years of a need: when the bridge reaches stages II, III and IV; from when prevention is
wanted; from when its work can start, and by when it should have ended."""

URGENT, KNOWN, FORECAST = range(3)
"""How pressing a need is. Every need after a bridge's first is a forecast."""

AT_WORST = 10
"""A year late at stage IV weighs as much as this many at stage III. Urgent needs are all alike."""


class Stock(NamedTuple):
    """The bridges of a plan in the order of their ranking: their needs, and the price of works."""

    first: Ints
    """[bridge, year of a need]: the need with which each bridge starts."""
    later: Ints
    """[bridge, turn, kind, year of a need]: the need that follows a work, counted from its end.
    A bridge's works take the turns in rotation."""
    tier: Ints
    chosen: Ints
    """The kind of each bridge's first work, or `ANY`."""
    duration: Ints
    """The years that its first work must take; 0 leaves that open."""
    prices: Array
    """[bridge, first work or later, kind], in whole yen."""
    follow_ups: Array
    """[bridge, years after the first work has ended, less one]: further payments that it brings."""
    importance: Array
    discounts: Array
    """One for each year of the plan."""
    design_share: float
    """The share of a work's price that is design."""
    design_ahead: bool
    """Whether every work is designed in the year before. One that is spread always is."""
    longest: int
    least_part: float
    """A work may be spread over up to `longest` years, in parts of at least this many yen."""

    @property
    def years(self) -> int:
        """The length of the plan."""
        return len(self.discounts)

    @property
    def size(self) -> int:
        """The number of bridges."""
        return len(self.first)

    def of(self, bridges: Ints) -> "Stock":
        """The stock of these bridges only. One may be named several times."""
        own = self._fields[: self._fields.index("discounts")]
        return self._replace(**{name: getattr(self, name)[bridges] for name in own})


def in_order(*tables: Ints) -> Ints:
    """These works as one table."""
    works = np.concatenate(tables)
    return works[np.lexsort((works[:, LAST], works[:, BRIDGE]))]


def turns(works: Ints) -> Ints:
    """Which of its bridge's works each one is, from 0."""
    return np.arange(len(works)) - works[:, BRIDGE].searchsorted(works[:, BRIDGE])


class Spells(NamedTuple):
    """Every need under a table of works: each bridge's first, then the one after each work."""

    bridge: Ints
    needs: Ints
    begin: Ints
    end: Ints
    """The year in which the work ends that meets it; else the length of the plan."""
    tier: Ints

    @classmethod
    def of(cls, stock: Stock, works: Ints) -> "Spells":
        """The needs that these works meet, and those that they leave."""
        bridge, last, turn = works[:, BRIDGE], works[:, LAST], turns(works)
        later = stock.later[bridge, turn % stock.later.shape[1], works[:, KIND]] + last[:, None]
        end = np.full(stock.size + len(works), stock.years)
        end[np.where(turn == 0, bridge, stock.size + np.arange(len(works)) - 1)] = last
        return cls(
            bridge=np.concatenate([np.arange(stock.size), bridge]),
            needs=np.concatenate([stock.first, later]),
            begin=np.concatenate([np.zeros(stock.size, dtype=np.int64), last]),
            end=end,
            tier=np.concatenate([stock.tier, np.full(len(works), FORECAST)]),
        )

    def years_past(self, year: int) -> Ints:
        """How long each need lasts beyond one of its years, such as `DUE`."""
        return np.maximum(self.end - self.needs[:, year], 0)

    @property
    def years_unprevented(self) -> Ints:
        """How long each waits for prevention that is wanted."""
        until = np.minimum(self.end, self.needs[:, POOR])
        return np.maximum(until - self.needs[:, PREVENTABLE], 0)


def shortfalls(stock: Stock, works: Ints) -> Array:
    """[bridge, measure]: what a plan should keep small, the measure that matters most first.

    They are the years late of urgent needs, then of known ones; the years that both wait; the same
    by rank; the years late of forecast needs, and those that they wait; the years that prevention
    waits. Each is weighted by the bridge's importance.
    """
    spells = Spells.of(stock, works)
    late, waiting = spells.years_past(DUE), spells.years_past(READY)
    at_worst = np.minimum(late, spells.years_past(WORST)) * (spells.tier != URGENT)
    late = late + (AT_WORST - 1) * at_worst
    is_forecast = spells.tier == FORECAST
    measures = (
        late * (spells.tier == URGENT),
        late * (spells.tier == KNOWN),
        waiting * ~is_forecast,
        waiting * ~is_forecast * (stock.size - spells.bridge),
        late * is_forecast,
        waiting * is_forecast,
        spells.years_unprevented,
    )
    found = np.column_stack([np.bincount(spells.bridge, own, stock.size) for own in measures])
    return np.asarray(found * stock.importance[:, None])


LATENESS, WAITING = [0, 1, 4], 2
"""Columns of `shortfalls`."""


def condition(stock: Stock, works: Ints) -> tuple[Ints, Array]:
    """[bridge, year]: the stage at the year's end, from 0 (I); and the price of the work wanting.

    That price, the backlog, counts at stages III and IV, and where a known need is waiting.
    """
    spells, year = Spells.of(stock, works), np.arange(stock.years)
    lasts = (year >= spells.begin[:, None]) & (year < spells.end[:, None])
    stage = (year >= spells.needs[:, [FAIR, POOR, WORST], None]).sum(axis=1)
    is_first = np.arange(len(lasts)) < stock.size
    chosen = np.where(is_first, stock.chosen[spells.bridge], ANY)[:, None]
    is_mended = ((spells.tier == KNOWN) & (spells.end < stock.years))[:, None]
    kind = np.where(chosen == ANY, np.where((stage == 3) & ~is_mended, REPLACE, REPAIR), chosen)
    price = stock.prices[spells.bridge[:, None], 1 - is_first[:, None], kind]
    is_known = (spells.tier != FORECAST)[:, None] & (year >= spells.needs[:, [READY]])
    stages = np.zeros((stock.size, stock.years), dtype=np.int64)
    backlog = np.zeros((stock.size, stock.years))
    np.add.at(stages, spells.bridge, stage * lasts)
    np.add.at(backlog, spells.bridge, price * lasts * ((stage >= 2) | is_known))
    return stages, backlog
