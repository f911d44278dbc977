"""The verdict and the advice where β rests on an assumed amount of steel.

Such a β orders a survey. It never shows that a bridge meets its target, and by itself it orders
neither works nor a closure.
"""

from dataclasses import dataclass, replace

import numpy as np

from bridgeapp.analysis.beta_format import stated
from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.conclusions.verdict import status_of
from bridgeapp.analysis.conclusions.worst_found import has_damage_on_record
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.results import MINIMUM, ReliabilityIndex, Status
from bridgeapp.messages import Message, message
from bridgeapp.model.structure.flexure import Steel
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.provisional import assumed_steel

_AMOUNTS = {
    "count": "matters-bar-count",
    "diameter_mm": "matters-bar-diameter",
    "area_mm2": "matters-tendon-count",
    "wires": "matters-wires",
    "wire_diameter_mm": "matters-wire-diameter",
}


@dataclass(frozen=True)
class Provisional:
    """What follows for a bridge of which some spans have an assumed amount of steel."""

    is_urgent: bool
    """Whether damage was found, and a provisional β is below the minimum."""
    firm_status: Status
    """That of the spans whose steel is known, if it is below the target; otherwise unknown."""
    sentences: list[Message]
    advice: list[Message]

    @property
    def status(self) -> Status:
        """The status of the bridge, which is never that it meets its target."""
        return "below-minimum" if self.is_urgent else self.firm_status


def is_urgent_beta(prepared: PreparedBridge, beta: float) -> bool:
    """Whether a provisional β decides the status: it is below the minimum, with damage found."""
    return beta < MINIMUM and has_damage_on_record(prepared)


def provisional_result(prepared: PreparedBridge, forecast: Forecast) -> Provisional | None:
    """What is provisional about an assessment; None if all the steel assessed is known."""
    checks = prepared.assessed.checks
    today = [forecast.index((), prepared.now, n) for n in range(len(checks))]

    def lowest(is_provisional: bool) -> ReliabilityIndex | None:
        own = (i for i in today if i.is_provisional == is_provisional)
        return min(own, key=lambda index: index.beta, default=None)

    weakest, firm = lowest(True), lowest(False)
    if weakest is None:
        return None
    status = status_of(firm, prepared.target, lacks_evidence=True)
    is_low = weakest.beta < MINIMUM
    is_urgent = is_urgent_beta(prepared, weakest.beta)
    numbers = dict.fromkeys(checks[i.governing].span for i in today if i.is_provisional)
    spans = [message("span", span=number) for number in numbers]
    sentences = [message("provisional-spans", spans=spans)] * (firm is not None)
    if firm is not None and weakest.beta < firm.beta and status != "unknown":
        place, beta = checks[firm.governing].place, stated(firm, prepared.target)
        sentences.append(
            message("firm-below", place=place, beta=beta, target=f"{prepared.target:g}")
        )
    survey = "advice-urgent-survey" if is_urgent else "advice-survey-soon"
    advice = [message(survey, minimum=f"{MINIMUM:g}")] * is_low
    in_flexure = [i for i in today if i.is_provisional and checks[i.governing].mode == "flexure"]
    if in_flexure:
        check = checks[min(in_flexure, key=lambda index: index.beta).governing]
        advice.append(_what_matters_most(prepared, check))
    else:
        advice.append(message("advice-confirm", "spans"))
    return Provisional(is_urgent, status, sentences, advice)


def _what_matters_most(prepared: PreparedBridge, check: PreparedCheck) -> Message:
    """The advice to confirm the steel, with the assumed value whose error would lower β most."""
    bridge, index, number = prepared.bridge, check.span - 1, prepared.parameters.number
    span, at = bridge.spans[index], ("spans", check.span - 1)
    amounts = [str(field[-1]) for field in assumed_steel(bridge, index)]
    # Strands lie in one row, so that their number is the row's wires.
    is_in_rows = "wires" in amounts and all(tendon.is_pretensioned for tendon in span.tendons)
    amount = _AMOUNTS["wires" if is_in_rows else amounts[0]]
    rows, tendons = range(len(span.bars)), range(len(span.tendons))
    depths = [("bars", k, "depth_mm") for k in rows] + [("tendons", k, "profile") for k in tendons]
    trials = [(amount, "area_mm2", number("estimate.amount_error"))]
    if any(is_assumed(bridge, (*at, *field)) for field in depths):
        trials.append(("matters-depth", "depth_mm", number("estimate.depth_error")))
    sound = _sound_beta(check, "area_mm2", 0.0)
    fall, code, share = max((sound - _sound_beta(check, f, s), code, s) for code, f, s in trials)
    field = f"spans.{check.span}.{'tendons' if span.is_prestressed else 'bars'}"
    return message("advice-confirm-steel", field, value=message(code), share=share, fall=fall)


def _sound_beta(check: PreparedCheck, name: str, share: float) -> float:
    """The β of the sound section with the area or the depth of all its steel this share less."""

    def lessened(steels: tuple[Steel, ...]) -> tuple[Steel, ...]:
        return tuple(replace(s, **{name: getattr(s, name) * (1 - share)}) for s in steels)

    section = check.corroded.section
    section = replace(section, tendons=lessened(section.tendons), bars=lessened(section.bars))
    capacity = replace(check.corroded, section=section).sound_capacity
    return float(check.margin.index(np.array([capacity]))[0])
