"""A span: its girders, section, steel and the sections to check. None is unknown."""

from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, Field, PlainSerializer, model_validator

from bridgeapp.records.design_kind import DesignKind
from bridgeapp.records.fields import Girder, Name, Record, Year, YesNo, number
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.sizes import Sizes

Side = Literal["start", "end"]
SIDES: tuple[Side, ...] = get_args(Side)
Anchorage = Literal["top", "end"]
Mode = Literal["flexure", "shear"]
Bond = Literal["grouted", "pretensioned", "unbonded", "external"]
SpanKind = Literal["pc-girder", "pc-box", "rc-girder", "rc-slab", "steel", "culvert", "other"]

Depth = Annotated[float, number(0, 30_000)]
Moment = Annotated[float, number(0, 1e7)]
OutlinePoint = tuple[Depth, Annotated[float, number(0, 50_000)]]
ProfilePoint = tuple[Annotated[float, number(0, 300)], Depth]


def _whole_if_so(count: float) -> float:
    return int(count) if count == int(count) else count


BarCount = Annotated[
    float, number(1, 500), AfterValidator(_whole_if_so), PlainSerializer(_whole_if_so, Any)
]
"""In the strip of a slab it need not be whole: 8 bars per metre are 8.8 in a strip of 1.1 m."""


class Concrete(Record):
    strength_mpa: Annotated[float, number(5, 200)] | None = None
    modulus_mpa: Annotated[float, number(5_000, 80_000)] | None = None
    water_cement: Annotated[float, number(0.2, 0.9)] | None = None
    cover_mm: Annotated[float, number(1, 500)] | None = None
    """To the outermost steel."""
    cement: Literal["portland", "slag"] | None = None
    """None is taken as ordinary Portland cement."""
    diffusion_cm2_y: Annotated[float, number(1e-4, 100)] | None = None
    """Of chloride, as measured; in place of what the water-cement ratio gives."""


class Prestressing(Record):
    strength_mpa: Annotated[float, number(500, 2_600)] | None = None
    stress_mpa: Annotated[float, number(50, 2_600)] | None = None
    """The effective prestress, after losses."""
    wires: Annotated[int, number(1, 100)] | None = None
    """In one tendon; if pretensioned, the strands in one row."""
    wire_diameter_mm: Annotated[float, number(2, 50)] | None = None
    """If pretensioned, a strand's nominal diameter."""
    duct_mm: Annotated[float, number(10, 300)] | None = None
    """The outer diameter of a post-tensioned tendon's duct."""


class CrossBeams(Record):
    count: Annotated[int, number(2, 60)] | None = None
    """Evenly spaced, both ends included."""
    inertia_m4: Annotated[float, number(1e-6, 100)] | None = None
    torsion_m4: Annotated[float, number(0, 100)] | None = None
    weight_kn_m: Annotated[float, number(0, 500)] | None = None


