"""The studies as blocks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.results import HIGH_TARGET, CoreResult, ProfileResult
from bridgeapp.analysis.studies.results import (
    Calibration,
    DurabilityCheck,
    LimitStateResult,
    StrengtheningPlan,
    StrengtheningStudy,
    Studies,
)
from bridgeapp.messages import message
from bridgeapp.messages.language import N_, _
from bridgeapp.messages.notation import after_colon
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.basis import methods_table
from bridgeapp.report.content.charts import style, yearly_chart, yearly_line
from bridgeapp.report.content.partial_factors import section_factor_blocks
from bridgeapp.report.content.repair_comparison import waiting_blocks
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
from bridgeapp.report.document.chart import Chart, Rule

_PLANS = {
    "entered": N_("As entered"),
    "best": N_("Greatest utility"),
    "cheapest": N_("Cheapest"),
    "longest": N_("Longest life"),
}
_REGIMES = {
    "low": N_("low: the median salt never starts corrosion, so the time at +1σ counts"),
    "medium": N_("medium: a power of Tc counts, and no more than the time at +1σ"),
    "high": N_("high: Tc counts"),
}
_MEMBERS = {"factory_pc": N_("factory-made PC"), "other_pc": N_("other PC"), "rc": N_("RC")}


def study_blocks(studies: Studies, today: int) -> Iterator[Block]:
    yield from waiting_blocks(studies.waiting)
    for study in studies.strengthening:
        yield from strengthening_blocks(study, today)
    yield from check_blocks(studies)


def check_blocks(studies: Studies) -> Iterator[Block]:
    """The studies that check the bridge in other ways than β does."""
    for section in studies.partial_factors:
        yield from section_factor_blocks(section)
    for check in studies.durability:
        yield Heading(_("Durability check, span {span}").format(span=check.span))
        yield from durability_blocks(check)
    for state in studies.limit_states:
        yield from limit_state_blocks(state)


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


def durability_blocks(check: DurabilityCheck) -> Iterator[Block]:
    def years(value: float | None) -> str:
        return _("never") if value is None else cells.period(value)

    verdict = _("Passes") if check.passes else _("Fails")
    given = _("region {region}, {distance_km:g} km, cover {cover_mm:g} mm, W/C {water_cement:g}")
    yield Paragraph(after_colon(verdict, given.format(**dict(check))))
    covers = [
        f"{_(_MEMBERS[kind])} " + (_("general rules") if cover is None else f"{cover} mm")
        for kind, cover in check.minimum_cover_mm.items()
    ]
    needed = check.cover_needed_mm
    rows = {
        _("Design period Td"): _("unlimited")
        if check.design_years is None
        else years(check.design_years),
        _("Target"): years(check.target_years),
        _("Least cover that passes this check"): _("over 1,000 mm")
        if needed is None
        else entered(needed, " mm"),
        _("Salt"): _(_REGIMES[check.regime]),
        _("Corrosion starts, median salt (Tc)"): years(check.median_years),
        _("Corrosion starts, salt at +1σ"): years(check.plus_sigma_years),
        _("15.8 % quantile, Monte Carlo"): years(check.quantile_15_8_years),
        _("20 % quantile, Monte Carlo"): years(check.quantile_20_years),
        _("Salt class"): check.salt_class or _("none"),
        _("The code's minimum cover"): "; ".join(covers)
        if check.salt_class
        else _("general rules"),
    }
    yield Table([Column(_("Item")), Column(_("Value"), stretch=1)], list(map(list, rows.items())))
    yield Bullets([str(note) for note in check.notes])


def limit_state_blocks(state: LimitStateResult) -> Iterator[Block]:
    yield Heading(_("Limit state: {name}").format(name=state.name))
    yield Paragraph(_("It fails where {margin} is below 0.").format(margin=state.margin))
    if state.reason:
        yield Paragraph(_("Not computed. {reason}").format(reason=state.reason))
    else:
        note = _(
            "Subset simulation, ± one standard error; a bound where no sample failed, or none "
            "survived. FOSM gives shares of the variance, and FORM α²."
        )
        yield methods_table(state.methods, HIGH_TARGET, note)


def calibration_blocks(found: Calibration) -> Iterator[Block]:
    yield Table(
        [Column(_("Parameter"), stretch=1), *numeric(_("Value"), _("Standard error"))],
        [
            [
                _(DEFAULTS[name].meaning),
                entered(value, f" {labels.unit(DEFAULTS[name].unit)}".rstrip()),
                cells.number(found.standard_errors.get(name), ".3g"),
            ]
            for name, value in found.values.items()
        ],
    )
    yield Bullets([f"{found.note}.", *map(str, found.warnings)])


def profile_lines(found: ProfileResult) -> list[str]:
    fitted = _(
        "Fitted: surface chloride {surface_kg_m3:.2f} ± {surface_se:.2f} kg/m³; diffusion "
        "{diffusion_cm2_y:.3g} cm²/year ± {log_diffusion_se:.0%}."
    )
    if found.surface_se is None:
        fitted = _(
            "Taken: surface chloride {surface_kg_m3:.2f} kg/m³; diffusion {diffusion_cm2_y:.3g} "
            "cm²/year."
        )
    return [str(found.reason or fitted.format(**dict(found))), *map(str, found.notes)]


def core_line(core: CoreResult) -> str:
    """A core's name and year, and its fit."""
    name = message("text", text=f"{core.name} ({core.year})")
    name = message("in-span", span=core.span, place=name) if core.span else name
    return after_colon(str(name), " ".join(profile_lines(core.fit)))


def core_lines(cores: Sequence[CoreResult]) -> list[str]:
    """A line for each core. One that gives several spans the same fit is named once."""
    alike: dict[str, list[CoreResult]] = {}
    for core in cores:
        alike.setdefault(core_line(core.model_copy(update={"span": None})), []).append(core)
    return [line if own[1:] else core_line(own[0]) for line, own in alike.items()]


def profile_chart(core: CoreResult) -> Chart | None:
    """A core's points and the curve fitted to them, if there is one."""
    if not core.curve:
        return None
    line = yearly_line(_("Fitted"), style(0), range(len(core.curve)), core.curve, "{0:.2f}")
    lines = [replace(line, markers=core.fitted_points, bounds=core.other_points)]
    caption = _("◆ measured; ○ left out of the fit, or only a limit.")
    title = _("Chloride profile: {name}").format(name=core.name)
    return Chart(_("Depth, mm"), _("Chloride, kg/m³"), lines, [], [], caption, "mm", title)
