"""What repairs cost over the life cycle."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.special import ndtr

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.analysis.repairs.places import Member, actions_on, members_of, place_of
from bridgeapp.analysis.results.costs import CostEstimate, CostLine
from bridgeapp.messages import message
from bridgeapp.model.cost import discounted, residual_share
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action


def price_name(kind: str) -> str:
    """The name of the parameter that holds the unit price of a kind of repair."""
    return f"cost.{kind.replace('-', '_')}_yen"


def _supersedes(later: Action, earlier: Action) -> bool:
    """Whether a later repair takes the place of an earlier one, on the girders that both cover."""
    method = REPAIR_METHODS[later.kind]
    takes_away = method.renews or earlier.kind in (later.kind, *method.removes)
    return takes_away and later.year > earlier.year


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
        key = action.kind, action.spans, action.girders, action.degree, action.plies
        if key not in self._quantities:
            self._quantities[key] = REPAIR_METHODS[action.kind].quantity(
                self.bridge, self.findings, action
            )
        return self._quantities[key]

    def access(self, year: int) -> float:
        """The present cost of scaffolding and traffic control for one year's work."""
        return self._today(self.parameters.number("cost.access_yen"), year)

    def _direct(self, action: Action) -> float:
        return (self.quantity(action) or 0) * self.parameters.number(price_name(action.kind))

    def _price(self, action: Action) -> float:
        return self._direct(action) * (1 + self.parameters.number("cost.overhead_share"))

    def _residual(self, action: Action) -> float:
        """The present value of the life that a repair has left at the horizon."""
        life_parameter = REPAIR_METHODS[action.kind].life_parameter
        life = self.parameters.optional(life_parameter) if life_parameter else None
        horizon = self.last_year + 1
        left = residual_share(horizon - action.year, life) if life else 0.0
        return self._today(self._price(action) * left, horizon)

    def outlay(self, action: Action) -> float:
        """The present cost of one repair that nothing supersedes, less its residual value."""
        return self._today(self._price(action), action.year) - self._residual(action)

    def _parts(self, action: Action, due: Sequence[Action]) -> list[tuple[Action, int]]:
        """A repair in parts, each with the year in which it is superseded, or else the horizon."""
        later, horizon = [other for other in due if _supersedes(other, action)], self.last_year + 1
        if not later:
            return [(action, horizon)]
        by_end: dict[int, list[Member]] = {}
        for member in members_of(self.bridge, action):
            end = min((other.year for other in later if other.covers(*member)), default=horizon)
            by_end.setdefault(end, []).append(member)
        if len(by_end) <= 1 or action.kind == "load-limit":
            return [(action, max(by_end, default=horizon))]
        parts = ((actions_on(self.bridge, action, some), end) for end, some in by_end.items())
        return [(part, end) for some, end in parts for part in some]

    def _running(self, action: Action, end: int) -> float:
        """The present running cost of a repair, until it expires or the year `end` begins."""
        years = REPAIR_METHODS[action.kind].running_years(action, self.parameters)
        if not years:
            return 0.0
        price = self.parameters.number(price_name(f"{action.kind}-yearly"))
        yearly, end = (self.quantity(action) or 0) * price, int(min(end, action.year + years))
        return sum(self._today(yearly, year) for year in range(action.year, end))

    def _line(self, action: Action) -> CostLine:
        return CostLine(
            kind=action.kind,
            year=action.year,
            where=place_of(action),
            quantity=self.quantity(action) or 0,
            unit=message(f"unit-{REPAIR_METHODS[action.kind].unit}"),
            unit_cost=self.parameters.number(price_name(action.kind)),
            direct=self._direct(action),
        )

    def estimate(self, actions: Sequence[Action]) -> CostEstimate | None:
        """What these repairs cost, line by line; None if a quantity is not known."""
        due = sorted((a for a in actions if a.year <= self.last_year), key=lambda a: a.year)
        if any(self.quantity(action) is None for action in due):
            return None
        visits = {a.year for a in due if REPAIR_METHODS[a.kind].needs_access}
        access = self.parameters.number("cost.access_yen") if visits else 0.0
        first = min(visits, default=due[0].year if due else 0)
        parts = [part for action in due for part in self._parts(action, due)]
        works = sum(map(self.access, visits)) + sum(
            self._today(self._price(action), action.year) for action in due
        )
        running = sum(self._running(part, end) for part, end in parts)
        residual = sum(self._residual(part) for part, end in parts if end > self.last_year)
        return CostEstimate(
            lines=[self._line(action) for action in due],
            direct=sum(map(self._direct, due)),
            overheads=sum(self._price(action) - self._direct(action) for action in due),
            access=access * len(visits),
            first_cost=access + sum(self._price(a) for a in due if a.year <= first),
            present_works=works,
            present_running=running,
            present_residual=residual,
            life_cycle=round(works + running - residual),
        )

    def of_works(self, actions: Sequence[Action]) -> float | None:
        """The present cost of these repairs, with overheads, access and running costs."""
        found = self.estimate(actions)
        return None if found is None else found.life_cycle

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
