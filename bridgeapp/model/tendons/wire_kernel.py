"""The compiled kernel behind `TendonSamples.at`: which wires are broken, and the others' steel."""

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.compiling import compiled, inlined
from bridgeapp.model.tendons import wires

_strength_left, _elongation_left = (
    inlined(wires.residual_strength),
    inlined(wires.residual_elongation),
)


@compiled
def corroded_wires(
    case: Ints,
    rung: Ints,
    uniform: Array,
    tables: tuple[Array, Ints, Ints, Array, Mask, Array, Ints],
    drawn: tuple[Array, Array, Array],
    sound_rupture: Array,
    share: Array,
    rupture: Array,
    broken: Array,
) -> None:
    """Fills in each wire's share and rupture strain, and each tendon's number of broken wires.

    Where `share` has room for only one wire, it gets the tendon's total, and no rupture strain.

    `case` (samples, tendons) is a row of the first two tables, or −1 for a sound tendon. They hold
    the cumulative probability of each number broken, by rung; and the row of the other tables.
    Those hold each number's first outcome; the cumulative probability of each outcome given its
    number; its intact wires, by layout; each wire's mean section loss; and the row's layout.
    """
    by_count, state, first, within, intact, mean_loss, layout = tables
    loss_factor, strength_factor, elongation_factor = drawn
    samples, tendons, count = loss_factor.shape
    kept = share.shape[2]
    for s in range(samples):
        for j in range(tendons):
            row, probability, r = case[s, j], uniform[s, j], rung[s]
            if row < 0:
                for w in range(kept):
                    share[s, j, w], rupture[s, j, w] = 1 / kept, sound_rupture[j]
                continue
            number = 0
            while number < count and by_count[row, r, number] <= probability:
                number += 1
            below = by_count[row, r, number - 1] if number else 0.0
            probability = (probability - below) / (by_count[row, r, number] - below)
            row = state[row]
            outcome, last = first[row, number], first[row, number + 1] - 1
            while outcome < last:
                middle = (outcome + last) // 2
                if within[row, middle] <= probability:
                    outcome = middle + 1
                else:
                    last = middle
            broken[s, j] = number
            total = 0.0
            for w in range(count):
                loss = mean_loss[row, w] * loss_factor[s, j, w]
                strength = _strength_left(loss) * strength_factor[s, j, w]
                strength *= intact[layout[row], outcome, w] / count
                total += strength
                if kept == count:
                    elongation = _elongation_left(loss) * elongation_factor[s, j, w]
                    share[s, j, w], rupture[s, j, w] = strength, sound_rupture[j] * elongation
            if kept < count:
                share[s, j, 0], rupture[s, j, 0] = total, sound_rupture[j]
