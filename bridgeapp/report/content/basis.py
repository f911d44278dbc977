"""What lies behind a verdict: its depth and drivers, the girders, corrosion and the screening."""

from collections.abc import Iterator, Sequence

from bridgeapp.analysis.results import (
    Assessment,
    Deterioration,
    ImportanceFactor,
    MethodResult,
    Screening,
)
from bridgeapp.messages.language import N_, _
from bridgeapp.report.content import cells, girder_charts, labels, tables
from bridgeapp.report.content.charts import of_span, style, yearly_chart, yearly_line
from bridgeapp.report.content.prior_posterior import learning_blocks
from bridgeapp.report.content.rating import rating_blocks
from bridgeapp.report.content.verdict import screening_chart, stages_chart
from bridgeapp.report.document.blocks import (
    Block,
    Column,
    Compound,
    Heading,
    Paragraph,
    Table,
    entered,
    numeric,
    rounded,
)
from bridgeapp.report.document.chart import Chart, Rule

_METHODS = {"simulation": N_("Simulation"), "fosm": N_("FOSM"), "form": N_("FORM")}
_YEARS_AHEAD = (0, 10, 20, 30, 50, 75)
"""From today: the rows of a forecast's table, with its first and last year."""


def _shares(shares: Sequence[ImportanceFactor]) -> str:
    shown = [(str(d.meaning), d.share) for d in shares if abs(d.share) >= 0.005]
    text = "\n".join(f"{labels.number(share, '.0%')} {meaning}" for meaning, share in shown)
    return Compound(text, text, {meaning: rounded(share, ".0%") for meaning, share in shown})


def methods_table(
    methods: Sequence[MethodResult], target: float, note: str, mark: str = ""
) -> Table:
    def pf(found: MethodResult) -> str:
        is_upper_bound = found.is_bound and (found.beta or 0) > 0
        return cells.number(found.pf, ".2g", "≤ " * is_upper_bound)

    return Table(
        [Column(_("Method")), *numeric("β", "Pf"), Column(_("What drives it"), stretch=1)],
        [
            [
                _(_METHODS[m.method]),
                cells.with_error(cells.beta(m.beta, m.is_bound, target, mark), m.beta_se),
                pf(m),
                str(m.reason) if m.reason else _shares(m.shares),
            ]
            for m in methods
        ],
        note,
    )


def detail_blocks(result: Assessment) -> Iterator[Block]:
    """All that lies behind a verdict, as the terminal shows it."""
    for part in (rating_blocks, driver_blocks, section_blocks, corrosion_blocks):
        yield from part(result)


def driver_blocks(result: Assessment) -> Iterator[Block]:
    """β of the governing check by each method, and the inputs that matter most."""
    if result.today:
        note = _(
            "{place}, today. The verdict uses the simulation; the others are approximations. Its "
            "shares are the squared mean scores of the inputs at failure, like FORM's α²."
        ).format(place=result.checks[result.today.governing].place)
        yield Heading(_("What drives the result"))
        mark = cells.approximately(result.today.is_provisional)
        yield methods_table(result.methods, result.target, note, mark)


def section_blocks(result: Assessment) -> Iterator[Block]:
    """Every section that was checked, and the curves of the weakest girders."""
    if result.today:
        yield from (Heading(_("Sections")), tables.checks_table(result))
        yield from girder_charts.girder_blocks(result)


def corrosion_blocks(result: Assessment) -> Iterator[Block]:
    """The deterioration curves, those with measurements first, and the screening."""
    yield from (*learning_blocks(result), *forecast_blocks(result))


def forecast_blocks(result: Assessment) -> Iterator[Block]:
    """The deterioration curves of each span, and the screening."""
    for span in result.deterioration:
        yield Heading(_("Chloride and carbonation, span {span}").format(span=span.span))
        yield from _deterioration_blocks(result, span)
    if screening := result.screening:
        yield Heading(_("Screening by the safety curve, span {span}").format(span=screening.span))
        caveat = _(
            "This curve is statistical, and goes by age or by a field test. It takes no account of "
            "the damage that was found, and does not show that the bridge is safe."
        )
        yield Paragraph(caveat)
        yield from (screening_chart(result, screening), _screening_table(screening))


def _today(result: Assessment, span: Deterioration) -> str:
    """The state of the outermost steel today, in a sentence; empty if it is not forecast."""
    if span.cover_mm is None or (year := result.run.today) not in result.years:
        return ""
    n = result.years.index(year)
    rust, crack, loss = span.p_corroding[n], span.p_cracked[n], span.mass_loss_pct[n]
    if rust is None or crack is None or loss is None:
        return ""
    return _(
        "In {year}, the probability that the outermost steel is corroding is {rust:.0%}, and that "
        "this has cracked the cover {crack:.0%}. Its mean loss of mass is {loss:.1f} %."
    ).format(year=year, rust=rust, crack=crack, loss=loss)


