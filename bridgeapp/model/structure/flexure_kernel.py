"""The compiled kernel behind `Section.capacity_knm`. Units: N and mm.

The moment rises with the curvature until a wire ruptures or the concrete crushes, so
its peak lies at one of those events. The kernel goes from each event to the next. For
a given neutral axis the next event fixes the curvature, which leaves one unknown.
Each event is balanced only roughly, and the one with the largest moment then precisely.
"""

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.compiling import compiled, inlined

Concrete = tuple[float, float, float]
"""Its strength, the strain at which it reaches that, and one over its crushing strain."""

DEPTH, AREA, PRESTRAIN, MODULUS, INTERCEPT, HARDENING, TOP = range(7)
"""The properties of steel that are given."""
WEAKEST, BRITTLENESS, WHOLE_AREA = range(7, 10)
"""The rupture strain of a tendon's weakest wire; one over the further strain that this wire takes;
and the tendon's area with every wire sound."""
FIRST_SHARE, FIRST_WEAKEST, PEAK_AREA, PEAK_BRITTLENESS = range(10, 14)
"""What is remembered of the steel before it is loaded, and at the largest moment so far."""
_GAUSS = 0.1127016653792583
_NEVER = 1e9
_CRUSHING = -1
_TOLERANCE, _ROUGH = 3e-5, 2e-3
"""The share of the force that may be out of balance: at the peak; and on the way there, times the
depth of the axis over the height. The moment is off by much less than that product."""


@inlined
def _compression(layers: Array, axis: float, rising: float) -> tuple[float, float]:
    """The concrete's force for a unit strength, and its moment about the top. Exact.

    The stress rises over the depth `rising` above the axis, and is level beyond.
    """
    plateau_end, slope = axis - rising, 1 / rising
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
        for point in range(3):
            y = split + (_GAUSS + point * (0.5 - _GAUSS)) * (bottom - split)
            ratio, weight = (axis - y) * slope, 8 / 18 if point == 1 else 5 / 18
            part = weight * (bottom - split) * (width + taper * (y - top)) * ratio * (2 - ratio)
            force += part
            moment += part * y
    return force, moment


@inlined
def _rupture_radius(steel: Array, j: int, axis: float) -> float:
    """The radius of curvature at which a steel's weakest wire ruptures, for this axis."""
    return float((steel[DEPTH, j] - axis) * steel[BRITTLENESS, j])


