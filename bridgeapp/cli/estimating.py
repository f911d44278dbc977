"""The commands for bridges without drawings: their provisional β, and the grout survey list."""

from pathlib import Path
from typing import Annotated

import typer

from bridgeapp.cli.arguments import Json, ProjectPath, check_choice
from bridgeapp.messages import Message, first_few, message

app = typer.Typer()


@app.command()
def estimate(
    project: ProjectPath,
    bridge: Annotated[str | None, typer.Option(metavar="ID", help="Default: every bridge.")] = None,
    bridge_class: Annotated[
        str | None,
        typer.Option("--class", metavar="1|2", help="Where it is not known. Default: both."),
    ] = None,
    save: Annotated[
        bool, typer.Option("--save", help="Store the designs, marked as assumed.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Design bridges without drawings by the code of their day, and give a provisional β."""
    from bridgeapp.cli import output, running
    from bridgeapp.report.content.estimates import estimate_table
    from bridgeapp.services.estimating import estimate_project

    if bridge_class is not None:
        check_choice("--class", bridge_class, ("1", "2"))
    chosen = None if bridge_class is None else int(bridge_class)
    found = running.with_progress(
        lambda tell: estimate_project(project, tell, bridge, chosen, save)
    )
    if not as_json:
        output.print_long_table(estimate_table(found))
        return
    by_note: dict[str, tuple[Message, list[str]]] = {}
    for entry, result in found:
        for note in result.notes:
            by_note.setdefault(str(note), (note, []))[1].append(entry.id)
    output.print_warnings(
        message("estimate-note", note=note, ids=first_few(ids)) for note, ids in by_note.values()
    )
    output.print_json([{"id": entry.id, **result.to_dict()} for entry, result in found])


@app.command("survey-list")
def survey_list(
    project: ProjectPath,
    output_path: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="As .xlsx, .csv, .docx or .pdf too."),
    ] = None,
    as_json: Json = False,
) -> None:
    """List the bridges that need a grout survey, the first to survey first."""
    from bridgeapp.cli import output, running
    from bridgeapp.report.content.estimates import survey_table
    from bridgeapp.services import estimating, survey_export
    from bridgeapp.services.exporting import check_destination

    if output_path is not None:
        check_destination(output_path, *survey_export.SURVEY_LIST_FORMATS)
    found = running.with_progress(lambda tell: estimating.estimate_project(project, tell))
    needs = estimating.survey_list(found)
    if output_path is not None:
        output.print_warnings(survey_export.write_survey_list(needs, project.stem, output_path))
    if untyped := [entry.id for entry, result in found if result.may_be_prestressed]:
        output.print_warnings(
            [message("survey-untyped", count=len(untyped), ids=first_few(untyped))]
        )
    if as_json:
        rows = ({"id": e.id, "name": e.name or None, "reason": str(n.reason)} for e, n in needs)
        output.print_json(list(rows))
    elif needs:
        output.print_long_table(survey_table(needs))
    else:
        print(message("survey-none"))
