"""Seeded random numbers, in named streams that are independent of each other.

Adding a stream changes no other stream's draws. The variables of one model are columns of one
stream, so adding a variable there changes the draws of the others in it.
"""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.special import ndtri

from bridgeapp.model.arrays import Array, Ints

BATCHES = 16
"""Independent replicates in a run. Their variance gives the standard errors."""

BLOCK_SIZE = 4096
"""Samples held in memory at once. A power of two, as Sobol points need."""

_BITS = 30


@dataclass(frozen=True)
class Block:
    """A run of consecutive samples that are held in memory together."""

    seed: int
    start: int
    size: int

    @property
    def batch(self) -> Ints:
        """The batch that each sample belongs to."""
        return np.arange(self.size) % BATCHES

    def normal(self, name: str, *shape: int) -> Array:
        """Independent standard normal numbers, of shape (size, *shape)."""
        return _generator(self.seed, name, self.start).standard_normal((self.size, *shape))

    def sobol(self, name: str, dimensions: int, shuffled: bool = False) -> Array:
        """Evenly spread uniform numbers: one scrambled Sobol sequence for each batch.

        Two sequences in the same order move together, so all but one must be `shuffled`.
        """
        points = _sobol_block(self.seed, self.start, name, dimensions)[: self.size].copy()
        for batch in range(BATCHES) if shuffled else ():
            _generator(self.seed, name, batch, self.start).shuffle(points[batch::BATCHES])
        return points


def _generator(seed: int, name: str, *key: int) -> np.random.Generator:
    return np.random.default_rng([seed, zlib.crc32(name.encode()), *key])


@lru_cache(maxsize=16)
def _sobol_block(seed: int, start: int, name: str, dimensions: int) -> Array:
    from scipy.stats.qmc import Sobol

    points = np.empty((BLOCK_SIZE, dimensions))
    for batch in range(BATCHES):
        sequence = Sobol(dimensions, rng=_generator(seed, name, batch))
        if start:
            sequence.fast_forward(start // BATCHES)
        points[batch::BATCHES] = sequence.random(BLOCK_SIZE // BATCHES)
    return points


def blocks(seed: int, samples: int) -> Iterator[Block]:
    """The blocks that make up a run of this many samples."""
    for start in range(0, samples, BLOCK_SIZE):
        yield Block(seed, start, min(BLOCK_SIZE, samples - start))


def even_uniform(name: str, seed: int, count: int, dimensions: int) -> Array:
    """Uniform points of one scrambled Sobol sequence, for when no standard error is wanted.

    The second half of 2ⁿ points is the first with the same bits flipped in each. So SciPy is asked
    only for the point that starts each half, which is several times as quick.
    """
    from scipy.stats.qmc import Sobol

    sequence = Sobol(max(dimensions, 1), bits=_BITS, rng=_generator(seed, name))
    points = np.empty((sequence.d, 2 ** (count - 1).bit_length()), np.uint32)
    points[:, 0], known = sequence.random(1)[0] * 2**_BITS, 1
    while known < count:
        sequence.fast_forward(known - sequence.num_generated)
        flipped = (sequence.random(1).T * 2**_BITS).astype(np.uint32) ^ points[:, :1]
        np.bitwise_xor(points[:, :known], flipped, out=points[:, known : 2 * known])
        known *= 2
    return points[:dimensions, :count].T / 2**_BITS


def even_normal(name: str, seed: int, count: int, dimensions: int) -> Array:
    """The points of `even_uniform`, as standard normal numbers."""
    return standard_normal(even_uniform(name, seed, count, dimensions))


def standard_normal(uniform: Array) -> Array:
    """The standard normal numbers with these cumulative probabilities, kept finite."""
    return np.asarray(ndtri(np.clip(uniform, 1e-12, 1 - 1e-12)))


def pick(probabilities: Array, uniform: Array) -> Ints:
    """The outcome that each uniform number picks from a discrete distribution along the last axis.

    There is one distribution for each sample, or one for all.
    """
    cumulative = np.cumsum(probabilities, axis=-1)
    passed = cumulative <= uniform[:, None] * cumulative[..., -1:]
    return np.asarray(passed.sum(axis=-1), dtype=np.intp)
