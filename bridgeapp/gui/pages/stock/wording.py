"""The words and marks for the groups of a stock, and for one bridge's β."""

from bridgeapp.messages.language import N_, _
from bridgeapp.records.fiscal_years import this_fiscal_year
from bridgeapp.report.content import labels
from bridgeapp.report.content.estimates import estimated_beta, listed_beta, remarks
from bridgeapp.services.stock_groups import AGES, UNKNOWN, standing_estimate, undrilled_beta
from bridgeapp.store.project import InventoryRow

_NEEDS = {
    "urgent": N_("Act now: grade IV, or β below the minimum"),
    "repair": N_("Repair: grade III, or β below the target"),
    "soon": N_("β falls below the target by next year"),
    "overdue": N_("Inspection overdue"),
    "this-year": N_("Inspect in fiscal {this}"),
    "next-year": N_("Inspect in fiscal {next}"),
    "within-a-year": N_("Due within a year"),
    "undated": N_("Date of inspection not known"),
    "grout-survey": N_("Survey the grout"),
    "confirm-steel": N_("Confirm the steel: provisional β is low"),
    "find-type": N_("Find out the type: it may have ducts"),
    "missing": N_("Not in newest list"),
    "unplaced": N_("Without a position"),
}
NEEDS = tuple(_NEEDS)
_NOT_KNOWN = {
    "grade": N_("Grade not known"),
    "age": N_("Age not known"),
    "kind": N_("Kind not known"),
}

BETA_GROUPS: dict[str, labels.StatusMark] = {
    **{name: labels.STATUS[name] for name in ("below-minimum", "below-target", "meets")},
    "provisional-low": labels.StatusMark(
        "≈◇",
        N_("Provisional, may be below the minimum"),
        labels.STATUS["below-target"].colour,
    ),
    "provisional": labels.StatusMark(
        "≈", N_("Provisional, the others"), labels.UNGRADED_MARK.colour
    ),
    UNKNOWN: labels.StatusMark(
        labels.UNGRADED_MARK.symbol, N_("β not known"), labels.UNGRADED_MARK.colour
    ),
}
"""A symbol, words and a colour. A provisional β has no symbol of a firm one, and is never green.

On the map, a second symbol gives the outline around the first.
"""

PROVISIONAL_NOTE = N_(
    "≈ is provisional: the steel is assumed, and an estimate leaves damage out. "
    "It never shows that a bridge is safe."
)


def group_title(grouping: str, group: str) -> str:
    """A group of bridges in words, for a filter's list or a figure."""
    if group == UNKNOWN and grouping != "beta":
        return _(_NOT_KNOWN.get(grouping, N_("unknown")))
    match grouping:
        case "grade":
            return labels.grade_title(group)
        case "kind":
            return labels.choice(group)
        case "age":
            least, most = AGES[group]
            return (_("{0}–{1} years") if most else _("{0} years or more")).format(least, most)
        case "beta":
            return f"{BETA_GROUPS[group].symbol[0]} {_(BETA_GROUPS[group].words)}"
        case "need":
            year = this_fiscal_year()
            return _(_NEEDS[group]).format(this=year, next=year + 1)
    return " ".join(group.split())


def listed_beta_text(entry: InventoryRow) -> str:
    return listed_beta(entry.summary, standing_estimate(entry))


def beta_basis(entry: InventoryRow) -> str:
    """What a bridge's listed β rests on, or why it has none."""
    summary, estimate = entry.summary, standing_estimate(entry)
    if summary and summary.today:
        if summary.provisional:
            return _("Assessed with its findings, but its steel is assumed.")
        return _(labels.STATUS[summary.status].words)
    if estimate and estimate.reason:
        return remarks(estimate)
    if estimate:
        basis = _("Estimated as sound, without drawings.")
        if (undrilled := undrilled_beta(entry)) is not None:
            basis = (
                _("β ≈ {0} while its ducts are undrilled.").format(estimated_beta(undrilled))
                + f" {basis}"
            )
        return f"{basis} {remarks(estimate)}".strip()
    if not entry.has_drawings:
        return _("Not estimated yet")
    return str(summary.verdict[0]) if summary and summary.verdict else _("Not assessed yet")
