"""A span's measurements, and the observations that they make."""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from bridgeapp.model.deterioration.belief import Observation
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Measurement, Profile
from bridgeapp.records.parameters import Parameters

Found = TypeVar("Found", Measurement, Profile)

DAMAGE = ("cracking", "spalling", "steel-loss")
_CRACKING_YEARS = 0.1
"""How sharply the time of cracking is taken, which keeps the likelihood smooth."""


class Dated(NamedTuple, Generic[Found]):
    record: Found
    year: int | None
    field: str


def _listed(bridge: Bridge, name: str, span: int | None) -> Iterator[Dated[Any]]:
    """What names no span holds for every span."""
    for n, inspection in enumerate(bridge.inspections, 1):
        for k, record in enumerate(getattr(inspection, name), 1):
            if span is None or record.span in (None, span):
                yield Dated(record, inspection.year, f"inspections.{n}.{name}.{k}")


def measurements_of(bridge: Bridge, span: int | None, *kinds: str) -> list[Dated[Measurement]]:
    """Of these kinds, else of all. Damage that is listed without a size was seen."""
    found: Iterator[Dated[Measurement]] = _listed(bridge, "measurements", span)
    chosen = (m for m in found if not kinds or m.record.kind in kinds)
    return [m for m in chosen if m.record.value is not None or m.record.kind in DAMAGE[:2]]


def profiles_of(bridge: Bridge, span: int | None) -> list[Dated[Profile]]:
    found: Iterator[Dated[Profile]] = _listed(bridge, "profiles", span)
    return [p for p in found if any(point.chloride is not None for point in p.record.points)]


def last_measured(bridge: Bridge, span: int) -> int:
    years = [m.year for m in measurements_of(bridge, span)]
    return max(filter(None, years + [p.year for p in profiles_of(bridge, span)]), default=0)


def shows_damage(measurement: Measurement) -> bool:
    return measurement.kind in DAMAGE and measurement.value != 0


def mean_and_error(values: Sequence[float], error: float) -> tuple[float, float]:
    """Scatter beyond the error of measuring is the member's own, and is not averaged away."""
    count = len(values)
    own = max(statistics.variance(values) - error**2, 0) if count > 1 else 0.0
    return statistics.fmean(values), math.sqrt(error**2 / count + own * (1 + 1 / count))


@dataclass
class Evidence:
    """What a span's measurements tell its model of corrosion."""

    weighted: list[Observation] = field(default_factory=list)
    fitted: list[Observation] = field(default_factory=list)
    """Each fitted profile's chloride at the steel."""
    carbonated_mm: dict[int, float] = field(default_factory=dict)
    """By age."""
    used: set[str] = field(default_factory=set)
    """The records' fields."""

    def add_covers(self, bridge: Bridge, span: int, parameters: Parameters) -> None:
        if found := measurements_of(bridge, span, "cover"):
            values = [m.record.value or 0.0 for m in found]
            mean, error = mean_and_error(values, parameters.number("measurement.cover_sd_mm"))
            self.weighted.append(Observation("cover", 0, mean, error))
            self.used |= {m.field for m in found}

    def add_damage(
        self, bridge: Bridge, span: int, patches: Sequence[int], parameters: Parameters
    ) -> None:
        """The worst of each year counts, and a cover once cracked stays so until it is patched."""
        by_age: defaultdict[int, list[Dated[Measurement]]] = defaultdict(list)
        for m in measurements_of(bridge, span, *DAMAGE):
            if m.year and (age := m.year - (bridge.year_built or 0)) > 0:
                by_age[age].append(m)
                self.used.add(m.field)
        cracked_covers = set()
        for age, found in sorted(by_age.items()):
            cover = sum(patch < age for patch in patches)
            losses = [m.record.value or 0.0 for m in found if m.record.kind == "steel-loss"]
            if losses:
                errors = (
                    parameters.number(f"measurement.steel_loss_{n}") for n in ("sd_pct", "cov")
                )
                self.weighted.append(
                    Observation("steel-loss", age, max(losses), next(errors), next(errors))
                )
            surface = [m.record for m in found if m.record.kind != "steel-loss"]
            if any(map(shows_damage, surface)):
                if cover not in cracked_covers:
                    self.weighted.append(
                        Observation("cracking", age, 0, _CRACKING_YEARS, relation=">")
                    )
                cracked_covers.add(cover)
            elif cover not in cracked_covers and any(m.kind == "cracking" for m in surface):
                self.weighted.append(Observation("cracking", age, 0, _CRACKING_YEARS, relation="<"))
