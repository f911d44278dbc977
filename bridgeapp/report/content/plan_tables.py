"""The tables and charts of the stock's plan. Money is in thousands of yen."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from bridgeapp.analysis.stock.results import Named, Outcome, Plan, Ranked, Remark, Work
from bridgeapp.messages.language import N_, _, is_addressing_client
from bridgeapp.messages.notation import after_colon, grade_numeral
from bridgeapp.records.grades import GRADE_SCALES
from bridgeapp.report.content import labels
from bridgeapp.report.content.charts import style, yearly_line
from bridgeapp.report.document.blocks import (
    Column,
    Compound,
    Table,
    entered,
    numeric,
    rounded,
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
_OLD_AGE = 50


def millions(yen: float) -> str:
    """An amount in millions of yen, with its unit."""
    return "−" * (yen < 0) + _("¥{0:,.1f} million").format(abs(yen) / 1e6)


def thousands(yen: float | None) -> str:
    """The cell of an amount, in thousands of yen; empty if it is not known."""
    return "" if yen is None else rounded(yen / 1e3, ",.0f")


def _count(number: int) -> str:
    return rounded(number, ",d")


def _list(plan: Plan, columns: Sequence[Column], rows: Sequence[tuple[Named, list[str]]]) -> Table:
    """Rows that start with their bridge. Its owner is named where there are several."""
    owners, ids = {r.owner for r in plan.ranking}, {r.bridge for r in plan.ranking}
    has_owners = len(owners - {""}) > 1 or len(ids) < len(plan.ranking)
    heads = [Column(_("Id")), Column(_("Name"), stretch=2), *[Column(_("Owner"))] * has_owners]
    cells = [[row.bridge, row.name, *[row.owner] * has_owners, *own] for row, own in rows]
    return Table([*heads, *columns], cells, is_list=True)


def grades_table(plan: Plan) -> Table:
    """The number of bridges in each grade, and how many of them have been worked on since."""
    grades = Counter(row.grade for row in plan.ranking)
    mended = Counter(row.grade for row in plan.ranking if row.repaired_in)
    order = [grade for scale in GRADE_SCALES.values() for grade in scale] + [None]
    rows = [
        [
            labels.grade_title(grade) if grade else _("not known"),
            _count(grades[grade]),
            rounded(grades[grade] / len(plan.ranking), ".1%"),
            _count(mended[grade]),
        ]
        for grade in order
        if grades[grade]
    ]
    titles = _("Number of bridges"), _("Share of all"), _("Worked on since")
    return Table([Column(_("Latest grade"), stretch=1), *numeric(*titles, stretch=1)], rows)


def ages_table(plan: Plan) -> Table | None:
    """How many bridges are old now, and will be if none is replaced. None if no age is known."""
    built = [row.year_built for row in plan.ranking if row.year_built]
    if not built:
        return None
    rows = []
    for year in (plan.years[0].year + ahead for ahead in (0, 10, 20)):
        old = sum(year - own >= _OLD_AGE for own in built)
        rows.append([entered(year), _count(old), rounded(old / len(built), ".1%")])
    title = _("Bridges {age} years old or more").format(age=_OLD_AGE)
    note = _("Of the {count:,} whose year is known, if none is replaced.").format(count=len(built))
    titles = numeric(_("Number of bridges"), _("Share of all"), stretch=1)
    return Table([Column(_("Fiscal year"), stretch=1), *titles], rows, note, title=title)


def years_table(plan: Plan) -> Table:
    """Each year's budget, its cost by kind of work, and the backlog that it leaves."""
    costs = [Counter[str]() for _year in plan.years]
    for own, year in zip(costs, plan.years, strict=True):
        for work in year.works:
            own[_share_of(work)] += round(work.cost)
    series: dict[str, Sequence[float]] = {_("Budget"): [year.budget for year in plan.years]}
    names = {kind: labels.choice(kind) for kind in KINDS} | {"forecast": _("Forecast works")}
    series |= {names[k]: [c[k] for c in costs] for k in names if any(c[k] for c in costs)}
    series[_("Total")] = [year.cost for year in plan.years]
    if any(year.spent for year in plan.years):
        series[_("Already spent")] = [year.spent for year in plan.years]
    backlog = plan.strategies[0].backlog if plan.stays else [None] * len(plan.years)
    rows = [
        [entered(year.year), *(thousands(own[n]) for own in (*series.values(), backlog))]
        for n, year in enumerate(plan.years)
    ]
    rows.append([_("In all"), *(thousands(sum(own)) for own in series.values()), ""])
    note = _("In thousands of yen. The backlog is the cost of the work still waiting at year end.")
    titles = _("Fiscal year"), *series, _("Backlog")
    widths = (min(max(7, *map(text_width, title.split())), 11) + 1 for title in titles)
    return Table([Column(t, True, w) for t, w in zip(titles, widths, strict=True)], rows, note)


