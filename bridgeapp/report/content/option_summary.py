"""One repair option in a few words: its works, and what it achieves."""

from collections.abc import Sequence
from typing import NamedTuple

from bridgeapp.analysis.conclusions.best_option import achievement, start_of
from bridgeapp.analysis.results import MINIMUM, Assessment, ScenarioResult, Status
from bridgeapp.messages.language import _
from bridgeapp.messages.notation import after_colon
from bridgeapp.records.scenario import Action
from bridgeapp.report.content import labels


def recommended_name(result: Assessment) -> str | None:
    """The name of the option that the advice names, if it names one."""
    named = (m for m in result.recommendation if m.code in ("advice-option", "advice-best-option"))
    return next((str(said.args["name"]) for said in named), None)


def works_in_words(actions: Sequence[Action]) -> list[str]:
    """A line for each repair and place, with all the years in which it is made."""
    years: dict[str, list[str]] = {}
    for action in sorted(actions, key=lambda action: action.year):
        years.setdefault(labels.kind_and_place(action), []).append(str(action.year))
    return [after_colon(_(", ").join(when), what) for what, when in years.items()] or [_("No work")]


def betas_from_today(result: Assessment, option: ScenarioResult) -> dict[int, float]:
    """An option's β by year; empty without a β, or if all the years assessed are past."""
    yearly = zip(result.years, option.beta, strict=True)
    return {year: beta for year, beta in yearly if beta is not None and year >= result.run.today}


def status_at(result: Assessment, beta: float) -> Status:
    """The status of an option's β in one year.

    A provisional β has no status, and none is good where the bridge's safety is not known.
    """
    if result.provisional or (beta >= result.target and result.status == "unknown"):
        return "unknown"
    return (
        "below-minimum" if beta < MINIMUM else "below-target" if beta < result.target else "meets"
    )


def _first_year_in_force(option: ScenarioResult, betas: dict[int, float]) -> int:
    """Today, for an option with no work in the years of these `betas`."""
    start = max(start_of(option), min(betas)) if option.actions else min(betas)
    return start if start <= max(betas) else min(betas)


def _lowest_from(start: int, betas: dict[int, float]) -> float:
    return min(beta for year, beta in betas.items() if year >= start)


def lowest_after_work(result: Assessment, option: ScenarioResult) -> float | None:
    """An option's lowest β from its first work on, or from today if that is later."""
    if not (betas := betas_from_today(result, option)):
        return None
    return _lowest_from(_first_year_in_force(option, betas), betas)


class Achieved(NamedTuple):
    """What an option comes to once its work is done."""

    status: Status
    """Of its lowest β from then on."""
    words: str
    caveats: list[str]


def achieved(result: Assessment, option: ScenarioResult) -> Achieved:
    """What an option achieves, in the words of the advice.

    Its caveats add the years below the minimum that those words do not tell.
    """
    betas, target = betas_from_today(result, option), result.target
    if not betas:
        return Achieved("unknown", _("No β is computed"), [])
    start = _first_year_in_force(option, betas)
    status = status_at(result, _lowest_from(start, betas))
    said = achievement(betas, target, start)
    unsafe = [year for year, beta in betas.items() if beta < MINIMUM]
    later = [_("Below the minimum in {year}").format(year=y) for y in unsafe if y >= start][:1]
    caveats = later * (said.code == "keeps-target-until")
    if unsafe and unsafe[0] < start:
        caveats.append(_("Below the minimum before the work"))
    if status == "unknown":
        caveats.append(_("This rests on a β that is not certain."))
    return Achieved(status, later[0] if said.code == "keeps-nothing" else str(said), caveats)
