"""The options that an engineer would usually compare for a bridge's damage."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from bridgeapp.analysis.conclusions.needs import checks_on, girders_below, member_of
from bridgeapp.analysis.conclusions.repair_caveats import can_help
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.simulation import Simulation
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.analysis.repairs.places import Member, actions_on, members
from bridgeapp.analysis.results import Assessment
from bridgeapp.messages import InputError, message
from bridgeapp.records.scenario import Action, RepairKind

Option = list[Action]

_EARLY_YEARS = 5
"""Work is done one inspection before β would fall below the target."""
_RENEWED_AT = 2 / 3
"""The share of its mean life after which a repair that stops corrosion is made again."""
_MOST_REPEATS = 8
_NOTICEABLE = 0.01
"""The probability of corrosion in the last year from which a span's surface is worth treating."""


@dataclass(frozen=True)
class _Needs:
    """What a bridge's girders need, and when."""

    prepared: PreparedBridge
    result: Assessment

    @cached_property
    def girders(self) -> list[Member]:
        """Those that fall below the target; without a β, those of the spans that corrode."""
        prepared, skipped = self.prepared, self.result.years.index(self.prepared.ahead.start)
        if not self.result.checks:
            return members(prepared.bridge, self._corroding_spans)
        lowest = [min(check.beta[skipped:]) for check in self.result.checks]
        return girders_below(prepared.assessed, lowest, prepared.target)

    @cached_property
    def _corroding_spans(self) -> list[int]:
        curves = self.result.deterioration
        return [
            c.span
            for c in curves
            if (c.p_corroding[-1] or 0) >= _NOTICEABLE
            or (c.mass_loss_pct[-1] or 0) >= 100 * _NOTICEABLE
        ]

    @property
    def year(self) -> int:
        """The year of the work: this one, unless the target is kept for long."""
        return max(self.prepared.now, (self.result.action_year or 0) - _EARLY_YEARS)

    def work(self, kind: RepairKind, girders: Sequence[Member], year: int | None = None) -> Option:
        """One kind of repair on those of these girders that it can help, renewed as it wears."""
        prepared, life = self.prepared, REPAIR_METHODS[kind].life_parameter
        years = range(year or self.year, max(prepared.years[-1], self.year) + 1)
        every = len(years)
        if life and kind != "replace":
            share = 1 if kind in ("coating", "cfrp") else _RENEWED_AT
            every = max(round(share * prepared.parameters.number(life)), 1)
        helped = [girder for girder in girders if can_help(prepared, kind, girder)]
        works = (Action(kind=kind, year=y) for y in years[::every][:_MOST_REPEATS])
        return [action for work in works for action in actions_on(prepared.bridge, work, helped)]

    def _with_ducts(self, corroded: bool) -> list[Member]:
        """The girders in which voids or corroded tendons were found, or only the latter."""
        found = {
            member_of(check)
            for check in self.prepared.assessed.checks
            for duct in check.corroded.ducts
            if duct.level or duct.least_level or (duct.void and not corroded)
        }
        return [girder for girder in self.girders if girder in found]

    def _with_unseen_ducts(self) -> list[Member]:
        """The girders that need work and have ducts not yet seen, if those keep β short today."""
        if "unseen-ducts" not in self.result.shortfall_causes:
            return []
        unseen = {member_of(c) for c in self.prepared.assessed.checks if c.unknown_ducts}
        return [girder for girder in self.girders if girder in unseen]

    def repairs(self) -> list[Option]:
        """The ways to stop the damage, from the lightest to the most thorough."""
        voided, corroded = self._with_ducts(False), self._with_ducts(True)
        ducts = self.work("regrout-inhibitor", corroded)
        ducts += self.work("regrout", [girder for girder in voided if girder not in corroded])
        exposed = [girder for girder in self.girders if girder[0] in self._corroding_spans]
        surfaces = [
            self.work("coating", exposed, self.prepared.now),
            self.work("patch", exposed) + self.work("coating", exposed),
            self.work("cathodic-protection", exposed),
        ]
        found = [self.work("regrout", voided), ducts]
        if ducts and (unseen := self._with_unseen_ducts()):
            # Without this, only a replacement would make up for the ducts that are not yet seen.
            ducts = self.work("regrout-inhibitor", list(dict.fromkeys([*corroded, *unseen])))
            ducts += self.work("regrout", [g for g in voided if g not in (*corroded, *unseen)])
        found += [ducts, *(ducts + s for s in surfaces if s)]
        return [option for option in found if option]

    def strengthenings(self, repair: Option) -> Iterator[Option]:
        """Strengthening with this repair, of the girders that are too weak today and keep enough
        of their steel: stopping the corrosion brings no lost strength back.
        """
        prepared, assessed = self.prepared, self.prepared.assessed
        today = [check.today.beta for check in self.result.checks]
        years = prepared.built, max(prepared.years[-1], prepared.now)
        simulation = Simulation(prepared.parameters, years, prepared.options.seed, 1)

        def is_sound_enough(girder: Member) -> bool:
            checks = (assessed.checks[n] for n in checks_on(assessed, [girder]))
            states = (simulation.repaired_state(check, (), prepared.now) for check in checks)
            return all(simulation.keeps_enough_steel(state, prepared.now) for state in states)

        weak = [g for g in girders_below(assessed, today, prepared.target) if is_sound_enough(g)]
        with_girders = [g for g in weak if prepared.bridge.spans[g[0] - 1].kind != "rc-slab"]
        for added in (self.work("cfrp", weak), self.work("external-tendons", with_girders)):
            if added:
                yield repair + added

    def weight_limit(self) -> Option:
        """The limit that keeps the target or else the minimum, if one can be posted."""
        limit = self.result.weight_limit
        for posting in (limit.target, limit.minimum) if limit else ():
            if posting.outcome == "limit":
                return [Action(kind="load-limit", year=self.prepared.now, tonnes=posting.tonnes)]
        return []


def usual_options(prepared: PreparedBridge, result: Assessment) -> list[Option]:
    """The usual options from this year on, each on the girders that need it.

    `result` is the assessment of the prepared bridge. Where no work is called for, the error says
    why.
    """
    needs = _Needs(prepared, result)
    if result.provisional:
        raise InputError(message("options-provisional"))
    if not needs.girders:
        code = "options-none-needed" if result.checks else "options-no-forecast"
        raise InputError(message(code, year=prepared.years[-1]))
    if result.shortfall_causes == ["unseen-ducts"] and not needs.repairs():
        raise InputError(message("options-survey-first"))
    repairs = needs.repairs()
    spans = members(prepared.bridge, {span for span, _ in needs.girders})
    options = [
        *repairs,
        *(needs.strengthenings(repairs[-1] if repairs else []) if result.checks else ()),
        needs.weight_limit(),
        needs.work("replace", spans),
    ]
    return [list(option) for option in dict.fromkeys(map(tuple, options)) if option]
