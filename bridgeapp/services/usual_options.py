"""The usual options for a bridge's damage, as scenarios to add to it."""

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import Assessment
from bridgeapp.analysis.studies.usual_options import usual_options
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.services.adopt_schedule import baseline
from bridgeapp.services.editing import Changes, unused_name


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
        kinds = dict.fromkeys(str(message(f"kind-{action.kind}")) for action in actions)
        name = unused_name(" + ".join(kinds), [scenario["name"] for scenario in scenarios])
        scenarios.append({"name": name, "actions": [action.plain() for action in actions]})
    return {("scenarios",): scenarios}
