"""The page of an assessment that can be read alone."""

from collections.abc import Sequence
from dataclasses import replace

from bridgeapp.analysis.beta_format import relation
from bridgeapp.analysis.results import MINIMUM, Assessment
from bridgeapp.messages import Message, first_few, message
from bridgeapp.messages.fields import titles_of
from bridgeapp.messages.language import _
from bridgeapp.messages.notation import after_colon
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import cells, headline, key_figures
from bridgeapp.report.content.deck_reliability import DeckGirder, deck_girders, deck_sketch
from bridgeapp.report.content.findings import (
    Pictures,
    damage_lines,
    ducts_line,
    inspection_line,
    photos_in_order,
)
from bridgeapp.report.content.front_matter import bridge_facts, excerpt
from bridgeapp.report.content.verdict import main_chart
from bridgeapp.report.document.blocks import (
    Answer,
    Drawings,
    Photos,
    SummaryFigure,
    SummaryPage,
    Verdict,
)
from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.shapes import INK

_MOST_NAMED = 4
"""Of the lists that a chapter gives in full."""
_OF_COST = ("advice-cost", "advice-placeholder-cost")
_OF_COVERAGE = ("coverage", "coverage-with-shear")
_OF_THE_MODEL = ("shear-governs", "unconfirmed")
"""What limits the verdict because something was assumed."""
_WEIGHTY = ("wires", "bars", "tendons", "stirrups", "outline", "length", "prestressing", "concrete")
_OF_SAFETY = (
    *("shortfall", "falls-below", "verdict-cracked", "verdict-capacity", "verdict-initiation"),
)


def _said(result: Assessment, codes: Sequence[str]) -> list[str]:
    said = (*result.verdict, *result.assumptions)
    return [remark.text for remark in headline.merged(s for s in said if s.code in codes)]


def deck_figure(bridge: Bridge, result: Assessment) -> Drawings | None:
    """The deck in plan with each girder's β, if any has one. A slab has strips for girders."""
    if (sketch := deck_sketch(bridge, result)) is None:
        return None
    if any(span.is_drawn_as_slab for span in bridge.spans):
        strips = _("In a slab, G1 and the rest are the strips that it is analysed as.")
        sketch = replace(sketch, caption=f"{sketch.caption} {strips}")
    return Drawings([sketch], _("β today, across the deck"))


def estimated_lines(bridge: Bridge) -> list[str]:
    """The sentence that some span was estimated for want of drawings, if one was."""
    text = _(
        "For want of drawings, the sizes and steel marked as assumed come from designing the "
        "bridge again by the code of its day."
    )
    return [text] * any(span.designed_as for span in bridge.spans)


def verdict_of(result: Assessment) -> Verdict:
    """How safe the bridge is, in one sentence. An emergency comes before it.

    A curve that goes by age alone is no verdict, so it stays in the chapter on deterioration.
    """
    said = headline.headline(result)
    lead = said.lines[-1 if said.is_emergency else 0]
    if any(sentence.code in ("screening-ends", "verdict-none") for sentence in result.verdict):
        lead = lead if result.today else str(message("verdict-none"))
    return Verdict(said.label, said.colour, " ".join([*said.lines[: said.is_emergency], lead]))


def advice_lines(result: Assessment) -> list[str]:
    """All that is recommended. Of an emergency, the grade is spoken of once."""
    left_out = ("advice-grade",) * headline.is_emergency(result)
    kept = [said for said in result.recommendation if said.code not in left_out]
    return [r.text for r in headline.advice(result.model_copy(update={"recommendation": kept}))]


def _figures(bridge: Bridge, result: Assessment) -> list[SummaryFigure]:
    figures = {
        _("Grade"): key_figures.grade_figure(bridge, result),
        _("Reliability index β"): key_figures.beta_figure(result),
        _("Weight limit"): key_figures.limit_figure(result),
        _("Next action"): key_figures.action_figure(result),
    }
    return [SummaryFigure(name, f.value, f.remark, f.colour or INK) for name, f in figures.items()]


def _found(bridge: Bridge, result: Assessment) -> list[str]:
    """The grade has a figure of its own, and the voids are counted with the ducts."""
    ducts = ducts_line(result.ducts)
    latest = bridge.inspections_by_date[-1:]
    notes = [excerpt(text) for i in latest for text in (i.notes, i.opinion) if text.strip()]
    worst = headline.worst_findings(result, left_out=["found-grade", *["found-void"] * bool(ducts)])
    seen = list(filter(None, [ducts, *worst, *damage_lines(bridge), *notes]))
    nothing = _("No findings of damage are on record. That does not show that there is none.")
    return [*map(inspection_line, latest), *(seen or [nothing])]


def _short_girders(bridge: Bridge, result: Assessment) -> list[str]:
    """Which girders are below the minimum, or else the target. Nothing for one, or a slab."""
    girders = [(g, g.weakest.today) for g in deck_girders(bridge, result) if g.weakest]
    if not girders[1:] or any(span.is_drawn_as_slab for span in bridge.spans):
        return []
    for line in (MINIMUM, result.target):
        short = [
            girder
            for girder, index in girders
            if index.beta < line and relation(index.beta, index.beta_is_bound) != "≥"
        ]
        if len(short) == len(girders):
            text = _("β is below {line:g} in all {count} girders that were assessed.")
            text = text.format(count=len(girders), line=line)
        else:
            text = _("Girders with β below {line:g}: {places}.")
            text = text.format(line=line, places=_places(short, bridge))
        if short:
            return [after_colon(_("Provisional"), text) if result.provisional else text]
    return []


