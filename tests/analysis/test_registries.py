"""Each kind of repair, failure and live load is looked up, and none stands in for another."""

from typing import get_args

import pytest

from bridgeapp.analysis.assessment import assess, assess_bridge
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.life_cycle_cost import price_name
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.analysis.structure.live_loads import LIVE_LOADS
from bridgeapp.analysis.studies.applicable import study
from bridgeapp.messages import WORDING
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action, RepairKind, Scenario
from bridgeapp.records.span import Mode

QUICK = Options(from_year=2026, to_year=2026, samples=64)


@pytest.mark.parametrize(
    ("registry", "kinds"), [(REPAIR_METHODS, RepairKind), (MODES, Mode), (LIVE_LOADS, LiveLoad)]
)
def test_a_registry_holds_exactly_the_kinds_that_a_file_may_name(registry, kinds):
    assert set(registry) == set(get_args(kinds))


def test_each_kind_has_its_defaults_and_wording():
    for kind, method in REPAIR_METHODS.items():
        assert {price_name(kind), method.life_parameter} - {None} <= set(DEFAULTS)
        assert {f"kind-{kind}", *method.assumptions} <= set(WORDING)
    for name, mode in MODES.items():
        assert (mode.name, f"{name}.model_factor" in DEFAULTS) == (name, True)
        assert {name, f"mode-{name}", *mode.assumptions} <= set(WORDING)


def test_an_unknown_kind_that_slips_past_validation_is_an_error(data):
    bridge = parse_bridge(data)
    span = bridge.spans[0]
    tendons = tuple(tendon.model_copy(update={"bond": "glued"}) for tendon in span.tendons)
    paint = Scenario.model_construct(
        name="x", actions=(Action.model_construct(kind="paint", year=2026),)
    )
    for name, change in {
        "HS-20": {"spans": (span.model_copy(update={"live_load": "HS-20"}),)},
        "glued": {"spans": (span.model_copy(update={"tendons": tendons}),)},
        "paint": {"scenarios": (paint,)},
    }.items():
        with pytest.raises(KeyError, match=name):
            assess_bridge(bridge.model_copy(update=change), QUICK)


def test_the_parameters_used_do_not_depend_on_what_was_computed_before(data):
    prepared = PreparedBridge.of(parse_bridge(data), QUICK)
    first = assess(prepared)
    of_study = study(prepared, frozenset(["partial_factors"])).used_parameters
    assert "partial.creep" in set(of_study) - set(first.used_parameters)
    assert assess(prepared) == first
