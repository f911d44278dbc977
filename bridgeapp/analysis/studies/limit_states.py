"""A limit state of the user's own, by simulation, FOSM and FORM."""

import ast
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.reliability.importance_factors import first_order_results
from bridgeapp.analysis.results import MethodResult
from bridgeapp.analysis.studies.formulas import MOST_MODES, alternatives, value_of, variables_in
from bridgeapp.analysis.studies.results import LimitStateResult
from bridgeapp.messages import Message, message
from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.distributions import Truncated, distribution
from bridgeapp.model.probability.nataf import ImpossibleCorrelationError, Joint, LimitState
from bridgeapp.model.probability.streams import even_normal
from bridgeapp.model.probability.subset import UndefinedMarginError, simulate
from bridgeapp.model.probability.systems import form_of_mode, fosm_of_mode, weakest
from bridgeapp.records import limit_state as records


@dataclass(frozen=True)
class _Formula:
    """A margin's formula over the joint distribution of its named variables."""

    tree: ast.expr
    names: list[str]
    joint: Joint

    @cached_property
    def _samples(self) -> dict[str, Array]:
        points = self.joint.from_normal(even_normal("modes", 0, 256, len(self.names)))
        return dict(zip(self.names, points.T, strict=True))

    def margin(self, node: ast.expr) -> LimitState:
        """The formula, or one of its modes, as a function of the variables."""
        return lambda x: value_of(node, dict(zip(self.names, x.T, strict=True))) + np.zeros(len(x))

    def modes(self, sign: int) -> list[ast.expr]:
        """The ways to fail (`sign` 1) or to survive (−1), without those that cannot happen."""
        found, _ = alternatives(self.tree, sign, self._samples)
        return [mode for mode in found if not self._is_impossible(mode, sign)] or [self.tree]

    def conditions(self, mode: ast.expr, most: int) -> list[LimitState]:
        """The random margins that must all be negative in this mode; none if it cannot fail."""
        found, _ = alternatives(mode, -1, self._samples, most)
        if any(self._is_impossible(part, 1) for part in found):
            return []
        return [self.margin(part) for part in found if self._is_random(part)]

    def is_split_whole(self, sign: int) -> bool:
        """Whether every way to fail (`sign` 1) or to survive (−1) is a mode of its own."""
        return alternatives(self.tree, sign, self._samples)[1]

    def _is_random(self, node: ast.expr) -> bool:
        return any(self.joint.marginals[self.names.index(name)].sd for name in variables_in(node))

    def _is_impossible(self, mode: ast.expr, sign: int) -> bool:
        if self._is_random(mode):
            return False
        with np.errstate(all="ignore"):
            return bool(np.all(value_of(mode, self._samples) < 0)) != (sign > 0)


def _joint(state: records.LimitState, names: list[str]) -> Joint:
    correlation = np.eye(len(names))
    for pair in state.correlations:
        if pair.first == pair.second:
            raise ImpossibleCorrelationError
        i, j = names.index(pair.first), names.index(pair.second)
        correlation[i, j] = correlation[j, i] = pair.coefficient
    marginals = [
        distribution(v.distribution or "normal", known(v.mean), v.deviation, v.lower, v.upper)
        for v in (variable.resolved() for variable in state.variables)
    ]
    return Joint(marginals, correlation)


def _solved(formula: _Formula, seed: int, tick: Tick) -> list[MethodResult]:
    joint = formula.joint
    found = simulate(
        formula.margin(formula.tree),
        lambda sign: [formula.margin(mode) for mode in formula.modes(sign)],
        joint,
        seed,
        tick,
    )
    is_whole = formula.is_split_whole(1 if found.beta >= 0 else -1)
    simulated = MethodResult(
        method="simulation",
        beta=found.beta,
        beta_se=found.beta_se,
        is_bound=found.is_bound,
        pf=found.pf,
        reason=None if is_whole else message("too-many-modes", limit=MOST_MODES),
    )
    modes, moments, points = formula.modes(1), [], []
    for n, mode in enumerate(modes):
        tick()
        conditions = formula.conditions(mode, max(MOST_MODES // len(modes), 4))
        moments.append(fosm_of_mode(conditions, joint))
        points.append(form_of_mode(conditions, joint, found.failures[n] if found.failures else ()))
    first_order = first_order_results(
        weakest(moments),
        weakest(points),
        simulated,
        formula.names,
        lambda name: message("text", text=name),
    )
    return [simulated, *first_order]


def _methods(state: records.LimitState, seed: int, tick: Tick) -> list[MethodResult] | Message:
    tree, names = records.parse_formula(state.margin), [v.name for v in state.variables]
    correlated = {name for pair in state.correlations for name in (pair.first, pair.second)}
    if unknown := sorted((variables_in(tree) | correlated) - set(names)):
        return message("undefined-variables", names=unknown)
    if not any(variable.resolved().deviation for variable in state.variables):
        return message("nothing-random")
    try:
        joint = _joint(state, names)
        for name, marginal in zip(names, joint.marginals, strict=True):
            if isinstance(marginal, Truncated) and marginal.is_empty:
                return message("nothing-within-bounds", name=name)
        return _solved(_Formula(tree, names, joint), seed, tick)
    except ImpossibleCorrelationError:
        return message("impossible-correlation")
    except UndefinedMarginError:
        return message("undefined-margin")


def solve_limit_state(state: records.LimitState, seed: int, tick: Tick) -> LimitStateResult:
    """β of a user's limit state by each method, or the reason why it cannot be computed."""
    found = _methods(state, seed, tick)
    methods, reason = ([], found) if isinstance(found, Message) else (found, None)
    return LimitStateResult(name=state.name, margin=state.margin, methods=methods, reason=reason)
