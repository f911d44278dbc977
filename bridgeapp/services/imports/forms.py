"""Importing MLIT's workbooks: filled forms 1 to 3, and sheets of chloride; singly or by folder."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from bridgeapp.exchange.formats.statutory import chloride_sheet, filling, layout, reading
from bridgeapp.exchange.formats.statutory.workbook import Forms, forms_in, is_statutory
from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.exchange.tables.rows import ImportRow
from bridgeapp.exchange.tables.sheets import LARGEST_MB, Sheet, read_sheets
from bridgeapp.files import read_whole
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.type_codes import TYPE_CODES
from bridgeapp.services.imports.facilities import Facilities
from bridgeapp.services.imports.known_bridges import Known
from bridgeapp.services.record_identity import Data
from bridgeapp.store.project import Project

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True)
class FormFile:
    """One bridge's record in a workbook. Its photos stay in the file until it is imported."""

    path: Path
    kind: Literal["forms", "chloride-sheet"]
    bridge: Data = field(default_factory=dict)
    """What it says of the bridge itself, by which that is found."""
    date: str = ""
    content: Forms | Sheet | None = None
    notes: Sequence[Message] = ()
    problem: Message | None = None
    """Why it is set aside."""


def _dated(date: str | None, options: ImportOptions) -> str:
    if not (date := date or options.date):
        raise InputError(message("form-without-date"))
    return date


def _named(bridge: Data, options: ImportOptions) -> Data:
    bridge = {"owner": options.owner} | bridge | ({"id": options.bridge} if options.bridge else {})
    if not bridge.keys() & {"id", "name"} and "facility_id" not in bridge.get("statutory", ()):
        raise InputError(message("form-without-bridge"))
    return {name: value for name, value in bridge.items() if value is not None}


def form_files(path: Path, sheets: Sequence[Sheet], options: ImportOptions) -> list[FormFile]:
    """The national forms in a workbook's sheets. Empty if they are none of these forms."""
    found = []
    for sheet in chloride_sheet.chloride_sheets(sheets):
        if survey := chloride_sheet.survey_data(sheet, True, []):
            bridge = _named(chloride_sheet.named_bridge(sheet), options)
            date = _dated(survey.get("date"), options)
            found.append(FormFile(path, "chloride-sheet", bridge, date, sheet))
    if not found and chloride_sheet.chloride_sheets(sheets):
        raise InputError(message("chloride-sheet-empty"))
    if found or not is_statutory(sheets):
        return found
    try:
        forms, notes = forms_in(sheets, must_be_current=False), list[Message]()
    except InputError as error:
        raise InputError(message("form-not-read", reason=error.messages[0])) from error
    bridge = _named(reading.bridge_data(forms, notes), options)
    date = _dated(reading.inspection_data(forms, {}, []).get("date"), options)
    return [FormFile(path, "forms", bridge, date, forms, notes)]


def form_files_under(folder: Path, options: ImportOptions) -> list[FormFile]:
    """The national forms in a folder and its subfolders.

    A workbook that cannot be used is set aside, and stops no other.
    """
    found = []
    for path in sorted(folder.rglob("*")):
        # Excel leaves ~$ beside a workbook that is open, and macOS leaves ._
        if path.suffix.lower() in _WORKBOOKS and not path.name.startswith(("~$", "._")):
            try:
                own = form_files(path, read_sheets(path), options)
            except InputError as error:
                own = [FormFile(path, "forms", problem=error.messages[0])]
            found += own or [FormFile(path, "forms", problem=message("not-a-form"))]
    if not found:
        raise InputError(message("folder-without-forms"), source=str(folder))
    return found


def _images(
    project: Project, file: FormFile, forms: Forms, stored: Inspection, notes: list[Message]
) -> tuple[dict[int, str], list[Data]]:
    """The digest of each frame's picture, and the photos that have no frame to themselves.

    A picture that bridgeapp printed from one of the stored photos is that photo.
    """
    framed, others = dict[int, str](), list[Data]()
    if file.path.suffix.lower() not in (".xlsx", ".xlsm"):
        notes.append(message("pictures-need-xlsx"))
        return framed, others
    from bridgeapp.services.marked_photos import original_of

    held = {photo.image for photo in stored.photos}
    for number, content in reading.pictures_in(read_whole(file.path, LARGEST_MB), forms, notes):
        try:
            original = original_of(content)
        except InputError:
            notes.append(message("picture-left-out", name=layout.picture_name(number)))
            continue
        image = original if original in held else project.add_photo(content)
        if number in framed or number > layout.FRAMES:
            others += [{"image": image, "use": "reference"}] * (image not in held)
            notes.append(message("picture-without-frame", name=layout.picture_name(number)))
        else:
            framed[number] = image
    return framed, others


