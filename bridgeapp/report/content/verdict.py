"""A result at a glance: its verdict, and the chart of its deepest method."""

from collections.abc import Iterator
from dataclasses import replace

from bridgeapp.analysis.results import Assessment, Deterioration, Screening
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.report.content import labels
from bridgeapp.report.content.charts import beta_chart, of_span, style, yearly_chart, yearly_line
from bridgeapp.report.content.headline import status_heading
from bridgeapp.report.document.blocks import Block, Bullets, Heading, Paragraph, Verdict
from bridgeapp.report.document.chart import Chart


def verdict_block(result: Assessment) -> Verdict:
    return Verdict(*status_heading(result), str(result.verdict[0]))


def verdict_blocks(result: Assessment) -> Iterator[Block]:
    yield verdict_block(result)
    if result.verdict[1:]:
        yield Bullets([str(sentence) for sentence in result.verdict[1:]])
    yield from _depth_blocks(result)
    yield from (Heading(_("Recommendation")), Bullets(list(map(str, result.recommendation))))


def main_chart(result: Assessment) -> Chart | None:
    """The chart of the deepest method that the data allowed."""
    if result.method == "deterioration":
        worst = max(result.deterioration, key=lambda span: span.p_corroding[-1] or 0)
        return stages_chart(result, worst)
    if result.method == "screening" and result.screening:
        return screening_chart(result, result.screening)
    return beta_chart(result)


def _depth_blocks(result: Assessment) -> Iterator[Block]:
    depth = message(f"method-{result.method}")
    yield Paragraph(_("Deepest assessment that the data allow: {depth}.").format(depth=depth))
    if result.next_steps:
        yield from (Heading(_("To go deeper")), Bullets([str(step) for step in result.next_steps]))


def stages_chart(result: Assessment, span: Deterioration) -> Chart:
    stages = {_("Corrosion has started"): span.p_corroding, _("Cover has cracked"): span.p_cracked}
    lines = [
        yearly_line(name, style(n), result.years, chances, "{0:.1%}")
        for n, (name, chances) in enumerate(stages.items())
        if chances[0] is not None
    ]
    caption = _(
        "Above both lines is initiation, between them propagation, below them acceleration."
    )
    title = of_span(_("Stages of corrosion"), span.span)
    return yearly_chart(result.run.today, _("Probability"), lines, caption, title=title)


def screening_chart(result: Assessment, screening: Screening) -> Chart:
    lines = []
    for n, mode in enumerate(screening.life_years):
        members = [member for member in screening.members if member.mode == mode]
        lowest = [min(year) for year in zip(*(member.index for member in members), strict=True)]
        line = yearly_line(labels.choice(mode), style(n), result.years, lowest, "{0:.2f}")
        limit = yearly_line("", style(n), result.years, [members[0].limit] * len(lowest), "{0:.2f}")
        name = _("{mode}, limit").format(mode=line.name)
        lines += [line, replace(limit, name=name, dash="dotted")]
    caption = _("The lowest girder. This index has its own scale: do not set it against β.")
    title = of_span(_("Safety curve"), screening.span)
    return yearly_chart(result.run.today, _("Screening index"), lines, caption, title=title)
