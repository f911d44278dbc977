"""The groups that a stock's bridges fall into: by grade, age, kind, β and what they need.

The summary counts these groups and the filters choose them, so a figure and its list always agree.
"""

import datetime
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator

from bridgeapp.analysis.estimation.results import Estimate
from bridgeapp.analysis.results import MINIMUM
from bridgeapp.records.fiscal_years import fiscal_year_of
from bridgeapp.records.grades import POOR, WORST, stage_of
from bridgeapp.store.project import InventoryRow

UNKNOWN = "unknown"
"""The group of the bridges of which it is not known."""

AGE_BANDS: dict[str, tuple[int, int | None]] = {
    "0-19": (0, 19),
    **{f"{start}-{start + 9}": (start, start + 9) for start in (20, 30, 40, 50)},
    "60-": (60, None),
}
"""The least and the greatest age in each band. Every age is in one."""
AGES = AGE_BANDS | {f"{least}-": (least, None) for least in (30, 50, 75, 100)}


def is_overdue(due_by: str | None, today: datetime.date) -> bool:
    """Whether the last month in which an inspection is on time has passed."""
    return due_by is not None and due_by < f"{today.year}-{today.month:02}"


def standing_estimate(entry: InventoryRow) -> Estimate | None:
    """The estimate, where it stands in for an assessment.

    It is of the sound bridge, so it must not speak for one whose findings can be assessed.
    """
    return None if entry.has_drawings else entry.estimate


def listed_beta_value(entry: InventoryRow) -> float | None:
    """The assessed β, else the lower end of the estimated range."""
    if entry.summary and entry.summary.today:
        return entry.summary.today.beta
    return estimate.beta_low if (estimate := standing_estimate(entry)) else None


def undrilled_beta(entry: InventoryRow) -> float | None:
    """The estimated β with ducts that nobody has looked into, until the bridge is assessed."""
    estimate = None if entry.summary and entry.summary.today else standing_estimate(entry)
    return estimate.survey.undrilled_beta if estimate and estimate.survey else None


def beta_group(entry: InventoryRow) -> str:
    """A firm β's status. A provisional β has none of those, and is only low or not."""
    beta, summary = listed_beta_value(entry), entry.summary
    if beta is None:
        return UNKNOWN
    if summary and summary.today and not summary.provisional:
        return summary.status
    undrilled = undrilled_beta(entry)
    lowest = beta if undrilled is None else min(beta, undrilled)
    return "provisional-low" if lowest < MINIMUM else "provisional"


def _ages(entry: InventoryRow, today: datetime.date) -> list[str]:
    if entry.year_built is None:
        return [UNKNOWN]
    age = max(today.year - entry.year_built, 0)
    return [name for name, (least, most) in AGES.items() if least <= age <= (most or age)]


def _action(entry: InventoryRow, today: datetime.date) -> Iterator[str]:
    """The most pressing that applies."""
    status, year = (
        (entry.summary.status, entry.summary.action_year) if entry.summary else ("", None)
    )
    stage = stage_of(entry.member_grade or entry.grade)
    if stage == WORST or status == "below-minimum":
        yield "urgent"
    elif stage == POOR or status == "below-target":
        yield "repair"
    elif year is not None and year <= today.year + 1:
        yield "soon"


def _inspection(entry: InventoryRow, today: datetime.date) -> Iterator[str]:
    if entry.due is None or entry.due_by is None:
        yield "undated"
        return
    year, month = map(int, entry.due_by.split("-"))
    ahead = fiscal_year_of(year, month) - fiscal_year_of(today.year, today.month)
    if is_overdue(entry.due_by, today):
        yield "overdue"
    elif ahead <= 1:
        yield "next-year" if ahead else "this-year"
    if entry.due <= f"{today.year + 1}-{today.month:02}":
        yield "within-a-year"


def _needs(entry: InventoryRow, today: datetime.date) -> list[str]:
    estimate, beta = entry.estimate, listed_beta_value(entry)
    is_low = beta is not None and beta < MINIMUM
    others = {
        "grout-survey": estimate and estimate.survey,
        "confirm-steel": is_low and beta_group(entry) == "provisional-low",
        "find-type": estimate and estimate.may_be_prestressed,
        "missing": entry.is_missing,
        "unplaced": entry.latitude is None or entry.longitude is None,
    }
    return [*_action(entry, today), *_inspection(entry, today), *filter(others.get, others)]


GROUPINGS: dict[str, Callable[[InventoryRow, datetime.date], list[str]]] = {
    "owner": lambda entry, today: [entry.owner or UNKNOWN],
    "route": lambda entry, today: [entry.route or UNKNOWN],
    "kind": lambda entry, today: (entry.kind or UNKNOWN).split(","),
    "grade": lambda entry, today: [entry.grade or UNKNOWN],
    "age": _ages,
    "beta": lambda entry, today: [beta_group(entry)],
    "need": _needs,
}
"""For each way of grouping, the groups that a bridge is in on a day."""


def tally(
    entries: Iterable[InventoryRow], grouping: str, today: datetime.date
) -> defaultdict[str, Counter[str | None]]:
    """For each group, how many of its bridges have each grade."""
    found = defaultdict[str, Counter[str | None]](Counter)
    for entry in entries:
        for group in GROUPINGS[grouping](entry, today):
            found[group][entry.grade] += 1
    return found
