"""Which steel of a section chloride-induced and carbonation-induced corrosion reach."""

import numpy as np

from bridgeapp.analysis.structure.sections import tendon_depths
from bridgeapp.model.capacity.corroded_section import ExposedSteel
from bridgeapp.model.corrosion.models import Corrosion
from bridgeapp.model.structure.flexure import Section
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span, Tendon


def _can_fracture(tendon: Tendon, by_wire: bool) -> bool:
    """Whether the shoreline study's fracture at voids applies. A pretensioned strand has none."""
    if tendon.has_duct:
        return not by_wire
    return tendon.is_internal and not tendon.is_bonded


def _pc_bar_strength_loss(of_tendons: float, parameters: Parameters) -> float:
    """The loss of strength for each loss of mass in a prestressed girder's bars and stirrups.

    A bridge that enters `pc_chloride.strength_loss` alone sets it for all its steel.
    """
    tendons, bars = "pc_chloride.strength_loss", "chloride.pc_bar_strength_loss"
    is_entered = parameters[tendons].overridden and not parameters.is_default(tendons)
    return of_tendons if is_entered and parameters.is_default(bars) else parameters.number(bars)


def exposed_steel_at(
    span: Span,
    position: float,
    section: Section,
    corrosion: Corrosion,
    by_wire: bool,
    parameters: Parameters,
) -> ExposedSteel:
    """The tendons, bars and stirrups of one section that corrosion through the cover reaches.

    With `by_wire`, the wires' own model gives the fracture of this section's grouted tendons.
    """
    tendons = [tendon for tendon, _ in tendon_depths(span, position)]
    depths = [float(steel.depth_mm) for steel in section.tendons]
    inside = [tendon.is_internal for tendon in tendons]
    lowest = max((depth for depth, is_in in zip(depths, inside, strict=True) if is_in), default=0)

    void_probability = dict(corrosion.variables).get("void_chance")
    strength_loss = corrosion.variable(corrosion.STRENGTH_LOSS).mean

    def is_outermost(j: int) -> bool:
        told = tendons[j].outermost
        if told is not None or not inside[j]:
            return bool(told)
        return depths[j] >= lowest - parameters.number("chloride.outer_layer_mm")

    return ExposedSteel(
        is_prestressed=span.is_prestressed,
        strength_loss=strength_loss,
        bar_strength_loss=_pc_bar_strength_loss(strength_loss, parameters)
        if span.is_prestressed
        else strength_loss,
        diameter_mm=corrosion.diameter_mm,
        most_fractured=float(np.clip(void_probability.from_normal(6.0), 0, 1))
        if void_probability
        else 0.0,
        outermost=tuple(map(is_outermost, range(len(tendons)))),
        fracturing=tuple(_can_fracture(tendon, by_wire) for tendon in tendons),
        bars_mm=tuple(row.diameter_mm for row in span.bars if row.is_complete),
        stirrups_mm=span.stirrups.diameter_mm,
    )
