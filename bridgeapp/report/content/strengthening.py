"""External tendons for RC T-girders, as the safety curve judges them."""

from collections.abc import Iterator

from bridgeapp.analysis.studies.results import (
    StrengtheningPlan,
    StrengtheningStudy,
)
from bridgeapp.messages.language import N_, _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.charts import style, yearly_chart, yearly_line
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Column,
    Compound,
    Heading,
    Paragraph,
    Table,
    entered,
    numeric,
    rounded,
)
from bridgeapp.report.document.chart import Rule

_PLANS = {
    "entered": N_("As entered"),
    "best": N_("Greatest utility"),
    "cheapest": N_("Cheapest"),
    "longest": N_("Longest life"),
}


def strengthening_blocks(study: StrengtheningStudy, today: int) -> Iterator[Block]:
    yield Heading(_("Strengthening by external tendons, span {span}").format(span=study.span))
    lead = _("On the safety curve, a screening only. Life without: {life} years. Wanted: {wanted}.")
    yield Paragraph(lead.format(life=labels.life(study.life_years), wanted=study.wanted_life_years))
    yield Bullets([str(note) for note in study.notes])
    if not study.plans:
        return
    yield Table(
        [
            Column(_("Option")),
            Column(_("Year")),
            Column(_("Degree of each girder"), stretch=1),
            *numeric(_("Life, years"), _("Cost, thousand yen")),
        ],
        [
            [
                _(_PLANS[plan.kind]),
                entered(plan.year),
                _degrees(plan),
                cells.life(plan.life_years),
                cells.thousands(plan.cost),
            ]
            for plan in study.plans
        ],
        _("Of the plans that just reach the wanted life, utility weighs safety and capacity."),
    )
    curves = {_("No strengthening"): study.lowest_share}
    curves |= {_(_PLANS[plan.kind]): plan.lowest_share for plan in study.plans}
    yield yearly_chart(
        today,
        _("Screening index over its limit"),
        [
            yearly_line(t, style(n), study.years, c, "{0:.2f}")
            for n, (t, c) in enumerate(curves.items())
        ],
        _("The lowest of all girders, in flexure and shear."),
        [Rule(1, _("limit"))],
    )
    yield _gains_table(study.plans[0])


def _degrees(plan: StrengtheningPlan) -> str:
    degrees = {f"G{n}": rounded(degree, ".0%") for n, degree in enumerate(plan.degrees, 1)}
    text = ", ".join(f"{girder} {degree}" for girder, degree in degrees.items())
    return Compound(text, text, degrees)


def _gains_table(plan: StrengtheningPlan) -> Table:
    return Table(
        [
            Column(_("Girder"), stretch=1),
            Column(_("Mode"), stretch=1),
            *numeric(_("Index before"), _("Index after"), _("Resistance ratio"), _("Load ratio")),
            *numeric(_("Life, years")),
        ],
        [
            [
                gain.girder,
                labels.choice(gain.mode),
                *(rounded(index, ".2f") for index in (gain.index_before, gain.index_after)),
                *(cells.number(r, ".2f") for r in (gain.resistance_ratio, gain.load_ratio)),
                cells.life(gain.life_years),
            ]
            for gain in plan.gains
        ],
        _("{plan}, in {year}.").format(plan=_(_PLANS[plan.kind]), year=plan.year),
        title=_("What each girder gains"),
    )
