"""Failure in bending."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bridgeapp.analysis.calculation_lines import SimpleBeam, line
from bridgeapp.analysis.modes.mode import standard_checks
from bridgeapp.analysis.results import CalculationLine
from bridgeapp.analysis.structure.check_locations import (
    END_QUARTER,
    MIDSPAN,
    START_QUARTER,
    row_ends,
)
from bridgeapp.analysis.structure.live_loads import Force
from bridgeapp.analysis.structure.sections import held_by_bond, row_mm2, tendon_depths
from bridgeapp.messages import Message, message
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.structure.flexure import Section
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Check, Mode, Span


@dataclass(frozen=True)
class Flexure:
    """The `FailureMode` in which the moment exceeds the peak of the moment-curvature path."""

    name: Mode = "flexure"
    force: Force = "moment"
    unit: str = "kNm"
    assumptions: tuple[str, ...] = ()

    def positions(self, span: Span) -> list[float]:
        """The standard sections in flexure: midspan, both quarter points, and where rows end."""
        return sorted({START_QUARTER, MIDSPAN, END_QUARTER} | row_ends(span))

    def missing(self, span: Span) -> list[str]:
        """The further fields that flexure needs: none, beyond the section and its steel."""
        return []

    def unlisted_count(self, span: Span) -> int:
        """The number of standard sections that the span's own list of checks does not name."""
        standard = standard_checks(span, self)
        named = {(c.girder, c.position) for c in span.checks or standard if c.is_in(self.name)}
        return sum((check.girder, check.position) not in named for check in standard)

    def section_count(self, span: Span) -> int:
        """The number of sections in a span: the standard ones, and any others that it lists."""
        listed = span.checks or standard_checks(span, self)
        return sum(check.is_in(self.name) for check in listed) + self.unlisted_count(span)

    def unlisted(self, bridge: Bridge, number: int, assessed: Sequence[Check]) -> Iterator[Message]:
        """A message that counts the standard sections which the span does not list."""
        if count := self.unlisted_count(bridge.spans[number - 1]):
            yield message("other-sections", count=count, span=number)

    def named(self, place: Message, check: Check) -> Message:
        """The name of a check in flexure: the place alone, unless the moment is hogging."""
        return message("in-hogging", place=place) if check.hogging else place

    def obstacle(self, check: Check, section: Section, has_own_loads: bool) -> str | None:
        """The code of the reason against a check where no steel holds, or at a simple support,
        which carries no moment.
        """
        if check.position in (0, 1) and not has_own_loads:
            return "no-sagging"
        forces = [t.area_mm2 * t.prestress_mpa for t in section.tendons]
        return None if any(forces) or any(b.area_mm2 for b in section.bars) else "no-steel-here"

    def resistance(
        self, span: Span, position: float, section: Section, parameters: Parameters
    ) -> CorrodedSection:
        """The section with its moment of resistance as its capacity."""
        section = held_by_bond(span, position, section, parameters)
        return CorrodedSection(section, ducts=(), tendon=None, duct_prior=None)

    def simple_beam(self, length_m: float, position: float) -> SimpleBeam:
        """The triangle under the moment's influence line."""
        near = min(position, 1 - position) * length_m
        peak = near * (length_m - near) / length_m
        area = peak * length_m / 2
        lines = (
            line("peak", "y = {x} × ({L} − {x}) / {L}", peak, "m", L=length_m, x=near),
            line("area", "A = {y} × {L} / 2", area, "m²", y=peak, L=length_m),
        )
        return SimpleBeam(peak, length_m, area, area, "{A}", lines)

    def resistance_calculation(
        self, span: Span, position: float, corroded: CorrodedSection
    ) -> Iterator[CalculationLine]:
        """The hand calculation of the peak moment, from each steel's strain and force.

        It ends with the lever arm of those forces.
        """
        section, moment = corroded.section, corroded.sound_capacity
        axis, curvature, strains, stresses = section.sound_state()
        yield line("axis", "c", axis, "mm")
        yield line("top-strain", "εc", curvature * axis, "")
        names = [tendon.name for tendon, _ in tendon_depths(span, position)]
        for row, bars in zip(span.complete_bars, section.bars, strict=True):
            names.append(f"{row.count}-φ{row.diameter_mm:g}")
            whole, counted = row_mm2(row), float(bars.area_mm2)
            if counted < whole:
                what = message("hand-curtailed", name=names[-1])
                yield line(what, "As = {k} × {A0}", counted, "mm²", k=counted / whole, A0=whole)
        forces, depths = [], []
        steels = section.tendons + section.bars
        for name, steel, strain, stress in zip(names, steels, strains, stresses, strict=True):
            depth, area = float(steel.depth_mm), float(steel.area_mm2)
            if steel.is_bonded and axis > 0:
                numbers = {"σpe": float(steel.prestress_mpa), "E": float(steel.law.modulus_mpa)}
                numbers |= {"εc": curvature * axis, "d": depth, "c": axis}
                equation = (
                    "ε = "
                    + "{σpe} / {E} + " * bool(steel.prestress_mpa)
                    + "{εc} × ({d} − {c}) / {c}"
                )
                yield line(message("hand-strain", name=name), equation, strain, "", **numbers)
            forces.append(area * stress / 1e3)
            depths.append(depth / 1e3)
            what = message("hand-force" if steel.is_bonded else "hand-unbonded", name=name)
            yield line(what, "T = {As} × {σ} / 1000", forces[-1], "kN", As=area, σ=stress)
        total = sum(forces)
        if moment > 0:
            lever = sum(force * depth for force, depth in zip(forces, depths, strict=True)) / total
            yield line("compression", "C = ΣT", total, "kN")
            yield line("tension-depth", "dT = Σ(T × d) / ΣT", lever, "m")
            yield line("compression-depth", "a", lever - moment / total, "m")
            equation = "Ru = {C} × ({dT} − {a})"
            yield line(
                "sound", equation, moment, "kNm", C=total, dT=lever, a=lever - moment / total
            )


FLEXURE = Flexure()
