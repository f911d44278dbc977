"""The command that fills the statutory forms."""

from pathlib import Path
from typing import Annotated

import typer

from bridgeapp.cli.arguments import ProjectPath

app = typer.Typer()


@app.command()
def forms(
    project: ProjectPath,
    blank: Annotated[Path, typer.Option(metavar="BLANK.xlsx", help="Your own blank workbook.")],
    output_path: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="FILE", help="An .xlsx; for many bridges, a folder."
        ),
    ],
    bridges: Annotated[
        list[str] | None,
        typer.Option("--bridge", metavar="ID", help="May be repeated. For a folder, default: all."),
    ] = None,
    date: Annotated[
        str | None,
        typer.Option(help="Of the inspection, or its year. Default: the latest periodic."),
    ] = None,
) -> None:
    """Fill a blank of the statutory forms 1 to 3 (2024) with an inspection and its photos."""
    from bridgeapp.cli import output, running
    from bridgeapp.exchange.tables import dates
    from bridgeapp.messages import InputError, message
    from bridgeapp.services import statutory_forms
    from bridgeapp.services.loading import all_bridges, load_bridge

    date = dates.date(date) if date else None
    if output_path.suffix and not output_path.is_dir():
        if len(set(bridges or ())) > 1:
            raise InputError(message("forms-need-folder"))
        bridge = load_bridge(project, bridges[0] if bridges else None)
        inspection = statutory_forms.inspection_for_forms(bridge, date)
        warnings = statutory_forms.write_forms(project, bridge, inspection, blank, output_path)
        written = [output_path]
    else:
        chosen = [load_bridge(project, one) for one in dict.fromkeys(bridges or ())]
        chosen = chosen or [bridge for bridge, _ in all_bridges(project)]
        written, warnings = running.with_progress(
            lambda tell: statutory_forms.write_forms_of_many(
                project, chosen, date, blank, output_path, tell
            )
        )
    output.print_warnings(warnings)
    for path in written:
        output.print_written(path)
