"""Tables of a bridge's values, each with its basis."""

from collections.abc import Iterable

from bridgeapp.messages.fields import BRIDGE_FIELDS, SPAN_FIELDS
from bridgeapp.messages.language import N_, _
from bridgeapp.records.assumed import has_assumed, is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, admitted, undotted, value_at
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import Column, Table, entered

_OF_THE_BRIDGE = [name for name in BRIDGE_FIELDS if not name.startswith("planning.")]
_TITLES = BRIDGE_FIELDS | {"structure_type": N_("Type of structure")}
_OUTLINE = "outline_mm"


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


def _table(rows: Iterable[list[str]], title: str = "") -> Table:
    columns = [Column(_("Item"), stretch=3), Column(_("Value"), stretch=4), Column(_("Remarks"))]
    return Table(columns, list(rows), title=title)


def _points(points: Iterable[Iterable[float]]) -> str:
    return " – ".join(f"({labels.plain(tuple(point))})" for point in points)


def bridge_table(bridge: Bridge, names: Iterable[str] = _OF_THE_BRIDGE) -> Table:
    """Those of these fields that have a value."""
    return _table(_rows(bridge, (), {name: _TITLES[name] for name in names}))


def geometry_table(bridge: Bridge, index: int) -> Table:
    """The points of a span's outline and tendons, which its drawings are made from."""
    base, span, rows = ("spans", index), bridge.spans[index], []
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
    return _table(rows)


def span_table(bridge: Bridge, index: int) -> Table:
    """A span's sizes, materials, bars and field tests."""
    base, span = ("spans", index), bridge.spans[index]
    rows = list(_rows(bridge, base, {n: t for n, t in SPAN_FIELDS.items() if n != _OUTLINE}))
    for k, bars in enumerate(span.bars):
        text = _("{count} × φ{diameter_mm} at depth {depth_mm} mm, yield {yield_mpa} N/mm²")
        text = text.format(**{name: labels.plain(value) or "?" for name, value in bars})
        if bars.from_m is not None:
            start = _("from {distance} m from each support") if bars.from_m else _("whole span")
            text += "; " + start.format(distance=labels.plain(bars.from_m))
        rows.append(_row(bridge, _("Bars"), text, (*base, "bars", k)))
    for k, test in enumerate(span.field_tests):
        text = _("{girder}, {mode}, {year}: index {beta:g}").format(
            girder=test.girder or _("all girders"),
            mode=labels.choice(test.mode),
            year=test.year,
            beta=test.beta,
        )
        rows.append(_row(bridge, _("Field test"), text, (*base, "field_tests", k)))
    return _table(rows, _("Sizes and materials"))