def _places(girders: Sequence[DeckGirder], bridge: Bridge) -> str:
    def in_span(span: int) -> Message:
        names = message("text", text=_(", ").join(g.name for g in girders if g.span == span))
        return message("in-span", span=span, place=names) if bridge.spans[1:] else names

    spans = dict.fromkeys(girder.span for girder in girders)
    return "  /  ".join(remark.text for remark in headline.merged(map(in_span, spans)))


def _coming_shortfall(result: Assessment) -> list[str]:
    """Why a bridge that keeps the minimum β today needs a weight limit all the same."""
    limit, today = result.weight_limit, result.today
    if not (limit and today) or today.beta < MINIMUM or limit.minimum.outcome == "no-limit":
        return []
    text = _("Under today's traffic, β falls below {minimum:g} by {year}.")
    return [text.format(minimum=MINIMUM, year=limit.until)]


def _safety(bridge: Bridge, result: Assessment) -> list[str]:
    is_advised = any(said.code == "advice-drill" for said in result.recommendation)
    elsewhere = (*_OF_THE_MODEL, "screening-ends", *["drill-first"] * is_advised)
    limits = [remark.text for remark in headline.qualifications(result, elsewhere)]
    if result.today is None:
        is_bare = all(span.is_empty for span in bridge.spans)
        needed = [remark.text for remark in headline.merged(result.next_steps)][:_MOST_NAMED]
        needed = [str(message("no-spans"))] if is_bare else needed
        return [_("Its safety cannot be assessed."), *_said(result, _OF_SAFETY), *needed, *limits]
    scale = _(
        "The higher β, the less likely a failure. The target is {target:g}, and {minimum:g} is "
        "the least that is acceptable."
    ).format(target=result.target, minimum=MINIMUM)
    return [scale, *_short_girders(bridge, result), *_said(result, _OF_SAFETY), *limits]


def _load(result: Assessment) -> list[str]:
    """The weight limits. None is a permission where β does not show the bridge to be safe."""
    if (limit := result.weight_limit) is None:
        return [_("The load that it can carry could not be computed.")]
    is_doubtful = result.provisional or result.status == "unknown" or headline.is_emergency(result)
    text, lines = _("Weight limit that keeps β = {beta:g} through {year}: {limit}"), []
    for posting in limit.postings:
        is_unproven = is_doubtful and posting.outcome == "no-limit"
        words = _("not known, though β calls for none") if is_unproven else posting.wording
        lines.append(text.format(beta=posting.beta, year=limit.until, limit=words))
    if any(result.checks[p.governing].today.is_provisional for p in limit.postings):
        lines.append(_("These limits are provisional: the amount of steel is assumed."))
    if is_doubtful and limit.minimum.outcome not in ("close", "no-load"):
        lines.append(_("This does not show that the bridge is safe under that load."))
    return [*_coming_shortfall(result), *lines]


def _measures(result: Assessment) -> list[str]:
    """The advice. Where that names no cost, the first costs of the options that are still open."""
    lines = advice_lines(result)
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


def _weight(path: str) -> int:
    """The lower, the more an assumed field matters to β."""
    if path.rstrip(".0123456789") == "spans":
        return -1
    return next((n for n, name in enumerate(_WEIGHTY) if name in path), len(_WEIGHTY))


def _assumed(bridge: Bridge) -> list[str]:
    paths = sorted((p for p in bridge.assumed if not p.endswith("designed_as")), key=_weight)
    names = first_few(titles_of(paths), 6)
    text = _("These are assumed, and have not been confirmed: {fields}.")
    return [text.format(fields=_(", ").join(names))] * bool(names)


def _limits(bridge: Bridge, result: Assessment) -> list[str]:
    omitted = [remark.text for remark in headline.merged(item.what for item in result.not_assessed)]
    is_prestressed = any(span.is_prestressed for span in bridge.spans)
    lines = [
        *estimated_lines(bridge),
        *_said(result, _OF_COVERAGE),
        *_assumed(bridge),
        *_said(result, _OF_THE_MODEL if is_prestressed else ["unconfirmed"]),
        *_said(result, ["assumed-consequence"]),
    ]
    if omitted:
        names = "  /  ".join(first_few(omitted, _MOST_NAMED))
        lines.append(_("Not assessed: {names}.").format(names=names))
    rest = _("Fatigue, earthquakes, scour, bearings, the deck slab and substructures are left out.")
    more = _("The chapter “{chapter}” has all the assumptions and points to note.")
    return [*lines, rest, more.format(chapter=_("Assumptions and limits"))]


def _picture(
    bridge: Bridge, result: Assessment, pictures: Pictures
) -> Chart | Drawings | Photos | None:
    """The deck by β; or else the curve of corrosion; or else a photo, of damage if there is one."""
    if result.method != "screening" and (
        found := deck_figure(bridge, result) or main_chart(result)
    ):
        return found
    photos = photos_in_order(bridge.inspections_by_date[::-1])
    for photo in sorted(photos, key=lambda photo: photo.use != "condition")[:1]:
        if picture := pictures(photo):
            return Photos([replace(picture, caption=excerpt(photo.caption))])
    return None


def assessment_summary(bridge: Bridge, result: Assessment, pictures: Pictures) -> SummaryPage:
    """What was found, how safe it is, what load it takes, what to do, and what is not known."""
    answers = {
        _("What was found"): _found(bridge, result),
        _("How safe it is"): _safety(bridge, result),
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
        _picture(bridge, result, pictures),
    )
