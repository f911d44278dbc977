"""The tables of what inspections found."""

from collections.abc import Sequence

from bridgeapp.analysis.evidence.drillings import levels_indicated
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import LEVELS, Drilling, Inspection
from bridgeapp.records.parameters import Parameters
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import Column, Table, numeric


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
