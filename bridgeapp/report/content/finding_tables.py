"""The tables of what inspections found."""

from collections.abc import Sequence

from bridgeapp.analysis.evidence.drillings import levels_indicated
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import DRILLING_PLACE, LEVELS, Drilling
from bridgeapp.records.fields import Record
from bridgeapp.records.finding_fields import FindingField, finding_fields
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.measurement import ProfilePoint
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.paths import record_lists
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import Column, Table, entered

_IN_REMARKS = ("water", "broken_wires", "wires_seen", "note")
_NO_COLUMN = (*DRILLING_PLACE, *_IN_REMARKS, "level", "grout", "duct_missed")
"""The fields of a drilling that its place, the level used, the void or the remarks tell."""


def _column(field: FindingField) -> Column:
    is_numeric = field.kind in ("number", "whole", "concentration")
    return Column(
        field.title, is_numeric, stretch=int(field.kind == "text" and not field.about.width)
    )


def _cell(field: FindingField, finding: Record) -> str:
    value = getattr(finding, field.name)
    if field.kind in ("choice", "yes-no"):
        return _(field.about.choices.get(value, "")) or labels.choice(value)
    return value if isinstance(value, str) else entered(value)


def level_used(drilling: Drilling, parameters: Parameters) -> str:
    """The worst corrosion level that a drilling indicates, in words."""
    if drilling.duct_missed:
        return _("missed")
    levels = levels_indicated(drilling, parameters)
    return labels.choice(LEVELS[max(levels)]) if levels else _("unknown")


def _by_place(drilling: Drilling) -> tuple[object, ...]:
    """G2 comes before G10, and the start before the end."""
    girder, tendon = ((len(name), name) for name in (drilling.girder, drilling.tendon))
    return drilling.span, girder, drilling.side != "start", tendon


def findings_table(bridge: Bridge, inspections: Sequence[Inspection]) -> Table:
    """The drillings of these inspections, each one's in order of place."""
    parameters = Parameters(bridge.parameters)
    fields = [field for name, field in finding_fields(Drilling).items() if name not in _NO_COLUMN]

    def cell(field: FindingField, drilling: Drilling) -> str:
        if field.name == "void_mm" and not drilling.void_mm:
            return {True: _("void"), False: _("none"), None: _("unknown")}[drilling.has_void]
        return _cell(field, drilling)

    def remarks(drilling: Drilling) -> str:
        count, seen = drilling.broken_wires, drilling.wires_seen
        broken = _("broken wires: {count} of {seen} seen") if seen else _("broken wires: {count}")
        broken = broken.format(count=count, seen=seen) * bool(count or seen)
        parts = [_("water") * drilling.water, broken, drilling.note]
        return _(", ").join(filter(None, parts))

    several = len(bridge.spans) > 1
    return Table(
        [
            *map(Column, (_("Date"), *[_("Span")] * several, _("Girder"))),
            *map(Column, (_("Side"), _("Tendon"), _("Level"))),
            *map(_column, fields),
            Column(_("Remarks"), stretch=1),
        ],
        [
            [
                inspection.date or "",
                *[entered(d.span)] * several,
                d.girder,
                labels.choice(d.side),
                d.tendon,
                level_used(d, parameters),
                *(cell(field, d) for field in fields),
                remarks(d),
            ]
            for inspection in inspections
            for d in sorted(inspection.drillings, key=_by_place)
        ],
    )


def list_table(inspections: Sequence[Inspection], name: str) -> Table:
    """The findings in the inspections' list of this name: the date, then each field."""
    fields = finding_fields(record_lists(Inspection)[name]).values()
    rows = [
        [inspection.date or "", *(_cell(field, finding) for field in fields)]
        for inspection in inspections
        for finding in getattr(inspection, name)
    ]
    return Table([Column(_("Date")), *map(_column, fields)], rows)


def profiles_table(inspections: Sequence[Inspection]) -> Table:
    """The points of every chloride profile."""
    fields = finding_fields(ProfilePoint).values()
    rows = [
        [
            *(i.date or "", core.name, entered(core.span)),
            *(_cell(field, point) for field in fields),
            labels.choice(core.unit),
        ]
        for i in inspections
        for core in i.profiles
        for point in core.points
    ]
    where = [Column(_("Date")), Column(_("Core"), stretch=1), Column(_("Span"), numeric=True)]
    return Table([*where, *map(_column, fields), Column(_("Unit"))], rows)
