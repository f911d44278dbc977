"""A bridge in five figures: its grade, β, weight limit, next action and next inspection."""

from typing import NamedTuple

from bridgeapp.analysis.estimation.results import Estimate
from bridgeapp.analysis.results import Assessment
from bridgeapp.messages.language import N_, _
from bridgeapp.messages.notation import grade_numeral
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.estimates import beta_range
from bridgeapp.report.content.headline import is_emergency

_GREY, _AMBER, _RED = (
    labels.STATUS[s].colour for s in ("unknown", "below-target", "below-minimum")
)
_ACTIONS = (
    (N_("Close or restrict now"), _RED, ("advice-emergency",)),
    (N_("Close the bridge"), _RED, ("protect-no-load", "protect-close")),
    (N_("Restrict and survey"), _RED, ("advice-urgent-survey",)),
    (N_("Restrict the traffic"), _RED, ("protect-limit", "advice-restrict")),
    (N_("Repair now"), _AMBER, ("advice-damage", "advice-repair")),
    (N_("Limit or strengthen"), _AMBER, ("advice-light-design",)),
    (N_("Act on the grade"), _AMBER, ("advice-grade",)),
    (N_("Look for cracks"), _AMBER, ("look-first", "look-for-cracks")),
    (N_("Inspect closely"), _AMBER, ("advice-forecast",)),
    (N_("Survey the ducts"), _AMBER, ("advice-unseen-ducts",)),
    (N_("Confirm the steel"), None, ("advice-confirm", "advice-confirm-steel")),
    (N_("Plan a repair"), None, ("advice-act-by",)),
    (N_("Keep inspecting"), None, ("advice-none",)),
)
"""The most pressing first, each with its colour and the advice that calls for it."""


class KeyFigure(NamedTuple):
    """A value in a word or two, and a remark on it."""

    value: str
    remark: str = ""
    colour: str | None = None
    is_alarm: bool = False


def grade_figure(bridge: Bridge, result: Assessment | None) -> KeyFigure:
    """The latest grade. A member's grade IV counts as the bridge's."""
    grade = "IV" if result and is_emergency(result) else bridge.grade
    symbol, colour = labels.grade_mark(grade)
    if grade is None:
        return KeyFigure(labels.NOT_COMPUTED, _("No grade on record"), colour)
    meaning = labels.grade_meaning(grade)
    return KeyFigure(f"{symbol} {grade_numeral(grade)}", meaning, colour, grade == "IV")


def beta_figure(result: Assessment, estimate: Estimate | None = None) -> KeyFigure:
    """Today's β, or else the range estimated from the inventory. A provisional one says so."""
    if (today := result.today) is None:
        if estimate and (estimated := beta_range(estimate)):
            return KeyFigure(estimated, _("Provisional: if sound, and without drawings"), _GREY)
        return KeyFigure(labels.NOT_COMPUTED, labels.status_label("unknown"), _GREY)
    value = labels.beta(today.beta, today.beta_is_bound, result.target, 1)
    status = "unknown" if is_emergency(result) and result.status == "meets" else result.status
    remark = _("{status}. The target is {target:g}.")
    remark = remark.format(status=labels.status_label(status), target=result.target)
    if result.provisional:
        remark = _("Provisional: the steel is assumed. The target is {target:g}.")
        remark = remark.format(target=result.target)
        if estimate and estimate.beta_low != estimate.beta_high:
            remark += " " + _("If sound, {range}.").format(range=beta_range(estimate))
    mark = cells.approximately(result.provisional)
    return KeyFigure(mark + value, remark, labels.STATUS[status].colour)


def limit_figure(result: Assessment) -> KeyFigure:
    """The weight limit that keeps the minimum β. "No limit" is never said of an unknown bridge."""
    if (limit := result.weight_limit) is None:
        return KeyFigure(labels.NOT_COMPUTED, _("It needs a β"), _GREY)
    least, target = limit.minimum, limit.target
    is_needed = least.outcome != "no-limit"
    is_provisional = any(result.checks[p.governing].today.is_provisional for p in limit.postings)
    if not is_needed and (is_emergency(result) or is_provisional or result.status == "unknown"):
        return KeyFigure(_("Not known"), _("β calls for none, but does not show it safe"), _GREY)
    words = {"no-limit": _("No limit"), "close": _("No vehicles"), "no-load": _("No load at all")}
    value = words.get(least.outcome, str(least.wording))
    if is_provisional:
        remark = _("Provisional: confirm the steel before posting it")
        colour = _RED if result.status == "below-minimum" else _GREY
        return KeyFigure(cells.approximately(True) + value, remark, colour)
    remark = _("Keeps β = {beta:g} through {year}.").format(beta=least.beta, year=limit.until)
    if target.beta > least.beta and target.outcome != "no-limit":
        remark += " " + _("For the target: {limit}.").format(limit=target.wording)
    return KeyFigure(value, remark, _RED if is_needed else None)


def action_figure(result: Assessment) -> KeyFigure:
    """The most pressing of what is recommended, in a few words."""
    said = {sentence.code for sentence in (*result.recommendation, *result.verdict)}
    said -= {"advice-grade"} if is_emergency(result) else set()
    called = [(_(words), colour) for words, colour, codes in _ACTIONS if said.intersection(codes)]
    if not called:
        return KeyFigure(_("Find out more"), _("Its safety is not known yet"))
    remark = _("Then: {action}").format(action=called[1][0]) if called[1:] else ""
    if "advice-act-by" in said and not remark:
        remark = _("β falls below the target in {year}").format(year=result.action_year)
    return KeyFigure(called[0][0], remark, called[0][1])


def inspection_figure(bridge: Bridge, is_overdue: bool) -> KeyFigure:
    """When the next periodic inspection is due, and when the last was."""
    last = bridge.last_statutory_inspection
    if bridge.next_inspection is None or last is None:
        return KeyFigure(labels.NOT_COMPUTED, _("The date of the last is not known"), _GREY)
    remark = _("⚠ Overdue. The last was in {year}.") if is_overdue else _("The last was in {year}.")
    due = bridge.next_inspection.date
    return KeyFigure(due, remark.format(year=last.year), _RED if is_overdue else None)
