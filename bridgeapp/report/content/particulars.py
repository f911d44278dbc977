"""Tables of a bridge's values, each with its basis."""

from collections.abc import Iterable, Iterator

from bridgeapp.messages.fields import (
    BOX_SIZES,
    BRIDGE_FIELDS,
    GIRDER_SIZES,
    SLAB_SIZES,
    SPAN_FIELDS,
    STRIP_FIELDS,
)
from bridgeapp.messages.language import N_, _
from bridgeapp.records.assumed import has_assumed, is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, admitted, undotted, value_at
from bridgeapp.records.sizes import OF_EACH_WEB, sizes_of
from bridgeapp.records.span import Bars, Span
from bridgeapp.report.content import labels
from bridgeapp.report.content.dimensions import guessed_in
from bridgeapp.report.document.blocks import Column, Table, entered

_OF_THE_BRIDGE = [name for name in BRIDGE_FIELDS if not name.startswith("planning.")]
_TITLES = BRIDGE_FIELDS | {"structure_type": N_("Type of structure")}
_SPAN_TITLES = SPAN_FIELDS | {
    "skew_deg": N_("Skew, degrees"),
    "stirrups.legs": N_("Legs of a stirrup"),
}
_OUTLINE, _DEPTH = "outline_mm", "measured_depth_mm"
_STIFFNESSES = [name for name in STRIP_FIELDS if name.endswith(("_m4", "_kn_m"))]
_OF_EACH_WEB = [f"measured.{name}" for name in OF_EACH_WEB]


def _row(bridge: Bridge, title: str, text: str, path: Path) -> list[str]:
    is_guess = (has_assumed if isinstance(path[-1], int) else is_assumed)(bridge, path)
    return [title, text, labels.choice("assumed") * is_guess]


def _rows(bridge: Bridge, base: Path, fields: dict[str, str]) -> Iterable[list[str]]:
    for name, title in fields.items():
        path = base + undotted(name)
        value = value_at(bridge, path)
        if value not in (None, "", ()) and (value or name != "continuous"):
            is_choice = isinstance(value, bool) or value in admitted(Bridge, path)
            text = labels.choice(value) if is_choice else labels.plain(value)
            yield _row(
                bridge, _(title), entered(value) if type(value) in (int, float) else text, path
            )


def _table(rows: Iterable[list[str]], title: str = "", shares: tuple[int, int] = (1, 1)) -> Table:
    """Halved, unless its values need more of the width than their names."""
    item, value = shares
    columns = [Column(_("Item"), False, item), Column(_("Value"), False, value)]
    return Table([*columns, Column(_("Remarks"))], list(rows), title=title, is_halved=item >= value)


def _points(points: Iterable[Iterable[float]]) -> str:
    return " – ".join(f"({labels.plain(tuple(point))})" for point in points)


def bridge_table(bridge: Bridge, names: Iterable[str] = _OF_THE_BRIDGE) -> Table:
    """A table of those of these fields that have a value."""
    return _table(_rows(bridge, (), {name: _TITLES[name] for name in names}))


def _of_the_grillage(span: Span) -> dict[str, str]:
    """The fields that describe the model rather than the bridge. A slab is analysed as strips."""
    return STRIP_FIELDS if span.is_drawn_as_slab else {n: SPAN_FIELDS[n] for n in _STIFFNESSES}


