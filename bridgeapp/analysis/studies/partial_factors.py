"""Partial factors: from given COVs, and for a bridge's own section."""

from collections.abc import Callable, Sequence
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.reliability.importance_factors import meaning_of, ranked_factors
from bridgeapp.analysis.studies.results import PartialFactor, ResistanceStatistics, SectionFactors
from bridgeapp.messages import message
from bridgeapp.model.arrays import Array
from bridgeapp.model.design import partial_factors as model
from bridgeapp.model.probability.distributions import Distribution
from bridgeapp.model.probability.first_order import fosm
from bridgeapp.model.probability.nataf import Joint
from bridgeapp.model.probability.streams import blocks
from bridgeapp.records.fields import Record, number
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.parsing import parse

SAMPLES = 100_000
FLEXURE_PHI = 0.85
"""The resistance factor φ′ for the ultimate moment, from table 8."""

JOINT_KEYS = {"steel": (4.20, 0.273), "multiple": (1.00, 0.297), "trapezoid": (1.65, 0.198)}
"""The bias and COV of the resistance formula for each kind of joint key, from table 7."""

_SIZES = ("depth_error_mm", "width_error_mm", "height_error_mm")
_NAMES = (
    *("formula", "concrete_strength", "concrete_modulus", "bar_yield", "tendon_strength"),
    *("tendon_modulus", "creep", "shrinkage", "relaxation", *_SIZES),
)


class _Covs(Record):
    cov: Annotated[tuple[Annotated[float, number(0, 1)], ...], Field(min_length=1, max_length=50)]


def partial_factor(covs: Sequence[Any]) -> PartialFactor:
    """The resistance factor φ for the COV that these COVs combine to."""
    cov = model.combined_cov(parse(_Covs, {"cov": list(covs)}).cov)
    phi, rounded = model.resistance_factor(cov), model.rounded_cov(cov)
    is_meaningless = min(phi, model.resistance_factor(rounded)) <= 0
    return PartialFactor(
        cov=cov,
        phi=phi,
        cov_rounded=rounded,
        phi_rounded=round(model.resistance_factor(rounded), 12),
        warnings=[message("phi-not-positive")] * is_meaningless,
    )


def section_factors(prepared: PreparedBridge) -> list[SectionFactors]:
    """Partial factors for each span, at the section in flexure with the least reserve."""
    assessed, seed = prepared.assessed, prepared.options.seed
    found = []
    for span in assessed.exposures:
        sound = [c for c in assessed.of_span(span) if c.mode == "flexure" and _reserve(c) > 0]
        if sound:
            worst = min(sound, key=lambda check: round(_reserve(check), 9))
            found.append(_section_factors(worst, prepared.parameters, seed, prepared.tick))
    return found


def _reserve(check: PreparedCheck) -> float:
    return check.corroded.sound_capacity / (check.margin.dead + check.margin.live)


def _section_factors(
    check: PreparedCheck, parameters: Parameters, seed: int, tick: Tick
) -> SectionFactors:
    def entered(name: str) -> float:
        return parameters.number(f"partial.{name}")

    losses = (entered(f"{name}_loss_mpa") for name in ("creep", "shrinkage", "relaxation"))
    section = model.ScatteredSection(check.corroded.section, *losses)
    load = entered("dead_factor") * check.margin.dead + entered("live_factor") * check.margin.live
    usual = {name: variable(parameters, f"partial.{name}") for name in _NAMES}

    def resistance(x: Array) -> Array:
        tick()
        return section.resistance_knm(dict(zip(_NAMES, x.T, strict=True)))

    def case(name: Any, mean: float, sd: float) -> ResistanceStatistics:
        phi, beta = model.resistance_factor(sd / mean), (mean - load) / max(sd, 1e-6 * mean)
        return ResistanceStatistics(case=name, mean=mean, cov=sd / mean, phi=phi, beta=beta)

    joint = Joint.independent(list(usual.values()))
    linear = fosm(resistance, joint, step=0.1)
    alpha_squared = np.zeros(len(_NAMES)) if linear is None else linear.shares
    mean = float(resistance(np.array([[v.mean for v in usual.values()]]))[0])

    def by_fosm(name: str, left: dict[str, float]) -> ResistanceStatistics:
        """The resistance by FOSM, with the named standard deviations scaled by these ratios."""
        scales = np.array([left.get(variable_name, 1.0) for variable_name in _NAMES])
        return case(
            name, mean, (linear.sd if linear else 0) * float(np.sqrt(alpha_squared @ scales**2))
        )

    normal = (block.normal("partial", len(_NAMES)) for block in blocks(seed, SAMPLES))
    sampled = np.concatenate([resistance(joint.from_normal(u)) for u in normal])
    concrete = {"concrete_strength": _sd_ratio(usual["concrete_strength"], entered)}
    sizes = dict.fromkeys(_SIZES, entered("tighter_tolerance"))
    nominal, xi = check.corroded.sound_capacity, parameters.optional("partial.xi")
    ratio = FLEXURE_PHI * nominal / load
    return SectionFactors(
        place=check.place,
        nominal_resistance=nominal,
        load=load,
        cases=[
            by_fosm("fosm", {}),
            case("monte-carlo", float(sampled.mean()), float(sampled.std())),
            by_fosm("better-concrete", concrete),
            by_fosm("tighter-tolerances", sizes),
            by_fosm("both", concrete | sizes),
        ],
        shares=ranked_factors((f"partial.{name}" for name in _NAMES), alpha_squared, meaning_of),
        table_phi=FLEXURE_PHI,
        ratio=ratio,
        xi=xi,
        passes=None if xi is None else xi * ratio >= 1,
    )


def _sd_ratio(strength: Distribution, entered: Callable[[str], float]) -> float:
    better_sd = entered("better_concrete_cov") * strength.mean
    return better_sd / strength.sd if strength.sd > better_sd else 1.0
