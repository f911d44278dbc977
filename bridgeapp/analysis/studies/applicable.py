"""Every study that a bridge has the data for, as its report holds them."""

from bridgeapp.analysis.deterioration.screening import screened_spans
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.studies.cost_of_delay import cost_of_waiting
from bridgeapp.analysis.studies.durability import span_durability
from bridgeapp.analysis.studies.limit_states import solve_limit_state
from bridgeapp.analysis.studies.partial_factors import section_factors
from bridgeapp.analysis.studies.results import DurabilityCheck, Studies
from bridgeapp.analysis.studies.strengthening import strengthening_study
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options

ALL = frozenset(Studies.model_fields) - {"lacking", "used_parameters"}


def study_bridge(
    bridge: Bridge,
    options: Options,
    progress: Progress = lambda share: None,
    only: frozenset[str] = ALL,
) -> Studies:
    """The studies named in `only`, for a bridge that has not been prepared yet."""
    return study(PreparedBridge.of(bridge, options, lambda: progress(0.5)), only)


def study(prepared: PreparedBridge, only: frozenset[str] = ALL) -> Studies:
    """The studies named in `only`, as far as the bridge has the data for them."""
    studies, used = prepared.traced(lambda own: _studies(own, only))
    return studies.model_copy(update={"used_parameters": sorted(used)})


def _studies(prepared: PreparedBridge, only: frozenset[str]) -> Studies:
    bridge, parameters, options = prepared.bridge, prepared.parameters, prepared.options
    spans = screened_spans(bridge) if "strengthening" in only else []
    states = bridge.limit_states if "limit_states" in only else ()
    durability = span_durability(bridge, parameters) if "durability" in only else []
    return Studies(
        waiting=cost_of_waiting(prepared) if "waiting" in only else [],
        strengthening=[
            strengthening_study(bridge, n, parameters, options.today, prepared.tick) for n in spans
        ],
        partial_factors=section_factors(prepared) if "partial_factors" in only else [],
        durability=[item for item in durability if isinstance(item, DurabilityCheck)],
        limit_states=[solve_limit_state(state, options.seed, prepared.tick) for state in states],
        lacking=[item for item in durability if not isinstance(item, DurabilityCheck)],
        used_parameters=[],
    )