class Tendon(Record):
    """One tendon in each girder, or one row of pretensioned strands."""

    name: Name
    anchorage: Anchorage
    """Pretensioned strands have none, and need not give it."""
    profile: Annotated[tuple[ProfilePoint, ...], Field(min_length=1, max_length=100)]
    """(metres from the nearer support, depth in mm). The tendon starts at its first point."""
    bond: Bond = "grouted"
    outermost: YesNo | None = None
    """Whether chloride from outside reaches it first."""
    area_mm2: Annotated[float, number(1, 50_000)] | None = None
    strength_mpa: Annotated[float, number(500, 2_600)] | None = None
    stress_mpa: Annotated[float, number(50, 2_600)] | None = None
    """Its own steel, in place of the span's. A grouted tendon cannot have any."""

    @model_validator(mode="before")
    @classmethod
    def _without_anchorage(cls, data: Any) -> Any:
        if isinstance(data, dict) and data.get("bond") == "pretensioned":
            return data | {"anchorage": data.get("anchorage") or "end"}
        return data

    @property
    def start_m(self) -> float:
        """How far from each support it starts."""
        return self.profile[0][0]

    @property
    def is_pretensioned(self) -> bool:
        """Whether it is cast into the concrete, and held by bond alone."""
        return self.bond == "pretensioned"

    @property
    def is_bonded(self) -> bool:
        """Whether it strains with the concrete beside it."""
        return {"grouted": True, "pretensioned": True, "unbonded": False, "external": False}[
            self.bond
        ]

    @property
    def has_duct(self) -> bool:
        """Whether it lies in a grouted duct, which may have voids."""
        return {"grouted": True, "pretensioned": False, "unbonded": False, "external": False}[
            self.bond
        ]

    @property
    def is_internal(self) -> bool:
        """Whether it lies within the concrete."""
        return {"grouted": True, "pretensioned": True, "unbonded": True, "external": False}[
            self.bond
        ]

    @property
    def has_own_steel(self) -> bool:
        return (self.area_mm2, self.strength_mpa, self.stress_mpa) != (None, None, None)


class Bars(Record):
    """One row of reinforcing bars in each girder."""

    diameter_mm: Annotated[float, number(3, 80)]
    count: BarCount | None = None
    depth_mm: Depth | None = None
    yield_mpa: Annotated[float, number(100, 1_000)] | None = None
    from_m: Annotated[float, number(0, 250)] | None = None
    """How far from each support the row starts to count. 0 runs from support to support."""

    @property
    def is_complete(self) -> bool:
        return None not in (self.count, self.depth_mm, self.yield_mpa)


class BentBars(Record):
    """Bars bent up towards each support of each girder, which carry shear."""

    diameter_mm: Annotated[float, number(3, 80)] | None = None
    count: Annotated[int, number(1, 100)] | None = None
    """In each bend."""
    spacing_mm: Annotated[float, number(20, 5_000)] | None = None
    """From bend to bend, along the span."""
    angle_deg: Annotated[float, number(20, 90)] | None = None
    yield_mpa: Annotated[float, number(100, 1_000)] | None = None
    to_m: Annotated[float, number(0.1, 250)] | None = None
    """How far from each support the bends go."""

    @property
    def is_complete(self) -> bool:
        return None not in dict(self).values()


class Stirrups(Record):
    """Vertical, and the same along the span. No legs means that there are none."""

    diameter_mm: Annotated[float, number(3, 80)] | None = None
    legs: Annotated[int, number(0, 100)] | None = None
    spacing_mm: Annotated[float, number(20, 3_000)] | None = None
    yield_mpa: Annotated[float, number(100, 1_000)] | None = None


class FieldTest(Record):
    """An index from a field test, on the safety curve's own scale. No girder means all."""

    girder: Girder | None = None
    mode: Mode
    year: Year
    beta: Annotated[float, number(0.1, 10)]


class Strengthening(Record):
    """External tendons under study: their year, and each girder's degree."""

    year: Year | None = None
    degrees: tuple[Annotated[float, number(0, 1)], ...] = ()


class Check(Record):
    girder: Girder
    position: Annotated[float, number(0, 1)]
    """A fraction of the span."""
    side: Side | None = None
    """Whose findings to use, in place of the nearer side's."""
    dead_moment_knm: Moment | None = None
    live_moment_knm: Moment | None = None
    """Impact included."""
    dead_shear_kn: Moment | None = None
    live_shear_kn: Moment | None = None
    hogging: YesNo | None = None
    """The moments, given as positive numbers, put the top in tension."""
    mode: Mode | None = None
    """None is both."""
    outdated: YesNo = False
    """The span has been changed since its moments and shears were entered."""

    def is_in(self, mode: Mode) -> bool:
        """Whether it is to be checked in this mode."""
        return self.mode in (None, mode)

    def given(self, mode: Mode) -> dict[str, float | None]:
        """The dead and the live effect, by the names of their fields."""
        kind = {"flexure": "moment_knm", "shear": "shear_kn"}[mode]
        return {name: getattr(self, name) for name in (f"dead_{kind}", f"live_{kind}")}


