"""When to strengthen an RC T-girder span by external tendons, and each girder by how much."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from bridgeapp.analysis.deterioration.screening import latest_test, safety_curve, told
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.modes.shear import SHEAR
from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.structure import missing_data
from bridgeapp.analysis.studies.results import Gain, StrengtheningPlan, StrengtheningStudy
from bridgeapp.analysis.studies.strengthening_mechanics import Mechanics
from bridgeapp.messages import Message, message
from bridgeapp.model.arrays import Array
from bridgeapp.model.cost import discounted
from bridgeapp.model.design.safety_curve import REGRESSION, regression_gains
from bridgeapp.model.design.strengthening import Gains, Problem, optimise
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

_LEAST_INDEX = 1.0
"""The least index before the work for which a ratio of indices means anything."""
_YEARS_SHOWN_PAST_LIFE = 20
_ALLOWED_METHODS = {
    "automatic": ("mechanics", "regression"),
    "mechanics": ("mechanics",),
    "regression": ("regression",),
}


def _by_regression(degrees: Array) -> Gains:
    """The gains by the regression. It tells nothing of capacity, so the mean degree stands in."""
    added = regression_gains(degrees)
    return Gains(np.ones_like(added), added, degrees.mean(axis=1))


def _mechanics(span: Span, number: int, parameters: Parameters) -> Mechanics | Message:
    if span.continuous:
        return message("mechanics-continuous", f"spans.{number}.continuous")
    absent = missing_data.missing_for_resistance(span, number)
    absent += missing_data.missing_for_loads(span, number)
    absent += missing_data.missing(span, number, SHEAR.missing(span))
    if lacking := missing_data.lacking(absent):
        return lacking
    if not any(r.is_complete and 2 * known(r.depth_mm) > span.outline_mm[-1][0] for r in span.bars):
        return message("no-tension-steel", f"spans.{number}.bars")
    mechanics = Mechanics(span, parameters)
    return mechanics if mechanics.before[0].min() >= _LEAST_INDEX else message("mechanics-too-weak")


@dataclass(frozen=True)
class _Study:
    """The safety curves of one span's girders, and what strengthening does to them."""

    span: Span
    built: int
    today: int
    parameters: Parameters
    mechanics: Mechanics | None

    def _each(self, value: Callable[..., Any], shift: float | None = None) -> Array:
        """A value from the curve and test of each girder and mode: (..., girders, modes)."""
        curves = {mode: safety_curve(mode, self.parameters, shift) for mode in MODES}
        found = [
            [value(curves[m], latest_test(self.span, girder, m, self.built)) for m in MODES]
            for girder in [*self.span.girder_names] or [""]
        ]
        return np.moveaxis(np.array(found, float), (0, 1), (-2, -1))

    @property
    def life(self) -> float:
        """The age at which the first girder reaches a limit, without strengthening."""
        return float(self._each(lambda curve, test: curve.life(test)).min())

    @property
    def limits(self) -> Array:
        """The limit of the safety curve in each mode."""
        return self._each(lambda curve, test: curve.limit)[0]

    def safety(self, ages: Array) -> Array:
        """The safety curve F without strengthening, with shape (ages, girders, modes)."""
        return self._each(lambda curve, test: curve.values(ages, test))

    def problem(self, ages: Array) -> Problem:
        """The problem of choosing the degrees, for work at any of these ages."""
        shift = self.parameters.optional("strengthening.stiffness_shift")

        def decay(curve: Any, test: tuple[int, float] | None) -> Array:
            return curve.decay(np.full_like(ages, test[0]) if test and shift is None else ages)

        def price(degrees: Array) -> Array:
            number = self.parameters.number
            metres = degrees.sum(axis=1) * (self.span.length_m or 1.0)
            cost = number("cost.external_tendons_yen") * metres + number("cost.access_yen")
            ahead = np.maximum(self.built + ages - self.today, 0)
            return np.outer(cost, discounted(1, ahead, number("cost.discount_rate")))

        gains = self.mechanics.gains if self.mechanics else _by_regression
        return Problem(ages, self.safety(ages), self._each(decay, shift), self.limits, gains, price)

    def lowest_share(self, safety: Array) -> list[float]:
        """The lowest ratio of index to limit among the girders and modes, at each age."""
        return np.sqrt(safety / self.limits).min(axis=(1, 2)).tolist()

    def plan(self, kind: Any, age: float, degrees: Array, shown: Array) -> StrengtheningPlan:
        """The outcome of strengthening by these degrees at one age, drawn over the ages `shown`."""
        problem, plans = self.problem(np.array([age], float)), degrees[None]
        gains = problem.gains(plans)
        raised, lives = problem.raised(gains, 0)[0], problem.lives(gains, 0)[0]
        # Work that comes after a limit is reached does not undo that.
        unaided = self._each(lambda curve, test: curve.life(test))
        lives = np.where((unaided < age) & (self.built + age > self.today), unaided, lives)
        since = (shown - age)[:, None, None]
        after = raised * np.exp(-problem.decay[0] * np.maximum(since, 0))
        mechanics = self.mechanics
        ratios = (mechanics.state(plans) / mechanics.before)[:, 0] if mechanics else None
        return StrengtheningPlan(
            kind=kind,
            year=self.built + int(age),
            degrees=degrees.tolist(),
            life_years=told(lives.min()),
            cost=round(problem.price(plans).item()) if self.span.length_m else None,
            gains=[
                Gain(
                    girder=girder,
                    mode=mode,
                    index_before=math.sqrt(problem.safety[0, g, m]),
                    index_after=math.sqrt(raised[g, m]),
                    life_years=told(lives[g, m]),
                    resistance_ratio=None if ratios is None else ratios[1, g, m],
                    load_ratio=None if ratios is None else ratios[2, g, m],
                )
                for g, girder in enumerate(self.span.girder_names)
                for m, mode in enumerate(MODES)
            ],
            lowest_share=self.lowest_share(np.where(since >= 0, after, self.safety(shown))),
        )