def _share_of(work: Work) -> str:
    return "forecast" if work.basis == "forecast" else work.kind


def _chart_unit() -> tuple[float, str]:
    """A report has all money in thousands of yen, and a screen its charts in millions."""
    return (1e3, _("Thousand yen")) if is_addressing_client() else (1e6, _("Million yen"))


def years_chart(plan: Plan) -> Chart:
    """Each year's cost as stacked bars. What is left unspent brings each bar up to its budget."""
    costs = [Counter[str]() for _year in plan.years]
    for own, year in zip(costs, plan.years, strict=True):
        for work in year.works:
            own[_share_of(work)] += round(work.cost)
        own["spent"] = round(year.spent)
        own["unspent"] = max(round(year.budget - year.cost - year.spent), 0)
    names = {kind: labels.choice(kind) for kind in KINDS}
    names |= {"forecast": _("Forecast works"), "spent": _("Already spent")}
    names["unspent"] = _("Budget left over")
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
    poor = map(_count, found.final_stages[2:])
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
            labels.NOT_COMPUTED if own.saving is None else thousands(own.saving),
            _count(own.final_stages[0]),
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
        [thousands(b.budget), *_outcome_cells(b), _count(b.late_works), _count(b.late_known)]
        for b in sorted(plan.budgets, key=lambda own: own.budget)
    ]
    titles = _("Yearly budget"), *_outcome_titles(), _("Bridges late"), _("Of those, needed now")
    note = _("Money is in thousands of yen. A lower total is no saving where it leaves work late.")
    late = [own.late_works for own in sorted(plan.budgets, key=lambda own: own.budget)]
    if late != sorted(late, reverse=True):
        note += " " + _("A larger budget may fund an urgent work, behind which others then wait.")
    return Table(numeric(*titles, stretch=1), rows, note)


def _chart(plan: Plan, title: str, series: dict[str, Sequence[float]], caption: str) -> Chart:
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
    chart = _chart(plan, unit, series, _("Cost so far, with the backlog of that year."))
    return replace(chart, title=_("What each policy costs over the years"))


def forecast_blocks(plan: Plan) -> Iterator[Table | Chart]:
    """How fast the grades worsen, and where that leads without any work."""
    rows = []
    is_fitted = any(own.pairs for own in plan.stays)
    for own in plan.stays if is_fitted else {own.grades[0]: own for own in plan.stays}.values():
        years = {g: rounded(y, ".0f") for g, y in zip(own.grades, own.mean_years, strict=True)}
        text = _(", ").join(
            after_colon(labels.grade_title(grade), mean) for grade, mean in years.items()
        )
        kind = labels.choice(own.kind) if own.kind else _("mixed or unknown")
        rows.append(
            [kind if is_fitted else _("all kinds"), _count(own.pairs), Compound(text, text, years)]
        )
    means = Column(_("Mean years in each grade"), stretch=1)
    yield Table([Column(_("Kind")), *numeric(_("Pairs of grades")), means], rows, title=means.title)
    shares: dict[str, Sequence[float]] = {
        labels.grade_title(grade): [100 * year[stage] for year in plan.stage_shares]
        for stage, grade in enumerate(GRADE_SCALES["japan"])
    }
    chart = _chart(
        plan,
        _("Share of graded bridges, %"),
        shares,
        _("Forecast from each bridge's latest grade."),
    )
    bars = [
        replace(own, colour=mark.colour)
        for own, mark in zip(chart.lines, labels.GRADE_MARKS, strict=True)
    ]
    yield replace(chart, lines=bars, title=_("Condition without any work"), is_stacked=True)


def work_name(work: Work) -> str:
    """A work as the trade calls it: by its methods where they are known."""
    if work.basis == "survey":
        return labels.choice("detailed-survey")
    name = _(", ").join(map(labels.choice, work.methods or [work.kind]))
    return _("Design for: {work}").format(work=name) if work.phase == "design" else name


