"""The page of an assessment that can be read alone."""

from collections.abc import Sequence

from bridgeapp.analysis.results import MINIMUM, Assessment
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import headline, key_figures
from bridgeapp.report.content.deck_reliability import deck_sketch
from bridgeapp.report.content.findings import damage_lines, inspection_line
from bridgeapp.report.content.front_matter import bridge_facts
from bridgeapp.report.content.verdict import main_chart
from bridgeapp.report.document.blocks import Answer, Drawings, SummaryFigure, SummaryPage, Verdict
from bridgeapp.report.document.shapes import INK

_MOST_LINES = 3
"""Of the lists that a chapter gives in full."""
_OF_LOAD = ("weight-limit", "weight-limits")
_OF_COVERAGE = ("coverage", "coverage-with-shear")
_OF_SAFETY = (
    *("shortfall", "falls-below", "verdict-cracked", "verdict-capacity", "verdict-initiation"),
)
_LEADING_ASSUMPTIONS = ("assumed-fields", "assumed-consequence")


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
    latest = [inspection_line(i) for i in bridge.inspections_by_date[-1:]]
    return [*latest, *headline.worst_findings(result), *damage_lines(bridge)]


def _safety(result: Assessment) -> list[str]:
    limits = [remark.text for remark in headline.qualifications(result)]
    if result.today is None:
        return [*_said(result, _OF_SAFETY), *limits] or [_("Its safety cannot be assessed.")]
    scale = _(
        "The higher β, the less likely a failure. The target is {target:g}, and {minimum:g} is "
        "the least that is acceptable."
    ).format(target=result.target, minimum=MINIMUM)
    return [scale, *_said(result, _OF_SAFETY), *limits]


def _load(result: Assessment) -> list[str]:
    """A limit that β does not call for is no permission, where β does not show the bridge safe."""
    lines = _said(result, _OF_LOAD)
    if result.weight_limit is None:
        return [_("The load that it can carry could not be computed.")]
    if not lines:
        lines = [_("β calls for no weight limit through {year}.").format(year=result.weight_limit.until)]
    if result.provisional or result.status == "unknown" or headline.is_emergency(result):
        lines.append(_("This does not show that the bridge is safe under that load."))
    return lines


def _limits(result: Assessment) -> list[str]:
    omitted = list(dict.fromkeys(str(item.what) for item in result.not_assessed))
    lines = [*_said(result, _OF_COVERAGE), *_said(result, _LEADING_ASSUMPTIONS)]
    if omitted:
        names = _(", ").join([*omitted[:_MOST_LINES], *["…"] * bool(omitted[_MOST_LINES:])])
        lines.append(_("Not assessed: {names}.").format(names=names))
    rest = _(
        "Fatigue, earthquakes, scour, bearings, the deck slab and substructures are left out."
    )
    count = len(headline.merged(result.warnings))
    more = _("Points to note: {count}. See “{chapter}”.")
    more = more.format(count=count, chapter=_("Assumptions and limits"))
    return [*lines, rest, *[more] * bool(count)]


def assessment_summary(bridge: Bridge, result: Assessment) -> SummaryPage:
    """What was found, how safe it is, what load it takes, what to do, and what is not known."""
    answers = {
        _("What was found"): _found(bridge, result),
        _("How safe it is"): _safety(result),
        _("What load it can take"): _load(result),
        _("What to do, and its cost"): [remark.text for remark in headline.advice(result)],
        _("Assumed or not assessed"): _limits(result),
    }
    return SummaryPage(
        _("Summary of the assessment"),
        bridge_facts(bridge, _("assessed as of {year}").format(year=result.run.today)),
        verdict_of(result),
        _figures(bridge, result),
        [Answer(question, lines) for question, lines in answers.items() if lines],
        deck_figure(bridge, result) or main_chart(result),
    )
