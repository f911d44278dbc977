"""The tables that the window, the commands and the reports share."""

from collections.abc import Sequence
from typing import get_args

from bridgeapp.analysis.findings import levels_indicated
from bridgeapp.analysis.results import Assessment, Calculation, Working
from bridgeapp.analysis.rounding import beta_text
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.defaults import Basis
from bridgeapp.records.inspection import LEVELS, Drilling, Inspection
from bridgeapp.records.parameters import Parameters
from bridgeapp.report import labels
from bridgeapp.report.blocks import Column, Table, numeric


def checks_table(result: Assessment) -> Table:
    """Each section without further repair, lowest β today first."""
    rows = []
    for check in sorted(result.checks, key=lambda check: round(check.today.beta, 6)):
        then, drilled = check.inspected or check.today, check.ducts - check.unknown_ducts
        rows.append(
            [
                str(check.place),
                f"{drilled} / {check.ducts}"
                if check.side
                else _("assumed grouted") * bool(check.ducts),
                *(f"{m:,.0f}{'*' * check.loads_given}" for m in (check.dead, check.live)),
                f"{check.sound_resistance:,.0f}",
                labels.with_error(labels.index(then, result.target), then.beta_se),
                labels.with_error(
                    beta_text(then.beta_moment, result.target, 2), then.beta_moment_se
                ),
                labels.with_error(labels.index(check.today, result.target), check.today.beta_se),
            ]
        )
    year = result.run.today if result.inspected is None else result.inspected.year
    return Table(
        [
            Column(_("Section"), stretch=1),
            *numeric(_("Ducts known"), _("Dead"), _("Live"), _("Sound capacity")),
            *numeric(_("β in {year}").format(year=year)),
            *numeric(_("Moment index in {year}").format(year=year), _("β today")),
        ],
        rows,
        _(
            "Moments in kNm, shears in kN. Without further repair; ± one standard error; "
            "* entered, not computed. The moment index (mean over standard deviation of the "
            "margin) is only for comparison with the papers."
        ),
    )


def level_used(drilling: Drilling, parameters: Parameters) -> str:
    if drilling.duct_missed:
        return _("missed")
    levels = levels_indicated(drilling, parameters)
    return labels.choice(LEVELS[max(levels)]) if levels else _("unknown")


def findings_table(bridge: Bridge, inspections: Sequence[Inspection]) -> Table:
    parameters = Parameters(bridge.parameters)

    def void(drilling: Drilling) -> str:
        if drilling.void_mm:
            return labels.plain(drilling.void_mm)
        return {True: _("void"), False: _("none"), None: _("unknown")}[drilling.has_void]

    def remarks(drilling: Drilling) -> str:
        broken = _("broken wires: {count}").format(count=drilling.broken_wires)
        parts = [_("water") * drilling.water, broken * bool(drilling.broken_wires), drilling.note]
        return "; ".join(filter(None, parts))

    several = len(bridge.spans) > 1
    return Table(
        [
            *map(Column, (_("Date"), _("Span, girder") if several else _("Girder"))),
            *map(Column, (_("Side"), _("Tendon"), _("Level"))),
            *numeric(_("Pit depth, mm"), _("Void, mm"), _("Chloride in rust, mg/L")),
            Column(_("Remarks"), stretch=1),
        ],
        [
            [
                inspection.date or "",
                f"{d.span}, {d.girder}" if several else d.girder,
                labels.choice(d.side),
                d.tendon,
                level_used(d, parameters),
                labels.plain(d.pit_depth_mm),
                void(d),
                labels.plain(d.rust_chloride_mg_l),
                remarks(d),
            ]
            for inspection in inspections
            for d in inspection.drillings
        ],
    )


def measurements_table(inspections: Sequence[Inspection]) -> Table:
    columns = [*map(Column, (_("Date"), _("What was measured"))), *numeric(_("Value"), _("Span"))]
    rows = [
        [
            i.date or "",
            labels.choice(m.kind),
            *map(labels.plain, (m.value, m.span)),
            m.place,
            m.note,
        ]
        for i in inspections
        for m in i.measurements
    ]
    return Table([*columns, Column(_("Place"), stretch=1), Column(_("Note"), stretch=1)], rows)


def profiles_table(inspections: Sequence[Inspection]) -> Table:
    titles = numeric(_("Span"), _("Depth, mm"), _("To depth, mm"), _("Chloride"))
    rows = [
        [
            *(i.date or "", core.name),
            *map(labels.plain, (core.span, p.depth_mm, p.depth_to_mm, p.chloride)),
            labels.choice(core.unit),
        ]
        for i in inspections
        for core in i.profiles
        for p in core.points
    ]
    return Table(
        [Column(_("Date")), Column(_("Core"), stretch=1), *titles, Column(_("Unit"))], rows
    )


def calculation_table(calculation: Calculation) -> Table:
    def row(line: Working) -> list[str]:
        form = ",.0f" if abs(line.value) >= 1000 else ".4g"
        worked = line.equation + f"\n= {line.numbers}" * bool(line.numbers)
        return [str(line.what), worked, labels.number(line.value, form), line.unit]

    columns = [Column(_("Item"), stretch=2), Column(_("Equation"), stretch=3)]
    return Table(
        [*columns, *numeric(_("Value")), Column(_("Unit"))], list(map(row, calculation.lines))
    )


def parameters_table(result: Assessment, also_used: Sequence[str] = ()) -> Table:
    """The parameters that were used, weakest basis first."""
    used = [p for p in result.parameters if p.name in (*result.used_parameters, *also_used)]
    return Table(
        [
            Column(_("Parameter"), stretch=12),
            Column(_("Value"), numeric=True, stretch=3),
            Column(_("Unit")),
            Column(_("Distribution"), stretch=4),
            Column(_("Basis")),
            Column(_("Source or note"), stretch=7),
        ],
        [
            [
                f"{_(p.meaning)}\n{p.name}",
                labels.setting(p.value) or labels.NOT_COMPUTED,
                labels.unit(p.unit),
                labels.scatter(p),
                labels.choice(p.basis),
                labels.source(p),
            ]
            for p in sorted(used, key=lambda p: get_args(Basis).index(p.basis))
        ],
    )


def not_assessed_lines(result: Assessment) -> list[str]:
    return [f"{item.what}: {item.reason}" for item in result.not_assessed]