def _choose_method(span: Span, number: int, parameters: Parameters) -> tuple[Any, Sequence[Any]]:
    """The method of study or None, paired with the mechanics (if used) and the notes."""
    asked = parameters["strengthening.method"].value
    allowed = _ALLOWED_METHODS[str(asked)]
    found = _mechanics(span, number, parameters) if "mechanics" in allowed else None
    if isinstance(found, Mechanics):
        return "mechanics", (found, message("by-mechanics", cracked=found.cracked_share))
    notes = [] if found is None else [message("no-mechanics", found.field, reason=found)]
    if "regression" in allowed and span.girders == len(REGRESSION):
        return "regression", (None, message("by-regression"), *notes)
    return None, (None, *notes, *[message("no-regression")] * ("regression" in allowed))


def strengthening_study(
    bridge: Bridge, number: int, parameters: Parameters, today: int, tick: Tick
) -> StrengtheningStudy:
    """The entered, best, cheapest and longest-lived plans for strengthening one span."""
    span, built = bridge.spans[number - 1], int(known(bridge.year_built))
    method, (mechanics, *notes) = _choose_method(span, number, parameters)
    study = _Study(span, built, today, parameters, mechanics)
    wanted, age_now = int(parameters.number("strengthening.life_years")), max(today - built, 0)
    life, entered = study.life, span.strengthening
    chosen: list[tuple[str, float, Array]] = []
    if method and entered.year is not None and any(entered.degrees):
        chosen.append(("entered", entered.year - built, np.array(entered.degrees)))
    if life >= wanted:
        notes.insert(0, message("no-need", wanted=wanted))
    if method and told(life) is not None:
        ages = np.arange(age_now, max(math.floor(life), age_now) + 1, dtype=float)
        weight = parameters.number("strengthening.safety_weight")
        found = optimise(study.problem(ages), wanted, weight, tick)
        if life < age_now:
            notes.insert(0, message("already-past", age=math.floor(life)))
        elif life < wanted and found.best is None:
            notes.insert(0, message("out-of-reach", wanted=wanted))
        options = (
            {"best": found.best, "cheapest": found.cheapest} if age_now <= life < wanted else {}
        )
        options["longest"] = found.longest
        chosen += [(kind, ages[c.step], c.degrees) for kind, c in options.items() if c]
    if chosen and any(map(parameters.is_default, ("cost.external_tendons_yen", "cost.access_yen"))):
        notes.append(message("placeholder-costs"))
    shown = np.arange(age_now, max(wanted, age_now) + _YEARS_SHOWN_PAST_LIFE + 1, dtype=float)
    return StrengtheningStudy(
        span=number,
        method=method,
        wanted_life_years=wanted,
        life_years=told(life),
        years=[built + int(age) for age in shown],
        lowest_share=study.lowest_share(study.safety(shown)),
        plans=[study.plan(*choice, shown) for choice in chosen],
        notes=notes,
    )
