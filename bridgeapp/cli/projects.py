"""The commands that move records in and out of a project, and look after it."""

from pathlib import Path
from typing import Annotated, cast, get_args

import typer

from bridgeapp.cli import corrections as flags
from bridgeapp.cli.arguments import BridgeId, Json, Output, ProjectPath, Source, check_choice
from bridgeapp.cli.corrections import text_option as _text
from bridgeapp.messages import InputError, message

app = typer.Typer()
_MOST_CHANGES = 50
"""Listed after an import. A dry run lists them all."""


@app.command()
def demo(project: ProjectPath) -> None:
    """Write the example project."""
    from bridgeapp.cli import output
    from bridgeapp.services.examples import write_example_project

    write_example_project(project)
    output.print_written(project)


@app.command("import")
def import_files(
    project: ProjectPath,
    files: Annotated[
        list[Path],
        typer.Argument(
            help="Lists, drilling sheets, profiles, bridge files, forms or their folder."
        ),
    ],
    columns: flags.Columns = None,
    sheet: flags.SheetName = None,
    kind: Annotated[str | None, _text("KIND", "inventory, drillings, surveys or profile.")] = None,
    header_row: flags.HeaderRow = None,
    header_rows: flags.HeaderRows = None,
    encoding: flags.Encoding = None,
    separator: flags.Separator = None,
    date_order: Annotated[str | None, _text("dmy|mdy", "For dates with the year last.")] = None,
    decimal: flags.DecimalMark = None,
    owner: Annotated[str | None, _text("NAME", "For rows that name none.")] = None,
    bridge: Annotated[str | None, _text("ID", "For findings that name none.")] = None,
    date: Annotated[str | None, _text("DATE", "For findings and grades that have none.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Report, and change nothing.")] = False,
    as_json: Json = False,
) -> None:
    """Add or update bridges and findings from files. PROJECT is created if need be."""
    from bridgeapp.cli import output
    from bridgeapp.services.backup_restore import roll_backup
    from bridgeapp.services.imports.run import import_into

    options = {"sheet": sheet, "kind": kind, "header_row": header_row, "header_rows": header_rows}
    options |= {"encoding": encoding, "date_order": date_order, "decimal": decimal}
    options |= {"owner": owner, "bridge": bridge, "date": date}
    corrections, existed = flags.corrections(columns, separator, **options), project.exists()
    outcome = import_into(project, files, corrections, dry_run)
    output.print_warnings(outcome.warnings)
    output.print_warnings(roll_backup(project) if existed and not dry_run else ())
    if as_json:
        output.print_json(outcome.to_dict())
    else:
        print(*outcome.summary, *outcome.change_lines(None if dry_run else _MOST_CHANGES), sep="\n")


@app.command("list")
def list_bridges(project: ProjectPath, as_json: Json = False) -> None:
    """List a project's bridges."""
    from bridgeapp.cli import output
    from bridgeapp.services.loading import list_bridges

    (output.print_json if as_json else output.print_inventory)(list_bridges(project))


@app.command()
def export(project: ProjectPath, output_path: Output, bridge: BridgeId = None) -> None:
    """Write the bridges as .xlsx, .csv, .geojson or, with all photos, .zip; or one as .toml."""
    from bridgeapp.cli import output
    from bridgeapp.services.exporting import export_from

    output.print_warnings(export_from(project, bridge, output_path))
    output.print_written(output_path)


@app.command("field-sheet")
def field_sheet(source: Source, output_path: Output, bridge: BridgeId = None) -> None:
    """Write a blank drilling sheet (.xlsx) for a bridge, which imports once it is filled."""
    from bridgeapp.cli import output
    from bridgeapp.services.exporting import write_field_sheet
    from bridgeapp.services.loading import load_bridge

    write_field_sheet(load_bridge(source, bridge), output_path)
    output.print_written(output_path)


@app.command("field-copy")
def field_copy(
    project: ProjectPath,
    copy: Annotated[Path, typer.Argument(help="The new file. It must not exist yet.")],
) -> None:
    """Make a copy of the project to work on elsewhere, and to merge afterwards."""
    from bridgeapp.services.merging import make_field_copy

    print(make_field_copy(project, copy))


@app.command()
def merge(
    project: ProjectPath,
    copy: Annotated[Path, typer.Argument(help="The copy to take changes from. It is not changed.")],
    prefer: Annotated[str | None, _text("ours|theirs", "Which value stands in a conflict.")] = None,
) -> None:
    """Take in the changes made in a copy of the project."""
    from bridgeapp.cli import output
    from bridgeapp.services import merging
    from bridgeapp.store.project import Project

    if prefer is not None:
        check_choice("--prefer", prefer, get_args(merging.Side))
    with Project(project) as opened:
        found = merging.merge(opened, copy, prefer=cast("merging.Side | None", prefer))
    conflicts = [conflict.summary for conflict in found.conflicts]
    if found.undecided:
        raise InputError(message("merge-conflicts", count=len(conflicts)), *conflicts)
    output.print_warnings(conflicts)
    print(*found.summary, sep="\n")


@app.command()
def history(project: ProjectPath) -> None:
    """List who changed what, and when."""
    from bridgeapp.services.history import described
    from bridgeapp.store.project import Project

    with Project(project) as opened:
        for step in opened.history():
            print(*described(step), sep="\t")


@app.command()
def undo(
    project: ProjectPath,
    redo: Annotated[bool, typer.Option("--redo", help="Redo what was undone instead.")] = False,
) -> None:
    """Undo the latest change, such as a whole import."""
    from bridgeapp.services.history import described
    from bridgeapp.store.project import Project

    with Project(project) as opened:
        if not opened.next_to_revert("redo" if redo else "undo"):
            raise InputError(message("nothing-to-revert"), source=str(project))
        opened.revert("redo" if redo else "undo")
        print(described(opened.history()[-1])[-1])


@app.command()
def restore(
    project: ProjectPath,
    backup: Annotated[str | None, typer.Argument(help="Left out, the backups are listed.")] = None,
) -> None:
    """Go back to a backup. What the project holds now becomes one too."""
    from bridgeapp.cli import output
    from bridgeapp.services import backup_restore
    from bridgeapp.store.backups import backups_of

    if backup is None:
        for found in backups_of(project):
            print(f"{found.time.astimezone():%Y-%m-%d %H:%M:%S}", found.path.name, sep="\t")
    else:
        backup_restore.restore(project, backup)
        output.print_written(project)
