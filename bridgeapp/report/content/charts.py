"""Charts of values by year, β under each scenario among them."""

from collections.abc import Sequence

from bridgeapp.analysis.results import HIGH_TARGET, MINIMUM, Assessment, ScenarioResult
from bridgeapp.messages.language import _
from bridgeapp.records.scenario import DO_NOTHING
from bridgeapp.report.content import cells, labels
from bridgeapp.report.document.chart import Chart, Dash, Line, Rule

_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#a64d9a", "#b8860b", "#56a0d3", "#777777")
_DASHES: tuple[Dash, ...] = ("solid", "dashed", "dash-dotted", "dotted")
_BAND = 2.0
"""Half-width of the error band, in standard errors."""


def scenario_name(scenario: ScenarioResult) -> str:
    name = _(scenario.name) if scenario.name == DO_NOTHING.name else scenario.name
    return _("{name} (what-if)").format(name=name) if scenario.what_if else name


def style(n: int) -> tuple[str, Dash]:
    """The colour and dash of the nth line, so that neither is its only signal."""
    return _COLOURS[n % len(_COLOURS)], _DASHES[n % len(_DASHES)]


def yearly_line(
    name: str,
    look: tuple[str, Dash],
    years: Sequence[int],
    values: Sequence[float | None],
    form: str,
    band: Sequence[float | None] | None = None,
) -> Line:
    """A line through values that have all been computed.

    `form` words a reading from the value and its band.
    """
    y = [value or 0.0 for value in values]
    half = [value or 0.0 for value in band or [0.0] * len(y)]
    readings = {year: form.format(v, b) for year, v, b in zip(years, y, half, strict=True)}
    return Line(name, *look, years, y, half, [], [], readings)


def yearly_chart(
    today: int,
    y_label: str,
    lines: Sequence[Line],
    caption: str,
    thresholds: Sequence[Rule] = (),
    title: str = "",
) -> Chart:
    events = [Rule(today, _("today"))] if today in lines[0].readings else []
    return Chart(_("Year"), y_label, lines, thresholds, events, caption, title=title or y_label)


def of_span(title: str, span: int) -> str:
    """A chart's title, with the span that it is about."""
    return _("{title} (span {span})").format(title=title, span=span)


def target_rules(result: Assessment) -> list[Rule]:
    names = {HIGH_TARGET: _("high consequence"), MINIMUM: _("minimum"), result.target: _("target")}
    return [Rule(value, f"{name} {value:g}") for value, name in names.items()]


def beta_chart(result: Assessment) -> Chart | None:
    """β against time under each scenario; None when no β was computed."""
    if result.today is None:
        return None
    return yearly_chart(
        result.run.today,
        _("Reliability index β"),
        [_line(result, scenario, n) for n, scenario in enumerate(result.scenarios)],
        _("◆ repair; ○ only a bound. Bands are ± 2 standard errors of the sampling alone."),
        target_rules(result),
        _("β over time"),
    )


def repaired_loss_chart(result: Assessment) -> Chart | None:
    """What stands in for the β curves where there are none."""
    known = [s for s in result.scenarios if s.curves.mass_loss_pct[0] is not None]
    lines = [
        yearly_line(scenario_name(s), style(n), result.years, s.curves.mass_loss_pct, "{0:.1f}")
        for n, s in enumerate(known)
    ]
    caption = _("Of the outermost steel, where it corrodes most.")
    if not lines:
        return None
    title = _("Corrosion under each option")
    return yearly_chart(result.run.today, _("Mean mass loss, %"), lines, caption, title=title)


def _line(result: Assessment, scenario: ScenarioResult, n: int) -> Line:
    repairs = {action.year for action in scenario.actions}
    points: list[tuple[float, float, float]] = []
    markers, bounds, readings = [], [], {}
    for i, year in enumerate(result.years):
        beta, error, governing = scenario.beta[i], scenario.beta_se[i], scenario.governing[i]
        if beta is None or error is None or governing is None:
            continue
        if year in repairs:
            # A repair acts at once, so the curve steps instead of sloping from the year before.
            points += [(year, *point[1:]) for point in points[-1:]]
            markers.append((year, beta))
        if scenario.beta_is_bound[i]:
            bounds.append((year, beta))
        points.append((year, beta, _BAND * error))
        value = cells.with_error(labels.beta(beta, scenario.beta_is_bound[i], result.target), error)
        value = cells.approximately(result.provisional) + value
        readings[year] = (
            f"{value} ({result.checks[governing].place})" if result.checks[1:] else value
        )
    x, y, half_band = zip(*points, strict=True)
    return Line(scenario_name(scenario), *style(n), x, y, half_band, markers, bounds, readings)
