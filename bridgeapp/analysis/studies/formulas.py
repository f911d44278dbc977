"""A user's formula: its value, and the failure modes that its `min`, `max` and `abs` hold.

A mode is the whole formula with such a call replaced by one of its arguments. At every point the
formula equals one of its modes, so no failure lies outside them all.
"""

import ast
from collections import deque
from collections.abc import Mapping, Sequence
from functools import reduce

import numpy as np
from scipy.special import erf, erfc

from bridgeapp.model.arrays import Array
from bridgeapp.records.limit_state import FUNCTIONS

MOST_MODES = 256

Values = Mapping[str, Array]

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


def value_of(node: ast.expr, values: Values) -> Array:
    """The formula's value at these values of its variables."""
    if isinstance(node, ast.Name):
        return values[node.id]
    return _applied(node, [value_of(operand, values) for operand in _operands(node)])


def variables_in(node: ast.expr) -> set[str]:
    """The names of the variables that the formula uses."""
    if isinstance(node, ast.Name):
        return {node.id}
    return set().union(*map(variables_in, _operands(node)))


def alternatives(
    formula: ast.expr, sign: int, samples: Values, most: int = MOST_MODES
) -> tuple[list[ast.expr], bool]:
    """The formulas of which this one is the least (`sign` 1) or the greatest (`sign` −1).

    Also whether the list is complete, which it is not past `most` of them. The `samples` of the
    variables tell which factors are negative, and so turn a least into a greatest.
    """
    waiting, seen = deque([formula]), set()
    found: list[ast.expr] = []
    while waiting:
        node = waiting.popleft()
        with np.errstate(all="ignore"):
            parts = _split(node, sign, samples)
        if len(found) + len(waiting) + len(parts) > most:
            return [*found, node, *waiting], False
        if not parts:
            found.append(node)
        for part in parts:
            if (text := ast.dump(part)) not in seen:
                seen.add(text)
                waiting.append(part)
    return found, True


def _split(node: ast.expr, sign: int, samples: Values) -> list[ast.expr]:
    """The alternatives at the first call that takes the least of `sign` times them, if any."""
    operands, name = _operands(node), _function(node)
    if name == ("min" if sign > 0 else "max"):
        return operands
    if name == "abs" and sign < 0:
        return [operands[0], ast.UnaryOp(ast.USub(), operands[0])]
    for n, operand in enumerate(operands):
        if any(_function(inner) in ("min", "max", "abs") for inner in ast.walk(operand)):
            parts = _split(operand, sign * _direction(node, n, samples), samples)
            if parts:
                return [_rebuilt(node, [*operands[:n], p, *operands[n + 1 :]]) for p in parts]
    return []


def _direction(node: ast.expr, n: int, samples: Values) -> int:
    """−1 if the node falls at most samples as its operand `n` rises, and otherwise 1."""
    if _function(node) in ("min", "max"):
        return 1
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        return -1 if n and isinstance(node.op, ast.Sub) else 1
    values = [value_of(operand, samples) for operand in _operands(node)]
    before = _applied(node, values)
    values[n] = values[n] + 1e-6 * (np.abs(values[n]) + (values[n] == 0))
    return -1 if np.nansum(np.sign(_applied(node, values) - before)) < 0 else 1


def _function(node: ast.AST) -> str | None:
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else None


def _operands(node: ast.expr) -> list[ast.expr]:
    match node:
        case ast.BinOp():
            return [node.left, node.right]
        case ast.UnaryOp():
            return [node.operand]
        case ast.Call():
            return node.args
    return []


def _rebuilt(node: ast.expr, operands: list[ast.expr]) -> ast.expr:
    match node:
        case ast.BinOp():
            return ast.BinOp(operands[0], node.op, operands[1])
        case ast.UnaryOp():
            return ast.UnaryOp(node.op, operands[0])
        case ast.Call():
            return ast.Call(node.func, operands, [])
    return node


def _applied(node: ast.expr, values: Sequence[Array]) -> Array:
    match node:
        case ast.BinOp() | ast.UnaryOp():
            return np.asarray(_OPERATORS[type(node.op)](*values))
        case ast.Call(func=ast.Name(id=name)):
            return reduce(_FUNCTIONS[name], values) if values[1:] else _FUNCTIONS[name](values[0])
    return np.array(float(ast.literal_eval(node)))
