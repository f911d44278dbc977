"""What works cost, from a bridge's size and the plan's unit prices."""

import statistics
from collections.abc import Sequence

import numpy as np

from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.model.arrays import Array
from bridgeapp.records.planning import PlanSettings, price_setting

_SIZE_M = (15.0, 6.0)
"""The length and width assumed where no bridge at all has a size."""


class Prices:
    """The prices of works on the bridges of one stock, with access, design and overheads."""

    def __init__(self, cases: Sequence[Case], settings: PlanSettings) -> None:
        self._settings = settings
        sizes = zip(*(case.bridge.size_m for case in cases), strict=True)
        self.usual_length, self.usual_width = (
            told or statistics.median([size for size in known if size] or [default])
            for told, known, default in zip(
                (settings.length_m, settings.width_m), sizes, _SIZE_M, strict=True
            )
        )
        self._markup = 1 + settings.design_share + settings.overhead_share
        self.design_share = settings.design_share / self._markup
        """Of a whole price."""

    def _size(self, case: Case) -> tuple[float, float]:
        length, width = case.bridge.size_m
        return length or self.usual_length, width or self.usual_width

    def by_area(self, case: Case) -> Array:
        """A repair, a replacement, a removal and prevention."""
        own, (length, width) = self._settings, self._size(case)
        rates = [own.repair_yen_m2, own.replace_yen_m2, own.remove_yen_m2, own.prevent_yen_m2]
        return np.round((np.array(rates) * length * width + own.access_yen) * self._markup)

    def of_methods(self, case: Case) -> float:
        """A repair by the methods that the owner has named for this bridge."""
        length, width = self._size(case)
        spans = case.bridge.span_count or len(case.bridge.spans) or 1
        metres = {
            "expansion-joint": (spans + 1) * width,
            "scour-protection": (spans + 1) * width,
            "bearing": 2 * spans * width,
            "railing": 2 * length,
        }
        direct: float = sum(
            metres.get(method, length * width) * getattr(self._settings, price_setting(method))
            for method in set(case.bridge.planning.methods)
        )
        return round((direct + self._settings.access_yen) * self._markup)
