"""What defines a parameter."""

from dataclasses import dataclass
from typing import Literal

from bridgeapp.messages.language import N_

Basis = Literal["assumed", "unverified", "calibrated", "entered", "measured", "source"]
"""Weakest first."""

Value = bool | int | float | str | tuple[float, ...]

MINO = N_("Mino and Morikawa")
SHORELINE = N_("Shoreline PC girder study")
OYAMA = N_("Oyama, Morikawa, Katayama and Miyamoto")
ISHIDA = N_("Ishida, Oshima and Fujii")
PIER = N_("Splash-zone pier slab study")
HIGHWAY_CODE = N_("Specifications for Highway Bridges")
JSCE = N_("JSCE Standard Specifications")

SAMPLED_GROUPS = ("pc_chloride", "rc_chloride", "carbonation")
"""Their models draw every parameter, so any of them may be given a scatter at no cost."""
INTEGRATED_GROUPS = ("loads", "concrete", "steel", "tendon", "undrilled")
"""A scatter given to one of their fixed numbers is integrated by repeating the assessment."""


@dataclass(frozen=True)
class Parameter:
    name: str
    meaning: str
    value: Value | None
    """The mean, for a random variable; None for what counts only once it is entered."""
    unit: str
    limits: tuple[float, float]
    basis: Basis
    source: str = ""
    distribution: str | None = None
    cov: float | None = None
    sd: float | None = None
    """In place of `cov`."""
    lower: float | None = None
    upper: float | None = None
    """The ends of a beta distribution; any other is truncated at them."""
    choices: tuple[str, ...] = ()
    whole: bool = False
    overridden: bool = False

    @property
    def group(self) -> str:
        return self.name.split(".")[0]

    @property
    def mean(self) -> float:
        assert isinstance(self.value, int | float)
        return float(self.value)

    @property
    def deviation(self) -> float:
        """The standard deviation; 0 for a fixed value."""
        return self.sd or (self.cov * abs(self.mean) if self.cov else 0.0)

    @property
    def may_scatter(self) -> bool:
        is_real = type(self.value) in (int, float) and not self.whole
        in_beta = self.group in SAMPLED_GROUPS + INTEGRATED_GROUPS
        return self.distribution is not None or (is_real and in_beta)
