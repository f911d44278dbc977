"""Where to drill next: the bridge reassessed under each duct's best and worst finding."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from bridgeapp.analysis.checks import AssessedChecks, CheckKey
from bridgeapp.analysis.conclusions import not_assessed
from bridgeapp.analysis.conclusions.provisional import is_urgent_beta
from bridgeapp.analysis.conclusions.verdict import status_of
from bridgeapp.analysis.evidence.drillings import Finding, Place
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import FIRST_SAMPLES, Forecast
from bridgeapp.analysis.repairs.history import work_done
from bridgeapp.analysis.results import ReliabilityIndex, Status
from bridgeapp.analysis.structure import sections
from bridgeapp.analysis.studies.results import Candidate, DrillingStudy
from bridgeapp.model.tendons.ducts import Duct
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import LEVELS, Drilling
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.options import Options
from bridgeapp.records.provisional import provisional_spans
from bridgeapp.records.scenario import GROUTINGS

_STATUSES = ("below-minimum", "below-target", "unknown", "meets")


def _unknown_ducts(
    bridge: Bridge, assessed: AssessedChecks
) -> Iterator[tuple[Place, Duct, CheckKey]]:
    """Each duct of unknown state, once for each check that it runs through."""
    for check in assessed.checks:
        tendons = sections.tendon_depths(bridge.spans[check.span - 1], check.check.position)
        for (tendon, _), duct in zip(tendons, check.corroded.ducts, strict=True):
            for side in check.sides if duct.is_unknown and check.unknown_ducts else ():
                place = check.span, check.check.girder, side, tendon.name
                found = assessed.findings.by_place.get(place, Finding())
                if found.level is None or found.had_void is None:
                    yield place, duct, check.key


def _with_finding(bridge: Bridge, place: Place, finding: dict[str, Any], year: int) -> Bridge:
    span, girder, side, tendon = place
    hole = Drilling(span=span, girder=girder, side=side, tendon=tendon, **finding)
    inspection = Inspection(date=f"{year}-12-31", drillings=(hole,))
    return bridge.model_copy(update={"inspections": (*bridge.inspections, inspection)})


def _indices(
    prepared: PreparedBridge, year: int, tell: Progress
) -> dict[CheckKey, ReliabilityIndex]:
    """β of each check in one year.

    Each is computed alone, so that those which a finding leaves alone are computed only once.
    """
    bridge, options = prepared.bridge, prepared.options
    points, provisional, found = prepared.quadrature_points(), provisional_spans(bridge), {}
    for n, check in enumerate(prepared.assessed.checks):
        alone = [replace(point, checks=point.checks[n : n + 1]) for point in points]
        forecast = Forecast(alone, [((), year)], bridge.year_built or 0, options, tell, provisional)
        found[check.key] = forecast.index((), year).model_copy(update={"governing": n})
    return found


def _lowest(
    indices: dict[CheckKey, ReliabilityIndex], only: Sequence[CheckKey] = ()
) -> ReliabilityIndex:
    chosen = [indices[key] for key in only if key in indices] or list(indices.values())
    return min(chosen, key=lambda index: index.beta)


def _status(
    prepared: PreparedBridge, indices: dict[CheckKey, ReliabilityIndex], lacks_evidence: bool
) -> Status:
    """The bridge's status, as its assessment gives it."""
    firm = {key: index for key, index in indices.items() if not index.is_provisional}
    provisional = [index.beta for index in indices.values() if index.is_provisional]
    if provisional and is_urgent_beta(prepared, min(provisional)):
        return "below-minimum"
    is_in_doubt = lacks_evidence or bool(provisional)
    return status_of(_lowest(firm) if firm else None, prepared.target, is_in_doubt)


def where_to_drill(
    bridge: Bridge, options: Options, progress: Progress = lambda share: None
) -> DrillingStudy:
    """The ducts of unknown state, ranked by what drilling them could change.

    First come those that move the verdict most, then those that move the bridge's β most, then
    those in the weakest sections.
    """
    options = options.for_any_bridge()
    prepared = PreparedBridge.of(bridge, options)
    assessed, target = prepared.assessed, prepared.target
    year = max(options.today, bridge.year_built or 0, bridge.last_inspected or 0)
    options = options.model_copy(update={"samples": options.samples or FIRST_SAMPLES})
    ducts: dict[Place, tuple[Duct, list[CheckKey]]] = {}
    for place, duct, check in _unknown_ducts(bridge, assessed):
        ducts.setdefault(place, (duct, []))[1].append(check)
    candidates: list[Candidate] = []
    lacks_evidence = not_assessed.lacks_evidence(prepared)

    def tell(share: float) -> None:
        progress(len(candidates) / len(ducts))

    for place, (duct, checks) in ducts.items():
        done = work_done(bridge, assessed.findings, *place[:2])[0]
        stays_void = duct.void and not any(work.kind in GROUTINGS for work in done)
        mildest = {"grout": "void" if stays_void else "full", "level": LEVELS[duct.least_level]}
        if_best, if_worst = (
            PreparedBridge.of(_with_finding(bridge, place, finding, year), options)
            for finding in (mildest, {"grout": "void", "level": LEVELS[-1]})
        )
        best, worst = _indices(if_best, year, tell), _indices(if_worst, year, tell)
        found = Candidate(
            span=place[0],
            girder=place[1],
            side=place[2],
            tendon=place[3],
            best=_lowest(best),
            worst=_lowest(worst),
            best_status=_status(if_best, best, lacks_evidence),
            worst_status=_status(if_worst, worst, lacks_evidence),
            section_best=_lowest(best, checks),
            section_worst=_lowest(worst, checks),
        )
        candidates.append(found)
    candidates.sort(key=_worth, reverse=True)
    return DrillingStudy(
        year=year, target=target, checks=len(assessed.checks), candidates=candidates
    )


def _worth(found: Candidate) -> tuple[int, float, float]:
    return (
        _STATUSES.index(found.best_status) - _STATUSES.index(found.worst_status),
        round(found.best.beta - found.worst.beta, 6),
        -found.section_worst.beta,
    )
