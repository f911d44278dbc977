"""Starting a span: from the design of the bridge's size and year, empty, or as a copy."""

from typing import Any, cast, get_args

from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.design_kind import REINFORCED, DesignKind
from bridgeapp.records.span import SpanKind
from bridgeapp.services.editing import (
    place_for_span,
    span_copied,
    span_put,
    with_spans_counted,
)
from bridgeapp.services.span_design import Redesign, edited_and_redesigned, span_designed

HOLLOW_SLABS = {"rc-hollow-slab": N_("RC hollow slab"), "pc-hollow-slab": N_("PC hollow slab")}
"""Kinds to start from, beside those of a span and of a design."""


def listed_kind(bridge: Bridge) -> SpanKind | None:
    """The kind of the next span, if a list has given it."""
    index = place_for_span(bridge)
    if index < len(bridge.spans):
        return bridge.spans[index].kind
    return None if bridge.spans else bridge.superstructure.kind


def _is_continuous(bridge: Bridge) -> bool:
    index = place_for_span(bridge)
    if index < len(bridge.spans):
        return bridge.spans[index].continuous
    return not bridge.spans and bridge.superstructure.is_continuous


def span_estimated(bridge: Bridge, kind: str) -> Redesign:
    """The bridge with a span designed, of this kind or else as listed. An error says why not."""
    if _is_continuous(bridge):
        raise InputError(message("estimate-continuous"))
    if kind in HOLLOW_SLABS:
        is_reinforced = kind == "rc-hollow-slab"
        raise InputError(message("estimate-hollow-slab" if is_reinforced else "estimate-pc-voids"))
    if kind and kind not in get_args(DesignKind):
        raise InputError(message("estimate-kind-not-covered"))
    return span_designed(bridge, cast(DesignKind, kind) or None)


def span_begun(bridge: Bridge, kind: str) -> Bridge:
    """The bridge with a span of which only the kind is known: this one, or else as listed."""
    listed = bridge.superstructure
    if not kind:
        kind = listed_kind(bridge) or "other"
        if listed.kind == kind and listed.form == "hollow-slab":
            kind = f"{listed.material}-hollow-slab"
        elif listed.kind == kind == "pc-girder" and listed.form == "slab":
            kind = "pretensioned-slab"
    span: dict[str, Any] = {"kind": kind, "continuous": _is_continuous(bridge)}
    if kind in HOLLOW_SLABS or kind == "pretensioned-slab":
        span |= {"kind": "rc-slab" if kind == "rc-hollow-slab" else "pc-girder", "cells": 1}
    elif kind in get_args(DesignKind) and kind not in REINFORCED:
        span["kind"] = "pc-girder"
    return with_spans_counted(span_put(bridge, place_for_span(bridge), span, ()))


def span_repeated(bridge: Bridge, index: int) -> Bridge:
    """The bridge with a copy of a span, which keeps what was confirmed in it.

    Estimated spans whose length is assumed share the bridge's length anew.
    """
    bridge = with_spans_counted(span_copied(bridge, index))
    return edited_and_redesigned(bridge, {("assumed",): bridge.assumed}).bridge
