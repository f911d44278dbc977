"""Which bridges need their grout surveyed, and in what order."""

import re

import numpy as np

from bridgeapp.analysis.beta_format import PROVISIONAL, beta_text
from bridgeapp.analysis.estimation.brief import known_tensioning
from bridgeapp.analysis.estimation.midspan import weakest_girder
from bridgeapp.analysis.estimation.results import SurveyGroup, SurveyNeed
from bridgeapp.analysis.evidence.measurements import measurements_of
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import MINIMUM
from bridgeapp.analysis.structure import missing_data
from bridgeapp.analysis.structure.check_locations import START_QUARTER
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.defaults.estimation import SHORT_SPAN_TOP_ANCHORAGES_TO_YEAR
from bridgeapp.records.fields import folded
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.options import Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.provisional import is_provisional
from bridgeapp.records.scenario import GROUTINGS
from bridgeapp.records.span import SIDES, Check, Span

LAST_YEAR = SHORT_SPAN_TOP_ANCHORAGES_TO_YEAR
GROUPS: tuple[SurveyGroup, ...] = ("signs", "by-fall", "without-sizes", "find-out")

_SAMPLES = 256
"""Enough to put bridges in order. A bridge's own assessment takes more."""
_DUCT = re.compile(r"シース|ダクト|ケーブル|pc鋼[材線]|\b(duct|sheath|tendon)")
_SIGN = re.compile(
    r"ひび|クラック|遊離石灰|エフロ|析出|漏水|錆汁|さび汁|crack|deposit|effloresc|rust|leak"
)
_DENIAL = re.compile(r"なし|無し|ない|られず|\b(no|not|none|without)\b")


def urgency(need: SurveyNeed) -> tuple[float, ...]:
    """The key by which needs are sorted, the first to survey first."""
    return (GROUPS.index(need.group), *(-weight for weight in need.weights))


def survey_need(bridge: Bridge, today: int, parameters: Parameters) -> SurveyNeed | None:
    """The need of a bridge, as described or as designed; None if it has no duct in doubt."""
    built, listed = bridge.year_built, bridge.superstructure
    spans = [(n, span) for n, span in enumerate(bridge.spans) if span.is_prestressed]
    is_pc = bool(spans) or (listed.material == "pc" and listed.form != "culvert")
    if not is_pc or (built or 0) > LAST_YEAR or _is_dealt_with(bridge, today):
        return None
    stated = {known_tensioning(bridge, span, n) for n, span in spans} or {listed.tensioning}
    if stated == {"pretensioned"}:
        return None
    exposure = [
        {True: 2.0, None: 1.0, False: 0.0}[bridge.site.deicing_salt],
        float(today - built) if built else 0.0,
        bridge.planning.importance or 1.0,
    ]
    falls = [_fall(bridge, n, today, parameters) for n in {s: n for n, s in spans}.values()]
    fall = max(filter(None, falls), key=lambda pair: pair[0] - pair[1], default=None)
    sound, undrilled = fall or (None, None)
    # A fall to below the minimum comes before any larger fall from a higher β.
    weights = [fall[1] < MINIMUM, round(fall[0] - fall[1], 3)] if fall else [0.0, 0.0]
    weights += exposure
    group: SurveyGroup
    provisional = is_provisional(bridge)
    if sign := _sign(bridge):
        group, reason = "signs", sign
    elif fall:
        target, mark = (
            parameters.number(bridge.target_parameter),
            PROVISIONAL if provisional else "=",
        )
        before, after = (f"{mark} {beta_text(beta, target)}" for beta in fall)
        code = "survey-fall" if "post-tensioned" in stated else "survey-fall-by-span"
        group, reason = "by-fall", message(code, year=built or 0, sound=before, undrilled=after)
    elif "post-tensioned" in stated:
        group, reason = "without-sizes", message("survey-without-sizes", facts=_facts(bridge))
    else:
        group, reason = "find-out", message("survey-find-out", facts=_facts(bridge))
    return SurveyNeed(
        group=group,
        weights=weights,
        reason=reason,
        sound_beta=sound,
        undrilled_beta=undrilled,
        is_provisional=provisional,
    )


def _facts(bridge: Bridge) -> list[Message]:
    built, salt = bridge.year_built, bridge.site.deicing_salt
    facts = [message("survey-built", year=built) if built else message("survey-year-unknown")]
    by_salt = {True: "survey-salted", False: "survey-unsalted", None: "survey-salt"}
    facts.append(message(by_salt[salt]))
    weight = bridge.planning.importance
    return facts + ([message("survey-importance", weight=weight)] if weight else [])


def _shows_void(inspection: Inspection) -> bool:
    is_suspected = any(s.result in ("void", "suspect") for s in inspection.duct_surveys)
    return is_suspected or any(drilling.has_void for drilling in inspection.drillings)


