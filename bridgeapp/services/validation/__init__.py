"""Published figures, computed afresh and set beside what the papers print."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from bridgeapp.analysis.parallel import Progress
from bridgeapp.messages.language import _
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import Block, Column, Heading, Paragraph, Table, numeric
from bridgeapp.services.validation import chloride, design, tendons
from bridgeapp.services.validation.figure import Figure
from bridgeapp.services.validation.papers_values import departure_blocks

__all__ = ["Figure", "figure_blocks", "published_figures"]

_PAPERS = (
    tendons.mino_morikawa,
    chloride.shoreline_study,
    design.oyama_and_others,
    design.ishida_and_others,
    chloride.pier_slab_study,
)


def published_figures(progress: Progress = lambda share: None) -> list[Figure]:
    found = []
    for done, paper in enumerate(_PAPERS):
        for figure in paper():
            progress(done / len(_PAPERS))
            found.append(figure)
    return found


def figure_blocks(figures: list[Figure]) -> Iterator[Block]:
    counts = Counter(figure.status for figure in figures)
    tally = _(", ").join(f"{labels.choice(status)} {count}" for status, count in counts.items())
    yield Paragraph(_("{count} figures: {tally}.").format(count=len(figures), tally=tally))
    yield from departure_blocks()
    columns = [Column(_("Item"), stretch=1), *numeric(_("Published"), _("Computed"))]
    columns += [Column(_("Status")), Column(_("Reason"), stretch=1)]
    for paper, own in groupby(figures, lambda figure: figure.paper):
        yield from (Heading(_(paper)), Table(columns, [figure.cells for figure in own]))
