"""The page of an assessment that can be read alone."""

from collections.abc import Sequence

from bridgeapp.analysis.results import MINIMUM, Assessment
from bridgeapp.messages import first_few
from bridgeapp.messages.fields import titles_of
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import cells, headline, key_figures
from bridgeapp.report.content.deck_reliability import deck_sketch
from bridgeapp.report.content.findings import damage_lines, inspection_line
from bridgeapp.report.content.front_matter import bridge_facts, excerpt
from bridgeapp.report.content.verdict import main_chart
from bridgeapp.report.document.blocks import Answer, Drawings, SummaryFigure, SummaryPage, Verdict
from bridgeapp.report.document.shapes import INK

_MOST_NAMED = 4
"""Of the lists that a chapter gives in full."""
_OF_COST = ("advice-cost", "advice-placeholder-cost")
_OF_COVERAGE = ("coverage", "coverage-with-shear")
_OF_SAFETY = (
    *("shortfall", "falls-below", "verdict-cracked", "verdict-capacity", "verdict-initiation"),
)


def _said(result: Assessment, codes: Sequence[str]) -> list[str]:
    said = (*result.verdict, *result.assumptions)
    return [remark.text for remark in headline.merged(s for s in said if s.code in codes)]


def deck_figure(bridge: Bridge, result: Assessment) -> Drawings | None:
    """The deck in plan with each girder's β, if any has one."""
    sketch = deck_sketch(bridge, result)
    return Drawings([sketch], _("β of each girder today")) if sketch else None


def verdict_of(result: Assessment) -> Verdict:
    """How safe the bridge is, in one sentence. An emergency comes before it."""
    said = headline.headline(result)
    lines = [said.lines[0], said.lines[-1]] if said.is_emergency else said.lines[:1]
    return Verdict(said.label, said.colour, " ".join(lines))


def _figures(bridge: Bridge, result: Assessment) -> list[SummaryFigure]:
    figures = {
        _("Grade"): key_figures.grade_figure(bridge, result),
        _("Reliability index β"): key_figures.beta_figure(result),
        _("Weight limit"): key_figures.limit_figure(result),
        _("Next action"): key_figures.action_figure(result),
    }
    return [SummaryFigure(name, f.value, f.remark, f.colour or INK) for name, f in figures.items()]


def _found(bridge: Bridge, result: Assessment) -> list[str]:
    latest = bridge.inspections_by_date[-1:]
    notes = [excerpt(inspection.notes) for inspection in latest if inspection.notes.strip()]
    worst = headline.worst_findings(result)
    return [*map(inspection_line, latest), *worst, *damage_lines(bridge), *notes]


def _safety(result: Assessment) -> list[str]:
    limits = [remark.text for remark in headline.qualifications(result)]
    if result.today is None:
        needed = [remark.text for remark in headline.merged(result.next_steps)][:_MOST_NAMED]
        return [_("Its safety cannot be assessed."), *_said(result, _OF_SAFETY), *limits, *needed]
    scale = _(
        "The higher β, the less likely a failure. The target is {target:g}, and {minimum:g} is "
        "the least that is acceptable."
    ).format(target=result.target, minimum=MINIMUM)
    return [scale, *_said(result, _OF_SAFETY), *limits]


def _load(result: Assessment) -> list[str]:
    """The weight limits. None is a permission where β does not show the bridge to be safe."""
    if (limit := result.weight_limit) is None:
        return [_("The load that it can carry could not be computed.")]
    text = _("Weight limit that keeps β = {beta:g} through {year}: {limit}")
    lines = [
        text.format(
            beta=posting.beta,
            year=limit.until,
            limit=cells.approximately(result.checks[posting.governing].today.is_provisional)
            + str(posting.wording),
        )
        for posting in limit.postings
    ]
    if result.provisional or result.status == "unknown" or headline.is_emergency(result):
        lines.append(_("This does not show that the bridge is safe under that load."))
    return lines


def _measures(result: Assessment) -> list[str]:
    """The advice. Where that names no cost, the first costs of the options that are still open."""
    lines = [remark.text for remark in headline.advice(result)]
    if any(said.code in _OF_COST for said in result.recommendation):
        return lines
    costs = [
        _("{name}: {cost} thousand yen").format(name=s.name, cost=cells.thousands(cost))
        for s in result.scenarios
        if s.actions and not s.what_if and s.estimate and (cost := s.estimate.first_cost)
    ]
    if not costs:
        return [*lines, _("No cost of future work has been estimated.")]
    text = _("Rough first costs of the options studied, none of which is chosen here: {costs}")
    return [*lines, text.format(costs=_(", ").join(first_few(costs, _MOST_NAMED)))]


def _assumed(bridge: Bridge) -> list[str]:
    names = first_few(
        titles_of(p for p in bridge.assumed if not p.endswith("designed_as")), 2 * _MOST_NAMED
    )
    text = _("These are assumed, and have not been confirmed: {fields}.")
    return [text.format(fields=_(", ").join(names))] * bool(names)


def _limits(bridge: Bridge, result: Assessment) -> list[str]:
    omitted = list(dict.fromkeys(str(item.what) for item in result.not_assessed))
    lines = [
        *_said(result, _OF_COVERAGE),
        *_assumed(bridge),
        *_said(result, ["assumed-consequence"]),
    ]
    if omitted:
        names = _(", ").join(first_few(omitted, _MOST_NAMED))
        lines.append(_("Not assessed: {names}.").format(names=names))
    rest = _("Fatigue, earthquakes, scour, bearings, the deck slab and substructures are left out.")
    more = _("The chapter “{chapter}” has all the assumptions and points to note.")
    return [*lines, rest, more.format(chapter=_("Assumptions and limits"))]


def assessment_summary(bridge: Bridge, result: Assessment) -> SummaryPage:
    """What was found, how safe it is, what load it takes, what to do, and what is not known."""
    answers = {
        _("What was found"): _found(bridge, result),
        _("How safe it is"): _safety(result),
        _("What load it can take"): _load(result),
        _("What to do, and its cost"): _measures(result),
        _("Assumed or not assessed"): _limits(bridge, result),
    }
    return SummaryPage(
        _("Summary of the assessment"),
        bridge_facts(bridge, _("assessed as of {year}").format(year=result.run.today)),
        verdict_of(result),
        _figures(bridge, result),
        [Answer(question, lines) for question, lines in answers.items() if lines],
        deck_figure(bridge, result) or main_chart(result),
    )
