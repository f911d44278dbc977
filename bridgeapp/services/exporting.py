"""Writing bridges, field sheets and charts to files."""

from collections.abc import Callable, Iterable
from pathlib import Path

from bridgeapp.exchange import archive, bridge_file
from bridgeapp.files import safe_name, write_file
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.document.chart import Chart, chart_rows
from bridgeapp.services.loading import all_bridges, load_bridge
from bridgeapp.store.connection import is_project
from bridgeapp.store.project import Project

XLSX = ".xlsx"
CHARTS = (".png", ".svg", ".csv")
LISTS = (XLSX, ".csv", ".geojson")


def check_destination(path: Path, *suffixes: str) -> None:
    if path.suffix.lower() not in suffixes:
        problem = message("unsupported-type", suffix=path.suffix, known=suffixes)
        raise InputError(problem, source=str(path))
    if path.is_file() and is_project(path):
        raise InputError(message("would-overwrite-project"), source=str(path))


def file_name(bridge: Bridge, suffix: str) -> str:
    """A name for a file about this bridge that every system accepts."""
    return "bridge-" + safe_name(bridge.id)[:60] + suffix


def export_bridge(bridge: Bridge, path: Path) -> None:
    check_destination(path, bridge_file.SUFFIX)
    write_file(path, bridge_file.bridge_file_text(bridge).encode())


def _uuids(source: Path) -> dict[tuple[str, str], str] | None:
    if not is_project(source):
        return None
    with Project(source) as project:
        return {(entry.owner, entry.id): entry.uuid for entry in project.entries()}


def export_from(source: Path, bridge_id: str | None, path: Path) -> list[Message]:
    """One bridge, or as a list all of them. Returns warnings."""
    from bridgeapp.exchange.formats import own_export
    from bridgeapp.services.export_sheets import workbook_bytes

    check_destination(path, bridge_file.SUFFIX, *LISTS, archive.SUFFIX)
    suffix = path.suffix.lower()
    if bridge_id is None and suffix != bridge_file.SUFFIX:
        bridges = [bridge for bridge, _ in all_bridges(source)]
    else:
        bridges = [load_bridge(source, bridge_id)]
    if suffix == archive.SUFFIX:
        return export_with_files(source, bridges, path)
    if suffix in LISTS:
        writers = {
            XLSX: workbook_bytes,
            ".csv": own_export.csv_bytes,
            ".geojson": own_export.geojson_bytes,
        }
        write_file(path, writers[suffix](bridges, _uuids(source)))
    else:
        export_bridge(bridges[0], path)
    return photo_warnings(bridges)


def export_with_files(source: Path, bridges: Iterable[Bridge], path: Path) -> list[Message]:
    """A .zip of the bridges with all their photos and papers, which imports whole."""
    check_destination(path, archive.SUFFIX)
    if is_project(source):
        with Project(source) as project:
            absent = archive.write_archive(path, bridges, project.photo)
    else:
        absent = archive.write_archive(path, bridges, lambda digest: None)
    return [message("photo-files-absent", count=absent)] * bool(absent)


def photo_warnings(bridges: Iterable[Bridge]) -> list[Message]:
    count = sum(len(b.papers) + sum(len(i.photos) for i in b.inspections) for b in bridges)
    return [message("photos-stay", count=count)] * bool(count)


def write_field_sheet(bridge: Bridge, path: Path) -> None:
    from bridgeapp.exchange.formats.workbooks import field_sheet_xlsx

    check_destination(path, XLSX)
    write_file(path, field_sheet_xlsx(bridge))


def write_chart(chart: Chart, path: Path) -> None:
    from bridgeapp.exchange.formats.own_export import csv_of
    from bridgeapp.report.writers.pdf import figure_bytes

    check_destination(path, *CHARTS)
    writers: dict[str, Callable[[], bytes]] = {
        ".png": lambda: figure_bytes(chart, "png"),
        ".svg": lambda: figure_bytes(chart, "svg"),
        ".csv": lambda: csv_of(chart_rows(chart)),
    }
    write_file(path, writers[path.suffix.lower()]())
