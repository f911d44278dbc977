"""The stock's plan as a 長寿命化修繕計画. Its first pages can be read alone."""

from collections.abc import Iterator

from bridgeapp.analysis.stock.results import Plan
from bridgeapp.messages import Message
from bridgeapp.messages.language import N_, _, addressing_client
from bridgeapp.messages.notation import after_colon, with_details
from bridgeapp.records.grades import is_poor
from bridgeapp.report.content import labels, plan_condition, plan_costs, plan_lists, plan_steps
from bridgeapp.report.content.cells import thousands
from bridgeapp.report.content.front_matter import cover, own_words
from bridgeapp.report.document.blocks import (
    Answer,
    Block,
    Bullets,
    Chapter,
    Column,
    Document,
    Heading,
    Paragraph,
    SummaryFigure,
    SummaryPage,
    Table,
    Verdict,
    entered,
    numeric,
    rounded,
)
from bridgeapp.report.document.outline import chapter, section
from bridgeapp.version import __version__

_FIRST_WORKS = 4
"""So many bridges are named in the summary."""
_VERDICTS = {
    "meets": N_("The budget covers the needs"),
    "below-target": N_("The budget falls short of the forecast needs"),
    "below-minimum": N_("The budget falls short of what is needed already"),
    "unknown": N_("The needs are not fully known"),
}
_POLICIES = {
    "prevent": N_(
        "The plan follows prevention: bridges at grade II are brought back to grade I with the "
        "money that remains after those at grades III and IV."
    ),
    "repair": N_(
        "The plan repairs bridges within five years of reaching grade III, before they need "
        "replacing. Bridges at grades I and II are watched by inspection."
    ),
    "replace": N_("The plan replaces bridges when they reach grade IV, and repairs none before."),
}
_PRIORITIES = (
    N_("Statutory inspections and detailed surveys, which are never left out."),
    N_("Works whose year the owner has set."),
    N_("Bridges at grade IV, and those whose reliability index β is below the minimum."),
    N_("Bridges at grade III, those whose β will fall below the minimum, and works decided on."),
    N_("Works that the forecast of deterioration calls for."),
)


def plan_verdict(plan: Plan) -> Verdict:
    """Whether the budget is enough, with the first sentence of the reason."""
    mark, _words, colour = labels.STATUS[plan.status]
    words = _(_VERDICTS[plan.status])
    if plan.status.startswith("below") and not plan.could_use_more_money:
        words = _("Works are late because of the years set for them")
    return Verdict(f"{mark} {words}", colour, str(plan.verdict[0]))


def _period(plan: Plan) -> str:
    return _("Fiscal {first} to {last}").format(first=plan.years[0].year, last=plan.years[-1].year)


def _extent(plan: Plan) -> str:
    return _(
        "The plan covers {count:,} bridges from fiscal {first} to {last}. It costs {total} "
        "thousand yen in all, on a budget of {budget} thousand yen a year."
    ).format(
        count=len(plan.ranking),
        first=plan.years[0].year,
        last=plan.years[-1].year,
        total=thousands(plan.strategies[0].total),
        budget=thousands(plan.budget),
    )


def _reservations(plan: Plan) -> list[str]:
    forecast = sum(w.cost for year in plan.years for w in year.works if w.basis == "forecast")
    notes = []
    if any(year.budget != plan.budget for year in plan.years):
        notes.append(_("Some years have a budget of their own, as the table of costs shows."))
    if forecast:
        share = _("{cost} thousand yen is set aside for bridges that are forecast to worsen.")
        notes.append(share.format(cost=thousands(forecast)))
    notes += [str(note) for note in plan.assumptions if note.code == "plan-sizes"]
    if any(note.code == "plan-defaults" for note in plan.assumptions):
        notes.append(_("Costs are rough, at today's prices, and rest on the assumptions listed."))
    return notes


def _own_words(title: str, text: str) -> list[Block]:
    return section(title, *own_words(text, _("(The owner has not yet stated this.)")))


