"""The commands for the calculators and the studies."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from bridgeapp.cli import corrections as flags
from bridgeapp.cli.arguments import BridgeId, Json, Samples, Seed, Source
from bridgeapp.messages import InputError, message

app = typer.Typer()

OptionalSource = Annotated[
    Path | None, typer.Argument(help="A project or a bridge file, in place of the values.")
]


@app.command()
def durability(
    source: OptionalSource = None,
    bridge: BridgeId = None,
    region: Annotated[str | None, typer.Option(metavar="A|B|C", help="The salt region.")] = None,
    distance_km: Annotated[float | None, typer.Option(metavar="X", help="From the sea.")] = None,
    cover_mm: Annotated[float | None, typer.Option(metavar="X")] = None,
    water_cement: Annotated[float | None, typer.Option(metavar="X", help="As 0.45.")] = None,
    as_json: Json = False,
) -> None:
    """Check a cover against airborne salt, and give the cover that would pass."""
    from bridgeapp.analysis.studies.durability import check_durability
    from bridgeapp.cli import output, running
    from bridgeapp.records.fields import folded
    from bridgeapp.records.parameters import Parameters
    from bridgeapp.report.content.durability import durability_blocks

    values = {"region": region and folded(region).upper(), "distance_km": distance_km}
    values |= {"cover_mm": cover_mm, "water_cement": water_cement}
    given = {name: value for name, value in values.items() if value is not None}
    if (source is None) == (not given):
        options = "--region, --distance-km, --cover-mm and --water-cement"
        raise InputError(message("one-of-inputs", options=options))
    if source is not None:
        running.run_study(source, bridge, "durability", as_json, message("no-concrete-span"))
    else:
        check = check_durability(given, Parameters({}))
        output.print_result(check, durability_blocks(check), as_json, check.notes)


@app.command("partial-factor")
def partial_factor(
    source: OptionalSource = None,
    bridge: BridgeId = None,
    cov: Annotated[
        list[float] | None, typer.Option(metavar="X", help="As 0.15; repeat it.")
    ] = None,
    tables: Annotated[bool, typer.Option("--tables", help="Print the published factors.")] = False,
    seed: Seed = 0,
    as_json: Json = False,
) -> None:
    """Give a resistance factor: from COVs, or for a bridge's most used section."""
    from bridgeapp.analysis.studies import partial_factors as study
    from bridgeapp.cli import output, running
    from bridgeapp.report.content import partial_factors as shown

    if [source is not None, bool(cov), tables].count(True) != 1:
        raise InputError(message("one-of-inputs", options="--cov, or --tables"))
    if source is not None:
        lacking = message("no-flexure-check")
        running.run_study(source, bridge, "partial_factors", as_json, lacking, seed)
    elif cov:
        try:
            found = study.partial_factor(cov)
        except InputError as error:
            raise InputError(*(replace(m, field="--cov") for m in error.messages)) from None
        output.print_result(found, shown.factor_blocks(found), as_json, found.warnings)
    elif as_json:
        keys = {
            name: {"bias": bias, "cov": size} for name, (bias, size) in study.JOINT_KEYS.items()
        }
        output.print_json({"factors": dict(shown.TABLE_8), "joint_keys": keys})
    else:
        output.print_blocks(shown.published_factor_blocks())


@app.command()
def strengthen(source: Source, bridge: BridgeId = None, as_json: Json = False) -> None:
    """Choose the year and degrees of external tendons for RC T-girders, on the safety curve."""
    from bridgeapp.cli import running

    running.run_study(source, bridge, "strengthening", as_json, message("no-such-study"))


@app.command("limit-states")
def limit_states(
    source: Source, bridge: BridgeId = None, seed: Seed = 0, as_json: Json = False
) -> None:
    """Solve a bridge's own limit states by simulation, FOSM and FORM."""
    from bridgeapp.cli import running

    running.run_study(source, bridge, "limit_states", as_json, message("no-limit-state"), seed)


