"""The repair options as a report's client compares them: the work, its cost and its effect."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.results import MINIMUM, Assessment, ScenarioResult
from bridgeapp.messages.language import _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.charts import beta_chart, repaired_loss_chart, scenario_name
from bridgeapp.report.content.cost_estimates import estimate_blocks
from bridgeapp.report.content.girder_charts import unrepaired_chart
from bridgeapp.report.content.option_summary import achieved, recommended_name, works_in_words
from bridgeapp.report.content.repair_comparison import comparison_table, cost_chart, cost_table
from bridgeapp.report.document.blocks import Block, Column, Paragraph, Table, numeric
from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.outline import section


def _with(result: Assessment, options: Sequence[ScenarioResult]) -> Assessment:
    return result.model_copy(update={"scenarios": list(options)})


def _options_table(result: Assessment) -> Table:
    """What each achieves is said as the advice says it."""

    def row(option: ScenarioResult) -> list[str]:
        name = scenario_name(option)
        costs = option.estimate.first_cost if option.estimate else None, option.cost
        is_chosen = option.name == recommended_name(result)
        return [
            f"★ {name}" if is_chosen else name,
            "\n".join(works_in_words(option.actions)),
            *(cells.thousands(None if option.is_unpriced else cost) for cost in costs),
            *[cells.index(option.after_repair, result.target)] * has_beta,
            *[_effect(result, option)] * has_beta,
        ]

    has_beta = result.today is not None
    columns = [Column(_("Option"), stretch=3), Column(_("Work"), stretch=5)]
    columns += numeric(_("First cost, thousand yen"), _("Life-cycle cost, thousand yen"))
    columns += [*numeric(_("β after repair")), Column(_("Effect"), stretch=4)] * has_beta
    notes = [_("★ is the best of those studied.")] * any(
        option.name == recommended_name(result) for option in result.scenarios
    )
    notes += [_("Life-cycle costs are discounted to {year}.").format(year=result.run.base_year)]
    if any(option.failure_cost for option in result.scenarios):
        notes.append(_("They include the expected cost of failure."))
    if result.provisional:
        notes.append(_("This rests on a β that is not certain."))
    rows = list(map(row, result.scenarios))
    return Table(columns, rows, " ".join(notes), title=_("The options, their cost and effect"))


def _effect(result: Assessment, option: ScenarioResult) -> str:
    """Where all β are provisional, the table's note says so once."""
    found, doubt = achieved(result, option), _("This rests on a β that is not certain.")
    mark = f"{labels.STATUS[found.status].symbol} " * (found.status != "unknown")
    after = option.after_repair
    if after and after.beta < MINIMUM and not (after.beta_is_bound or option.what_if):
        return mark + _("Below the minimum even after the work")
    caveats = (text for text in found.caveats if text != doubt or not result.provisional)
    return "\n".join([mark + found.words, *caveats])


def _chart(result: Assessment) -> Chart | None:
    """β under each option, and without any; or else the loss of steel."""
    if (chart := beta_chart(result)) is None:
        return repaired_loss_chart(result)
    lines = list(chart.lines)
    if all(option.actions for option in result.scenarios):
        unrepaired = unrepaired_chart(result).lines[0]
        lines.insert(0, replace(unrepaired, name=_("No work"), colour="#777777", dash="dotted"))
    return replace(chart, lines=lines, title=_("β under each option"))


def open_option_blocks(result: Assessment) -> Iterator[Block]:
    """The options that can still be taken. What-ifs, whose work lies in the past, are left out."""
    own = _with(result, [option for option in result.scenarios if not option.what_if])
    if any(option.actions for option in own.scenarios):
        yield from section(
            _("Comparison of repairs"), _options_table(own), _chart(own), cost_chart(own)
        )
        yield from estimate_blocks([(option.name, option.estimate) for option in own.scenarios])


def all_option_blocks(result: Assessment) -> Iterator[Block]:
    """For an appendix: the figures of every option, and then the what-ifs."""
    if not any(option.actions for option in result.scenarios):
        return
    figures = comparison_table(result) if result.today else None
    yield from section(
        _("All options in figures"), figures, cost_table(result).without_empty_columns()
    )
    if what_ifs := [option for option in result.scenarios if option.what_if]:
        lead = _("These have work dated in the past, and show what it would have achieved.")
        own = _with(result, what_ifs)
        yield from section(_("What-ifs"), Paragraph(lead), _options_table(own), _chart(own))
