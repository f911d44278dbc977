"""Which sections of a bridge can be assessed, each ready for the model, and why others cannot."""

from dataclasses import dataclass, field, replace

from bridgeapp.analysis import random_variables
from bridgeapp.analysis.deterioration.exposed_steel import exposed_steel_at
from bridgeapp.analysis.deterioration.exposure import SpanExposure, span_exposure
from bridgeapp.analysis.evidence.core_strength import Strength, with_core_strengths
from bridgeapp.analysis.evidence.drillings import GROUTED, DrillingFindings
from bridgeapp.analysis.repairs.external_tendons import ExternalTendons
from bridgeapp.analysis.repairs.history import since_renewal
from bridgeapp.analysis.results import NotAssessed
from bridgeapp.analysis.structure import check_locations, missing_data, sections
from bridgeapp.analysis.structure.load_effects import load_effects
from bridgeapp.messages import Message, message
from bridgeapp.model.capacity.corroded_section import CorrodedSection, ExposedSteel
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.probability.margin import Margin
from bridgeapp.model.structure.influence import Effect
from bridgeapp.model.structure.shear import tension_steel_mm2
from bridgeapp.model.structure.stiffness import concrete_modulus_mpa, load_sharing
from bridgeapp.model.tendons.ducts import Duct
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Check, Mode, Side, Tendon

UNITS = {"flexure": "kNm", "shear": "kN"}


@dataclass(frozen=True)
class PreparedCheck:
    span: int
    check: Check
    mode: Mode
    place: Message
    side: Side | None
    """Whose findings apply; None where the ducts count as grouted, or there are none."""
    corroded: CorrodedSection
    margin: Margin
    effects: tuple[Effect, Effect] | None
    """None when the check gives its own."""
    repairs: tuple[Action, ...]
    """Work done that counts here."""
    posterior: Posterior | None
    """The corrosion behind the section's attack."""
    renewed: tuple[CorrodedSection, Posterior | None]
    """The same two, after a replacement."""
    external: ExternalTendons
    _strengthened: dict[object, tuple[float, float]] = field(default_factory=dict, compare=False)

    def strengthened(self, degree: float, degrees: tuple[float, ...]) -> tuple[float, float]:
        """The gain in capacity and the ratio of loads, from its own and every girder's degree."""
        if (degree, degrees) not in self._strengthened:
            gain = self.external.gain(self.check, self.mode, degree)
            ratio = self.external.load_ratio(self.effects, list(degrees))
            self._strengthened[degree, degrees] = gain, ratio
        return self._strengthened[degree, degrees]

    @property
    def unknown_ducts(self) -> int:
        """Of the girder that stands today."""
        renewed, _ = since_renewal(self.repairs, self.span, self.check.girder)
        return 0 if renewed else sum(duct.is_unknown for duct in self.corroded.ducts)


@dataclass
class AssessedChecks:
    findings: DrillingFindings
    checks: list[PreparedCheck] = field(default_factory=list)
    exposures: dict[int, SpanExposure] = field(default_factory=dict)
    """By the number of each concrete span."""
    strengths: dict[int, Strength] = field(default_factory=dict)
    """What cores made of a span's concrete strength."""
    not_assessed: list[NotAssessed] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    sections: int = 0
    """How many there are in the spans with a check assessed: the standard ones, and any others."""

    def leave_out(self, what: Message, reason: Message) -> None:
        self.not_assessed.append(NotAssessed(what=what, reason=reason))

    def of_span(self, number: int) -> list[PreparedCheck]:
        return [check for check in self.checks if check.span == number]


def prepare(bridge: Bridge, parameters: Parameters) -> AssessedChecks:
    assessed = AssessedChecks(DrillingFindings(bridge, parameters))
    bridge, assessed.strengths = with_core_strengths(bridge, parameters)
    if not bridge.spans:
        assessed.leave_out(message("flexure"), message("no-spans", "spans"))
    for number, span in enumerate(bridge.spans, 1):
        if span.is_prestressed or span.is_reinforced:
            assessed.exposures[number] = span_exposure(bridge, number, parameters)
        if reason := missing_data.span_obstacle(bridge, number):
            assessed.leave_out(message("span", span=number), reason)
        else:
            assessed.checks += _SpanChecks(assessed, bridge, number, parameters).prepared()
    return assessed


