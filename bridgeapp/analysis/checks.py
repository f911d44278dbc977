"""Which sections of a bridge can be assessed, each ready for the model, and why others cannot."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial

from bridgeapp.analysis.deterioration.duct_reach import DuctReach
from bridgeapp.analysis.deterioration.ducts import GROUTED, BridgeDucts
from bridgeapp.analysis.deterioration.exposed_steel import exposed_steel_at
from bridgeapp.analysis.deterioration.exposure import SpanExposure, span_exposure
from bridgeapp.analysis.deterioration.tendons import tendon_model
from bridgeapp.analysis.evidence.core_strength import Strength, with_core_strengths
from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.evidence.prestress import fracture_prestress_mpa, with_measured_prestress
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.modes.flexure import FLEXURE
from bridgeapp.analysis.modes.mode import FailureMode, standard_checks
from bridgeapp.analysis.random_variables import known, variable
from bridgeapp.analysis.repairs.history import is_replaced, work_done
from bridgeapp.analysis.results import NotAssessed, Omission
from bridgeapp.analysis.structure import check_locations, missing_data, plausibility, sections
from bridgeapp.analysis.structure.load_effects import load_effects
from bridgeapp.analysis.structure.lorries import Located
from bridgeapp.messages import Message, message
from bridgeapp.model.capacity.corroded_section import CorrodedSection, ExposedSteel
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.interning import interned
from bridgeapp.model.probability.margin import Margin
from bridgeapp.model.structure.influence import Effect
from bridgeapp.model.structure.stiffness import concrete_modulus_mpa, load_sharing
from bridgeapp.model.tendons.ducts import Duct
from bridgeapp.model.tendons.tendon import TendonModel
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Check, Mode, Side, Span, Tendon

CheckKey = tuple[int, Check, Mode]
"""The number of the span, the section, and the failure mode."""


@dataclass(frozen=True)
class PreparedCheck:
    """One section of one girder in one failure mode, ready to be sampled."""

    span: int
    check: Check
    mode: Mode
    place: Message
    sides: tuple[Side, ...]
    """Whose findings apply; none where the ducts count as grouted, or there are no ducts."""
    corroded: CorrodedSection
    margin: Margin
    effects: tuple[Effect, Effect] | None
    """None when the check gives its own."""
    repairs: tuple[Action, ...]
    """Work done that counts here."""
    posterior: Posterior | None
    """The span's chloride-induced and carbonation-induced corrosion, if it is modelled."""
    renewed: CorrodedSection
    """The section after a replacement: sound, fully grouted, and not corroding."""
    target: float
    """The β that a replacement is designed to keep."""
    structure: Span
    """The span, with its concrete's strength and its prestress as they were measured."""
    first_broken: int | None
    """The first year in which any wire of the span was seen broken."""

    @property
    def side(self) -> Side | None:
        """The first of its sides, which is its own unless only a long void reaches it."""
        return self.sides[0] if self.sides else None

    @property
    def located(self) -> Located | None:
        """Where its load effects were computed; None if they are entered."""
        at, force = self.check, MODES[self.mode].force
        return Located(self.structure, at.girder, at.position, force) if self.effects else None

    @property
    def is_sagging(self) -> bool:
        """Whether it is a check in flexure with the soffit in tension."""
        return self.mode == FLEXURE.name and not self.check.hogging

    @property
    def key(self) -> CheckKey:
        """What makes it the same check in another preparation of the bridge."""
        return self.span, self.check, self.mode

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
    doubts: list[Message] = field(default_factory=list)
    """Contradictions in the structure, any of which keeps the bridge from meeting its target."""
    unchecked: list[tuple[int, str, Side]] = field(default_factory=list)
    """The span, girder and side of findings that call for a check which cannot be computed."""
    sections: int = 0
    """How many there are in the spans with a check assessed: the standard ones, and any others."""

    def leave_out(self, kind: Omission, span: int | None, what: Message, reason: Message) -> None:
        """Notes something that is not assessed, and why."""
        self.not_assessed.append(NotAssessed(kind=kind, span=span, what=what, reason=reason))

    def refuse(self, kind: Omission, span: int, what: Message, reason: Message) -> None:
        """Leaves out something that cannot be as it is described."""
        self.leave_out(kind, span, what, reason)
        self.doubts.append(message("refused", reason.field, what=what, reason=reason))

    def of_span(self, number: int) -> list[PreparedCheck]:
        """The checks of one span."""
        return [check for check in self.checks if check.span == number]


