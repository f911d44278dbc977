"""Estimating a project's bridges on all cores, and listing those that need a grout survey."""

import datetime
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from bridgeapp.analysis.beta_format import stated
from bridgeapp.analysis.cache import forget_arrays
from bridgeapp.analysis.estimation.estimate import estimate_bridge
from bridgeapp.analysis.estimation.grout_survey import urgency
from bridgeapp.analysis.estimation.results import Estimate, SurveyNeed
from bridgeapp.analysis.parallel import Progress, cores
from bridgeapp.analysis.results import ReliabilityIndex, Summary
from bridgeapp.messages import InputError, message
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.provisional import provisional_spans
from bridgeapp.services.background import reason_for
from bridgeapp.services.loading import chosen_entry
from bridgeapp.services.process_pool import spread_over_processes
from bridgeapp.store.project import InventoryRow, Project

_BATCH = 25
"""So many bridges go to a process at once, and are stored together."""
_WORTH_PROCESSES = 150
"""Fewer bridges are done sooner than the processes start."""


class _Task(NamedTuple):
    stored: dict[str, str]
    """Each bridge as JSON, by its UUID. Text is small, and quick to pass between processes."""
    bridge_class: int | None
    wants_designs: bool


class _Outcome(NamedTuple):
    estimate: Estimate
    design: str | None
    """The designed bridge as JSON, if it is wanted and differs from the stored one."""


def _of_class(bridge: Bridge, bridge_class: int | None) -> Bridge:
    """The bridge with this class assumed, unless its own is confirmed."""
    if not bridge_class or (bridge.bridge_class and not is_assumed(bridge, ("bridge_class",))):
        return bridge
    marks = tuple(dict.fromkeys([*bridge.assumed, "bridge_class"]))
    return bridge.model_copy(update={"bridge_class": bridge_class, "assumed": marks})


def _estimate(stored: str, task: _Task) -> _Outcome:
    """A fault in one bridge becomes its reason, and stops no other."""
    try:
        bridge = _of_class(parse_bridge(json.loads(stored)), task.bridge_class)
        found, designed = estimate_bridge(bridge, datetime.date.today().year)
    except Exception as error:
        reason = reason_for(error)
        return _Outcome(Estimate(reason=message("assessment-failed", reason=reason)), None)
    is_new = (
        task.wants_designs and found.reason is None and designed != parse_bridge(json.loads(stored))
    )
    return _Outcome(found, json.dumps(designed.plain()) if is_new else None)


def _estimate_batch(task: _Task) -> dict[str, _Outcome]:
    found = {uuid: _estimate(stored, task) for uuid, stored in task.stored.items()}
    forget_arrays()
    return found


def _as_stored(project: Project, uuid: str) -> str:
    """A record that cannot be read is empty here, which its estimate then reports."""
    try:
        return json.dumps(project.data(uuid))
    except ValueError:
        return "{}"