@dataclass(frozen=True)
class _SpanChecks:
    assessed: AssessedChecks
    bridge: Bridge
    number: int
    parameters: Parameters

    def prepared(self) -> list[PreparedCheck]:
        assessed, number, span = self.assessed, self.number, self.bridge.spans[self.number - 1]
        standard = check_locations.standard_checks(span, "flexure")
        named = {(c.girder, c.position) for c in span.checks or standard if c.mode != "shear"}
        others = sum((check.girder, check.position) not in named for check in standard)
        assessed.sections += (
            sum(check.mode != "shear" for check in span.checks or standard) + others
        )
        if others:
            reason = message("other-sections-reason", f"spans.{number}.checks")
            assessed.leave_out(message("other-sections", count=others, span=number), reason)
        found = self._in_mode("flexure")
        if reason_ := missing_data.lacking(missing_data.missing_for_shear(span, number)):
            assessed.leave_out(
                check_locations.in_span(self.bridge, number, message("shear")), reason_
            )
        else:
            in_shear = self._in_mode("shear")
            found += in_shear
            if span.checks and not any(abs(c.check.position - 0.5) >= 0.4 for c in in_shear):
                what = check_locations.in_span(self.bridge, number, message("shear-at-supports"))
                assessed.leave_out(what, message("other-sections-reason", f"spans.{number}.checks"))
        return self._with_random_stiffness(found)

    def _in_mode(self, mode: Mode) -> list[PreparedCheck]:
        span, found = self.bridge.spans[self.number - 1], []
        for k, check in enumerate(span.checks or check_locations.standard_checks(span, mode), 1):
            if check.mode in (None, mode):
                at = f"spans.{self.number}" + f".checks.{k}" * bool(span.checks)
                place = check_locations.place_of(self.bridge, self.number, check, mode)
                outcome = missing_data.check_obstacle(span, self.number, check, mode, at)
                prepared = outcome or self._check(check, mode, place, at)
                if isinstance(prepared, Message):
                    self.assessed.leave_out(place, prepared)
                else:
                    found.append(prepared)
        return found

    def _check(self, check: Check, mode: Mode, place: Message, at: str) -> PreparedCheck | Message:
        span, parameters = self.bridge.spans[self.number - 1], self.parameters
        section = sections.section_at(span, check.position, parameters, check.hogging)
        if not section.tendons and not section.bars:
            return message("no-tendon-here", at)
        if mode == "shear" and not tension_steel_mm2(section).any():
            return message("no-tension-steel", at)
        (dead, live), effects = check.given(mode).values(), None
        if dead is None or live is None:
            effects = load_effects(span, check.girder, check.position, mode, parameters)
            dead, live = (effect.value for effect in effects)
            if (mode == "flexure" and check.position in (0, 1)) or dead + live < 1e-6:
                return message("no-sagging", at)

        tendons = [tendon for tendon, _ in sections.tendon_depths(span, check.position)]
        has_ducts = any(tendon.bond == "grouted" for tendon in tendons)
        side = check_locations.side_of(check) if has_ducts else None
        if has_ducts and side is None and check.position != check_locations.MIDSPAN:
            self.assessed.warnings.append(message("between-quarter-points", at, place=place))
        ducts = tuple(self._duct(check.girder, side, tendon) for tendon in tendons)
        exposure = self.assessed.exposures[self.number]
        posterior = exposure.posterior if exposure.is_whole else None

        def exposed_steel(by_wire: bool) -> ExposedSteel | None:
            if posterior is None:
                return None
            return exposed_steel_at(
                span, check.position, section, posterior.corrosion, by_wire, parameters
            )

        corroded = CorrodedSection(
            section=section,
            ducts=ducts,
            tendon=random_variables.tendon_model(span, parameters) if ducts else None,
            duct_prior=self.assessed.findings.duct_prior()
            if any(d.is_unknown for d in ducts)
            else None,
            exposed_steel=exposed_steel(by_wire=bool(side)),
            web=sections.web_at(span, check.position, section) if mode == "shear" else None,
        )
        live_factor = random_variables.variable(parameters, "loads.live_factor")
        model_factor = random_variables.variable(parameters, f"{mode}.model_factor")
        margin = Margin(dead, live, live_factor, model_factor)
        repairs, failed = self.assessed.findings.repairs_done(self.number, check.girder)
        self.assessed.warnings += failed
        grouted = (GROUTED,) * len(ducts)
        new = replace(
            corroded, ducts=grouted, duct_prior=None, exposed_steel=exposed_steel(by_wire=False)
        )
        return PreparedCheck(
            *(self.number, check, mode, place, side, corroded, margin, effects, tuple(repairs)),
            posterior=posterior,
            renewed=(new, exposure.renewed if posterior else None),
            external=ExternalTendons(span, parameters),
        )

    def _duct(self, girder: str, side: Side | None, tendon: Tendon) -> Duct:
        if tendon.bond != "grouted":
            return self.assessed.findings.unbonded_duct(self.number, girder, tendon)
        return self.assessed.findings.duct(self.number, girder, side, tendon) if side else GROUTED

    def _with_random_stiffness(self, checks: list[PreparedCheck]) -> list[PreparedCheck]:
        span, effects = self.bridge.spans[self.number - 1], [c.effects for c in checks if c.effects]
        if not effects or span.girders == 1 or not self.parameters["loads.random_stiffness"].value:
            return checks
        mean, sd = concrete_modulus_mpa(random_variables.known(span.concrete.strength_mpa))
        least = self.parameters.number("loads.least_stiffness")
        sharing = iter(load_sharing(tuple(effects), sd / mean, least))
        return [
            replace(c, margin=replace(c.margin, sharing=next(sharing))) if c.effects else c
            for c in checks
        ]
