"""Partial resistance factors from the COV of a resistance (Ishida, Oshima and Fujii)."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.structure.flexure import Section, Steel


def combined_cov(covs: Iterable[float]) -> float:
    """The COV of a resistance, from those of its independent sources (eq. 3)."""
    return math.hypot(*covs)


def rounded_cov(cov: float) -> float:
    """The COV to the nearest 5 %, as the paper rounds it before eq. 4."""
    return math.floor(cov * 20 + 0.5 + 1e-9) / 20


def resistance_factor(cov: float) -> float:
    """The resistance factor φ′, which leaves 5 % of resistances below it (eq. 4)."""
    return 1 - 1.64 * cov


@dataclass(frozen=True)
class ScatteredSection:
    """A sound section as built: its materials, losses of prestress and dimensions all vary."""

    section: Section
    creep_mpa: float
    shrinkage_mpa: float
    relaxation_mpa: float
    """The three nominal losses, which the section's prestress already allows for."""

    def resistance_knm(self, x: Mapping[str, Array]) -> Array:
        """The flexural resistance of each sample, from factors on the nominal values and errors in
        mm.

        The outline keeps its size: a taller section is a like one with all depths divided,
        and its moment multiplied, by the same factor; a wider one has stronger concrete.
        """
        section, outline = self.section, self.section.outline
        factor = {name: np.maximum(value, 0.01) for name, value in x.items()}
        taller = np.maximum(1 + x["height_error_mm"] / outline.height_mm, 0.1)
        wider = np.maximum(1 + x["width_error_mm"] / outline.top_width_mm, 0.1)
        relaxed = self.creep_mpa * (x["creep"] / factor["concrete_modulus"] - 1)
        relaxed += self.shrinkage_mpa * (x["shrinkage"] - 1)
        relaxed += self.relaxation_mpa * (x["relaxation"] - 1)

        def varied(steel: Steel, strength: Array, modulus: Array | float, lost: Array) -> Steel:
            law, flat = steel.law, steel.unbonded_mpa
            return replace(
                steel,
                depth_mm=(steel.depth_mm + x["depth_error_mm"]) / taller,
                prestress_mpa=np.maximum(steel.prestress_mpa - lost, 0),
                unbonded_mpa=None if flat is None else np.maximum(flat - lost, 0),
                law=replace(
                    law,
                    modulus_mpa=law.modulus_mpa * modulus,
                    yield_mpa=law.yield_mpa * strength,
                    top_mpa=law.top_mpa * strength,
                ),
            )

        stress = section.concrete.stress_mpa * factor["concrete_strength"] * wider * taller
        built = Section(
            outline,
            replace(section.concrete, stress_mpa=stress),
            tuple(
                varied(t, factor["tendon_strength"], factor["tendon_modulus"], relaxed)
                for t in section.tendons
            ),
            tuple(varied(b, factor["bar_yield"], 1.0, 0 * relaxed) for b in section.bars),
        )
        return x["formula"] * taller * built.whole_capacity_knm(len(taller))
