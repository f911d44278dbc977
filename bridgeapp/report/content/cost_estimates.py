"""How each option's cost is made up: quantities and unit costs, and from them the totals."""

from collections.abc import Callable, Iterator, Sequence

from bridgeapp.analysis.results.costs import CostEstimate
from bridgeapp.messages.language import _
from bridgeapp.report.content import cells, labels
from bridgeapp.report.document.blocks import Block, Column, Heading, Table, entered, numeric

Named = Sequence[tuple[str, CostEstimate]]


def _quantities(estimates: Named) -> Table:
    columns = [
        *(Column(_("Option"), stretch=2), *numeric(_("Year"))),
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


def _parts(
    estimates: Named, titles: dict[str, Callable[[CostEstimate], float]], note: str, title: str
) -> Table:
    rows = [[name, *(cells.thousands(of(e)) for of in titles.values())] for name, e in estimates]
    return Table([Column(_("Option"), stretch=1), *numeric(*titles)], rows, note, title=title)


def _totals(estimates: Named) -> Iterator[Table]:
    paid: dict[str, Callable[[CostEstimate], float]] = {
        _("Direct cost"): lambda e: e.direct,
        _("Overheads"): lambda e: e.overheads,
        _("Access"): lambda e: e.access,
        _("Total"): lambda e: e.direct + e.overheads + e.access,
        _("Of it, first cost"): lambda e: e.first_cost,
    }
    note = _("In thousand yen. The first cost is all that is paid up to the first year with work.")
    if not any(estimate.overheads for _name, estimate in estimates):
        note += " " + _("The unit costs are taken to include the overheads.")
    yield _parts(estimates, paid, note, _("Costs of the works"))
    discounted: dict[str, Callable[[CostEstimate], float]] = {
        _("Works, discounted"): lambda e: e.present_works,
        _("Running costs"): lambda e: e.present_running,
        _("Residual value"): lambda e: e.present_residual,
        _("Life-cycle cost"): lambda e: e.life_cycle,
    }
    note = _("In thousand yen, discounted: the works and running costs, less the residual value.")
    yield _parts(estimates, discounted, note, _("Life-cycle costs"))


def estimate_blocks(options: Sequence[tuple[str, CostEstimate | None]]) -> Iterator[Block]:
    """The tables for those of these named options that have work and a cost."""
    if priced := [(name, estimate) for name, estimate in options if estimate and estimate.lines]:
        yield Heading(_("Quantities and costs"))
        yield from (_quantities(priced), *_totals(priced))
