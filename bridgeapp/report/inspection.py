"""The content of an inspection record, in the order of the Japanese statutory one."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from bridgeapp.analysis.results import DuctResult
from bridgeapp.messages.language import N_, _, addressing_client
from bridgeapp.messages.notation import after_colon, with_details
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage_history import TRENDS, Comparison, comparisons
from bridgeapp.records.grades import severity
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo_frames import general_view
from bridgeapp.records.statutory import COMPONENTS, HAZARDS
from bridgeapp.report.content import labels
from bridgeapp.report.content.damage import (
    damage_blocks,
    kind_in_words,
    place_in_words,
    size_in_words,
)
from bridgeapp.report.content.findings import (
    Pictures,
    counts_in_words,
    ducts_line,
    finding_blocks,
    kinds_line,
)
from bridgeapp.report.content.front_matter import bridge_cover, bridge_facts, excerpt
from bridgeapp.report.content.statutory_record import (
    form_1,
    form_2,
    form_3,
    grade_in_words,
    numbered_photos,
)
from bridgeapp.report.document.blocks import (
    Answer,
    Chapter,
    Column,
    Document,
    Photos,
    SummaryFigure,
    SummaryPage,
    Table,
    Verdict,
    entered,
)
from bridgeapp.report.document.outline import chapter, section
from bridgeapp.version import __version__

_WORST = 5
"""So many members' grades, and so many places with damage, stand in the summary."""
_MEANINGS = {
    "I": N_("The bridge's function is not impaired."),
    "II": N_("Its function is not impaired, but preventive measures are desirable."),
    "III": N_("Its function may become impaired, and measures should be taken early."),
    "IV": N_("Its function is impaired, or very likely to become so. Measures are needed at once."),
}


def _member_grades(inspection: Inspection) -> Table:
    return Table(
        [
            Column(_("Member"), stretch=2),
            Column(_("Span"), stretch=1),
            Column(_("Grade"), stretch=2),
            Column(_("Note"), stretch=3),
        ],
        [[m.member, entered(m.span), grade_in_words(m.grade), m.note] for m in inspection.members],
    ).without_empty_columns()


def _worst_damage(compared: Sequence[Comparison]) -> list[str]:
    """The few of the greatest extent that are still there, each with its size and development."""

    def line(one: Comparison) -> str:
        size = _("extent {size}") if one.damage.extent else "{size}"
        details = filter(None, [size.format(size=size_in_words(one.damage)), _(TRENDS[one.trend])])
        text = after_colon(place_in_words(one.damage), kind_in_words(one.damage))
        return with_details(text, "  /  ".join(details))

    found = (one for one in compared if one.still_open)
    worst = sorted(found, key=lambda one: one.damage.extent or "", reverse=True)
    return list(map(line, worst[:_WORST]))


def _poor_ratings(inspection: Inspection) -> list[str]:
    """A line for each component, the worse letter first."""
    poor = (rated for letter in "CB" for rated in inspection.ratings if rated.rating == letter)
    found: dict[str, list[str]] = {}
    for rated in poor:
        hazard = rated.other_hazard or _(HAZARDS[rated.hazard])
        found.setdefault(_(COMPONENTS[rated.component]), []).append(f"{hazard} {rated.rating}")
    return [after_colon(component, _(", ").join(own)) for component, own in found.items()]


def _summary(
    bridge: Bridge, inspection: Inspection, ducts: Sequence[DuctResult], pictures: Pictures
) -> SummaryPage:
    """The diagnosis, the damage and the inspector's reasons."""
    symbol, colour = labels.grade_mark(inspection.grade)
    compared = comparisons(bridge, inspection)
    trends = Counter(one.trend for one in compared)
    is_latest = inspection == bridge.last_statutory_inspection
    due = bridge.next_inspection.date if is_latest and bridge.next_inspection else ""
    grown = _("Worse than last time: {count}").format(count=trends["worse"])
    figures = [
        SummaryFigure(_("Date of inspection"), labels.inspection_date(inspection)),
        SummaryFigure(
            _("Places with damage"),
            str(sum(bool(one.still_open) for one in compared)) if compared else labels.NOT_COMPUTED,
            grown if trends["worse"] else _("None is recorded") * (not compared),
        ),
        *[SummaryFigure(_("Next inspection"), due)] * bool(due),
    ]
    kinds = Counter(kind_in_words(one.damage) for one in compared if one.still_open)
    members = sorted(inspection.members, key=lambda member: -(severity(member.grade) or 0))
    broken = sum(drilling.broken_wires for drilling in inspection.drillings)
    answers = {
        _("What was found"): [
            kinds_line(kinds),
            *_worst_damage(compared),
            ducts_line(ducts) * bool(inspection.drillings),
            _("Broken wires: {count}").format(count=broken) * bool(broken),
            excerpt(inspection.notes),
        ],
        _("Ratings of B or C"): _poor_ratings(inspection),
        _("Grades by member"): [
            after_colon(member.member, grade_in_words(member.grade)) for member in members[:_WORST]
        ],
        _("What was recorded"): [counts_in_words(inspection.model_copy(update={"damage": ()}))],
        _("Engineer's opinion"): [excerpt(inspection.opinion)],
        _("Scope"): [
            _("This follows the order of the statutory record, but is not the official form."),
            _("A grade tells the bridge's condition. It does not tell the load that it can take."),
        ],
    }
    said = {name: [line for line in lines if line.strip()] for name, lines in answers.items()}
    picture = pictures(view) if (view := general_view(inspection)) else None
    grade = _("Grade {grade}").format(grade=grade_in_words(inspection.grade))
    return SummaryPage(
        _("Summary of the inspection"),
        bridge_facts(bridge),
        Verdict(f"{symbol} {grade}", colour, _(_MEANINGS.get(inspection.grade or "", ""))),
        figures,
        [Answer(name, lines) for name, lines in said.items() if lines],
        Photos([replace(picture, caption=_("General view"))]) if picture else None,
    )


@addressing_client()
def inspection_report(
    bridge: Bridge,
    inspection: Inspection,
    ducts: Sequence[DuctResult],
    pictures: Pictures,
    date: str,
) -> Document:
    """The three forms, and then what they have no place for. `date` is today's."""
    members = section(
        _("Grades by member"), _member_grades(inspection) if inspection.members else None
    )
    blocks = [
        *chapter(Chapter(_("The bridge and its diagnosis")), form_1(bridge, inspection, pictures)),
        *chapter(Chapter(_("Photographic record")), form_2(inspection, pictures)),
        *chapter(Chapter(_("Basis of the diagnosis")), form_3(inspection), members),
        *chapter(
            Chapter(_("Damage and surveys")),
            damage_blocks(bridge, inspection, pictures, numbered_photos(inspection)),
            finding_blocks(bridge, [inspection], ducts),
        ),
    ]
    return Document(
        title=bridge.title,
        subtitle=_("Inspection report"),
        footer=f"bridgeapp {__version__}",
        blocks=blocks,
        cover=bridge_cover(bridge, date, [_("Inspected by"), _("Checked by")], inspection.firm),
        summary=_summary(bridge, inspection, ducts, pictures),
    )
