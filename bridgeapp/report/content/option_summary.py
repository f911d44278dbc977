"""One repair option in a few words: its works, and what it achieves."""

from collections.abc import Sequence

from bridgeapp.analysis.results import MINIMUM, Assessment, ScenarioResult, Status
from bridgeapp.messages.language import _
from bridgeapp.records.scenario import Action
from bridgeapp.report.content import labels


def recommended_name(result: Assessment) -> str | None:
    """That of the option which the advice names, if it names one."""
    named = (m for m in result.recommendation if m.code in ("advice-option", "advice-best-option"))
    return next((str(said.args["name"]) for said in named), None)


def works_in_words(actions: Sequence[Action]) -> list[str]:
    """A line for each repair and place, with all the years in which it is made."""
    years: dict[str, list[str]] = {}
    for action in sorted(actions, key=lambda action: action.year):
        years.setdefault(labels.kind_and_place(action), []).append(str(action.year))
    return [f"{', '.join(when)}: {what}" for what, when in years.items()] or [_("No work")]


def achievement(result: Assessment, option: ScenarioResult) -> tuple[Status, str]:
    """The worst that β comes to from today on. An uncertain result gets no better status."""
    today, last = result.run.today, result.years[-1]
    if option.lowest is None:
        return "unknown", _("No β is computed")
    target, minimum = (
        max(today, result.years[0]) + (option.years_above[f"{line:g}"] or 0)
        for line in (result.target, MINIMUM)
    )
    status: Status
    if minimum <= last:
        status, words = "below-minimum", _("Below the minimum in {year}").format(year=minimum)
    elif target <= last:
        status, words = "below-target", _("Below the target in {year}").format(year=target)
    else:
        status, words = "meets", _("Keeps the target to {year}").format(year=last)
    if result.provisional or (status == "meets" and result.status == "unknown"):
        return "unknown", _("{finding} (not certain)").format(finding=words)
    return status, words
