"""What is to be designed: each span's kind and size, as far as a bridge's records give them."""

import math
from dataclasses import dataclass

from bridgeapp.analysis.structure.design_loads import era_of, possible_design_loads
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.defaults import estimation as usual
from bridgeapp.records.design_kind import REINFORCED, DesignKind
from bridgeapp.records.fields import girder_number
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

MOST_SPANS = 200


@dataclass(frozen=True)
class Brief:
    """The task of designing one span."""

    kind: DesignKind
    length_m: float
    deck_width_m: float | None
    """None if the bridge's width is not known, when the span's own sizes must give it."""
    year: int
    load: LiveLoad
    """The live load of the design."""
    least_girders: int = 1
    least_tendons: int = 0
    """These two are as many as findings on record name."""

    @property
    def era(self) -> usual.Era:
        """The code in force when the span was built."""
        return era_of(self.year)


def design_loads(bridge: Bridge) -> list[LiveLoad]:
    """The loads that the bridge may have been designed for, the lighter first."""
    if bridge.year_built is None:
        raise InputError(message("estimate-needs-year", "year_built"))
    if not (loads := possible_design_loads(bridge)):
        raise InputError(message("estimate-third-class", "design_load"))
    return loads


def confirmed_value(bridge: Bridge, index: int, name: str) -> float | str | None:
    """A span's own value for a field, unless it is assumed or the span does not exist yet."""
    value = getattr(bridge.spans[index], name) if index < len(bridge.spans) else None
    return None if value is None or is_assumed(bridge, ("spans", index, name)) else value


def possible_kinds(bridge: Bridge, span: Span, index: int) -> list[DesignKind]:
    """The kinds that a span may be of by its records, those for shorter spans first."""
    if span.designed_as and confirmed_value(bridge, index, "designed_as"):
        return [span.designed_as]
    listed, at = bridge.superstructure, f"spans.{index + 1}.kind"
    if not span.is_concrete or span.kind == "pc-box":
        raise InputError(message("estimate-kind-not-covered", at))
    if span.continuous:
        raise InputError(message("estimate-continuous", f"spans.{index + 1}.continuous"))
    if span.kind == "rc-slab" and listed.form == "hollow-slab":
        raise InputError(message("estimate-hollow-slab", at))
    if span.is_reinforced:
        return ["rc-slab" if span.kind == "rc-slab" else "rc-girder"]
    tensioning = known_tensioning(bridge, span, index)
    if listed.material == "pc" and listed.form in ("slab", "hollow-slab"):
        if tensioning == "post-tensioned":
            raise InputError(message("estimate-post-tensioned-slab", at))
        return ["pretensioned-slab"]
    kinds: list[DesignKind] = ["pretensioned-slab", "pretensioned-girder", "post-tensioned-girder"]
    return {None: kinds, "pretensioned": kinds[:2], "post-tensioned": kinds[2:]}[tensioning]


def known_tensioning(bridge: Bridge, span: Span, index: int) -> str | None:
    """Whether a PC span is "pretensioned" or "post-tensioned", if its records show that."""
    if span.designed_as and confirmed_value(bridge, index, "designed_as"):
        return span.designed_as.rpartition("-")[0]
    bonds = {
        tendon.is_pretensioned
        for k, tendon in enumerate(span.tendons)
        if not (span.designed_as and is_assumed(bridge, ("spans", index, "tendons", k, "bond")))
    }
    if False in bonds or span.kind == "pc-box" or _ducts_on_record(bridge, index):
        return "post-tensioned"
    return "pretensioned" if bonds else bridge.superstructure.tensioning


def _ducts_on_record(bridge: Bridge, index: int) -> list[tuple[str, str]]:
    """The girder and the tendon of every drilling and duct survey in a span."""
    places = [drilling.place for i in bridge.inspections for drilling in i.drillings]
    places += [survey.place for i in bridge.inspections for survey in i.duct_surveys]
    return [(girder, tendon) for number, girder, _side, tendon in places if number == index + 1]


