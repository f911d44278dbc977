"""The heaviest traffic under which the bridge keeps its minimum β, and its target.

Each trial is a load limit in the forecast, which only weighs the same samples anew. So an option
that posts the limit found here has the β that it was found for. Trials take the samples of the very
year, since interpolating between years would draw new ones for each new load.
"""

import math
from collections.abc import Sequence
from functools import cache, partial

import numpy as np

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.reliability.simulation import Case
from bridgeapp.analysis.results import MINIMUM
from bridgeapp.analysis.results.rating import LimitOutcome, Posting, WeightLimit
from bridgeapp.analysis.structure.lorries import Located, crowd_effect, effect_per_tonne
from bridgeapp.messages import message
from bridgeapp.model.arrays import Array
from bridgeapp.records.bridge import STATUTORY_MONTHS
from bridgeapp.records.scenario import Action

_MOST_FACTOR, _JUST_SHORT = 64.0, 0.999
_CLOSE_ENOUGH = 1e-3
"""In β. Checks that are alike by symmetry need no search of their own."""


def last_year_of_limit(prepared: PreparedBridge) -> int:
    """The year of the next inspection, or the last one assessed if that is sooner.

    Where no inspection is due, or it is overdue, a whole interval is counted from today.
    """
    bridge, now = prepared.bridge, prepared.now
    due = int(bridge.next_inspection.by[:4]) if bridge.next_inspection else 0
    if due < now:
        due = now + math.ceil((bridge.inspection_interval_months or STATUTORY_MONTHS) / 12)
    return min(due, max(prepared.years[-1], now))


def weight_limit(prepared: PreparedBridge, forecast: Forecast) -> WeightLimit:
    """The weight limits for the minimum and the target, in place of any limit already posted."""
    search = _Search(prepared, forecast)
    postings = {beta: search.posting(beta) for beta in {MINIMUM, prepared.target}}
    return WeightLimit(
        minimum=postings[MINIMUM], target=postings[prepared.target], until=search.years[-1]
    )


class _Search:
    """The search for a limit, as a `factor` on the vehicles' load or in `tonnes`."""

    def __init__(self, prepared: PreparedBridge, forecast: Forecast) -> None:
        self._prepared, self._checks = prepared, prepared.assessed.checks
        self._forecast = forecast.without_load_limits()
        now, until = prepared.now, last_year_of_limit(prepared)
        # β only falls with time, but for the work that is on record.
        before_work = (w.year - 1 for w in prepared.bridge.repairs if now < w.year <= until)
        self.years = sorted({*before_work, until})
        unlimited = self._forecast.estimates(self._cases("factor", 1.0), prepared.tick)
        self._unlimited = unlimited.min(axis=0)

    def _cases(self, amount: str, value: float) -> list[Case]:
        # Not validated, since a trial may exceed the assessed load.
        limit = Action.model_construct(kind="load-limit", year=self._prepared.now)
        return [((limit.model_copy(update={amount: value}),), year) for year in self.years]

    def _betas(self, amount: str, value: float, checks: Sequence[int]) -> Array:
        """The lowest β of each of these checks in the years of the limit."""
        some, cases = self._forecast.varied(only=checks), self._cases(amount, value)
        return np.asarray(some.estimates(cases, self._prepared.tick, exact=True).min(axis=0))

    def _largest(
        self, amount: str, start: float, checks: list[int], beta: float, governing: int
    ) -> tuple[float, int]:
        """The largest amount up to `start` at which these checks keep β, and the one that sets it.

        A check that holds under one load holds under any lighter one, and is not tried again.
        """
        from scipy.optimize import brentq

        def surplus(check: int, value: float) -> float:
            return float(self._betas(amount, value, [check])[0]) - beta

        value = start
        while checks and value > 0:
            betas = self._betas(amount, value, checks)
            if betas.min() >= beta - _CLOSE_ENOUGH:
                break
            governing = checks[int(np.round(betas, 6).argmin())]
            checks = [
                n for n, own in zip(checks, betas, strict=True) if own < beta and n != governing
            ]
            of_worst = cache(partial(surplus, governing))
            value = brentq(of_worst, 0.0, value, xtol=2e-4 * value) if of_worst(0.0) > 0 else 0.0
        return value, governing

    def _factor(self, beta: float, short: list[int]) -> tuple[float, int]:
        weakest = int(np.round(self._unlimited, 6).argmin())
        start = 1.0 if short else 2.0
        while 1 < start < _MOST_FACTOR and self._betas("factor", start, [weakest])[0] >= beta:
            start *= 2
        # The weakest alone comes first, so that the others are mostly tried only once.
        start, _ = self._largest("factor", start, [weakest], beta, weakest)
        checks = short or [*range(len(self._checks))]
        factor, governing = self._largest("factor", start, checks, beta, weakest)
        return min(factor, _JUST_SHORT) if short else max(factor, 1.0), governing

    def posting(self, beta: float) -> Posting:
        """The limit under which every check keeps this β."""
        parameters, short = (
            self._prepared.parameters,
            np.flatnonzero(self._unlimited < beta).tolist(),
        )
        factor, governing = self._factor(beta, short)
        at_limit = self._forecast.varied(only=[governing]).run(
            self._cases("factor", factor), lambda _: self._prepared.tick(), exact=True
        )
        found = partial(
            Posting, beta=beta, factor=factor, is_rough=bool(at_limit.is_bound.any()) and factor > 0
        )
        if not short:
            return found(outcome="no-limit", governing=governing)
        if factor == 0:
            return found(outcome="no-load", governing=governing, tonnes=0.0, exact_tonnes=0.0)
        if given := [self._checks[n] for n in short if self._checks[n].effects is None]:
            reason = message("limit-given-effects", place=given[0].place)
            return found(outcome="factor-only", governing=governing, reason=reason)

        # Each section has its own lorry's effect, so another may govern the tonnes.
        own = factor * self._assessed_tonnes(governing)
        exact, governing = self._largest("tonnes", own, short, beta, governing)
        step = parameters.number("rating.step_t")
        tonnes = round(math.floor(exact / step) * step, 6)
        outcome: LimitOutcome = (
            "close" if tonnes < parameters.number("rating.closing_t") else "limit"
        )
        return found(
            outcome=outcome,
            governing=governing,
            tonnes=tonnes,
            exact_tonnes=exact,
            effect_per_tonne=effect_per_tonne(self._located(governing), parameters),
        )

    def _located(self, check: int) -> Located:
        located = self._checks[check].located
        assert located is not None
        return located

    def _assessed_tonnes(self, check: int) -> float:
        """The limit under which lorries do as much at a check as the assessed vehicles."""
        at, parameters = self._located(check), self._prepared.parameters
        vehicles = self._checks[check].margin.live - crowd_effect(at, parameters)
        per_tonne = parameters.number("rating.overloading") * effect_per_tonne(at, parameters)
        return vehicles / max(per_tonne, 1e-9)