@app.command()
def calibrate(
    source: Source,
    bridge: BridgeId = None,
    beta: Annotated[
        float | None, typer.Option(metavar="X", help="Fit the scale to this, not to the tests.")
    ] = None,
    moment: Annotated[bool, typer.Option("--moment", help="That is a moment index.")] = False,
    save: Annotated[bool, typer.Option("--save", help="Keep the result in the project.")] = False,
    output_path: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the fitted bridge.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Fit the fracture threshold to the bridge's fracture tests, or to a known β."""
    from bridgeapp.analysis.studies import calibration
    from bridgeapp.cli import output
    from bridgeapp.records.options import Options
    from bridgeapp.report.content.calibration import calibration_blocks
    from bridgeapp.services import exporting, save_calibration
    from bridgeapp.services.loading import load_bridge

    loaded = load_bridge(source, bridge)
    if save:
        save_calibration.check_can_save(source)
    if beta is None:
        found = calibration.fit_to_tests(loaded)
    else:
        found = calibration.fit_to_beta(loaded, beta, moment, Options())
    fitted = calibration.calibrated(loaded, found)
    if output_path is not None:
        exporting.export_bridge(fitted, output_path)
    if save:
        save_calibration.save_calibrated(source, loaded, fitted)
    output.print_result(found, calibration_blocks(found), as_json, found.warnings)


@app.command("fit-chloride")
def fit_chloride(
    file: Annotated[Path, typer.Argument(help="A table of depths and chloride contents.")],
    age: Annotated[float, typer.Option(metavar="YEARS", help="When the core was taken.")],
    initial: Annotated[float, typer.Option(metavar="KG_M3", help="Chloride as cast.")] = 0.0,
    columns: flags.Columns = None,
    sheet: flags.SheetName = None,
    header_row: flags.HeaderRow = None,
    header_rows: flags.HeaderRows = None,
    encoding: flags.Encoding = None,
    separator: flags.Separator = None,
    decimal: flags.DecimalMark = None,
    as_json: Json = False,
) -> None:
    """Fit the surface chloride and the diffusion coefficient to each core in a table."""
    from bridgeapp.analysis.evidence import chloride_profiles
    from bridgeapp.analysis.results import ProfileResult
    from bridgeapp.cli import output
    from bridgeapp.messages import message
    from bridgeapp.report.content.chloride_cores import profile_lines
    from bridgeapp.services.profile_files import load_profiles

    given = {"sheet": sheet, "header_row": header_row, "header_rows": header_rows}
    options = flags.corrections(columns, separator, encoding=encoding, decimal=decimal, **given)
    cores, notes = load_profiles(file, options)
    fits = {core.name: chloride_profiles.fit_chloride(core, age, initial) for core in cores}
    several = ProfileResult(reason=message("several-cores", count=len(fits)), notes=[])
    found = several if len(fits) > 1 else fits[cores[0].name]
    found = found.model_copy(update={"notes": [*notes, *found.notes]})
    if as_json:
        output.print_warnings([*filter(None, [found.reason]), *found.notes])
        each = [{"name": name} | fit.to_dict() for name, fit in fits.items()]
        output.print_json(found.to_dict() | {"cores": each})
        return
    print(*profile_lines(found), sep="\n")
    for name, fit in fits.items() if len(fits) > 1 else ():
        print("", name, *profile_lines(fit), sep="\n")


@app.command("drill-next")
def drill_next(
    source: Source,
    bridge: BridgeId = None,
    samples: Samples = None,
    seed: Seed = 0,
    as_json: Json = False,
) -> None:
    """Rank the undrilled tendons by how much a finding could change the verdict."""
    from bridgeapp.analysis.studies.next_drilling import where_to_drill
    from bridgeapp.cli import output
    from bridgeapp.records.options import parse_options
    from bridgeapp.report.content.next_drilling import drilling_blocks
    from bridgeapp.services.loading import load_bridge

    found = where_to_drill(load_bridge(source, bridge), parse_options(samples=samples, seed=seed))
    output.print_result(found, drilling_blocks(found), as_json, ())
