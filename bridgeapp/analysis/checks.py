"""Which sections of a bridge can be assessed, each ready for the model, and why others cannot."""

from dataclasses import dataclass, field, replace

from bridgeapp.analysis import random_variables
from bridgeapp.analysis.deterioration.exposed_steel import exposed_steel_at
from bridgeapp.analysis.deterioration.exposure import SpanExposure, span_exposure
from bridgeapp.analysis.deterioration.tendons import GROUTED, BridgeDucts, tendon_model
from bridgeapp.analysis.evidence.core_strength import Strength, with_core_strengths
from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.modes.flexure import FLEXURE
from bridgeapp.analysis.modes.mode import FailureMode, standard_checks
from bridgeapp.analysis.repairs.history import is_replaced, work_done
from bridgeapp.analysis.results import NotAssessed, Omission
from bridgeapp.analysis.structure import check_locations, missing_data, sections
from bridgeapp.analysis.structure.load_effects import load_effects
from bridgeapp.messages import Message, message
from bridgeapp.model.capacity.corroded_section import CorrodedSection, ExposedSteel
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.probability.margin import Margin
from bridgeapp.model.structure.influence import Effect
from bridgeapp.model.structure.stiffness import concrete_modulus_mpa, load_sharing
from bridgeapp.model.tendons.ducts import Duct
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Check, Mode, Side, Span, Tendon


@dataclass(frozen=True)
class PreparedCheck:
    """One section of one girder in one failure mode, ready to be sampled."""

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
    """The span's chloride-induced and carbonation-induced corrosion, if it is modelled."""
    renewed: tuple[CorrodedSection, Posterior | None]
    """The section and its corrosion after a replacement."""
    structure: Span
    """The span, with its concrete's strength as the cores have updated it."""

    @property
    def unknown_ducts(self) -> int:
        """The number of ducts in an unknown state, in the girder that stands today."""
        if is_replaced(self.repairs, self.span, self.check.girder):
            return 0
        return sum(duct.is_unknown for duct in self.corroded.ducts)


@dataclass
class AssessedChecks:
    """All the checks of a bridge that can be assessed, and what had to be left out."""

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

    def leave_out(self, kind: Omission, span: int | None, what: Message, reason: Message) -> None:
        """Notes something that is not assessed, and why."""
        self.not_assessed.append(NotAssessed(kind=kind, span=span, what=what, reason=reason))

    def of_span(self, number: int) -> list[PreparedCheck]:
        """The checks of one span."""
        return [check for check in self.checks if check.span == number]


def prepare(bridge: Bridge, parameters: Parameters) -> AssessedChecks:
    """Turns a bridge's records into checks: sections, load effects and deterioration."""
    assessed = AssessedChecks(DrillingFindings(bridge, parameters))
    bridge, assessed.strengths = with_core_strengths(bridge, parameters)
    if not bridge.spans:
        assessed.leave_out("mode", None, message("flexure"), message("no-spans", "spans"))
    for number, span in enumerate(bridge.spans, 1):
        if span.is_concrete:
            assessed.exposures[number] = span_exposure(bridge, number, parameters)
        if reason := missing_data.span_obstacle(bridge, number):
            assessed.leave_out("span", number, message("span", span=number), reason)
        else:
            assessed.checks += _SpanChecks(assessed, bridge, number, parameters).prepared()
    return assessed


@dataclass(frozen=True)
class _SpanChecks:
    assessed: AssessedChecks
    bridge: Bridge
    number: int
    parameters: Parameters

    @property
    def span(self) -> Span:
        return self.bridge.spans[self.number - 1]

    @property
    def ducts(self) -> BridgeDucts:
        return BridgeDucts(self.bridge, self.assessed.findings, self.parameters)

    def prepared(self) -> list[PreparedCheck]:
        self.assessed.sections += FLEXURE.section_count(self.span)
        found = [check for mode in MODES.values() for check in self._in_mode(mode)]
        return self._with_random_stiffness(found)

    def _in_span(self, what: Message) -> Message:
        return check_locations.in_span(self.bridge, self.number, what)

    def _in_mode(self, mode: FailureMode) -> list[PreparedCheck]:
        span, number, leave_out = self.span, self.number, self.assessed.leave_out
        if reason := missing_data.lacking(missing_data.missing(span, number, mode.missing(span))):
            leave_out("mode", number, self._in_span(message(mode.name)), reason)
            return []
        found = []
        for k, check in enumerate(span.checks or standard_checks(span, mode), 1):
            if check.is_in(mode.name):
                at = f"spans.{number}" + f".checks.{k}" * bool(span.checks)
                place = self._in_span(mode.named(check_locations.place_of(span, check), check))
                obstacle = missing_data.check_obstacle(span, number, check, mode.name, at)
                prepared = obstacle or self._check(check, mode, place, at)
                if isinstance(prepared, Message):
                    leave_out("section", number, place, prepared)
                else:
                    found.append(prepared)
        for what in mode.unlisted(self.bridge, number, [c.check for c in found]):
            reason = message("other-sections-reason", f"spans.{number}.checks")
            leave_out("unlisted", number, what, reason)
        return found

    def _check(
        self, check: Check, mode: FailureMode, place: Message, at: str
    ) -> PreparedCheck | Message:
        span, parameters = self.span, self.parameters
        section = sections.section_at(span, check.position, parameters, check.hogging)
        if not section.tendons and not section.bars:
            return message("no-tendon-here", at)
        (dead, live), effects = check.given(mode.name).values(), None
        if code := mode.obstacle(check, section, has_own_loads=None not in (dead, live)):
            return message(code, at)
        if dead is None or live is None:
            effects = load_effects(span, check.girder, check.position, mode.force, parameters)
            dead, live = (effect.value for effect in effects)
            if dead + live < 1e-6:
                return message("no-sagging", at)

        tendons = [tendon for tendon, _ in sections.tendon_depths(span, check.position)]
        has_ducts = any(tendon.has_duct for tendon in tendons)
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

        corroded = replace(
            mode.resistance(span, check.position, section, parameters),
            ducts=ducts,
            tendon=tendon_model(span, parameters) if ducts else None,
            duct_prior=self.ducts.duct_prior() if any(d.is_unknown for d in ducts) else None,
            exposed_steel=exposed_steel(by_wire=bool(side)),
        )
        live_factor = random_variables.variable(parameters, "loads.live_factor")
        model_factor = random_variables.variable(parameters, f"{mode.name}.model_factor")
        margin = Margin(dead, live, live_factor, model_factor)
        repairs, failed = work_done(self.bridge, self.assessed.findings, self.number, check.girder)
        self.assessed.warnings += failed
        grouted = (GROUTED,) * len(ducts)
        new = replace(
            corroded, ducts=grouted, duct_prior=None, exposed_steel=exposed_steel(by_wire=False)
        )
        return PreparedCheck(
            *(
                self.number,
                check,
                mode.name,
                place,
                side,
                corroded,
                margin,
                effects,
                tuple(repairs),
            ),
            posterior=posterior,
            renewed=(new, exposure.renewed if posterior else None),
            structure=span,
        )

    def _duct(self, girder: str, side: Side | None, tendon: Tendon) -> Duct:
        if not tendon.has_duct:
            return self.ducts.unbonded_duct(self.number, girder, tendon)
        return self.ducts.duct(self.number, girder, side, tendon) if side else GROUTED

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