def period(work: Work) -> str:
    """The fiscal years of a work."""
    is_single = work.first_year == work.last_year
    return entered(work.first_year) if is_single else f"{work.first_year}–{work.last_year}"


def _metres(size: float | None) -> str:
    return rounded(size, ".1f") if size else labels.NOT_COMPUTED


class NextStep(NamedTuple):
    """What the plan has next for one bridge. Forecast works belong to no bridge."""

    row: Ranked
    name: str
    work: Work | None = None
    """Its next work, or else its survey, with its years and its whole cost."""
    is_unfunded: bool = False

    @property
    def key(self) -> tuple[str, str]:
        """The bridge's owner and id."""
        return self.row.key

    @property
    def next_work(self) -> Work | None:
        """Its work, unless that is only a survey."""
        return self.work if self.work and self.work.is_next else None


def next_steps(plan: Plan) -> list[NextStep]:
    """One for each bridge, in the order of priority."""
    works = {key: work for key, work in plan.next_works().items() if work.basis != "forecast"}
    surveys = {
        work.key: work.model_copy(update={"first_year": year.year, "last_year": year.year})
        for year in plan.years
        for work in year.works
        if work.basis == "survey"
    }
    unfunded = {row.key for row in plan.uncovered if row.is_known}

    def step(row: Ranked) -> NextStep:
        if row.key in unfunded and row.key not in works:
            words = _("needed, not funded") if plan.could_use_more_money else _("needed, but late")
            return NextStep(row, words, is_unfunded=True)
        if work := works.get(row.key) or surveys.get(row.key):
            return NextStep(row, work_name(work), work)
        if row.repaired_in:
            return NextStep(row, _("done in {year}").format(year=row.repaired_in))
        return NextStep(row, labels.NOT_COMPUTED if row.grade else _("not known"))

    return [step(row) for row in plan.ranking]


def bridges_table(plan: Plan) -> Table:
    """A row for each bridge, in the order of priority, with the work that is known to be needed."""

    def cells(step: NextStep) -> list[str]:
        row, work = step.row, step.work
        planned = [period(work), thousands(work.cost)] if work else ["", ""]
        sizes = (
            entered(row.year_built) or labels.NOT_COMPUTED,
            *map(_metres, (row.length_m, row.width_m)),
        )
        grade = grade_numeral(row.grade or _("not known"))
        years = map(entered, (row.graded_in, row.next_inspection))
        return [row.route, *sizes, grade, *years, step.name, *planned]

    columns = [
        Column(_("Route"), stretch=2),
        *numeric(_("Built"), _("Length\nm"), _("Width\nm")),
        *map(Column, (_("Grade"), _("Graded\nin"), _("Next\ninsp."))),
        Column(_("Work"), stretch=2),
        Column(_("Work\nyears")),
        Column(_("Cost\n¥1,000"), numeric=True),
    ]
    return _list(plan, columns, [(step.row, cells(step)) for step in next_steps(plan)])


def works_table(plan: Plan) -> Table:
    """Each payment for a work or survey that is known to be needed, by year."""
    columns = [Column(_("Fiscal year")), Column(_("Work"), stretch=2), *numeric(_("Cost\n¥1,000"))]
    rows: list[tuple[Named, list[str]]] = [
        (work, [entered(year.year), work_name(work), thousands(work.cost)])
        for year in plan.years
        for work in year.works
        if work.basis not in ("periodic", "forecast")
    ]
    return _list(plan, columns, rows)


def finished_table(plan: Plan) -> Table:
    """The work on record, with its cost and contractor."""
    columns = [Column(_("Fiscal year")), Column(_("Work"), stretch=2), *numeric(_("Paid\n¥1,000"))]
    rows: list[tuple[Named, list[str]]] = [
        (
            work,
            [entered(work.year), labels.choice(work.kind), thousands(work.cost), work.contractor],
        )
        for work in plan.finished
    ]
    return _list(plan, [*columns, Column(_("Contractor"), stretch=2)], rows)


def remarks_table(plan: Plan, remarks: Sequence[Remark]) -> Table:
    """What is said of each of some bridges."""
    return _list(plan, [Column(_("Why"), stretch=9)], [(r, [str(r.reason)]) for r in remarks])
