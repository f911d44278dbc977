"""Planning a project's stock, with each bridge's β brought up to date first."""

import datetime
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bridgeapp.analysis.digest import result_key
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.results import Summary
from bridgeapp.analysis.stock.outlook import NO_OUTLOOK, Outlook, outlook_of
from bridgeapp.analysis.stock.ranking import Case, fiscal_year
from bridgeapp.analysis.stock.results import Plan
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.planning import Planning
from bridgeapp.services.batch_assessment import assess_bridges, has_sections
from bridgeapp.services.estimating import estimated_summaries
from bridgeapp.services.plan_settings import settings_with
from bridgeapp.store.project import Project

_outlooks: dict[tuple[str, range], Outlook] = {}
"""Kept while the program runs, so that moving a work does not search for repairs again."""


def _outlook(bridge: Bridge, result: Summary | None, years: range, tell: Progress) -> Outlook:
    if result is None and bridge.planning.scenario is None:
        return NO_OUTLOOK
    bridge = bridge.model_copy(update={"planning": Planning(scenario=bridge.planning.scenario)})
    if (key := (result_key(bridge, Options()), years)) not in _outlooks:
        _outlooks[key] = outlook_of(bridge, result, years, lambda: tell(0.5))
    return _outlooks[key]


def this_fiscal_year() -> int:
    """The fiscal year that today lies in."""
    today = datetime.date.today()
    return fiscal_year(today.year + (today.month - 0.5) / 12)


def plan_project(
    path: Path, changes: Mapping[str, Any], tell: Progress = lambda share: None
) -> Plan:
    """The plan of a project's stock. The `changes` to its settings hold for this plan alone."""
    from bridgeapp.analysis.stock.plan import make_plan

    with Project(path) as project:
        settings = settings_with(project, changes)
        if settings.budget_yen is None:
            raise InputError(message("no-budget"))
        with project.transaction():
            entries = project.entries()
            bridges = {entry.uuid: project.bridge(entry.uuid) for entry in entries}
        missing = [Case(bridges.pop(entry.uuid)) for entry in entries if entry.is_missing]
        if not bridges:
            raise InputError(message("no-bridges"), source=str(path))
        deep = {uuid: bridge for uuid, bridge in bridges.items() if has_sections(bridge)}
        found = estimated_summaries(project, deep, lambda share: tell(0.0))
        due = {uuid: bridge for uuid, bridge in deep.items() if uuid not in found}
        found |= assess_bridges(project, due, Options(), lambda share: tell(share / 2))
    start = settings.first_year or this_fiscal_year()
    years = range(start, start + settings.years)
    cases = [
        Case(bridge, found.get(uuid), _outlook(bridge, found.get(uuid), years, tell))
        for uuid, bridge in bridges.items()
    ]
    plan = make_plan(cases, settings, start, settings.budget_yen, lambda s: tell((1 + s) / 2))
    left_out = [case.remark(message("plan-missing")) for case in missing]
    return plan.model_copy(update={"not_planned": plan.not_planned + left_out})