def geometry_table(bridge: Bridge, index: int) -> Table:
    """A span as it is computed: its grillage, and the points of its outline and tendons."""
    base, span = ("spans", index), bridge.spans[index]
    rows = list(_rows(bridge, base, _of_the_grillage(span)))
    if span.outline_mm:
        title = _(SPAN_FIELDS[_OUTLINE])
        rows.append(_row(bridge, title, _points(span.outline_mm), (*base, _OUTLINE)))
    for k, tendon in enumerate(span.tendons):
        title = _("{name}, {anchorage} anchorage: m, depth in mm")
        title = title.format(name=tendon.name, anchorage=labels.anchorage(tendon.anchorage))
        own = {
            "{value}": None if tendon.has_duct else labels.choice(tendon.bond),
            _("outermost: {value}"): labels.choice(tendon.outermost),
            _("{value} mm²"): tendon.area_mm2,
            _("strength {value} N/mm²"): tendon.strength_mpa,
            _("prestress {value} N/mm²"): tendon.stress_mpa,
        }
        lines = [words.format(value=labels.plain(value)) for words, value in own.items() if value]
        text = "\n".join([_points(tendon.profile), *filter(None, ["; ".join(lines)])])
        rows.append(_row(bridge, title, text, (*base, "tendons", k)))
    return _table(rows, shares=(2, 3))


def _size_rows(bridge: Bridge, index: int) -> Iterator[list[str]]:
    """The section by the sizes that a drawing names. A box has those of one of its webs."""
    span, is_guess = bridge.spans[index], guessed_in(bridge, index)
    sizes = (sizes_of(span.outline_mm) or ()) if span.outline_mm else span.measured
    found = {f"measured.{name}": size for name, size in sizes}
    found[_DEPTH] = span.outline_mm[-1][0] if span.outline_mm else span.measured_depth_mm
    titles = GIRDER_SIZES
    if span.kind == "pc-box":
        titles = BOX_SIZES
        found |= {n: round(mm / (span.voids + 1), 1) for n in _OF_EACH_WEB if (mm := found.get(n))}
        found["cells"] = span.voids if span.outline_mm else span.cells
    elif span.is_drawn_as_slab:
        titles = SLAB_SIZES if span.voids else {_DEPTH: SLAB_SIZES[_DEPTH]}
    for name, title in titles.items():
        if size := found.get(name):
            yield [_(title), entered(size), labels.choice("assumed") * is_guess(name)]


def _bars_in_words(span: Span, bars: Bars) -> str:
    """A slab's are given by their spacing, whatever the width of its strips."""
    values = {name: labels.plain(value) or "?" for name, value in bars}
    text = _("{count} × φ{diameter_mm} at depth {depth_mm} mm, yield {yield_mpa} N/mm²")
    if span.is_drawn_as_slab and span.outline_mm and bars.count:
        values["spacing"] = f"{span.outline_mm[0][1] / bars.count:.0f}"
        text = _(
            "φ{diameter_mm} every {spacing} mm at depth {depth_mm} mm, yield {yield_mpa} N/mm²"
        )
    parts = [text.format(**values)]
    if bars.from_m is not None:
        start = _("from {distance} m from each support") if bars.from_m else _("whole span")
        parts.append(start.format(distance=labels.plain(bars.from_m)))
    return _(", ").join(parts)


def span_table(bridge: Bridge, index: int) -> Table:
    """A span's sizes, materials, bars and field tests."""
    base, span = ("spans", index), bridge.spans[index]
    rows: list[list[str]] = []
    for name, title in _SPAN_TITLES.items():
        if name == _OUTLINE:
            rows += _size_rows(bridge, index)
        elif name == "prestressing.wires" and (count := sum(t.has_duct for t in span.tendons)):
            path = (*base, "tendons", 0, "area_mm2")
            rows.append(_row(bridge, _("Tendons in a girder"), entered(count), path))
        if name != _OUTLINE and name not in _of_the_grillage(span):
            rows += _rows(bridge, base, {name: title})
    for k, bars in enumerate(span.bars):
        rows.append(_row(bridge, _("Bars"), _bars_in_words(span, bars), (*base, "bars", k)))
    for k, test in enumerate(span.field_tests):
        text = _("{girder}, {mode}, {year}: index {beta:g}").format(
            girder=test.girder or _("all girders"),
            mode=labels.choice(test.mode),
            year=test.year,
            beta=test.beta,
        )
        rows.append(_row(bridge, _("Field test"), text, (*base, "field_tests", k)))
    return _table(rows, _("Sizes and materials"), (2, 1) if not span.bars else (6, 5))
