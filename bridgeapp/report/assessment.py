"""The content of the bridge assessment report, chapter by chapter."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.results import MINIMUM, Assessment
from bridgeapp.analysis.studies.results import Studies
from bridgeapp.messages import message
from bridgeapp.messages.language import N_, _, addressing_client
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import (
    basis,
    findings,
    headline,
    measures,
    particulars,
    rating,
    tables,
)
from bridgeapp.report.content.assessment_summary import (
    advice_lines,
    assessment_summary,
    deck_figure,
    estimated_lines,
    verdict_of,
)
from bridgeapp.report.content.chloride_cores import core_lines
from bridgeapp.report.content.damage import damage_blocks
from bridgeapp.report.content.findings import Pictures
from bridgeapp.report.content.front_matter import bridge_cover, own_words
from bridgeapp.report.content.girder_charts import girder_blocks, unrepaired_chart
from bridgeapp.report.content.option_summary import works_in_words
from bridgeapp.report.content.prior_posterior import learning_blocks
from bridgeapp.report.content.references import references
from bridgeapp.report.content.repair_comparison import waiting_blocks
from bridgeapp.report.content.span_drawings import span_drawings
from bridgeapp.report.content.strengthening import strengthening_blocks
from bridgeapp.report.content.studies import check_blocks
from bridgeapp.report.document.blocks import Block, Bullets, Chapter, Document, Paragraph
from bridgeapp.report.document.outline import chapter, section

_WEAKEST_SECTIONS = 8
"""So many stand in the body. An appendix has them all."""
_OF_SECTIONS = N_("Only the sections listed are assessed, in flexure and, with stirrups, in shear.")
_OF_SCOPE = N_(
    "Fatigue, earthquakes, scour, bearings, the deck slab and substructures are left out."
)
_OF_FRACTURE = N_(
    "The threshold of delayed fracture is fitted to one bridge, unless calibrated for this one."
)
_OF_GROWTH = N_("Growth in time, and the effects and lives of repairs, are assumptions.")
_OF_SAMPLING = N_(
    "Standard errors are those of the sampling alone. The models' own uncertainty is larger."
)
_OF_JUDGEMENT = N_(
    "This report supports an engineer's judgement, and does not replace it or an inspection."
)


def _bullets(lines: list[str]) -> Bullets | None:
    return Bullets(lines) if lines else None


def _texts(remarks: list[headline.Remark]) -> Bullets | None:
    return _bullets([remark.text for remark in remarks])


def caveat_blocks(result: Assessment, warnings_title: str = N_("Warnings")) -> Iterator[Block]:
    """The warnings, what is not assessed, and the assumptions."""
    yield from section(_(warnings_title), _texts(headline.merged(result.warnings)))
    yield from section(_("Not assessed"), _texts(headline.omissions(result)))
    yield from section(_("Assumptions"), _texts(headline.merged(result.assumptions)))


def run_line(result: Assessment) -> str:
    """What it takes to repeat the computation."""
    text = _("bridgeapp {version}; seed {seed}; {samples} samples; inputs {digest}")
    if not result.checks:
        text = _("bridgeapp {version}; seed {seed}; inputs {digest}")
    run = result.run
    return text.format(
        version=run.version, seed=run.seed, samples=run.samples, digest=run.input_digest[:16]
    )


@addressing_client()
def assessment_report(
    bridge: Bridge, result: Assessment, studies: Studies, pictures: Pictures, date: str
) -> Document:
    """The whole assessment report. `date` is today's, for a cover without its own."""
    opinion = own_words(bridge.report.opinion, _("The engineer has stated no opinion."))
    cited = map(Paragraph, references(result, studies.used_parameters))
    caveats = caveat_blocks(result, N_("Points to note"))
    limits = section(_("Limits of the method"), _limits(result))
    blocks = [
        *chapter(Chapter(_("The bridge")), _bridge(bridge)),
        *chapter(Chapter(_("Inspections and surveys")), _findings(bridge, result, pictures)),
        *chapter(Chapter(_("Assessment of safety")), _safety(bridge, result)),
        *chapter(Chapter(_("Forecast of deterioration")), basis.forecast_blocks(result)),
        *chapter(Chapter(_("Measures")), _measures(bridge, result, studies)),
        *chapter(Chapter(_("Assumptions and limits")), caveats, limits),
        *chapter(Chapter(_("Engineer's opinion")), opinion),
        *chapter(Chapter(_("References"), part="unnumbered"), cited),
        *_appendices(bridge, result, studies),
    ]
    roles = [_("Assessed by"), _("Checked by"), _("Approved by")]
    return Document(
        title=bridge.title,
        subtitle=_("Structural safety assessment report"),
        footer=f"bridgeapp {result.run.version}",
        blocks=blocks,
        cover=bridge_cover(bridge, date, roles),
        summary=assessment_summary(bridge, result, pictures),
        stamp=_("Provisional: the steel is assumed") * result.provisional,
    )


def _bridge(bridge: Bridge) -> Iterator[Block]:
    table = particulars.bridge_table(bridge).without_empty_columns()
    yield from section(_("Particulars"), *map(Paragraph, estimated_lines(bridge)), table)
    for index in range(len(bridge.spans)):
        title = _("Structure of span {number}").format(number=index + 1)
        table = particulars.span_table(bridge, index).without_empty_columns()
        yield from section(title, *span_drawings(bridge, index), table if table.rows else None)


