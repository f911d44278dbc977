"""The usual options for a bridge's damage, as scenarios to add to it."""

from collections.abc import Sequence

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.places import place_of
from bridgeapp.analysis.results import Assessment
from bridgeapp.analysis.studies.usual_options import usual_options
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action
from bridgeapp.services.adopt_schedule import baseline
from bridgeapp.services.editing import Changes, unused_name


def _name(actions: Sequence[Action], taken: list[str]) -> str:
    """Its kinds of work; and their place too, if another option has the same kinds."""
    name = " + ".join(dict.fromkeys(str(message(f"kind-{action.kind}")) for action in actions))
    if name in taken:
        name = str(message("option-at", kinds=name, place=place_of(actions[0])))
    return unused_name(name, taken)


def with_usual_options(bridge: Bridge, options: Options, result: Assessment) -> Changes:
    """The edit that adds those of the usual options that the bridge does not have yet.

    `result` is the bridge's assessment under these options.
    """
    scenarios = [*baseline(bridge), *(scenario.plain() for scenario in bridge.scenarios)]
    present = {frozenset(scenario.actions) for scenario in bridge.scenarios}
    usual = usual_options(PreparedBridge.of(bridge, options), result)
    if not (new := [actions for actions in usual if frozenset(actions) not in present]):
        raise InputError(message("options-all-there"))
    for actions in new:
        name = _name(actions, [scenario["name"] for scenario in scenarios])
        scenarios.append({"name": name, "actions": [action.plain() for action in actions]})
    return {("scenarios",): scenarios}