class Span(Record):
    kind: SpanKind
    continuous: YesNo = False
    designed_as: DesignKind | None = None
    """Set on an estimated span, whose assumed values are designed again around the others."""
    measured_depth_mm: Annotated[float, number(100, 10_000)] | None = None
    """Of an estimated span's girder or slab, while the rest of its outline is assumed."""
    measured: Sizes = Sizes()
    """The girder's other sizes that are known, while the rest of its outline is assumed."""
    cells: Annotated[int, number(1, 20)] | None = None
    """The cells of a box, or the voids in a strip of a hollow slab. Only drawings use it."""
    length_m: Annotated[float, number(1, 500)] | None = None
    skew_deg: Annotated[float, number(15, 165)] | None = None
    girders: Annotated[int, number(1, 60)] | None = None
    girder_spacing_m: Annotated[float, number(0.2, 30)] | None = None
    carriageway_m: Annotated[float, number(1, 60)] | None = None
    footway_left_m: Annotated[float, number(0, 30)] | None = None
    """On G1's side. The footways and the carriageway are together centred on the girders."""
    footway_right_m: Annotated[float, number(0, 30)] | None = None
    pavement_mm: Annotated[float, number(0, 1_000)] | None = None
    edge_load_kn_m: Annotated[float, number(0, 200)] | None = None
    live_load: LiveLoad | None = None
    torsion_m4: Annotated[float, number(1e-7, 500)] | None = None
    cross_beams: CrossBeams = CrossBeams()
    outline_mm: Annotated[tuple[OutlinePoint, ...], Field(max_length=100)] = ()
    """(depth below the top, width), with straight lines between the points."""
    concrete: Concrete = Concrete()
    prestressing: Prestressing = Prestressing()
    tendons: Annotated[tuple[Tendon, ...], Field(max_length=100)] = ()
    bars: Annotated[tuple[Bars, ...], Field(max_length=50)] = ()
    stirrups: Stirrups = Stirrups()
    bent_bars: BentBars = BentBars()
    checks: Annotated[tuple[Check, ...], Field(max_length=500)] = ()
    field_tests: Annotated[tuple[FieldTest, ...], Field(max_length=500)] = ()
    strengthening: Strengthening = Strengthening()

    @property
    def is_prestressed(self) -> bool:
        return self.kind in ("pc-girder", "pc-box")

    @property
    def is_reinforced(self) -> bool:
        return self.kind in ("rc-girder", "rc-slab")

    @property
    def is_slab(self) -> bool:
        return self.kind == "rc-slab" or self.designed_as == "pretensioned-slab"

    @property
    def is_drawn_as_slab(self) -> bool:
        """Whether it is a slab, solid or hollow, of any material."""
        return self.is_slab or bool(self.cells and self.kind != "pc-box")

    @property
    def voids(self) -> int:
        """The cells of a box, or the voids in one strip of a hollow slab; else 0."""
        has_waist = len({width for _, width in self.outline_mm}) > 1
        is_closed = has_waist and self.outline_mm[0][1] == self.outline_mm[-1][1]
        return self.cells or int(self.kind == "pc-box" or (self.is_slab and is_closed))

    @property
    def is_empty(self) -> bool:
        """Whether no more is known of it than its kind, as after the import of a list."""
        return self.plain().keys() <= {"kind", "continuous"}

    @property
    def is_concrete(self) -> bool:
        return self.is_prestressed or self.is_reinforced

    @property
    def complete_bars(self) -> list[Bars]:
        """The rows of bars of which enough is known for them to count."""
        return [row for row in self.bars if row.is_complete]

    @property
    def girder_names(self) -> list[str]:
        return [f"G{n}" for n in range(1, (self.girders or 0) + 1)]
