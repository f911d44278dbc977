"""Checks between the fields of a bridge, each of which is valid on its own."""

import difflib
from collections.abc import Hashable, Iterable, Iterator
from functools import cache
from itertools import pairwise

from bridgeapp.messages import Message, message
from bridgeapp.records.bridge_fields import BridgeFields
from bridgeapp.records.drilling import Drilling, DuctSurvey
from bridgeapp.records.fields import Record, girder_number
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.parameters import override_problems
from bridgeapp.records.paths import field_names, names, undotted
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Span, Tendon

_LARGEST_OVERHANG_M = 5.0


def problems(bridge: BridgeFields) -> Iterator[Message]:
    yield from _assumed(bridge)
    yield from override_problems(bridge.parameters) if bridge.parameters else ()
    for n, span in enumerate(bridge.spans, 1):
        yield from _section(span, f"spans.{n}")
        yield from _whole_bars(span, f"spans.{n}")
        yield from _deck(span, f"spans.{n}")
        yield from _screening(bridge, span, f"spans.{n}")
    for n, state in enumerate(bridge.limit_states, 1):
        for k in _repeats(variable.name for variable in state.variables):
            name = state.variables[k - 1].name
            yield message("repeated", f"limit_states.{n}.variables.{k}.name", name=name)
        for k in _repeats(frozenset((c.first, c.second)) for c in state.correlations):
            name = f"{state.correlations[k - 1].first}, {state.correlations[k - 1].second}"
            yield message("repeated", f"limit_states.{n}.correlations.{k}", name=name)
    for n, inspection in enumerate(bridge.inspections, 1):
        yield from _inspection(bridge, inspection, f"inspections.{n}")
    for n, repair in enumerate(bridge.repairs, 1):
        yield from _action(bridge, repair, f"repairs.{n}")
    for n, scenario in enumerate(bridge.scenarios, 1):
        for k, action in enumerate(scenario.actions, 1):
            yield from _action(bridge, action, f"scenarios.{n}.actions.{k}")
    for n in _repeats(scenario.name for scenario in bridge.scenarios):
        yield message("repeated", f"scenarios.{n}.name", name=bridge.scenarios[n - 1].name)


def _inspection(bridge: BridgeFields, inspection: Inspection, at: str) -> Iterator[Message]:
    drillings, surveys = inspection.drillings, inspection.duct_surveys
    if (drillings or surveys) and inspection.date is None:
        yield message("drillings-need-date" if drillings else "surveys-need-date", f"{at}.date")
    yield from _after_building(bridge, inspection.year, f"{at}.date")
    for k, drilling in enumerate(drillings, 1):
        yield from _drilling(bridge, drilling, f"{at}.drillings.{k}")
    for k, survey in enumerate(surveys, 1):
        yield from _survey(bridge, survey, f"{at}.duct_surveys.{k}")
    for k, measurement in enumerate(inspection.measurements, 1):
        if measurement.crack is not None and measurement.kind != "cracking":
            yield message("not-a-crack", f"{at}.measurements.{k}.crack")
    for k in _repeats((rating.component, rating.hazard) for rating in inspection.ratings):
        yield message("repeated-rating", f"{at}.ratings.{k}.component")
    for k in _repeats(events.component for events in inspection.events):
        yield message("repeated-rating", f"{at}.events.{k}.component")
    for k in _repeats(profile.name for profile in inspection.profiles):
        yield message("repeated", f"{at}.profiles.{k}.name", name=inspection.profiles[k - 1].name)
    for k in _repeats(drilling.place for drilling in drillings):
        yield _repeated("repeated-drilling", drillings[k - 1], f"{at}.drillings.{k}.tendon")
    for k in _repeats((survey.place, survey.method) for survey in surveys):
        yield _repeated("repeated-survey", surveys[k - 1], f"{at}.duct_surveys.{k}.tendon")


def _repeated(code: str, finding: Drilling | DuctSurvey, field: str) -> Message:
    side = message(finding.side)
    return message(code, field, girder=finding.girder, side=side, tendon=finding.tendon)


def _repeats(keys: Iterable[Hashable]) -> Iterator[int]:
    """The places, from 1, of the keys that have come before."""
    seen = set()
    for n, key in enumerate(keys, 1):
        if key in seen:
            yield n
        seen.add(key)


