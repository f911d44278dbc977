"""What findings say before any assessment, read by the same code that the assessment uses."""

from bridgeapp.analysis.deterioration.updating import fit_core
from bridgeapp.analysis.evidence.drillings import DrillingFindings, Finding, Place
from bridgeapp.analysis.evidence.measurements import Dated
from bridgeapp.analysis.results import CoreResult, DuctResult
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.measurement import Profile
from bridgeapp.records.parameters import Parameters


def ducts_known_on(bridge: Bridge, date: str | None) -> list[DuctResult]:
    """The drilled ducts as they were known on one date, or after all inspections."""
    return DrillingFindings(bridge, Parameters(bridge.parameters), date).ducts


def findings_known_on(bridge: Bridge, date: str | None) -> dict[Place, Finding]:
    """All that drillings and surveys had found in each duct by one date, or in all inspections."""
    return DrillingFindings(bridge, Parameters(bridge.parameters), date).by_place


def fitted_core(bridge: Bridge, profile: Profile, year: int | None) -> CoreResult | None:
    """A core of this year as its span takes it; as the first span does, if it names none."""
    dated = Dated(profile, year, "")
    core = fit_core(bridge, profile.span or 1, dated, Parameters(bridge.parameters))
    return core.result if core else None
