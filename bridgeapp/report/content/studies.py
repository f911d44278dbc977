"""All of a bridge's studies in order, its own limit states among them."""

from collections.abc import Iterator

from bridgeapp.analysis.results import HIGH_TARGET
from bridgeapp.analysis.studies.results import (
    LimitStateResult,
    Studies,
)
from bridgeapp.messages.language import _
from bridgeapp.report.content.basis import methods_table
from bridgeapp.report.content.durability import durability_blocks
from bridgeapp.report.content.partial_factors import section_factor_blocks
from bridgeapp.report.content.repair_comparison import waiting_blocks
from bridgeapp.report.content.strengthening import strengthening_blocks
from bridgeapp.report.document.blocks import (
    Block,
    Heading,
    Paragraph,
)


def study_blocks(studies: Studies, today: int) -> Iterator[Block]:
    yield from waiting_blocks(studies.waiting)
    for study in studies.strengthening:
        yield from strengthening_blocks(study, today)
    yield from check_blocks(studies)


def check_blocks(studies: Studies) -> Iterator[Block]:
    """The studies that check the bridge in other ways than β does."""
    for section in studies.partial_factors:
        yield from section_factor_blocks(section)
    for check in studies.durability:
        yield Heading(_("Durability check, span {span}").format(span=check.span))
        yield from durability_blocks(check)
    for state in studies.limit_states:
        yield from limit_state_blocks(state)


def limit_state_blocks(state: LimitStateResult) -> Iterator[Block]:
    yield Heading(_("Limit state: {name}").format(name=state.name))
    yield Paragraph(_("It fails where {margin} is below 0.").format(margin=state.margin))
    if state.reason:
        yield Paragraph(_("Not computed. {reason}").format(reason=state.reason))
    else:
        note = _(
            "Subset simulation, ± one standard error; a bound where no sample failed, or none "
            "survived. FOSM gives shares of the variance, and FORM α²."
        )
        yield methods_table(state.methods, HIGH_TARGET, note)