def _findings(bridge: Bridge, result: Assessment, pictures: Pictures) -> Iterator[Block]:
    inspections = bridge.inspections_by_date
    if not inspections:
        yield Paragraph(_("No inspection or survey of this bridge is on record."))
        return
    yield from section(_("Inspections made"), findings.inspections_table(inspections))
    if with_damage := [inspection for inspection in inspections if inspection.damage]:
        yield from damage_blocks(
            bridge, with_damage[-1], pictures, findings.photos_in_order(inspections)
        )
    yield from findings.finding_blocks(bridge, inspections, result.ducts)
    yield from section(_("Fits to the cores"), _bullets(core_lines(result.cores)))
    yield from findings.photo_blocks(inspections, pictures)


def _method(result: Assessment) -> Paragraph:
    if result.today is None:
        text = _("Deepest assessment that the data allow: {depth}.")
        return Paragraph(text.format(depth=message(f"method-{result.method}")))
    text = _(
        "Safety is measured by the reliability index β. Each section's resistance, with the "
        "damage that was found and that which is forecast, is set against its dead and live "
        "loads, with the scatter of both. The higher β, the less likely a failure. Following ISO "
        "13822, the target for this bridge is {target:g}, and {minimum:g} is the least that is "
        "acceptable. The section with the lowest β stands for the bridge."
    )
    return Paragraph(text.format(target=result.target, minimum=MINIMUM))


def _safety(bridge: Bridge, result: Assessment) -> Iterator[Block]:
    said = _texts([*headline.explanations(result), *headline.qualifications(result)])
    yield from section(_("Method of assessment"), _method(result))
    yield from section(
        _("Result of the assessment"),
        *(verdict_of(result), said, deck_figure(bridge, result)),
        unrepaired_chart(result) if result.today else None,
    )
    if result.checks:
        table = tables.checks_table(result, is_brief=True)
        yield from section(
            _("Weakest sections"),
            replace(table, rows=table.rows[:_WEAKEST_SECTIONS]).without_empty_columns(),
        )
    yield from rating.bridge_rating_blocks(result)
    yield from section(
        _("What a fuller assessment needs"), _texts(headline.merged(result.next_steps))
    )


def _measures(bridge: Bridge, result: Assessment, studies: Studies) -> Iterator[Block]:
    yield from section(_("Recommendation"), _bullets(advice_lines(result)))
    if bridge.repairs:
        yield from section(_("Work done"), Bullets(works_in_words(bridge.repairs)))
    yield from measures.open_option_blocks(result)
    yield from () if result.today else _strengthening(result, studies)


def _strengthening(result: Assessment, studies: Studies) -> Iterator[Block]:
    """This rests on the screening curve, so where there is a β it stands in an appendix."""
    for study in studies.strengthening:
        yield from strengthening_blocks(study, result.run.today) if study.plans else ()


def _limits(result: Assessment) -> Bullets:
    """Those that bear on what was computed."""
    has_ducts = any(check.ducts for check in result.checks)
    texts = [*[_OF_SECTIONS] * bool(result.checks), _OF_SCOPE, *[_OF_FRACTURE] * has_ducts]
    texts += [_OF_GROWTH, *[_OF_SAMPLING] * bool(result.checks), _OF_JUDGEMENT]
    return Bullets(list(map(_, texts)))


def _appendices(bridge: Bridge, result: Assessment, studies: Studies) -> Iterator[Block]:
    by_hand = [
        section(
            _("Loads and resistance: {place}").format(place=own.place),
            tables.calculation_table(own),
        )
        for own in result.calculations
    ]
    geometry = [
        section(_("Model of span {number}").format(number=n + 1), table)
        for n in range(len(bridge.spans))
        if (table := particulars.geometry_table(bridge, n)).rows
    ]
    sections = tables.checks_table(result).without_empty_columns()
    parameters = tables.parameters_table(result, studies.used_parameters)
    source = _("Years {first} to {last}. Digest of the inputs: {digest}").format(
        first=result.years[0], last=result.years[-1], digest=result.run.input_digest
    )
    parts: dict[str, Sequence[Iterable[Block]]] = {
        _("Calculations"): [*geometry, *by_hand],
        _("Results in detail"): [
            section(_("Sections"), sections if result.checks else None),
            rating.section_rating_blocks(result),
            basis.driver_blocks(result),
            girder_blocks(result, is_brief=True),
            learning_blocks(result),
            measures.all_option_blocks(result),
            waiting_blocks(studies.waiting),
            _strengthening(result, studies) if result.today else (),
            check_blocks(studies),
        ],
        _("Conditions of the computation"): [
            section(_("Parameters and their basis"), parameters if parameters.rows else None),
            section(_("How to repeat this"), Paragraph(run_line(result)), Paragraph(source)),
        ],
    }
    is_first = True
    for title, own_parts in parts.items():
        blocks = chapter(Chapter(title, is_first, part="appendix"), *own_parts)
        is_first = is_first and not blocks
        yield from blocks
