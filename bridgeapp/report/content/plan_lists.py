"""The plan's lists: of its bridges, its works, the work done, and the remarks."""

from collections.abc import Sequence

from bridgeapp.analysis.stock.results import Named, Plan, Remark
from bridgeapp.messages.language import _
from bridgeapp.messages.notation import grade_numeral
from bridgeapp.report.content import labels
from bridgeapp.report.content.cells import thousands
from bridgeapp.report.content.plan_steps import NextStep, next_steps, work_name, work_years
from bridgeapp.report.document.blocks import (
    Column,
    Table,
    entered,
    numeric,
    rounded,
)


def _list(plan: Plan, columns: Sequence[Column], rows: Sequence[tuple[Named, list[str]]]) -> Table:
    """Rows that start with their bridge. Its owner is named where there are several."""
    owners, ids = {r.owner for r in plan.ranking}, {r.bridge for r in plan.ranking}
    has_owners = len(owners - {""}) > 1 or len(ids) < len(plan.ranking)
    heads = [Column(_("Id")), Column(_("Name"), stretch=2), *[Column(_("Owner"))] * has_owners]
    cells = [[row.bridge, row.name, *[row.owner] * has_owners, *own] for row, own in rows]
    return Table([*heads, *columns], cells, is_list=True)


def _metres(size: float | None) -> str:
    return rounded(size, ".1f") if size else labels.NOT_COMPUTED


def bridges_table(plan: Plan) -> Table:
    """A row for each bridge, in the order of priority, with the work that is known to be needed."""

    def row_of(step: NextStep) -> list[str]:
        row, work = step.row, step.work
        planned = [work_years(work), thousands(work.cost)] if work else ["", ""]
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
    return _list(plan, columns, [(step.row, row_of(step)) for step in next_steps(plan)])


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
            [
                entered(work.year),
                labels.choice(work.kind),
                thousands(work.cost, ""),
                work.contractor,
            ],
        )
        for work in plan.finished
    ]
    return _list(plan, [*columns, Column(_("Contractor"), stretch=2)], rows)


def remarks_table(plan: Plan, remarks: Sequence[Remark]) -> Table:
    """What is said of each of some bridges."""
    return _list(plan, [Column(_("Why"), stretch=9)], [(r, [str(r.reason)]) for r in remarks])
