"""Batch means year by year, from a few years computed and a checked interpolation.

Time is cut at the caller's kinks, `STRETCH` years after them, where the curve bends most, and then
at every second stretch. Each part is halved until the year in its middle agrees with the straight
line between its ends. The cuts do not depend on which years are wanted, so neither does any value.
"""

from bisect import bisect_right
from collections.abc import Callable, Collection, Mapping, Sequence
from math import prod

import numpy as np

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.probability.estimator import (
    FAILURE,
    SURVIVAL,
    indices,
    pooled_indices,
    pooled_means,
)
from bridgeapp.model.probability.margin import SMALLEST_PROBABILITY, index_from

STRETCH = 16

TOLERANCE = 0.03
"""On both indices, before the middle year is put to use, which quarters the error."""

Evaluate = Callable[[Sequence[int]], Array]
_Span = tuple[int, int]


def interpolate_years(evaluate: Evaluate, wanted: Sequence[int], kinks: Collection[int]) -> Array:
    """Batch means for each wanted age (none negative). `evaluate` computes several at once."""
    cuts = sorted({0, *kinks})
    spans = {age: _stretch(age, cuts) for age in wanted}
    known: dict[int, Array] = {}
    ends: dict[int, _Span] = {}
    while spans:
        distinct = sorted(set(spans.values()))
        needed = {a for start, end in distinct for a in (start, (start + end) // 2, end)}
        if missing := sorted(needed - known.keys()):
            known.update(zip(missing, evaluate(missing), strict=True))
        straight = dict(zip(distinct, _are_straight(known, distinct), strict=True))
        for age, (start, end) in list(spans.items()):
            middle = (start + end) // 2
            spans[age] = (start, middle) if age < middle else (middle, end)
            if age in (start, middle, end):
                ends[age] = age, age
            elif straight[start, end]:
                ends[age] = spans[age]
        spans = {age: span for age, span in spans.items() if age not in ends}
    return _on_lines(known, [ends[age] for age in wanted], wanted)


def _stretch(age: int, cuts: Sequence[int]) -> tuple[int, int]:
    index = bisect_right(cuts, age)
    since = age - cuts[index - 1]
    length = STRETCH if since < 2 * STRETCH else 2 * STRETCH
    start = age - since % length
    return (age, age) if start == age else (start, min([start + length, *cuts[index : index + 1]]))


def _on_lines(known: Mapping[int, Array], spans: Sequence[_Span], ages: Sequence[int]) -> Array:
    nodes = sorted({age for span in spans for age in span})
    start, end = ends = np.transpose(spans)
    share = (ages - start) / np.maximum(end - start, 1)
    return between(np.array([known[age] for age in nodes]), 0, np.searchsorted(nodes, ends), share)


def _are_straight(known: Mapping[int, Array], spans: Sequence[_Span]) -> Mask:
    middles = [(start + end) // 2 for start, end in spans]
    beta, beta_se, moment, moment_se = indices(np.array([known[age] for age in middles]))
    line_beta, line_moment = pooled_indices(pooled_means(_on_lines(known, spans, middles)))
    # Noise may excuse a short part, but must not hide the bend of a long one.
    is_short = (np.diff(spans) <= STRETCH).reshape(-1, *[1] * (beta.ndim - 1))
    agrees = np.abs(line_beta - beta) <= TOLERANCE + is_short * beta_se
    agrees &= np.abs(line_moment - moment) <= TOLERANCE + is_short * moment_se
    return np.asarray(agrees.reshape(len(spans), -1).all(axis=1))


def between(means: Array, axis: int, ends: Ints, share: Array) -> Array:
    """Batch means at points between the nodes along one axis, such as the years.

    Each point lies its `share` of the way between the two nodes in its column of `ends`. Moments go
    in a straight line; the two probabilities follow a straight line in β.
    """
    from bridgeapp.model.probability.grid_kernels import blend

    before, after = means.shape[:axis], means.shape[axis + 1 :]
    nodes = np.ascontiguousarray(means).reshape(prod(before), means.shape[axis], -1, *after[-2:])
    pooled = pooled_means(nodes[..., FAILURE : SURVIVAL + 1, :])
    beta = index_from(pooled[..., FAILURE], pooled[..., SURVIVAL])
    found = np.empty((len(nodes), len(share), *nodes.shape[2:]))
    pooled = np.maximum(pooled, SMALLEST_PROBABILITY)
    blend(found, nodes, beta, pooled, np.ascontiguousarray(ends), share)
    return found.reshape(*before, len(share), *after)
