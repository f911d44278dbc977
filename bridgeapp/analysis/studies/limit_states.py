"""A limit state of the user's own, by simulation, FOSM and FORM."""

import ast
from collections.abc import Mapping
from functools import reduce

import numpy as np
from scipy.special import erf, erfc

from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.reliability.importance_factors import first_order_methods
from bridgeapp.analysis.results import MethodResult
from bridgeapp.analysis.studies.results import LimitStateResult
from bridgeapp.messages import Message, message
from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.distributions import distribution
from bridgeapp.model.probability.nataf import ImpossibleCorrelationError, Joint
from bridgeapp.model.probability.subset import UndefinedMarginError, simulate
from bridgeapp.records.limit_state import FUNCTIONS, LimitState, parse_formula

_OPERATORS: dict[type[ast.AST], np.ufunc] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
    ast.USub: np.negative,
    ast.UAdd: np.positive,
}
_RENAMED = {"ln": np.log, "erf": erf, "erfc": erfc, "min": np.minimum, "max": np.maximum}
_FUNCTIONS = {name: _RENAMED.get(name) or getattr(np, name) for name in FUNCTIONS}


def _value(node: ast.expr, values: Mapping[str, Array]) -> Array:
    match node:
        case ast.Name():
            return values[node.id]
        case ast.BinOp():
            return _OPERATORS[type(node.op)](_value(node.left, values), _value(node.right, values))
        case ast.UnaryOp():
            return _OPERATORS[type(node.op)](_value(node.operand, values))
        case ast.Call(func=ast.Name(id=name)):
            parts = [_value(argument, values) for argument in node.args]
            return reduce(_FUNCTIONS[name], parts) if parts[1:] else _FUNCTIONS[name](parts[0])
    return np.array(float(ast.literal_eval(node)))


def _joint(state: LimitState, names: list[str]) -> Joint:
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


def _methods(state: LimitState, seed: int, tick: Tick) -> list[MethodResult] | Message:
    tree, names = parse_formula(state.margin), [variable.name for variable in state.variables]
    called = {node.func for node in ast.walk(tree) if isinstance(node, ast.Call)}
    used = {n.id for n in ast.walk(tree) if isinstance(n, ast.Name) and n not in called}
    used |= {name for pair in state.correlations for name in (pair.first, pair.second)}
    if unknown := sorted(used - set(names)):
        return message("undefined-variables", names=unknown)
    if not any(variable.resolved().deviation for variable in state.variables):
        return message("nothing-random")

    def margin(x: Array) -> Array:
        return _value(tree, dict(zip(names, x.T, strict=True))) + np.zeros(len(x))

    try:
        joint = _joint(state, names)
        found = simulate(margin, joint, seed, tick)
    except ImpossibleCorrelationError:
        return message("impossible-correlation")
    except UndefinedMarginError:
        return message("undefined-margin")
    simulated = MethodResult(
        method="simulation",
        beta=found.beta,
        beta_se=found.beta_se,
        is_bound=found.is_bound,
        pf=found.pf,
    )
    first_order = first_order_methods(margin, joint, names, lambda name: message("text", text=name))
    return [simulated, *first_order]


def solve_limit_state(state: LimitState, seed: int, tick: Tick) -> LimitStateResult:
    """β of a user's limit state by each method, or the reason why it cannot be computed."""
    found = _methods(state, seed, tick)
    methods, reason = ([], found) if isinstance(found, Message) else (found, None)
    return LimitStateResult(name=state.name, margin=state.margin, methods=methods, reason=reason)
