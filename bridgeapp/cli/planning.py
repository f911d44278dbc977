"""The commands that say what to repair and when: on one bridge, and on the whole stock."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from bridgeapp.cli.arguments import (
    BridgeId,
    Error,
    Json,
    Language,
    ProjectPath,
    Samples,
    Seed,
    Source,
    To,
    check_choice,
)
from bridgeapp.messages import message

app = typer.Typer()


@app.command()
def plan(
    project: ProjectPath,
    budgets: Annotated[
        list[float] | None,
        typer.Option("--budget", metavar="YEN", help="For each year. Repeat it to compare others."),
    ] = None,
    years: Annotated[int | None, typer.Option(metavar="N", help="Up to 50.")] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="As repair_yen_m2=80000; repeat it."),
    ] = None,
    output_path: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write its report too.")
    ] = None,
    lang: Language = None,
    as_json: Json = False,
) -> None:
    """Plan the works on all bridges under a yearly budget."""
    from bridgeapp.cli import output, running
    from bridgeapp.report.plan import plan_blocks
    from bridgeapp.services.plan_settings import typed_setting
    from bridgeapp.services.planning import plan_project
    from bridgeapp.services.reporting import plan_document

    if output_path is not None:
        running.check_report(output_path, lang)
    pairs = (pair.partition("=") for pair in settings or ())
    changes = {name: typed_setting(name, value) if mark else "" for name, mark, value in pairs}
    if budgets:
        changes["budget_yen"] = budgets[0]
    if budgets and budgets[1:]:
        changes["other_budgets_yen"] = budgets[1:]
    if years is not None:
        changes["years"] = years
    output.divert_native_output()
    found = running.with_progress(lambda tell: plan_project(project, changes, tell))
    if output_path is not None:
        running.write_report(lambda tell: plan_document(found, project), output_path, lang)
    output.print_result(found, plan_blocks(found), as_json, found.assumptions)


@app.command()
def optimise(
    source: Source,
    bridge: BridgeId = None,
    from_year: Annotated[
        int | None, typer.Option("--from", metavar="YEAR", help="Default: this year.")
    ] = None,
    to_year: To = None,
    kinds: Annotated[
        list[str] | None,
        typer.Option("--kind", metavar="KIND", help="Repeat it. Default: all but load-limit."),
    ] = None,
    load_limit: Annotated[bool, typer.Option("--load-limit", help="Allow one too.")] = False,
    adopt: Annotated[
        str | None, typer.Option(metavar="NAME", help="Store it in the project as a scenario.")
    ] = None,
    samples: Samples = None,
    seed: Seed = 0,
    as_json: Json = False,
) -> None:
    """Find the cheapest schedule of repairs that keeps β at or above the bridge's target."""
    from bridgeapp.analysis.studies import cheapest_schedule
    from bridgeapp.cli import output, running
    from bridgeapp.records.options import parse_options
    from bridgeapp.report.content.repair_comparison import optimum_blocks
    from bridgeapp.services import adopt_schedule
    from bridgeapp.services.loading import load_bridge

    for kind in kinds or ():
        check_choice("kind", kind, cheapest_schedule.KINDS)
    named = [*(kinds or cheapest_schedule.USUAL_KINDS), *["load-limit"] * load_limit]
    asked = [kind for kind in cheapest_schedule.KINDS if kind in named]
    options = parse_options(from_year=from_year, to_year=to_year, samples=samples, seed=seed)
    loaded = load_bridge(source, bridge)
    if adopt is not None:
        adopt_schedule.check(source, loaded, adopt)
    found = running.with_progress(
        lambda tell: cheapest_schedule.optimise(loaded, options, asked, tell)
    )
    if adopt is not None:
        adopt_schedule.adopt(source, loaded, found.actions, adopt)
    output.print_result(found, optimum_blocks(found), as_json, found.warnings)


@app.command("cost-of-waiting")
def cost_of_waiting(
    source: Source, bridge: BridgeId = None, seed: Seed = 0, as_json: Json = False
) -> None:
    """Put each scenario off by one, five and ten years."""
    from bridgeapp.cli import running

    running.run_study(source, bridge, "waiting", as_json, message("nothing-to-put-off"), seed)


@app.command("assess-all")
def assess_all(
    project: ProjectPath, samples: Samples = None, error: Error = 0.05, as_json: Json = False
) -> None:
    """Assess every bridge that has a section and has changed, on all cores."""
    from bridgeapp.cli import output, running
    from bridgeapp.records.options import parse_options
    from bridgeapp.services.batch_assessment import assess_project, failure_of

    options = parse_options(samples=samples, error=error)
    found = running.with_progress(lambda tell: assess_project(project, options, tell))
    if as_json:
        output.print_warnings(replace(why, field=b.id) for b, s in found if (why := failure_of(s)))
        output.print_json([{"id": b.id, "owner": b.owner, **s.to_dict()} for b, s in found])
    else:
        for one, summary in found:
            print(f"{one.id}: {summary.verdict[0]}")
