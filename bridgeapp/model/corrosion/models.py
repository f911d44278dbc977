"""The models of chloride-induced and carbonation-induced corrosion, for PC and RC members."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import ClassVar

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.corrosion.fick import NEVER_YEARS, ingress_kg_m3, initiation_years
from bridgeapp.model.corrosion.initiation import Carbonation, Ingress, Samples
from bridgeapp.model.corrosion.laws import STEEL_MG_CM2_PER_MM, PropagationLaw, SectionLoss
from bridgeapp.model.corrosion.measured_loss import MeasuredLoss
from bridgeapp.model.corrosion.propagation import CorrosionHistory
from bridgeapp.model.probability.distributions import Distribution

Drawn = Callable[[str], Array]
"""A variable's values, by its name."""

CARBONATION = tuple(
    f"carbonation.{name}"
    for name in (
        *("rate_factor", "cover_left_mm", "cover_left_in_chloride_mm"),
        *("first_rate_mg_cm2_y", "cracking_factor"),
    )
)
CORE_FACTORS = {"surface_factor": "core_surface", "diffusion_factor": "core_diffusion"}
"""For the factors on the site's C0 and D, those on a core's. Each pair is high or low together."""
_TYPICAL_AGE = 50
_LEAST = 1e-9
"""What stands for a rate, a depth or an amount that is drawn at or below zero."""


def _positive(values: Real) -> Array:
    return np.maximum(values, _LEAST)


def cracking_loss_by_cover(cover_mm: float) -> float:
    """The corrosion loss in mg/cm² that cracks this cover.

    It is the shoreline study's table 4, continued to zero and along its last slope.
    """
    covers, losses = (0, 25, 50, 70, 75, 100, 600), (0, 2.2, 7.6, 11.84, 12.9, 18.3, 126.3)
    return float(np.interp(cover_mm, covers, losses))


def cracking_loss_by_pressure(
    cover_mm: Real, bar_mm: float, strength_mpa: Real, modulus_mpa: float
) -> Real:
    """The corrosion loss Wc that cracks the cover (pier slab study, eq. 9).

    It is the rust that splits the cover, and that fills a 0.1 mm crack.
    """
    c, bar, f = cover_mm, bar_mm, strength_mpa
    splitting = ((0.028 - 0.0005 * bar) * c - 0.0292 * bar + 1.27) * (1.07 - 0.0055 * f)
    splitting *= 0.22 * ((2 * c + bar) ** 2 + bar**2) / (modulus_mpa * (c + bar)) * f ** (2 / 3)
    filling = ((0.0007 * bar - 0.04) * c + 0.0663 * bar + 5.92) * (1.04 - 0.0016 * f)
    filling *= (c + bar) / (5 * c + 3 * bar) * 0.1
    return STEEL_MG_CM2_PER_MM / (2 * np.pi) * (splitting + filling)


