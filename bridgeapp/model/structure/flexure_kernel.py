"""The compiled kernel behind `Section.capacity_knm`. Units: N and mm.

The moment rises with the curvature until a wire ruptures or the concrete crushes, so
its peak lies at one of those events. The kernel goes from each event to the next. For
a given neutral axis the next event fixes the curvature, which leaves one unknown.
"""

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.compiling import compiled, inlined

Concrete = tuple[float, float, float]

DEPTH, AREA, PRESTRAIN, MODULUS, INTERCEPT, HARDENING, TOP, RESERVE, WEAKEST = range(9)
"""Columns of steel. Of the last two, which are worked out here, the first is the further strain
that the tendon's weakest wire takes, and the second that wire's rupture strain."""
_GAUSS = ((0.1127016653792583, 5 / 18), (0.5, 8 / 18), (0.8872983346207417, 5 / 18))
_NEVER = 1e9
_CRUSHING = -1
_TOLERANCE = 3e-5


@inlined
def _compression(layers: Array, axis: float, slope: float) -> tuple[float, float]:
    """The concrete's force for a unit strength, and its moment about the top. Exact."""
    plateau_end = axis - 1 / slope
    force = moment = 0.0
    for i in range(len(layers)):
        top = layers[i, 0]
        if top >= axis:
            break
        bottom, width, taper = min(layers[i, 1], axis), layers[i, 2], layers[i, 3]
        split = min(max(plateau_end, top), bottom)
        height = split - top
        part = height * (width + taper * height / 2)
        force += part
        moment += part * top + height * height * (width / 2 + taper * height / 3)
        for point, weight in _GAUSS:
            y = split + point * (bottom - split)
            ratio = (axis - y) * slope
            part = weight * (bottom - split) * (width + taper * (y - top)) * ratio * (2 - ratio)
            force += part
            moment += part * y
    return force, moment


@inlined
def _next_event(
    layers: Array, concrete: Concrete, steel: Array, axis: float
) -> tuple[float, float, float, int]:
    """Compression, tension, moment and the steel that ruptures first, for this axis."""
    stress, peak_strain, strain = concrete
    arm, event = axis, _CRUSHING
    for j in range(len(steel)):
        if strain * (steel[j, DEPTH] - axis) > steel[j, RESERVE] * arm:
            strain, arm, event = steel[j, RESERVE], steel[j, DEPTH] - axis, j
    curvature = strain / arm
    force, about_top = _compression(layers, axis, curvature / peak_strain)
    tension = moment = 0.0
    for j in range(len(steel)):
        strain = steel[j, PRESTRAIN] + curvature * (steel[j, DEPTH] - axis)
        size = abs(strain)
        hardened = min(steel[j, INTERCEPT] + steel[j, HARDENING] * size, steel[j, TOP])
        steel_force = np.copysign(steel[j, AREA] * min(size * steel[j, MODULUS], hardened), strain)
        tension += steel_force
        moment += steel_force * steel[j, DEPTH]
    # About the centre of the compression, so that what is left out of balance hardly counts.
    return stress * force, tension, moment - tension * about_top / force, event


@inlined
def _balance(
    layers: Array, concrete: Concrete, steel: Array, axis: float, run: float
) -> tuple[float, float, float, float, int]:
    """Axis, run, compression, moment and event in equilibrium, by a bracketed secant method.

    `run` is the change of axis for a unit of excess force, and is carried from event to event.
    """
    low, high = 0.0, 100 * layers[-1, 1]
    last_axis = last_excess = compression = moment = 0.0
    event = _CRUSHING
    for step in range(200):
        compression, tension, moment, event = _next_event(layers, concrete, steel, axis)
        excess = compression - tension
        if abs(excess) <= _TOLERANCE * compression:
            break
        if excess > 0:
            high = axis
        else:
            low = axis
        if high - low < 1e-11 * layers[-1, 1] or step == 199:
            # No axis balances if the prestress alone crushes the concrete.
            moment, event = np.nan if step == 199 else 0.0, _CRUSHING
            break
        if step:
            run = (axis - last_axis) / (excess - last_excess)
        elif not 0 < run < _NEVER:
            run = 0.7 * axis / compression
        last_axis, last_excess, trial = axis, excess, axis - excess * run
        secant_works = low < trial < high and (step < 12 or step % 2 == 0)
        axis = trial if secant_works else min((low + high) / 2, 2 * axis)
    return axis, run, compression, moment, event


