"""The design of a bridge by the code of its day, around whatever is known of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bridgeapp.analysis.estimation import geometry
from bridgeapp.analysis.estimation.bars import settle_bars, soffit_to_bars_mm
from bridgeapp.analysis.estimation.brief import (
    Brief,
    brief_for,
    span_count,
    span_lengths_m,
)
from bridgeapp.analysis.estimation.draft import Draft
from bridgeapp.analysis.estimation.tendons import settle_tendons
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.assumed import assumed_within, is_assumed, with_span_marks
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.defaults import estimation as usual
from bridgeapp.records.design_kind import REINFORCED
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.paths import Path
from bridgeapp.records.span import Span

_MOST_DEEPENINGS = 30
_ROWS = ("bars", "tendons")


class DesignedSpan(NamedTuple):
    """A span with every gap filled, and the fields of it that are assumed."""

    span: Span
    assumed: tuple[Path, ...]


@dataclass(frozen=True)
class DesignedBridge:
    """A bridge with its open spans designed, and what had to be chosen on the way."""

    bridge: Bridge
    notes: list[Message]


def is_open(span: Span) -> bool:
    """Whether a span is the estimate's to design: it was estimated before, or it has no steel."""
    has_steel = bool(span.tendons if span.is_prestressed else span.complete_bars)
    return span.designed_as is not None or not (has_steel and span.outline_mm)


def _depths_mm(draft: Draft, brief: Brief) -> list[float]:
    """The overall depths to try: the known one, or the usual one and then ever deeper."""
    if outline := draft.known("outline_mm"):
        return [outline[-1][0]]
    if draft.original.measured_depth_mm:
        return [draft.original.measured_depth_mm]
    name = "bars" if brief.kind in REINFORCED else "tendons"
    rows = range(len(getattr(draft.original, name)))
    if name == "bars" and (found := [d for n in rows if (d := draft.known((name, n, "depth_mm")))]):
        return [max(found) + soffit_to_bars_mm(draft, brief)]
    first = geometry.usual_depth_mm(brief)
    if name == "tendons" and (
        found := [p for n in rows if (p := draft.known((name, n, "profile")))]
    ):
        share, less = usual.PROPORTIONS[brief.kind].steel_depth
        first = round((max(depth for profile in found for _, depth in profile) + less) / share, 1)
        first = max(first, usual.DEEPENING_MM)
    return [round(first + n * usual.DEEPENING_MM, 1) for n in range(_MOST_DEEPENINGS)]


def _with_bars_per_metre_kept(
    slab: Span, assumed: tuple[Path, ...], brief: Brief, parameters: Parameters
) -> Span:
    """The slab with its bars counted anew, if its strips are about to have another width."""
    draft = Draft.of(slab, assumed)
    if not slab.outline_mm or draft.known("outline_mm"):
        return slab
    ratio = round(1e3 * geometry.settle_deck(draft, brief, parameters), 1) / slab.outline_mm[0][1]
    rows = (
        r.model_copy(update={"count": r.count and round(r.count * ratio, 4)}) for r in slab.bars
    )
    return slab.model_copy(update={"bars": tuple(rows)})


def without_estimated_steel(bridge: Bridge, indices: Sequence[int]) -> Bridge:
    """The bridge without the assumed amounts of steel in these spans, which then have no β."""
    spans, marks = list(bridge.spans), {}
    for n in indices:
        assumed = assumed_within(bridge, n)
        draft = Draft.of(spans[n], assumed)
        for name in _ROWS:
            draft.settle_rows(name, [(k, {}) for k in draft.rows_with_a_known_value(name)])
        spans[n], marks[n] = _finished(draft, assumed)
        if not draft.known("outline_mm"):
            spans[n] = spans[n].model_copy(update={"outline_mm": ()})
    return with_span_marks(bridge.model_copy(update={"spans": tuple(spans)}), marks)


def _finished(draft: Draft, assumed: tuple[Path, ...]) -> DesignedSpan:
    kept = [path for path in assumed if not (path and path[0] in draft.rewritten)]
    if () in kept:
        return DesignedSpan(draft.span(), ((),))
    return DesignedSpan(draft.span(), tuple(dict.fromkeys([*kept, *draft.estimated])))


