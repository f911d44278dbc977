"""What the plan costs: by year, by policy and by budget. Money is in thousands of yen."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from bridgeapp.analysis.stock.results import Outcome, Plan
from bridgeapp.messages.language import N_, _, is_addressing_client
from bridgeapp.report.content import labels
from bridgeapp.report.content.cells import count, thousands
from bridgeapp.report.content.charts import style, yearly_line
from bridgeapp.report.document.blocks import (
    Column,
    Table,
    entered,
    numeric,
    text_width,
)
from bridgeapp.report.document.chart import Chart, Rule

POLICIES = {
    "prevent": N_("Prevention at grade II"),
    "repair": N_("Repair at grade III"),
    "replace": N_("Replacement at grade IV"),
}
KINDS = ("inspection", "prevent", "repair", "replace", "remove")
COLOURS = {
    "inspection": "#6b7f95",
    "spent": "#3d4a5c",
    "prevent": "#009e73",
    "repair": "#0072b2",
    "replace": "#d55e00",
    "remove": "#a64d9a",
    "forecast": "#8fc1e3",
    "unspent": "#e9edf2",
}
"""Of the parts of a year's budget, from the foot of its bar to the top."""


def years_table(plan: Plan) -> Table:
    """Each year's budget, its cost by kind of work, and the backlog that it leaves."""
    costs = _costs_by_part(plan)
    series: dict[str, Sequence[float]] = {_("Budget"): [year.budget for year in plan.years]}
    names = _part_names()
    series |= {names[k]: [c[k] for c in costs] for k in names if any(c[k] for c in costs)}
    series[_("Total")] = [year.cost for year in plan.years]
    if any(year.spent for year in plan.years):
        series[_("Already spent")] = [year.spent for year in plan.years]
    backlog = plan.strategies[0].backlog if plan.stays else [None] * len(plan.years)
    rows = [
        [entered(year.year), *(thousands(own[n], "") for own in (*series.values(), backlog))]
        for n, year in enumerate(plan.years)
    ]
    rows.append([_("In all"), *(thousands(sum(own)) for own in series.values()), ""])
    note = _("In thousands of yen. The backlog is the cost of the work still waiting at year end.")
    titles = _("Fiscal year"), *series, _("Backlog")
    widths = (min(max(7, *map(text_width, title.split())), 11) + 1 for title in titles)
    return Table([Column(t, True, w) for t, w in zip(titles, widths, strict=True)], rows, note)


def _costs_by_part(plan: Plan) -> list[Counter[str]]:
    """Each year's costs by kind of work, with all forecast works as one part."""
    costs = [Counter[str]() for _year in plan.years]
    for own, year in zip(costs, plan.years, strict=True):
        for work in year.works:
            own["forecast" if work.basis == "forecast" else work.kind] += round(work.cost)
    return costs


def _part_names() -> dict[str, str]:
    return {kind: labels.choice(kind) for kind in KINDS} | {"forecast": _("Forecast works")}


def _chart_unit() -> tuple[float, str]:
    """A report has all money in thousands of yen, and a screen its charts in millions."""
    return (1e3, _("Thousand yen")) if is_addressing_client() else (1e6, _("Million yen"))


def years_chart(plan: Plan) -> Chart:
    """Each year's cost as stacked bars. What is left unspent brings each bar up to its budget."""
    costs = _costs_by_part(plan)
    for own, year in zip(costs, plan.years, strict=True):
        own["spent"] = round(year.spent)
        own["unspent"] = max(round(year.budget - year.cost - year.spent), 0)
    names = _part_names() | {"spent": _("Already spent"), "unspent": _("Budget left over")}
    years, (yen, unit) = [year.year for year in plan.years], _chart_unit()
    lines = [
        yearly_line(
            names[part], (colour, "solid"), years, [own[part] / yen for own in costs], "{0:,.1f}"
        )
        for part, colour in COLOURS.items()
        if part == "inspection" or any(own[part] for own in costs)
    ]
    is_even = all(year.budget == plan.budget for year in plan.years)
    budget = Rule(plan.budget / yen, _("Budget") if is_even else _("Usual budget"))
    title = _("Cost by year, against the budget")
    return Chart(_("Fiscal year"), unit, lines, [budget], [], "", "", title, True)


def _outcome_cells(found: Outcome) -> list[str]:
    poor = map(count, found.final_stages[2:])
    return [thousands(found.total), thousands(found.backlog[-1]), *poor]


def _outcome_titles() -> list[str]:
    return [_("Total cost"), _("Final backlog"), _("At III in the end"), _("At IV in the end")]


def policies_table(plan: Plan) -> Table:
    """The three policies side by side."""
    rows = [
        [
            _(POLICIES[own.policy]),
            thousands(max(own.costs)),
            *_outcome_cells(own)[:2],
            thousands(own.saving),
            count(own.final_stages[0]),
            *_outcome_cells(own)[2:],
        ]
        for own in plan.policies
    ]
    money, poor = _outcome_titles()[:2], _outcome_titles()[2:]
    titles = _("Dearest year"), *money, _("Saving"), _("At I in the end"), *poor
    note = _(
        "Money is in thousands of yen, not discounted. Each policy has all the money that it asks "
        "for, and the same inspections. The saving is over replacement, in total cost and final "
        "backlog together; a negative one is an extra cost."
    )
    return Table([Column(_("Policy"), stretch=1), *numeric(*titles)], rows, note)


def budgets_table(plan: Plan) -> Table:
    """The plan under each of several budgets."""
    rows = [
        [thousands(b.budget), *_outcome_cells(b), count(b.late_works), count(b.late_known)]
        for b in sorted(plan.budgets, key=lambda own: own.budget)
    ]
    titles = _("Yearly budget"), *_outcome_titles(), _("Bridges late"), _("Of those, needed now")
    note = _("Money is in thousands of yen. A lower total is no saving where it leaves work late.")
    late = [own.late_works for own in sorted(plan.budgets, key=lambda own: own.budget)]
    if late != sorted(late, reverse=True):
        note += " " + _("A larger budget may fund an urgent work, behind which others then wait.")
    return Table(numeric(*titles, stretch=1), rows, note)


def chart_by_year(
    plan: Plan, title: str, series: dict[str, Sequence[float]], caption: str
) -> Chart:
    """A line for each series, over the fiscal years of the plan."""
    years = [year.year for year in plan.years]
    lines = [
        yearly_line(name, style(n), years, values, "{0:,.0f}")
        for n, (name, values) in enumerate(series.items())
    ]
    return Chart(_("Fiscal year"), title, lines, [], [], caption)


def burden_chart(plan: Plan) -> Chart:
    """What each policy has cost by each year, with the backlog then."""
    outcomes = {_(POLICIES[own.policy]): own for own in plan.policies}
    yen, unit = _chart_unit()
    series: dict[str, Sequence[float]] = {
        name: [(sum(own.costs[: n + 1]) + left) / yen for n, left in enumerate(own.backlog)]
        for name, own in outcomes.items()
    }
    chart = chart_by_year(plan, unit, series, _("Cost so far, with the backlog of that year."))
    return replace(chart, title=_("What each policy costs over the years"))
