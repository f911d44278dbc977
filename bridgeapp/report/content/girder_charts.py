"""Each girder's β, resistance and load over time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from bridgeapp.analysis.results import Assessment, CheckResult
from bridgeapp.messages.language import _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.charts import of_span, style, target_rules, yearly_chart, yearly_line
from bridgeapp.report.document.blocks import Block, Heading
from bridgeapp.report.document.chart import Chart, Line

_MOST_CURVES, _MOST_PAIRS = 5, 3
"""Of β, and of resistance and load: more than so many cannot be told apart in one chart."""


def unrepaired_chart(result: Assessment) -> Chart:
    """The bridge's β over time, without further repair."""
    line = _beta_line(result, _("The lowest of all girders"), result.checks, 0)
    title, rules = _("β over time, without further repair"), target_rules(result)
    caption = _("○ only a bound.") * bool(line.bounds)
    is_left_out = any(item.kind == "mechanism" for item in result.not_assessed)
    if is_left_out and line.y[1:] and max(line.y) - min(line.y) < 0.01:
        caption += _("The line is level because deterioration could not be forecast.")
    return yearly_chart(result.run.today, _("Reliability index β"), [line], caption, rules, title)


def girder_blocks(result: Assessment, is_brief: bool = False) -> Iterator[Block]:
    """For each span, the curves of its weakest girders.

    In brief, resistance and load are drawn only for the span that governs.
    """
    today = result.run.today
    governing = result.checks[result.today.governing].span if result.today else None
    for span in dict.fromkeys(check.span for check in result.checks):
        checks = [check for check in result.checks if check.span == span]
        has_girders = len({check.girder for check in checks}) > 1
        has_pairs = span == governing or not (is_brief and has_girders)
        yield Heading(_("Girders of span {span}, without further repair").format(span=span))
        if has_girders:
            girders, left_out = _weakest(_alike_together(checks), _MOST_CURVES)
            lines = [_beta_line(result, *girder, n) for n, girder in enumerate(girders.items())]
            caption = _("Each girder's lowest check. ○ only a bound.") + left_out
            title, rules = of_span(_("β by girder"), span), target_rules(result)
            yield yearly_chart(today, _("Reliability index β"), lines, caption, rules, title)
        for mode, unit in dict.fromkeys((check.mode, check.unit) for check in checks * has_pairs):
            in_mode = _alike_together([check for check in checks if check.mode == mode])
            girders, left_out = _weakest(in_mode, _MOST_PAIRS)
            lines = _resistances_and_loads(result, girders)
            y_label = _("R and S in {mode}, {unit}").format(mode=labels.choice(mode), unit=unit)
            caption = _("At each girder's worst check. Bands are ± one standard deviation.")
            title = _("Resistance and load in {mode}").format(mode=labels.choice(mode))
            yield yearly_chart(today, y_label, lines, caption + left_out, (), of_span(title, span))


def _weakest(
    girders: dict[str, list[CheckResult]], most: int
) -> tuple[dict[str, list[CheckResult]], str]:
    """The girders that are weakest today or in the last year, and a note if there are others."""
    now = sorted(girders, key=lambda name: min(check.today.beta for check in girders[name]))
    last = sorted(girders, key=lambda name: min(check.beta[-1] for check in girders[name]))
    kept = sorted(girders, key=lambda name: min(now.index(name), last.index(name)))[:most]
    note = " " + _("Only the weakest girders are drawn.") if len(girders) > most else ""
    return {name: own for name, own in girders.items() if name in kept}, note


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
