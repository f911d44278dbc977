"""The M bridge's deck beside OpenSeesPy, and its section beside concreteproperties."""

from dataclasses import replace

import numpy as np
import openseespy.opensees as ops
from concreteproperties import stress_strain_profile as laws
from concreteproperties.material import Concrete, SteelStrand
from concreteproperties.pre import add_bar
from concreteproperties.prestressed_section import PrestressedSection
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon

from bridgeapp.analysis.parallel import cores, on_all_cores
from bridgeapp.analysis.structure.sections import section_at
from bridgeapp.model.structure.deck import Deck
from bridgeapp.model.structure.influence import influences, restiffened
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from tests import plain_model as plain
from tests.benchmarks.timing import against, agree, timed
from tests.support import m_data

DECK = Deck(22.3, 6, 1.14, 90, 0.048, 0.004, 5, 0.02, 0.00133, 2.3)
LOADS = np.array([30.0, 15, 15, 15, 15, 45])
"""kN/m on each girder."""


def own_moments(scales):
    """At the sixth girder's midspan."""
    effect = influences(replace(DECK), 5, 0.5)[0].of_line_loads(LOADS, 0.0)
    return restiffened([effect], scales[:, :6], scales[:, :6], scales[:, 6:])[:, 0]


def peer_moments(scales):
    grillage, bays = DECK.grillage, DECK.bays
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for n, (x, y) in enumerate(grillage.nodes.tolist()):
        ops.node(n + 1, x, y, 0.0)
        ops.fix(n + 1, 1, 1, int(3 * n in grillage.held), 0, 0, 1)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    groups = DECK.member_scales(np.arange(6)[None], np.arange(6, 11)[None])[0]
    for n, (first, second) in enumerate((grillage.members + 1).tolist()):
        torsion, inertia = grillage.torsional_stiffness[n], grillage.bending_stiffness[n]
        ops.element(
            "elasticBeamColumn", n + 1, first, second, 1.0, 1.0, 1.0, torsion, inertia, 1.0, 1
        )
        if n < 6 * bays:
            ops.eleLoad("-ele", n + 1, "-type", "-beamUniform", 0.0, -LOADS[n // bays])
    for group in range(11):
        ops.parameter(group + 1)
        for n in np.flatnonzero(groups == group).tolist():
            for modulus in ("E", "G"):
                ops.addToParameter(group + 1, "element", n + 1, modulus)
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 0.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    moments = []
    for sample in scales.tolist():
        for group, scale in enumerate(sample):
            ops.updateParameter(group + 1, scale)
        ops.analyze(1)
        moments.append(-ops.eleResponse(5 * bays + 2, "localForce")[10])
    return np.array(moments)


def grillages():
    scales = np.clip(np.random.default_rng(0).normal(1, 0.167, (1000, 11)), 0.2, None)
    own, ours = timed(lambda: own_moments(scales), 9)
    peer, theirs = timed(lambda: peer_moments(scales))
    agreement = agree(ours / theirs, 1, 1e-6, " relative")
    yield against("1,000 grillages with random stiffness", own, "OpenSeesPy", peer, 5, agreement)


def peer_capacity_knm(section, shares):
    """Each tendon as one bar, with this share of its area."""
    block = laws.EurocodeParabolicUltimate(34.0, 0.002, 0.0035, 2)
    concrete = Concrete("concrete", 0, laws.ConcreteLinear(3e4), "grey", block, 0)
    strains, stresses = (
        [0, 0.84 * 1550 / 2e5, 0.015, 0.2],
        [0, 0.84 * 1550, 0.93 * 1550, 0.93 * 1550],
    )
    strains, stresses = ([-v for v in half[:0:-1]] + half for half in (strains, stresses))
    strand = SteelStrand(
        "strand", 0, laws.StrandProfile(strains, stresses, 0.84 * 1550), "black", 900
    )
    right = [(width / 2, 1000 - depth) for depth, width in plain.M_OUTLINE]
    geometry = Geometry(Polygon(right + [(-x, y) for x, y in right[::-1]]), concrete)
    for tendon, share in zip(section.tendons, shares, strict=True):
        geometry = add_bar(geometry, tendon.area_mm2 * share, strand, 0, 1000 - tendon.depth_mm)
    return PrestressedSection(geometry).ultimate_bending_capacity().m_x / 1e6


def sections():
    section = section_at(parse_bridge(m_data()).spans[0], 0.75, Parameters({}))
    # The peer's bars must lie on the axis of symmetry without touching.
    depths = (600, 700, 790, 840, 875, 910, 945)
    pairs = zip(section.tendons, depths, strict=True)
    section = replace(section, tendons=tuple(replace(t, depth_mm=float(d)) for t, d in pairs))
    share, rupture = plain.inhibited_m_bridge(np.random.default_rng(0), 10_000, 55)
    parts = list(zip(*(np.array_split(a, 4 * cores()) for a in (share, rupture)), strict=True))
    section.sound_capacity_knm()
    own, _ = timed(
        lambda: on_all_cores(lambda part: section.capacity_knm(*part), parts, lambda: None), 9
    )
    lumped = np.maximum(share[:20].sum(axis=2), 0.05)
    peer, theirs = timed(lambda: [peer_capacity_knm(section, row) for row in lumped], 3)
    ours = section.capacity_knm(lumped[..., None], np.full((20, 7, 1), 1e3))
    agreement = agree(ours / theirs, 1, 0.005, " relative, without rupture")
    work, name = "10,000 sections of 84 wires, with rupture", "concreteproperties, from 20"
    yield against(work, own, name, 500 * peer, 20_000, agreement)