@dataclass(frozen=True)
class Corrosion(ABC):
    """A member's exposure and the random variables of its model, by name."""

    surface_kg_m3: float
    diffusion_cm2_y: float
    cover_mm: float
    diameter_mm: float
    """The diameter of the outermost steel."""
    variables: tuple[tuple[str, Distribution], ...]
    carbonation_mm: float = field(default=0.0, kw_only=True)
    """The carbonation depth after one year. Above 0, the variables include `CARBONATION`."""
    cores: tuple[tuple[float, float], ...] = field(default=(), kw_only=True)
    """Each core's own C0 and D. With any, the variables include the values of `CORE_FACTORS`."""
    losses: tuple[MeasuredLoss, ...] = field(default=(), kw_only=True)

    GROUP: ClassVar[str]
    NAMES: ClassVar[tuple[str, ...]]
    STRENGTH_LOSS: ClassVar[str]

    @cached_property
    def random(self) -> list[str]:
        """The names of the variables that need a standard normal value of their own."""
        varying = {name for name, variable in self.variables if variable.sd > 0}
        own = (name for name, _ in self.variables if name not in CORE_FACTORS.values())
        return [name for name in own if varying & {name, CORE_FACTORS.get(name)}]

    @property
    def nominal_ingress(self) -> tuple[float, float]:
        """C0 and D of the core that brings most chloride to the steel; the site's without cores."""
        return max(
            self.cores,
            key=lambda core: float(ingress_kg_m3(core[0], core[1], self.cover_mm, _TYPICAL_AGE)),
            default=(self.surface_kg_m3, self.diffusion_cm2_y),
        )

    def can_reach_limit(self, distance: float) -> bool:
        """Whether the surface chloride reaches the limit for corrosion anywhere within this
        distance of the medians, in standard normal space. If not, that is about as rare as
        Φ(−distance), or rarer.
        """
        bearing = ("content_factor", "surface_factor", "limit_kg_m3", "initial_kg_m3")
        u = np.random.default_rng(0).standard_normal((2000, len(self.random)))
        u *= np.isin(self.random, bearing)
        u *= distance / _positive(np.linalg.norm(u, axis=1, keepdims=True))
        return any((one.surface >= one.needed).any() for one in self.history(u).samples.ingresses)

    def variable(self, name: str) -> Distribution:
        """The distribution of the variable with this name."""
        return dict(self.variables)[name]

    def with_variables(self, variables: dict[str, Distribution]) -> "Corrosion":
        """The same member with these variables added or replaced."""
        return replace(self, variables=tuple((dict(self.variables) | variables).items()))

    def history(
        self, u: Array, to_normal: Callable[[Array], Array] = np.asarray
    ) -> CorrosionHistory:
        """The corrosion history at standard normal points, with a column for each of `random`.

        The points may be of another kind, if `to_normal` turns them into standard normal ones.
        """

        shared = {of_core: name for name, of_core in CORE_FACTORS.items()}

        def score(name: str) -> Array:
            if name not in self.random:
                return np.zeros(len(u))
            return to_normal(u[:, self.random.index(name)])

        def drawn(name: str) -> Array:
            return self.variable(name).from_normal(score(shared.get(name, name)))

        return CorrosionHistory(self._samples(drawn), self.diameter_mm, self.losses)

    def at_means(self) -> CorrosionHistory:
        """The corrosion history of one sample, with every variable at its mean."""
        return CorrosionHistory(
            self._samples(lambda n: np.array([self.variable(n).mean])),
            self.diameter_mm,
            self.losses,
        )

    @abstractmethod
    def _samples(self, drawn: Drawn) -> Samples: ...

    @property
    @abstractmethod
    def nominal_cracking_loss(self) -> float:
        """The corrosion loss in mg/cm² that cracks the nominal cover."""


class PrestressedCorrosion(Corrosion):
    """The corrosion model of a prestressed girder, after the shoreline study."""

    GROUP, STRENGTH_LOSS = "pc_chloride", "strength_loss"
    NAMES = (
        *("cover_error_mm", "surface_factor", "diffusion_factor", "initial_kg_m3", "limit_kg_m3"),
        *("cracking_factor", "first_rate_mg_cm2_y", "top_rate_mg_mm2_y", "strength_loss"),
        *("void_chance", "wire_life_years", "wire_life_shape"),
    )

    def _samples(self, drawn: Drawn) -> Samples:
        return _PrestressedSamples(self, drawn)

    @property
    def nominal_cracking_loss(self) -> float:
        """The corrosion loss in mg/cm² that cracks the nominal cover."""
        return cracking_loss_by_cover(self.cover_mm)


@dataclass(frozen=True)
class ReinforcedCorrosion(Corrosion):
    """The corrosion model of a reinforced member, after the pier slab study."""

    strength_mpa: float
    modulus_mpa: float

    GROUP, STRENGTH_LOSS = "rc_chloride", "capacity_loss"
    NAMES = (
        *("limit_kg_m3", "content_factor", "surface_factor", "cover_error_mm", "diffusion_factor"),
        *("cracking_factor", "strength_factor", "first_rate_mg_cm2_y", "later_rate_mg_cm2_y"),
        "capacity_loss",
    )

    def _samples(self, drawn: Drawn) -> Samples:
        return _ReinforcedSamples(self, drawn)

    @property
    def nominal_cracking_loss(self) -> float:
        """The corrosion loss in mg/cm² that cracks the nominal cover."""
        sizes = self.cover_mm, self.diameter_mm
        return float(max(cracking_loss_by_pressure(*sizes, self.strength_mpa, self.modulus_mpa), 0))