@inlined
def _next_radius(concrete: Concrete, steel: Array, axis: float) -> float:
    """The radius of curvature at the next event for this axis. Four searches run side by side."""
    a = b = c = d = axis * concrete[2]
    for four in range(steel.shape[1] // 4):
        a = max(a, _rupture_radius(steel, 4 * four, axis))
        b = max(b, _rupture_radius(steel, 4 * four + 1, axis))
        c = max(c, _rupture_radius(steel, 4 * four + 2, axis))
        d = max(d, _rupture_radius(steel, 4 * four + 3, axis))
    return max(max(a, b), max(c, d))


@inlined
def _event(steel: Array, axis: float, radius: float) -> int:
    """The steel that ruptures at this radius of curvature, if any does."""
    event = _CRUSHING
    for j in range(steel.shape[1]):
        own = _rupture_radius(steel, j, axis)
        event = max(event, j if own >= radius * (1 - 1e-12) else _CRUSHING)
    return event


@inlined
def _tension(steel: Array, axis: float, curvature: float) -> tuple[float, float]:
    """The steel's force, and its moment about the top."""
    tension = moment = 0.0
    for j in range(steel.shape[1]):
        strain = steel[PRESTRAIN, j] + curvature * (steel[DEPTH, j] - axis)
        size = abs(strain)
        hardened = min(steel[INTERCEPT, j] + steel[HARDENING, j] * size, steel[TOP, j])
        force = np.copysign(steel[AREA, j] * min(size * steel[MODULUS, j], hardened), strain)
        tension += force
        moment += force * steel[DEPTH, j]
    return tension, moment


@inlined
def _balance(
    layers: Array, concrete: Concrete, steel: Array, axis: float, run: float, slack: float
) -> tuple[float, float, float, float, float, int]:
    """Axis, run, compression, tension, moment and event in equilibrium, by a bracketed secant.

    `run` is the change of axis for a unit of excess force, and is carried from event to event.
    `slack`, over the depth of the axis, is added to the tolerance.
    """
    height = layers[len(layers) - 1, 1]
    low, high = 0.0, 100 * height
    last_axis = last_excess = 0.0
    for step in range(200):
        radius = _next_radius(concrete, steel, axis)
        force, about_top = _compression(layers, axis, concrete[1] * radius)
        tension, moment = _tension(steel, axis, 1 / radius)
        compression = concrete[0] * force
        excess = compression - tension
        if abs(excess) * axis <= min(_TOLERANCE * axis + slack, 0.03 * axis) * compression:
            # About the centre of the compression, so that what is out of balance hardly counts.
            moment -= tension * about_top / force
            return axis, run, compression, tension, moment, _event(steel, axis, radius)
        low, high = (low, axis) if excess > 0 else (axis, high)
        if high - low < 1e-11 * height:
            # No axis balances if the prestress alone crushes the concrete.
            return axis, run, compression, tension, 0.0, _CRUSHING
        if step:
            run = (axis - last_axis) / (excess - last_excess)
        elif not 0 < run < _NEVER:
            run = 0.7 * axis / compression
        last_axis, last_excess, trial = axis, excess, axis - excess * run
        secant_works = low < trial < high and (step < 12 or step % 2 == 0)
        axis = trial if secant_works else min((low + high) / 2, 2 * axis)
    return axis, run, 0.0, 0.0, np.nan, _CRUSHING


@inlined
def _ceiling(steel: Array, block_force: float, compression: float) -> float:
    """A moment that the remaining steel cannot exceed at any curvature.

    Moments are taken about the foot of a rectangular stress block, with every material
    at its strength. `block_force` is that block's force per unit of depth.
    """
    foot = compression / block_force
    moment = block_force * foot * foot / 2
    for j in range(steel.shape[1]):
        moment += steel[AREA, j] * steel[TOP, j] * abs(steel[DEPTH, j] - foot)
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


@inlined
def _keep(steel: Array, j: int, share: float, weakest: float) -> None:
    """Leaves a steel with this share of its area, and this rupture strain in its weakest wire."""
    steel[AREA, j], steel[WEAKEST, j] = share * steel[WHOLE_AREA, j], weakest
    can_rupture = (steel[AREA, j] > 0) & (weakest < _NEVER)
    steel[BRITTLENESS, j] = can_rupture / (weakest - steel[PRESTRAIN, j])


@inlined
def _to_peak(
    layers: Array,
    concrete: Concrete,
    steel: Array,
    share: Array,
    rupture: Array,
    s: int,
    block_force: float,
    axis: float,
) -> tuple[float, float, float]:
    """Breaks wires up to the peak moment. Gives the axis at the first event, and axis and run at
    the peak.
    """
    slack, area = _ROUGH * layers[len(layers) - 1, 1], 0.0
    run = first_axis = peak_axis = peak_run = 0.0
    peak = -1.0
    for k in range(steel.shape[1]):
        area += steel[AREA, k]
    while True:
        axis, run, compression, tension, moment, j = _balance(
            layers, concrete, steel, axis, run, slack
        )
        first_axis = first_axis or axis
        if not moment <= peak or not peak_axis:
            peak, peak_axis, peak_run = moment, axis, run
            for k in range(steel.shape[1]):
                steel[PEAK_AREA, k], steel[PEAK_BRITTLENESS, k] = (
                    steel[AREA, k],
                    steel[BRITTLENESS, k],
                )
        if j == _CRUSHING:
            break
        lost = steel[AREA, j]
        total, weakest = _remaining(share, rupture, s, j, steel[WEAKEST, j])
        _keep(steel, j, total, weakest)
        lost -= steel[AREA, j]
        if lost >= area * (1 - 1e-9) or _ceiling(steel, block_force, compression) <= peak:
            break
        # The next search starts from about where the lost wire will leave the axis.
        run = run if 0 < run * compression < 2 * axis else 0.7 * axis / compression
        axis = max(axis - run * (compression - tension * (1 - lost / area)), axis / 2)
        area -= lost
    for k in range(steel.shape[1]):
        steel[AREA, k], steel[BRITTLENESS, k] = steel[PEAK_AREA, k], steel[PEAK_BRITTLENESS, k]
    return first_axis, peak_axis, peak_run


@compiled
def peak_moments(
    layers: Array, concretes: Array, steels: Array, share: Array, rupture: Array, left: Array
) -> Array:
    """The peak moment, and the neutral axis and curvature at it, as (cases, samples, 3).

    Each case is a row of `left`: the fraction of each steel's area. Rows of steel beyond the
    tendons are bars, which do not rupture. `concretes` and `steels` each have one entry for all
    samples, or one for each.
    """
    samples, tendons, _ = share.shape
    width, height, layers = 0.0, layers[-1, 1], layers.copy()
    for i in range(len(layers)):
        width = max(width, layers[i, 2], layers[i, 3])
        layers[i, 3] = (layers[i, 3] - layers[i, 2]) / (layers[i, 1] - layers[i, 0])
    peaks = np.zeros((len(left), samples, 3))
    # Each property is a row, filled up with steel of no area, so that four are taken at a time.
    steel = np.zeros((PEAK_BRITTLENESS + 1, (steels.shape[1] + 3) // 4 * 4))
    for s in range(samples):
        c, n = min(s, len(concretes) - 1), min(s, len(steels) - 1)
        concrete = concretes[c, 0], concretes[c, 1], 1 / concretes[c, 2]
        block_force, deepening = concrete[0] * width, 1.5
        for j in range(steels.shape[1]):
            for column in range(WEAKEST if s == n else 0):
                steel[column, j] = steels[n, j, column]
            steel[FIRST_SHARE, j], steel[FIRST_WEAKEST, j] = (
                _remaining(share, rupture, s, j, steel[PRESTRAIN, j])
                if j < tendons
                else (1.0, _NEVER)
            )
        for case in range(len(left)):
            block = 0.0
            for j in range(steels.shape[1]):
                steel[WHOLE_AREA, j] = steels[n, j, AREA] * left[case, j]
                _keep(steel, j, steel[FIRST_SHARE, j], steel[FIRST_WEAKEST, j])
                block += steel[AREA, j] * steel[TOP, j] / block_force
            if block <= 0:
                continue
            first, axis, run = _to_peak(
                layers,
                concrete,
                steel,
                share,
                rupture,
                s,
                block_force,
                min(deepening * block, height),
            )
            deepening = first / block
            axis, _, _, _, moment, _ = _balance(layers, concrete, steel, axis, run, 0.0)
            peaks[case, s, 0], peaks[case, s, 1] = 0.0 if moment < 0 else moment, axis
            peaks[case, s, 2] = 1 / _next_radius(concrete, steel, axis)
    return peaks
