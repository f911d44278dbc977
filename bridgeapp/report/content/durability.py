"""The check of a cover against airborne salt."""

from collections.abc import Iterator

from bridgeapp.analysis.studies.results import (
    DurabilityCheck,
)
from bridgeapp.messages.language import N_, _
from bridgeapp.messages.notation import after_colon
from bridgeapp.report.content import cells
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Column,
    Paragraph,
    Table,
    entered,
)

_REGIMES = {
    "low": N_("low: the median salt never starts corrosion, so the time at +1σ counts"),
    "medium": N_("medium: a power of Tc counts, and no more than the time at +1σ"),
    "high": N_("high: Tc counts"),
}
_MEMBERS = {"factory_pc": N_("factory-made PC"), "other_pc": N_("other PC"), "rc": N_("RC")}


def durability_blocks(check: DurabilityCheck) -> Iterator[Block]:
    def years(value: float | None) -> str:
        return _("never") if value is None else cells.period(value)

    verdict = _("Passes") if check.passes else _("Fails")
    given = _("region {region}, {distance_km:g} km, cover {cover_mm:g} mm, W/C {water_cement:g}")
    yield Paragraph(after_colon(verdict, given.format(**dict(check))))
    covers = [
        f"{_(_MEMBERS[kind])} " + (_("general rules") if cover is None else f"{cover} mm")
        for kind, cover in check.minimum_cover_mm.items()
    ]
    needed = check.cover_needed_mm
    rows = {
        _("Design period Td"): _("unlimited")
        if check.design_years is None
        else years(check.design_years),
        _("Target"): years(check.target_years),
        _("Least cover that passes this check"): _("over 1,000 mm")
        if needed is None
        else entered(needed, " mm"),
        _("Salt"): _(_REGIMES[check.regime]),
        _("Corrosion starts, median salt (Tc)"): years(check.median_years),
        _("Corrosion starts, salt at +1σ"): years(check.plus_sigma_years),
        _("15.8 % quantile, Monte Carlo"): years(check.quantile_15_8_years),
        _("20 % quantile, Monte Carlo"): years(check.quantile_20_years),
        _("Salt class"): check.salt_class or _("none"),
        _("The code's minimum cover"): "; ".join(covers)
        if check.salt_class
        else _("general rules"),
    }
    yield Table([Column(_("Item")), Column(_("Value"), stretch=1)], list(map(list, rows.items())))
    yield Bullets([str(note) for note in check.notes])