def _targets(plan: Plan) -> Iterator[Block]:
    own, unset = plan.settings, _("not yet set")
    rows = [
        [name, entered(own.target_year) or unset, entered(count) or unset, thousands(yen, unset)]
        for name, count, yen in (
            (_("Use of new technology"), own.technology_bridges, own.technology_saving_yen),
            (_("Merging and removal"), own.removal_bridges, own.removal_saving_yen),
        )
    ]
    titles = _("By fiscal year"), _("Number of bridges"), _("Saving, thousand yen")
    last = own.target_year or plan.years[-1].year
    works = (w for w in plan.next_works().values() if (w.last_year or 0) <= last)
    note = _("Removals that this plan pays for by fiscal {year}: {count:,}.").format(
        count=sum(work.kind == "remove" for work in works), year=min(last, plan.years[-1].year)
    )
    yield Heading(_("Short-term targets"))
    yield Table([Column(_("Measure"), stretch=2), *numeric(*titles, stretch=1)], rows, note)


def _policies(plan: Plan) -> Iterator[Block]:
    own = plan.settings
    followed = _(_POLICIES[plan.policy])
    yield from _own_words(_("Basic policy on ageing"), f"{own.ageing_policy}\n{followed}")
    yield from _own_words(_("Policy on new technology"), own.technology_policy)
    yield from _own_words(_("Policy on cutting costs"), own.cost_policy)
    yield from _targets(plan)
    yield Heading(_("How priorities are set"))
    yield Paragraph(
        _(
            "The budget goes to the following, in this order. Within each, works are arranged so "
            "that bridges wait as little as can be, with more weight on the important ones. Among "
            "equals, damage that was measured comes first."
        )
    )
    rows = [[entered(n), _(item)] for n, item in enumerate(_PRIORITIES, 1)]
    yield Table([*numeric(_("Order")), Column(_("What the budget goes to"), stretch=1)], rows)


def _figures(plan: Plan) -> Iterator[Block]:
    yield Heading(_("Cost by year"))
    yield from (plan_costs.years_chart(plan), plan_costs.years_table(plan))
    if plan.budgets[1:]:
        yield from (Heading(_("Budgets compared")), plan_costs.budgets_table(plan))
    if plan.stays:
        yield Heading(_("Policies compared"))
        yield Paragraph(
            _(
                "Here each policy does its works as soon as they arise, without a limit on the "
                "budget. So its totals and savings are not those of this plan."
            )
        )
        yield plan_costs.policies_table(plan)
        yield plan_costs.burden_chart(plan)


def _lists(plan: Plan) -> Iterator[Block]:
    yield Heading(_("Plan for each bridge"))
    yield Paragraph(
        _(
            "Bridges are in order of priority, and years are fiscal. A dash means that only "
            "inspections are planned. Forecast works are in the yearly costs alone, since it is "
            "not yet known which bridges will need them."
        )
    )
    yield plan_lists.bridges_table(plan)
    late = [row for row in plan.uncovered if row.is_known]
    ranked = [row for row in plan.ranking if row.beta is not None]
    open_points = [row for row in plan.not_planned if row.reason.code != "plan-ungraded"]
    for title, table in (
        (_("Works by year"), plan_lists.works_table(plan)),
        (_("Works that are late"), plan_lists.remarks_table(plan, late)),
        (_("Bridges with a reliability index"), plan_lists.remarks_table(plan, ranked)),
        (_("Points to note"), plan_lists.remarks_table(plan, open_points)),
        (_("Work done"), plan_lists.finished_table(plan)),
    ):
        yield from (Heading(title), table) if table.rows else ()


def _defaults_table(plan: Plan) -> Table | None:
    """The prices and rates that the owner has not given."""
    listed = (note.args["values"] for note in plan.assumptions if note.code == "plan-defaults")
    settings = [one for values in listed if isinstance(values, list) for one in values]
    rows = [
        [_(str(one.args["meaning"])), _amount(str(one.args["value"]))]
        for one in settings
        if isinstance(one, Message)
    ]
    columns = [Column(_("Item"), stretch=1), *numeric(_("Value"))]
    title = _("Values that are assumed, and are not the owner's own")
    return Table(columns, rows, title=title, is_halved=True) if rows else None


def _amount(text: str) -> str:
    value = float(text.replace(",", ""))
    return entered(value) if value % 1 else rounded(value, ",.0f")


