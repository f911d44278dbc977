"""The model's inputs, built from a span and the parameters in force."""

from bridgeapp.model.probability.distributions import Distribution, distribution
from bridgeapp.model.tendons.tendon import TendonModel
from bridgeapp.model.tendons.wires import DelayedFracture, PitShape
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

GRADES = (1, 2, 3, 4)


def known(value: float | None) -> float:
    """A value whose presence has been checked."""
    assert value is not None
    return value


def variable(parameters: Parameters, name: str) -> Distribution:
    p = parameters[name]
    return distribution(p.distribution or "normal", p.mean, p.deviation, p.lower, p.upper)


def fracture_scale_name(parameters: Parameters) -> str:
    by_peak = parameters["tendon.fracture_criterion"].value == "peak-stress"
    return "tendon.peak_fracture_scale_mpa" if by_peak else "tendon.fracture_scale_mpa"


def tendon_model(span: Span, parameters: Parameters) -> TendonModel:
    number, steel = parameters.number, span.prestressing
    pit_shape = None
    if parameters["tendon.fracture_criterion"].value == "peak-stress":
        pit_shape = PitShape(
            radius_mm=variable(parameters, "tendon.pit_radius_mm"),
            length_mm=variable(parameters, "tendon.pit_length_mm"),
            wire_diameter_mm=known(steel.wire_diameter_mm),
        )
    return TendonModel(
        wires=int(known(steel.wires)),
        grade_mix=tuple(parameters.numbers(f"tendon.wires_level_{n}") for n in GRADES),
        mass_loss_pct=tuple(number(f"tendon.mass_loss_grade_{n}_pct") for n in GRADES),
        mass_loss_scatter=variable(parameters, "tendon.mass_loss_scatter"),
        strength_scatter=variable(parameters, "tendon.strength_scatter"),
        elongation_scatter=variable(parameters, "tendon.elongation_scatter"),
        fracture=DelayedFracture(
            prestress_mpa=known(steel.stress_mpa),
            scale_mpa=number(fracture_scale_name(parameters)),
            shape=number("tendon.fracture_shape"),
            area_loss=tuple(number(f"tendon.area_loss_grade_{n}") for n in GRADES),
            area_loss_cap=number("tendon.area_loss_cap"),
            pits=int(number("tendon.pits")),
            pit_scatter=variable(parameters, "tendon.pit_scatter"),
            pit_shape=pit_shape,
        ),
        waiting_years=number("tendon.waiting_years"),
        least_growth_years=number("tendon.least_growth_years"),
    )
