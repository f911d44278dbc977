"""The tables of estimated bridges, and of the bridges that need a grout survey."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from bridgeapp.analysis.beta_format import beta_text
from bridgeapp.analysis.estimation.results import Estimate, SurveyNeed
from bridgeapp.analysis.results import HIGH_TARGET, Summary
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.messages.notation import grade_numeral
from bridgeapp.report.content import cells, labels
from bridgeapp.report.document.blocks import Column, Table, entered, numeric


class Listed(Protocol):
    """A bridge as a list names it."""

    @property
    def id(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def owner(self) -> str: ...
    @property
    def year_built(self) -> int | None: ...
    @property
    def grade(self) -> str | None: ...


def beta_range(estimate: Estimate) -> str:
    """The provisional β as lists show it, such as “≈ 2.6–4.3”. Empty if there is none."""
    ends = (estimate.beta_low, estimate.beta_high)
    shown = dict.fromkeys(estimated_beta(beta) for beta in ends if beta is not None)
    return cells.approximately(bool(shown)) + "–".join(shown)


def estimated_beta(beta: float) -> str:
    """One estimated β, with the digits that keep it on its side of the usual target and minimum."""
    return beta_text(beta, HIGH_TARGET)


def listed_beta(summary: Summary | None, estimate: Estimate | None) -> str:
    """β as a list shows it: the assessed one after its status's symbol, else the estimated range.

    A provisional β always has its mark, and has a symbol only where its status calls for action.
    """
    if summary is None or summary.today is None:
        return (estimate and beta_range(estimate)) or labels.NOT_COMPUTED
    value = labels.beta(summary.today.beta, summary.today.beta_is_bound, summary.target, 1)
    is_plain = summary.provisional and summary.status == "unknown"
    symbol = "" if is_plain else f"{labels.STATUS[summary.status].symbol} "
    return f"{symbol}{cells.approximately(summary.provisional)}{value}"


def remarks(estimate: Estimate) -> str:
    """Why there is no estimate, or what had to be chosen for it."""
    return " ".join(map(str, [estimate.reason] if estimate.reason else estimate.notes))


def estimate_table(estimates: Iterable[tuple[Listed, Estimate]]) -> Table:
    """Each bridge's estimated section and provisional β, or the reason why it has none."""
    columns = [Column(_("Id")), Column(_("Name")), Column(_("Kind"))]
    columns += [
        *numeric(_("Girder depth, mm"), _("Girders"), _("Provisional β")),
        Column(_("Note"), False, 1),
    ]
    rows = [
        [
            bridge.id,
            bridge.name,
            str(message(f"design-{found.kind}")) if found.kind else "",
            entered(found.depth_mm and round(found.depth_mm)),
            entered(found.girders),
            beta_range(found),
            remarks(found),
        ]
        for bridge, found in estimates
    ]
    note = _(
        "A provisional β is that of a sound bridge at midspan, with the least steel that its code "
        "allowed. A range runs from the second class to the first. It shows what to survey first, "
        "and never that a bridge is safe."
    )
    return Table(columns, rows, note)


def survey_table(needs: Iterable[tuple[Listed, SurveyNeed]]) -> Table:
    """The bridges that need a grout survey, in the order given, each with its reason."""

    def rows() -> Iterator[list[str]]:
        for rank, (bridge, need) in enumerate(needs, 1):
            mark = cells.approximately(need.is_provisional)
            betas = (need.sound_beta, need.undrilled_beta)
            yield [
                *(entered(rank), bridge.id, bridge.name, bridge.owner),
                *(entered(bridge.year_built), grade_numeral(bridge.grade or "")),
                *(cells.beta(beta, False, HIGH_TARGET, mark) for beta in betas),
                str(need.reason),
            ]

    columns = [*numeric(_("Order")), *map(Column, (_("Id"), _("Name"), _("Owner")))]
    columns += [*numeric(_("Year built")), Column(_("Grade"))]
    columns += [*numeric(_("β, sound ducts"), _("β, undrilled")), Column(_("Reason"), False, 1)]
    note = _(
        "Post-tensioned bridges built up to 1994, whose ducts may have voids. "
        "Both β leave out what has been found, so a bridge's own may be lower."
    )
    return Table(columns, list(rows()), note)
