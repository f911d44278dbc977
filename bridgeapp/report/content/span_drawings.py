"""The drawings of one span, as the Structure page shows them and the reports print them."""

from dataclasses import replace
from typing import NamedTuple

from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content.dimensions import guessed_in
from bridgeapp.report.content.plan_and_elevation import plan_sketch, profile_sketch
from bridgeapp.report.content.sections_with_sizes import deck_section_sketch, girder_sketch
from bridgeapp.report.document.blocks import Drawings
from bridgeapp.report.document.shapes import Sketch


class SpanSketches(NamedTuple):
    """Each is None while too little is known to draw it. An assumed size has “≈”."""

    deck: Sketch | None
    girder: Sketch | None
    plan: Sketch | None
    elevation: Sketch | None


def span_sketches(bridge: Bridge, index: int) -> SpanSketches:
    span, guessed = bridge.spans[index], guessed_in(bridge, index)
    drawers = (deck_section_sketch, girder_sketch, plan_sketch, profile_sketch)
    return SpanSketches(*(_with_key(draw(span, guessed)) for draw in drawers))


def _with_key(sketch: Sketch | None) -> Sketch | None:
    texts = (
        [item.text for item in sketch.notes] + [d.text for d in sketch.dimensions] if sketch else []
    )
    if sketch and any("≈" in text for text in texts):
        return replace(sketch, caption=_("{caption}; ≈ is assumed").format(caption=sketch.caption))
    return sketch


def span_drawings(bridge: Bridge, index: int) -> list[Drawings]:
    """For a report: the deck; a girder beside the plan; and the tendons, if it has any."""
    drawn = span_sketches(bridge, index)
    rows = (
        [drawn.deck],
        [drawn.girder, drawn.plan],
        [drawn.elevation] * bool(bridge.spans[index].tendons),
    )
    return [Drawings(items) for row in rows if (items := [sketch for sketch in row if sketch])]
