"""What the measurements changed: the forecast before and after, with them on its curves."""

from collections.abc import Iterator
from dataclasses import replace

from bridgeapp.analysis.results import Assessment, MeasurementComparison, PriorPosterior, Range
from bridgeapp.messages.language import N_, _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.charts import of_span, style, target_rules, yearly_chart, yearly_line
from bridgeapp.report.document.blocks import (
    Block,
    Column,
    Compound,
    Heading,
    Table,
    entered,
    numeric,
    rounded,
)
from bridgeapp.report.document.chart import Chart

_TITLES = {
    "chloride": N_("Chloride, kg/m³"),
    "profile": N_("Chloride at the steel, kg/m³"),
    "cracking": N_("Cover has cracked"),
}
_CURVES = (
    ("profile", "chloride_kg_m3", "{0:.2f}"),
    ("carbonation", "carbonation_mm", "{0:.1f}"),
    ("cracking", "p_cracked", "{0:.1%}"),
    ("steel-loss", "mass_loss_pct", "{0:.1f}"),
)
_AT_STEEL_MM = 5


def _title(kind: str) -> str:
    return _(_TITLES[kind]) if kind in _TITLES else labels.choice(kind)


def _row(reading: MeasurementComparison) -> list[str]:
    is_cracking = reading.kind == "cracking"

    def expected(found: Range | None) -> str:
        if found is None:
            return labels.NOT_COMPUTED
        if is_cracking:
            return cells.number(found.middle, ".1%")
        form = ".2f" if "chloride" in reading.kind or found.high < 10 else ".1f"
        middle, low, high = (rounded(v, form) for v in (found.middle, found.low, found.high))
        return Compound(f"{middle} ({low} – {high})", middle, {"5 %": low, "95 %": high})

    what = _title(reading.kind)
    if reading.kind in ("chloride", "profile"):
        what = _("{what} at {depth:g} mm").format(what=_title("chloride"), depth=reading.depth_mm)
    measured = cells.number(reading.measured, ".3g", "< " * reading.is_limit)
    return [
        what,
        entered(reading.year),
        labels.choice(bool(reading.measured)) if is_cracking else measured,
        expected(reading.before),
        expected(reading.after),
        "⚠ " + _("contradicts") if reading.contradicts else "",
    ]


def _table(span: PriorPosterior) -> Table:
    note = _(
        "Medians, with the range from 5 to 95 %. Readings of cover and cores are averaged. Fits "
        "come first, so what is expected of the other findings includes them."
    )
    if span.effective_samples is not None:
        size = _("Weighted by the findings, {share:.0%} of the simulation remains effective.")
        note += " " + size.format(share=span.effective_samples / span.samples)
    titles = numeric(_("Year"), _("Measured"), _("Expected before"), _("Expected after"))
    columns = [Column(_("Finding"), stretch=1), *titles, Column(_("Remarks"))]
    return Table(columns, [_row(reading) for reading in span.readings], note)


def _charts(span: PriorPosterior, today: int) -> Iterator[Chart]:
    if span.after is None:
        return

    def is_on(kind: str, reading: MeasurementComparison) -> bool:
        gap = abs((reading.depth_mm or 0) - ((span.after and span.after.cover_mm) or 0))
        return reading.kind == kind or (
            (kind, reading.kind) == ("profile", "chloride") and gap <= _AT_STEEL_MM
        )

    for kind, name, form in _CURVES:
        if getattr(span.after, name)[0] is None:
            continue
        shown = [r for r in span.readings if is_on(kind, r)]
        points = [(r.year or 0, r.measured) for r in shown if not r.is_limit]
        limits = [(r.year or 0, r.measured) for r in shown if r.is_limit]
        after = yearly_line(
            _("With the measurements"), style(0), span.years, getattr(span.after, name), form
        )
        lines = [replace(after, markers=points, bounds=limits)]
        if span.before and (values := getattr(span.before, name))[0] is not None:
            lines.append(yearly_line(_("Without them"), style(1), span.years, values, form))
        if shown or kind == "steel-loss":
            caption = _("◆ measured; ○ less than this. Without further repair.")
            caption = caption if shown else _("Without further repair.")
            if kind == "profile":
                text = _(
                    "The points are at {depth:g} mm; the curves are means over the actual cover."
                )
                caption += " " + text.format(depth=span.after.cover_mm)
            yield yearly_chart(
                today, _title(kind), lines, caption, title=of_span(_title(kind), span.span)
            )


def _beta_chart(result: Assessment) -> Iterator[Chart]:
    if result.beta_before is None:
        return
    by_check = (zip(check.beta, check.beta_is_bound, strict=True) for check in result.checks)
    after = [min(year) for year in zip(*by_check, strict=True)]
    before = list(zip(result.beta_before, result.beta_before_is_bound, strict=True))
    lines, mark = [], cells.approximately(result.provisional)
    for n, (name, found) in enumerate(
        {_("With the measurements"): after, _("Without them"): before}.items()
    ):
        line = yearly_line(name, style(n), result.years, [beta for beta, _bound in found], "")
        bounds = [
            (x, y)
            for x, y, (_beta, is_bound) in zip(line.x, line.y, found, strict=True)
            if is_bound
        ]
        readings = {
            year: mark + labels.beta(beta, is_bound, result.target)
            for year, (beta, is_bound) in zip(result.years, found, strict=True)
        }
        lines.append(replace(line, bounds=bounds, readings=readings))
    caption = _("○ only a bound. Without further repair. Drillings count in both.")
    yield yearly_chart(
        result.run.today,
        _("Reliability index β"),
        lines,
        caption,
        target_rules(result),
        _("β with and without the measurements"),
    )


def learning_blocks(result: Assessment) -> Iterator[Block]:
    """For each span that has measurements: its curves with them on, and then their table."""
    for n, span in enumerate(result.learning):
        yield Heading(_("What the measurements change, span {span}").format(span=span.span))
        yield from _charts(span, result.run.today)
        yield from _beta_chart(result) if n == 0 else ()
        yield _table(span)
