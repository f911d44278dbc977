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
from bridgeapp.records.parameters import Parameters

ALL = frozenset(Studies.model_fields) - {"lacking", "used_parameters"}


def study_bridge(
    bridge: Bridge,
    options: Options,
    progress: Progress = lambda share: None,
    only: frozenset[str] = ALL,
) -> Studies:
    parameters, seed = Parameters(bridge.parameters), options.seed

    def tick() -> None:
        progress(0.5)

    spans = screened_spans(bridge) if "strengthening" in only else []
    states = bridge.limit_states if "limit_states" in only else ()
    durability = span_durability(bridge, parameters) if "durability" in only else []
    factors = section_factors(bridge, parameters, seed, tick) if "partial_factors" in only else []
    return Studies(
        waiting=cost_of_waiting(PreparedBridge.of(bridge, options, tick))
        if "waiting" in only
        else [],
        strengthening=[
            strengthening_study(bridge, n, parameters, options.today, tick) for n in spans
        ],
        partial_factors=factors,
        durability=[item for item in durability if isinstance(item, DurabilityCheck)],
        limit_states=[solve_limit_state(state, seed, tick) for state in states],
        lacking=[item for item in durability if not isinstance(item, DurabilityCheck)],
        used_parameters=sorted(parameters.used),
    )
