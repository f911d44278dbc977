"""The fields of a bridge and of its site."""

from typing import Annotated, Literal

from pydantic import Field

from bridgeapp.records.drilling import FractureTest
from bridgeapp.records.fields import Date, Name, Record, Text, Year, YesNo, number
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.limit_state import LimitState
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.parameters import Override
from bridgeapp.records.photo import Paper
from bridgeapp.records.planning import Planning
from bridgeapp.records.report_texts import ReportTexts
from bridgeapp.records.scenario import Repair, Scenario
from bridgeapp.records.span import Span
from bridgeapp.records.statutory import Particulars

Region = Literal["A", "B", "C"]
"""Okinawa; the exposed coasts of the north and the Sea of Japan; elsewhere."""


class Site(Record):
    deicing_salt: YesNo | None = None
    coast_distance_km: Annotated[float, number(0, 5_000)] | None = None
    airborne_salt: Literal["heavy", "light"] | None = None
    """Which of JSCE's two rows of surface chloride holds for this coast. None is the heavier."""
    height_above_high_water_m: Annotated[float, number(-50, 5_000)] | None = None
    splash_zone: YesNo | None = None
    surface_chloride_kg_m3: Annotated[float, number(0, 50)] | None = None
    """As measured; in place of what the position gives."""
    salt_region: Region | None = None


class BridgeFields(Record):
    """Each is valid on its own. `Bridge` also checks them against each other."""

    id: Name
    name: Text = ""
    owner: Text = ""
    route: Text = ""
    location: Text = ""
    structure_type: Text = ""
    """In the owner's own words."""
    span_count: Annotated[int, number(1, 2_000)] | None = None
    design_load: LiveLoad | None = None
    """The live load that it was designed for, which need not be the one that it is assessed for."""
    bridge_class: Annotated[int, number(1, 3)] | None = None
    """一等橋, 二等橋 or 三等橋, which with the year gives the design load."""
    inspection_interval_months: Annotated[int, number(1, 240)] | None = None
    """None is the statutory five years."""
    listed: Date | None = None
    """The date of the newest national inventory that held it."""
    year_built: Year | None = None
    length_m: Annotated[float, number(0.1, 50_000)] | None = None
    width_m: Annotated[float, number(0.1, 1_000)] | None = None
    latitude: Annotated[float, number(-90, 90)] | None = None
    longitude: Annotated[float, number(-180, 180)] | None = None
    consequence: Literal["very-low", "low", "medium", "high"] | None = None
    notes: Text = ""
    assumed: tuple[Name, ...] = ()
    """Paths of the fields whose values are assumed. One without an index covers all."""
    statutory: Particulars = Particulars()
    papers: Annotated[tuple[Paper, ...], Field(max_length=500)] = ()
    site: Site = Site()
    planning: Planning = Planning()
    report: ReportTexts = ReportTexts()
    spans: Annotated[tuple[Span, ...], Field(max_length=200)] = ()
    inspections: Annotated[tuple[Inspection, ...], Field(max_length=1_000)] = ()
    repairs: Annotated[tuple[Repair, ...], Field(max_length=200)] = ()
    """Work done, which counts in every scenario."""
    scenarios: Annotated[tuple[Scenario, ...], Field(max_length=50)] = ()
    fracture_tests: Annotated[tuple[FractureTest, ...], Field(max_length=10_000)] = ()
    limit_states: Annotated[tuple[LimitState, ...], Field(max_length=50)] = ()
    parameters: dict[str, dict[str, Override]] = Field(default={})
    """Overrides of the defaults, by group and name."""
    extra: dict[Name, Text | YesNo | int | float] = Field(default={})
    """Whatever else the owner records. It is kept, and not used."""
