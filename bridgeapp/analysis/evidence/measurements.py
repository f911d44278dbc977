"""A span's measurements, and the observations that they make."""

import math
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from bridgeapp.analysis.evidence.recorded_damage import measured_damage
from bridgeapp.model.corrosion.models import Corrosion
from bridgeapp.model.corrosion.posterior import Observation
from bridgeapp.model.probability.distributions import distribution
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.measurement import Measurement, Profile
from bridgeapp.records.parameters import Parameters

Found = TypeVar("Found", Measurement, Profile)

_COVER = "cover_error_mm"
FRACTILE = 1.645
"""The standard normal value that 5 % exceed."""


class Dated(NamedTuple, Generic[Found]):
    """A measurement or a chloride profile, with its inspection's year and its field's path."""

    record: Found
    year: int | None
    field: str


def _listed(bridge: Bridge, name: str, span: int | None) -> Iterator[Dated[Any]]:
    """The inspections' records of one sort for a span. One that names no span holds for all."""
    for n, inspection in enumerate(bridge.inspections, 1):
        for k, record in enumerate(getattr(inspection, name), 1):
            if span is None or record.span in (None, span):
                yield Dated(record, inspection.year, f"inspections.{n}.{name}.{k}")


def measurements_of(bridge: Bridge, span: int | None, *kinds: str) -> list[Dated[Measurement]]:
    """A span's measurements of these kinds, or of all kinds if none is named.

    Cracking or spalling that is listed without a size was seen, and so counts. So does that
    in the inspections' lists of damage.
    """
    found: list[Dated[Measurement]] = list(_listed(bridge, "measurements", span))
    found += (
        Dated(record, inspection.year, field)
        for inspection, record, field in measured_damage(bridge)
        if span is None or record.span in (None, span)
    )
    chosen = (m for m in found if not kinds or m.record.kind in kinds)
    return [
        m for m in chosen if m.record.value is not None or m.record.kind in ("cracking", "spalling")
    ]


def profiles_of(bridge: Bridge, span: int | None) -> list[Dated[Profile]]:
    """A span's chloride profiles that hold at least one value."""
    found: Iterator[Dated[Profile]] = _listed(bridge, "profiles", span)
    return [p for p in found if any(point.chloride is not None for point in p.record.points)]


def last_measured(bridge: Bridge, span: int) -> int:
    """The year of a span's latest measurement or chloride profile; 0 if none is dated."""
    years = [m.year for m in measurements_of(bridge, span)]
    return max(filter(None, years + [p.year for p in profiles_of(bridge, span)]), default=0)


class Readings(NamedTuple):
    """The statistics of repeated measurements of one quantity on a member."""

    mean: float
    error: float
    """The standard error of the mean, from measuring alone.

    Readings that differ widely must not count for less.
    """
    own_sd: float
    """The member's own standard deviation, beyond that of measuring."""

    @classmethod
    def of(cls, values: Sequence[float], error: float) -> "Readings":
        """The statistics of these values, each measured with the standard deviation `error`."""
        count = len(values)
        own = max(statistics.variance(values) - error**2, 0) if count > 1 else 0.0
        return cls(statistics.fmean(values), error / math.sqrt(count), math.sqrt(own))

    def updated(self, mean: float, sd: float) -> tuple[float, float]:
        """The posterior mean and standard deviation of the member's mean, from a normal prior."""
        gain = sd**2 / (sd**2 + self.error**2)
        return mean + gain * (self.mean - mean), sd * math.sqrt(1 - gain)


@dataclass
class Evidence:
    """What a span's measurements tell its model of corrosion."""

    weighted: list[Observation] = field(default_factory=list)
    """Whether the cover had cracked. These weight the samples."""
    fitted: list[Observation] = field(default_factory=list)
    """Each core's chloride at the steel, by its fit."""
    at_steel: list[Observation] = field(default_factory=list)
    """Each core's chloride at the steel, as measured."""
    imposed: list[Observation] = field(default_factory=list)
    """The mean cover and the section losses, which have changed the model itself."""
    losses_without_rate: list[str] = field(default_factory=list)
    """The paths of the section losses whose growth is unknown, for want of a date."""
    carbonated_mm: dict[int, float] = field(default_factory=dict)
    """The greatest measured depth of carbonation, by age."""
    used: set[str] = field(default_factory=set)
    """The paths of the records that have been used."""

    def add_covers(
        self, bridge: Bridge, span: int, corrosion: Corrosion, parameters: Parameters
    ) -> Corrosion:
        """Add the measured covers, and return the model of corrosion to use with them.

        They move the cover's mean, and leave its scatter from place to place. The thinnest
        reading is never rarer than 5 %.
        """
        if not (found := measurements_of(bridge, span, "cover")):
            return corrosion
        values = [m.record.value or 0.0 for m in found]
        seen = Readings.of(values, parameters.number("measurement.cover_sd_mm"))
        self.used |= {m.field for m in found}
        self.imposed.append(Observation("cover", 0, seen.mean, seen.error))
        prior = corrosion.variable(_COVER)
        mean, _ = seen.updated(corrosion.cover_mm + prior.mean, prior.sd)
        mean = min(mean, min(values) + FRACTILE * prior.sd)
        moved = distribution("normal", mean - corrosion.cover_mm, prior.sd)
        return corrosion.with_variables({_COVER: moved})
