"""A section's sampled capacities, kept so that any load can be applied to them afterwards.

A *tally* has one of two forms. A short run is *listed*: its rows are the weights, whether
each sample has lost bond, and the capacities over the sound one at each solved node of damage.
Longer runs are summed *on a grid*, which takes no more memory however long they are.
"""

import numpy as np

from bridgeapp.model.arrays import Array, Mask
from bridgeapp.model.probability.estimator import binned
from bridgeapp.model.probability.streams import BATCHES

_SOUND_NODE = 320
NODES = (np.arange(369) / _SOUND_NODE) ** 2
"""The grid of capacities, as shares of the sound one, which is itself a node."""

MOST_LISTED = 16_384
"""Up to so many samples, a list is the smaller form of a tally with damage."""

SOLVED_NODES, _BINNED_NODES = 5, 17
"""Grid nodes of the damage index. Between those solved, a sample's capacity is linear."""

_BINNED_FROM_SOLVED = np.maximum(
    1 - abs(np.linspace(0, SOLVED_NODES - 1, _BINNED_NODES)[:, None] - np.arange(SOLVED_NODES)), 0
)


def listed(shares: Array, weight: Array, unbonded: Mask) -> Array:
    """The tally of one block, from its capacities (solved nodes, samples) over the sound one."""
    return np.concatenate([weight[None], unbonded[None], shares])


def joined(first: Array, second: Array) -> Array:
    """The tally of two runs, one after the other, from two tallies of the same form."""
    return first + second if first.ndim == 3 else np.concatenate([first, second], axis=1)


def on_grid(tally: Array) -> Array:
    """The samples' weights on the grid of capacities: of the bonded samples, then of the others.

    The shape is (damage nodes, batches, 2 · capacity nodes).
    """
    if tally.ndim == 3:
        return tally
    weight, unbonded, shares = tally[0], tally[1].astype(np.intp), tally[2:]
    shares = _BINNED_FROM_SOLVED @ shares if len(shares) > 1 else shares
    nodes, batch = len(shares), np.arange(len(weight)) % BATCHES
    row = np.arange(nodes)[:, None] * BATCHES * 2 + (batch * 2 + unbonded)
    place = np.sqrt(np.maximum(shares, 0)) * _SOUND_NODE
    return binned(place, weight, row, nodes * BATCHES * 2, len(NODES)).reshape(nodes, BATCHES, -1)


def summed(tally: Array, quantities: Array) -> Array:
    """The sums of the weights, and of the weighted quantities, which are given for each capacity.

    The shape is (damage nodes, batches, 1 + quantities). `quantities` begins with a column of ones.
    """
    from bridgeapp.model.capacity.tally_kernel import add_up

    if tally.ndim == 3:
        return tally @ quantities
    assert quantities.shape == (2 * len(NODES), 6)
    sums = np.zeros((_BINNED_NODES if len(tally) > 3 else 1, BATCHES, 6))
    add_up(sums, tally, quantities, _SOUND_NODE)
    return sums