@dataclass(eq=False)
class _Samples(ABC):
    member: Corrosion
    x: Drawn

    @cached_property
    def cover_mm(self) -> Array:
        return np.maximum(self.member.cover_mm + self.x("cover_error_mm"), 1)

    @cached_property
    def ingresses(self) -> list[Ingress]:
        member, x = self.member, self.x
        factor = x("content_factor") if "content_factor" in member.NAMES else 1.0
        initial = x("initial_kg_m3") if "initial_kg_m3" in member.NAMES else 0.0
        surface = np.maximum(member.surface_kg_m3 * factor * x("surface_factor"), 0)
        diffusion = _positive(member.diffusion_cm2_y * x("diffusion_factor"))
        needed = _positive(x("limit_kg_m3")) - initial
        found = [Ingress(surface, diffusion, initial, needed)]
        if member.cores:
            on_surface, on_diffusion = map(x, CORE_FACTORS.values())
            found += [
                Ingress(c0 * on_surface, d * on_diffusion, initial, needed)
                for c0, d in member.cores
            ]
        return found

    @cached_property
    def chloride_initiation_years(self) -> Array:
        ages = (
            initiation_years(surface, diffusion, self.cover_mm, needed)
            for surface, diffusion, _, needed in self.ingresses
        )
        return reduce(np.minimum, ages)

    @property
    @abstractmethod
    def law(self) -> PropagationLaw: ...

    @cached_property
    def section_loss(self) -> SectionLoss:
        is_tendon = isinstance(self.member, PrestressedCorrosion)
        return SectionLoss(is_tendon, _positive(self.x(self.member.STRENGTH_LOSS)))

    @cached_property
    def carbonation(self) -> Carbonation | None:
        """Depth k·√t; the shoreline study's propagation; after cracking, the member's own law."""
        if not self.member.carbonation_mm:
            return None
        factor, cover_left, in_chloride, rate, cracking = map(self.x, CARBONATION)
        is_salty = reduce(np.logical_or, (one.surface >= one.needed for one in self.ingresses))
        cover_left = np.where(is_salty, np.maximum(in_chloride, cover_left), cover_left)
        rate_mm = _positive(self.member.carbonation_mm * factor)
        years = (np.maximum(self.cover_mm - cover_left, 0) / rate_mm) ** 2
        needed = _positive(cracking_loss_by_cover(self.member.cover_mm) * cracking)
        law = PropagationLaw(_positive(rate), needed, self.law.top_rate, self.law.growth)
        return Carbonation(rate_mm, np.minimum(years, NEVER_YEARS), law)


class _PrestressedSamples(_Samples):
    """Samples of a prestressed girder (shoreline study, eqs. 1 to 10)."""

    @cached_property
    def loss_per_crack_mm(self) -> Array:
        return 100 * 0.141 * np.exp(np.minimum(1.078 * self.cover_mm / self.member.diameter_mm, 50))

    @cached_property
    def law(self) -> PropagationLaw:
        return PropagationLaw(
            first_rate=_positive(self.x("first_rate_mg_cm2_y")),
            cracking_loss=_positive(self.member.nominal_cracking_loss * self.x("cracking_factor")),
            top_rate=100 * _positive(self.x("top_rate_mg_mm2_y")),
            growth=100 * 54.82 * self.cover_mm**-1.17 / self.loss_per_crack_mm,
        )

    @cached_property
    def fracture(self) -> tuple[Array, Array, Array]:
        probability, life, shape = map(
            self.x, ("void_chance", "wire_life_years", "wire_life_shape")
        )
        return np.clip(probability, 0, 1), _positive(life), np.clip(shape, 0.1, 50)


class _ReinforcedSamples(_Samples):
    """Samples of a reinforced member (pier slab study, eqs. 2 to 11)."""

    member: ReinforcedCorrosion
    fracture, loss_per_crack_mm = None, math.nan

    @cached_property
    def law(self) -> PropagationLaw:
        member, x = self.member, self.x
        concrete = _positive(member.strength_mpa * x("strength_factor")), member.modulus_mpa
        needed = cracking_loss_by_pressure(self.cover_mm, member.diameter_mm, *concrete)
        return PropagationLaw(
            first_rate=_positive(x("first_rate_mg_cm2_y")),
            cracking_loss=_positive(_positive(needed) * x("cracking_factor")),
            top_rate=_positive(x("later_rate_mg_cm2_y")),
            growth=None,
        )
