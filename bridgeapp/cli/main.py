"""The `bridgeapp` command. Heavy modules are imported inside each command, so help is instant."""

import io
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bridgeapp.cli import estimating, forms, planning, projects, studies
from bridgeapp.cli.arguments import (
    BridgeId,
    From,
    Json,
    Language,
    Output,
    Samples,
    Seed,
    Source,
    To,
    check_choice,
)
from bridgeapp.files import escaped
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import set_in_window, set_language
from bridgeapp.services.preferences import chosen_language
from bridgeapp.services.process import tune_process
from bridgeapp.version import __version__

if TYPE_CHECKING:
    from bridgeapp.analysis.parallel import Progress
    from bridgeapp.report.document.blocks import Document

BAD_INPUT = 2
_NAMED_ALIKE: tuple[str, ...] = (
    "samples",
    "seed",
    "error",
    "lang",
    "region",
    "distance_km",
    "cover_mm",
    "water_cement",
    "beta",
)
_NAMED_ALIKE += (
    "age",
    "initial",
    "kind",
    "header_row",
    "header_rows",
    "separator",
    "date_order",
    "decimal",
    "date",
)
_FLAGS = {"from_year": "--from", "to_year": "--to"}
_FLAGS |= {name: f"--{name.replace('_', '-')}" for name in _NAMED_ALIKE}

app = typer.Typer(
    help="From inspection findings to the reliability of concrete bridges and their repair.\n\n"
    "“bridgeapp” alone, or “bridgeapp PROJECT”, opens the window.",
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_GROUPS = (projects.app, estimating.app, forms.app, planning.app, studies.app)
for _group in _GROUPS:
    app.add_typer(_group)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"bridgeapp {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command("open")
def open_window(project: Annotated[Path | None, typer.Argument()] = None) -> None:
    """Open the window: on PROJECT, else the project used last, else the example."""
    from bridgeapp.cli.window import open_window

    raise typer.Exit(open_window(project))


@app.command()
def assess(
    source: Source,
    bridge: BridgeId = None,
    from_year: From = None,
    to_year: To = None,
    samples: Samples = None,
    seed: Seed = 0,
    as_json: Json = False,
) -> None:
    """Compute β year by year, and compare the bridge's scenarios."""
    from bridgeapp.analysis.assessment import assess_bridge
    from bridgeapp.cli import output, running
    from bridgeapp.records.options import parse_options
    from bridgeapp.services.loading import load_bridge

    options = parse_options(from_year=from_year, to_year=to_year, samples=samples, seed=seed)
    loaded = load_bridge(source, bridge)
    result = running.with_progress(lambda tell: assess_bridge(loaded, options, tell))
    if as_json:
        output.print_warnings(result.warnings)
        output.print_json(result.to_dict())
    else:
        output.print_assessment(loaded, result)


@app.command()
def report(
    source: Source,
    output_path: Output,
    bridge: BridgeId = None,
    kind: Annotated[str, typer.Option(metavar="assessment|inspection|plan")] = "assessment",
    date: Annotated[
        str | None, typer.Option(help="Of the inspection. Default: the latest.")
    ] = None,
    from_year: From = None,
    to_year: To = None,
    samples: Samples = None,
    seed: Seed = 0,
    lang: Language = None,
) -> None:
    """Write a report as .pdf, .docx or .xlsx."""
    from bridgeapp.cli import output, running
    from bridgeapp.records.options import parse_options
    from bridgeapp.services import planning, reporting
    from bridgeapp.services.loading import load_bridge

    options = parse_options(from_year=from_year, to_year=to_year, samples=samples, seed=seed)

    def document(tell: "Progress") -> "Document":
        if kind == "plan":
            output.divert_native_output()
            return reporting.plan_document(planning.plan_project(source, {}, tell), source)
        loaded = load_bridge(source, bridge)
        if kind == "assessment":
            return reporting.assessment_document(loaded, options, source, tell)
        return reporting.inspection_document(loaded, reporting.inspection_of(loaded, date), source)

    check_choice("kind", kind, ("assessment", "inspection", "plan"))
    unused = {
        "--bridge": bridge if kind == "plan" else None,
        "--date": None if kind == "inspection" else date,
    }
    if named := [flag for flag, value in unused.items() if value is not None]:
        raise InputError(message("not-for-kind", named[0], kind=kind))
    running.check_report(output_path, lang)
    running.write_report(document, output_path, lang)
    output.print_written(output_path)


@app.command("self-check")
def self_check(folder: Annotated[Path, typer.Argument(help="For what it writes.")]) -> None:
    """Open every page of the window on the example, and write its reports in Japanese."""
    from bridgeapp.cli.window import check_display

    check_display()
    from bridgeapp.gui.self_check import self_check

    for path in self_check(folder):
        print(path)


@app.command()
def validate(as_json: Json = False) -> None:
    """Compute the published figures, and show each beside its paper's."""
    from bridgeapp.cli import output
    from bridgeapp.services.validation import figure_blocks, published_figures

    figures = published_figures()
    if as_json:
        output.print_json([figure.to_dict() for figure in figures])
    else:
        output.print_blocks(figure_blocks(figures))


def _with_default_command(arguments: list[str]) -> list[str]:
    """A file where the command would be opens the window."""
    first = Path(arguments[0])
    known = (command for group in (app, *_GROUPS) for command in group.registered_commands)
    commands = {c.name or getattr(c.callback, "__name__", "") for c in known}
    is_file = arguments[0] not in commands and (first.suffix or first.is_file())
    return ["open", *arguments] if is_file and not arguments[0].startswith("-") else arguments


def main(arguments: list[str] | None = None) -> None:
    tune_process()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or a pipe gets UTF-8. A terminal that lacks a character must not stop us.
            encoding = None if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        arguments = sys.argv[1:] if arguments is None else arguments
        set_in_window(False)
        set_language(chosen_language(is_json="--json" in arguments))
        if not arguments:
            from bridgeapp.cli import window

            sys.exit(window.open_window(None))
        app(_with_default_command(arguments), "bridgeapp")
    except InputError as error:
        source = error.source
        named = [
            m if source else replace(m, field=_FLAGS.get(m.field or "", m.field))
            for m in error.messages
        ]
        _refuse(InputError(*named, source=source))
    except OSError as error:
        if error.filename is None:
            raise
        problem = message("cannot-use-file", reason=error.strerror or str(error))
        _refuse(InputError(problem, source=str(error.filename)))


def _refuse(error: InputError) -> None:
    for line in escaped(str(error)).splitlines():
        print(f"error: {line}", file=sys.stderr)
    sys.exit(BAD_INPUT)
