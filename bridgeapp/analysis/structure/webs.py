"""A span's web at one place, as the model of shear takes it."""

import math
from dataclasses import replace

import numpy as np

from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.structure.curtailment import anchored_share, distance_m
from bridgeapp.analysis.structure.sections import (
    circle_mm2,
    tendon_depth_mm,
    tendon_depths,
    wire_or_strand,
)
from bridgeapp.model.structure.flexure import Section
from bridgeapp.model.structure.shear import Crushing, Web
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span, Tendon

_DUCT_EASING = 0.1
"""The deduction for a duct sets in over this last share below the size from which it is due."""


def web_at(span: Span, position: float, section: Section, parameters: Parameters) -> Web:
    """The web that resists shear at one section, with its steel and its tendons' slopes."""
    crack_reach_m = section.outline.height_mm / 2e3
    tendons = [tendon for tendon, _ in tendon_depths(span, position)]
    steels = list(section.tendons)
    for j, tendon in enumerate(tendons):
        if not tendon.is_pretensioned:
            # A crack beside an anchorage may pass behind it.
            share = anchored_share(distance_m(span, position), tendon.start_m, crack_reach_m)
            steels[j] = replace(steels[j], prestress_mpa=share * steels[j].prestress_mpa)
    return Web(
        replace(section, tendons=tuple(steels)),
        concrete_mpa=known(span.concrete.strength_mpa),
        stirrups_n_mm=_stirrups_n_mm(span, parameters),
        slopes=tuple(_slope(t, distance_m(span, position), crack_reach_m) for t in tendons),
        bent_bars_n_mm=_bent_bars_n_mm(span, position, crack_reach_m, parameters),
        crushing=Crushing(
            factor=parameters.number("shear.crushing_factor"),
            limit_mpa=parameters.number("shear.crushing_limit_mpa"),
            deducted_mm=_deducted_mm(span, section.outline.least_width_mm, parameters),
        ),
    )


def duct_mm(span: Span, parameters: Parameters) -> float:
    """The diameter of the ducts in the web: as entered, else the usual one; 0 if there are none."""
    if not any(t.is_internal and not t.is_pretensioned for t in span.tendons):
        return 0.0
    if span.prestressing.duct_mm:
        return span.prestressing.duct_mm
    number = parameters.number
    return wire_or_strand(span, number("shear.wire_duct_mm"), number("shear.strand_duct_mm"))


def _deducted_mm(span: Span, web_mm: float, parameters: Parameters) -> float:
    """The width that ducts take off the web against crushing."""
    if not (duct := duct_mm(span, parameters)):
        return 0.0
    due_mm = parameters.number("shear.large_duct_ratio") * web_mm
    share = float(np.interp(duct, [(1 - _DUCT_EASING) * due_mm, due_mm], [0, 1]))
    return min(share * parameters.number("shear.duct_deduction") * duct, web_mm)


def _counted_mpa(yield_mpa: float | None, parameters: Parameters) -> float:
    return min(known(yield_mpa), parameters.number("shear.steel_limit_mpa"))


def _stirrups_n_mm(span: Span, parameters: Parameters) -> float:
    stirrups = span.stirrups
    if not stirrups.legs:
        return 0.0
    area = stirrups.legs * circle_mm2(known(stirrups.diameter_mm))
    return area * _counted_mpa(stirrups.yield_mpa, parameters) / known(stirrups.spacing_mm)


def _bent_bars_n_mm(span: Span, position: float, reach_m: float, parameters: Parameters) -> float:
    """Ab·fy·(sin α + cos α)/s, fading as a crack through the section runs past the last bend."""
    bent = span.bent_bars
    if not bent.is_complete:
        return 0.0
    share = float(np.clip((known(bent.to_m) - distance_m(span, position)) / reach_m, 0, 1))
    area = share * known(bent.count) * circle_mm2(known(bent.diameter_mm))
    angle = math.radians(known(bent.angle_deg))
    force = area * _counted_mpa(bent.yield_mpa, parameters)
    return force * (math.sin(angle) + math.cos(angle)) / known(bent.spacing_mm)


def _slope(tendon: Tendon, at_m: float, reach_m: float) -> float:
    """The slope at which a tendon lifts a section: the lesser of its mean slopes on either side.

    A crack reaches to both sides, so the lift has no step at a kink.
    """

    def mean_slope(from_m: float, to_m: float) -> float:
        fall_mm = tendon_depth_mm(tendon, to_m) - tendon_depth_mm(tendon, from_m)
        return fall_mm / (1e3 * (to_m - from_m))

    behind_m = max(at_m - reach_m, tendon.start_m)
    behind = mean_slope(behind_m, max(at_m, behind_m + 1e-3))
    return round(min(behind, mean_slope(at_m, at_m + reach_m)), 9)