def estimate_entries(
    project: Project,
    entries: Sequence[InventoryRow],
    tell: Progress,
    bridge_class: int | None = None,
    save: bool = False,
) -> dict[str, Estimate]:
    """The estimates of these bridges, by UUID. Each is kept for the list until its bridge changes.

    `bridge_class` is assumed where a bridge's own is not known. `save` writes the designs into the
    bridges, as one change that can be undone.
    """
    is_plain = bridge_class is None and not save
    found = {entry.uuid: entry.estimate for entry in entries if is_plain and entry.estimate}
    with project.transaction():
        due = [(e.uuid, _as_stored(project, e.uuid)) for e in entries if e.uuid not in found]
    stored, designs = dict(due), dict[str, str]()
    batches = (dict(due[n : n + _BATCH]) for n in range(0, len(due), _BATCH))
    tasks = enumerate(_Task(batch, bridge_class, save) for batch in batches)

    def progress() -> None:
        tell(len(found) / len(entries))

    def keep(uuids: Sequence[str]) -> None:
        with project.transaction(writes=True):
            same = (uuid for uuid in uuids if _as_stored(project, uuid) == stored[uuid])
            project.cache_estimates({uuid: found[uuid] for uuid in same})

    if len(due) >= _WORTH_PROCESSES and cores() > 1:
        done = spread_over_processes(_estimate_batch, tasks, progress)
    else:
        done = ((n, _estimate_batch(task)) for n, task in tasks)
    for _, outcomes in done:
        found |= {uuid: outcome.estimate for uuid, outcome in outcomes.items()}
        designs |= {uuid: outcome.design for uuid, outcome in outcomes.items() if outcome.design}
        if is_plain:
            with suppress(InputError):
                keep(list(outcomes))
        progress()

    def designed() -> Iterator[tuple[str, Bridge]]:
        for uuid, design in designs.items():
            if _as_stored(project, uuid) != stored[uuid]:
                raise InputError(message("changed-elsewhere"), source=str(project.path))
            yield uuid, parse_bridge(json.loads(design))

    if save:
        with project.transaction(writes=True):
            project.save(designed(), message("edit-estimate"))
            project.cache_estimates({uuid: found[uuid] for uuid in designs})
            # A class that was given but not saved is no part of the stored bridge.
            keep([] if bridge_class else [uuid for uuid in stored if uuid not in designs])
    return found


def needs_no_forecast(bridge: Bridge) -> bool:
    """Whether a plan can do with the estimate: all steel is estimated, and nothing was found."""
    is_estimated = all(span.designed_as for span in bridge.spans)
    has_findings = any(
        i.drillings or i.duct_surveys or i.measurements or i.profiles or i.damage
        for i in bridge.inspections
    )
    is_all_assumed = 0 < len(provisional_spans(bridge)) == len(bridge.spans)
    return is_estimated and is_all_assumed and not (has_findings or bridge.repairs)


def estimated_summaries(
    project: Project, bridges: Mapping[str, Bridge], tell: Progress
) -> dict[str, Summary]:
    """Those of these bridges, by UUID, that need no forecast, each with its estimate as a summary.

    Its β is the lower end of the range, or that with undrilled ducts if this is lower.
    """
    entries = [
        e for e in project.entries() if e.uuid in bridges and needs_no_forecast(bridges[e.uuid])
    ]
    year, summaries = datetime.date.today().year, {}
    for uuid, found in estimate_entries(project, entries, tell).items():
        if found.beta_low is not None:
            undrilled = found.survey.undrilled_beta if found.survey else None
            beta = found.beta_low if undrilled is None else min(found.beta_low, undrilled)
            errors = {"beta_se": 0.0, "beta_moment_se": 0.0, "beta_is_bound": False}
            today = {"year": year, "beta": beta, "beta_moment": beta, "governing": 0, **errors}
            index = ReliabilityIndex.model_validate(today | {"is_provisional": True})
            target = Parameters(bridges[uuid].parameters).number(bridges[uuid].target_parameter)
            summaries[uuid] = Summary(
                status="unknown",
                target=target,
                today=index,
                action_year=None,
                screening_end_year=None,
                verdict=[message("verdict-estimated", beta=stated(index, target))],
                provisional=True,
            )
    return summaries


def estimate_project(
    path: Path,
    tell: Progress = lambda share: None,
    bridge_id: str | None = None,
    bridge_class: int | None = None,
    save: bool = False,
) -> list[tuple[InventoryRow, Estimate]]:
    """Every bridge of a project, or the one with this id, and its estimate."""
    with Project(path) as project:
        entries = project.entries() if bridge_id is None else [chosen_entry(project, bridge_id)]
        found = estimate_entries(project, entries, tell, bridge_class, save)
    return [(entry, found[entry.uuid]) for entry in entries]


def survey_list(
    estimates: Sequence[tuple[InventoryRow, Estimate]],
) -> list[tuple[InventoryRow, SurveyNeed]]:
    """The bridges that need a grout survey, the first to survey first."""
    needs = [(entry, estimate.survey) for entry, estimate in estimates if estimate.survey]
    return sorted(needs, key=lambda pair: urgency(pair[1]))
