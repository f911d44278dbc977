"""The options side by side: their cost and safety, what waiting costs, and the cheapest."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.results import HIGH_TARGET, MINIMUM, Assessment, ScenarioResult
from bridgeapp.analysis.studies.results import Delay, Optimum, Step
from bridgeapp.messages.language import _
from bridgeapp.records.scenario import Action
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.charts import scenario_name, style, target_rules
from bridgeapp.report.content.cost_estimates import estimate_blocks
from bridgeapp.report.content.option_summary import lowest_after_work
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Paragraph,
    Table,
    Verdict,
    entered,
    numeric,
)
from bridgeapp.report.document.chart import Chart, Line


def _lines(result: Assessment) -> list[float]:
    return sorted({HIGH_TARGET, MINIMUM, result.target}, reverse=True)


def comparison_table(result: Assessment) -> Table:
    first, last = result.years[0], result.years[-1]
    shown = {first: 0, last: -1}

    def row(s: ScenarioResult) -> list[str]:
        mark = cells.approximately(result.provisional)
        betas = [
            cells.beta(s.beta[i], s.beta_is_bound[i], result.target, mark) for i in shown.values()
        ]
        below = (s.first_year_below[f"{line:g}"] for line in _lines(result))
        return [
            scenario_name(s),
            betas[0],
            cells.index(s.after_repair, result.target),
            cells.index(s.today, result.target),
            *betas[1:],
            *(entered(year) or _("not by {year}").format(year=last) for year in below),
        ]

    in_year = [_("β in {year}").format(year=year) for year in shown]
    return Table(
        [
            Column(_("Option"), stretch=1),
            *numeric(in_year[0], _("β after repair"), _("β today"), *in_year[1:]),
            *numeric(*(_("First below {line:g}").format(line=line) for line in _lines(result))),
        ],
        [row(scenario) for scenario in result.scenarios],
        _("The years before an option's work count too.")
        + (" " + _("A what-if has work dated in the past."))
        * any(s.what_if for s in result.scenarios),
        title=_("Repair options: β"),
    )


def cost_table(result: Assessment) -> Table:
    """Each option's costs beside its safety. Without a β, the loss of steel stands in."""
    last, counts_failure = (
        result.years[-1],
        any(s.failure_cost is not None for s in result.scenarios),
    )
    titles = [_("First cost, thousand yen"), _("Life-cycle cost, thousand yen")]
    titles += [_("Of it, failure")] * counts_failure
    note = _("Life-cycle costs are discounted to {year}.").format(year=result.run.base_year)
    if result.today:
        titles += [_("Lowest β"), *(_("Years above {0:g}").format(line) for line in _lines(result))]
        note += " " + _(
            "β counts from today to {last}, and the years only until β first falls below the line. "
            "An option is dominated if another costs no more, has as high a β in every year, and "
            "is better in one of the two."
        ).format(last=last)
    else:
        titles += [_("Mean mass loss in {year}, %").format(year=last)]

    def row(s: ScenarioResult) -> list[str]:
        costs = [cells.thousands(s.estimate.first_cost if s.estimate else None)]
        costs += [cells.thousands(s.cost), *[cells.thousands(s.failure_cost)] * counts_failure]
        if not result.today:
            return [scenario_name(s), *costs, cells.number(s.curves.mass_loss_pct[-1], ".1f"), ""]
        years = (cells.number(s.years_above[f"{line:g}"], "d") for line in _lines(result))
        safety = cells.index(s.lowest, result.target), *years
        return [scenario_name(s), *costs, *safety, _("dominated") * s.dominated]

    columns = [Column(_("Option"), stretch=1), *numeric(*titles), Column(_("Remarks"))]
    return Table(
        columns,
        [row(scenario) for scenario in result.scenarios],
        note,
        title=_("Repair options: costs"),
    )


