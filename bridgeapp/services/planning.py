"""Planning a project's stock, with each bridge's β brought up to date first."""

import datetime
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.stock.plan import make_plan
from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.analysis.stock.results import Plan
from bridgeapp.messages import InputError, message
from bridgeapp.records.options import Options
from bridgeapp.records.parsing import parse
from bridgeapp.records.planning import PlanSettings
from bridgeapp.services.batch_assessment import (
    assess_bridges,
    failure_of,
    has_sections,
    read_bridges,
)
from bridgeapp.store.project import Project

SETTINGS = "plan"


def settings_with(project: Project, changes: Mapping[str, Any]) -> PlanSettings:
    """The project's own with these changes. None goes back to the default."""
    values = project.settings(SETTINGS) | dict(changes)
    return parse(PlanSettings, {name: v for name, v in values.items() if v is not None})


def change_settings(project: Project, changes: Mapping[str, Any]) -> None:
    entered = settings_with(project, changes).model_dump(exclude_unset=True)
    project.save_settings(SETTINGS, entered, message("edit-plan"))


def plan_project(
    path: Path, changes: Mapping[str, Any], tell: Progress = lambda share: None
) -> Plan:
    """`changes` hold for this plan alone."""
    with Project(path) as project:
        settings = settings_with(project, changes)
        if settings.budget_yen is None:
            raise InputError(message("no-budget"))
        cases, left_out = {}, []
        for entry, bridge, damage in read_bridges(project):
            if damage or entry.is_missing:
                left_out.append(Case(bridge).remark(damage or message("plan-missing")))
            else:
                cases[entry.uuid] = Case(bridge)
        if not cases:
            reason = left_out[0].reason if left_out else message("no-bridges")
            raise InputError(reason, source=str(path))
        deep = {uuid: case.bridge for uuid, case in cases.items() if has_sections(case.bridge)}
        found = assess_bridges(project, deep, Options(), lambda share: tell(share / 2))
        cases |= {uuid: Case(deep[uuid], summary) for uuid, summary in found.items()}
    today = datetime.date.today()
    start = settings.first_year or today.year - (today.month < 4)
    plan = make_plan(
        list(cases.values()), settings, start, settings.budget_yen, lambda s: tell((1 + s) / 2)
    )
    failed = [cases[uuid].remark(why) for uuid, s in found.items() if (why := failure_of(s))]
    return plan.model_copy(update={"not_planned": failed + plan.not_planned + left_out})
