"""The content of the bridge assessment report."""

from collections.abc import Iterator

from bridgeapp.analysis.results import Assessment
from bridgeapp.analysis.studies.results import Studies
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import labels, particulars, tables
from bridgeapp.report.content.basis import detail_blocks
from bridgeapp.report.content.charts import repaired_loss_chart
from bridgeapp.report.content.findings import Pictures, finding_blocks, photo_blocks
from bridgeapp.report.content.repair_comparison import option_blocks
from bridgeapp.report.content.span_drawings import span_drawings
from bridgeapp.report.content.studies import core_line, study_blocks
from bridgeapp.report.content.verdict import main_chart, verdict_blocks
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Document,
    Heading,
    Paragraph,
    Signatures,
)

_LIMITS = (
    N_("Only the sections listed are assessed, in flexure and, with stirrups, in shear."),
    N_("Fatigue, earthquakes, scour, bearings, the deck slab and substructures are left out."),
    N_(
        "The threshold of delayed fracture is fitted to one bridge, unless calibrated for this one."
    ),
    N_("Growth in time, and the effects and lives of repairs, are assumptions."),
    N_("Standard errors are those of the sampling alone. The models' own uncertainty is larger."),
    N_("This report supports an engineer's judgement, and does not replace it or an inspection."),
)


def caveat_blocks(result: Assessment) -> Iterator[Block]:
    for title, items in (
        (_("Warnings"), [str(warning) for warning in result.warnings]),
        (_("Not assessed"), tables.not_assessed_lines(result)),
        (_("Assumptions"), [str(assumption) for assumption in result.assumptions]),
    ):
        if items:
            yield from (Heading(title), Bullets(items))


def run_line(result: Assessment) -> str:
    text = _("bridgeapp {version}; seed {seed}; {samples} samples; inputs {digest}")
    if not result.checks:
        text = _("bridgeapp {version}; seed {seed}; inputs {digest}")
    run = result.run
    return text.format(
        version=run.version, seed=run.seed, samples=run.samples, digest=run.input_digest[:16]
    )


def assessment_report(
    bridge: Bridge, result: Assessment, studies: Studies, pictures: Pictures, date: str
) -> Document:
    blocks = [*_first_page(result), *caveat_blocks(result), *_bridge(bridge)]
    blocks += finding_blocks(bridge, bridge.inspections_by_date, result.ducts)
    blocks += [Bullets(list(map(core_line, result.cores)))] * bool(result.cores)
    blocks += photo_blocks(bridge.inspections_by_date, pictures)
    for calculation in result.calculations:
        title = _("Loads and resistance: {place}").format(place=calculation.place)
        blocks += Heading(title), tables.calculation_table(calculation)
    blocks += _options(bridge, result)
    blocks += detail_blocks(result, main_chart(result))
    blocks += study_blocks(studies, result.run.today)
    blocks += (
        Heading(_("Parameters and their basis")),
        tables.parameters_table(result, studies.used_parameters),
    )
    blocks += (
        Heading(_("Limits of the method")),
        Bullets(list(map(_, _LIMITS))),
    )
    source = _("Years {first} to {last}. Digest of the inputs: {digest}")
    source = source.format(
        first=result.years[0], last=result.years[-1], digest=result.run.input_digest
    )
    blocks += Heading(_("How to repeat this")), Paragraph(run_line(result)), Paragraph(source)
    return Document(
        title=bridge.title,
        subtitle=_("Bridge assessment; id {id}; {date}").format(id=bridge.id, date=date),
        footer=run_line(result),
        blocks=blocks,
    )


def _first_page(result: Assessment) -> Iterator[Block]:
    yield from verdict_blocks(result)
    yield from filter(None, [main_chart(result)])
    yield Signatures([_("Assessed by"), _("Checked by"), _("Approved by")], _("Name, date"))


def _bridge(bridge: Bridge) -> Iterator[Block]:
    yield from (Heading(_("The bridge")), particulars.bridge_table(bridge))
    for index in range(len(bridge.spans)):
        yield Heading(_("Span {number}").format(number=index + 1))
        yield from span_drawings(bridge, index)
        yield particulars.span_table(bridge, index)


def _options(bridge: Bridge, result: Assessment) -> Iterator[Block]:
    work = [(_("Work done"), bridge.repairs), *((s.name, s.actions) for s in bridge.scenarios)]
    if listed := [f"{name}: {'; '.join(map(labels.action, a))}" for name, a in work if a]:
        yield from (Heading(_("Repairs done and studied")), Bullets(listed))
    if options := list(option_blocks(result)):
        yield from (Heading(_("Comparison of repairs")), *options)
        yield from filter(None, [None if result.today else repaired_loss_chart(result)])
