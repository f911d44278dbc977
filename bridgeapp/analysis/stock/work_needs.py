"""Each bridge's needs under a policy, as the planning model takes them."""

from collections.abc import Sequence
from typing import NamedTuple, get_args

import numpy as np

from bridgeapp.analysis.stock.condition import Condition
from bridgeapp.analysis.stock.prices import Prices
from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.cost import discounted
from bridgeapp.model.planning.stock import (
    ANY,
    DUE,
    FAIR,
    FORECAST,
    KNOWN,
    NEVER,
    POOR,
    PREVENT,
    PREVENTABLE,
    READY,
    REMOVE,
    REPAIR,
    REPLACE,
    URGENT,
    WORST,
    Stock,
)
from bridgeapp.records import grades
from bridgeapp.records.planning import Planning, PlanSettings, Policy, WorkKind

KINDS: tuple[WorkKind, ...] = get_args(WorkKind)
GRACE = 5
"""Years within which a need is to be met."""
FOUND_AFTER = 2
"""Years that pass, on average, before an inspection finds that a bridge has worsened."""


class OwnWork(NamedTuple):
    """A bridge's next work, where the owner or its β has settled what that is."""

    kind: int = ANY
    price: float | None = None
    methods: tuple[str, ...] = ()
    scenario: str | None = None
    year: int | None = None
    """The year from which it is wanted, whatever the grade."""
    follow_ups: tuple[tuple[int, tuple[str, ...], float], ...] = ()
    """The scenario's later jobs: years after the first, methods and price."""


def choices(case: Case) -> Planning:
    """What the owner has told the plan, without a pinned work that is on record as done."""
    told = case.bridge.planning
    if told.year and any(work.year >= told.year for work in case.works_done):
        return Planning(importance=told.importance, scenario=told.scenario)
    return told


def own_work(case: Case, prices: Prices, start: int) -> OwnWork:
    """First the adopted scenario; then what the owner chose; then the cheapest that keeps β up."""
    told, outlook = choices(case), case.outlook
    chosen = KINDS.index(told.work) if told.work else ANY
    is_worst = case.stage == grades.WORST
    is_told = chosen in (REPLACE, REMOVE) or bool(told.methods)
    if outlook.jobs and (outlook.scenario or not (is_told or (is_worst and chosen == ANY))):
        first, *later = outlook.jobs
        by_area = prices.by_area(case)
        kinds = [REPLACE if "replace" in job.kinds else REPAIR for job in outlook.jobs]
        costs = [round(job.cost or by_area[k]) for job, k in zip(outlook.jobs, kinds, strict=True)]
        if outlook.scenario is None and (case.stage or 0) >= grades.POOR:
            costs[0] = max(costs[0], by_area[REPAIR])  # The grade may be for other damage.
        follow_ups = tuple(
            (job.year - first.year, job.kinds, cost)
            for job, cost in zip(later, costs[1:], strict=True)
        )
        price = told.cost_yen or costs[0]
        return OwnWork(kinds[0], price, first.kinds, outlook.scenario, first.year, follow_ups)
    methods = () if chosen in (REPLACE, REMOVE) else tuple(dict.fromkeys(told.methods))
    price = told.cost_yen or (prices.of_methods(case) if methods else None)
    if chosen == ANY and not methods and (is_worst or outlook.falls_in or case.is_urgent):
        chosen = REPLACE
    elif chosen == ANY and (price or (told.year and case.stage is None)):
        chosen = PREVENT if case.stage in (0, 1) and not outlook.falls_in else REPAIR
    return OwnWork(chosen, price, methods, year=start if price or chosen == PREVENT else None)


def _needs(fair: Array, poor: Array, stay: int, policy: Policy) -> Ints:
    """The needs of bridges that will reach stages II and III at these times."""
    needs = np.empty((*fair.shape, 6), dtype=np.int64)
    needs[..., FAIR], needs[..., POOR] = np.ceil(fair), np.ceil(poor)
    needs[..., WORST] = needs[..., POOR] + stay
    needs[..., PREVENTABLE] = needs[..., FAIR] + FOUND_AFTER if policy == "prevent" else NEVER
    waits = (stay, stay) if policy == "replace" else (FOUND_AFTER, GRACE)
    needs[..., [READY, DUE]] = needs[..., [POOR]] + waits
    return needs