def _basis(plan: Plan) -> Iterator[Block]:
    if plan.stays:
        yield from (Heading(_("Forecast of deterioration")), *plan_condition.forecast_blocks(plan))
    notes = [str(note) for note in plan.assumptions if note.code != "plan-defaults"]
    yield from section(_("Assumptions"), Bullets(notes) if notes else None, _defaults_table(plan))


def _stock(plan: Plan) -> Iterator[Block]:
    tables = plan_condition.grades_table(plan), plan_condition.ages_table(plan)
    yield from section(_("The bridges and their condition"), *tables)


def plan_blocks(plan: Plan) -> Iterator[Block]:
    """The plan's answer and figures, for a screen: without the owner's own texts."""
    yield from (plan_verdict(plan), Paragraph(_extent(plan)))
    yield Bullets([*map(str, plan.verdict[1:]), *_reservations(plan)])
    yield from (*_figures(plan), *_stock(plan), *_lists(plan), *_basis(plan))


def _first_works(plan: Plan) -> list[str]:
    steps = [step for step in plan_steps.next_steps(plan) if step.work or step.is_unfunded]
    lines = []
    for step in steps[:_FIRST_WORKS]:
        text = after_colon(step.row.name or step.row.bridge, step.name)
        if work := step.work:
            when = _("fiscal {years}, {cost} thousand yen")
            when = when.format(years=plan_steps.work_years(work), cost=thousands(work.cost))
            text = with_details(text, when)
        lines.append(text)
    more = _("Further bridges with a work or a survey: {count:,}.")
    return lines + [more.format(count=len(steps) - len(lines))] * (len(steps) > len(lines))


def _summary(plan: Plan, publisher: str) -> SummaryPage:
    years = _period(plan)
    poor = sum(is_poor(r.grade) and not r.repaired_in for r in plan.ranking)
    late = plan.strategies[0].late_works
    figures = [
        SummaryFigure(
            _("Number of bridges"),
            f"{len(plan.ranking):,}",
            _("At grade III or IV, and not yet repaired: {count:,}").format(count=poor),
        ),
        SummaryFigure(_("Total cost, thousand yen"), thousands(plan.strategies[0].total), years),
        SummaryFigure(_("Budget, thousand yen"), thousands(plan.budget), _("each year")),
        SummaryFigure(_("Works that are late"), f"{late:,}", "", plan_verdict(plan).colour),
    ]
    answers = {
        _("What the plan shows"): [str(sentence) for sentence in plan.verdict[1:]],
        _("Policy"): [_(_POLICIES[plan.policy])],
        _("What comes first"): _first_works(plan),
        _("Assumptions"): _reservations(plan),
    }
    return SummaryPage(
        _("Summary of the plan"),
        f"{publisher}  /  {years}",
        plan_verdict(plan),
        figures,
        [Answer(question, lines) for question, lines in answers.items() if lines],
        plan_costs.years_chart(plan),
    )


@addressing_client()
def plan_report(plan: Plan, name: str, date: str) -> Document:
    """The whole plan. The project's `name` stands for a publisher that is not known."""
    owners, own = {row.owner for row in plan.ranking if row.owner}, plan.settings
    publisher = own.publisher or (len(owners) == 1 and owners.pop()) or name
    extent = section(_("Extent of the plan"), Paragraph(_extent(plan)))
    blocks = [
        *chapter(Chapter(_("The bridges in the plan")), extent, _stock(plan)),
        *chapter(Chapter(_("Policies and targets")), _policies(plan)),
        *chapter(Chapter(_("Costs")), _figures(plan)),
        *chapter(Chapter(_("Works and inspections")), _lists(plan)),
        *chapter(Chapter(_("Basis of the plan")), _basis(plan)),
    ]
    roles = [_("Planned by"), _("Checked by"), _("Approved by")]
    return Document(
        title=own.title or _("Bridge life-extension and repair plan"),
        subtitle=_period(plan),
        footer=f"bridgeapp {__version__}",
        blocks=blocks,
        cover=cover("", "", date, [(_("Issued by"), publisher)], roles),
        summary=_summary(plan, publisher),
    )
