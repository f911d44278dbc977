"""The warnings and assumptions that go with a result."""

from collections import Counter
from collections.abc import Iterator

from bridgeapp.analysis.checks import AssessedChecks, PreparedCheck
from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.evidence.prestress import measured_prestress_mpa
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.repairs.history import work_done
from bridgeapp.analysis.structure.load_caveats import load_assumptions, load_warnings
from bridgeapp.analysis.structure.section_caveats import section_assumptions, section_warnings
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import GROUTINGS
from bridgeapp.records.span import Span

_OF_STUDIES = ("partial.", "durability.", "strengthening.", "cost.", "repair.")


def record_warnings(bridge: Bridge, findings: DrillingFindings, today: int) -> Iterator[Message]:
    """Warnings about the records: doubtful drillings, future dates and unrepaired voids."""
    yield from findings.warnings
    dated = [(f"inspections.{n}.date", i.year) for n, i in enumerate(bridge.inspections, 1)]
    dated += [
        (f"spans.{n}.field_tests.{k}.year", test.year)
        for n, span in enumerate(bridge.spans, 1)
        for k, test in enumerate(span.field_tests, 1)
    ]
    dated += [(f"repairs.{n}.year", repair.year) for n, repair in enumerate(bridge.repairs, 1)]
    for field, year in [("year_built", bridge.year_built), *dated]:
        if year is not None and year > today:
            yield message("future-date", field, year=year)
    girders = {place[:2] for place in findings.by_place}
    repaired = {
        girder
        for girder in girders
        for work in work_done(bridge, findings, *girder)[0]
        if work.kind in (*GROUTINGS, "replace") and work.covers(*girder)
    }
    voids = sum(bool(f.void) for at, f in findings.by_place.items() if at[:2] not in repaired)
    if voids:
        yield message("open-voids", "inspections", count=voids)
    works = (*bridge.repairs, *(action for s in bridge.scenarios for action in s.actions))
    doses = [work for work in works if work.kind == "regrout-inhibitor"]
    for number in range(1, len(bridge.spans) + 1):
        if (year := findings.first_broken(number)) and any(dose.year >= year for dose in doses):
            yield message("past-saving", "inspections", span=number, year=year)


def forecast_warnings(forecast: Forecast) -> Iterator[Message]:
    """A warning if the sampling error of β is larger than wanted."""
    if forecast.largest_error > forecast.wanted_error:
        yield message(
            "imprecise", "samples", error=forecast.largest_error, samples=forecast.samples
        )


def placeholder_warnings(parameters: Parameters, used: frozenset[str]) -> Iterator[Message]:
    """A warning if any unit cost that was used is still the placeholder default."""
    if any(parameters.is_default(name) for name in used if name.endswith("_yen")):
        yield message("placeholder-costs", "parameters.cost")


def parameter_warnings(parameters: Parameters, used: frozenset[str]) -> Iterator[Message]:
    """Warnings about placeholder costs, and about overridden parameters that had no effect."""
    yield from placeholder_warnings(parameters, used)
    for parameter in parameters.in_force.values():
        in_study = parameter.name.startswith(_OF_STUDIES)
        if parameter.overridden and parameter.name not in used and not in_study:
            yield message("unused-override", f"parameters.{parameter.name}")


def assumptions(
    bridge: Bridge, assessed: AssessedChecks, parameters: Parameters, used: frozenset[str]
) -> Iterator[Message]:
    """The assumptions that a result rests on, about the bridge, its spans and the parameters."""
    if bridge.assumed:
        yield message("assumed-fields", "assumed", fields=bridge.assumed)
    if bridge.consequence is None:
        yield message("assumed-consequence", "consequence")
    for exposure in assessed.exposures.values():
        yield from exposure.assumptions
    for number, span in enumerate(bridge.spans, 1):
        yield from _span_assumptions(span, number, assessed.of_span(number), parameters)
    if "chloride.outer_layer_mm" in used:
        yield message("assumed-outermost", depth=parameters.number("chloride.outer_layer_mm"))
    if any(check.unknown_ducts for check in assessed.checks):
        yield message("assumed-undrilled")
    yield from _finding_assumptions(bridge, assessed)
    if any(check.corroded.can_corrode for check in assessed.checks):
        yield message("assumed-growth")
    if not (assessed.checks or any(exposure.posterior for exposure in assessed.exposures.values())):
        return
    bases = Counter(parameters.in_force[name].basis for name in used)
    yield message(
        "assumed-parameters",
        "parameters",
        assumed=bases["assumed"],
        unverified=bases["unverified"],
        calibrated=bases["calibrated"],
    )
    if assessed.checks:
        yield message("not-annual")


def _finding_assumptions(bridge: Bridge, assessed: AssessedChecks) -> Iterator[Message]:
    ducts = [found for at, found in assessed.findings.by_place.items() if assessed.of_span(at[0])]
    if count := sum(bool(found.had_void) and found.void_mm is None for found in ducts):
        yield message("assumed-void-length", "inspections", count=count)
    if any(found.void_likelihood_ratio != 1 for found in ducts):
        yield message("assumed-surveys", "parameters.survey")
    for number in dict.fromkeys(check.span for check in assessed.checks):
        if measured := measured_prestress_mpa(bridge, number):
            yield message("assumed-prestress", "inspections", span=number, value=min(measured))


def _span_assumptions(
    span: Span, number: int, checks: list[PreparedCheck], parameters: Parameters
) -> Iterator[Message]:
    if not checks:
        return
    if any(check.effects for check in checks):
        yield from load_assumptions(span, number)
    if any(t.has_duct for t in span.tendons) and not all(check.sides for check in checks):
        yield message("assumed-grouted-middle")
    yield from section_assumptions(span, number, [(c.check, c.mode) for c in checks], parameters)
    for mode in dict.fromkeys(check.mode for check in checks):
        yield from map(message, MODES[mode].assumptions)


def span_warnings(
    bridge: Bridge, assessed: AssessedChecks, parameters: Parameters, used: frozenset[str]
) -> Iterator[Message]:
    """Warnings about each span's exposure and structural model.

    A last one names the fixed parameters that were made random and integrated by quadrature.
    """
    for exposure in assessed.exposures.values():
        yield from exposure.warnings
    for number, span in enumerate(bridge.spans, 1):
        checks = assessed.of_span(number)
        yield from section_warnings(span, number) if checks else ()
        if any(check.effects for check in checks):
            yield from load_warnings(span, number, parameters)
    if names := [name for name in parameters.integrated if name in used]:
        yield message("integrated", "parameters", names=names)