def prepare(bridge: Bridge, parameters: Parameters) -> AssessedChecks:
    """Turns a bridge's records into checks: sections, load effects and deterioration."""
    assessed = AssessedChecks(DrillingFindings(bridge, parameters))
    ducts = BridgeDucts(bridge, assessed.findings, parameters)
    measured, assessed.strengths = with_core_strengths(with_measured_prestress(bridge), parameters)
    if not bridge.spans:
        assessed.leave_out("mode", None, message("flexure"), message("no-spans", "spans"))
    for number, span in enumerate(measured.spans, 1):
        if span.is_concrete:
            assessed.exposures[number] = span_exposure(measured, number, parameters)
        if reason := missing_data.span_obstacle(measured, number):
            assessed.leave_out("span", number, message("span", span=number), reason)
        elif reason := plausibility.prestress_obstacle(span, number, parameters):
            assessed.refuse("span", number, message("span", span=number), reason)
        else:
            assessed.doubts += plausibility.doubts(measured, number, parameters)
            assessed.checks += _SpanChecks(assessed, ducts, number, span, parameters).prepared()
    return assessed


class _SpanChecks:
    """Prepares the checks of one span: those listed, and those that its findings call for."""

    def __init__(
        self,
        assessed: AssessedChecks,
        ducts: BridgeDucts,
        number: int,
        span: Span,
        parameters: Parameters,
    ) -> None:
        self._assessed, self._ducts, self._bridge = assessed, ducts, ducts.bridge
        self._number, self._span, self._parameters = number, span, parameters
        self._reach = DuctReach(span, number, assessed.findings, parameters)
        # Every girder has the same sections, and every section of a girder the same ducts.
        self._section = cache(partial(sections.section_at, span, parameters=parameters))
        self._sound: dict[tuple[float, bool, Mode], CorrodedSection] = {}
        self._exposed: dict[tuple[float, bool, bool], ExposedSteel] = {}
        self._duct_states: dict[tuple[str, tuple[Side, ...], str], Duct] = {}

    def prepared(self) -> list[PreparedCheck]:
        span, found = self._span, []
        further = dict(
            self._reach.further_checks(list(span.checks) or standard_checks(span, FLEXURE))
        )
        for mode in MODES.values():
            found += self._in_mode(mode, further)
        done = [check.check for check in found if check.mode == FLEXURE.name]
        unchecked = (check for check in further if check not in done)
        self._assessed.unchecked += [(self._number, c.girder, further[c]) for c in unchecked]
        self._assessed.sections += FLEXURE.section_count(self._with_checks(further))
        return self._with_random_stiffness(found)

    def _with_checks(self, further: Iterable[Check]) -> Span:
        """The span as if it had listed these checks too."""
        listed = self._span.checks or standard_checks(self._span, FLEXURE)
        return self._span.model_copy(update={"checks": (*listed, *further)})

    def _in_span(self, what: Message) -> Message:
        return check_locations.in_span(self._bridge, self._number, what)

    def _in_mode(self, mode: FailureMode, further: Iterable[Check]) -> list[PreparedCheck]:
        span, number, assessed = self._span, self._number, self._assessed
        if reason := missing_data.lacking(missing_data.missing(span, number, mode.missing(span))):
            assessed.leave_out("mode", number, self._in_span(message(mode.name)), reason)
            return []
        at, found = f"spans.{number}", []
        listed = [(check, f"{at}.checks.{k}") for k, check in enumerate(span.checks, 1)]
        listed = listed or [(check, at) for check in standard_checks(span, mode)]
        for check, field_ in (*listed, *((check, None) for check in further)):
            if not check.is_in(mode.name):
                continue
            place = check_locations.place_of(span if field_ else self._with_checks(further), check)
            place, at_check = self._in_span(mode.named(place, check)), field_ or f"{at}.checks"
            if field_ and (
                reason := plausibility.hogging_obstacle(self._bridge, number, check, field_)
            ):
                assessed.refuse("section", number, place, reason)
                continue
            obstacle = missing_data.check_obstacle(span, number, check, mode.name, at_check)
            prepared = obstacle or self._check(check, mode, place, at_check)
            if isinstance(prepared, Message):
                assessed.leave_out("section", number, place, prepared)
            else:
                found.append(prepared)
        spans = [*self._bridge.spans]
        spans[number - 1] = self._with_checks(further) if span.checks else span
        listing = self._bridge.model_copy(update={"spans": tuple(spans)})
        for what in mode.unlisted(listing, number, [c.check for c in found]):
            reason = message("other-sections-reason", f"{at}.checks")
            assessed.leave_out("unlisted", number, what, reason)
        return found

    def _check(
        self, check: Check, mode: FailureMode, place: Message, at: str
    ) -> PreparedCheck | Message:
        span, number, parameters = self._span, self._number, self._parameters
        cut = check.position, bool(check.hogging)
        section = self._section(check.position, hogging=bool(check.hogging))
        if not (section.tendons or section.bars):
            return message("no-tendon-here", at)
        (dead, live), effects = check.given(mode.name).values(), None
        if code := mode.obstacle(check, section, has_own_loads=None not in (dead, live)):
            return message(code, at)
        if dead is None or live is None:
            effects = load_effects(span, check.girder, check.position, mode.force, parameters)
            # Rounded, so that girders which are alike by symmetry are computed once.
            dead, live = (float(f"{effect.value:.10g}") for effect in effects)
            if dead + live < 1e-6:
                return message("no-sagging", at)
        live_factor = variable(parameters, "loads.live_factor")
        margin = Margin(dead, live, live_factor, variable(parameters, f"{mode.name}.model_factor"))

        tendons = [tendon for tendon, _ in sections.tendon_depths(span, check.position)]
        has_ducts = any(tendon.has_duct for tendon in tendons)
        sides = self._reach.sides_at(check) if has_ducts else ()
        if has_ducts and span.checks and not sides and check.position != check_locations.MIDSPAN:
            self._assessed.warnings.append(message("between-quarter-points", at, place=place))
        if (in_mode := (*cut, mode.name)) not in self._sound:
            self._sound[in_mode] = mode.resistance(span, check.position, section, parameters)
        corroded = self._with_ducts(self._sound[in_mode], check.girder, sides, tendons)
        new = replace(corroded, ducts=(GROUTED,) * len(tendons), duct_prior=None)

        exposure = self._assessed.exposures[number]
        if posterior := exposure.posterior if exposure.is_whole else None:
            steel = partial(exposed_steel_at, span, check.position, section, posterior.corrosion)
            # Where only a long void brings findings, both models of fracture act.
            by_wire = has_ducts and check_locations.side_of(check) is not None
            if (exposed := (*cut, by_wire)) not in self._exposed:
                self._exposed[exposed] = steel(by_wire, parameters)
            corroded = replace(corroded, exposed_steel=self._exposed[exposed])
        repairs, undone = work_done(self._bridge, self._assessed.findings, number, check.girder)
        self._assessed.warnings += undone
        return PreparedCheck(
            span=number,
            check=check,
            mode=mode.name,
            place=place,
            sides=sides,
            corroded=interned(corroded),
            margin=margin,
            effects=effects,
            repairs=tuple(repairs),
            posterior=interned(posterior),
            renewed=interned(new),
            target=parameters.number(self._bridge.target_parameter),
            structure=span,
            first_broken=self._assessed.findings.first_broken(number),
        )

    @cached_property
    def _fracture(self) -> tuple[float | None, TendonModel]:
        """The prestress under which wires break, if it was measured, and the tendons' model."""
        prestress = fracture_prestress_mpa(self._bridge, self._number)
        return prestress, interned(tendon_model(self._span, self._parameters, prestress))

    def _duct(self, girder: str, sides: tuple[Side, ...], tendon: Tendon) -> Duct:
        if (key := (girder, sides, tendon.name)) not in self._duct_states:
            found = self._ducts.at_section(self._number, girder, sides, tendon)
            self._duct_states[key] = interned(found)
        return self._duct_states[key]

    def _with_ducts(
        self, sound: CorrodedSection, girder: str, sides: tuple[Side, ...], tendons: list[Tendon]
    ) -> CorrodedSection:
        if not tendons:
            return sound
        number = self._number
        ducts = tuple(self._duct(girder, sides, tendon) for tendon in tendons)
        own = [(number, girder, side, tendon.name) for side in sides for tendon in tendons]
        prestress, model = self._fracture
        lost = prestress - known(self._span.prestressing.stress_mpa) if prestress else 0.0
        steels = (
            replace(steel, lost_prestress_mpa=lost) if lost and tendon.has_duct else steel
            for steel, tendon in zip(sound.section.tendons, tendons, strict=True)
        )
        return replace(
            sound,
            section=replace(sound.section, tendons=tuple(steels)),
            ducts=ducts,
            tendon=model,
            duct_prior=self._ducts.duct_prior(own) if any(d.is_unknown for d in ducts) else None,
        )

    def _with_random_stiffness(self, checks: list[PreparedCheck]) -> list[PreparedCheck]:
        span, effects = self._span, [c.effects for c in checks if c.effects]
        if not effects or span.girders == 1 or not self._parameters["loads.random_stiffness"].value:
            return checks
        mean, sd = concrete_modulus_mpa(known(span.concrete.strength_mpa))
        least = self._parameters.number("loads.least_stiffness")
        sharing = iter(load_sharing(tuple(effects), sd / mean, least))
        return [
            replace(c, margin=replace(c.margin, sharing=next(sharing))) if c.effects else c
            for c in checks
        ]
