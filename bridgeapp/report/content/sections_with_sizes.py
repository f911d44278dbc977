"""Dimensioned cross-sections, in mm: the whole deck, and one girder with its steel."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from bridgeapp.analysis.structure.sections import tendon_depth_mm
from bridgeapp.messages.language import _
from bridgeapp.records.sizes import Sizes, sizes_of
from bridgeapp.records.span import Bars, Span
from bridgeapp.report.content import dimensions as look
from bridgeapp.report.content.dimensions import Guessed, across, figure, nothing_guessed
from bridgeapp.report.content.girder_shape import GirderShape
from bridgeapp.report.document.shapes import (
    CONCRETE,
    FAINT,
    INK,
    Dimension,
    Dot,
    Note,
    Point,
    Sketch,
    Stroke,
)

_OF_THE_TOP, _OF_THE_FOOT = ("flange_mm", "haunch_mm"), ("bulb_mm", "bulb_haunch_mm")
_KERB_MM, _FOOTWAY_MM = 300, 200
"""The heights at which they are drawn. Neither is on record."""


def _block(left: float, right: float, top: float, foot: float) -> list[Point]:
    return [(left, top), (right, top), (right, foot), (left, foot)]


def _voids(shape: GirderShape, axis: float = 0) -> list[Stroke]:
    return [Stroke(void, INK, fill=look.VOID, weight=0.8) for void in shape.voids(axis)]


def deck_section_sketch(span: Span, guessed: Guessed = nothing_guessed) -> Sketch | None:
    """The whole deck across, seen from the start, so that G1 is on the left."""
    if not span.outline_mm or (deck := across(span)) is None:
        return None
    shape, axes = GirderShape(span), [1e3 * axis for axis in deck.girders]
    edges = [1e3 * place for place in deck[1:]]
    left, right, depth = edges[0], edges[-1], shape.depth
    flange = next(y for y, _width in span.outline_mm if y > 0)
    if span.is_drawn_as_slab:
        sides = axes[0] - shape.width / 2, axes[-1] + shape.width / 2
        strokes = [Stroke(_block(*sides, 0, depth), INK, fill=CONCRETE)]
    else:
        strokes = [Stroke(_block(left, right, 0, flange), FAINT, True, fill=look.VOID, weight=0.6)]
        strokes += [Stroke(shape.outer(axis), INK, fill=CONCRETE, weight=0.8) for axis in axes]
    strokes += [void for axis in axes for void in _voids(shape, axis)]

    is_width_guess = guessed("girders") or guessed("girder_spacing_m")
    is_edge_guess = is_width_guess or guessed("measured.flange_width_mm")
    kerb = (_KERB_MM, CONCRETE, INK, "", is_edge_guess or guessed("carriageway_m"))
    footway = (_FOOTWAY_MM, look.FOOTWAY, look.FOOTWAY_EDGE, _("Footway"))
    road = (span.pavement_mm or 0, look.PAVEMENT, look.PAVEMENT, _road(span, guessed))
    parts = (
        kerb,
        (*footway, guessed("footway_left_m")),
        (*road, guessed("carriageway_m")),
        (*footway, guessed("footway_right_m")),
        kerb,
    )
    notes, sizes, top = list[Note](), list[Dimension](), -_KERB_MM
    for (start, end), (height, fill, ink, name, is_guess) in zip(
        pairwise(edges), parts, strict=True
    ):
        if span.carriageway_m and end - start >= 1:
            strokes.append(Stroke(_block(start, end, -height, 0), ink, fill=fill, weight=0.8))
            notes += [Note(((start + end) / 2, -height), name, ink, (0, -1))] * bool(name)
            sizes.append(Dimension((start, top), (end, top), figure(end - start, is_guess), -1.2))
    sizes.sort(key=lambda size: size.start[0] - size.end[0])
    sizes += [
        Dimension((left, top), (right, top), figure(right - left, is_edge_guess), -2.2),
        Dimension((right, 0), (right, depth), figure(depth, guessed("measured_depth_mm")), -1),
    ]
    if not span.is_drawn_as_slab:
        named = zip(axes, span.girder_names, strict=True)
        notes += [
            Note((axis, depth), name, side=(len(axes) > 1, 1), bold=True) for axis, name in named
        ]
        if len(axes) > 1:
            each, whole = (figure(axes[n], is_width_guess) for n in (1, -1))
            text = f"{len(axes) - 1} × {each} = {whole}"
            overhang = figure(-left, is_edge_guess)
            chain = zip(
                pairwise((left, 0, axes[-1], right)), (overhang, text, overhang), strict=True
            )
            sizes += [Dimension((a, depth), (b, depth), words, 1.8) for (a, b), words in chain]
    return Sketch(strokes, True, _("The deck, seen from the start (mm)"), (), notes, sizes, 2.3)


def _road(span: Span, guessed: Guessed) -> str:
    if not span.pavement_mm:
        return _("Carriageway")
    thickness = figure(span.pavement_mm, guessed("pavement_mm"))
    return _("Carriageway, pavement {thickness}").format(thickness=thickness)


def _bars_in_words(span: Span, row: int, guessed: Guessed) -> str:
    """As on a drawing: 8–φ25 in a girder, and φ16 @125 in a slab."""
    bars: Bars = span.bars[row]
    mark = "≈" * any(guessed(f"bars.{row + 1}.{name}") for name in ("count", "diameter_mm"))
    if bars.count and span.kind == "rc-slab":
        return f"{mark}φ{bars.diameter_mm:g} @{span.outline_mm[0][1] / bars.count:.0f}"
    return f"{mark}{bars.count or '?'}–φ{bars.diameter_mm:g}"


class _Row(NamedTuple):
    """Steel of one kind at one depth."""

    depth: float
    pieces: int
    colour: str
    words: str


def _rows(span: Span, guessed: Guessed) -> Iterator[_Row]:
    """At midspan. Of each kind of tendon, the lowest row bears the words for all."""
    half_m = span.length_m / 2 if span.length_m else math.inf
    kinds = defaultdict[tuple[bool, bool], Counter[int]](Counter)
    for tendon in span.tendons:
        count = (span.prestressing.wires or 1) if tendon.is_pretensioned else 1
        depth = round(tendon_depth_mm(tendon, half_m))
        kinds[tendon.is_internal, tendon.is_pretensioned][depth] += count
    for (is_internal, is_strand), counts in kinds.items():
        is_guess = guessed("prestressing.wires" if is_strand else "tendons.1.area_mm2")
        words = _("strands: {count}") if is_strand else _("tendons: {count}")
        words = words if is_internal else _("external: {count}")
        words = words.format(count=f"{'≈' * is_guess}{counts.total()}")
        colour = look.TENDON if is_internal else look.EXTERNAL
        yield from (_Row(y, n, colour, words * (y == max(counts))) for y, n in counts.items())
    for n, bars in enumerate(span.bars):
        if bars.depth_mm:
            words = _bars_in_words(span, n, guessed)
            yield _Row(bars.depth_mm, round(bars.count or 0), look.BAR, words)


def _steel_notes(rows: list[_Row], shape: GirderShape) -> Iterator[Note]:
    """Those of the lower half stand in a stack, so that rows close together are all named."""
    named = sorted((row for row in rows if row.words), reverse=True)
    lower = [row for row in named if row.depth > shape.depth / 2]
    beside = max((shape.half_width(row.depth) for row in lower), default=0)
    for n, row in enumerate(lower):
        yield Note((beside, lower[0].depth), row.words, row.colour, (1, -1.7 * n))
    for row in named[len(lower) :]:
        yield Note((shape.half_width(row.depth), row.depth), row.words, row.colour, (1, 0))


def girder_sketch(span: Span, guessed: Guessed = nothing_guessed) -> Sketch | None:
    """One girder, or one strip of a slab, with its steel at midspan, spread evenly across."""
    if not span.outline_mm:
        return None
    shape, sizes = GirderShape(span), sizes_of(span.outline_mm) or Sizes()
    left, depth, top = -shape.width / 2, shape.depth, span.outline_mm[0][1]

    def text(size: float, name: str) -> str:
        return figure(size, guessed(f"measured.{name}"))

    lines = [Dimension((-top / 2, 0), (top / 2, 0), text(top, "flange_width_mm"), -0.7)]
    if (foot := span.outline_mm[-1][1]) != top:
        name = "bulb_width_mm" if sizes.bulb_width_mm else "web_mm"
        lines.append(Dimension((-foot / 2, depth), (foot / 2, depth), text(foot, name), 1))
    for names, start, sign in ((_OF_THE_TOP, 0.0, 1), (_OF_THE_FOOT, depth, -1)):
        for name in names:
            if size := getattr(sizes, name):
                high, low = sorted((start, start := start + sign * size))
                lines.append(Dimension((left, high), (left, low), text(size, name), 1))
    overall = figure(depth, guessed("measured_depth_mm"))
    lines.insert(0, Dimension((left, 0), (left, depth), overall, 2 if sizes.flange_mm else 1))
    rows = list(_rows(span, guessed))
    notes = list(_steel_notes(rows, shape))
    dots = [
        Dot((x, row.depth), row.colour, 0.17 if row.colour != look.BAR and row.pieces < 9 else 0.11)
        for row in rows
        for x in shape.places(row.depth, row.pieces)
    ]
    if sizes.web_mm and sizes.bulb_width_mm:
        web = text(sizes.web_mm / (span.voids + 1 if span.kind == "pc-box" else 1), "web_mm")
        at = shape.half_width(depth / 2), depth / 2
        notes.append(Note(at, _("web {size}").format(size=web), side=(1, 0)))
    strokes = [Stroke(shape.outer(), INK, fill=CONCRETE), *_voids(shape)]
    is_slab = span.is_drawn_as_slab
    caption = _("A strip at midspan (mm)") if is_slab else _("One girder at midspan (mm)")
    return Sketch(strokes, True, caption, dots, notes, lines)
