"""Invented spans of each kind, to add to a bridge."""

import tomllib
from pathlib import Path

from bridgeapp.records.parsing import parse
from bridgeapp.records.span import Span
from bridgeapp.services.editing import place_for_span, span_put


def invented_span(kind):
    text = (Path(__file__).parent / "data" / "spans" / f"{kind}.toml").read_text(encoding="utf-8")
    return parse(Span, tomllib.loads(text))


def span_added(bridge, start):
    """With all its values marked as assumed."""
    span = {k: v for k, v in start.plain().items() if k not in ("field_tests", "strengthening")}
    marks = [
        path
        for key, value in span.items()
        for path in ([(key, inner) for inner in value] if isinstance(value, dict) else [(key,)])
        if key != "kind"
    ]
    index = len(bridge.spans) if start.is_empty else place_for_span(bridge)
    return span_put(bridge, index, span, marks)
