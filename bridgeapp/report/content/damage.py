"""An inspection's damage beside last time's: as a table, on the deck's plan, and in photos."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bridgeapp.messages.language import N_, _
from bridgeapp.messages.notation import with_details
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage import CRACK_DIRECTIONS, DAMAGE_KINDS, MEMBERS, Damage
from bridgeapp.records.damage_history import TRENDS, Comparison, Sighting, comparisons
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo import Photo
from bridgeapp.report.content import labels
from bridgeapp.report.content.findings import Pictures
from bridgeapp.report.document.blocks import (
    Block,
    Column,
    Drawings,
    Heading,
    Paragraph,
    Photos,
    Table,
    entered,
    numeric,
)
from bridgeapp.report.document.shapes import FAINT, INK, Note, Sketch, Stroke

_DAMAGE, _DECK_FILL = "#c0262d", "#f4f6f8"
DECK = (3.0, 1.0)
"""The plan is a diagram, in the same proportions for every span."""


def place_in_words(damage: Damage) -> str:
    span = _("Span {number}").format(number=damage.span) if damage.span else ""
    return " ".join(filter(None, (span, _(MEMBERS[damage.member][0]), damage.member_number)))


def kind_in_words(damage: Damage) -> str:
    kind = _(DAMAGE_KINDS[damage.kind].title)
    if damage.direction:
        return with_details(kind, _(CRACK_DIRECTIONS[damage.direction]))
    return kind


def size_in_words(damage: Damage) -> str:
    """The extent and the sizes, such as “d, 0.3 mm, 1.2 m”."""
    sizes = zip(damage.sizes, ("mm", "m", "m²"), strict=True)
    parts = [damage.extent, *(f"{labels.plain(size)} {unit}" for size, unit in sizes if size)]
    return ", ".join(filter(None, parts))


def damage_table(compared: Sequence[Comparison], photos: Sequence[Photo]) -> Table:
    """Each damage as it was last seen and this time.

    An entry that is not confirmed shows nothing under this time.
    """
    numbers = {photo.image: n for n, photo in enumerate(photos, 1)}

    def row(number: int, one: Comparison) -> list[str]:
        now = one.now.damage if one.now and one.now.damage.state == "seen" else None
        last = one.before or (one.now if one.trend == "unconfirmed" else None)
        when = f"({labels.inspection_date(one.before.inspection)})" if one.before else ""
        cited = (numbers[image] for image in one.damage.photos if one.now and image in numbers)
        return [
            entered(number),
            place_in_words(one.damage),
            "\n".join(filter(None, (kind_in_words(one.damage), one.damage.note))),
            "\n".join(filter(None, (size_in_words(last.damage) if last else "", when))),
            size_in_words(now) if now else "",
            _(TRENDS[one.trend]),
            ", ".join(map(str, cited)),
        ]

    shares = {_("Member"): 4, _("Kind of damage"): 4, _("Last seen"): 3, _("This time"): 3}
    described = (Column(title, stretch=share) for title, share in shares.items())
    return Table(
        [*numeric(_("No.")), *described, Column(_("Development")), Column(_("Photos"))],
        [row(number, one) for number, one in enumerate(compared, 1)],
        _("Extents run from a (none) to e (worst). The list of kinds and extents is unverified."),
    )


def damage_plan(bridge: Bridge, span: int, compared: Sequence[Comparison]) -> Sketch:
    """A cross for each damage of the span that has a position, under its number in the table."""
    length, width = DECK
    crosses, numbers = [], []
    for number, one in enumerate(compared, 1):
        damage = one.damage
        if (damage.span or 1) == span and damage.along is not None and damage.across is not None:
            x, y, r = damage.along * length, damage.across * width, 0.03
            points = [(x - r, y - r), (x + r, y + r), (x, y), (x + r, y - r), (x - r, y + r)]
            colour = _DAMAGE if one.still_open else FAINT
            crosses.append(Stroke(points, colour, weight=1.4))
            numbers.append(Note((x + r, y), str(number), colour, (1.3, 0), bold=True))
    girders = bridge.spans[span - 1].girder_names if span <= len(bridge.spans) else []
    lines = [
        Stroke([(0, y := (n + 0.5) / len(girders) * width), (length, y)], FAINT, True, name)
        for n, name in enumerate(girders)
    ]
    edge = Stroke([(0, 0), (length, 0), (length, width), (0, width), (0, 0)], INK, fill=_DECK_FILL)
    caption = _("Span {number}, not to scale. The start is on the left.").format(number=span)
    return Sketch([edge, *lines, *crosses], True, caption, notes=numbers, height_in=1.4)


def _then_and_now(compared: Sequence[Comparison], pictures: Pictures) -> Iterator[Block]:
    """The first photo of each time, for the damage that has grown or was repaired."""
    found = []
    for number, one in enumerate(compared, 1):
        both: list[Sighting] = [seen for seen in (one.before, one.now) if seen and seen.photos]
        if one.trend in ("worse", "repaired") and len(both) == 2:
            pair = []
            for seen in both:
                about = _(TRENDS["repaired"]) if seen.damage.state == "repaired" else ""
                caption = _("Damage {number}, {date}: {about}").format(
                    number=number,
                    date=labels.inspection_date(seen.inspection),
                    about=about or size_in_words(seen.damage),
                )
                if picture := pictures(seen.photos[0]):
                    pair.append(replace(picture, caption=caption))
            found += pair if len(pair) == 2 else []
    if found:
        yield from (Heading(_("Last time beside this time")), Photos(found))


def damage_blocks(
    bridge: Bridge, inspection: Inspection, pictures: Pictures, photos: Sequence[Photo]
) -> Iterator[Block]:
    """An inspection's damage: counted, listed, placed on the deck and in photos.

    `photos` are those of the report, in the order of their numbers.
    """
    compared = comparisons(bridge, inspection)
    if not compared or not (inspection.damage or inspection.is_statutory):
        return
    trends = [one.trend for one in compared]
    counts = (
        f"{_(words)} {trends.count(trend)}" for trend, words in TRENDS.items() if trend in trends
    )
    lead = _("The damage at this inspection ({date}), by number of places: {counts}.")
    lead = lead.format(
        date=labels.inspection_date(inspection, N_("date not known")), counts=_(", ").join(counts)
    )
    yield from (Heading(_("Damage found")), Paragraph(lead), damage_table(compared, photos))
    placed = (one.damage for one in compared if None not in (one.damage.along, one.damage.across))
    spans = sorted({damage.span or 1 for damage in placed})
    plans = [damage_plan(bridge, span, compared) for span in spans]
    title = _("Where the damage is")
    yield from (Drawings(plans[n : n + 2], title) for n in range(0, len(plans), 2))
    yield from _then_and_now(compared, pictures)
