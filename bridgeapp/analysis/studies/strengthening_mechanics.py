"""What external tendons do to an RC T-girder span, by the mechanics (Oyama and others, section 3).

A girder's degree takes its inertia from cracked to gross, which draws load to it, and adds
that share of the prestress that cancels the tension at its soffit under service load.
"""

from functools import cached_property

import numpy as np

from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.repairs.external_tendons import ExternalTendons
from bridgeapp.analysis.structure.check_locations import MIDSPAN, near_supports
from bridgeapp.analysis.structure.load_effects import load_effects
from bridgeapp.model.arrays import Array
from bridgeapp.model.design.strengthening import STEPS, Gains
from bridgeapp.model.probability.margin import Margin
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Check, Mode, Span

_DEGREES = np.linspace(0, 1, STEPS + 1)


class Mechanics:
    """The resistances and load effects of a span's girders at any degrees of strengthening."""

    def __init__(self, span: Span, parameters: Parameters) -> None:
        self._parameters = parameters
        start, end = near_supports(span)
        self._places: tuple[tuple[float, Mode], ...] = (
            (MIDSPAN, "flexure"),
            (start, "shear"),
            (end, "shear"),
        )
        self._effects = [
            [
                load_effects(span, girder, at, MODES[mode].force, parameters)
                for at, mode in self._places
            ]
            for girder in span.girder_names
        ]
        self._tendons = ExternalTendons(span, parameters)
        self.cracked_share = self._tendons.cracked_share
        self._resistances = [
            np.array([self._resistance(girder, degree) for degree in _DEGREES])
            for girder in span.girder_names
        ]

    def _resistance(self, girder: str, degree: float) -> list[float]:
        """A girder's resistance at midspan and beside each support."""
        checks = ((Check(girder=girder, position=at), mode) for at, mode in self._places)
        return [self._tendons.capacity(check, mode, degree) for check, mode in checks]

    def state(self, degrees: Array) -> Array:
        """Moment index, resistance and mean load, each (plans, girders, modes)."""
        effects = [effect for row in self._effects for pair in row for effect in pair]
        loads = self._tendons.loads(effects, degrees)
        loads = loads.reshape(*degrees.shape, len(self._places), 2)
        live_factor, found = variable(self._parameters, "loads.live_factor"), []
        for k, (_, mode) in enumerate(self._places):
            tables = zip(degrees.T, self._resistances, strict=True)
            resistance = np.stack([np.interp(r, _DEGREES, table[:, k]) for r, table in tables], 1)
            model_factor = variable(self._parameters, f"{mode}.model_factor")
            margin = Margin(loads[..., k, 0], loads[..., k, 1], live_factor, model_factor)  # type: ignore[arg-type]
            index = margin.mean(resistance) / np.sqrt(margin.variance(resistance) + 1e-12)
            found.append(np.stack([index, resistance, np.asarray(margin.load_mean)]))
        flexure, start, end = found
        return np.stack([flexure, np.where(start[0] <= end[0], start, end)], axis=-1)

    @cached_property
    def before(self) -> Array:
        """The moment index, resistance and mean load without strengthening."""
        return self.state(np.zeros((1, len(self._effects))))

    def gains(self, degrees: Array) -> Gains:
        """The factors by which these degrees raise the safety curve F and the mean resistance.

        The curve's scale is not this model's, so F rises in proportion to the index squared.
        """
        index, resistance, _ = self.state(degrees) / self.before
        factor = np.maximum(index, 0) ** 2
        return Gains(factor, np.zeros_like(factor), resistance.mean(axis=(1, 2)))