@cache
def _known_fields(root: type[Record]) -> list[str]:
    return list(field_names(root))


def _assumed(bridge: BridgeFields) -> Iterator[Message]:
    known = _known_fields(type(bridge))
    for n, path in enumerate(bridge.assumed, 1):
        name = ".".join(names(undotted(path)))
        if name not in known and not name.startswith(("parameters.", "extra.")):
            suggestion = difflib.get_close_matches(name, known, 1, cutoff=0)[0]
            yield message("unknown-assumed", f"assumed.{n}", path=path, suggestion=suggestion)


def _after_building(bridge: BridgeFields, year: int | None, field: str) -> Iterator[Message]:
    if year is not None and bridge.year_built is not None and year < bridge.year_built:
        yield message("before-built", field, year=year, built=bridge.year_built)


def _girder(girder: str, count: int | None, field: str) -> Iterator[Message]:
    if count is not None and girder_number(girder) > count:
        yield message("unknown-girder", field, girder=girder, count=count)


def _section(span: Span, at: str) -> Iterator[Message]:
    outline = span.outline_mm
    if outline and (
        outline[0][0] != 0
        or outline[-1][0] == 0
        or any(y1 < y0 or (y1 > y0 and min(b0, b1) < 1) for (y0, b0), (y1, b1) in pairwise(outline))
    ):
        yield message("outline-order", f"{at}.outline_mm")
        return

    def inside(name: str, depths: Iterable[float], field: str) -> Iterator[Message]:
        for depth in depths:
            if outline and not 0 < depth < outline[-1][0]:
                yield message(
                    "outside-section", field, name=name, depth=depth, height=outline[-1][0]
                )
                return

    for k, tendon in enumerate(span.tendons, 1):
        field, start = f"{at}.tendons.{k}.profile", tendon.profile[0][0]
        if any(x1 <= x0 for (x0, _), (x1, _) in pairwise(tendon.profile)):
            yield message("profile-order", field)
        elif span.length_m is not None and start > span.length_m / 2:
            half = span.length_m / 2
            yield message(
                "profile-past-midspan", field, tendon=tendon.name, distance=start, half=half
            )
        if tendon.is_internal:
            yield from inside(tendon.name, (depth for _, depth in tendon.profile), field)
        elif any(not 0 < d < 3 * height for _, d in tendon.profile for height, _ in outline[-1:]):
            yield message("external-too-far", field, name=tendon.name)
        yield from _own_steel(span, tendon, f"{at}.tendons.{k}")
    for k in _repeats(tendon.name for tendon in span.tendons):
        yield message("repeated", f"{at}.tendons.{k}.name", name=span.tendons[k - 1].name)
    for k, bars in enumerate(span.bars, 1):
        if bars.depth_mm is not None:
            yield from inside(f"φ{bars.diameter_mm:g}", [bars.depth_mm], f"{at}.bars.{k}.depth_mm")
        if bars.from_m and span.length_m and bars.from_m > (half := span.length_m / 2):
            field = f"{at}.bars.{k}.from_m"
            yield message("bars-past-midspan", field, distance=bars.from_m, half=half)
    stress, strength = span.prestressing.stress_mpa, span.prestressing.strength_mpa
    yield from _prestress(stress, strength, f"{at}.prestressing.stress_mpa")


def _whole_bars(span: Span, at: str) -> Iterator[Message]:
    """Only the strip of a slab may hold part of a bar."""
    for k, bars in enumerate(span.bars, 1):
        if bars.count and bars.count % 1 and span.kind != "rc-slab":
            yield message("not-whole", f"{at}.bars.{k}.count", value=f"{bars.count:g}")


def _own_steel(span: Span, tendon: Tendon, at: str) -> Iterator[Message]:
    if tendon.has_own_steel and tendon.has_duct:
        yield message("own-steel", f"{at}.bond")
    elif tendon.has_own_steel:
        stress = tendon.stress_mpa or span.prestressing.stress_mpa
        strength = tendon.strength_mpa or span.prestressing.strength_mpa
        yield from _prestress(stress, strength, f"{at}.stress_mpa")


def _prestress(stress: float | None, strength: float | None, field: str) -> Iterator[Message]:
    if stress is not None and strength is not None and stress >= strength:
        yield message("prestress-too-high", field, strength=strength)


