"""Charts as descriptions, which the window and the reports each draw."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from bridgeapp.analysis.results import HIGH_TARGET, MINIMUM, Assessment, ScenarioResult
from bridgeapp.messages.language import _
from bridgeapp.records.scenario import DO_NOTHING
from bridgeapp.report import labels

Dash = Literal["solid", "dashed", "dash-dotted", "dotted"]

_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#a64d9a", "#b8860b", "#56a0d3", "#777777")
_DASHES: tuple[Dash, ...] = ("solid", "dashed", "dash-dotted", "dotted")
_BAND = 2.0
"""Half-width of the error band, in standard errors."""


@dataclass(frozen=True)
class Line:
    name: str
    colour: str
    dash: Dash
    x: Sequence[float]
    y: Sequence[float]
    half_band: Sequence[float]
    markers: Sequence[tuple[float, float]]
    bounds: Sequence[tuple[float, float]]
    """Points whose value is only a bound."""
    readings: dict[int, str]
    """What to show under the cursor, by year. A lone point has none, and is only its marker."""
    tag: str = ""
    """Written beside its first point."""


@dataclass(frozen=True)
class Rule:
    value: float
    label: str


@dataclass(frozen=True)
class Chart:
    x_label: str
    y_label: str
    lines: Sequence[Line]
    levels: Sequence[Rule]
    """Horizontal."""
    events: Sequence[Rule]
    """Vertical."""
    caption: str
    x_unit: str = ""
    """Where x is not a year."""

    @property
    def x_range(self) -> tuple[float, float]:
        low, high = min(min(n.x) for n in self.lines), max(max(n.x) for n in self.lines)
        margin = max((0.015 if self.lines[0].readings else 0.06) * (high - low), 0.5)
        return low - margin, high + margin

    @property
    def y_range(self) -> tuple[float, float]:
        values = [y for line in self.lines for y in line.y] + [rule.value for rule in self.levels]
        tops = [y + band for n in self.lines for y, band in zip(n.y, n.half_band, strict=True)]
        tops += [y for line in self.lines for _x, y in (*line.markers, *line.bounds)]
        low, high = min(0.0, *values), max(*values, *tops, 1e-3)
        return low - 0.05 * (high - low), high + 0.12 * (high - low)

    def placed_levels(self, height_in_labels: float) -> Iterator[tuple[Rule, float]]:
        """Each with where its label ends, as a share of the width: aside, if another is near."""
        (low, high), place, above = self.y_range, 1.0, math.inf
        for rule in sorted(self.levels, key=lambda rule: -rule.value):
            is_near = (above - rule.value) * height_in_labels < high - low
            place, above = place - 0.28 if is_near else 0.995, rule.value
            yield rule, place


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
    """Of values that have all been computed. `form` words a reading from the value and its band."""
    y = [value or 0.0 for value in values]
    half = [value or 0.0 for value in band or [0.0] * len(y)]
    readings = {year: form.format(v, b) for year, v, b in zip(years, y, half, strict=True)}
    return Line(name, *look, years, y, half, [], [], readings)


def yearly_chart(
    today: int, y_label: str, lines: Sequence[Line], caption: str, levels: Sequence[Rule] = ()
) -> Chart:
    events = [Rule(today, _("today"))] if today in lines[0].readings else []
    return Chart(_("Year"), y_label, lines, levels, events, caption)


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
    )


def repaired_loss_chart(result: Assessment) -> Chart | None:
    """What stands in for the β curves where there are none."""
    known = [s for s in result.scenarios if s.curves.mass_loss_pct[0] is not None]
    lines = [
        yearly_line(scenario_name(s), style(n), result.years, s.curves.mass_loss_pct, "{0:.1f}")
        for n, s in enumerate(known)
    ]
    caption = _("Of the outermost steel, where it corrodes most.")
    return yearly_chart(result.run.today, _("Mean mass loss, %"), lines, caption) if lines else None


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
        value = labels.with_error(
            labels.beta(beta, scenario.beta_is_bound[i], result.target), error
        )
        readings[year] = (
            f"{value} ({result.checks[governing].place})" if result.checks[1:] else value
        )
    x, y, half_band = zip(*points, strict=True)
    return Line(scenario_name(scenario), *style(n), x, y, half_band, markers, bounds, readings)


class Marks(NamedTuple):
    name: str
    colour: str
    are_bounds: bool
    points: Sequence[tuple[float, float]]


def chart_marks(chart: Chart) -> list[Marks]:
    found = []
    for line in chart.lines:
        if line.markers and len(line.x) > 1:
            found.append(Marks(f"◆ {line.name}", line.colour, False, line.markers))
        if line.bounds:
            # On a lone point, the caption says what the ring means.
            name = _("○ {name}: only a bound") if line.readings else "○ {name}"
            name = name.format(name=line.name)
            found.append(Marks(name, line.colour, True, line.bounds))
    return found


def chart_rows(chart: Chart) -> list[list[str | float | None]]:
    """A column for each line, then for each kind of mark. At a step, the value after it stands."""
    values, marks = [dict(zip(n.x, n.y, strict=True)) for n in chart.lines], chart_marks(chart)
    names = (*(line.name for line in chart.lines), *(mark.name for mark in marks))
    rows: dict[tuple[int, float], list[str | float | None]] = {
        (0, x): [x, *(own.get(x) for own in values), *[None] * len(marks)]
        for x in sorted(set[float]().union(*values))
    }
    for column, mark in enumerate(marks, 1 + len(values)):
        # Further marks at one place take rows of their own, at the end.
        seen = Counter[float]()
        for x, y in mark.points:
            rows.setdefault((seen[x], x), [x, *[None] * len(names)])[column] = y
            seen[x] += 1
    return [[chart.x_label, *names], *rows.values()]
