"""The content of the stock's plan."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from bridgeapp.analysis.stock.results import Plan, Remark
from bridgeapp.messages.language import N_, _
from bridgeapp.records.inspection import GRADE_SCALES
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.charts import style, yearly_line
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Column,
    Compound,
    Document,
    Heading,
    Paragraph,
    Signatures,
    Table,
    Verdict,
    entered,
    numeric,
    rounded,
)
from bridgeapp.report.document.chart import Chart, Rule
from bridgeapp.version import __version__

_STRATEGIES = {
    "plan": N_("This plan"),
    "worst-first": N_("Worst first"),
    "on-failure": N_("Only when it fails (no budget)"),
}
_STAGES = ("I", "II", "III", "IV")
Rows = list[list[Any]]


def summary(plan: Plan) -> list[str]:
    own = plan.strategies[0]
    values = {"first": plan.years[0].year, "last": plan.years[-1].year, "gap": plan.gap}
    values |= {"total": own.total, "budget": plan.budget, "enough": plan.sufficient_budget}
    difference = (
        _("The plan saves ¥{0:,.0f} over repairing on failure, final backlogs included.")
        if plan.saving >= 0
        else _("The plan costs ¥{0:,.0f} more than repairing on failure, backlogs included.")
    )
    return [
        _("Fiscal {first} to {last}: ¥{total:,.0f} in all, within ¥{budget:,.0f} a year.").format(
            **values
        ),
        _("¥{enough:,.0f} a year is enough to do every work in time.").format(**values),
        difference.format(abs(plan.saving)),
        _("Optimality gap: {gap:.2%}.").format(**values),
    ]


def _verdict(plan: Plan) -> Verdict:
    status: Any = "below-target" if plan.uncovered else "unknown" if plan.not_planned else "meets"
    label = (
        _("The budget leaves needs uncovered")
        if plan.uncovered
        else _("The budget covers the known needs")
    )
    text = _("Late or not funded: {late}. Not planned for: {other}.")
    counts = {"late": len(plan.uncovered), "other": len(plan.not_planned)}
    mark, _words, colour = labels.STATUS[status]
    return Verdict(f"{mark} {label}", colour, text.format(**counts))


def _chart(plan: Plan, title: str, series: dict[str, Sequence[float]], *thresholds: Rule) -> Chart:
    years = [year.year for year in plan.years]
    lines = [
        yearly_line(name, style(n), years, values, "{0:,.1f}")
        for n, (name, values) in enumerate(series.items())
    ]
    return Chart(_("Fiscal year"), title, lines, thresholds, [], "")


def _by_strategy(plan: Plan, field: str) -> dict[str, Sequence[float]]:
    return {
        _(_STRATEGIES[s.strategy]): [yen / 1e6 for yen in getattr(s, field)]
        for s in plan.strategies
    }


def _works(plan: Plan, inspections: bool) -> Rows:
    return [
        [_("Fiscal year"), _("Id"), _("Name"), _("Owner"), _("Work"), _("Cost, yen"), _("Basis")]
    ] + [
        [y.year, w.bridge, w.name, w.owner, labels.choice(w.kind), w.cost, labels.choice(w.basis)]
        for y in plan.years
        for w in y.works
        if (w.kind == "inspection") == inspections
    ]


def _remarks(remarks: Sequence[Remark]) -> Rows:
    rows = [[r.bridge, r.name, r.owner, str(r.reason)] for r in remarks]
    return [[_("Id"), _("Name"), _("Owner"), _("Why")], *rows]


def _ranking(plan: Plan) -> Rows:
    return [[_("Rank"), _("Id"), _("Name"), _("Owner"), _("Rests on"), _("Why")]] + [
        [n, r.bridge, r.name, r.owner, labels.choice(r.depth), str(r.reason)]
        for n, r in enumerate(plan.ranking, 1)
    ]


def _cell(value: str | float) -> str:
    """Yen are rounded; years, ranks and counts are whole."""
    if isinstance(value, str):
        return value
    return rounded(value, ",.0f" if isinstance(value, float) else "d")


def _list(rows: Rows) -> Table:
    titles, *rest = rows
    stretch = {_("Name"): 1, _("Why"): 3, _("Mean years in each grade"): 1}
    columns = [
        Column(
            title, any(isinstance(row[n], int | float) for row in rest[:1]), stretch.get(title, 0)
        )
        for n, title in enumerate(titles)
    ]
    return Table(columns, [list(map(_cell, row)) for row in rest], is_list=True)


def _mean_years(grades: Sequence[str], mean_years: Sequence[float]) -> str:
    years = {grade: rounded(y, ".0f") for grade, y in zip(grades, mean_years, strict=True)}
    text = ", ".join(f"{grade}: {y}" for grade, y in years.items())
    return Compound(text, text, years)


def _stays(plan: Plan) -> Rows:
    return [[_("Kind"), _("Pairs of grades"), _("Mean years in each grade")]] + [
        [
            labels.choice(s.kind) if s.kind else _("mixed or unknown"),
            s.pairs,
            _mean_years(s.grades, s.mean_years),
        ]
        for s in plan.stays
    ]


def _condition(plan: Plan) -> Iterator[Block]:
    grades = Counter(ranked.grade for ranked in plan.ranking)
    order = [grade for scale in GRADE_SCALES.values() for grade in scale] + [None]
    rows = [
        [
            grade or _("no grade"),
            rounded(grades[grade], ",d"),
            rounded(grades[grade] / len(plan.ranking), ".1%"),
        ]
        for grade in order
        if grades[grade]
    ]
    yield Heading(_("Condition now"))
    yield Table(
        [Column(_("Grade"), stretch=1), *numeric(_("Number of bridges"), _("Share of all"))], rows
    )
    if plan.stays:
        yield from (Heading(_("Condition without any work")), _list(_stays(plan)))
        shares: dict[str, Sequence[float]] = {
            _("Stage {0}").format(stage): [100 * year[n] for year in plan.stage_shares]
            for n, stage in enumerate(_STAGES)
        }
        yield _chart(plan, _("Share of graded bridges, %"), shares)


def _compared(plan: Plan) -> Iterator[Block]:
    titles = _("Total"), _("Discounted"), _("Dearest year"), _("Final backlog"), _("Late works")
    rows = [
        [
            _(_STRATEGIES[s.strategy]),
            *map(cells.millions, (s.total, s.discounted, max(s.costs), s.backlog[-1])),
            entered(s.late_works),
        ]
        for s in plan.strategies
    ]
    columns = [Column(_("Strategy"), stretch=1), *numeric(*titles)]
    yield from (
        Heading(_("Compared")),
        Table(columns, rows, _("In million yen, with inspections.")),
    )
    budget = Rule(plan.budget / 1e6, _("budget"))
    yield _chart(plan, _("Cost, million yen"), _by_strategy(plan, "costs"), budget)
    yield _chart(plan, _("Backlog, million yen"), _by_strategy(plan, "backlog"))


def _by_year(plan: Plan) -> Table:
    series = {
        title.format(_(_STRATEGIES[s.strategy])): values
        for s in plan.strategies
        for title, values in ((_("{0}: cost, yen"), s.costs), (_("{0}: backlog, yen"), s.backlog))
    }
    rows = [
        [entered(y.year), *(rounded(v[n], ",.0f") for v in series.values())]
        for n, y in enumerate(plan.years)
    ]
    return Table([*numeric(_("Fiscal year")), *numeric(*series, stretch=1)], rows)


def plan_blocks(plan: Plan) -> Iterator[Block]:
    yield from (_verdict(plan), Paragraph(" ".join(summary(plan))), *_compared(plan))
    yield from (Heading(_("By year")), _by_year(plan), *_condition(plan))
    yield from (Heading(_("Assumptions")), Bullets([str(note) for note in plan.assumptions]))
    for title, rows in (
        (_("Works"), _works(plan, inspections=False)),
        (_("Not covered"), _remarks(plan.uncovered)),
        (_("Not planned for"), _remarks(plan.not_planned)),
        (_("Ranking"), _ranking(plan)),
        (_("Inspections"), _works(plan, inspections=True)),
    ):
        yield from (Heading(title), _list(rows)) if rows[1:] else ()


def plan_report(plan: Plan, name: str, date: str) -> Document:
    blocks = list(plan_blocks(plan))
    blocks.insert(
        2, Signatures([_("Planned by"), _("Checked by"), _("Approved by")], _("Name, date"))
    )
    subtitle = _("Stock plan; {date}").format(date=date)
    return Document(name, subtitle, f"bridgeapp {__version__}", blocks)
