"""What repairs cost over the life cycle."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.special import ndtr

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.model.cost import discounted, residual_share
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action


def price_name(kind: str) -> str:
    """The name of the parameter that holds the unit price of a kind of repair."""
    return f"cost.{kind.replace('-', '_')}_yen"


def _reaches_all_of(later: Action, earlier: Action) -> bool:
    parts = ((later.spans, earlier.spans), (later.girders, earlier.girders))
    reaches = all(not own or (other and set(other) <= set(own)) for own, other in parts)
    return later.year > earlier.year and reaches


def _replaces(later: Action, earlier: Action) -> bool:
    return REPAIR_METHODS[later.kind].renews and _reaches_all_of(later, earlier)


def _supersedes(later: Action, earlier: Action) -> bool:
    is_repeat = later.kind == earlier.kind and _reaches_all_of(later, earlier)
    return is_repeat or _replaces(later, earlier)


@dataclass(frozen=True)
class Costs:
    """The present costs of repairs and of failure, in yen at `base_year`.

    They count up to the end of `last_year`. A cost is None where a quantity is not known.
    """

    bridge: Bridge
    findings: DrillingFindings
    parameters: Parameters
    base_year: int
    last_year: int
    _quantities: dict[object, float | None] = field(default_factory=dict)

    def _today(self, amount: float, year: int) -> float:
        return discounted(
            amount, year - self.base_year, self.parameters.number("cost.discount_rate")
        )

    def quantity(self, action: Action) -> float | None:
        """The amount of work in a repair, in the unit that it is priced by."""
        key = action.kind, action.spans, action.girders, action.degree
        if key not in self._quantities:
            self._quantities[key] = REPAIR_METHODS[action.kind].quantity(
                self.bridge, self.findings, action
            )
        return self._quantities[key]

    def access(self, year: int) -> float:
        """The present cost of scaffolding and traffic control for one year's work."""
        return self._today(self.parameters.number("cost.access_yen"), year)

    def outlay(self, action: Action, is_replaced: bool = False) -> float:
        """The present cost of one repair, less its residual value at the horizon."""
        price = (self.quantity(action) or 0) * self.parameters.number(price_name(action.kind))
        life_parameter = REPAIR_METHODS[action.kind].life_parameter
        life = self.parameters.optional(life_parameter) if life_parameter else None
        horizon = self.last_year + 1
        left = residual_share(horizon - action.year, life) if life and not is_replaced else 0.0
        return self._today(price, action.year) - self._today(price * left, horizon)

    def _running(self, action: Action, actions: Sequence[Action]) -> float:
        """The present running cost of a repair, until it expires, is renewed or is replaced."""
        years = REPAIR_METHODS[action.kind].running_years(action, self.parameters)
        if not years:
            return 0.0
        ends = (other.year for other in actions if _supersedes(other, action))
        end = int(min(self.last_year + 1, action.year + years, *ends))
        price = self.parameters.number(price_name(f"{action.kind}-yearly"))
        yearly = (self.quantity(action) or 0) * price
        return sum(self._today(yearly, year) for year in range(action.year, end))

    def of_works(self, actions: Sequence[Action]) -> float | None:
        """The present cost of these repairs, with access and running costs."""
        due = [action for action in actions if action.year <= self.last_year]
        if any(self.quantity(action) is None for action in due):
            return None
        total = sum(map(self.access, {a.year for a in due if REPAIR_METHODS[a.kind].needs_access}))
        for action in due:
            is_replaced = any(_replaces(other, action) for other in due)
            total += self.outlay(action, is_replaced) + self._running(action, due)
        return float(round(total))

    @property
    def counts_failure(self) -> bool:
        """Whether a cost of failure has been entered."""
        return self.parameters.in_force["cost.failure_yen"].value is not None

    def of_failure(self, years: Sequence[int], betas: Sequence[float]) -> float | None:
        """The expected present cost of failure; None without a cost of failure or any β.

        It counts each year's rise in Pf from the base year on, with the first year's Pf in full.
        """
        if not self.counts_failure or not betas:
            return None
        counted = np.array(years) >= min(self.base_year, years[-1])
        rises = np.maximum(np.diff(ndtr(-np.array(betas)[counted]), prepend=0), 0)
        price = self.parameters.number("cost.failure_yen")
        pairs = zip(rises.tolist(), np.array(years)[counted].tolist(), strict=True)
        return float(round(sum(self._today(price * rise, year) for rise, year in pairs)))

    def in_all(
        self, actions: Sequence[Action], years: Sequence[int], betas: Sequence[float]
    ) -> float | None:
        """The life-cycle cost: the repairs, plus the expected cost of failure if it counts."""
        works = self.of_works(actions)
        return None if works is None else works + (self.of_failure(years, betas) or 0)
