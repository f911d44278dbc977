"""What a plan says in words: its verdict, its remarks on bridges, and what it had to assume."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, get_args

from bridgeapp.analysis.results import Status
from bridgeapp.analysis.stock.condition import Condition
from bridgeapp.analysis.stock.ranking import SURFACE_WORKS, Case
from bridgeapp.analysis.stock.results import Outcome, PolicyOutcome, Remark
from bridgeapp.analysis.stock.work_needs import Needs, OwnWork
from bridgeapp.messages import Message, first_few, message
from bridgeapp.model.planning.stock import REPLACE
from bridgeapp.records.grades import POOR
from bridgeapp.records.planning import Planning, PlanSettings, WorkMethod, price_setting
from bridgeapp.records.scenario import Repair


class Enough(NamedTuple):
    """The yearly budget beyond which no work gets less late."""

    budget: float
    mean: float
    """What is then spent in a year, on average."""
    is_in_time: bool
    """Whether no work is late then."""


def verdict(
    needs: Needs, own: Outcome, short_years: Sequence[int], inspections: float, enough: Enough
) -> tuple[Status, list[Message]]:
    """Whether the budget is enough. In the `short_years` it is less than the `inspections`."""
    ungraded = sum(case.stage is None for case in needs.cases)
    said = []
    if short_years:
        years = first_few([str(year) for year in short_years])
        said.append(message("plan-short-of-inspections", years=years, cost=inspections / 1e3))
    if ungraded == len(needs.cases):
        said.append(message("plan-none-graded", count=ungraded))
    if own.late_works:
        forecast = own.late_works - own.late_known
        code = "plan-known-late" if own.late_known else "plan-forecast-late"
        said.append(message(code, known=own.late_known, forecast=forecast))
    elif ungraded < len(needs.cases):
        said.append(message("plan-in-time"))
    if urgent := [case.bridge.title for case in needs.cases if case.is_urgent]:
        said.append(message("plan-urgent", count=len(urgent), names=first_few(urgent, 5)))
    if doubted := [case.bridge.title for case in needs.cases if case.needs_restricting]:
        said.append(message("plan-restrict", count=len(doubted), names=first_few(doubted, 5)))
    if 0 < ungraded < len(needs.cases):
        said.append(message("plan-not-known", count=ungraded))
    if to_survey := sum(case.survey_reason is not None for case in needs.cases):
        said.append(message("plan-surveys", count=to_survey))
    if in_doubt := sum(case.worse_grade is not None for case in needs.cases):
        said.append(message("plan-worse-grades", count=in_doubt))
    if weak := sum(
        c.status == "below-target" and not (c.outlook.jobs or c.outlook.falls_in)
        for c in needs.cases
    ):
        said.append(message("plan-weak", count=weak))
    if ungraded < len(needs.cases):
        code = "plan-enough" if enough.is_in_time else "plan-not-curable"
        said.append(message(code, budget=math.ceil(enough.budget / 1e3), mean=enough.mean / 1e3))
    if short_years or own.late_known:
        return "below-minimum", said
    if own.late_works:
        return "below-target", said
    return "unknown" if ungraded or to_survey or in_doubt else "meets", said


def comparison(own: Outcome, policies: Sequence[PolicyOutcome]) -> Iterator[Message]:
    """What the plan saves, and whether prevention pays. Nothing where no grade is known."""
    prevent, repair, replace = policies
    if not any(repair.final_stages):
        return
    if (saving := own.saving_over(replace)) is None:
        yield message("plan-no-saving")
    else:
        code = "plan-saves" if saving > 0 else "plan-costs-more" if saving else "plan-costs-same"
        yield message(code, amount=abs(saving) / 1e3)
    if gain := prevent.saving_over(repair):
        code = "prevention-pays" if gain > 0 else "prevention-does-not-pay"
        yield message(code, amount=abs(gain) / 1e3)


def _surface_work_since_poor_grade(case: Case) -> Repair | None:
    """The latest work since a grade of stage III or IV, if none of it was on the structure."""
    if (case.found_stage or 0) < POOR:
        return None
    latest = case.work_since_grade or [None, *case.works_done][-1]
    return (
        latest if latest and latest.kind in SURFACE_WORKS and latest.year > case.graded_in else None
    )


def _gets_cheapest(case: Case, own: OwnWork, told: Planning) -> bool:
    """Whether its work is the cheapest repair found, and not one that the owner chose."""
    return bool(case.outlook.jobs and own.methods and not (own.scenario or told.methods))


def remarks(needs: Needs, surveys: dict[int, int]) -> Iterator[Remark]:
    """What the plan leaves open on each bridge, or does otherwise than one might expect."""
    years = range(needs.start, needs.start + needs.settings.years)
    for n, (case, own, told) in enumerate(zip(needs.cases, needs.own, needs.choices, strict=True)):
        said = list(case.outlook.remarks)
        if case.stage is None:
            said.append(message("plan-ungraded"))
        if reason := case.survey_reason:
            said.append(message("survey-planned", reason=reason, year=years[surveys[n]]))
        elif case.is_provisional:
            said.append(message("plan-provisional"))
        if case.outlook.falls_in and not own.methods and not told.work and own.kind == REPLACE:
            said += [message("plan-no-repair-serves")] * (not case.outlook.jobs)
        elif case.outlook.falls_in and told.methods and not own.scenario:
            said.append(message("plan-methods-unchecked"))
        elif case.status == "below-target" and not case.outlook.jobs:
            said.append(message("plan-below-target"))
        if _gets_cheapest(case, own, told):
            said += case.outlook.of_cheapest
        is_poor = (case.stage or 0) >= POOR
        if is_poor and any(work.year == case.graded_in for work in case.works_done):
            said.append(message("plan-same-year", year=case.graded_in))
        if work := _surface_work_since_poor_grade(case):
            code = "plan-surface-resets" if case.work_since_grade else "plan-surface-only"
            said.append(message(code, kind=message(f"kind-{work.kind}"), year=work.year))
        if later := [work.year for work in case.bridge.repairs if work.year > case.done_by]:
            said.append(message("plan-work-in-future", year=min(later)))
        if grade := case.worse_grade:
            said.append(message("plan-worse-grade", grade=grade))
        if told.year and told.year not in years:
            said.append(message("pin-outside", year=told.year))
        yield from map(case.remark, said)


def _placeholders(needs: Needs) -> list[Message]:
    """The settings that the plan has used and the owner has not entered."""
    used = {method for told in needs.choices for method in told.methods}
    idle = {price_setting(method) for method in get_args(WorkMethod) if method not in used}
    if not any(case.survey_reason for case in needs.cases):
        idle.add("survey_yen")
    idle |= {"years", "longest_stay_years", "undated_years", *needs.settings.model_fields_set}
    return [
        message("setting", meaning=field.title or name, value=f"{field.default:,.10g}")
        for name, field in PlanSettings.model_fields.items()
        if name not in idle and isinstance(field.default, int | float)
    ]


def assumptions(needs: Needs, condition: Condition) -> Iterator[Message]:
    """What the plan had to assume, with the number of bridges that each assumption touches."""
    cases, settings = needs.cases, needs.settings
    if defaults := _placeholders(needs):
        yield message("plan-defaults", values=defaults)
    graded = [case for case in cases if case.graded]
    last = [case.bridge.last_statutory_inspection for case in cases]
    counts = {
        "plan-sizes": sum(None in case.bridge.size_m for case in cases),
        "plan-undated": sum(case.graded[-1].date is None for case in graded),
        "plan-inspection-unknown": sum(found is None or found.date is None for found in last),
        "plan-other-scales": sum(bool(c.place and c.place[0] != "japan") for c in graded),
        "plan-repaired-since": sum(case.work_since_grade is not None for case in graded),
        "plan-halfway": sum(case.stage == POOR for case in graded),
        "plan-cheapest": sum(map(_gets_cheapest, cases, needs.own, needs.choices)),
        "plan-adopted": sum(own.scenario is not None for own in needs.own),
    }
    size = {"length": needs.prices.usual_length, "width": needs.prices.usual_width}
    for code, count in counts.items():
        if count:
            yield message(code, None, count=count, years=settings.undated_years, **size)
    if graded and not any(stays.pairs for stays in condition.stays):
        yield message("plan-prior")
    if condition.is_capped:
        yield message("plan-capped", years=settings.longest_stay_years)
    if graded:
        yield message("plan-forecast")
