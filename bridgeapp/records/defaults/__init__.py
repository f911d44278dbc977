"""Every default, defined once. Forms, reports and `docs/parameters.md` are built from it."""

from bridgeapp.records.defaults import (
    chloride,
    corroded_steel,
    design,
    estimation,
    loads,
    measurements,
    rating,
    repairs,
    screening,
    structure,
    tendons,
)
from bridgeapp.records.defaults.parameter import Basis, Parameter, Value

__all__ = ["DEFAULTS", "INCREASING", "Basis", "Parameter", "Value"]

_PARTS = (
    structure,
    loads,
    tendons,
    chloride,
    corroded_steel,
    measurements,
    screening,
    design,
    estimation,
    rating,
    repairs,
)
_ALL = [parameter for part in _PARTS for parameter in part.PARAMETERS]
_GROUPS = list(dict.fromkeys(parameter.group for parameter in _ALL))
DEFAULTS = {p.name: p for p in sorted(_ALL, key=lambda p: _GROUPS.index(p.group))}
"""By name, with each group together."""

INCREASING = (
    ("concrete.peak_strain", "concrete.crushing_strain"),
    ("steel.yield_ratio", "steel.top_ratio"),
    tuple(f"tendon.pit_depth_level_{level}_mm" for level in (1, 2, 3)),
    tuple(f"tendon.area_loss_grade_{grade}" for grade in (1, 2, 3, 4)),
    tuple(f"tendon.mass_loss_grade_{grade}_pct" for grade in (1, 2, 3, 4)),
    *(tuple(f"durability.{n}_salt_{region}" for n in ("median", "plus_sigma")) for region in "abc"),
)
"""Runs of parameters in which none may be below the one before."""
