"""Failure in shear."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bridgeapp.analysis.calculation_lines import SimpleBeam, line
from bridgeapp.analysis.results import CalculationLine
from bridgeapp.analysis.structure.check_locations import (
    END_QUARTER,
    MIDSPAN,
    START_QUARTER,
    bent_bar_ends,
    in_span,
    near_supports,
    row_ends,
)
from bridgeapp.analysis.structure.live_loads import Force
from bridgeapp.analysis.structure.webs import web_at
from bridgeapp.messages import Message, message
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.structure.flexure import Section
from bridgeapp.model.structure.shear import Web, tension_steel_mm2
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Check, Mode, Span

_NEAR_SUPPORT = 0.1
"""The fraction of the span within which a check stands for the shear at the support."""


@dataclass(frozen=True)
class Shear:
    """The `FailureMode` in which the shear exceeds what the web and the tendons carry."""

    name: Mode = "shear"
    force: Force = "shear"
    unit: str = "kN"
    assumptions: tuple[str, ...] = ("assumed-shear",)

    def positions(self, span: Span) -> list[float]:
        """The standard sections in shear: beside each support, both quarter points, and where rows
        or bent-up bars end.
        """
        ends = row_ends(span) | bent_bar_ends(span)
        return sorted({*near_supports(span), START_QUARTER, END_QUARTER} | ends)

    def missing(self, span: Span) -> list[str]:
        """The further fields that shear needs: the stirrups, unless there are known to be none.

        Bent-up bars need the span's length, to place them.
        """
        needed = () if span.stirrups.legs == 0 else type(span.stirrups).model_fields
        return [f"stirrups.{name}" for name in needed] + ["length_m"] * span.bent_bars.is_complete

    def unlisted(self, bridge: Bridge, number: int, assessed: Sequence[Check]) -> Iterator[Message]:
        """A message that no listed check is near a support, where shear is largest, if so."""
        is_listed = any(abs(c.position - MIDSPAN) >= MIDSPAN - _NEAR_SUPPORT for c in assessed)
        if bridge.spans[number - 1].checks and not is_listed:
            yield in_span(bridge, number, message("shear-at-supports"))

    def named(self, place: Message, check: Check) -> Message:
        """The name of a check in shear."""
        return message("in-shear", place=place)

    def obstacle(self, check: Check, section: Section, has_own_loads: bool) -> str | None:
        """The code of the reason against a section without bonded steel on the side in tension.

        The formula needs that steel for its effective depth.
        """
        return None if tension_steel_mm2(section).any() else "no-tension-steel"

    def resistance(
        self, span: Span, position: float, section: Section, parameters: Parameters
    ) -> CorrodedSection:
        """The section with its web, whose shear resistance is then its capacity."""
        web = web_at(span, position, section, parameters)
        return CorrodedSection(section, ducts=(), tendon=None, duct_prior=None, web=web)

    def simple_beam(self, length_m: float, position: float) -> SimpleBeam:
        """The larger of the two triangles under the shear's influence line."""
        near = min(position, 1 - position) * length_m
        peak, reach = 1 - near / length_m, length_m - near
        area = peak * reach / 2
        lines = (
            line("peak", "y = 1 − {x} / {L}", peak, "", L=length_m, x=near),
            line("area", "A = {y} × ({L} − {x}) / 2", area, "m", y=peak, L=length_m, x=near),
        )
        return SimpleBeam(peak, reach, area, length_m / 2 - near, "({L} / 2 − {x})", lines)

    def resistance_calculation(
        self, span: Span, position: float, corroded: CorrodedSection
    ) -> Iterator[CalculationLine]:
        """The hand calculation of the shear capacity by JSCE's formula, term by term."""
        web, capacity = corroded.web, corroded.sound_capacity
        assert web is not None
        terms, depth, width = web.sound_terms(), web.depth_mm, web.section.outline.least_width_mm
        by_depth, by_steel, by_prestress, stress = map(float, terms.factors)
        concrete, stirrups, bent, crushing, lift = (float(part) / 1e3 for part in terms[-5:])
        yield line("by-depth", "βd = min((1000 / {d})^(1/4), 1.5)", by_depth, "", d=depth)
        equation = "βp = min((100 × {As} / ({bw} × {d}))^(1/3), 1.5)"
        sizes = {"bw": width, "d": depth}
        yield line("by-steel", equation, by_steel, "", As=float(terms.steel_mm2), **sizes)
        yield line(
            "by-prestress",
            "βn = min(1 + 2 × {m}, 2)",
            by_prestress,
            "",
            m=float(terms.prestress_gain),
        )
        yield line(
            "shear-strength",
            "fvc = min(0.2 × {fc}^(1/3), 0.72)",
            stress,
            "N/mm²",
            fc=web.concrete_mpa,
        )
        factors = {"βd": by_depth, "βp": by_steel, "βn": by_prestress, "fvc": stress}
        equation = "Vc = {βd} × {βp} × {βn} × {fvc} × {bw} × {d} / 1000"
        yield line("by-concrete", equation, concrete, "kN", **factors, **sizes)
        yield line(
            "by-stirrups",
            "Vs = {q} × {d} / 1.15 / 1000",
            stirrups,
            "kN",
            q=web.stirrups_n_mm,
            d=depth,
        )
        carried = {"Vc": concrete, "Vs": stirrups}
        if bent:
            carried["Vb"] = bent
            equation = "Vb = {qb} × {d} / 1.15 / 1000"
            yield line("by-bent-bars", equation, bent, "kN", qb=web.bent_bars_n_mm, d=depth)
        yield from _crushing_calculation(web, crushing)
        yield line("lift", "Vp = Σ(Ap × σpe × sin α)", lift, "kN")
        equation = "Ru = min(" + " + ".join(f"{{{name}}}" for name in carried) + ", {Vwc}) + {Vp}"
        yield line("sound", equation, capacity, "kN", **carried, Vwc=crushing, Vp=lift)


def _crushing_calculation(web: Web, crushing_kn: float) -> Iterator[CalculationLine]:
    rule, stress = web.crushing, web.crushing.stress_mpa(web.concrete_mpa)
    equation = f"fwc = min({rule.factor:g} × √({{fc}}), {rule.limit_mpa:g})"
    yield line("crushing-stress", equation, stress, "N/mm²", fc=web.concrete_mpa)
    sizes = {"bw": web.section.outline.least_width_mm, "Δb": rule.deducted_mm, "d": web.depth_mm}
    equation = "Vwc = {fwc} × ({bw} − {Δb}) × {d} / 1000"
    yield line("crushing", equation, crushing_kn, "kN", fwc=stress, **sizes)


SHEAR = Shear()
