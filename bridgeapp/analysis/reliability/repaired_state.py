"""What stands at a check in a given year, once the repairs up to then have been made."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.reliability.conditional_pf import Load
from bridgeapp.analysis.repairs.history import since_renewal, treatments_of
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.corrosion.treatments import UNTREATED, Treatments
from bridgeapp.model.tendons.regrouting import Grouting
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import GROUTINGS, Action


class RepairedState(NamedTuple):
    built: int
    corroded: CorrodedSection
    posterior: Posterior | None
    groutings: frozenset[Grouting]
    treatments: Treatments
    load: Load


def _degree(works: Iterable[Action]) -> float:
    return min(sum(work.degree or 1.0 for work in works if work.kind == "external-tendons"), 1.0)


def repaired_state(
    check: PreparedCheck, planned: Sequence[Action], year: int, built: int, parameters: Parameters
) -> RepairedState:
    made = [work for work in (*check.repairs, *planned) if work.year <= year]
    renewed, works = since_renewal(made, check.span, check.check.girder)
    corroded, posterior = (check.corroded, check.posterior) if renewed is None else check.renewed
    built = built if renewed is None else renewed
    groutings = frozenset(
        Grouting(work.year - built, work.kind == "regrout-inhibitor")
        for work in works
        if work.kind in GROUTINGS and corroded.ducts
    )
    bond = 1 - parameters.number("tendon.bond_loss") if corroded.ducts and not groutings else 1.0
    margin, gain, ratio, factor = check.margin, 0.0, 1.0, 1.0
    if any(work.kind == "external-tendons" for work in made):
        girders = check.external.span.girder_names
        degrees = [_degree(since_renewal(made, check.span, girder)[1]) for girder in girders]
        gain, ratio = check.strengthened(_degree(works), tuple(degrees))
    if limits := [work.factor for work in works if work.kind == "load-limit"]:
        factor = parameters.number("repair.load_factor") if limits[-1] is None else limits[-1]
    if (ratio, factor) != (1, 1):
        margin = replace(margin, dead=ratio * margin.dead, live=ratio * factor * margin.live)
    treatments = treatments_of(works, built, parameters) if posterior else UNTREATED
    return RepairedState(
        built, corroded, posterior, groutings, treatments, Load(margin, bond, gain)
    )
