"""A span's tendons as the model of corrosion in grout voids takes them."""

from bridgeapp.analysis.random_variables import known, variable
from bridgeapp.model.tendons.tendon import TendonModel
from bridgeapp.model.tendons.wires import DelayedFracture, PitShape
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

GRADES = (1, 2, 3, 4)
_FRACTURE_SCALES = {
    "mean-stress": "tendon.fracture_scale_mpa",
    "peak-stress": "tendon.peak_fracture_scale_mpa",
}


def fracture_scale_name(parameters: Parameters) -> str:
    """The name of the parameter that is the Weibull scale under the fracture criterion in use."""
    return _FRACTURE_SCALES[str(parameters["tendon.fracture_criterion"].value)]


def tendon_model(
    span: Span, parameters: Parameters, prestress_mpa: float | None = None
) -> TendonModel:
    """The model of corrosion and fracture of the wires in one span's tendons."""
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
            prestress_mpa=prestress_mpa or known(steel.stress_mpa),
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
