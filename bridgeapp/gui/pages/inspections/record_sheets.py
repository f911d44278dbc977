"""The tables of the statutory record: ratings, specific events, and grades by member."""

from dataclasses import replace
from functools import partial
from typing import Any

from bridgeapp.gui.pages.inspections.tab import Chosen
from bridgeapp.gui.widgets.entry import FieldEditor, entry_for, one_of
from bridgeapp.gui.widgets.finding_columns import finding_columns
from bridgeapp.gui.widgets.sheet import ListSheet, Sheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_, _
from bridgeapp.records import statutory
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import folded
from bridgeapp.records.grades import GRADE_SCALES
from bridgeapp.records.photo_frames import frames, photo_numbers, rating_of
from bridgeapp.records.statutory import COMPONENTS, EVENTS, HAZARDS, PARTS, RATED, RATINGS
from bridgeapp.report.content import labels
from bridgeapp.services import inspecting
from bridgeapp.services.editing import Changes
from bridgeapp.services.typed_input import typed_list, typed_yes_no

_GOOD, _FAIR, _BAD = (labels.STATUS[s].colour for s in ("meets", "below-target", "below-minimum"))
_DASH = statutory.PRESENCES["n/a"]
_DASHES = ("-", "−", "ー", "―", "—", "n/a")
_MEMBERS = (
    N_("Main girder"),
    N_("Cross beam"),
    N_("Deck"),
    N_("Substructure"),
    N_("Bearings"),
    N_("Other"),
)


def _letter(text: str) -> str | None:
    return "n/a" if folded(text).lower() in _DASHES else folded(text).upper() or None


def _presence(text: str) -> Any:
    if folded(text).lower() in _DASHES:
        return "n/a"
    answer = typed_yes_no(text)
    return ("yes" if answer else "no") if isinstance(answer, bool) else answer


def grade_scale(bridge: Bridge) -> tuple[str, ...]:
    """The scale of the bridge's latest grade. Without one it is I to IV, but in the NBI."""
    given = [bridge.grade, *(m.grade for i in bridge.inspections for m in i.members)]
    scales = (scale for grade in given for scale in GRADE_SCALES.values() if grade in scale)
    return next(scales, GRADE_SCALES["nbi" if bridge.listed else "japan"])


class RatingsSheet(Sheet):
    """Components down; across, each situation's rating and the photos that bear it out."""

    def __init__(self, chosen: Chosen) -> None:
        self._chosen = chosen
        letters = FieldEditor(_letter, {"A": "A", "B": "B", "C": "C", _DASH: "n/a"})
        legend = "\n".join(_(words) for words in RATINGS.values())
        cited = _("The numbers of the photos in form 2 that bear out this rating.")
        columns = []
        for hazard, title in HAZARDS.items():
            rating = self._column(_(title), hazard, "rating")
            colours = {"A": _GOOD, "B": _FAIR, "C": _BAD}
            photos = partial(self._numbers, hazard), partial(self._cite, hazard)
            columns += [
                replace(rating, entry=letters, width=8, hint=legend, colour=colours.get),
                SheetColumn(_("Photos"), *photos, FieldEditor(typed_list), 6, cited),
            ]
        columns.append(self._column(_("Which other"), "other", "other_hazard"))
        names = [_(COMPONENTS[component]) for component in RATED]
        super().__init__(chosen.workspace, _("Technical evaluation"), columns, lambda bridge: names)

    def _column(self, title: str, hazard: str, name: str) -> SheetColumn:
        def get(bridge: Bridge, row: int) -> Any:
            rated = rating_of(bridge.inspections[self._chosen.index], RATED[row], hazard)
            return getattr(rated, name) if rated else None

        def put(bridge: Bridge, row: int, value: Any) -> Changes:
            index = self._chosen.index
            return inspecting.rating_set(bridge, index, RATED[row], hazard, {name: value})

        return SheetColumn(title, get, put)

    def _numbers(self, hazard: str, bridge: Bridge, row: int) -> list[int] | None:
        return photo_numbers(bridge.inspections[self._chosen.index]).get((RATED[row], hazard))

    def _cite(self, hazard: str, bridge: Bridge, row: int, numbers: list[Any] | None) -> Changes:
        index = self._chosen.index
        images = dict(enumerate((photo.image for photo in frames(bridge.inspections[index])), 1))
        if absent := [str(number) for number in numbers or () if number not in images]:
            cell = _(HAZARDS[hazard])  # type: ignore[index]
            raise InputError(message("cites-absent-photo", cell=cell, numbers=absent))
        cited = list(dict.fromkeys(images[number] for number in numbers or ()))
        return inspecting.rating_set(bridge, index, RATED[row], hazard, {"photos": cited})

    def go_to(self, rating: statutory.Rating) -> None:
        self.choose_row(RATED.index(rating.component), 2 * list(HAZARDS).index(rating.hazard))


def events_sheet(chosen: Chosen) -> Sheet:
    """Where the blank form has a dash already, so has a cell that is left empty."""

    def column(name: str, title: str) -> SheetColumn:
        def get(bridge: Bridge, row: int) -> Any:
            events = bridge.inspections[chosen.index].events
            own = next((getattr(e, name) for e in events if e.component == PARTS[row]), None)
            return own or ("n/a" if name in statutory.EVENTS_RULED_OUT[PARTS[row]] else None)

        def put(bridge: Bridge, row: int, value: Any) -> Changes:
            return inspecting.events_set(bridge, chosen.index, PARTS[row], {name: value})

        if name not in EVENTS:
            return SheetColumn(title, get, put)
        entry = replace(entry_for(chosen.path("events", 0, name)), read=_presence)
        return SheetColumn(title, get, put, entry, 6, colour={"yes": _BAD}.get)

    texts = {"premise": N_("Premise of the diagnosis"), "remarks": N_("Special remarks")}
    columns = [column(name, _(title)) for name, title in (EVENTS | texts).items()]
    names = [_(COMPONENTS[part]) for part in PARTS]
    return Sheet(chosen.workspace, _("Specific events"), columns, lambda bridge: names)


def members_sheet(chosen: Chosen) -> ListSheet:
    """1 to 4 are I to IV, but on a bridge that has NBI ratings."""
    items, roman = partial(chosen.path, "members"), GRADE_SCALES["japan"]

    def new(bridge: Bridge) -> dict[str, Any]:
        count = len(bridge.inspections[chosen.index].members)
        return {"member": _(_MEMBERS[min(count, len(_MEMBERS) - 1)])}

    def put(bridge: Bridge, row: int, grade: Any) -> Changes:
        if grade_scale(bridge) != GRADE_SCALES["nbi"]:
            grade = dict(zip("1234", roman, strict=True)).get(folded(grade or ""), grade)
        return {(*items(), row, "grade"): grade}

    own = finding_columns(items)
    grade = replace(own.pop("grade"), entry=one_of(*roman), put=put)
    columns = [replace(own.pop("member"), width=18), grade, *own.values()]
    return ListSheet(chosen.workspace, _("Grades by member"), columns, items, new, 7)