def design_span(
    span: Span, assumed: tuple[Path, ...], brief: Brief, parameters: Parameters
) -> DesignedSpan:
    """The span with the least steel that its code allowed. Only assumed and empty fields change."""
    if brief.kind == "rc-slab":
        span = _with_bars_per_metre_kept(span, assumed, brief, parameters)
    draft = Draft.of(span, assumed)
    draft.settle("designed_as", brief.kind)
    spacing = geometry.settle_deck(draft, brief, parameters)
    is_reinforced = brief.kind in REINFORCED
    if span.designed_as:
        # Its kind may have changed since it was last designed.
        other = "tendons" if is_reinforced else "bars"
        draft.settle_rows(other, [(n, {}) for n in draft.rows_with_a_known_value(other)])
    settle_steel = settle_bars if is_reinforced else settle_tendons
    for depth in _depths_mm(draft, brief):
        outline = geometry.settle_section(draft, brief, depth, spacing, parameters)
        if settle_steel(draft, brief, outline, parameters):
            return _finished(draft, assumed)
    raise InputError(message("estimate-sizes-do-not-fit", "spans"))


def with_all_spans(bridge: Bridge, parameters: Parameters) -> tuple[Bridge, int, list[Message]]:
    """The bridge with a record for each of its spans, their number, and a note if that is assumed.

    Spans are added only where those on record are all open and of one kind. An estimated span
    beyond the number is dropped, unless something of it is confirmed.
    """
    kind = bridge.superstructure.kind
    if not (bridge.spans or kind):
        raise InputError(message("estimate-needs-kind", "structure_type"))
    spans = list(bridge.spans) or [Span(kind=kind, continuous=bridge.superstructure.is_continuous)]  # type: ignore[arg-type]
    count = span_count(bridge, spans[0], parameters)
    while len(spans) > count and _is_wholly_estimated(bridge, len(spans) - 1):
        bridge = with_span_marks(bridge, {len(spans) - 1: ()})
        spans.pop()
    if all(is_open(span) and span.kind == spans[0].kind for span in spans):
        like: dict[str, object] = {"kind": spans[0].kind, "continuous": spans[0].continuous}
        if spans[0].designed_as and not is_assumed(bridge, ("spans", 0, "designed_as")):
            like["designed_as"] = spans[0].designed_as
        spans += [Span.model_validate(like)] * (count - len(spans))
    update: dict[str, object] = {"spans": tuple(spans)}
    is_open_count = is_assumed(bridge, ("span_count",))
    is_listed = (bridge.span_count and not is_open_count) or bridge.superstructure.span_count
    is_guess = not is_listed and (is_open_count or count > max(len(bridge.spans), 1))
    if is_guess:
        marks = tuple(dict.fromkeys([*bridge.assumed, "span_count"]))
        update |= {"span_count": count, "assumed": marks}
    notes = [message("estimate-span-count", "span_count")] * (is_guess and count > 1)
    return bridge.model_copy(update=update), max(count, len(spans)), notes


def _is_wholly_estimated(bridge: Bridge, index: int) -> bool:
    span = bridge.spans[index]
    draft = Draft.of(span, assumed_within(bridge, index))
    groups = {
        name: value for name, value in span.plain().items() if name not in ("kind", "designed_as")
    }
    paths = [
        path
        for name, value in groups.items()
        for path in ([(name, inner) for inner in value] if isinstance(value, dict) else [(name,)])
    ]
    return span.designed_as is not None and all(map(draft.is_open, paths))


def design_bridge(
    bridge: Bridge, load: LiveLoad, parameters: Parameters, only: Sequence[int] | None = None
) -> DesignedBridge:
    """The bridge with its open spans designed for this load, or `only` those with these indices.

    An `InputError` says why that cannot be done, and what to enter.
    """
    if only is None:
        bridge, count, notes = with_all_spans(bridge, parameters)
    else:
        count = max(span_count(bridge, bridge.spans[only[0]], parameters), len(bridge.spans))
        notes = []
    spans, lengths = list(bridge.spans), span_lengths_m(bridge, count, parameters)
    designs: dict[tuple[Span, tuple[Path, ...], Brief], DesignedSpan] = {}
    marks = {}
    for n in [n for n, span in enumerate(spans) if is_open(span)] if only is None else only:
        if only is None and not spans[n].is_concrete and any(s.is_concrete for s in spans):
            notes.append(message("estimate-other-spans"))
            continue
        brief, chosen = brief_for(bridge, n, lengths[n], load, parameters)
        kind = brief.kind if brief.kind in REINFORCED else "pc-girder"
        task = spans[n].model_copy(update={"kind": kind}), assumed_within(bridge, n), brief
        if task not in designs:
            designs[task] = design_span(*task, parameters)
        spans[n], marks[n] = designs[task]
        notes += [note for note in chosen if note not in notes]
    designed = with_span_marks(bridge.model_copy(update={"spans": tuple(spans)}), marks).plain()
    if len(spans) > 1:
        for inspection in designed.get("inspections", ()):
            for finding in (*inspection.get("drillings", ()), *inspection.get("duct_surveys", ())):
                finding.setdefault("span", 1)
    return DesignedBridge(parse_bridge(designed), notes)
