"""Each bridge's needs and their prices, and what was assumed to get them."""

import statistics
from collections.abc import Iterator, Sequence
from typing import get_args

import numpy as np

from bridgeapp.analysis.stock.condition import Condition
from bridgeapp.analysis.stock.ranking import POOR, Case, fiscal_year, moment
from bridgeapp.messages import Message, message
from bridgeapp.model.cost import discounted
from bridgeapp.model.planning.stock import ANY, NEVER, Need, Stock
from bridgeapp.records.bridge import STATUTORY_MONTHS
from bridgeapp.records.planning import PlanSettings, WorkKind

KINDS: tuple[WorkKind, ...] = get_args(WorkKind)
GRACE = 5
"""Years within which stage III is to be repaired."""
_SIZE_M = (15.0, 6.0)
"""The length and width assumed where no bridge at all has a size."""


def _usual_size(cases: Sequence[Case], settings: PlanSettings) -> list[float]:
    sizes = zip(*(case.bridge.size_m for case in cases), strict=True)
    return [
        told or statistics.median([size for size in known if size] or [default])
        for told, known, default in zip(
            (settings.length_m, settings.width_m), sizes, _SIZE_M, strict=True
        )
    ]


def _first_need(case: Case, condition: Condition, wait: int, stay: int) -> Need:
    chosen = KINDS.index(case.bridge.planning.work) if case.bridge.planning.work else ANY
    if case.is_urgent:
        return Need(0, 0, 0, chosen)
    if case.stage is None:
        return Need(NEVER, NEVER, NEVER, chosen)
    found = condition.found_in(case)
    if case.stage == POOR:
        due = max(found + GRACE, 0)
        return Need(max(found, 0), due, max(found + stay // 2, due + 1), chosen)
    start = max(found + wait, 0)
    return Need(start, start + GRACE, max(found + wait + stay, start + GRACE + 1), chosen)


def stock_of(cases: Sequence[Case], condition: Condition, settings: PlanSettings) -> Stock:
    """The stock as the planning model takes it: each bridge's need, prices and importance."""
    length, width = _usual_size(cases, settings)
    areas = np.array(
        [(own[0] or length) * (own[1] or width) for own in (c.bridge.size_m for c in cases)]
    )
    rates = [settings.repair_yen_m2, settings.replace_yen_m2, settings.remove_yen_m2]
    markup = 1 + settings.design_share + settings.overhead_share
    waits, stay = condition.years_to_poor(NEVER), settings.stay_in_iii_years
    needs = [
        _first_need(c, condition, int(n), stay) for c, n in zip(cases, waits[:, 0], strict=True)
    ]
    return Stock(
        years=settings.years,
        first=np.array(needs),
        respite=np.column_stack([waits[:, 1:], np.full(len(cases), NEVER)]),
        prices=np.round((np.outer(areas, rates) + settings.access_yen) * markup),
        importance=np.array([case.importance for case in cases]),
        grace=GRACE,
        stay=stay,
        discounts=discounted(1, np.arange(settings.years, dtype=float), settings.discount_rate),
    )


def inspection_years(case: Case, settings: PlanSettings, first_year: int) -> list[int]:
    """The years of a bridge's periodic inspections, where the plan's first year is 0.

    A bridge that is overdue, or that has no grade, is inspected in the first year.
    """
    every = (case.bridge.inspection_interval_months or STATUTORY_MONTHS) / 12
    time = start = first_year + 0.75
    if case.graded:
        last = moment(case.bridge.inspections_by_date[-1]) or start - settings.undated_years
        time = last + every if fiscal_year(last + every) >= first_year else start
    times = np.arange(time, first_year + settings.years + 0.25, every)
    return [year for t in times if (year := fiscal_year(t) - first_year) < settings.years]


def assumptions(cases: Sequence[Case], settings: PlanSettings) -> Iterator[Message]:
    """What the plan had to assume, with the number of bridges that each assumption touches."""
    fields = PlanSettings.model_fields
    defaults = [
        message("setting", meaning=field.title or name, value=f"{field.default:,.10g}")
        for name, field in fields.items()
        if name not in settings.model_fields_set and field.default is not None and name != "years"
    ]
    yield from [message("plan-defaults", values=defaults)] * bool(defaults)
    graded = [case for case in cases if case.graded]
    length, width = _usual_size(cases, settings)
    counts = {
        "plan-sizes": sum(None in case.bridge.size_m for case in cases),
        "plan-undated": sum(case.graded[-1].date is None for case in graded),
        "plan-one-inspection": sum(
            len(c.graded) == 1 and bool(c.bridge.year_built) for c in graded
        ),
        "plan-other-scales": sum(bool(c.place and c.place[0] != "japan") for c in graded),
        "plan-repaired-since": sum(
            any(work.year >= (c.graded[-1].year or 0) for work in c.bridge.repairs) for c in graded
        ),
        "plan-halfway": sum(case.stage == POOR for case in graded),
        "plan-low-beta": sum(case.status == "below-minimum" for case in cases),
    }
    for code, count in counts.items():
        if count:
            yield message(
                code, count=count, length=length, width=width, years=settings.undated_years
            )
    yield message("plan-forecast")