def _screening(bridge: BridgeFields, span: Span, at: str) -> Iterator[Message]:
    for k, test in enumerate(span.field_tests, 1):
        yield from _after_building(bridge, test.year, f"{at}.field_tests.{k}.year")
        if test.girder is not None:
            yield from _girder(test.girder, span.girders, f"{at}.field_tests.{k}.girder")
    plan = span.strengthening
    yield from _after_building(bridge, plan.year, f"{at}.strengthening.year")
    if plan.degrees and span.girders is not None and len(plan.degrees) != span.girders:
        yield message("degree-count", f"{at}.strengthening.degrees", count=span.girders)


def _deck(span: Span, at: str) -> Iterator[Message]:
    count, spacing = span.girders, span.girder_spacing_m
    if count is not None and count > 1 and spacing is not None and span.carriageway_m is not None:
        overhang = (span.carriageway_m - (count - 1) * spacing) / 2
        if overhang > max(_LARGEST_OVERHANG_M, spacing):
            yield message("carriageway-too-wide", f"{at}.carriageway_m", overhang=overhang)
    for k, check in enumerate(span.checks, 1):
        field = f"{at}.checks.{k}"
        yield from _girder(check.girder, count, f"{field}.girder")
        for given in (check.given("flexure"), check.given("shear")):
            if set(given.values()) == {0}:
                yield message("no-load", f"{field}.{next(iter(given))}")


def _drilling(bridge: BridgeFields, drilling: Drilling, at: str) -> Iterator[Message]:
    if drilling.duct_missed and drilling.has_findings:
        yield message("missed-with-findings", f"{at}.duct_missed")
    grout, length = drilling.grout, drilling.void_mm
    if grout is not None and length is not None and (grout == "void") != (length > 0):
        yield message("grout-contradiction", f"{at}.void_mm", grout=grout, length=length)
    yield from _place(bridge, drilling, at)
    if span := _span_of(bridge, drilling):
        if any(t.name == drilling.tendon and t.is_pretensioned for t in span.tendons):
            yield message("drilled-strand", f"{at}.tendon", tendon=drilling.tendon)
        wires = span.prestressing.wires
        if wires is not None and drilling.broken_wires > wires:
            yield message("too-many-broken", f"{at}.broken_wires", wires=wires)
        if wires is not None and (drilling.wires_seen or 0) > wires:
            yield message("too-many-seen", f"{at}.wires_seen", wires=wires)


def _survey(bridge: BridgeFields, survey: DuctSurvey, at: str) -> Iterator[Message]:
    yield from _place(bridge, survey, at)
    span = _span_of(bridge, survey)
    if span and any(t.name == survey.tendon and not t.has_duct for t in span.tendons):
        yield message("surveyed-without-duct", f"{at}.tendon", tendon=survey.tendon)


def _span_of(bridge: BridgeFields, finding: Drilling | DuctSurvey) -> Span | None:
    """The span that a finding is in; None if it does not name one that the bridge has."""
    number, count = finding.place[0], len(bridge.spans)
    is_named = number <= count and (finding.span is not None or count == 1)
    return bridge.spans[number - 1] if is_named else None


def _place(bridge: BridgeFields, finding: Drilling | DuctSurvey, at: str) -> Iterator[Message]:
    count = len(bridge.spans)
    if span := _span_of(bridge, finding):
        yield from _girder(finding.girder, span.girders, f"{at}.girder")
        known = [tendon.name for tendon in span.tendons]
        if known and finding.tendon not in known:
            yield message("unknown-tendon", f"{at}.tendon", tendon=finding.tendon, known=known)
    elif finding.span is None and count > 1:
        yield message("which-span", f"{at}.span", count=count)
    elif finding.place[0] > max(count, 1):
        yield message("unknown-span", f"{at}.span", span=finding.place[0], count=count)


def _action(bridge: BridgeFields, action: Action, at: str) -> Iterator[Message]:
    yield from _after_building(bridge, action.year, f"{at}.year")
    for n in action.spans:
        if n > len(bridge.spans):
            yield message("unknown-span", f"{at}.spans", span=n, count=len(bridge.spans))
    counts = [
        s.girders for n, s in enumerate(bridge.spans, 1) if not action.spans or n in action.spans
    ]
    if counts and None not in counts:
        for girder in action.girders:
            yield from _girder(girder, max(filter(None, counts)), f"{at}.girders")