def _edited(forms: Forms, written: filling.Written) -> Forms:
    """Without the cells that say what the project would write, which may be rounded."""
    typed = {slot.place: slot for slot in layout.PARTICULARS.values()}

    def is_as_written(place: layout.Place) -> bool:
        read: Callable[[object], object] = cells.text
        if place in typed:
            read = typed[place].notation.read
        with suppress(InputError):
            return place in written and read(forms.cells[place]) == read(written[place])
        return False

    return replace(
        forms, cells={p: cell for p, cell in forms.cells.items() if not is_as_written(p)}
    )


def _of_forms(
    project: Project, file: FormFile, forms: Forms, bridge: Bridge, notes: list[Message]
) -> Data:
    stored = next((i for i in bridge.inspections if i.date == file.date), Inspection())
    images, others = _images(project, file, forms, stored, notes)
    written = filling.bridge_cells(bridge)
    if not bridge.statutory.facility_id:
        written.pop(layout.PARTICULARS["facility_id"].place, None)
    if images == {n: photo.image for n, photo in filling.numbered_photos(stored).items()}:
        written |= filling.inspection_cells(stored)
    forms = _edited(forms, written)
    inspection = reading.inspection_data(forms, images, notes) | {"date": file.date}
    if others:
        inspection["photos"] = [*inspection.get("photos", ()), *others]
    if not stored.is_statutory:
        inspection["kind"] = "periodic"
    data = reading.bridge_data(forms, [])
    if any(i.is_statutory and (i.date or "") > file.date for i in bridge.inspections):
        data = _only_missing(data, bridge.plain())
    code = data.get("statutory", {}).get("superstructure_type")
    if code and not bridge.structure_type:
        data["structure_type"] = TYPE_CODES.get(code, code)
    return data | {"inspections": [inspection]}


def _only_missing(new: Data, stored: Data) -> Data:
    """An older record must not undo what a newer one said of the bridge."""
    missing = {name: value for name, value in new.items() if name not in stored}
    if "statutory" in new.keys() & stored.keys():
        missing["statutory"] = new["statutory"] | stored["statutory"]
    return missing


def _of_chloride(file: FormFile, sheet: Sheet, bridge: Bridge, notes: list[Message]) -> Data:
    all_slabs = {span.is_drawn_as_slab for span in bridge.spans} == {True}
    is_slab = all_slabs or bridge.superstructure.form in ("slab", "hollow-slab")
    survey = chloride_sheet.survey_data(sheet, is_slab, notes) | {"date": file.date}
    stored = next((i for i in bridge.inspections if i.date == file.date), None)
    if stored is None:
        survey["kind"] = "detailed-survey"
    elif stored.inspector:
        survey.pop("inspector", None)
    if stored and stored.notes and "notes" in survey:
        lines = [*stored.notes.split("\n"), *survey["notes"].split("\n")]
        survey["notes"] = "\n".join(dict.fromkeys(lines))
    return _only_missing(file.bridge, bridge.plain()) | {"inspections": [survey]}


def matched(
    project: Project, facilities: Facilities, file: FormFile, so_far: Callable[[Known], Data]
) -> tuple[Known, ImportRow]:
    """The file's bridge, and what the file adds to it. Its photos go into the project.

    `so_far` gives a bridge with what the import has already found for it.
    """
    if file.problem or file.content is None:
        raise InputError(file.problem or message("not-a-form"))
    described = {name: v for name, v in file.bridge.items() if name not in ("id", "owner")}
    entry = ImportRow(0, file.bridge.get("owner", ""), file.bridge.get("id", ""), described)
    known, notes = facilities.bridge_of(entry), [*file.notes, *entry.notes]
    bridge = parse_bridge(so_far(known))
    if isinstance(file.content, Forms):
        data = _of_forms(project, file, file.content, bridge, notes)
    else:
        data = _of_chloride(file, file.content, bridge, notes)
    data = {name: value for name, value in data.items() if name not in ("id", "owner")}
    return known, replace(entry, data=data, notes=notes)
