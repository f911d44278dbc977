"""Cracks, spalling and section loss on record, as evidence for a span's model of corrosion."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from bridgeapp.analysis.evidence.measurements import Evidence, measurements_of
from bridgeapp.model.corrosion.measured_loss import MeasuredLoss
from bridgeapp.model.corrosion.models import Corrosion
from bridgeapp.model.corrosion.posterior import Observation
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.measurement import Measurement
from bridgeapp.records.parameters import Parameters

_CRACKING_YEARS = 0.1
"""The standard deviation given to a time of cracking, which keeps the likelihood smooth."""
_FADES_FROM = 0.75
"""The share of the width that counts from which a finer crack counts in part, to avoid a step."""


def _by_width(crack: Measurement, parameters: Parameters) -> float:
    if crack.value is None:
        return 1.0
    width = parameters.number("measurement.corrosion_crack_mm")
    return float(np.interp(crack.value, (_FADES_FROM * width, width), (0, 1)))


def _sign_of_corrosion(found: Measurement, parameters: Parameters) -> float:
    """How far a crack or spalling counts as a cover cracked by corrosion, from 0 to 1."""
    if found.kind == "spalling" or found.crack == "corrosion":
        return float(found.value != 0)
    return 0.0 if found.crack == "other" else _by_width(found, parameters)


def shows_damage(found: Measurement, parameters: Parameters) -> bool:
    """Whether a measurement records section loss, spalling, or a crack that matters.

    A fine crack does not, unless it runs along the steel.
    """
    if found.kind == "cracking" and found.crack != "corrosion":
        return _by_width(found, parameters) == 1
    return found.kind in ("cracking", "spalling", "steel-loss") and found.value != 0


def cracks_of_unstated_kind(bridge: Bridge) -> list[str]:
    """The paths of the empty fields in which cracks would say whether they run along the steel."""
    cracks = measurements_of(bridge, None, "cracking")
    unstated = (m.field for m in cracks if m.record.crack is None and m.record.value != 0)
    return [f"{at}.{'direction' if '.damage.' in at else 'crack'}" for at in unstated]


def add_cracks(
    evidence: Evidence, bridge: Bridge, span: int, patches: Sequence[int], parameters: Parameters
) -> None:
    """Adds whether the cover was seen to have cracked, in each year that has a record of it.

    The worst of each year counts, and a cover once cracked stays so until it is patched.
    """
    by_age: defaultdict[int, list[Measurement]] = defaultdict(list)
    for found, year, field in measurements_of(bridge, span, "cracking", "spalling"):
        is_other = found.kind == "cracking" and found.crack == "other"
        if year and (age := year - (bridge.year_built or 0)) > 0 and not is_other:
            by_age[age].append(found)
            evidence.used.add(field)
    cracked: defaultdict[int, float] = defaultdict(float)
    for age, records in sorted(by_age.items()):
        cover = sum(patch < age for patch in patches)
        seen = max(_sign_of_corrosion(found, parameters) for found in records)
        cracked[cover] = max(cracked[cover], seen)
        none_seen = any(found.kind == "cracking" and found.value == 0 for found in records)
        unsure = Observation("cracking", age, 0, _CRACKING_YEARS)
        edge = parameters.number("measurement.crack_right") - 0.5
        if seen:
            evidence.weighted.append(unsure._replace(relation=">", right=0.5 + edge * seen))
        if none_seen and (trust := 1 - cracked[cover]):
            evidence.weighted.append(unsure._replace(relation="<", right=0.5 + edge * trust))


def with_losses(
    evidence: Evidence, bridge: Bridge, span: int, corrosion: Corrosion, parameters: Parameters
) -> Corrosion:
    """The model with the measured section losses, each growing at its mean rate since building.

    Without a date a loss holds at every age. Without a date or the year built, no rate is known.
    """
    built, worst = bridge.year_built or 0, dict[int, float]()
    for found, year, field in measurements_of(bridge, span, "steel-loss"):
        age = max((year or 0) - built, 0)
        worst[age] = max(worst.get(age, 0), found.value or 0)
        evidence.used.add(field)
        if found.value and not (built and age):
            evidence.losses_without_rate.append(field)
    losses = []
    for age, percent in sorted(worst.items()):
        yearly = percent / 100 / age if built and age else 0.0
        losses += [MeasuredLoss(age, percent / 100, yearly)] * bool(percent)
        if age:
            sd, cov = (parameters.number(f"measurement.steel_loss_{n}") for n in ("sd_pct", "cov"))
            evidence.imposed.append(Observation("steel-loss", age, percent, sd, cov))
    return replace(corrosion, losses=tuple(losses))