def cost_chart(result: Assessment) -> Chart | None:
    """Each option as a point: what it costs, and how safe it keeps the bridge once it is built."""
    lines = []
    for n, s in enumerate(result.scenarios):
        if s.cost is not None and (lowest := lowest_after_work(result, s)) is not None:
            point = [(s.cost / 1e3, lowest)]
            marks = ([], point) if s.dominated else (point, [])
            name, (x, y) = f"{n + 1}: {scenario_name(s)}", point[0]
            lines.append(Line(name, *style(n), [x], [y], [0], *marks, {}, str(n + 1)))
    caption = _("○ another option costs no more and is as safe in every year; ◆ none does.")
    axes = _("Life-cycle cost, thousand yen"), _("Lowest β after the work")
    chart = Chart(*axes, lines, target_rules(result), [], caption)
    return replace(chart, title=_("Cost against the lowest β")) if lines[1:] else None


def option_blocks(result: Assessment) -> Iterator[Block]:
    if result.today:
        yield comparison_table(result)
    if result.today or any(scenario.actions for scenario in result.scenarios):
        yield cost_table(result)
    yield from filter(None, [cost_chart(result)])
    yield from estimate_blocks([(scenario_name(s), s.estimate) for s in result.scenarios])


def waiting_blocks(delays: Sequence[Delay]) -> Iterator[Block]:
    if not delays:
        return
    at_once = {delay.scenario: delay.cost for delay in delays if not delay.years}

    def row(d: Delay) -> list[str]:
        own = at_once[d.scenario]
        change = None if d.cost is None or own is None else (d.cost - own) / 1e3
        return [
            "" if d.years else d.scenario,
            cells.number(d.years, "d"),
            cells.thousands(d.cost),
            cells.number(change, "+,.0f") if d.years else "",
            cells.index(d.after_repair, d.target),
            cells.index(d.lowest, d.target),
            cells.number(d.years_below_target, "d"),
        ]

    titles = _("Years waited"), _("Cost, thousand yen"), _("Change in cost"), _("β after repair")
    yield Heading(_("What waiting would cost"))
    yield Table(
        [
            Column(_("Option"), stretch=1),
            *numeric(*titles, _("Lowest β"), _("Years below the target")),
        ],
        [row(delay) for delay in delays],
        _(
            "All of an option's work is put off alike, and judged from today or from its first "
            "work, whichever is earlier. Discounting makes later work cheaper, so "
            "unless a cost of failure is counted, waiting is paid for in β alone."
        ),
    )


def _schedule(steps: Sequence[Step]) -> str:
    years: dict[str, list[str]] = {}
    for step in steps:
        what = labels.kind_and_place(Action(**step.model_dump()))
        years.setdefault(what, []).append(str(step.year))
    return "; ".join(f"{kind} {', '.join(when)}" for kind, when in years.items()) or _("No work")


def optimum_blocks(found: Optimum) -> Iterator[Block]:
    symbol, words, colour = labels.STATUS[found.status]
    label = _("Keeps the target") if found.feasible else _("Does not keep the target")
    label = _(words) if found.status == "unknown" else label
    yield Verdict(f"{symbol} {label}", colour, str(found.verdict[0]))
    titles = numeric(_("Cost, thousand yen"), _("Lowest β"))
    mark = cells.approximately(found.provisional)
    row = [
        _schedule(found.actions),
        cells.thousands(found.cost),
        cells.beta(found.lowest_beta, found.lowest_is_bound, found.target, mark),
    ]
    yield Table([Column(_("Schedule"), stretch=1), *titles], [row])
    yield from (Paragraph(str(sentence)) for sentence in found.verdict[1:])
    yield from estimate_blocks([(_("Cheapest schedule"), found.estimate)])
    if found.variations:
        yield Table(
            [
                Column(_("Variation"), stretch=2),
                *numeric(_("Lowest β")),
                Column(_("Survives")),
                Column(_("Cheapest found then"), stretch=3),
                *numeric(_("Cost, thousand yen")),
            ],
            [
                [
                    str(v.what),
                    cells.beta(v.lowest_beta, v.lowest_is_bound, found.target, mark),
                    labels.choice(v.survives),
                    _("none keeps the target") if v.actions is None else _schedule(v.actions),
                    cells.thousands(v.cost),
                ]
                for v in found.variations
            ],
            _(
                "The choice survives if it keeps the target, and the cheapest found is of the same "
                "kinds of repair or saves under 2 %."
            ),
        )
    yield Bullets([str(warning) for warning in found.warnings])
