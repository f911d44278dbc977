"""How each option's cost is made up: quantities and unit costs, and from them the totals."""

from collections.abc import Iterator, Sequence

from bridgeapp.analysis.results.costs import CostEstimate
from bridgeapp.messages.language import _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.document.blocks import Block, Column, Heading, Table, entered, numeric

Named = Sequence[tuple[str, CostEstimate]]


def _quantities(estimates: Named) -> Table:
    columns = [
        *(Column(_("Scenario"), stretch=2), *numeric(_("Year"))),
        *(Column(_("Kind of repair"), stretch=2), Column(_("Where"), stretch=2)),
        *(*numeric(_("Quantity")), Column(_("Unit"))),
        *numeric(_("Unit cost, yen"), _("Direct cost, thousand yen")),
    ]
    rows = [
        [
            "" if n else name,
            entered(line.year),
            labels.choice(line.kind),
            str(line.where),
            cells.number(line.quantity, ",.1f" if line.quantity % 1 else ",.0f"),
            str(line.unit),
            cells.number(line.unit_cost, ",.0f"),
            cells.thousands(line.direct),
        ]
        for name, estimate in estimates
        for n, line in enumerate(estimate.lines)
    ]
    return Table(columns, rows, title=_("Quantities and direct costs"))


def _parts(estimates: Named, titles: dict[str, str], note: str, title: str) -> Table:
    return Table(
        [Column(_("Scenario"), stretch=1), *numeric(*titles.values())],
        [[name, *(cells.thousands(getattr(e, part)) for part in titles)] for name, e in estimates],
        note,
        title=title,
    )


def _totals(estimates: Named) -> Iterator[Table]:
    paid = {
        "direct": _("Direct cost"),
        "overheads": _("Overheads"),
        "access": _("Access"),
        "first_cost": _("First cost"),
    }
    note = _("In thousand yen. The first cost is all that is paid up to the first year with work.")
    if not any(estimate.overheads for _name, estimate in estimates):
        note += " " + _("The unit costs are taken to include the overheads.")
    yield _parts(estimates, paid, note, _("First costs"))
    discounted = {
        "present_works": _("Works, discounted"),
        "present_running": _("Running costs"),
        "present_residual": _("Residual value"),
        "life_cycle": _("Life-cycle cost"),
    }
    note = _("In thousand yen, discounted: the works and running costs, less the residual value.")
    yield _parts(estimates, discounted, note, _("Life-cycle costs"))


def estimate_blocks(options: Sequence[tuple[str, CostEstimate | None]]) -> Iterator[Block]:
    """The tables for those of these named options that have work and a cost."""
    if priced := [(name, estimate) for name, estimate in options if estimate and estimate.lines]:
        yield Heading(_("Quantities and costs"))
        yield from (_quantities(priced), *_totals(priced))