def _is_dealt_with(bridge: Bridge, today: int) -> bool:
    """Whether the whole bridge has been regrouted or replaced, or every duct has been drilled.

    Work does not count if a void was found or suspected after it.
    """
    last_void = max((i.year or 0 for i in bridge.inspections if _shows_void(i)), default=0)
    for work in bridge.repairs:
        is_whole = not (work.spans or work.girders) and last_void <= work.year <= today
        if is_whole and work.kind in (*GROUTINGS, "replace"):
            return True
    drilled = {d.place for i in bridge.inspections for d in i.drillings if d.has_void is not None}
    ducts = (
        (n, girder, side, tendon.name)
        for n, span in enumerate(bridge.spans, 1)
        for girder in span.girder_names
        for side in SIDES
        for tendon in span.tendons
        if tendon.has_duct
    )
    is_described = all(s.tendons and s.girders for s in bridge.spans if s.is_prestressed)
    return bool(drilled) and is_described and all(duct in drilled for duct in ducts)


def _sign(bridge: Bridge) -> Message | None:
    """What is on record that points to voids in the ducts, if anything is."""
    inspections = bridge.inspections
    is_found = any(
        d.water or d.broken_wires or d.level not in (None, "sound")
        for i in inspections
        for d in i.drillings
    )
    if is_found or any(map(_shows_void, inspections)):
        return message("survey-voids-found")
    damage = [d for i in inspections for d in i.damage if d.is_present]
    if any(d.direction == "duct" for d in damage):
        return message("survey-duct-cracks")
    if any(d.direction == "steel" and d.member == "main-girder" for d in damage):
        return message("survey-cracks")
    measurements = [m for i in inspections for m in i.measurements]
    for found in measurements:
        span = bridge.spans[found.span - 1 :][:1] if found.span else ()
        is_of_pc = all(one.is_prestressed for one in span)
        if found.crack == "corrosion" and found.value != 0 and is_of_pc:
            return message("survey-cracks")
    texts = [bridge.notes, *(i.notes for i in inspections)]
    texts += [f"{m.place} {m.note}" for m in measurements if m.value != 0]
    texts += [d.note for d in damage]
    texts += [member.note for i in inspections for member in i.members]
    for sentence in re.split(r"[。\n;]|\. ", "\n".join(texts)):
        words = folded(sentence).casefold()
        if _DUCT.search(words) and _SIGN.search(words) and not _DENIAL.search(words):
            return message("survey-noted", note=sentence.strip()[:80])
    for found, _, _ in measurements_of(bridge, None, "spalling"):
        span = bridge.spans[found.span - 1 :][:1] if found.span else ()
        if found.value != 0 and all(one.is_prestressed for one in span):
            return message("survey-spalling")
    return None


def _fall(
    bridge: Bridge, index: int, today: int, parameters: Parameters
) -> tuple[float, float] | None:
    """A span's β with sound ducts and with undrilled ones, today and without chloride from outside.

    Undrilled ducts bear on the quarter points, of which that of the weakest girder is sampled.
    """
    span, number = bridge.spans[index], index + 1
    if not any(t.has_duct for t in span.tendons) or missing_data.span_obstacle(bridge, number):
        return None
    betas, checks = [], span.checks
    if not (missing_data.needs_given_effects(span) or missing_data.missing_for_loads(span, number)):
        girder, dead, live = weakest_girder(span, parameters, START_QUARTER)[1]
        given = {"dead_moment_knm": dead, "live_moment_knm": live, "mode": "flexure"}
        checks = (Check.model_validate({"girder": girder, "position": START_QUARTER} | given),)
        betas.append(weakest_girder(span, parameters)[0])
    year = max(today, bridge.year_built or 0)
    options = Options(from_year=year, to_year=year, today=year, samples=_SAMPLES)
    prepared = PreparedBridge.of(_alone(bridge, span, checks), options)
    if not any(check.unknown_ducts for check in prepared.assessed.checks):
        return None
    for check in prepared.assessed.checks:
        betas.append(float(check.margin.index(np.array([check.corroded.sound_capacity]))[0]))
    undrilled = prepared.forecast([((), year)], lambda share: None).index((), year).beta
    return min(betas), min(undrilled, *betas)


def _alone(bridge: Bridge, span: Span, checks: tuple[Check, ...]) -> Bridge:
    """The bridge with this one span and no findings. Without a cover, no chloride is modelled."""
    concrete = span.concrete.model_copy(update={"cover_mm": None})
    bare = span.model_copy(update={"checks": checks, "concrete": concrete})
    nothing = dict.fromkeys(("assumed", "inspections", "repairs", "scenarios"), ())
    return bridge.model_copy(update={"spans": (bare,), **nothing})
