"""Flexural capacity of a reinforced or prestressed section, wire by wire."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.interning import hashed_once
from bridgeapp.model.structure.outline import Outline

NO_RUPTURE = 1e3
"""A rupture strain that is never reached."""


@dataclass(frozen=True)
class ConcreteLaw:
    """The stress-strain curve of concrete.

    A parabola up to `stress_mpa` at `peak_strain`, flat to `crushing_strain`; no tension.
    """

    stress_mpa: Real
    peak_strain: float
    crushing_strain: float


@dataclass(frozen=True)
class SteelLaw:
    """The stress-strain curve of steel.

    Elastic to yield, straight to the end of hardening, then flat; alike in compression.
    """

    modulus_mpa: Real
    yield_mpa: Real
    top_mpa: Real
    top_strain: float
    rupture_strain: float = NO_RUPTURE

    @property
    def hardening_mpa(self) -> Real:
        """The slope of the hardening branch."""
        run = np.maximum(self.top_strain - self.yield_mpa / self.modulus_mpa, 1e-9)
        return np.minimum((self.top_mpa - self.yield_mpa) / run, self.modulus_mpa)


@hashed_once
@dataclass(frozen=True)
class Steel:
    """A tendon or a row of bars, lumped at one depth."""

    depth_mm: Real
    area_mm2: Real
    law: SteelLaw
    prestress_mpa: Real = 0.0
    unbonded_mpa: Real | None = None
    """The stress of an unbonded tendon at failure, whatever the strain beside it."""
    lost_prestress_mpa: float = 0.0
    """How far `prestress_mpa` lies below the highest prestress designed or measured."""

    @property
    def is_bonded(self) -> bool:
        """Whether the steel strains with the concrete beside it."""
        return self.unbonded_mpa is None

    def row(self) -> Array:
        """The steel as a row of the kernel's table.

        An unbonded tendon sits far along a plateau at its stress.
        """
        law, flat = self.law, self.unbonded_mpa
        if flat is None:
            prestrain = self.prestress_mpa / law.modulus_mpa
            hardening = law.hardening_mpa
            intercept = law.yield_mpa * (1 - hardening / law.modulus_mpa)
            curve = (prestrain, law.modulus_mpa, intercept, hardening, law.top_mpa)
        else:
            curve = (1.0, law.modulus_mpa, flat, 0.0, flat)
        return _columns(self.depth_mm, self.area_mm2, *curve)


def _columns(*values: Real) -> Array:
    if not any(isinstance(value, np.ndarray) for value in values):
        return np.array([values], float)
    return np.atleast_2d(np.stack(np.broadcast_arrays(*values), axis=-1).astype(float))


def pannell_stress_mpa(
    tendons: Steel, concrete_mpa: float, width_mm: float, length_mm: float
) -> float:
    """The stress at failure of a section's unbonded tendons, taken together (Pannell)."""
    ratio = tendons.area_mm2 / (width_mm * tendons.depth_mm)
    effective = ratio * tendons.prestress_mpa / concrete_mpa
    hinge = 10 * ratio * 0.0035 * tendons.law.modulus_mpa * tendons.depth_mm
    hinge /= length_mm * concrete_mpa
    stress = concrete_mpa / ratio * (effective + hinge) / (1 + 2 * hinge)
    return float(np.maximum(np.minimum(stress, tendons.law.yield_mpa), tendons.prestress_mpa))


@hashed_once
@dataclass(frozen=True)
class Section:
    """A concrete section with its tendons and bars. Depths run from the face in compression."""

    outline: Outline
    concrete: ConcreteLaw
    tendons: tuple[Steel, ...]
    bars: tuple[Steel, ...] = ()

    @cached_property
    def rupture_strains(self) -> Array:
        """The rupture strain of each sound tendon. An unbonded one never reaches its own."""
        return np.array([t.law.rupture_strain if t.is_bonded else NO_RUPTURE for t in self.tendons])

    @cached_property
    def _steel(self) -> Array:
        return np.stack(np.broadcast_arrays(*(s.row() for s in self.tendons + self.bars)), axis=1)

    def capacity_knm(self, share: Array, rupture_strain: Array) -> Array:
        """The peak of the moment-curvature path for each sample.

        Both arguments have the shape (samples, tendons, wires). `share` is a wire's force
        as a share of the whole sound tendon's at the same strain, and 0 once it is broken.
        """
        return np.asarray(self.capacities_knm(share, rupture_strain, self._whole)[0])

    def capacities_knm(self, share: Array, rupture_strain: Array, left: Array) -> Array:
        """The same as (cases, samples), where each case is a row of `left`: the fraction that is
        left of each tendon's area, and then of each row of bars'.

        Less prestress leaves a brittle wire more strain before it breaks. No credit is taken
        for that: where prestress was lost, the lower of the capacities before and after counts.
        """
        peaks = self._peaks(share, rupture_strain, left)[..., 0] / 1e6
        if any(tendon.lost_prestress_mpa for tendon in self.tendons):
            return np.minimum(peaks, self._before_loss.capacities_knm(share, rupture_strain, left))
        return np.asarray(peaks)

    @property
    def _whole(self) -> Array:
        return np.ones((1, len(self.tendons) + len(self.bars)))

    @cached_property
    def _before_loss(self) -> "Section":
        tendons = (
            replace(t, prestress_mpa=t.prestress_mpa + t.lost_prestress_mpa, lost_prestress_mpa=0.0)
            for t in self.tendons
        )
        return replace(self, tendons=tuple(tendons))

    @cached_property
    def _concrete(self) -> Array:
        law = self.concrete
        return _columns(law.stress_mpa, law.peak_strain, law.crushing_strain)

    def _peaks(self, share: Array, rupture_strain: Array, left: Array) -> Array:
        from bridgeapp.model.structure.flexure_kernel import peak_moments

        layers = self.outline.layers
        share, rupture_strain = np.ascontiguousarray(share), np.ascontiguousarray(rupture_strain)
        moments = peak_moments(layers, self._concrete, self._steel, share, rupture_strain, left)
        if np.isnan(moments).any():
            raise ArithmeticError("the section's equilibrium was not found")
        return moments

    def sound_state(self) -> tuple[float, float, Array, Array]:
        """The sound section at its peak moment: neutral axis, curvature, and each steel's strain
        and stress.
        """
        rupture = self.rupture_strains.reshape(1, -1, 1)
        _, axis, curvature = self._peaks(np.ones_like(rupture), rupture, self._whole)[0, 0].tolist()
        depth, _, prestrain, modulus, intercept, hardening, top = self._steel[0].T
        strain = prestrain + curvature * (depth - axis)
        stress = np.minimum(
            modulus * abs(strain), np.minimum(intercept + hardening * abs(strain), top)
        )
        return axis, curvature, strain, np.copysign(stress, strain)

    def whole_capacity_knm(self, samples: int) -> Array:
        """The flexural capacity of each sample, with every wire sound."""
        rupture = np.tile(self.rupture_strains[:, None], (samples, 1, 1))
        return self.capacity_knm(np.ones_like(rupture), rupture)

    def sound_capacity_knm(self) -> float:
        """The flexural capacity without any corrosion."""
        return float(self.whole_capacity_knm(1)[0])
