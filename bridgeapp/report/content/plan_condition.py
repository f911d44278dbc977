"""The stock's grades and ages, and how the grades are forecast to worsen."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.stock.results import Plan
from bridgeapp.messages.language import _
from bridgeapp.messages.notation import after_colon
from bridgeapp.records.grades import GRADE_SCALES
from bridgeapp.report.content import labels
from bridgeapp.report.content.cells import count
from bridgeapp.report.content.plan_costs import chart_by_year
from bridgeapp.report.document.blocks import (
    Column,
    Compound,
    Table,
    entered,
    numeric,
    rounded,
)
from bridgeapp.report.document.chart import Chart

_OLD_AGE = 50


def grades_table(plan: Plan) -> Table:
    """The number of bridges in each grade, and how many of them have been worked on since."""
    grades = Counter(row.grade for row in plan.ranking)
    mended = Counter(row.grade for row in plan.ranking if row.repaired_in)
    order = [grade for scale in GRADE_SCALES.values() for grade in scale] + [None]
    rows = [
        [
            labels.grade_title(grade) if grade else _("not known"),
            count(grades[grade]),
            rounded(grades[grade] / len(plan.ranking), ".1%"),
            count(mended[grade]),
        ]
        for grade in order
        if grades[grade]
    ]
    titles = _("Number of bridges"), _("Share of all"), _("Worked on since")
    return Table([Column(_("Latest grade"), stretch=1), *numeric(*titles, stretch=1)], rows)


def ages_table(plan: Plan) -> Table | None:
    """How many bridges are old now, and will be if none is replaced. None if no age is known."""
    built = [row.year_built for row in plan.ranking if row.year_built]
    if not built:
        return None
    rows = []
    for year in (plan.years[0].year + ahead for ahead in (0, 10, 20)):
        old = sum(year - own >= _OLD_AGE for own in built)
        rows.append([entered(year), count(old), rounded(old / len(built), ".1%")])
    title = _("Bridges {age} years old or more").format(age=_OLD_AGE)
    note = _("Of the {count:,} whose year is known, if none is replaced.").format(count=len(built))
    titles = numeric(_("Number of bridges"), _("Share of all"), stretch=1)
    return Table([Column(_("Fiscal year"), stretch=1), *titles], rows, note, title=title)


def forecast_blocks(plan: Plan) -> Iterator[Table | Chart]:
    """How fast the grades worsen, and where that leads without any work."""
    rows = []
    is_fitted = any(own.pairs for own in plan.stays)
    for own in plan.stays if is_fitted else {own.grades[0]: own for own in plan.stays}.values():
        years = {g: rounded(y, ".0f") for g, y in zip(own.grades, own.mean_years, strict=True)}
        text = _(", ").join(
            after_colon(labels.grade_title(grade), mean) for grade, mean in years.items()
        )
        kind = labels.choice(own.kind) if own.kind else _("mixed or unknown")
        rows.append(
            [kind if is_fitted else _("all kinds"), count(own.pairs), Compound(text, text, years)]
        )
    means = Column(_("Mean years in each grade"), stretch=1)
    yield Table([Column(_("Kind")), *numeric(_("Pairs of grades")), means], rows, title=means.title)
    shares: dict[str, Sequence[float]] = {
        labels.grade_title(grade): [100 * year[stage] for year in plan.stage_shares]
        for stage, grade in enumerate(GRADE_SCALES["japan"])
    }
    chart = chart_by_year(
        plan,
        _("Share of graded bridges, %"),
        shares,
        _("Forecast from each bridge's latest grade."),
    )
    bars = [
        replace(own, colour=mark.colour)
        for own, mark in zip(chart.lines, labels.GRADE_MARKS, strict=True)
    ]
    yield replace(chart, lines=bars, title=_("Condition without any work"), is_stacked=True)
