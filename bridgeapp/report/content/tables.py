"""The tables that the window, the commands and the reports share."""

from collections.abc import Sequence
from typing import get_args

from bridgeapp.analysis.results import Assessment, Calculation, CalculationLine, CheckResult
from bridgeapp.messages.language import _
from bridgeapp.records.defaults import Basis
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.headline import like_rows_once
from bridgeapp.report.document.blocks import Column, Compound, Table, entered, numeric, rounded


def _ducts_known(check: CheckResult) -> str:
    if not check.side:
        return _("assumed grouted") * bool(check.ducts)
    known, ducts = rounded(check.ducts - check.unknown_ducts, "d"), rounded(check.ducts, "d")
    return Compound(f"{known} / {ducts}", known, {_("All ducts"): ducts})


def checks_table(result: Assessment, is_brief: bool = False) -> Table:
    """Each section without further repair, lowest β today first. A brief one has only today's β."""
    year = result.run.today if result.inspected is None else result.inspected.year
    has_earlier = year != result.run.today and not is_brief

    def row(check: CheckResult) -> list[str]:
        then = check.inspected or check.today
        mark = cells.approximately(then.is_provisional)
        moment = cells.beta(then.beta_moment, False, result.target, mark)
        return [
            _ducts_known(check),
            *(rounded(m, ",.0f", after="*" * check.loads_given) for m in (check.dead, check.live)),
            rounded(check.sound_resistance, ",.0f"),
            *[cells.with_error(cells.index(then, result.target), then.beta_se)] * has_earlier,
            *[cells.with_error(moment, then.beta_moment_se)] * (not is_brief),
            cells.with_error(cells.index(check.today, result.target), check.today.beta_se),
        ]

    titles = [_("Ducts known"), _("Dead"), _("Live"), _("Sound capacity")]
    titles += [_("β in {year}").format(year=year)] * has_earlier
    titles += [_("Moment index in {year}").format(year=year)] * (not is_brief)
    notes = [_("Moments in kNm, shears in kN. Without further repair; ± one standard error.")]
    notes += [_("* is given, not computed.")] * any(c.loads_given for c in result.checks)
    notes += [
        _(
            "The moment index (mean over standard deviation of the margin) is only for comparison "
            "with the papers."
        )
    ] * (not is_brief)
    checks = sorted(result.checks, key=lambda check: round(check.today.beta, 6))
    return Table(
        [Column(_("Section"), stretch=1), *numeric(*titles, _("β today"))],
        like_rows_once((check.place, row(check)) for check in checks),
        " ".join(notes),
    )


def calculation_table(calculation: Calculation) -> Table:
    def row(line: CalculationLine) -> list[str]:
        form = ",.0f" if abs(line.value) >= 1000 else ".4g"
        worked = line.equation + f"\n= {line.numbers}" * bool(line.numbers)
        return [str(line.what), worked, cells.number(line.value, form), line.unit]

    columns = [Column(_("Item"), stretch=5), Column(_("Equation"), stretch=6)]
    return Table(
        [*columns, *numeric(_("Value")), Column(_("Unit"))], list(map(row, calculation.lines))
    )


def _setting(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return rounded(value, ",.0f") if value >= 1e4 and not value % 1 else entered(value)
    if isinstance(value, str):
        return labels.choice(value)
    return labels.setting(value) or labels.NOT_COMPUTED


def parameters_table(result: Assessment, also_used: Sequence[str] = ()) -> Table:
    """The parameters that were used, weakest basis first."""
    used = [p for p in result.parameters if p.name in (*result.used_parameters, *also_used)]
    return Table(
        [
            Column(_("Parameter"), stretch=8),
            Column(_("Value"), numeric=True),
            Column(_("Unit")),
            Column(_("Basis")),
            Column(_("Distribution; source or note"), stretch=5),
        ],
        [
            [
                _(p.meaning),
                _setting(p.value),
                labels.unit(p.unit),
                labels.choice(p.basis),
                "\n".join(filter(None, (labels.scatter(p), labels.source(p)))),
            ]
            for p in sorted(used, key=lambda p: get_args(Basis).index(p.basis))
        ],
    )