def _facts(span: Deterioration) -> str:
    if span.cover_mm is None:
        return _(
            "No cause of corrosion is modelled: the measured loss of steel is all that counts."
        )
    salt = _(
        "Surface chloride {surface_kg_m3:.2f} kg/m³; diffusion {diffusion_cm2_y:.4g} cm²/year."
    )
    times = _("Nominal corrosion at cracking {cracking} mg/cm².")
    times = times.format(cracking=labels.number(span.cracking_loss_mg_cm2, ".2f")) + " "
    if span.initiation_age is None:
        times += _("In the median case, corrosion never starts.")
    else:
        ages = (labels.number(age, ".0f") for age in (span.initiation_age, span.cracking_age))
        median = _("In the median case, corrosion starts at age {0}, and cracks the cover at {1}.")
        times += median.format(*ages)
    return times if span.surface_kg_m3 is None else f"{salt.format(**dict(span))} {times}"


def _chloride_chart(result: Assessment, span: Deterioration) -> Chart:
    years = result.years
    content = yearly_line(
        _("Mean"), style(0), years, span.chloride_kg_m3, "{0:.2f} ± {1:.2f}", span.chloride_sd_kg_m3
    )
    high = [mean + 1.65 * sd for mean, sd in zip(content.y, content.half_band, strict=True)]
    return yearly_chart(
        result.run.today,
        _("Chloride at the steel, kg/m³"),
        [content, yearly_line(_("Mean + 1.65 sd"), style(1), years, high, "{0:.2f}")],
        _("The band is ± one standard deviation."),
        [Rule(span.limit_kg_m3, _("corrosion starts {0:g}").format(span.limit_kg_m3))],
        of_span(_("Chloride at the steel, kg/m³"), span.span),
    )


def _deterioration_blocks(result: Assessment, span: Deterioration) -> Iterator[Block]:
    years, today = result.years, result.run.today
    yield from (
        Paragraph(f"{_today(result, span)} {_facts(span)}".strip()),
        stages_chart(result, span),
    )
    if span.surface_kg_m3 is not None:
        yield _chloride_chart(result, span)
    if span.capacity_ratio[0] is not None:
        ratios = ((_("Mean"), span.capacity_ratio), (_("5 % quantile"), span.capacity_ratio_5pct))
        lines = [yearly_line(t, style(n), years, r, "{0:.3f}") for n, (t, r) in enumerate(ratios)]
        name, caption = _("Capacity ratio"), _("The mean hides a long tail.")
        yield yearly_chart(today, name, lines, caption, title=of_span(name, span.span))
    yield _deterioration_table(result, span)


def _deterioration_table(result: Assessment, span: Deterioration) -> Table:
    columns = {
        _("Chloride, kg/m³"): (span.chloride_kg_m3, ".2f"),
        _("Carbonation, mm"): (span.carbonation_mm, ".1f"),
        _("Probability of corroding"): (span.p_corroding, ".3f"),
        _("Probability of cracking"): (span.p_cracked, ".3f"),
        _("Mean mass loss, %"): (span.mass_loss_pct, ".1f"),
        _("Median crack, mm"): (span.crack_width_mm, ".2f"),
        _("Fractured, %"): (span.fractured_pct, ".1f"),
        _("Mean capacity ratio"): (span.capacity_ratio, ".3f"),
        _("Its 5 % quantile"): (span.capacity_ratio_5pct, ".3f"),
    }
    texts = {
        title: [
            _("spalling") if spalls and series is span.crack_width_mm else cells.number(value, form)
            for value, spalls in zip(series, span.is_spalling, strict=True)
        ]
        for title, (series, form) in columns.items()
        if series[0] is not None or (series is span.crack_width_mm and span.is_spalling[0])
    }
    years = result.years
    shown = {years[0], years[-1], *(result.run.today + ahead for ahead in _YEARS_AHEAD)}
    return Table(
        [Column(_("Year")), *numeric(*texts, stretch=1)],
        [
            [entered(year), *(column[n] for column in texts.values())]
            for n, year in enumerate(years)
            if year in shown
        ],
        _("Of the outermost steel, without further repair.")
        + _(" Fracture counts where the wires' own model does not apply.") * (span.model == "pc"),
    )


def _screening_table(screening: Screening) -> Table:
    return Table(
        [
            *(Column(title, stretch=1) for title in (_("Girder"), _("Mode"), _("Curve"))),
            *numeric(_("Index today"), _("Limit"), _("Life, years")),
        ],
        [
            [
                member.girder or (_("others") if screening.members[0].girder else _("all")),
                labels.choice(member.mode),
                _("tested in {0}").format(member.tested_year)
                if member.tested_year
                else _("by age"),
                rounded(member.index_today, ".2f"),
                rounded(member.limit, ".2f"),
                cells.life(member.life_years),
            ]
            for member in screening.members
        ],
    )
