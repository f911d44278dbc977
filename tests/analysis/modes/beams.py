"""Invented beams with given load effects, and their sound capacities."""

import math

from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.structure.sections import section_at
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from tests.support import assess

EFFECTS = {"dead_moment_knm": 60, "live_moment_knm": 40, "dead_shear_kn": 90, "live_shear_kn": 70}
ROW = {"diameter_mm": 25, "count": 4, "depth_mm": 900, "yield_mpa": 300}
BAR_MM2 = math.pi * 25**2 / 4
STIRRUPS = {"legs": 2, "diameter_mm": 13, "spacing_mm": 200, "yield_mpa": 295}
BENT = {"diameter_mm": 25, "count": 2, "spacing_mm": 800, "angle_deg": 45, "yield_mpa": 300}
WIRES = {"strength_mpa": 1550, "stress_mpa": 900, "wires": 12, "wire_diameter_mm": 7}


def rc_beam(position=0.5, **span):
    """400 × 1000 mm, and 20 m long."""
    own = {
        "kind": "rc-girder",
        "length_m": 20,
        "outline_mm": [[0, 400], [1000, 400]],
        "concrete": {"strength_mpa": 24},
        "bars": [ROW],
        "stirrups": STIRRUPS,
        "checks": [{"girder": "G1", "position": position} | EFFECTS],
    }
    return {"id": "x", "year_built": 1970, "spans": [own | span]}


def pc_beam(position=0.5, **span):
    tendon = {"name": "C1", "anchorage": "end", "profile": [[0, 800]]} | span.pop("tendon", {})
    own = {"kind": "pc-girder", "concrete": {"strength_mpa": 40}, "prestressing": WIRES}
    return rc_beam(position, **own | {"bars": [], "tendons": [tendon]} | span)


def sound(data, mode):
    """The sound section of the beam's check, set up for this mode."""
    bridge = parse_bridge(data)
    span, parameters = bridge.spans[0], Parameters(bridge.parameters)
    check = span.checks[0]
    section = section_at(span, check.position, parameters, check.hogging)
    return MODES[mode].resistance(span, check.position, section, parameters)


def capacity(data, mode):
    return sound(data, mode).sound_capacity


def assessed(data):
    return assess(data, 2026, samples=256)


def block_moment_knm(force_n, depth_mm, strength_mpa):
    """Mu of the 400 mm rectangle under a parabola-rectangle stress block."""
    return force_n * (depth_mm - 0.5139 * force_n / (0.85 * strength_mpa * 400)) / 1e6