@inlined
def _ceiling(steel: Array, block_force: float, compression: float) -> float:
    """A moment that the remaining steel cannot exceed at any curvature.

    Moments are taken about the foot of a rectangular stress block, with every material
    at its strength. `block_force` is that block's force per unit of depth.
    """
    foot = compression / block_force
    moment = block_force * foot * foot / 2
    for j in range(len(steel)):
        moment += steel[j, AREA] * steel[j, TOP] * abs(steel[j, DEPTH] - foot)
    return float(moment)


@inlined
def _remaining(share: Array, rupture: Array, s: int, j: int, reached: float) -> tuple[float, float]:
    """A tendon's total share and lowest rupture strain among wires that outlast `reached`."""
    total, weakest = 0.0, _NEVER
    for w in range(share.shape[2]):
        holds = (rupture[s, j, w] > reached) & (share[s, j, w] > 0)
        total += share[s, j, w] * holds
        weakest = min(weakest, rupture[s, j, w] + _NEVER * (not holds))
    return total, weakest


@compiled
def peak_moments(
    layers: Array, concretes: Array, steels: Array, share: Array, rupture: Array
) -> Array:
    """The peak moment, and the neutral axis and curvature at it, as (samples, 3).

    Rows of steel beyond the tendons are bars, which do not rupture.

    `concretes` and `steels` each have one entry for all samples, or one for each.
    """
    samples, tendons, _ = share.shape
    width, layers = layers[:, 2:].max(), layers.copy()
    for i in range(len(layers)):
        layers[i, 3] = (layers[i, 3] - layers[i, 2]) / (layers[i, 1] - layers[i, 0])
    peaks, steel = np.zeros((samples, 3)), np.full((steels.shape[1], WEAKEST + 1), _NEVER)
    for s in range(samples):
        c, n = min(s, len(concretes) - 1), min(s, len(steels) - 1)
        concrete = concretes[c, 0], concretes[c, 1], concretes[c, 2]
        block_force, strength = concrete[0] * width, 0.0
        for j in range(len(steel)):
            for column in range(RESERVE):
                steel[j, column] = steels[n, j, column]
            if j < tendons and steel[j, AREA] == 0:
                steel[j, RESERVE] = _NEVER
            elif j < tendons:
                total, steel[j, WEAKEST] = _remaining(share, rupture, s, j, steel[j, PRESTRAIN])
                steel[j, AREA] *= total
                steel[j, RESERVE] = steel[j, WEAKEST] - steel[j, PRESTRAIN]
            strength += steel[j, AREA] * steel[j, TOP]
        axis, run, peak = min(1.5 * strength / block_force, layers[-1, 1]), 0.0, 0.0
        while strength > 0:
            axis, run, compression, moment, j = _balance(layers, concrete, steel, axis, run)
            if not moment <= peak:
                peak, peaks[s, 1] = moment, axis
                is_crushed = j == _CRUSHING
                arm = axis if is_crushed else steel[j, DEPTH] - axis
                peaks[s, 2] = (concrete[2] if is_crushed else steel[j, RESERVE]) / arm
            if j == _CRUSHING:
                break
            total, steel[j, WEAKEST] = _remaining(share, rupture, s, j, steel[j, WEAKEST])
            steel[j, AREA] = total * steels[n, j, AREA]
            steel[j, RESERVE] = steel[j, WEAKEST] - steel[j, PRESTRAIN]
            strength = 0.0
            for k in range(len(steel)):
                strength += steel[k, AREA]
            if _ceiling(steel, block_force, compression) <= peak:
                break
        peaks[s, 0] = peak
    return peaks
