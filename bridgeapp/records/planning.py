"""What an owner tells the plan: of one bridge, and of the whole stock."""

from typing import Annotated, Any, Literal

from pydantic import Field

from bridgeapp.messages.language import N_
from bridgeapp.records.fields import FIRST_YEAR, LAST_YEAR, Name, Record, Text, Year, number
from bridgeapp.records.scenario import MaintenanceKind

WorkKind = Literal["repair", "replace", "remove", "prevent"]
Policy = Literal["prevent", "repair", "replace"]
"""When a bridge is worked on: at stage II, III or IV."""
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


def _text(title: str) -> Any:
    return Field("", title=title)


Yen = Annotated[float, number(0, 1e14)]


class PlanSettings(Record):
    """The budget, the prices and the owner's own words. Every default is an assumption."""

    budget_yen: float | None = _setting(None, 0, 1e14, N_("Budget for each year, yen"))
    yearly_budgets_yen: dict[Annotated[int, Field(ge=FIRST_YEAR, le=LAST_YEAR)], Yen] = Field(
        default={}, title=N_("Years with a budget of their own (year: yen; …)")
    )
    other_budgets_yen: tuple[Yen, ...] = Field(
        (), max_length=10, title=N_("Budgets to compare (yen; …)")
    )
    years: int = _setting(10, 1, 50, N_("Years"))
    first_year: int | None = _setting(None, FIRST_YEAR, LAST_YEAR, N_("First fiscal year"))
    policy: Policy | None = Field(None, title=N_("Policy"))
    """None is prevention where that costs less than repair at stage III, else the latter."""

    prevent_yen_m2: float = _setting(30e3, 1, 1e8, N_("Prevention at stage II, yen/m²"))
    repair_yen_m2: float = _setting(100e3, 1, 1e8, N_("Repair at stage III, yen/m²"))
    replace_yen_m2: float = _setting(700e3, 1, 1e8, N_("Replacement, yen/m²"))
    remove_yen_m2: float = _setting(200e3, 1, 1e8, N_("Removal, yen/m²"))
    access_yen: float = _setting(1.5e6, 0, 1e10, N_("Access for each work, yen"))
    inspection_yen: float = _setting(300e3, 0, 1e9, N_("Each inspection, yen"))
    survey_yen: float = _setting(1e6, 0, 1e9, N_("Each detailed survey, yen"))
    design_share: float = _setting(0.1, 0, 1, N_("Design, as a share of a work"))
    overhead_share: float = _setting(0.2, 0, 3, N_("Overhead, as a share of a work"))
    discount_rate: float = _setting(0.04, 0, 0.2, N_("Discount rate"))

    crack_injection_yen_m2: float = _setting(10e3, 1, 1e8, N_("Crack injection, yen/m² of deck"))
    patch_yen_m2: float = _setting(40e3, 1, 1e8, N_("Patching, yen/m² of deck"))
    coating_yen_m2: float = _setting(25e3, 1, 1e8, N_("Coating, yen/m² of deck"))
    repainting_yen_m2: float = _setting(60e3, 1, 1e8, N_("Repainting, yen/m² of deck"))
    deck_waterproofing_yen_m2: float = _setting(12e3, 1, 1e8, N_("Deck waterproofing, yen/m²"))
    paving_yen_m2: float = _setting(6e3, 1, 1e8, N_("Repaving, yen/m²"))
    expansion_joint_yen_m: float = _setting(200e3, 1, 1e8, N_("Expansion joints, yen/m"))
    railing_yen_m: float = _setting(60e3, 1, 1e8, N_("Railing renewal, yen/m"))
    bearing_yen_m: float = _setting(150e3, 1, 1e8, N_("Bearing repair, yen/m of bearing line"))
    scour_protection_yen_m: float = _setting(
        200e3, 1, 1e8, N_("Scour protection, yen/m of a support's width")
    )

    design_years_before: int = _setting(0, 0, 1, N_("Years from design to works (0 or 1)"))
    longest_work_years: int = _setting(5, 1, 10, N_("Most years that a work is spread over"))
    least_part_yen: float = _setting(5e6, 1, 1e12, N_("Least yearly part of a spread work, yen"))
    stay_in_iii_years: int = _setting(15, 6, 100, N_("Years from stage III to IV"))
    longest_stay_years: int = _setting(100, 10, 600, N_("Longest mean time in a grade, years"))
    stage_after_repair: int = _setting(2, 1, 2, N_("Stage after a repair (1 or 2)"))
    undated_years: int = _setting(3, 0, 50, N_("Age of a grade without a date, years"))
    length_m: float | None = _setting(None, 0.1, 5e4, N_("Length where unknown, m"))
    width_m: float | None = _setting(None, 0.1, 1e3, N_("Width where unknown, m"))

    title: Text = _text(N_("Title of the plan"))
    publisher: Text = _text(N_("Issued by"))
    ageing_policy: Text = _text(N_("Basic policy on ageing"))
    technology_policy: Text = _text(N_("Policy on new technology"))
    cost_policy: Text = _text(N_("Policy on cutting costs"))
    target_year: int | None = _setting(None, FIRST_YEAR, LAST_YEAR, N_("Targets: by fiscal year"))
    technology_bridges: int | None = _setting(None, 0, 1e6, N_("New technology: bridges"))
    technology_saving_yen: float | None = _setting(None, 0, 1e14, N_("New technology: saving, yen"))
    removal_bridges: int | None = _setting(None, 0, 1e6, N_("Merging and removal: bridges"))
    removal_saving_yen: float | None = _setting(
        None, 0, 1e14, N_("Merging and removal: saving, yen")
    )


def price_setting(method: str) -> str:
    """The name of the setting that holds the unit price of a method of repair."""
    name = f"{method.replace('-', '_')}_yen_m"
    return name if name in PlanSettings.model_fields else f"{name}2"
