"""What an owner tells the plan: of one bridge, and of the whole stock."""

from typing import Annotated, Any, Literal

from pydantic import Field

from bridgeapp.messages.language import N_
from bridgeapp.records.fields import FIRST_YEAR, LAST_YEAR, Name, Record, Year, number
from bridgeapp.records.scenario import MaintenanceKind

WorkKind = Literal["repair", "replace", "remove"]
WorkMethod = Literal["patch", "coating", MaintenanceKind]
"""What a repair may consist of, each with a unit price of its own."""


class Planning(Record):
    importance: Annotated[float, number(0.1, 10)] | None = None
    """Of its route: the weight of a year's delay. None is 1."""
    work: WorkKind | None = None
    """Its next work, if the owner has chosen it."""
    year: Year | None = None
    """The fiscal year that its next work is pinned to."""
    scenario: Name | None = None
    """The name of the scenario that was adopted as its work."""
    methods: Annotated[tuple[WorkMethod, ...], Field(max_length=20)] = ()
    """What its next repair consists of."""
    cost_yen: Annotated[float, number(1, 1e12)] | None = None
    """The owner's estimate for its next work, with design and overheads."""
    duration_years: Annotated[int, number(1, 10)] | None = None
    """The years over which its next work is spread."""


def _setting(default: float | None, low: float, high: float, title: str) -> Any:
    return Field(default, strict=True, ge=low, le=high, title=title)


class PlanSettings(Record):
    """Every default is an assumption, and the prices are placeholders."""

    budget_yen: float | None = _setting(None, 0, 1e14, N_("Budget for each year, yen"))
    years: int = _setting(10, 1, 50, N_("Years"))
    first_year: int | None = _setting(None, FIRST_YEAR, LAST_YEAR, N_("First fiscal year"))
    repair_yen_m2: float = _setting(100e3, 1, 1e8, N_("Repair at stage III, yen/m²"))
    replace_yen_m2: float = _setting(700e3, 1, 1e8, N_("Replacement, yen/m²"))
    remove_yen_m2: float = _setting(200e3, 1, 1e8, N_("Removal, yen/m²"))
    access_yen: float = _setting(1.5e6, 0, 1e10, N_("Access for each work, yen"))
    inspection_yen: float = _setting(300e3, 0, 1e9, N_("Each inspection, yen"))
    design_share: float = _setting(0.1, 0, 1, N_("Design, as a share of a work"))
    overhead_share: float = _setting(0.2, 0, 3, N_("Overhead, as a share of a work"))
    discount_rate: float = _setting(0.04, 0, 0.2, N_("Discount rate"))
    stay_in_iii_years: int = _setting(15, 6, 100, N_("Years from stage III to IV"))
    stage_after_repair: int = _setting(2, 1, 2, N_("Stage after a repair (1 or 2)"))
    undated_years: int = _setting(3, 0, 50, N_("Age of a grade without a date, years"))
    length_m: float | None = _setting(None, 0.1, 5e4, N_("Length where unknown, m"))
    width_m: float | None = _setting(None, 0.1, 1e3, N_("Width where unknown, m"))