class Needs:
    """What the bridges of a stock need, and at what price. They come in the order of ranking."""

    def __init__(
        self, cases: Sequence[Case], condition: Condition, settings: PlanSettings, start: int
    ) -> None:
        self.cases, self.settings, self.start = cases, settings, start
        self.prices = Prices(cases, settings)
        self.own = [own_work(case, self.prices, start) for case in cases]
        self.choices = [choices(case) for case in cases]
        self._known_in = np.array([condition.known_in(c) if c.graded else 0 for c in cases])
        self._stays_now, self._stays_later = condition.stays_now(), condition.stays_after_work()

    def _first(self, policy: Policy) -> tuple[Ints, Ints]:
        stay = self.settings.stay_in_iii_years
        fair, poor = np.maximum(self._known_in[:, None] + self._stays_now.cumsum(axis=1), 0).T
        needs, usual = _needs(fair, poor, stay, policy), _needs(fair, poor, stay, "repair")
        tiers = np.full(len(needs), FORECAST)
        for n, (case, own) in enumerate(zip(self.cases, self.own, strict=True)):
            need, found = needs[n], int(self._known_in[n])
            if own.kind != ANY:
                need[:] = usual[n]
            elif policy == "prevent" and case.stage == 1:
                is_mended = case.work_since_grade is not None
                need[PREVENTABLE] = max(found + GRACE * is_mended, 0)
            ready, due = [], []
            if case.stage == grades.POOR:
                in_time = max(found + GRACE, 0)
                need[[FAIR, POOR, WORST]] = 0, 0, max(found + stay // 2, in_time + 1)
                need[[PREVENTABLE, READY, DUE]] = NEVER, need[WORST], need[WORST]
                if policy != "replace" or own.kind != ANY:
                    ready, due = [found], [in_time]
            elif case.stage == grades.WORST:
                need[[FAIR, POOR, WORST]] = 0
            if case.is_urgent or case.outlook.falls_in:
                year = 0 if case.is_urgent else (case.outlook.falls_in or 0) - 1 - self.start
                ready, due = [*ready, year], [*due, year]
            if own.year is not None:
                wanted = own.year - self.start
                ready = [wanted] if own.scenario else [*ready, wanted]
                due = due or [max(wanted, 0) + GRACE]
            if ready:
                tiers[n], first = URGENT if case.is_urgent else KNOWN, max(min(ready), 0)
                need[[PREVENTABLE, READY, DUE]] = NEVER, first, max(min(due), 0)
            if years := self.choices[n].duration_years:
                earliest = 0 if own.scenario else need[READY]
                need[DUE] = max(need[DUE], earliest + years - 1)
        return needs, tiers

    def _later(self, policy: Policy) -> Ints:
        """A bridge that has just been repaired is left alone until it has been inspected again."""
        good, fair = np.moveaxis(np.maximum(self._stays_later, 1e-3), -1, 0)
        stay = self.settings.stay_in_iii_years
        later = np.full((*good.shape, len(KINDS), 6), NEVER)
        later[:, :, [REPAIR, REPLACE, PREVENT]] = _needs(good, good + fair, stay, policy)[
            :, :, None
        ]
        if self.settings.stage_after_repair == 2:
            later[:, :, REPAIR] = _needs(0 * fair, fair, stay, policy)
        later[..., PREVENTABLE] = np.maximum(later[..., PREVENTABLE], GRACE)
        return later

    def stock(self, policy: Policy) -> Stock:
        """The stock under a policy. What the owner has chosen stands under every policy."""
        settings, (first, tiers) = self.settings, self._first(policy)
        by_area = np.array([self.prices.by_area(case) for case in self.cases])
        prices = np.stack([by_area, by_area], axis=1)
        width = max((after for own in self.own for after, *_ in own.follow_ups), default=0)
        follow_ups = np.zeros((len(first), width))
        for n, own in enumerate(self.own):
            if own.price is not None:
                prices[n, 0, own.kind] = round(own.price)
            for after, _, price in own.follow_ups:
                follow_ups[n, after - 1] = price
        return Stock(
            first=first,
            later=self._later(policy),
            tier=tiers,
            chosen=np.array([own.kind for own in self.own]),
            duration=np.array([told.duration_years or 0 for told in self.choices]),
            prices=prices,
            follow_ups=follow_ups,
            importance=np.array([case.importance for case in self.cases]),
            discounts=discounted(1, np.arange(settings.years, dtype=float), settings.discount_rate),
            design_share=self.prices.design_share,
            design_ahead=bool(settings.design_years_before),
            longest=settings.longest_work_years,
            least_part=float(settings.least_part_yen),
        )

    @property
    def pins(self) -> dict[int, int]:
        """The year of the plan to which each pinned bridge's next work is tied."""
        years = ((n, told.year - self.start) for n, told in enumerate(self.choices) if told.year)
        return {n: year for n, year in years if 0 <= year < self.settings.years}
