"""Repairs as the models take them: in order, since the last replacement, and by age."""

from collections.abc import Iterable
from dataclasses import replace

from bridgeapp.analysis.random_variables import variable
from bridgeapp.model.corrosion.treatments import Treatments
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import TREATMENTS, Action


def since_renewal(
    works: Iterable[Action], span: int, girder: str | None
) -> tuple[int | None, list[Action]]:
    """The year of the girder's last replacement, if any, and the work on what stands since."""
    own = sorted((work for work in works if work.covers(span, girder)), key=lambda work: work.year)
    renewed = max((work.year for work in own if work.kind == "replace"), default=None)
    return renewed, [work for work in own if work.year >= (renewed or 0)]


def done_on_span(bridge: Bridge, number: int) -> list[Action]:
    """The repairs that reached all its girders."""
    girders: list[str | None] = [*bridge.spans[number - 1].girder_names] or [None]
    return [work for work in bridge.repairs if all(work.covers(number, g) for g in girders)]


def treatments_of(works: Iterable[Action], built: int, parameters: Parameters) -> Treatments:
    years = [(work.kind, work.year) for work in works]
    ages = (tuple(sorted({year - built for k, year in years if k == kind})) for kind in TREATMENTS)
    found = Treatments(next(ages), next(ages), next(ages), next(ages))
    if found.desalinations:
        found = replace(found, removed=parameters.number("repair.desalination_share"))
    if found.coatings:
        found = replace(found, coating_life=variable(parameters, "repair.coating_life_years"))
    if found.protections:
        life = variable(parameters, "repair.cathodic_protection_life_years")
        found = replace(found, protection_life=life)
    return found
