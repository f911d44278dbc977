"""Planning a project's stock, with each bridge's β brought up to date first."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from bridgeapp.analysis.digest import result_key
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.results import Summary
from bridgeapp.analysis.stock.outlook import NO_OUTLOOK, Outlook, outlook_of
from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.analysis.stock.results import Plan, Remark
from bridgeapp.messages import InputError, Message, first_few, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fiscal_years import this_fiscal_year
from bridgeapp.records.options import Options
from bridgeapp.records.planning import Planning
from bridgeapp.services.background import outcome_of
from bridgeapp.services.batch_assessment import (
    assess_bridges,
    failure_of,
    has_sections,
    read_bridges,
)
from bridgeapp.services.estimating import estimated_summaries
from bridgeapp.services.plan_settings import settings_with
from bridgeapp.store.project import Project

_outlooks: dict[tuple[str, range], Outlook] = {}
"""Kept while the program runs, so that moving a work does not search for repairs again."""


def _outlook(
    bridge: Bridge, result: Summary | None, years: range, tell: Progress
) -> Outlook | Message:
    """The bridge's outlook, or the reason why it has none."""
    if result is None and bridge.planning.scenario is None:
        return NO_OUTLOOK
    bridge = bridge.model_copy(update={"planning": Planning(scenario=bridge.planning.scenario)})
    if (key := (result_key(bridge, Options()), years)) not in _outlooks:
        found = outcome_of(lambda: outlook_of(bridge, result, years, lambda: tell(0.5)))
        if isinstance(found, Message):
            return found
        _outlooks[key] = found
    return _outlooks[key]


def _with_doubt(plan: Plan, faulty: Sequence[Remark]) -> Plan:
    """A plan does not cover the needs while some bridge could not be read or computed."""
    if not faulty:
        return plan
    names = first_few([row.name or row.bridge for row in faulty], 5)
    first, *rest = plan.verdict
    said = message("plan-faulty", count=len(faulty), names=names)
    status = "unknown" if plan.status == "meets" else plan.status
    return plan.model_copy(update={"status": status, "verdict": [first, said, *rest]})


def budgets_to_compare(plan: Plan) -> list[float]:
    """Half the plan's budget, half as much again, and the budget that is enough."""
    return sorted({plan.budget / 2, plan.budget * 1.5, plan.sufficient_budget} - {plan.budget})


def plan_project(
    path: Path, changes: Mapping[str, Any], tell: Progress = lambda share: None
) -> Plan:
    """The plan of a project's stock. The `changes` to its settings hold for this plan alone."""
    from bridgeapp.analysis.stock.plan import make_plan

    with Project(path) as project:
        settings = settings_with(project, changes)
        if settings.budget_yen is None:
            raise InputError(message("no-budget"))
        bridges, missing, damaged = {}, [], []
        for entry, bridge, damage in read_bridges(project):
            if damage:
                damaged.append(Case(bridge).remark(damage))
            elif entry.is_missing:
                missing.append(Case(bridge).remark(message("plan-missing")))
            else:
                bridges[entry.uuid] = bridge
        if not bridges:
            reason = damaged[0].reason if damaged else message("no-bridges")
            raise InputError(reason, source=str(path))
        deep = {uuid: bridge for uuid, bridge in bridges.items() if has_sections(bridge)}
        found = estimated_summaries(project, deep, lambda share: tell(0.0))
        due = {uuid: bridge for uuid, bridge in deep.items() if uuid not in found}
        found |= assess_bridges(project, due, Options(), lambda share: tell(share / 2))
    start = settings.first_year or this_fiscal_year()
    years = range(start, start + settings.years)
    cases, failed = [], []
    for uuid, bridge in bridges.items():
        result = found.get(uuid)
        outlook = _outlook(bridge, result, years, tell)
        if isinstance(outlook, Message):
            failed.append(Case(bridge).remark(message("plan-outlook-failed", reason=outlook)))
            outlook = NO_OUTLOOK
        elif result and (fault := failure_of(result)):
            failed.append(Case(bridge).remark(fault))
        cases.append(Case(bridge, result, outlook))
    plan = make_plan(cases, settings, start, settings.budget_yen, lambda s: tell((1 + s) / 2))
    remarks = [*failed, *plan.not_planned, *missing, *damaged]
    return _with_doubt(plan.model_copy(update={"not_planned": remarks}), failed + damaged)
