"""Defaults for designing a span without drawings: the usual proportions, and the codes by year.

The proportions are assumed. The loads and stresses are believed to be those of the highway codes,
but have not been checked against their text. A span's own values replace any entry of the tables.
"""

from dataclasses import dataclass

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import HIGHWAY_CODE as CODE
from bridgeapp.records.defaults.parameter import Parameter as P
from bridgeapp.records.design_kind import DesignKind
from bridgeapp.records.live_load import LiveLoad


@dataclass(frozen=True)
class Proportions:
    """The usual sizes of one kind of span. Widths and thicknesses are in mm."""

    usual_limit_m: float
    span_over_depth: float
    least_depth_mm: float
    spacing_m: float
    """Of the girders, or of a slab's strips."""
    added_depth_mm: float = 0
    flange_mm: float = 0
    web_mm: float = 0
    bulb_mm: tuple[float, float] = (0, 0)
    """Its width and its depth."""
    steel_depth: tuple[float, float] = (1, 0)
    """The depth of the steel at midspan: this share of the overall depth, less so many mm."""


# fmt: off
PROPORTIONS: dict[DesignKind, Proportions] = {
    "rc-slab": Proportions(10, 20, 250, 1.0, added_depth_mm=120, steel_depth=(1, 55)),
    "rc-girder": Proportions(20, 12, 600, 1.8, flange_mm=170, web_mm=400, steel_depth=(1, 110)),
    "pretensioned-slab": Proportions(24, 22, 250, 0.75, flange_mm=130, steel_depth=(0.75, 0)),
    "pretensioned-girder": Proportions(
        24, 18, 600, 1.05, flange_mm=160, web_mm=300, steel_depth=(0.8, 0)),
    "post-tensioned-girder": Proportions(
        45, 18, 1000, 1.8, flange_mm=180, web_mm=180, bulb_mm=(500, 200), steel_depth=(1, 140)),
}
# fmt: on

SOLID_SLAB_TO_M, HOLLOW_SLAB_WEBS = 11.0, 0.4
"""A longer pretensioned slab is hollow, with webs of this share of its width."""
PRETENSIONED_GIRDER_FROM_M = 10.0
"""A shorter pretensioned span is taken as a slab."""
SLAB_CROSS_BEAMS = 6
CROSS_BEAMS, LONG_SPAN_CROSS_BEAMS, LONG_SPAN_FROM_M = 3, 5, 25.0
CROSS_BEAM_WIDTH_M, CROSS_BEAM_DEPTH_SHARE = 0.25, 0.75
DEEPENING_MM = 50.0

SLAB_BARS_PER_M, GIRDER_BAR_MM = 8, 29.0
"""The bars among which the area is shared. Their diameter is then set to give that area."""
ONE_LAYER_MM2, FURTHER_LAYER_MM2, LAYER_RISE_MM = 8000.0, 4000.0, 40.0
"""A T-girder's bars lie so much higher for each further layer that their area begins."""


@dataclass(frozen=True)
class Era:
    """What the code required of bridges that were built from one year on."""

    first_year: int
    loads: tuple[LiveLoad, LiveLoad]
    """For the first and the second class."""
    allowed_bar_mpa: float
    bar_yield_mpa: float
    concrete_mpa: float
    """Of reinforced concrete."""


ERAS = (
    Era(0, ("T-12", "T-8"), 118, 235, 18),
    Era(1939, ("T-13", "T-9"), 118, 235, 18),
    Era(1956, ("TL-20", "TL-14"), 137, 235, 21),
    Era(1964, ("TL-20", "TL-14"), 176, 295, 24),
    Era(1994, ("B", "A"), 180, 345, 24),
)

RC_COVER_MM, PC_COVER_MM = 30.0, 35.0
RC_WATER_CEMENT, PC_WATER_CEMENT = 0.55, 0.42
PRETENSIONED_CONCRETE_MPA, POST_TENSIONED_CONCRETE_MPA = 50.0, 40.0
FIRST_PRESTRESSED_YEAR = 1939


@dataclass(frozen=True)
class TendonSteel:
    """The wires or strands of a tendon, as a span records them."""

    wires: int
    diameter_mm: float
    strength_mpa: float


WIRE_TENDON = TendonSteel(12, 7.0, 1550)
STRAND_TENDON = TendonSteel(12, 10.88, 1750)
"""Each strand is given as the round wire of its area, 92.9 mm²."""
PRETENSIONED_STRAND = TendonSteel(1, 12.4, 1750)

STRAND_TENDONS_FROM_YEAR, LONG_TENDON_SPAN_M = 1980, 27.0
"""From this year, spans over this length have tendons of strands."""
TOP_ANCHORAGES_TO_YEAR, SHORT_SPAN_TOP_ANCHORAGES_TO_YEAR = 1980, 1994
TOP_ANCHORAGE_DEPTH_MM, TOP_ANCHORAGE_PLACES = 100.0, (0.04, 0.14)
"""The places are fractions of the span."""
END_ANCHORAGE_DEPTHS = (0.2, 0.8)
"""As fractions of the overall depth."""
TENDON_CURVE = ((0.25, 0.9), (0.35, 1.0))
"""At these fractions of the span, a tendon has these shares of its depth at midspan."""

# fmt: off
PARAMETERS = (
    P("estimate.beyond_bearings_m", N_("Length of a deck beyond its span, both ends together"),
      0.4, "m", (0, 3), "assumed"),
    P("estimate.kerbs_m", N_("Width of a deck beyond its carriageway and footways"),
      0.8, "m", (0, 5), "assumed"),
    P("estimate.pavement_mm", N_("Pavement of an estimated span"), 60, "mm", (0, 500), "assumed"),
    P("estimate.edge_load_kn_m", N_("Kerb and railing of an estimated span"),
      4, "kN/m", (0, 50), "assumed"),
    P("estimate.longest_span", N_("Longest span that is estimated, over its kind's usual limit"),
      1.5, "", (1, 3), "assumed"),
    P("estimate.concrete_safety", N_("Concrete strength over its allowed stress in bending"),
      3, "", (1.5, 5), "unverified", CODE),
    P("estimate.prestress_ratio", N_("Effective prestress of an estimated span, over fpu"),
      0.58, "", (0.3, 0.8), "unverified", CODE),
    P("estimate.amount_error", N_("Share by which an assumed amount of steel may be too high"),
      0.2, "", (0, 0.9), "assumed"),
    P("estimate.depth_error", N_("Share by which an assumed depth may be too high"),
      0.15, "", (0, 0.9), "assumed"),
)
# fmt: on
