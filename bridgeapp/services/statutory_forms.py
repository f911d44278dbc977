"""Handing in the statutory record: the user's own blank, filled for one bridge or for many."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from itertools import count
from pathlib import Path

from bridgeapp.analysis.parallel import Progress
from bridgeapp.exchange.formats.statutory.filling import Blank, filled, numbered_photos
from bridgeapp.files import folder_made, safe_name, write_file
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fiscal_years import fiscal_year
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.inspection_questions import questions
from bridgeapp.services.exporting import XLSX, check_destination
from bridgeapp.services.marked_photos import printed_jpeg
from bridgeapp.services.reporting import inspection_of
from bridgeapp.store.connection import is_project
from bridgeapp.store.project import Project

_PHOTO_PX = 1280
"""A frame is about 9 cm wide, so this is some 350 dots to the inch."""


def _is_periodic(inspection: Inspection) -> bool:
    is_begun = inspection.kind is None and bool(inspection.ratings or inspection.damage)
    return inspection.kind == "periodic" or inspection.is_statutory or is_begun


def inspection_for_forms(bridge: Bridge, date: str | None = None) -> Inspection:
    """The latest periodic inspection, of those whose date begins so; else the latest of all."""
    latest = inspection_of(bridge, date)
    dated = (i for i in bridge.inspections_by_date if i.is_dated(date))
    return [latest, *filter(_is_periodic, dated)][-1]


def by_fiscal_year(bridges: Sequence[Bridge]) -> dict[int, list[Bridge]]:
    """The bridges by the 年度 of their latest periodic inspection, the newest first."""
    years: dict[int, list[Bridge]] = {}
    for bridge in bridges:
        inspection = inspection_for_forms(bridge) if bridge.inspections else None
        if inspection and _is_periodic(inspection) and (time := inspection.time):
            years.setdefault(fiscal_year(time), []).append(bridge)
    return dict(sorted(years.items(), reverse=True))


def forms_name(bridge: Bridge) -> str:
    """The name of a bridge's filled workbook, without the suffix."""
    return "forms-" + safe_name(f"{bridge.id[:40]}_{bridge.name[:30]}").strip("_")


def _write(
    blank: Blank, source: Path, bridge: Bridge, inspection: Inspection, path: Path
) -> list[Message]:
    photos, pictures = numbered_photos(inspection), {}
    with ExitStack() as stack:
        project = stack.enter_context(Project(source)) if is_project(source) else None
        for number, photo in photos.items():
            if project and (content := project.photo(photo.image)):
                pictures[number] = printed_jpeg(content, photo, _PHOTO_PX)
    content, warnings = filled(blank, bridge, inspection, pictures)
    write_file(path, content)
    if absent := len(photos) - len(pictures):
        warnings.append(message("photo-files-absent", count=absent))
    if inspection.kind not in (None, "periodic"):
        warnings.append(message("not-periodic"))
    return [*(replace(one, field=None) for one in questions(bridge, inspection)), *warnings]


def write_forms(
    source: Path, bridge: Bridge, inspection: Inspection, blank_path: Path, path: Path
) -> list[Message]:
    """One workbook, with the photos that `source` holds. Returns what it lacks, and questions."""
    check_destination(path, XLSX)
    blank = Blank.read(blank_path)
    if path.exists() and path.samefile(blank_path):
        raise InputError(message("would-overwrite-blank"), source=str(path))
    return _write(blank, source, bridge, inspection, path)


def write_forms_of_many(
    source: Path,
    bridges: Sequence[Bridge],
    date: str | None,
    blank_path: Path,
    folder: Path,
    tell: Progress = lambda share: None,
) -> tuple[list[Path], list[Message]]:
    """A workbook in the folder for each bridge that has an inspection whose date begins so.

    Returns the files, and warnings that each name their bridge.
    """
    blank, written, warnings = Blank.read(blank_path), list[Path](), list[Message]()
    taken = {blank_path.name.casefold()}
    for done, bridge in enumerate(bridges):
        tell(done / len(bridges))
        if not any(i.is_dated(date) for i in bridge.inspections):
            own = [message("no-forms-written")]
        else:
            names = (f"{forms_name(bridge)}{f'-{n}' * (n > 1)}{XLSX}" for n in count(1))
            taken.add((name := next(n for n in names if n.casefold() not in taken)).casefold())
            written.append(folder_made(folder) / name)
            own = _write(blank, source, bridge, inspection_for_forms(bridge, date), written[-1])
        warnings += (message("in-column", column=bridge.title, text=text) for text in own)
    if not written:
        raise InputError(*warnings[:20] or [message("no-bridges")], source=str(source))
    return written, warnings
