"""What an owner decides about a bridge's next work: adopting, pinning, naming and finishing it.

Each function gives the changes to a bridge, for `Workspace.edit` or for `save`.
"""

from collections.abc import Sequence

from bridgeapp.analysis.stock.outlook import adopted_actions
from bridgeapp.analysis.stock.results import Named, Plan, Work
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import shown
from bridgeapp.records.parsing import parse
from bridgeapp.records.planning import Planning
from bridgeapp.records.scenario import Repair
from bridgeapp.services.editing import Changes, edited
from bridgeapp.store.project import Project


def adopt(bridge: Bridge, scenario: str | None) -> Changes:
    """Makes a scenario the bridge's work, in place of any chosen before. None takes it back."""
    names = [own.name for own in bridge.scenarios]
    if scenario is None:
        return {("planning", "scenario"): None}
    if scenario not in names:
        raise InputError(message("not-a-choice", "scenario", value=shown(scenario), choices=names))
    return {
        ("planning",): Planning(importance=bridge.planning.importance, scenario=scenario).plain()
    }


def pin(year: int | None, duration_years: int | None = None) -> Changes:
    """Starts the next work in a fiscal year, over so many years if given. None leaves it free."""
    spread: Changes = (
        {} if duration_years is None else {("planning", "duration_years"): duration_years}
    )
    return {("planning", "year"): year, **spread}


def name_methods(methods: Sequence[str], cost_yen: float | None = None) -> Changes:
    """Says what the next repair consists of. Without a cost, the methods' unit prices give it."""
    return {("planning", "methods"): list(methods), ("planning", "cost_yen"): cost_yen}


def unfunded_work(bridge: Bridge) -> Work:
    """The work of a bridge that the plan could not pay for, as far as the owner has chosen it."""
    told, adopted = bridge.planning, adopted_actions(bridge, 0)
    return Work(
        bridge=bridge.id,
        owner=bridge.owner,
        name=bridge.name,
        kind=told.work or "repair",
        cost=told.cost_yen or 0.0,
        basis="found",
        methods=[a.kind for a in adopted if a.kind != "load-limit"] or list(told.methods),
        scenario=told.scenario,
    )


def finish(
    bridge: Bridge, work: Work, year: int, cost_yen: float | None = None, contractor: str = ""
) -> Changes:
    """Records a planned work as done, and drops the choices that were made for it.

    It is recorded once for each of its methods, with the whole cost on the first. Those of an
    adopted scenario keep their spans, girders and amounts.
    """
    parse(Repair, {"kind": "other", "year": year, "cost_yen": cost_yen, "contractor": contractor})
    left = adopted_actions(bridge, year) if work.scenario else []
    actions = [action for action in left if action.kind in work.methods]
    full = {"external-tendons": {"degree": 1.0}}  # What a scenario takes where none is given.
    done = [full.get(a.kind, {}) | a.plain() for a in actions if a.year == actions[0].year]
    kinds = work.methods or [work.kind if work.kind in ("replace", "remove") else "other"]
    done = done or [{"kind": kind} for kind in kinds]
    done = [own | {"year": year, "contractor": contractor} for own in done]
    done[0]["cost_yen"] = cost_yen
    kept = Planning(importance=bridge.planning.importance, scenario=bridge.planning.scenario)
    return {
        ("repairs",): [*(r.plain() for r in bridge.repairs), *done],
        ("planning",): kept.plain(),
    }


def bridge_of(project: Project, row: Named) -> tuple[str, Bridge]:
    """The UUID and the bridge that a row of the plan is about."""
    uuid = project.find(row.owner, row.bridge)
    if uuid is None:
        raise InputError(message("plan-bridge-gone", id=row.bridge))
    return uuid, project.bridge(uuid)


def save(project: Project, row: Named, changes: Changes) -> None:
    """Makes these changes to the bridge of a row of the plan, as one step that can be undone."""
    with project.transaction(writes=True):
        uuid, bridge = bridge_of(project, row)
        label = message("edit-next-work", id=bridge.id)
        project.save({uuid: edited(bridge, changes)}, label)


def moved(before: Plan, after: Plan) -> list[tuple[Work | None, Work | None]]:
    """The next works that differ between two plans, each as it was and as it is."""
    old, new = before.next_works(), after.next_works()

    def when(work: Work | None) -> object:
        return work and (work.kind, work.first_year, work.last_year)

    pairs = ((old.get(key), new.get(key)) for key in old | new)
    return [(was, now) for was, now in pairs if when(was) != when(now)]
