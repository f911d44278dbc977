"""Each girder's β, resistance and load over time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from bridgeapp.analysis.results import Assessment, CheckResult
from bridgeapp.messages.language import _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.charts import style, target_rules, yearly_chart, yearly_line
from bridgeapp.report.document.blocks import Block, Heading
from bridgeapp.report.document.chart import Line


def girder_blocks(result: Assessment) -> Iterator[Block]:
    today = result.run.today
    for span in dict.fromkeys(check.span for check in result.checks):
        checks = [check for check in result.checks if check.span == span]
        girders = _alike_together(checks)
        yield Heading(_("Girders of span {span}, without further repair").format(span=span))
        if len({check.girder for check in checks}) > 1:
            lines = [_beta_line(result, *girder, n) for n, girder in enumerate(girders.items())]
            caption = _("Each girder's lowest check. ○ only a bound.")
            yield yearly_chart(
                today, _("Reliability index β"), lines, caption, target_rules(result)
            )
        for mode, unit in dict.fromkeys((check.mode, check.unit) for check in checks):
            in_mode = _alike_together([check for check in checks if check.mode == mode])
            lines = _resistances_and_loads(result, in_mode)
            y_label = _("R and S in {mode}, {unit}").format(mode=labels.choice(mode), unit=unit)
            caption = _("At each girder's worst check. Bands are ± one standard deviation.")
            yield yearly_chart(today, y_label, lines, caption)


def _alike_together(checks: list[CheckResult]) -> dict[str, list[CheckResult]]:
    """Each girder's checks, under the names of all the girders that mirror it."""
    by_girder: defaultdict[str, list[CheckResult]] = defaultdict(list)
    for check in checks:
        by_girder[check.girder].append(check)
    alike: defaultdict[tuple[float, ...], list[str]] = defaultdict(list)
    for girder, own in by_girder.items():
        alike[tuple(sorted(round(beta, 4) for c in own for beta in c.beta))].append(girder)
    return {", ".join(names): by_girder[names[0]] for names in alike.values()}


def _beta_line(result: Assessment, name: str, checks: list[CheckResult], n: int) -> Line:
    years = range(len(result.years))
    lowest = [min((c.beta[i], c.beta_se[i], c.beta_is_bound[i]) for c in checks) for i in years]
    betas, errors, _bounds = zip(*lowest, strict=True)
    line = yearly_line(name, style(n), result.years, betas, "", [2 * error for error in errors])
    by_year = list(zip(result.years, lowest, strict=True))
    return replace(
        line,
        bounds=[(year, beta) for year, (beta, _error, is_bound) in by_year if is_bound],
        readings={
            y: cells.approximately(result.provisional) + labels.beta(beta, is_bound, result.target)
            for y, (beta, _e, is_bound) in by_year
        },
    )


def _resistances_and_loads(result: Assessment, girders: dict[str, list[CheckResult]]) -> list[Line]:
    """Girders with the same resistance share its line."""
    years, form = result.years, "{0:,.0f} ± {1:,.0f}"
    worst = {name: min(own, key=lambda check: min(check.beta)) for name, own in girders.items()}
    alike: defaultdict[tuple[int, ...], list[str]] = defaultdict(list)
    loads = []
    for n, (name, check) in enumerate(worst.items()):
        alike[tuple(map(round, check.resistance_mean))].append(name)
        title = _("S: {girders} at {position:.2g}").format(girders=name, position=check.position)
        mean, sd = [check.load_mean] * len(years), [check.load_sd] * len(years)
        loads.append(yearly_line(title, (style(n)[0], "dashed"), years, mean, form, sd))
    resistances = []
    for names in alike.values():
        check, colour = worst[names[0]], style(list(worst).index(names[0]))[0]
        title, mean = f"R: {'; '.join(names)}", check.resistance_mean
        resistances.append(
            yearly_line(title, (colour, "solid"), years, mean, form, check.resistance_sd)
        )
    return resistances + loads
