"""The state of each duct as the model takes it, and the distribution of those not known."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import reduce
from typing import get_args

from bridgeapp.analysis.evidence.drillings import WORST, DrillingFindings, Finding, Place
from bridgeapp.analysis.repairs.history import work_done
from bridgeapp.model.tendons.ducts import SOUND, Duct, DuctPrior, surveyed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import SIDES, Anchorage, Side, Tendon

ANCHORAGES: tuple[Anchorage, ...] = get_args(Anchorage)
GROUTED = Duct(anchorage=0, void=False, level=SOUND, level_age=0, waiting_age=0)


def worse_of(one: Duct, other: Duct) -> Duct:
    """One tendon where the findings of both its sides hold: in each respect, the worse."""

    def rank(duct: Duct) -> tuple[bool, bool, int, bool, int]:
        level = duct.least_level if duct.level is None else duct.level
        return level == WORST, duct.level is None, level, not duct.sound_before, -duct.level_age

    milder, worse = sorted((one, other), key=rank)
    voids, sightings = (one.void, other.void), (*worse.other_sightings, *milder.other_sightings)
    if milder.level:
        sightings += ((milder.level, milder.level_age),)
    ratios = (duct.void_likelihood_ratio for duct in (one, other) if duct.void is None)
    return replace(
        worse,
        void=True if any(voids) else None if None in voids else False,
        void_likelihood_ratio=max(ratios, default=1.0),
        least_level=max(worse.least_level, milder.least_level, milder.level or SOUND),
        waiting_age=min((d.waiting_age for d in (one, other) if d.level != SOUND), default=0),
        broken_wires=max(one.broken_wires, other.broken_wires),
        other_sightings=sightings,
    )


class BridgeDucts:
    """The state of each of a bridge's ducts, drilled or not."""

    def __init__(self, bridge: Bridge, findings: DrillingFindings, parameters: Parameters) -> None:
        self.bridge, self.findings, self._parameters = bridge, findings, parameters
        self._priors: dict[frozenset[Place], DuctPrior] = {}
        self._doses: dict[tuple[int, str], list[int]] = {}

    def at_section(self, span: int, girder: str, sides: Sequence[Side], tendon: Tendon) -> Duct:
        """The state of a tendon at a section that the findings of these sides reach.

        A tendon without a duct is taken as sound unless it was found corroded, since the
        probabilities of voids are not meant for it. A wire broken in it is lost everywhere.
        """
        ducts = [
            self.duct(span, girder, side, tendon) for side in (sides if tendon.has_duct else SIDES)
        ]
        if not tendon.has_duct:
            ducts = [replace(duct, void=False) for duct in ducts if duct.level]
        return reduce(worse_of, ducts) if ducts else GROUTED

    def duct(self, span: int, girder: str, side: Side, tendon: Tendon) -> Duct:
        """The state of one duct at one end of a girder, as far as findings have shown it."""
        found = self.findings.by_place.get((span, girder, side, tendon.name), Finding())
        duct = Duct(ANCHORAGES.index(tendon.anchorage), found.had_void, SOUND, 0, 0)
        if found.had_void is None:
            duct = replace(duct, void_likelihood_ratio=found.void_likelihood_ratio)
        if found.level is None and found.had_void is not False:
            # In a wet void even a sound tendon would not stay so.
            age, least = self._undrilled_age(), int(found.wet_since is not None)
            waiting_age = self._waiting_age(span, girder)
            duct = replace(
                duct, level=None, level_age=age, waiting_age=waiting_age, least_level=least
            )
        elif found.level:
            duct = self._corroded(duct, found, span, girder)
        elif (onset := self._onset_age(found)) is not None:
            duct = replace(duct, level=1, level_age=onset, waiting_age=onset, sound_before=True)
        else:
            return duct
        return replace(duct, is_past_saving=self.findings.first_broken(span) is not None)

    def _age(self, year: int) -> int:
        assert self.bridge.year_built is not None
        return year - self.bridge.year_built

    def _undrilled_age(self) -> int:
        return int(self._parameters.number("undrilled.level_age_years"))

    def _dose_years(self, span: int, girder: str) -> list[int]:
        if (span, girder) not in self._doses:
            done, _ = work_done(self.bridge, self.findings, span, girder)
            self._doses[span, girder] = [w.year for w in done if w.kind == "regrout-inhibitor"]
        return self._doses[span, girder]

    def _waiting_age(self, span: int, girder: str) -> int:
        """The age from which wires may have broken unseen: that of the bridge's first drilling.

        A drilling after an inhibitor says nothing of the time before it.
        """
        first = min(self.findings.years, default=None)
        if first is None:
            return self._undrilled_age()
        is_late = any(year < first for year in self._dose_years(span, girder))
        return min(self._age(first), self._undrilled_age()) if is_late else self._age(first)

    def _onset_age(self, found: Finding) -> int | None:
        """The age at which a tendon that was seen sound in a wet or salty void reaches level I."""
        if found.wet_since is None or not found.sightings or found.sightings[0].level != SOUND:
            return None
        years = int(self._parameters.number("tendon.onset_years"))
        return self._age(found.sightings[0].last_year) + years

    def _corroded(self, duct: Duct, found: Finding, span: int, girder: str) -> Duct:
        def age(year: int) -> int:
            # What is found under an inhibitor was there when it was applied.
            return self._age(min([year, *self._dose_years(span, girder)]))

        *milder, worst = corroded = [seen for seen in found.sightings if seen.level]
        others = [(seen.level, age(seen.last_year)) for seen in milder]
        waiting_age = self._waiting_age(span, girder)
        if found.sightings[0].level == SOUND:
            waiting_age = self._age(corroded[0].first_year)
        if (onset := self._onset_age(found)) is not None and onset < waiting_age:
            others, waiting_age = [*others, (1, onset)], onset
        return replace(
            duct,
            level=worst.level,
            level_age=age(worst.last_year),
            level_since=age(worst.first_year),
            other_sightings=tuple(others),
            waiting_age=waiting_age,
            broken_wires=found.broken_wires,
        )

    def duct_prior(self, own: Collection[Place] = ()) -> DuctPrior:
        """The probabilities of voids and of corrosion levels in the ducts that are not known.

        They are the prior ones, updated with the findings of all spans. The surveys of a section's
        `own` ducts are left out, since they count when those ducts are drawn.
        """
        by_place = self.findings.by_place
        key = frozenset(at for at in own if by_place.get(at, Finding()).void_likelihood_ratio != 1)
        if key not in self._priors:
            grout, levels = zip(*(self._weights(kind, key) for kind in ANCHORAGES), strict=True)
            self._priors[key] = DuctPrior(grout, levels)
        return self._priors[key]

    def _weights(
        self, anchorage: Anchorage, left_out: frozenset[Place]
    ) -> tuple[tuple[float, float], tuple[float, ...]]:
        """The weights of full grout and a void, and of each level, for one kind of anchorage."""
        number, site = self._parameters.number, self.bridge.site
        weight, void_probability = number("undrilled.prior_weight"), number("undrilled.void_chance")
        is_inland = (site.coast_distance_km or 0) > number("undrilled.salt_reach_km")
        is_free_of_salt = is_inland and site.deicing_salt is False
        is_exposed = {"top": True, "end": False}[anchorage] and not is_free_of_salt
        corroded = number(f"undrilled.corroded_{'exposed' if is_exposed else 'sheltered'}")
        grout = [weight * (1 - void_probability), weight * void_probability]
        levels = [weight * (1 - corroded)] + [weight * corroded / WORST] * WORST
        of_kind = {
            (n, tendon.name)
            for n, span in enumerate(self.bridge.spans, 1)
            for tendon in span.tendons
            if tendon.has_duct and tendon.anchorage == anchorage
        }
        ratios = []
        for place, found in self.findings.by_place.items():
            if (place[0], place[3]) not in of_kind:
                continue
            if found.had_void is not None:
                grout[found.had_void] += 1
            elif found.void_likelihood_ratio != 1 and place not in left_out:
                ratios.append(found.void_likelihood_ratio)
            if found.had_void and found.level is not None:
                levels[found.level] += 1
        return surveyed((grout[0], grout[1]), ratios), tuple(levels)