def _kind_for(kinds: list[DesignKind], length_m: float) -> DesignKind:
    limits = {kind: usual.PROPORTIONS[kind].usual_limit_m for kind in kinds}
    if len(kinds) > 1 and length_m >= usual.PRETENSIONED_GIRDER_FROM_M:
        kinds = kinds[1:]
    return next((kind for kind in kinds if length_m <= limits[kind]), kinds[-1])


def span_count(bridge: Bridge, first: Span, parameters: Parameters) -> int:
    """The number of spans: as on record, else the fewest within the usual limit of the kind."""
    listed = None if is_assumed(bridge, ("span_count",)) else bridge.span_count
    if count := listed or bridge.superstructure.span_count:
        if count > MOST_SPANS:
            raise InputError(message("too-large", "span_count", value=count, limit=MOST_SPANS))
        return count
    has_own_length = any(confirmed_value(bridge, n, "length_m") for n in range(len(bridge.spans)))
    is_counted = len(bridge.spans) > 1 and bridge.span_count is None
    if is_counted or has_own_length or not bridge.length_m:
        return max(len(bridge.spans), 1)
    limit = usual.PROPORTIONS[possible_kinds(bridge, first, 0)[-1]].usual_limit_m
    beyond = parameters.number("estimate.beyond_bearings_m")
    return min(max(math.ceil(round(bridge.length_m / (limit + beyond), 9)), 1), MOST_SPANS)


def span_lengths_m(bridge: Bridge, count: int, parameters: Parameters) -> list[float | None]:
    """Each span's length. Those not confirmed share equally what is left of the bridge's."""
    own = [confirmed_value(bridge, n, "length_m") for n in range(count)]
    known = [length for length in own if isinstance(length, int | float)]
    beyond, share = parameters.number("estimate.beyond_bearings_m"), None
    if bridge.length_m and len(known) < count:
        left = bridge.length_m - sum(known) - beyond * len(known)
        share = round(left / (count - len(known)) - beyond, 3)
    present = [span.length_m for span in bridge.spans[:count]] + [None] * count
    return [
        present[n] if own[n] or share is None or (share < 1 and known and present[n]) else share
        for n in range(count)
    ]


def brief_for(
    bridge: Bridge, index: int, length_m: float | None, load: LiveLoad, parameters: Parameters
) -> tuple[Brief, list[Message]]:
    """The task of designing one span, and what had to be chosen for it.

    An `InputError` says why it cannot be designed, and what to enter.
    """
    span, year = bridge.spans[index], bridge.year_built or 0
    kinds = possible_kinds(bridge, span, index)
    if length_m is None:
        raise InputError(message("estimate-needs-length", "length_m"))
    if length_m < 1:
        raise InputError(message("estimate-too-short", "length_m"))
    kind = _kind_for(kinds, length_m)
    named, limit = message(f"design-{kind}"), usual.PROPORTIONS[kind].usual_limit_m
    if kind not in REINFORCED and year < usual.FIRST_PRESTRESSED_YEAR:
        raise InputError(message("estimate-early-pc", "year_built", year=year))
    is_stated = kind in REINFORCED or known_tensioning(bridge, span, index) is not None
    if length_m > limit * (parameters.number("estimate.longest_span") if is_stated else 1):
        raise InputError(
            message("estimate-too-long", "span_count", span=length_m, kind=named, limit=limit)
        )
    notes = [message("estimate-long-span", kind=named, limit=limit)] * (length_m > limit)
    if not is_stated:
        notes.append(message("estimate-kind-by-span", "structure_type", kind=named))
    elif len(kinds) > 1 and kind == "pretensioned-slab":
        notes.append(message("estimate-short-girder", limit=usual.PRETENSIONED_GIRDER_FROM_M))
    ducts = _ducts_on_record(bridge, index)
    girders = max((girder_number(girder) for girder, _ in ducts), default=1)
    tendons = max((int(t[1:]) for _, t in ducts if t[0] == "C" and t[1:].isdecimal()), default=0)
    return Brief(kind, length_m, bridge.width_m, year, load, girders, tendons), notes
