"""The content of the bridge assessment report."""

from collections.abc import Iterator

from bridgeapp.analysis.results import Assessment
from bridgeapp.analysis.studies.results import Studies
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report import fields, labels, tables
from bridgeapp.report.blocks import (
    Block,
    Bullets,
    Document,
    Heading,
    Paragraph,
    Signatures,
)
from bridgeapp.report.details import detail_blocks
from bridgeapp.report.options import option_blocks
from bridgeapp.report.overview import main_chart, verdict_blocks
from bridgeapp.report.studies import study_blocks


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
    bridge: Bridge, result: Assessment, studies: Studies, inputs: str, date: str
) -> Document:
    return Document(
        title=bridge.title,
        subtitle=_("Bridge assessment; id {id}; {date}").format(id=bridge.id, date=date),
        footer=run_line(result),
        blocks=list(report_blocks(bridge, result, studies)),
        inputs=inputs,
    )


def report_blocks(bridge: Bridge, result: Assessment, studies: Studies) -> Iterator[Block]:
    yield from verdict_blocks(result)
    chart = main_chart(result)
    if chart and not result.checks:
        yield chart
    elif chart:
        yield from (Heading(_("Reliability over time")), chart)
    if options := list(option_blocks(result)):
        yield from (Heading(_("Comparison of repairs")), *options)
    yield Signatures([_("Assessed by"), _("Checked by"), _("Approved by")], _("Name, date"))
    yield from caveat_blocks(result)

    yield Heading(_("Findings"))
    findings = tables.findings_table(bridge)
    yield findings if findings.rows else Paragraph(_("No drilling is recorded."))
    work = [(_("Work done"), bridge.repairs), *((s.name, s.actions) for s in bridge.scenarios)]
    if listed := [f"{name}: {'; '.join(map(labels.action, a))}" for name, a in work if a]:
        yield from (Heading(_("Repairs done and studied")), Bullets(listed))
    yield from detail_blocks(result, chart)
    yield from study_blocks(studies, result.run.today)

    yield from (Heading(_("The bridge")), fields.bridge_table(bridge))
    for index in range(len(bridge.spans)):
        yield Heading(_("Span {number}").format(number=index + 1))
        yield fields.span_table(bridge, index)
    yield Heading(_("Parameters and their basis"))
    yield tables.parameters_table(result, studies.used_parameters)
    yield Paragraph(
        _(
            "The bridge file that this report was computed from is attached to it. Years {first} "
            "to {last}; full digest of the inputs: {digest}"
        ).format(first=result.years[0], last=result.years[-1], digest=result.run.input_digest)
    )
