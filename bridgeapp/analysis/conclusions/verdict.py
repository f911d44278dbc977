"""The verdict: sentences that an engineer could sign."""

import math
from collections.abc import Iterator, Sequence

from bridgeapp.analysis.beta_format import PROVISIONAL, beta_text, relation, stated
from bridgeapp.analysis.checks import AssessedChecks
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.reliability.simulation import Case
from bridgeapp.analysis.results import (
    MINIMUM,
    Deterioration,
    ReliabilityIndex,
    Screening,
    Sensitivity,
    Status,
)
from bridgeapp.messages import Message, message
from bridgeapp.records.scenario import Action

_WORTH_TELLING = 0.2
"""The gain in β from which re-grouting is worth a sentence."""


def status_of(
    index: ReliabilityIndex | None, target: float, lacks_evidence: bool = False
) -> Status:
    """The status that β gives against the target and the minimum.

    It is unknown without a β or with a provisional one, where a β below the target is only a
    lower bound, and where the target is met but evidence is lacking.
    """
    if index is None or index.is_provisional:
        return "unknown"
    if index.beta >= target:
        return "unknown" if lacks_evidence else "meets"
    if relation(index.beta, index.beta_is_bound) == "≥":
        return "unknown"
    return "below-minimum" if index.beta < MINIMUM else "below-target"


def _regroutings(year: int) -> tuple[Case, Case]:
    plain = Action(kind="regrout", year=year)
    inhibited = Action(kind="regrout-inhibitor", year=year)
    return ((plain,), year), ((inhibited,), year)


def verdict_cases(assessed: AssessedChecks, years: Sequence[int]) -> list[Case]:
    """The cases that `verdict` looks up for these years: no repair, and regrouting of any ducts."""
    repairs = [case for year in years for case in _regroutings(year)]
    return [((), year) for year in years] + repairs * any(c.sides for c in assessed.checks)


def verdict(
    forecast: Forecast,
    assessed: AssessedChecks,
    target: float,
    inspected: ReliabilityIndex | None,
    today: ReliabilityIndex,
    action_year: int | None,
    sensitivity: Sensitivity | None,
    lacks_evidence: bool,
    is_urgent: bool,
) -> Iterator[Message]:
    """The verdict on reliability: β against the target, the governing check, and what follows.

    `is_urgent` says that found damage has taken a provisional β below the minimum.
    """
    earlier = inspected if inspected is not None and inspected.year < today.year else None
    now: dict[str, str | int] = {"now": stated(today, target), "today": today.year}
    if earlier is None:
        betas = message("beta-today", None, **now)
    else:
        then = stated(earlier, target)
        betas = message("beta-inspected-and-today", None, then=then, year=earlier.year, **now)
    status = status_of(today, target)
    code = {
        "meets": "verdict-meets-unknown" if lacks_evidence else "verdict-meets",
        "below-target": "verdict-below-target",
        "below-minimum": "verdict-below-minimum"
        if target > MINIMUM
        else "verdict-below-only-minimum",
        "unknown": "verdict-unresolved",
    }[status]
    if today.is_provisional:
        code = "verdict-provisional-urgent" if is_urgent else "verdict-provisional"
    governing = assessed.checks[today.governing]
    limits = {"target": f"{target:g}", "minimum": f"{MINIMUM:g}"}
    yield message(code, None, place=governing.place, betas=betas, **limits)
    if governing.mode == "shear":
        yield message("shear-governs")

    if earlier is not None and earlier.governing != today.governing:
        yield message(
            "governed-then", year=earlier.year, place=assessed.checks[earlier.governing].place
        )
    for line in {target, MINIMUM}:
        if abs(today.beta - line) < 2 * today.beta_se and not today.is_provisional:
            yield message("too-close", line=f"{line:g}")
    if status == "meets" and action_year is not None and action_year > today.year:
        yield message("falls-below", target=f"{target:g}", year=action_year)
    has_found_ducts = any(duct.void or duct.level for duct in governing.corroded.ducts)
    if status != "meets" and governing.sides and has_found_ducts:
        for said, when in (("regrouting-gives", today), ("regrouting-would-have-given", earlier)):
            regrouted = [forecast.index(*c) for c in _regroutings(when.year)] if when else []
            if when and max(index.beta for index in regrouted) > when.beta + _WORTH_TELLING:
                plain, inhibited = (stated(index, target) for index in regrouted)
                yield message(said, year=when.year, regrouted=plain, inhibited=inhibited)
    elif any(r.kind == "regrout-inhibitor" for check in assessed.checks for r in check.repairs):
        yield message("inhibitor-caveat")
    if sensitivity and sensitivity.every_unknown_duct_void is not None:
        count = sum(check.unknown_ducts > 0 for check in assessed.checks)
        sign = PROVISIONAL if today.is_provisional else "="
        beta = f"{sign} {beta_text(sensitivity.every_unknown_duct_void, target)}"
        yield message("drill-first", count=count, beta=beta, year=sensitivity.year)


def coverage(assessed: AssessedChecks) -> Iterator[Message]:
    """The sentence on how many sections were checked."""
    in_shear = sum(check.mode == "shear" for check in assessed.checks)
    counts = {
        "assessed": len(assessed.checks) - in_shear,
        "total": assessed.sections,
        "shear": in_shear,
    }
    yield message("coverage-with-shear" if in_shear else "coverage", None, **counts)


def deterioration_verdict(today: Deterioration, now: int, built: int | None) -> Iterator[Message]:
    """The verdict on a span's corrosion: how probable it and cracking are, and the capacity left.

    `today` holds the one year `now`. Without `built`, the year of initiation is not told.
    """
    corroding, cracked = today.p_corroding[0] or 0.0, today.p_cracked[0]
    yield message("verdict-corroding", span=today.span, today=now, chance=corroding)
    if cracked is not None:
        yield message("verdict-cracked", chance=cracked)
    mean, low = today.capacity_ratio[0], today.capacity_ratio_5pct[0]
    if mean is not None and low is not None:
        yield message("verdict-capacity", mean=mean, low=low)
    if built and today.initiation_age is not None and built + today.initiation_age > now:
        yield message("verdict-initiation", year=built + math.ceil(today.initiation_age))


def screening_verdict(screening: Screening, now: int) -> Message:
    """The verdict of a screening: when the span's service life ends, and by which failure mode."""
    if screening.end_year is None:
        return message("screening-beyond", span=screening.span)
    first = min(screening.members, key=lambda m: math.inf if m.life_years is None else m.life_years)
    return message(
        "screening-passed" if screening.end_year < now else "screening-ends",
        span=screening.span,
        mode=message(f"mode-{first.mode}"),
        year=screening.end_year,
        age=math.floor(first.life_years or 0),
    )
